//! `step` is a `match` for a small automaton, and is never a long one.
//!
//! rust-analyzer's time on a function is quadratic in the patterns that it tests.

use syn::{Expr, ImplItem, Item, Pat, Stmt};

use super::{errors, expansion, tokens};

/// rust-analyzer checks this many, those for the states included, in well under a tenth of a second.
const MOST_PATTERNS: usize = 320;

/// The body of `step`, if `item` holds it.
fn step_in(item: &Item) -> Option<&Expr> {
    match item {
        Item::Const(constant) => {
            let Expr::Block(scope) = &*constant.expr else { return None };
            scope.block.stmts.iter().find_map(|statement| match statement {
                Stmt::Item(inner) => step_in(inner),
                _ => None,
            })
        }
        Item::Impl(methods) => methods.items.iter().find_map(|method| match method {
            ImplItem::Fn(method) if method.sig.ident == "step" => match &method.block.stmts[..] {
                [Stmt::Expr(body, None)] => Some(body),
                _ => panic!("`step` is not one expression"),
            },
            _ => None,
        }),
        _ => None,
    }
}

fn alternatives(pattern: &Pat) -> usize {
    match pattern {
        Pat::Or(or) => or.cases.iter().map(alternatives).sum(),
        Pat::Wild(_) => 0,
        _ => 1,
    }
}

fn patterns_in(expression: &Expr) -> usize {
    match expression {
        // A read of the table takes the state as its first argument, and has no `match` on it.
        Expr::Call(call) => patterns_in(&call.args[0]),
        Expr::Match(cases) => {
            cases.arms.iter().map(|arm| alternatives(&arm.pat) + patterns_in(&arm.body)).sum()
        }
        _ => 0,
    }
}

/// The patterns of the `match` on the state in `struct A: {definition};`, or 0 if it has none.
fn patterns_of_step(definition: &str) -> usize {
    let literal = format!("struct A: {definition};");
    assert_eq!(errors(&literal), [""; 0]);
    let file: syn::File = syn::parse2(expansion(tokens(&literal))).unwrap();
    patterns_in(file.items.iter().find_map(step_in).unwrap())
}

fn joined(count: u32, between: &str, piece: impl Fn(u32) -> String) -> String {
    (0..count).map(piece).collect::<Vec<_>>().join(between)
}

/// No two of these are neighbours, so that each is a range of its own.
fn letter(number: u32) -> String {
    format!("'\\u{{{:X}}}'", 0x100 + 2 * number)
}

fn keyword_lexer(count: u32) -> String {
    let word = |number: u32| format!("\"k{:x}\" => 1,", (number + 1).wrapping_mul(0x9E37_79B9));
    let name = "('a'..='z' | 'A'..='Z' | '0'..='9' | '_')+";
    format!("char -> u8 = match {{ {} {name} => 2 }}", joined(count, " ", word))
}

#[test]
fn automata_of_textbook_size_are_a_match() {
    // Two states, with two patterns in the first and one in the second.
    assert_eq!(patterns_of_step("char = ('a'..='z' | '_') ('0'..='9')*"), 5);
    let hex = "('0'..='9' | 'a'..='f' | 'A'..='F')";
    for definition in [
        "char in '0' | '1' = any* '1' any{4}",
        "u8 = any* \"abracadabra\" any*",
        "Event = Event::Open (!Event::Close)* Event::Close",
        &format!("char = {hex}{{8}} ('-' {hex}{{4}}){{3}} '-' {hex}{{12}}"),
        &keyword_lexer(2),
    ] {
        assert_ne!(patterns_of_step(definition), 0, "{definition}");
    }
}

#[test]
fn no_shape_of_automaton_makes_a_long_match() {
    let variant = |number| format!("E::V{number}");
    let shapes: [&dyn Fn(u32) -> String; 7] = [
        &keyword_lexer,
        &|size| format!("u8 = b'a'{{{size}}}"),
        &|size| format!("char = {}", joined(size, " | ", letter)),
        &|size| format!("char = ({}){{{size}}}", joined(20, " | ", letter)),
        &|size| format!("char = any* {}", joined(size.min(60), " ", letter)),
        &|size| format!("E = ({}){{4}}", joined(size, " | ", variant)),
        &|size| format!("E = (!({})){{4}}", joined(size, " | ", variant)),
    ];
    for shape in shapes {
        for size in [1, 2, 4, 8, 12, 16, 30, 60, 120, 400] {
            let definition = shape(size);
            let patterns = patterns_of_step(&definition);
            assert!(patterns <= MOST_PATTERNS, "{patterns} patterns for {definition}");
            assert!(patterns > 0 || size > 1, "no `match` for {definition}");
        }
    }
}

#[cfg(feature = "regex")]
#[test]
fn a_large_unicode_class_is_not_spelt_out() {
    for class in [r"\w", r"\d", r"\pL", r"[^\w]"] {
        assert_eq!(patterns_of_step(&format!("char = re({class:?})+")), 0, "{class}");
    }
    assert_ne!(patterns_of_step(r#"char = re(r"\s+")"#), 0);
}
