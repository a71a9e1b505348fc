//! Small DFAs over bytes, with a cell for every state and class.
//!
//! A search tries several and may keep none, so they must be cheap. With at most 256 nodes a subset is
//! a mask, which makes this many times as fast as the general construction.

use automata::ids::{Id, NfaState};
use automata::limits::Budget;
use automata::{Edge, Interner};

use super::approximation::ROOT;
use crate::table::ByteSet;

pub type ByteEdge = Edge<NfaState, ByteSet>;

/// Each node is numbered by a byte.
type Subset = ByteSet;

/// The steps that it takes to look a subset up.
const LOOK_UP: u64 = 6;

/// State 0 is dead.
pub struct Dense {
    /// Every byte is in one.
    pub classes: Vec<ByteSet>,
    /// The next state, at `state * classes.len() + class`.
    pub cells: Vec<u32>,
    pub accepts: Vec<bool>,
    pub start: u32,
}

impl Dense {
    /// Goes back from `starts` along the `edges` between `nodes`, and accepts at the root.
    pub fn reversed(
        edges: &[ByteEdge],
        nodes: &[NfaState],
        starts: &[NfaState],
        max_cells: usize,
        budget: &mut Budget,
    ) -> Option<Self> {
        let Backward { labels, sources, start, root } =
            Backward::new(edges, nodes, starts, budget)?;
        let classes = classes_of(&labels);
        budget.spend(labels.len() * classes.len(), 2).ok()?;
        let classes_in = |&label: &ByteSet| {
            (0..classes.len()).filter(|&class| classes[class].is_subset(label)).collect()
        };
        let classes_in: Vec<Vec<usize>> = labels.iter().map(classes_in).collect();

        let mut subsets = vec![Subset::EMPTY, start];
        let mut numbers = Interner::<u32>::new();
        subsets.iter().for_each(|subset| _ = numbers.intern(&subset.key()));
        let (mut cells, mut accepts) = (Vec::new(), Vec::new());
        let (mut by_label, mut by_class) = (labels, classes.clone());
        let (by_label, by_class) = (by_label.as_mut_slice(), by_class.as_mut_slice());
        while let Some(&subset) = subsets.get(accepts.len()) {
            accepts.push(subset.contains(root));
            by_label.fill(Subset::EMPTY);
            by_class.fill(Subset::EMPTY);
            let mut steps = by_label.len();
            for node in subset.iter() {
                let mut rest = sources[usize::from(node)].as_slice();
                steps += 1 + rest.len();
                while let [(label, from), tail @ ..] = rest {
                    by_label[*label].insert_all(*from);
                    rest = tail;
                }
            }
            let mut label = 0;
            while label < by_label.len() {
                let mut rest = if by_label[label].is_empty() { &[] } else { &*classes_in[label] };
                steps += rest.len();
                while let [class, tail @ ..] = rest {
                    by_class[*class].insert_all(by_label[label]);
                    rest = tail;
                }
                label += 1;
            }
            for next in &*by_class {
                let number = if next.is_empty() { 0 } else { numbers.intern(&next.key()) };
                if number.index() == subsets.len() {
                    subsets.push(*next);
                }
                cells.push(number);
            }
            budget.charge(by_class.len(), LOOK_UP);
            if budget.spend(steps, 1).is_err() || subsets.len() * classes.len() > max_cells {
                return None;
            }
        }
        Some(Self { classes, cells, accepts, start: 1 })
    }

    /// By Moore's algorithm, with the classes that then act alike joined.
    pub fn minimised(&self, budget: &mut Budget) -> Option<Self> {
        let (width, cells) = (self.classes.len(), self.cells.as_slice());
        let mut blocks: Vec<u32> = self.accepts.iter().map(|&accepts| accepts.into()).collect();
        let (mut count, mut row) = (0, vec![0; width + 1]);
        // A row is the blocks of a state's targets, and then its own block.
        let rows = loop {
            budget.spend(cells.len(), 1).ok()?;
            let (mut rows, mut refined) = (Interner::<u32>::new(), Vec::new());
            let (row, before) = (row.as_mut_slice(), blocks.as_slice());
            for state in 0..before.len() {
                let mut class = 0;
                while class < width {
                    row[class] = before[cells[state * width + class] as usize];
                    class += 1;
                }
                row[width] = before[state];
                refined.push(rows.intern(row));
            }
            // Blocks are numbered by their first states, so the last round renumbers none.
            blocks = refined;
            if std::mem::replace(&mut count, rows.len()) == rows.len() {
                break rows.into_items();
            }
        };

        let mut accepts = vec![false; count];
        blocks.iter().zip(&self.accepts).for_each(|(block, &it)| accepts[block.index()] = it);
        let (mut columns, mut classes) = (Interner::<u32>::new(), Vec::new());
        for (class, &bytes) in self.classes.iter().enumerate() {
            let column: Vec<u32> = rows[class..].iter().step_by(width + 1).copied().collect();
            let number = columns.intern(&column).index();
            classes.resize(columns.len(), ByteSet::EMPTY);
            classes[number].insert_all(bytes);
        }
        let (columns, width) = (columns.into_items(), classes.len());
        let cells = (0..columns.len()).map(|at| columns[at % width * count + at / width]).collect();
        Some(Self { classes, cells, accepts, start: blocks[self.start.index()] })
    }
}

/// A graph with its edges turned round, and its nodes numbered afresh.
struct Backward {
    labels: Vec<ByteSet>,
    /// For each node, the number of the label and the source of each edge that leads to it.
    sources: Vec<Vec<(usize, Subset)>>,
    start: Subset,
    root: u8,
}

impl Backward {
    fn new(
        edges: &[ByteEdge],
        nodes: &[NfaState],
        starts: &[NfaState],
        budget: &mut Budget,
    ) -> Option<Self> {
        u8::try_from(nodes.len()).ok()?;
        budget.spend(edges.len(), 1).ok()?;
        let mut numbers = vec![None; nodes.iter().max()?.index() + 1];
        (0..).zip(nodes).for_each(|(number, &node)| numbers[node] = Some(number));
        let number = |node: NfaState| -> Option<u8> { *numbers.get(node.index())? };
        let (mut known, mut labels) = (Interner::<u32>::new(), Vec::new());
        let mut sources = vec![Vec::new(); nodes.len()];
        for edge in edges {
            let (Some(from), Some(to)) = (number(edge.from), number(edge.to)) else { continue };
            let label = known.intern(&edge.label.key()).index();
            labels.resize(known.len(), edge.label);
            let mut source = Subset::EMPTY;
            source.insert(from);
            sources[usize::from(to)].push((label, source));
            budget.spend(1, LOOK_UP).ok()?;
        }
        let start = starts.iter().map(|&node| number(node)).collect::<Option<Subset>>()?;
        (!start.is_empty()).then_some(Self { labels, sources, start, root: number(ROOT)? })
    }
}

/// The sets of bytes that no label tells apart.
fn classes_of(labels: &[ByteSet]) -> Vec<ByteSet> {
    let mut classes = vec![ByteSet::ALL];
    for &label in labels {
        let (mut class, count) = (0, classes.len());
        while class < count {
            let bytes = classes[class];
            if !bytes.is_subset(label) && !bytes.intersection(label).is_empty() {
                classes[class] = bytes.intersection(label);
                classes.push(bytes.without(label));
            }
            class += 1;
        }
    }
    classes
}
