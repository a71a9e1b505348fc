//! Automata written by others, with their recorded sizes and verdicts.

use std::collections::BTreeMap;

use serde_json::Value;

use crate::batch::{Batch, Case};
use crate::support::subject::fact;
use crate::support::{corpus, corpus_input};

fn spell_states(file: &Value) -> String {
    let edges: Vec<(usize, Option<u8>, usize)> =
        serde_json::from_value(file["edges"].clone()).unwrap();
    let mut rows = vec![BTreeMap::<_, Vec<_>>::new(); file["states"].as_u64().unwrap() as usize];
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

fn is_blow_up(file: &Value) -> bool {
    file["name"].as_str().unwrap().starts_with("blowup-")
}

fn case(file: &Value) -> Case {
    let size = file["minimal_states"].as_u64();
    assert!(size.is_some() || is_blow_up(file), "{} records no size", file["name"]);
    let mut queries = Vec::new();
    for (list, verdict) in [("accepted", true), ("rejected", false)] {
        for word in file[list].as_array().unwrap() {
            let mut facts = vec![fact("accepts", verdict)];
            facts.extend(size.map(|size| fact("state_count", size)));
            queries.push((corpus_input(word), facts));
        }
    }
    Case { alphabet: "u8", tagged: false, definition: spell_states(file), queries }
}

fn cases(blow_up: bool) -> Vec<Case> {
    let files = corpus("nfa");
    files
        .iter()
        .filter(|(_, file)| is_blow_up(file) == blow_up)
        .map(|(_, file)| case(file))
        .collect()
}

#[test]
#[ignore = "reads the corpus"]
fn corpus_automata_have_their_recorded_sizes_and_verdicts() {
    Batch::new("corpus_nfas", cases(false)).verify();
}

/// This automaton has too many subsets even when they are pruned.
#[test]
#[ignore = "reads the corpus"]
fn the_corpus_blow_up_is_refused_by_max_states() {
    let messages = Batch::new("corpus_blow_up", cases(true)).try_build().unwrap_err();
    let errors: Vec<_> = messages.lines().filter(|line| line.starts_with("error")).collect();
    let [refusal, summary] = errors[..] else { panic!("{messages}") };
    assert!(refusal.contains("the `max_states` limit of 100,000 subsets"), "{messages}");
    assert!(summary.starts_with("error: could not compile"), "{messages}");
}
