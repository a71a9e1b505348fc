//! A small TDFA as blocks of code, in which the registers are local variables.
//!
//! A table makes each byte wait for the one before. Code lets the CPU run ahead by predicting
//! branches, and lets two shapes take many bytes at once: a state that loops passes over its run
//! with vectors, and a *chain* of states with one way on is tested eight bytes at a time.
//!
//! The code may give up at a character beyond ASCII that is seldom seen, such as an Arabic digit
//! for `\d`. The table then starts again, so the time stays linear.

use automata::ids::{Class, DfaState, Id, TableState};
use automata::limits::{Budget, Limited, cost};
use automata::lists::{distinct, entry};
use automata::{Action, Assignment, SymbolSet, Tdfa};

use super::table::FieldTable;
use crate::table::{ByteSet, count_non_ascii};

/// The most states that are looked at, and the most blocks and jumps that rustc is given.
const MAX_STATES: usize = 1_000;
const MAX_BLOCKS: usize = 160;
const MAX_JUMPS: usize = 800;
/// The most ranges that one byte of a chain may have.
const CHAIN_RANGES: usize = 4;
/// More characters than `\d` has.
const FEW_CHARACTERS: u32 = 1_000;

/// An index into [`Direct::blocks`].
pub type BlockId = usize;

pub struct Direct {
    /// A jump leads to a later block unless it closes a cycle.
    pub blocks: Vec<Block>,
    /// The block of each start state of the table.
    pub starts: Vec<(TableState, BlockId)>,
    pub actions: Vec<Vec<Assignment>>,
    /// Whether it can stop at a character that the table would take.
    pub may_give_up: bool,
}

#[derive(Clone)]
pub enum Block {
    /// The bytes that must come next, each with the action before it.
    Chain(Vec<(ByteSet, Action)>, BlockId),
    Branch(Branch),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Jump {
    pub action: Action,
    pub to: usize,
}

/// One state. In the making, its jumps lead to states and not yet to blocks.
#[derive(Clone)]
pub struct Branch {
    pub arms: Vec<(Jump, ByteSet)>,
    pub wide: Wide,
    /// For each column of the table's exits, the action if the span can end here.
    pub exits: Vec<Option<Action>>,
}

/// What a state does on the characters of several bytes that its arms leave.
#[derive(Clone)]
pub enum Wide {
    Stop,
    All(Jump),
    ByClass(Vec<(Jump, Vec<Class>)>),
}

impl Block {
    pub(super) fn targets(&self) -> Vec<usize> {
        self.clone().targets_mut().into_iter().map(|to| *to).collect()
    }

    fn targets_mut(&mut self) -> Vec<&mut usize> {
        let Branch { arms, wide, .. } = match self {
            Self::Chain(_, to) => return vec![to],
            Self::Branch(branch) => branch,
        };
        let mut targets: Vec<_> = arms.iter_mut().map(|(jump, _)| &mut jump.to).collect();
        match wide {
            Wide::Stop => {}
            Wide::All(jump) => targets.push(&mut jump.to),
            Wide::ByClass(arms) => targets.extend(arms.iter_mut().map(|(jump, _)| &mut jump.to)),
        }
        targets
    }

    /// Its one way on, if it can be a link of a chain.
    fn link(&self) -> Option<(ByteSet, Jump)> {
        let Self::Branch(Branch { arms, wide: Wide::Stop, exits }) = self else { return None };
        let [(jump, bytes)] = arms[..] else { return None };
        let is_simple = bytes.is_ascii() && bytes.range_count() <= CHAIN_RANGES;
        (is_simple && exits.iter().all(Option::is_none)).then_some((bytes, jump))
    }
}

impl Direct {
    /// The code for `tdfa`, unless there would be too much.
    pub(super) fn new(
        tdfa: &Tdfa,
        sets: &[SymbolSet],
        table: &FieldTable,
        budget: &mut Budget,
    ) -> Limited<Option<Self>> {
        let states = tdfa.transitions.len();
        if !(1..=MAX_STATES).contains(&states) {
            return Ok(None);
        }
        budget.spend(states * sets.len(), cost::fields::NEW_STEP)?;
        let mut reader = Reader::new(tdfa, sets, table);
        let mut blocks: Vec<_> = (0..states).map(|it| Block::Branch(reader.branch(it))).collect();
        let starts = distinct(tdfa.starts.iter().filter_map(|it| it.map(Id::index)).collect());

        make_chains(&mut blocks, &starts);
        let order = reverse_postorder(&blocks, &starts);
        let jumps: usize = order.iter().map(|&state| blocks[state].targets().len()).sum();
        if order.len() > MAX_BLOCKS || jumps > MAX_JUMPS {
            return Ok(None);
        }
        budget.spend(jumps, cost::fields::JUMP)?;
        let mut block_of = vec![0; states];
        order.iter().enumerate().for_each(|(block, &state)| block_of[state] = block);
        let mut blocks: Vec<_> = order.iter().map(|&state| blocks[state].clone()).collect();
        for block in &mut blocks {
            block.targets_mut().into_iter().for_each(|to| *to = block_of[*to]);
        }
        Ok(Some(Self {
            blocks,
            starts: starts.iter().map(|&it| (DfaState::new(it).into(), block_of[it])).collect(),
            actions: tdfa.actions.clone(),
            may_give_up: reader.may_give_up,
        }))
    }
}

/// Turns the rows of a TDFA into branches.
struct Reader<'a> {
    tdfa: &'a Tdfa,
    /// The bytes that are symbols of each class.
    bytes: Vec<ByteSet>,
    /// The classes that have characters of several bytes, with whether those are seldom seen.
    wide: Vec<(Class, bool)>,
    /// One class for each column of the table's exits.
    exit_classes: Vec<Class>,
    may_give_up: bool,
}

