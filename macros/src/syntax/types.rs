//! The Rust types in a literal: its alphabet and the type of its tags.

use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
use quote::quote;

use super::cursor::{Cursor, Parsed};
use super::token::{Kind, Token, depth_of, place_of, stream_of, text_of};
use super::{Type, expression};
use crate::diagnostic::{Diagnostics, Place};
use crate::limits;
use crate::wording::abridged;

pub fn read_type(
    tokens: &[Token],
    after: &Cursor<'_>,
    wanted: &str,
    help: &str,
    diagnostics: &mut Diagnostics,
) -> Parsed<Type> {
    let Some(place) = place_of(tokens) else {
        return Err(after.expected(wanted, help, diagnostics));
    };
    // syn recurses once for each group and for marks like `<` and `&`.
    if depth_of(tokens) + marks_in(tokens) > limits::NESTING {
        return Err(expression::too_deep(place, diagnostics));
    }
    let is_plain_path: bool = matches!(tokens, [only] if is_name(only));
    if !is_plain_path && syn::parse2::<syn::Type>(stream_of(tokens)).is_err() {
        return Err(diagnostics.error(
            place,
            format!("expected {wanted}, found `{}`", abridged(&text_of(tokens))),
            help,
        ));
    }
    Ok(type_of(tokens, place))
}

fn marks_in(tokens: &[Token]) -> usize {
    let marks = |token: &Token| -> usize {
        match &token.kind {
            Kind::Punct(mark, _) => usize::from(!matches!(mark, ',' | ':' | '>')),
            Kind::Group(_, inner) => marks_in(inner),
            _ => 0,
        }
    };
    tokens.iter().map(marks).sum()
}

/// Whether `token` is an identifier, and no keyword.
pub fn is_name(token: &Token) -> bool {
    // The test spares syn the many names that cannot be keywords.
    token.word().is_some_and(|word| {
        (word.starts_with(char::is_uppercase) && word != "Self")
            || syn::parse2::<Ident>(token.tree.clone().into()).is_ok()
    })
}

fn type_of(tokens: &[Token], place: Place) -> Type {
    let path = tokens.iter().take_while(|token| !token.is_punct('<'));
    let name: String = match tokens.first().map(|token| &token.kind) {
        Some(Kind::Word(_) | Kind::Punct(':', _)) => {
            path.filter_map(Token::word).last().unwrap_or_default().to_owned()
        }
        _ => text_of(tokens),
    };
    Type { tokens: stream_of(tokens), name, place }
}

/// Gives each `&` the lifetime that it would have in a `const`: an associated type elides none.
pub fn with_static_references(tokens: TokenStream) -> TokenStream {
    let mut trees = tokens.into_iter().peekable();
    let mut output: TokenStream = TokenStream::new();
    let mut in_function_type: bool = false;
    while let Some(tree) = trees.next() {
        in_function_type |=
            matches!(&tree, TokenTree::Ident(word) if word == "fn" || word == "dyn");
        let has_lifetime: bool =
            matches!(trees.peek(), Some(TokenTree::Punct(mark)) if mark.as_char() == '\'');
        output.extend(match tree {
            _ if in_function_type => tree.into(),
            TokenTree::Punct(mark) if mark.as_char() == '&' && !has_lifetime => quote!(&'static),
            TokenTree::Group(group) => {
                let span: Span = group.span();
                let mut patched: Group =
                    Group::new(group.delimiter(), with_static_references(group.stream()));
                patched.set_span(span);
                TokenTree::from(patched).into()
            }
            _ => tree.into(),
        });
    }
    output
}
