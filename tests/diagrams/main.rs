//! What a user sees of an automaton: tables, diagram sources and rustdoc pages.

mod graphviz;
mod labels;
mod pages;
mod sources;
#[path = "../support/mod.rs"]
mod support;

include!("awkward.rs");

/// Every line of text in a picture of the NFA of `Awkward`, in ascending order.
const AWKWARD_TEXTS: [&str; 16] = [
    "\"",
    r#""</svg>\n""#,
    "#1",
    "&",
    "<",
    ">",
    r"\",
    r"\n",
    r"\u{202e}",
    "]",
    "_x_",
    "`",
    "end",
    "graph",
    "|",
    "状態",
];

/// The contents of each `<tag>` element of `markup`. Such elements must not nest.
fn contents<'a>(markup: &'a str, tag: &str) -> Vec<&'a str> {
    let close = format!("</{tag}>");
    let elements = markup.split(&format!("<{tag} ")).skip(1).collect::<Vec<_>>();
    let inside = |rest: &'a str| rest.split_once('>').unwrap().1.split_once(&close).unwrap().0;
    elements.into_iter().map(inside).collect()
}

/// The lines of text that an SVG shows, in ascending order.
fn texts_of(svg: &str) -> Vec<String> {
    let decode = |text: &str| {
        assert!(!text.contains('<'), "markup in {text}");
        let mut parts = text.split('&');
        let start = parts.next().unwrap().to_owned();
        parts.fold(start, |decoded, part| {
            let (entity, rest) = part.split_once(';').expect("a bare ampersand");
            let known = [("lt", '<'), ("gt", '>'), ("amp", '&'), ("quot", '"')];
            let (_, character) = known.iter().find(|(name, _)| *name == entity).unwrap();
            format!("{decoded}{character}{rest}")
        })
    };
    let mut texts: Vec<String> = contents(svg, "text").into_iter().map(decode).collect();
    texts.sort();
    texts
}