impl<'a> Reader<'a> {
    fn new(tdfa: &'a Tdfa, sets: &[SymbolSet], table: &FieldTable) -> Self {
        let mut bytes = vec![ByteSet::EMPTY; sets.len()];
        for (byte, &class) in (0..=u8::MAX).zip(&table.classes.direct) {
            bytes[Class(class)].insert(byte);
        }
        let (mut wide, mut exit_classes) = (Vec::new(), Vec::new());
        for class in Class::all(sets.len()) {
            let characters = sets[class].intersection(&SymbolSet::non_ascii());
            if table.classes.trie.is_some() && !characters.is_empty() {
                wide.push((class, is_rare(&characters)));
            }
            if table.exit_columns[class] as usize == exit_classes.len() {
                exit_classes.push(class);
            }
        }
        Self { tdfa, bytes, wide, exit_classes, may_give_up: false }
    }

    fn jump(&self, state: usize, class: Class) -> Option<Jump> {
        self.tdfa.transitions[state][class].map(|(action, to)| Jump { action, to: to.index() })
    }

    /// The one jump that `state` makes on every character of several bytes.
    fn common_wide_jump(&self, state: usize) -> Option<Jump> {
        let jump = self.jump(state, self.wide.first()?.0)?;
        self.wide.iter().all(|&(class, _)| self.jump(state, class) == Some(jump)).then_some(jump)
    }

    fn branch(&mut self, state: usize) -> Branch {
        let mut arms: Vec<(Jump, ByteSet)> = Vec::new();
        for (class, &bytes) in Class::all(self.bytes.len()).zip(&self.bytes) {
            if let Some(jump) = self.jump(state, class).filter(|_| !bytes.is_empty()) {
                entry(&mut arms, jump).insert_all(bytes);
            }
        }
        let wide = match self.common_wide_jump(state) {
            // A state that passes over all such characters can take their bytes one by one.
            Some(jump @ Jump { to, .. })
                if self.common_wide_jump(to) == Some(Jump { action: Action::NONE, to }) =>
            {
                entry(&mut arms, jump).insert_all(ByteSet::NON_ASCII);
                Wide::Stop
            }
            Some(jump) => Wide::All(jump),
            None => self.by_class(state, &arms),
        };
        let exits = self.exit_classes.iter().map(|&class| self.tdfa.exits[state][class]).collect();
        Branch { arms, wide, exits }
    }

    fn by_class(&mut self, state: usize, ascii: &[(Jump, ByteSet)]) -> Wide {
        let mut arms: Vec<(Jump, Vec<Class>)> = Vec::new();
        let mut are_rare = true;
        for &(class, is_rare) in &self.wide {
            if let Some(jump) = self.jump(state, class) {
                entry(&mut arms, jump).push(class);
                are_rare &= is_rare && ascii.iter().any(|&(other, _)| other == jump);
            }
        }
        self.may_give_up |= are_rare && !arms.is_empty();
        if are_rare { Wide::Stop } else { Wide::ByClass(arms) }
    }
}

/// Whether text seldom has these characters, as with those of `\d` and `\s` beyond ASCII.
fn is_rare(characters: &SymbolSet) -> bool {
    let is_digit_or_space = |&(first, _): &(u32, u32)| {
        char::from_u32(first).is_some_and(|it| !it.is_alphabetic() || it.is_numeric())
    };
    count_non_ascii(characters) < FEW_CHARACTERS
        && characters.ranges().iter().all(is_digit_or_space)
}

/// Puts a chain in place of each branch that begins one. A chain stops at a state that can be
/// entered in another way.
fn make_chains(blocks: &mut [Block], starts: &[usize]) {
    let mut entries = vec![0; blocks.len()];
    starts.iter().for_each(|&state| entries[state] += 1);
    for block in &*blocks {
        block.targets().into_iter().for_each(|state| entries[state] += 1);
    }
    let links: Vec<_> = blocks.iter().map(Block::link).collect();
    for (first, block) in blocks.iter_mut().enumerate() {
        let (mut chain, mut state) = (Vec::new(), first);
        while let Some((bytes, jump)) = links[state]
            && (chain.is_empty() || entries[state] == 1)
        {
            chain.push((bytes, jump.action));
            state = jump.to;
        }
        if chain.len() > 1 {
            *block = Block::Chain(chain, state);
        }
    }
}

/// The states whose blocks can be reached, each before those it leads to, but for cycles.
fn reverse_postorder(blocks: &[Block], starts: &[usize]) -> Vec<usize> {
    let mut is_seen = vec![false; blocks.len()];
    let mut order = Vec::new();
    let mut stack = vec![(None, starts.to_vec())];
    while let Some((state, pending)) = stack.last_mut() {
        match pending.pop() {
            Some(next) if std::mem::replace(&mut is_seen[next], true) => {}
            Some(next) => stack.push((Some(next), blocks[next].targets())),
            None => {
                order.extend(*state);
                stack.pop();
            }
        }
    }
    order.reverse();
    order
}
