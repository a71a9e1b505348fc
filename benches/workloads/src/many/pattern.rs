//! A regex whose groups a record can read.

use std::ops::Range;

use regex_syntax::ast::parse::Parser;
use regex_syntax::ast::{Ast, GroupKind};

#[derive(Clone)]
pub struct Pattern {
    /// As it was written, but that its groups are called `g1`, `g2` and so on.
    pub text: String,
    pub groups: usize,
}

impl Pattern {
    /// `None` if it is in a syntax that `regex` no longer takes.
    pub(super) fn new(written: &str) -> Option<Self> {
        let mut openings = Vec::new();
        push_openings(&Parser::new().parse(written).ok()?, &mut openings);
        let mut text = written.to_owned();
        for (index, opening) in openings.iter().enumerate().rev() {
            text.replace_range(opening.clone(), &format!("(?<g{}>", index + 1));
        }
        Some(Self { text, groups: openings.len() })
    }
}

/// Where the `(` or `(?<name>` of each capture group stands, from left to right.
fn push_openings(ast: &Ast, openings: &mut Vec<Range<usize>>) {
    match ast {
        Ast::Group(group) => {
            let start = group.span.start.offset;
            match &group.kind {
                GroupKind::CaptureIndex(_) => openings.push(start..start + 1),
                GroupKind::CaptureName { name, .. } => {
                    openings.push(start..name.span.end.offset + 1)
                }
                GroupKind::NonCapturing(_) => {}
            }
            push_openings(&group.ast, openings);
        }
        Ast::Repetition(repetition) => push_openings(&repetition.ast, openings),
        Ast::Concat(parts) => parts.asts.iter().for_each(|it| push_openings(it, openings)),
        Ast::Alternation(choices) => choices.asts.iter().for_each(|it| push_openings(it, openings)),
        _ => {}
    }
}
