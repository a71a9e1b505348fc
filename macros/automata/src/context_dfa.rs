//! A DFA for spans, which starts by the neighbour behind and accepts by the neighbour ahead.
//!
//! For `!behind('a') 'b' !ahead('c')` the neighbours fall into three classes:
//!
//! ```text
//!                       a       c        all others
//! start                 dead    1        1
//! verdict after 1 -b->  accept  reject   accept
//! ```

use crate::ids::{Class, DfaState, Id, Verdict};
use crate::limits::{Budget, Limited, cost};
use crate::{BOUNDARY, Dfa, Edge, Graph, Interner, SymbolSet, minimise, sort};

/// The minimal DFA of a language with context.
#[derive(Debug)]
pub struct ContextDfa {
    /// The classes of neighbours that make a difference on one side or the other.
    pub neighbours: Vec<SymbolSet>,
    /// For each class of `neighbours`, the state in which a span after it begins.
    pub starts: Vec<Option<DfaState>>,
    /// The states of the span. State 0 is not one: it only leads to `starts`, on codes above
    /// [`BOUNDARY`], so that every state can be reached. A verdict here is an index into `rows`.
    pub spans: Dfa,
    /// For each class of `neighbours`, the verdict on a span before it. Row 0 always rejects.
    pub rows: Vec<Vec<Verdict>>,
}

impl ContextDfa {
    /// From the subset DFA for framed strings, whose classes hold every neighbour.
    pub fn new(framed: &Dfa, budget: &mut Budget) -> Limited<Self> {
        budget.spend(framed.graph.edges.len(), cost::DFA_EDGE)?;
        let (spans, rows) = without_frame(framed);
        let spans = minimise(&spans, budget)?;

        // For each class of `framed`, all that it decides: its start, and then its verdicts.
        let mut columns = vec![vec![0]; framed.classes.len()];
        if !spans.is_empty() {
            for edge in spans.graph.row(DfaState::START) {
                for &(first, last) in spans.classes[edge.label].ranges() {
                    (first..=last).for_each(|code| columns[class_of(code)][0] = edge.to.0);
                }
            }
        }
        for (row, entries) in (0..).zip(rows.lists()) {
            for &[class, verdict] in entries.as_chunks().0 {
                columns[Class(class)].extend([row, verdict]);
            }
        }

        let mut distinct = Interner::<Class>::new();
        let mut members: Vec<Vec<&SymbolSet>> = Vec::new();
        for (class, column) in framed.classes.iter().zip(&columns) {
            let group = distinct.intern(column);
            members.resize(distinct.len(), Vec::new());
            members[group].push(class);
            budget.charge(class.ranges().len(), cost::UNION_RANGE);
        }

        budget.spend(rows.len() * distinct.len(), cost::TABLE_CELL)?;
        let mut dfa = Self {
            neighbours: members.into_iter().map(SymbolSet::union).collect(),
            starts: Vec::new(),
            spans,
            rows: vec![vec![Verdict::REJECT; distinct.len()]; rows.len()],
        };
        for (class, column) in distinct.lists().enumerate() {
            dfa.starts.push((column[0] != 0).then_some(DfaState(column[0])));
            for &[row, verdict] in column[1..].as_chunks().0 {
                dfa.rows[row.index()][class] = Verdict(verdict);
            }
        }
        Ok(dfa)
    }

    /// Whether the neighbours make any difference. If not, [`Self::whole_input`] says everything.
    pub fn needs_context(&self) -> bool {
        self.neighbours.len() > 1
    }

    /// The class of a neighbour.
    pub fn class_of(&self, neighbour: u32) -> Option<Class> {
        self.neighbours.iter().position(|class| class.contains(neighbour)).map(Class::new)
    }

    /// The classes of the symbols that a span can hold.
    pub fn span_classes(&self) -> &[SymbolSet] {
        let classes = &self.spans.classes;
        &classes[..classes.partition_point(|class| class.first() < Some(BOUNDARY))]
    }

