//! The tables by which a lexer checks that a word or a single byte is a token.
//!
//! Everything here is read off the DFA, so it does not matter how the arms were spelt. A poor
//! choice of the bytes of a word costs only speed, since the runtime checks each lookup.

use std::cmp::Reverse;

use automata::ids::{Id, TableState, Verdict};
use automata::limits::Budget;
use automata::lists::distinct;
use automata::{Dfa, sort};

use super::keywords::Keywords;
use super::loops::{Loops, self_loops};
use super::steps::Steps;
use super::unrolled::{self, Node};
use super::words::Words;
use crate::table::layout::first_byte;
use crate::table::{ByteSet, ContextTable, Input, Table};
use crate::value::{PerByte, data};

/// It has the transitions that every token may take, whatever came before.
const START: TableState = TableState::START;

/// The broadest loops that are tried as the loop of a word.
const MAX_CANDIDATES: usize = 16;
/// A skipped token that more ASCII bytes than this can continue is a comment, not a blank.
const MAX_BLANK_CONTINUATIONS: usize = 16;
/// With no more single bytes than this that can begin a longer token, those go by the DFA, and the
/// others need no check.
const MAX_LEFT_TO_DFA: usize = 2;
/// A language with this many single bytes is taken for source code. Data has fewer, and so many
/// strings that most of a window would go unused.
const MIN_SINGLE_BYTES_OF_CODE: usize = 12;
/// A group is a bit of a `u32`.
const GROUPS: usize = 32;
/// The most nodes of unrolled code that are repeated wherever a token is asked for.
const MAX_INLINED_NODES: usize = 48;

data! {
    pub struct Shortcuts {
        pub start: TableState,
        pub loops: Loops,
        pub word: ByteSet,
        pub blank: ByteSet,
        pub uses_window: bool,
        pub inlines_unrolled: bool,
        pub kinds: Vec<u8>,
        pub used_kinds: u8,
        pub checks_single_bytes: bool,
        pub verdicts: PerByte<2>,
        pub groups: Vec<u8>,
        pub continuations: PerByte<4>,
        pub keywords: Option<Keywords>,
    }
    planner_only {
        /// The paths that are written out as code. The root comes first.
        pub unrolled: Vec<Node>,
    }
}

impl Shortcuts {
    /// `skipped` says whether each verdict is one to skip. Gives `None` if the verdicts do not fit
    /// the tables' two bytes.
    pub(crate) fn new(
        dfa: &Dfa,
        table: &Table,
        context: Option<&ContextTable>,
        input: Input<'_>,
        skipped: &[bool],
        budget: &mut Budget,
    ) -> Option<Self> {
        u16::try_from(skipped.len()).ok()?;
        let (steps, loops) = (&Steps::new(table, context), &self_loops(table));
        let blank = blank_bytes(steps, loops, skipped);
        let word = word_bytes(steps, loops, skipped, blank);
        let words = Words::new(steps, loops, word, budget);
        let keywords = Keywords::new(&words.keywords, words.is_caseless);
        let has_every_keyword = keywords.is_some() || words.keywords.is_empty();
        let continues_blanks = continuations_of(steps, blank);

        // A byte that a letter can continue, or that can open a comment, is seldom a token by itself.
        let single = ByteSet::ALL.filter(&|first| {
            let state = steps.first(first);
            let is_open = |byte: u8| {
                let next = loops.get(steps.next(state, byte).index());
                byte.is_ascii_alphabetic() || next.is_some_and(|bytes| bytes.is_broad())
            };
            let has_key_of_word = words.is_caseless && word.contains(first ^ 0x20);
            steps.verdict(state).accepts()
                && !word.union(blank).contains(first)
                && !has_key_of_word
                && !steps.live_bytes(state).ascii().iter().any(is_open)
        });
        let can_go_on = |first: u8| !steps.live_bytes(steps.first(first)).ascii().is_empty();
        let checks_single_bytes = single.filter(&can_go_on).len() > MAX_LEFT_TO_DFA;

        let uses_window = !word.is_empty() && single.len() >= MIN_SINGLE_BYTES_OF_CODE;

        let (mut kinds, mut verdicts) = (vec![0; 256], vec![0; 256]);
        let (mut groups, mut sets) = (vec![0; 256], Vec::new());
        for first in 0..=u8::MAX {
            let (state, index) = (steps.first(first), usize::from(first));
            let mut enter = |kind: u8, verdict: Verdict, continued_by: ByteSet| {
                (verdicts[index], groups[index]) = (verdict.0, group_of(&mut sets, continued_by));
                kind
            };
            kinds[index] = if blank.contains(first) {
                first_byte::BLANK
            } else if continues_blanks.contains(first) {
                first_byte::AFTER_BLANKS
            } else if let Some((verdict, continued_by)) =
                words.defaults[index].filter(|_| has_every_keyword)
            {
                enter(first_byte::WORD, verdict, continued_by)
            } else if single.contains(first)
                && (checks_single_bytes || steps.live_bytes(state).is_empty())
            {
                enter(first_byte::SINGLE, steps.verdict(state), steps.live_bytes(state))
            } else {
                0
            };
        }
        let groups_continued = |byte: u8| {
            (0..).zip(&sets).map(|(group, set)| u32::from(set.contains(byte)) << group).sum()
        };
        let continuations = (0..=u8::MAX).map(groups_continued).collect();
        let loops = Loops::new(dfa, table, loops, matches!(input, Input::Utf8(_)));
        let unrolled = unrolled::tree(steps, &loops, &kinds);
        Some(Self {
            start: steps.start,
            loops,
            word,
            blank,
            uses_window,
            inlines_unrolled: !uses_window && unrolled.len() <= MAX_INLINED_NODES,
            used_kinds: kinds.iter().fold(0, |used, kind| used | kind),
            kinds,
            checks_single_bytes,
            verdicts: PerByte(verdicts),
            groups,
            continuations: PerByte(continuations),
            keywords,
            unrolled,
        })
    }
}

