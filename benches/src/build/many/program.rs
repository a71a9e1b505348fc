//! A program of many patterns, as a user of each library would write it.

use workloads::many::Pattern;

const DRIVER: &str = include_str!("driver.rs");

/// A struct with `search` for each pattern, and a record if it has groups.
pub fn ours(patterns: &[Pattern]) -> String {
    program(patterns, |index, Pattern { text, groups }| {
        let automaton = format!("#[nfa(search)] struct P{index}: char = re({text:?});");
        let find = format!("P{index}.find(line).map_or(0, |it| digest(line, [Some(it.text())]))");
        if *groups == 0 {
            return [format!("const_nfa::nfa! {{ {automaton} }}"), find.clone(), find];
        }
        let fields = list(*groups, |group| format!("g{group}: Option<&'t str>"));
        let record = format!("#[nfa(from = P{index})] struct R{index}<'t> {{ {fields} }}");
        let parts = list(*groups, |group| format!("it.g{group}"));
        let read = format!(
            "P{index}.find(line).and_then(|it| R{index}::try_from(it).ok())\
             .map_or(0, |it| digest(line, [{parts}]))"
        );
        [format!("const_nfa::nfa! {{ {automaton} {record} }}"), find, read]
    })
}

/// A static for each pattern, which is compiled at its first use.
pub fn with_regex(patterns: &[Pattern]) -> String {
    program(patterns, |index, Pattern { text, groups }| {
        let item = format!(
            "static P{index}: std::sync::LazyLock<regex::Regex> = \
             std::sync::LazyLock::new(|| regex::Regex::new({text:?}).unwrap());"
        );
        let find = format!("P{index}.find(line).map_or(0, |it| digest(line, [Some(it.as_str())]))");
        if *groups == 0 {
            return [item, find.clone(), find];
        }
        let parts = list(*groups, |group| format!("it.get({group}).map(|it| it.as_str())"));
        [item, find, format!("P{index}.captures(line).map_or(0, |it| digest(line, [{parts}]))")]
    })
}

/// `write` gives a pattern's items and its expression for each mode. The items of the first pattern
/// are the first line, and so on, so that an error tells which pattern it is about.
fn program(patterns: &[Pattern], write: impl Fn(usize, &Pattern) -> [String; 3]) -> String {
    let (mut items, mut rules) = (String::new(), String::new());
    for (index, pattern) in patterns.iter().enumerate() {
        let [item, find, read] = write(index, pattern);
        items += &format!("{item}\n");
        rules += &format!("    [|line| {find}, |line| {read}],\n");
    }
    format!("{items}\nstatic RULES: &[Rule] = &[\n{rules}];\n\n{DRIVER}")
}

fn list(groups: usize, write: impl Fn(usize) -> String) -> String {
    Vec::from_iter((1..=groups).map(write)).join(", ")
}
