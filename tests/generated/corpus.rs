//! Automata written by others, with their recorded sizes and verdicts.

use std::collections::BTreeMap;

use serde_json::Value;

use crate::batch::{Batch, Case};
use crate::support::subject::fact;
use crate::support::{corpus, corpus_input};

fn spell_states(file: &Value) -> String {
    let edges: Vec<(usize, Option<u8>, usize)> =
        serde_json::from_value(file["edges"].clone()).unwrap();
    let mut rows =
        vec![BTreeMap::<usize, Vec<String>>::new(); file["states"].as_u64().unwrap() as usize];
    for (from, symbol, to) in edges {
        let label = symbol.map_or("eps".into(), |symbol| symbol.to_string());
        rows[from].entry(to).or_default().push(label);
    }

    let mut text = String::new();
    for (state, arms) in rows.iter().enumerate() {
        for mark in ["start", "accept"] {
            if file[mark].as_array().unwrap().contains(&state.into()) {
                text += &format!("{mark} ");
            }
        }
        let spell = |(target, labels): (&usize, &Vec<String>)| {
            format!("{} => {target}", labels.join(" | "))
        };
        let arms: Vec<String> = arms.iter().map(spell).collect();
        text += &format!("{state} {{ {} }}\n", arms.join(", "));
    }
    format!(" {{\n{text}}}")
}

fn case(file: &Value) -> Case {
    let mut queries = Vec::new();
    for (list, verdict) in [("accepted", true), ("rejected", false)] {
        for word in file[list].as_array().unwrap() {
            let mut facts = vec![fact("accepts", verdict)];
            facts.extend(file["minimal_states"].as_u64().map(|size| fact("state_count", size)));
            queries.push((corpus_input(word), facts));
        }
    }
    assert!(!queries.is_empty(), "{} records no word", file["name"]);
    Case { alphabet: "u8", tagged: false, definition: spell_states(file), queries }
}

fn cases(blow_up: bool) -> Vec<Case> {
    let files = corpus("nfa");
    let wanted = files.iter().filter(|(name, _)| name.starts_with("blowup-") == blow_up);
    let cases: Vec<Case> = wanted.map(|(_, file)| case(file)).collect();
    assert!(!cases.is_empty());
    cases
}

#[test]
#[ignore = "reads the corpus"]
fn corpus_automata_have_their_recorded_sizes_and_verdicts() {
    Batch::new("corpus_nfas", cases(false)).verify();
}

#[test]
#[ignore = "reads the corpus"]
fn the_corpus_blow_up_is_compiled_or_refused_by_a_limit() {
    let batch = Batch::new("corpus_blow_up", cases(true));
    match batch.try_build() {
        Ok(()) => batch.verify(),
        Err(messages) => {
            let first = messages.lines().find(|line| line.starts_with("error"));
            assert!(first.is_some_and(|line| line.contains("limit")), "{messages}");
        }
    }
}
