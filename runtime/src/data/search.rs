//! The tables that only a search reads.

use super::context::ContextTable;
use super::filter::Filter;
use super::layout::{edge, state_trait};
use super::lex::{Fallible, Loop};
use super::state_id::StateId;
use super::table::Table;

/// The automaton whose longest match at a position is the search's match there. It differs from the
/// struct's own where a `re` prefers a shorter match, or has an anchor.
pub struct Matcher<A> {
    /// How input becomes symbols.
    pub alphabet: A,
    /// The transitions. If there is a `context`, this is its table.
    pub table: &'static Table,
    /// How neighbours decide the start and the verdict, where the two anchors do not say it all.
    pub context: Option<&'static ContextTable>,
    /// The states in which a failure is worth remembering, if attempts can read far and then fail.
    pub fallible: Option<&'static Fallible>,
    /// Whether a match must start where the input does.
    pub is_tied_to_start: bool,
    /// Whether a verdict of `table` counts only where the input ends.
    pub is_tied_to_end: bool,
    /// Whether a match can be empty.
    pub is_nullable: bool,
    /// Whether a match can begin or end inside a UTF-8 character.
    pub splits_characters: bool,
    /// Whether some arm is one to skip.
    pub has_skips: bool,
}

/// All that saves a search work.
pub struct Strategy {
    /// What passes over most of the input.
    pub filter: Filter,
    /// What a position that passes the filter says about a match.
    pub hit: Hit,
    /// Whether the end of the input can stand in for the last byte that the filter tests, which is
    /// then the neighbour after a match.
    pub tests_end: bool,
    /// For each byte, the places (`edge`) that it can have at the start of a match.
    pub edges: Option<&'static [u8; 256]>,
    /// Whether the filter rules out starts after which a match would have begun a byte sooner. Such
    /// a start does count if the last match ended there.
    pub skips_runs: bool,
    /// Whether some state has the trait `RULES_OUT_STARTS`.
    pub rules_out_starts: bool,
    /// Bytes that every match begins with and goes on from.
    pub prefix: &'static [u8],
    /// The matcher's state after them.
    pub after_prefix: u32,
    /// The traits (`state_trait`) of each state of the matcher.
    pub traits: &'static [u8],
    /// The distinct loops of those states.
    pub loops: &'static [Loop],
    /// Marks where matches may start. It takes over from a filter that fires too often.
    pub starts: Option<&'static Reverse>,
}

/// The meaning of a position that passes a filter.
#[derive(Clone, Copy)]
pub enum Hit {
    /// There is no filter, and every position is tried.
    Unfiltered,
    /// A match may start there.
    Start,
    /// A match may start at the next byte.
    BeforeStart,
    /// A match may go through it. The DFA marks where such a match may start.
    Inside(&'static Reverse),
}

/// A DFA that reads bytes from right to left. It may mark too many positions, but never too few.
///
/// A state is the offset of its row in `cells`, which is odd if the state marks a position. State 0
/// is dead.
pub struct Reverse {
    /// The column of each byte.
    pub columns: &'static [u8; 256],
    /// The next state, at `state + column`.
    pub cells: &'static [[u8; 2]],
    /// The state in which nothing is known of what lies to the right.
    pub start: u16,
}

impl Reverse {
    /// The state after `byte`. Only a wrong table has none.
    #[inline(always)]
    pub(crate) fn next(&self, state: usize, byte: u8) -> Option<usize> {
        let index = state.wrapping_add(self.columns[usize::from(byte)].into());
        Some(u16::from_le_bytes(*self.cells.get(index)?).into())
    }
}

/// What an attempt has to do in a state, besides stepping on.
#[derive(Clone, Copy)]
pub(crate) struct Traits(u8);

impl Traits {
    #[inline(always)]
    pub(crate) fn may_accept(self) -> bool {
        self.0 & state_trait::MAY_ACCEPT != 0
    }

    #[inline(always)]
    pub(crate) fn rules_out_starts(self) -> bool {
        self.0 & state_trait::RULES_OUT_STARTS != 0
    }

    /// One more than the index of the state's loop, or 0.
    #[inline(always)]
    pub(crate) fn loop_number(self) -> usize {
        (self.0 >> state_trait::LOOP_SHIFT).into()
    }

    /// Whether it is worth trying to pass over that loop, when `byte` has led to the state. In a word
    /// of another script, a loop of ASCII would be tried in vain at every character.
    #[inline(always)]
    pub(crate) fn loop_suits(self, byte: u8) -> bool {
        byte.is_ascii() || self.0 & state_trait::HAS_WIDE_LOOP != 0
    }
}

impl Strategy {
    /// That of an engine which follows none.
    pub(crate) const NONE: Self = Self {
        filter: Filter::NoHits,
        hit: Hit::Unfiltered,
        tests_end: false,
        edges: None,
        skips_runs: false,
        rules_out_starts: false,
        prefix: &[],
        after_prefix: 0,
        traits: &[],
        loops: &[],
        starts: None,
    };

    #[inline(always)]
    pub(crate) fn traits_of(&self, state: StateId) -> Traits {
        Traits(self.traits.get(state.index()).copied().unwrap_or(0))
    }

    /// False only if the bytes around `offset` show that the next match does not start there.
    /// `is_resumed` says that the search may not go back from `offset`.
    #[inline(always)]
    pub(crate) fn may_start(&self, input: &[u8], offset: usize, is_resumed: bool) -> bool {
        let Some(edges) = self.edges else { return true };
        let has = |at: usize, place: u8| {
            input.get(at).is_none_or(|&byte| edges[usize::from(byte)] & place != 0)
        };
        has(offset, edge::FIRST) && (is_resumed || has(offset.wrapping_sub(1), edge::BEHIND))
    }
}
