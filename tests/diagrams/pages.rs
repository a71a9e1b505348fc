//! The rustdoc pages that the feature `diagrams` makes.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use crate::support::checkout;
use crate::support::scratch::{Scratch, library_as, run};
use crate::{AWKWARD_TEXTS, contents, texts_of};

fn with_diagrams(name: &str) -> Scratch {
    Scratch::new(name)
        .dependencies(&library_as("const-nfa", "features = [\"diagrams\"]"))
        // The outer build has no use for the layout library, so it may not have fetched it.
        .fetching()
}

/// The directory of the pages of `documented.rs`, which denies every warning.
static PAGES: LazyLock<PathBuf> = LazyLock::new(|| {
    let mut doc = with_diagrams("documented")
        .file("src/lib.rs", include_str!("documented.rs"))
        .file("src/awkward.rs", include_str!("awkward.rs"))
        .cargo("doc");
    run(doc.arg("--no-deps"), b"").success();
    let (_, target) = doc.get_envs().find(|(name, _)| *name == "CARGO_TARGET_DIR").unwrap();
    Path::new(target.unwrap()).join("doc/documented")
});

/// The description at the top of a struct's page.
fn description(name: &str) -> String {
    let page = fs::read_to_string(PAGES.join(format!("struct.{name}.html"))).unwrap();
    let (_, rest) = page.split_once("class=\"docblock\">").unwrap();
    rest.split_once("</details>").unwrap().0.to_owned()
}

#[test]
fn a_small_automaton_shows_its_summary_and_both_pictures() {
    let page = description("EndsIn01");
    assert!(page.starts_with("<p>Binary strings that end in <code>01</code>.</p>"), "{page}");
    assert!(page.contains("with 3 states in its NFA and 3 in its minimal DFA"), "{page}");
    assert!(page.contains("A shortest accepted string is <code>\"01\"</code>."), "{page}");
    let [nfa, dfa] = contents(&page, "svg")[..] else { panic!("{page}") };
    assert_eq!(texts_of(nfa), ["0", "0, 1", "1", "q0", "q1", "q2"]);
    // Three states with a second ring on one; six moves and the start arrow.
    assert_eq!([dfa.matches("<ellipse").count(), dfa.matches("<polygon").count()], [4, 7]);
    assert!(page.contains("currentColor") && !page.contains("<script"));
}

#[test]
fn a_large_automaton_shows_the_summary_alone() {
    let page = description("Large");
    assert!(page.contains("and 1024 in its minimal DFA"), "{page}");
    assert!(page.contains("<code>\"1000000000\"</code>") && !page.contains("<svg"), "{page}");
}

#[test]
fn a_small_dfa_is_shown_without_its_large_nfa() {
    let page = description("Redundant");
    let [dfa] = contents(&page, "svg")[..] else { panic!("{page}") };
    assert_eq!(texts_of(dfa), ["1", "a"]);
}

#[test]
fn the_empty_language_says_so() {
    assert!(description("Empty").contains("and 0 in its minimal DFA. It accepts nothing."));
}

#[test]
fn names_and_symbols_stay_text() {
    assert_eq!(texts_of(contents(&description("Awkward"), "svg")[0]), AWKWARD_TEXTS);
    let page = description("Commented");
    assert!(page.contains(r#"<code>"`[x]&lt;b&gt;\nhttp://example.com"</code>"#), "{page}");
}

#[test]
fn the_users_own_docs_are_left_as_they_were() {
    let page = description("Commented");
    assert!(page.starts_with("<p>Indented prose.</p>"), "{page}");
    assert!(page.contains("<p>An automaton with"), "{page}");
    assert!(description("Uncommented").starts_with("<p>An automaton with 2 states"));
    assert!(description("Computed").starts_with("<p>Computed prose.</p>"));
    for name in ["EndsInCode", "Conditional", "Computed"] {
        assert_eq!(contents(&description(name), "svg").len(), 2, "{name}");
    }
}

#[test]
fn the_plumbing_is_not_on_the_page() {
    let page = fs::read_to_string(PAGES.join("struct.EndsIn01.html")).unwrap();
    let anchors = page.split("id=\"associatedconstant.").skip(1);
    let names: BTreeSet<_> = anchors.map(|rest| rest.split(['"', '-']).next().unwrap()).collect();
    assert_eq!(names, BTreeSet::from(["START", "STATE_COUNT"]));
}

#[test]
fn rustdoc_still_lints_the_users_own_docs() {
    let source = "const_nfa::nfa! {\n/// See [`Nowhere`].\npub struct X: char = 'a';\n}";
    let scratch = with_diagrams("linted").file("src/lib.rs", source);
    let warnings = run(scratch.cargo("doc").arg("--no-deps"), b"").stderr;
    assert!(
        warnings.contains("unresolved link") && warnings.contains("src/lib.rs:2"),
        "{warnings}"
    );
}

/// The two pictures side by side, on a card of their own so that any page can show them.
fn side_by_side(page: &str) -> String {
    let (mut left, mut height, mut body) = (20, 0, String::new());
    for (title, rest) in ["NFA", "Minimal DFA"].into_iter().zip(page.split("<svg ").skip(1)) {
        let view = rest.split_once("viewBox=\"").unwrap().1.split_once('"').unwrap().0;
        let [x, y, wide, high] =
            view.split(' ').map(|n| n.parse().unwrap()).collect::<Vec<i32>>()[..]
        else {
            panic!("{view}")
        };
        let drawing = rest.split_once('>').unwrap().1.split_once("</svg>").unwrap().0;
        body += &format!(
            "<text x=\"{}\" y=\"28\" font-family=\"sans-serif\" \
             font-weight=\"bold\">{title}</text>\n\
             <g transform=\"translate({} {})\">{drawing}</g>\n",
            left + 6,
            left - x,
            38 - y,
        );
        left += wide + 30;
        height = height.max(high + 50);
    }
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{left}\" height=\"{height}\" \
         viewBox=\"0 0 {left} {height}\" color=\"#1f2328\" fill=\"currentColor\" \
         font-size=\"15\">\n\
         <title>The NFA and the minimal DFA of the binary strings that end in 01</title>\n\
         <rect width=\"100%\" height=\"100%\" rx=\"8\" fill=\"#f6f8fa\"/>\n{body}</svg>\n"
    )
}

#[test]
fn the_picture_in_the_manual_is_what_the_macro_draws() {
    let drawn = side_by_side(&description("EndsIn01"));
    let (fresh, kept) = (PAGES.join("ends-in-01.svg"), checkout().join("docs/ends-in-01.svg"));
    fs::write(&fresh, &drawn).unwrap();
    let is_current = fs::read_to_string(&kept).is_ok_and(|kept| kept.lines().eq(drawn.lines()));
    assert!(is_current, "if the change is meant, copy {fresh:?} to {kept:?}");
}
