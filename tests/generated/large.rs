//! Literals too long to write by hand.

use crate::batch::{Batch, Case};
use crate::support::subject::fact;

#[test]
fn a_chain_of_20_000_states_compiles() {
    const LAST: usize = 19_999;
    let chain = |arm: fn(usize) -> &'static str, word_len: usize| {
        let rows: String = (0..LAST)
            .map(|state| format!("{state} {{ {} => {} }}\n", arm(state), state + 1))
            .collect();
        let ask = |len: usize| {
            let facts = [fact("accepts", len == word_len), fact("state_count", word_len + 1)];
            (vec![b'a'; len], facts.to_vec())
        };
        Case {
            alphabet: "char",
            tagged: false,
            definition: format!(" {{ start {rows} accept {LAST} {{}} }}"),
            queries: [0, word_len - 1, word_len, word_len + 1].map(ask).to_vec(),
        }
    };
    let of_symbols = chain(|_| "'a'", LAST);
    let of_epsilon_moves = chain(|state| if state == 10_000 { "'a'" } else { "eps" }, 1);
    Batch::new("long_chains", vec![of_symbols, of_epsilon_moves]).verify();
}
