//! Reading the body of a struct as states and arms.

use std::collections::HashMap;

use super::pattern::Reader;
use super::{Arm, Ending, Machine, State, Subject};
use crate::automata::{Edge, Graph};
use crate::diagnostic::{Diagnostics, Place};
use crate::syntax::{Body, Expr, ExprKind, Name, Row, States, Struct, Tag, TagType};
use crate::wording::{abridged, name_list, near_miss};

/// After this many unknown targets in one struct, the rest get no suggestion: each costs a search.
const MOST_SUGGESTIONS: usize = 50;
/// What people call the dead state.
const DEAD_ENDS: [&str; 7] = ["dead", "error", "fail", "none", "nothing", "reject", "trap"];

pub fn read<'a>(declaration: &'a Struct, reader: &mut Reader<'a, '_>) -> Machine<'a> {
    let mut builder = Builder { machine: Machine::default(), verdicts: HashMap::new() };
    match &declaration.body {
        Body::States(states) => builder.states(declaration, states, reader),
        Body::Expr(expr) => builder.alternatives([(expr, None)], reader),
        Body::Match(arms) => {
            builder.alternatives(arms.iter().map(|(label, tag)| (label, Some(tag))), reader)
        }
    }
    builder.machine
}

struct Builder<'a> {
    machine: Machine<'a>,
    /// By the tag's text, so that states with equal tags can merge.
    verdicts: HashMap<&'a str, u32>,
}

impl<'a> Builder<'a> {
    fn ending(&mut self, tag: Option<&'a Tag>, place: Place, text: String) -> Ending {
        let Some(tag) = tag else { return Ending { verdict: 1, place, text } };
        let verdict = *self.verdicts.entry(&tag.text).or_insert_with(|| {
            self.machine.tags.push(tag);
            self.machine.tags.len() as u32
        });
        Ending { verdict, place: tag.place, text }
    }

    fn arm(&mut self, from: u32, label: &'a Expr, targets: Vec<u32>, reader: &mut Reader<'a, '_>) {
        let is_rest = matches!(label.kind, ExprKind::Rest);
        self.machine.arms.push(Arm {
            from,
            label: (!is_rest).then(|| reader.read(label)),
            text: &label.text,
            targets,
        });
    }

    fn alternatives(
        &mut self,
        arms: impl IntoIterator<Item = (&'a Expr, Option<&'a Tag>)>,
        reader: &mut Reader<'a, '_>,
    ) {
        self.machine.states.push(State { name: None, is_start: true, ending: None });
        for (label, tag) in arms {
            let text = format!(
                "the arm `{} => {}`",
                abridged(&label.text),
                abridged(tag.map_or("", |tag| &tag.text))
            );
            let ending = self.ending(tag, label.place, text);
            self.arm(0, label, vec![self.machine.states.len() as u32], reader);
            self.machine.states.push(State { name: None, is_start: false, ending: Some(ending) });
        }
    }

    fn states(&mut self, declaration: &Struct, states: &'a States, reader: &mut Reader<'a, '_>) {
        let mut numbers: HashMap<&str, u32> = HashMap::new();
        let mut names = Vec::new();
        for row in &states.rows {
            let number = *numbers.entry(&row.name.text).or_insert(names.len() as u32);
            let ending = row.accept.map(|accept| {
                require_tag(declaration, row, accept, reader.diagnostics);
                self.ending(row.tag.as_ref(), accept, format!("the state `{}`", row.name.text))
            });
            if let Some(first) = self.machine.states.get_mut(number as usize) {
                reader.diagnostics.error(
                    row.name.place,
                    format!("the state `{}` is declared twice", row.name.text),
                    "put all its arms in one row, or rename one",
                );
                first.is_start |= row.is_start;
                first.ending = first.ending.take().or(ending);
            } else {
                names.push(&row.name);
                self.machine.states.push(State {
                    name: Some(row.name.text.clone()),
                    is_start: row.is_start,
                    ending,
                });
            }
        }

        let mut unknown = Vec::new();
        for row in &states.rows {
            for arm in &row.arms {
                unknown.extend(
                    arm.targets.iter().filter(|target| !numbers.contains_key(&*target.text)),
                );
                let targets: Vec<u32> = arm
                    .targets
                    .iter()
                    .filter_map(|target| numbers.get(&*target.text).copied())
                    .collect();
                self.arm(numbers[&*row.name.text], &arm.label, targets, reader);
            }
        }

        // What was not read may be just what seems to be missing.
        if states.lost_rows {
            return;
        }
        let subject = Subject::of(declaration);
        let has_start =
            self.require_start_and_accept(declaration, &subject, &names, reader.diagnostics);
        let orphans = if has_start { unreachable_groups(&self.machine) } else { Vec::new() };
        let suspects: Vec<&Name> = orphans.iter().map(|group| names[group[0] as usize]).collect();
        let meant = report_unknown(&unknown, &suspects, &names, reader.diagnostics);
        let is_repeated = names.len() < states.rows.len();
        if states.lost_targets
            || is_repeated
            || meant.contains(&None)
            || declaration.attributes.options.allow_unreachable_state
        {
            return;
        }
        for (group, first) in
            orphans.iter().zip(suspects).filter(|(_, first)| !meant.contains(&Some(&first.text)))
        {
            let others = match &group[1..] {
                [] => String::new(),
                others => format!(
                    ", and with it {}",
                    name_list(others.iter().map(|&state| &*names[state as usize].text))
                ),
            };
            reader.diagnostics.error(
                first.place,
                format!("the state `{}` is unreachable{others}", first.text),
                format!(
                    "add an arm that leads to it, or remove it; to keep it, {}",
                    subject.how_to_set("allow(unreachable_state)")
                ),
            );
        }
    }

