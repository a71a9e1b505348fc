//! Users' symbols and names stay text in the constants that `explain` adds.

use crate::{AWKWARD_TEXTS, Awkward};

#[test]
fn the_subset_table_escapes_what_markdown_would_act_on() {
    let lines: Vec<&str> = Awkward::SUBSET_TABLE.lines().collect();
    assert!(
        lines[0].ends_with(r#"| \n | " | & | < | > | \ | ] | \` | \| | \u{202e} |"#),
        "{}",
        lines[0]
    );
    assert!(lines.iter().any(|line| line.starts_with(r"| {\_x\_} |")));
    assert_eq!(lines.len(), 2 + 6);
    for line in lines {
        assert_eq!(line.replace(r"\|", "").matches('|').count(), 13, "{line}");
    }
}

#[test]
fn dot_labels_stay_inside_their_quotes() {
    for label in [r#"\""#, r"\\", r"\\n", "&amp;", r#"状態\n\"</svg>\\n\""#] {
        let attribute = format!("[label=\"{label}\"");
        assert!(Awkward::NFA_DOT.contains(&attribute), "{attribute} in {}", Awkward::NFA_DOT);
    }
}

#[test]
fn mermaid_labels_are_plain_words_and_character_codes() {
    let decode = |line: &str| {
        let is_plain = |text: &str| text.chars().all(char::is_alphanumeric);
        let mut parts = line.split('#');
        let mut decoded = parts.next().unwrap().to_owned();
        assert!(is_plain(&decoded), "{line}");
        for (code, rest) in parts.map(|part| part.split_once(';').unwrap()) {
            assert!(is_plain(rest), "{line}");
            decoded.extend(char::from_u32(code.parse().unwrap()));
            decoded += rest;
        }
        // The one unseen character that may be added keeps `\n` from breaking the line.
        decoded.replace("\\\u{2060}n", "\\n")
    };
    let quoted = Awkward::NFA_MERMAID.split('"').skip(1).step_by(2);
    let labels = quoted.filter(|label| *label != " ");
    let mut texts: Vec<String> = labels.flat_map(|label| label.split("<br>")).map(decode).collect();
    texts.sort();
    assert_eq!(texts, AWKWARD_TEXTS);
}

#[test]
fn a_trace_has_the_names_unescaped() {
    let trace: Vec<&[&str]> = Awkward.trace("<]>").collect();
    assert_eq!(trace, [&["end"][..], &["_x_"], &[], &["状態"]]);
}

#[test]
fn a_written_epsilon_loop_is_drawn() {
    const_nfa::nfa! { #[nfa(explain)] struct X: char { start accept q { eps => q } } }
    assert!(X::NFA_DOT.contains("s0 -> s0 [label=\"ε\"]"), "{}", X::NFA_DOT);
}

#[test]
fn marks_at_the_ends_of_a_range_are_quoted() {
    const_nfa::nfa! { #[nfa(explain)] struct X: char = '/'..='9' | '\''; }
    assert!(X::SUBSET_TABLE.contains(r"| '\\'', '/'-9 |"), "{}", X::SUBSET_TABLE);
}

#[test]
fn an_escaped_newline_in_a_tag_does_not_break_a_mermaid_line() {
    const_nfa::nfa! { #[nfa(explain)] struct X: char -> char = match { 'a' => '\n' }; }
    assert!(X::DFA_MERMAID.contains("#39;#92;#8288;n#39;"), "{}", X::DFA_MERMAID);
}
