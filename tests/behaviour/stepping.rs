//! The DFA itself: its `const fn`s, and the `Dfa` trait.

use std::collections::HashSet;

use const_nfa::{State, nfa};

nfa! {
    /// Tags each number with its remainder on division by three.
    struct Remainder: char in '0' | '1' -> u8 {
        start accept(0) zero { '0' => zero, '1' => one }
        accept(1) one { '0' => two, '1' => zero }
        accept(2) two { '0' => one, '1' => two }
    }
    struct Magic: u8 = b"\x7FELF" any*;
}

#[test]
fn everything_runs_in_constants() {
    const TWO: State<Remainder> = Remainder::step(Remainder::step(Remainder::START, '1'), '0');
    const OUTSIDE: State<Remainder> = Remainder::step(TWO, '2');
    const TAGS: [Option<u8>; 2] = [Remainder::tag(TWO), Remainder::tag(OUTSIDE)];
    const TRUE_THEN_FALSE: [[bool; 2]; 4] = [
        [Remainder::is_accepting(TWO), Remainder::is_accepting(OUTSIDE)],
        [Remainder::is_dead(OUTSIDE), Remainder::is_dead(TWO)],
        [Remainder.accepts_const("101"), Remainder.accepts_const("1é")],
        [Magic.accepts_const(b"\x7FELF\xFF"), Magic.accepts_const(b"ELF")],
    ];
    assert_eq!(TAGS, [Some(2), None]);
    assert_eq!(TRUE_THEN_FALSE, [[true, false]; 4]);
}

#[test]
fn a_constant_of_several_kilobytes_can_be_checked() {
    const FILE: [u8; 8192] = {
        let mut file = [b'F'; 8192];
        (file[0], file[1], file[2]) = (0x7F, b'E', b'L');
        file
    };
    const VERDICTS: [bool; 2] = [Magic.accepts_const(&FILE), Magic.accepts_const(&[0; 8192])];
    assert_eq!(VERDICTS, [true, false]);
}

#[test]
fn tags_can_be_read_at_every_step() {
    let (mut state, mut value) = (Remainder::START, 0_u64);
    for bit in format!("{:b}", 0xDEAD_BEEF_u32).chars() {
        state = Remainder::step(state, bit);
        value = 2 * value + u64::from(bit == '1');
        assert_eq!(Remainder::tag(state), Some((value % 3) as u8));
    }
}

#[test]
fn stepping_reaches_state_count_states_and_one_dead_one() {
    let mut seen = HashSet::from([Magic::START]);
    let mut queue = vec![Magic::START];
    while let Some(state) = queue.pop() {
        let successors = (0..=255).map(|byte| Magic::step(state, byte));
        queue.extend(successors.filter(|&next| seen.insert(next)));
    }
    assert_eq!((Magic::STATE_COUNT, seen.len()), (5, 6));
    assert_eq!(seen.iter().filter(|&&state| Magic::is_dead(state)).count(), 1);

    let printed: HashSet<String> = seen.iter().map(|state| format!("{state:?}")).collect();
    assert_eq!(printed.len(), 6);
}

#[test]
fn step_is_right_past_a_thousand_states() {
    nfa! { struct X: char = any* 'é' any{10}; }
    assert_eq!(X::STATE_COUNT, 2048);
    let mut random = crate::support::random::Random::new(1);
    let input: Vec<char> = (0..20_000).map(|_| random.pick(&['é', 'é', 'è', 'a'])).collect();
    let mut state = X::START;
    for (index, &symbol) in input.iter().enumerate() {
        state = X::step(state, symbol);
        assert_eq!(X::is_accepting(state), index >= 10 && input[index - 10] == 'é');
    }
}

mod generic {
    use const_nfa::{Dfa, Status};

    use super::{Magic, Remainder};
    use crate::helpers::spans;

    fn verdicts<D: Dfa>(automaton: D, input: &[u8]) -> [bool; 4] {
        let mut acceptor = automaton.acceptor();
        acceptor.feed(input);
        [
            automaton.accepts(input),
            automaton.check(input).is_ok(),
            automaton.longest_prefix(input) == Some(input.len()),
            acceptor.status() == Status::Accepting,
        ]
    }

    #[test]
    fn one_bound_covers_char_and_u8() {
        assert_eq!(verdicts(Remainder, b"10"), [true; 4]);
        assert_eq!(verdicts(Remainder, b"12"), [false; 4]);
        assert_eq!(verdicts(Magic, b"\x7FELF"), [true; 4]);
        assert_eq!(verdicts(Magic, b"\x7FEL"), [false; 4]);
    }

    #[test]
    fn the_trait_offers_the_dfa() {
        fn run<D: Dfa<Symbol = char>>(input: &str) -> (usize, bool, bool, Option<D::Tag>) {
            let end = input.chars().fold(D::START, D::step);
            (D::STATE_COUNT, D::is_accepting(end), D::is_dead(end), D::tag(end))
        }
        assert_eq!(run::<Remainder>("101"), (3, true, false, Some(2)));
        assert_eq!(run::<Remainder>("1x1"), (3, false, true, None));
    }

    #[test]
    fn the_bound_leaves_common_names_to_the_user() {
        trait Parser: Dfa {
            type Output: From<bool>;
            type Alphabet;
            const TABLE: bool = true;
        }
        impl Parser for Magic {
            type Output = u8;
            type Alphabet = ();
        }
        fn parse<P: Parser>(parser: P, _: P::Alphabet) -> P::Output {
            (P::TABLE && parser.accepts(b"\x7FELF")).into()
        }
        assert_eq!(parse(Magic, ()), 1);
    }

    #[test]
    fn the_trait_offers_tags() {
        fn expect<D: Dfa<Tag = u8>>(automaton: D) {
            assert_eq!(automaton.classify("111"), Some(1));
            assert_eq!(spans(automaton.tokens("10 ")), [(Some(2), 0..2), (None, 2..3)]);
        }
        expect(Remainder);
    }

    #[test]
    fn an_untagged_automaton_has_the_unit_tag() {
        fn tag<D: Dfa<Tag = ()>>(automaton: D, input: &[u8]) -> Option<()> {
            automaton.classify(input)
        }
        assert_eq!([tag(Magic, b"\x7FELF"), tag(Magic, b"")], [Some(()), None]);
    }
}

/// rustc allows a constant 2 million steps, and the build fails if a turn of these loops takes five.
#[test]
fn a_constant_can_step_far_through_an_automaton_that_is_too_large_for_a_match() {
    nfa! {
        struct Word: char = re(r"\w+");
        struct Blocks: u8 = (b'a'{100})*;
    }
    macro_rules! accepts_many {
        ($automaton:ident, $symbol:literal) => {
            const {
                let (mut state, mut count) = ($automaton::START, 0);
                while count < 420_000 {
                    (state, count) = ($automaton::step(state, $symbol), count + 1);
                }
                $automaton::is_accepting(state)
            }
        };
    }
    assert_eq!([accepts_many!(Word, '語'), accepts_many!(Blocks, b'a')], [true; 2]);
}