    /// Says whether there is a start state.
    fn require_start_and_accept(
        &self,
        declaration: &Struct,
        subject: &Subject,
        names: &[&Name],
        diagnostics: &mut Diagnostics,
    ) -> bool {
        let states: &[State] = &self.machine.states;
        // `start { ... }` declares a state that is called `start`.
        let mistaken = |mark: &str| -> Option<String> {
            names.iter().any(|name| name.text == mark).then(|| {
                format!(
                    "the last word before a brace is a name, so write `{mark} {mark} {{ ... }}`"
                )
            })
        };
        let has_start = states.iter().any(|state| state.is_start);
        if !has_start {
            let first = names.first().map_or("q0", |name| &name.text);
            let help = mistaken("start").unwrap_or_else(|| {
                format!("put `start` before a state's name: `start {first} {{ ... }}`")
            });
            diagnostics.error(
                declaration.name.place,
                format!("{subject} has no start state"),
                help,
            );
        }
        if let Some(last) = names.last()
            && states.iter().all(|state| state.ending.is_none())
            && !declaration.attributes.options.allow_empty_language
        {
            let help = mistaken("accept").unwrap_or_else(|| {
                format!("put `accept` before a state's name: `accept {} {{ ... }}`", last.text)
            });
            diagnostics.error(
                declaration.name.place,
                format!("{subject} has no accepting state, so its language is empty"),
                format!(
                    "{help}; if that is meant, {}",
                    subject.how_to_set("allow(empty_language)")
                ),
            );
        }
        has_start
    }
}

fn require_tag(declaration: &Struct, row: &Row, accept: Place, diagnostics: &mut Diagnostics) {
    if row.tag.is_none() && matches!(declaration.tag_type, TagType::Given(_)) {
        diagnostics.error(
            accept,
            "in a tagged automaton every `accept` needs a tag",
            format!("write `accept(tag) {}`, or `accept(skip)`", row.name.text),
        );
    }
}

/// Reports each unknown target, and gives the state that each probably meant.
fn report_unknown<'n>(
    unknown: &[&Name],
    suspects: &[&'n Name],
    names: &[&'n Name],
    diagnostics: &mut Diagnostics,
) -> Vec<Option<&'n str>> {
    let report = |(index, target): (usize, &&Name)| -> Option<&'n str> {
        // Of equally near names, one that nothing leads to is the likeliest.
        let candidates = suspects.iter().chain(names).map(|name| &*name.text);
        let meant =
            if index < MOST_SUGGESTIONS { near_miss(&target.text, candidates) } else { None };
        let declare = format!("declare it with a row of its own, `{} {{}}`", target.text);
        let is_dead_end = DEAD_ENDS.contains(&&*target.text.to_lowercase());
        let help = match meant {
            Some(meant) => format!("did you mean `{meant}`? If not, {declare}"),
            None if is_dead_end => format!(
                "a state dies on a symbol that it has no arm for, so leave the arm out; or \
                 {declare}"
            ),
            None => declare,
        };
        diagnostics.error(target.place, format!("no state is named `{}`", target.text), help);
        meant
    };
    unknown.iter().enumerate().map(report).collect()
}

/// The states that no start leads to, in groups that each hang from their first state.
fn unreachable_groups(machine: &Machine<'_>) -> Vec<Vec<u32>> {
    let edges: Vec<Edge> = machine
        .arms
        .iter()
        .flat_map(|arm| arm.targets.iter().map(|&to| Edge { from: arm.from, label: 0, to }))
        .collect();
    let graph = Graph::new(machine.states.len(), &edges);
    let mut is_placed = graph
        .reachable_from(&machine.states.iter().map(|state| state.is_start).collect::<Vec<_>>());
    let mut orphans: Vec<u32> =
        (0..graph.len() as u32).filter(|&state| !is_placed[state as usize]).collect();
    if !orphans.is_empty() {
        let components = graph.components();
        orphans.sort_by_key(|&state| u32::MAX - components[state as usize]);
    }

    let mut groups = Vec::new();
    for root in orphans {
        let mut group = Vec::new();
        let mut pending = vec![root];
        while let Some(state) = pending.pop() {
            if !std::mem::replace(&mut is_placed[state as usize], true) {
                group.push(state);
                pending.extend(graph.row(state).iter().map(|edge| edge.to));
            }
        }
        groups.extend((!group.is_empty()).then_some(group));
    }
    groups
}
