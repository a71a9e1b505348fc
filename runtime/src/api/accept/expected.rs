//! Putting into words the symbols on which a state lives.

use core::fmt::{self, Debug, Display, Formatter};
use core::iter;
use core::ops::{Range, RangeInclusive};

use super::state::State;
use crate::data::alphabet::Alphabet;
use crate::data::state_id::StateId;
use crate::engine::automaton::Automaton;

pub(super) const END_OF_INPUT: &str = "end of input";

/// The most symbols and ranges that a message lists.
const MOST_LISTED: usize = 8;

/// What could have come where an input was [rejected](crate::Rejected). A long list is cut short.
///
/// ```
/// let number = const_nfa::nfa! { ('0'..='9')+ '%'? };
/// let expected = number.check("5$").unwrap_err().expected();
/// assert_eq!(expected.to_string(), "'%', '0'..='9' or end of input");
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Expected<X> {
    pub(super) state: State<X>,
}

/// Parts digits or letters from a few signs beside them, as in `'/'..='9'`. Some parts are empty.
fn parted(first: u32, last: u32) -> [Range<u32>; 3] {
    const MOST_SIGNS: u32 = 3;
    let groups = [(b'0', b'9'), (b'A', b'Z'), (b'a', b'z')].into_iter();
    let (start, end) = groups
        .map(|(low, high)| (first.max(low.into()), last.min(high.into()) + 1))
        .find(|&(start, end)| start < end && (start - first).max(last + 1 - end) <= MOST_SIGNS)
        .unwrap_or((first, first));
    [first..start, start..end, end..last + 1]
}

/// The longest ranges of codes on which `state` lives, with a range of two given as two.
fn live_ranges<X: Automaton>(
    alphabet: &X::__Alphabet,
    state: StateId,
) -> impl Iterator<Item = RangeInclusive<u32>> {
    let mut runs = alphabet
        .runs(X::__RUN_STARTS)
        .filter(move |run| !alphabet.step(X::__TABLE, state, *run.start()).is_dead())
        .peekable();
    let joined = iter::from_fn(move || {
        let (first, mut last) = runs.next()?.into_inner();
        // No character lies in the gap of the surrogates.
        let follows = |last: u32, next: u32| next == last + 1 || (last, next) == (0xD7FF, 0xE000);
        while let Some(run) =
            runs.next_if(|run| alphabet.has_ranges() && follows(last, *run.start()))
        {
            last = *run.end();
        }
        Some((first, last))
    });
    joined
        .flat_map(|(first, last)| parted(first, last))
        .flat_map(|Range { start, end }| match end - start {
            0 => [None, None],
            2 => [Some(start..=start), Some(end - 1..=end - 1)],
            _ => [Some(start..=end - 1), None],
        })
        .flatten()
}

impl<X: Automaton> Display for Expected<X> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let alphabet = &X::__ALPHABET;
        let state = self.state.id;
        let ranges = live_ranges::<X>(alphabet, state).take(MOST_LISTED + 1).count();
        let may_end = state.is_accepting(X::__TABLE);
        let items = ranges + usize::from(may_end);
        let separator = |item: usize| match item {
            0 => "",
            _ if item + 1 == items => " or ",
            _ => ", ",
        };

        for (item, range) in live_ranges::<X>(alphabet, state).take(ranges).enumerate() {
            if item == MOST_LISTED {
                out.write_str(", ...")?;
                break;
            }
            out.write_str(separator(item))?;
            alphabet.spell(*range.start(), out)?;
            if range.start() != range.end() {
                out.write_str("..=")?;
                alphabet.spell(*range.end(), out)?;
            }
        }
        match (may_end, ranges) {
            (true, _) => write!(out, "{}{END_OF_INPUT}", separator(ranges)),
            (false, 0) => out.write_str("nothing"),
            (false, _) => Ok(()),
        }
    }
}

impl<X: Automaton> Debug for Expected<X> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, "Expected({self})")
    }
}