/// The number of a set in `sets` that holds `bytes`. When they are full, the nearest one grows.
fn group_of(sets: &mut Vec<ByteSet>, bytes: ByteSet) -> u8 {
    let growth =
        |&group: &usize| sets[group].union(bytes).len() * 2 - sets[group].len() - bytes.len();
    match (0..sets.len()).min_by_key(growth) {
        Some(group) if sets[group] == bytes || sets.len() == GROUPS => {
            sets[group].insert_all(bytes);
            group as u8
        }
        _ => {
            sets.push(bytes);
            sets.len() as u8 - 1
        }
    }
}

/// Bytes of which any run is cut into skipped tokens, if the byte after it continues none.
fn blank_bytes(steps: &Steps<'_>, loops: &[ByteSet], skipped: &[bool]) -> ByteSet {
    let mut blanks = ByteSet::ASCII.filter(&|byte| {
        let state = steps.next(START, byte);
        skipped[steps.verdict(state)]
            && !steps.looks_ahead(state)
            && steps.live_bytes(state).ascii().len() <= MAX_BLANK_CONTINUATIONS
    });
    loop {
        let states = distinct(blanks.iter().map(|byte| steps.next(START, byte)).collect());
        let is_closed = |&&state: &&TableState| {
            let live = steps.live_bytes(state);
            let is_inside =
                |byte| !blanks.contains(byte) || states.contains(&steps.next(state, byte));
            // The runtime scans a continued run again, and must then get through all of it.
            let is_whole_run = states.len() == 1 && blanks.is_subset(loops[state]);
            live.iter().all(is_inside) && (live.is_subset(blanks) || is_whole_run)
        };
        let closed: Vec<TableState> = states.iter().filter(is_closed).copied().collect();
        let kept = blanks.filter(&|byte| closed.contains(&steps.next(START, byte))).testable();
        if kept == blanks {
            return blanks;
        }
        blanks = kept;
    }
}

/// The other bytes that can continue a token of `blanks`.
fn continuations_of(steps: &Steps<'_>, blanks: ByteSet) -> ByteSet {
    let live = blanks.iter().map(|byte| steps.live_bytes(steps.next(START, byte)));
    live.fold(ByteSet::EMPTY, ByteSet::union).without(blanks)
}

/// The bytes of the accepting loop that the most first bytes lead to within two steps.
fn word_bytes(steps: &Steps<'_>, loops: &[ByteSet], skipped: &[bool], blanks: ByteSet) -> ByteSet {
    // Keys are padded with zeros, so no word may hold one.
    let unfit = blanks.union(ByteSet::from_iter([0]));
    let mut candidates = Vec::new();
    for (state, bytes) in TableState::all(loops.len()).zip(loops) {
        let verdict = steps.verdict(state);
        if !bytes.is_empty() && !bytes.is_broad() && verdict.accepts() && !skipped[verdict] {
            candidates.push((state, bytes.ascii().without(unfit)));
        }
    }
    sort::by_key(&mut candidates, |(_, bytes)| Reverse(bytes.len()));
    candidates.truncate(MAX_CANDIDATES);
    let entrances = |&(state, bytes): &(TableState, ByteSet)| {
        let enters = |first: u8| {
            let second = steps.first(first);
            second != TableState::DEAD && bytes.iter().any(|byte| steps.next(second, byte) == state)
        };
        (bytes.filter(&enters).len(), bytes)
    };
    // A loop with few entrances is a comment or a run of blanks, not a word.
    let best = candidates.iter().map(entrances).filter(|&(count, _)| count > 4).max();
    best.map_or(ByteSet::EMPTY, |(_, bytes)| bytes.testable())
}