    /// Each start, with the neighbours after which a span begins there.
    pub fn neighbours_by_start(&self) -> Vec<(DfaState, SymbolSet)> {
        let classes = self.starts.iter().zip(&self.neighbours);
        let mut classes: Vec<_> = classes.filter_map(|(&start, set)| Some((start?, set))).collect();
        sort::by_key(&mut classes, |&(start, _)| start);
        let groups = classes.chunk_by(|a, b| a.0 == b.0);
        groups.map(|group| (group[0].0, SymbolSet::union(group.iter().map(|it| it.1)))).collect()
    }

    /// The neighbours before which `row` accepts.
    pub fn accepted_before(&self, row: Verdict) -> SymbolSet {
        let classes = self.neighbours.iter().zip(&self.rows[row]);
        SymbolSet::union(classes.filter(|(_, verdict)| verdict.accepts()).map(|(class, _)| class))
    }

    /// The symbols with which a span can begin, and whether it can be empty.
    pub fn first_symbols(&self, sets: &mut Vec<SymbolSet>) -> bool {
        let starts = self.starts.iter().flatten();
        let edges = starts.clone().flat_map(|&start| self.spans.graph.row(start));
        sets.extend(edges.map(|edge| self.spans.classes[edge.label].clone()));
        starts.into_iter().any(|&start| self.spans.verdicts[start].accepts())
    }

    /// The minimal DFA for the spans that are the whole input.
    pub fn whole_input(&self, budget: &mut Budget) -> Limited<Dfa> {
        let Some(boundary) = self.class_of(BOUNDARY) else { return Ok(Dfa::empty()) };
        let Some(start) = self.starts[boundary] else { return Ok(Dfa::empty()) };
        // State 0 becomes a copy of that start.
        let Dfa { classes, graph, verdicts } = &self.spans;
        let copied = graph.row(start).iter().map(|edge| Edge { from: DfaState::START, ..*edge });
        let others = graph.edges.iter().filter(|edge| edge.from != DfaState::START);
        let edges: Vec<_> = copied.chain(others.copied()).collect();
        let mut verdicts: Vec<_> = verdicts.iter().map(|&row| self.rows[row][boundary]).collect();
        verdicts[DfaState::START] = verdicts[start];
        let graph = Graph::new(verdicts.len(), &edges);
        minimise(&Dfa { classes: classes.clone(), graph, verdicts }, budget)
    }
}

/// The code on which state 0 of [`ContextDfa::spans`] reads a class of the framed DFA.
fn code_of(class: Class) -> u32 {
    BOUNDARY + 1 + class.0
}

fn class_of(code: u32) -> Class {
    Class(code - BOUNDARY - 1)
}

/// The DFA that [`ContextDfa::spans`] is the minimal form of, and its rows. Each lists the classes
/// of `framed` before which a span is accepted, with the verdict after each class.
fn without_frame(framed: &Dfa) -> (Dfa, Interner<Verdict>) {
    let mut rows = Interner::new();
    rows.intern(&[]);
    if framed.is_empty() {
        return (Dfa::empty(), rows);
    }
    // A new state 0 reads the neighbour behind, since the old one may be entered again in a span.
    let moved = |state: DfaState| DfaState(state.0 + 1);
    let class_count = framed.classes.len();
    let mut graph = Graph::empty();
    graph.edges.extend(framed.graph.row(DfaState::START).iter().map(|edge| Edge {
        from: DfaState::START,
        label: Class::new(class_count + edge.label.index()),
        to: moved(edge.to),
    }));
    graph.end_row();

    let mut verdicts = vec![Verdict::REJECT];
    let mut row = Vec::new();
    for state in framed.states() {
        row.clear();
        for &Edge { from, label, to } in framed.graph.row(state) {
            graph.edges.push(Edge { from: moved(from), label, to: moved(to) });
            if framed.verdicts[to].accepts() {
                row.extend([label.0, framed.verdicts[to].0]);
            }
        }
        graph.end_row();
        verdicts.push(rows.intern(&row));
    }
    let behind = Class::all(class_count).map(|class| SymbolSet::single(code_of(class)));
    let classes = framed.classes.iter().cloned().chain(behind).collect();
    (Dfa { classes, graph, verdicts }, rows)
}
