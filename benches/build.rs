//! Writes an `nfa!` for each everyday format, random pattern, search and record.
//!
//! If `ONLY` is set, a row is built only if its suite, part and name together hold all its words.

use std::{env, io};

use harness::filter::Filter;
use harness::source;
use workloads::accept::everyday::{self, Alphabet, Format};
use workloads::accept::scripts;
use workloads::{fields, search};

/// The name of a row, and the expression that makes our entry for it.
type Arm = (String, String);

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-env-changed=ONLY");
    let filter = Filter::new(env::var("ONLY").unwrap_or_default().split_whitespace());
    let write = |file: &str, parts: &[(&str, Vec<Arm>)]| {
        let mut wanted = Vec::new();
        for (part, arms) in parts {
            let arms = arms.iter().filter(|(name, _)| filter.admits(&format!("{part} {name}")));
            wanted.extend(arms.map(|(name, entry)| (format!("{name:?}"), entry.clone())));
        }
        source::write(file, &source::lookup("name", wanted))
    };
    write(
        "formats.rs",
        &[
            ("accept held-back", arms(everyday::HELD_BACK, format)),
            ("accept tuning", arms(everyday::TUNING, format)),
            ("accept scripts", arms(scripts::cases(), script)),
        ],
    )?;
    write("random.rs", &[("accept random", arms(everyday::random_patterns(), both_ways))])?;
    write(
        "search.rs",
        &[
            ("search held-back", arms(search::held_back(), searcher)),
            ("search tuning", arms(search::tuning(), searcher)),
            ("search scripts", arms(search::scripts(), searcher)),
        ],
    )?;
    write(
        "fields.rs",
        &[
            ("fields held-back", arms(fields::HELD_BACK, record)),
            ("fields tuning", arms(fields::TUNING, record)),
            ("fields large", arms(fields::LARGE, record)),
            ("fields scripts", arms(fields::SCRIPTS, record)),
        ],
    )
}

fn arms<T>(rows: impl IntoIterator<Item = T>, arm: fn(T) -> Arm) -> Vec<Arm> {
    rows.into_iter().map(arm).collect()
}

fn format(format: &Format) -> Arm {
    let alphabet = if format.alphabet == Alphabet::Char { "char" } else { "u8" };
    let body = format.expression.map_or_else(|| format!("re({:?})", format.pattern), String::from);
    (format.name.to_owned(), acceptor("OURS", &format!("struct X: {alphabet} = {body};")))
}

fn script(scripts::Case { name, pattern, .. }: scripts::Case) -> Arm {
    (name, acceptor("OURS", &format!("struct X: char = re({pattern:?});")))
}

/// With the planner's kernel, and with the plain table.
fn both_ways(pattern: String) -> Arm {
    let item = format!("struct X: char = re({pattern:?});");
    let plain = format!("#[nfa(optimize = \"size\")] {item}");
    (pattern, format!("[{}, {}]", acceptor("OURS", &item), acceptor("TABLE", &plain)))
}

fn acceptor(name: &str, item: &str) -> String {
    beside(item, &format!("Contender::new({name}, |input| X.accepts(input))"))
}

fn searcher(search::Case { name, call, pattern, .. }: search::Case) -> Arm {
    let found = match call {
        search::Call::FindIter => "Found::spans(X.find_iter(texts[0]).map(|it| it.span()))",
        search::Call::IsMatch => "Found::lines(texts, |line| X.is_match(line))",
    };
    let item = format!("#[nfa(search)] struct X: char = re({pattern:?});");
    (name, beside(&item, &format!("Box::new(|texts| {found})")))
}

fn record(case: &fields::Case) -> Arm {
    let fields: String = case.fields().map(|it| format!("{it}: Option<&'t str>,")).collect();
    let sum: String = case
        .fields()
        .map(|it| format!(" + workloads::fields::digest_of(line.text(), it.{it})"))
        .collect();
    let items = format!(
        "struct X: char = re({:?}); #[nfa(from = X)] struct Record<'t> {{ {fields} }}",
        case.pattern,
    );
    let entry = format!(
        "peers::fields::each_line(|line| Record::parse(line.text()).map_or(0, |it| 1{sum}))"
    );
    (case.name.to_owned(), beside(&items, &entry))
}

/// A block in which `expression` can name the automata of `items`.
fn beside(items: &str, expression: &str) -> String {
    format!("{{ const_nfa::nfa! {{ {items} }} {expression} }}")
}
