//! Feeds tokens to winnow, which reads them from a slice.
//!
//! ```text
//! cargo run --manifest-path examples/parsers/Cargo.toml --bin winnow -- '2 * (3 + 4)'
//! ```

use std::process::ExitCode;

use parsers::{Token, lex};
use winnow::combinator::{alt, cut_err, delimited, preceded, separated_foldl1};
use winnow::error::{ContextError, ErrMode};
use winnow::prelude::*;
use winnow::stream::TokenSlice;
use winnow::token::any;

#[derive(Clone, Debug)]
struct Located<'a> {
    token: Token,
    text: &'a str,
    offset: usize,
}

type Input<'a> = TokenSlice<'a, Located<'a>>;

/// Takes one token of this kind.
fn just<'a>(token: Token) -> impl Parser<Input<'a>, &'a Located<'a>, ErrMode<ContextError>> {
    any.verify(move |found: &Located<'_>| found.token == token)
}

fn sum(input: &mut Input<'_>) -> ModalResult<f64> {
    let sign = alt((just(Token::Plus).value(1.0), just(Token::Minus).value(-1.0)));
    separated_foldl1(product, sign, |left, sign, right| left + sign * right).parse_next(input)
}

fn product(input: &mut Input<'_>) -> ModalResult<f64> {
    separated_foldl1(factor, just(Token::Times), |left, _, right| left * right).parse_next(input)
}

fn factor(input: &mut Input<'_>) -> ModalResult<f64> {
    cut_err(alt((
        just(Token::Number).try_map(|number| number.text.parse::<f64>()),
        preceded(just(Token::Minus), factor).map(|value| -value),
        delimited(just(Token::Open), sum, cut_err(just(Token::Close))),
    )))
    .parse_next(input)
}

fn evaluate(source: &str) -> Result<f64, usize> {
    let tokens: Vec<_> = lex(source)
        .map(|(token, span)| Located { token, offset: span.start, text: &source[span] })
        .collect();
    // winnow's offset counts tokens.
    sum.parse(TokenSlice::new(&tokens))
        .map_err(|error| tokens.get(error.offset()).map_or(source.len(), |found| found.offset))
}

fn main() -> ExitCode {
    parsers::run(evaluate)
}
