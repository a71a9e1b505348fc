use const_nfa::ParallelDfa;

use crate::at_every_level;
use crate::inputs::{Random, walk};
use crate::shapes::*;

fn agrees<X: Shape>() {
    let (table, random) = (X::__TABLE, &mut Random(7));
    let pool = rayon::ThreadPoolBuilder::new().num_threads(2 + X::STATE_COUNT % 2).build().unwrap();
    let mut input = walk(table, random, 480_000, 2);
    let mut state = table.start();
    let accepted = input.iter().map(|&byte| {
        state = table.next(state, byte);
        table.is_accepting(state)
    });
    let accepted: Vec<bool> = accepted.collect();
    let end = accepted.iter().rposition(|&accepted| accepted).map_or(input.len(), |last| last + 1);
    input.truncate(end);

    let mut cases = vec![
        (input.clone(), accepted[end - 1]),
        (input[..end - 1].to_vec(), end > 1 && accepted[end - 2]),
    ];
    for at in [0, end / 3, end - 1] {
        let mut changed = input.clone();
        changed[at] ^= 0x80;
        let verdict = table.is_accepting(table.run(table.start(), &changed));
        cases.push((changed, verdict));
    }
    at_every_level(|level| {
        for (index, (input, verdict)) in cases.iter().enumerate() {
            assert_eq!(
                pool.install(|| X::default().par_accepts(input)),
                *verdict,
                "case {index}, {level:?}"
            );
        }
    });
}

macro_rules! test_shape {
    ($automaton:ident, $test:ident, $($rest:tt)*) => {
        #[test]
        fn $test() {
            agrees::<$automaton>();
        }
    };
}
for_each_shape!(test_shape);
