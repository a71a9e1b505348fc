//! Reading a lexer's keywords off its DFA.
//!
//! A word soon leads most lexers to a state that loops on every byte of a word, such as "in a
//! name". That state is the *default* of the word's first byte. The few paths that have not yet
//! reached it spell the keywords: with arms `"if"` and `name`, those are `i` and `if`, and of
//! them only `if` has a verdict that is not the default's.

use automata::ids::{TableState, Verdict};
use automata::limits::{Budget, cost};
use automata::lists::distinct;
use automata::sort;

use super::steps::Steps;
use crate::table::ByteSet;
use crate::table::layout::KEY_BYTES;

const DEAD: TableState = TableState::DEAD;

/// More paths than this from one first byte are a pattern, not a list of keywords.
const MAX_PATHS_OF_A_BYTE: usize = 2_048;
const MAX_PATHS: usize = 16_384;

pub struct Words {
    /// For each first byte, the verdict of its default and the bytes that may continue its words.
    /// It is `None` where no default accepts, or the words are too many to list.
    pub defaults: Vec<Option<(Verdict, ByteSet)>>,
    /// Whether keys leave out the bit for case.
    pub is_caseless: bool,
    /// The verdict of each word that needs an entry. A word of more than `KEY_BYTES` stands for
    /// all the long words that begin like it, and a rejection leaves the word to the table.
    pub keywords: Vec<(Vec<u8>, Verdict)>,
}

/// Where one spelling of a word has led.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Path {
    state: TableState,
    default: TableState,
}

impl Words {
    pub(crate) fn new(
        steps: &Steps<'_>,
        loops: &[ByteSet],
        word: ByteSet,
        budget: &mut Budget,
    ) -> Self {
        let bytes = Vec::from_iter(word.iter());
        let is_default = |state: TableState| word.is_subset(loops[state]);
        let start = |first: u8| {
            let state = steps.first(first);
            let near = bytes.iter().map(|&byte| steps.next(state, byte));
            let mut defaults: Vec<TableState> = near.filter(|&state| is_default(state)).collect();
            sort::ascending(&mut defaults);
            Path { state, default: defaults.get(defaults.len() / 2).copied().unwrap_or(DEAD) }
        };
        // A space would have the key of the padding.
        let is_caseless = !word.contains(b' ')
            && (b'a'..=b'z').any(|lower| {
                let path = start(lower);
                path.default != DEAD && path.state != path.default && path == start(lower ^ 0x20)
            });
        let letter_of = |byte: u8| if is_caseless { byte & !0x20 } else { byte };
        let letters: ByteSet = bytes.iter().copied().map(letter_of).collect();
        let spelt = |letter: u8| {
            let cases = if is_caseless { &[letter, letter | 0x20][..] } else { &[letter] };
            (letter, cases.iter().copied().filter(|&byte| word.contains(byte)).collect())
        };
        let spellings = letters.iter().map(spelt).collect();

        let mut lister = Lister {
            steps,
            loops,
            word,
            continued_by: ByteSet::EMPTY,
            spellings,
            paths_left: 0,
            keywords: Vec::new(),
        };
        let mut words = Self { defaults: vec![None; 256], is_caseless, keywords: Vec::new() };
        let mut paths_left = MAX_PATHS;
        for (letter, firsts) in lister.spellings.clone().into_iter().rev() {
            let paths: Vec<Path> = firsts.iter().map(|&first| start(first)).collect();
            if !paths.iter().all(|path| steps.verdict(path.default).accepts()) {
                continue;
            }
            let allowance = paths_left.min(MAX_PATHS_OF_A_BYTE);
            let live = paths.iter().map(|path| steps.live_bytes(path.default));
            lister.continued_by = live.fold(ByteSet::EMPTY, ByteSet::union).without(word);
            (lister.paths_left, lister.keywords) = (allowance, Vec::new());
            let is_listed = lister.list(&mut vec![letter], &paths).is_some();
            paths_left -= allowance - lister.paths_left;
            if !is_listed {
                continue;
            }
            words.keywords.append(&mut lister.keywords);
            for (first, path) in firsts.into_iter().zip(paths) {
                words.defaults[usize::from(first)] =
                    Some((steps.verdict(path.default), lister.continued_by));
            }
        }
        budget.charge(MAX_PATHS - paths_left, cost::KEYWORD_PREFIX);
        words
    }
}

/// Lists the keywords that begin with one letter.
struct Lister<'a> {
    steps: &'a Steps<'a>,
    loops: &'a [ByteSet],
    word: ByteSet,
    /// Each byte of a key, with the bytes of a word that it stands for.
    spellings: Vec<(u8, Vec<u8>)>,
    paths_left: usize,
    keywords: Vec<(Vec<u8>, Verdict)>,
    /// The bytes that may continue any of the words.
    continued_by: ByteSet,
}

impl Lister<'_> {
    /// Visits `prefix`, whose spellings lead to `paths`, and the words that begin with it. Gives
    /// `None` if they are too many. The depth is at most `KEY_BYTES`.
    fn list(&mut self, prefix: &mut Vec<u8>, paths: &[Path]) -> Option<()> {
        let steps = self.steps;
        self.paths_left = self.paths_left.checked_sub(1)?;
        let mut is_continued = false;
        for path in paths.iter().filter(|path| path.state != path.default) {
            if !self.loops[path.state].intersection(self.word).is_empty() {
                return None;
            }
            // A word such as the `order` of `order by` gets an entry, so that a space need not
            // make every word with its first letter unsure.
            let more = steps.live_bytes(path.state).without(self.word).without(self.continued_by);
            is_continued |= !more.ascii().is_empty();
            self.continued_by.insert_all(more.without(ByteSet::ASCII));
        }
        let verdict = steps.verdict(paths[0].state);
        if is_continued
            || paths.iter().any(|path| steps.verdict(path.state) != steps.verdict(path.default))
        {
            let is_sure =
                !is_continued && paths.iter().all(|path| steps.verdict(path.state) == verdict);
            self.keywords.push((prefix.clone(), if is_sure { verdict } else { Verdict::REJECT }));
        }
        for index in 0..self.spellings.len() {
            let (letter, bytes) = &self.spellings[index];
            let leaves = |path: &Path| {
                bytes.iter().any(|&byte| steps.next(path.state, byte) != path.default)
            };
            if !paths.iter().any(leaves) {
                continue;
            }
            if prefix.len() == KEY_BYTES {
                self.keywords.push(([prefix.as_slice(), &[*letter]].concat(), Verdict::REJECT));
                break;
            }
            let mut longer = Vec::new();
            for &path in paths {
                for &byte in bytes {
                    longer.push(Path { state: steps.next(path.state, byte), ..path });
                }
            }
            prefix.push(*letter);
            self.list(prefix, &distinct(longer))?;
            prefix.pop();
        }
        Some(())
    }
}
