//! Feeds tokens to chumsky as it asks for them.
//!
//! ```text
//! cargo run --manifest-path examples/parsers/Cargo.toml --bin chumsky -- '2 * (3 + 4)'
//! ```

use std::process::ExitCode;

use chumsky::input::{Stream, ValueInput};
use chumsky::prelude::*;
use parsers::{Token, lex};

fn sum<'a, I>(source: &'a str) -> impl Parser<'a, I, f64, extra::Err<Simple<'a, Token>>>
where
    I: ValueInput<'a, Token = Token, Span = SimpleSpan>,
{
    recursive(|sum| {
        let number = just(Token::Number).to_span().map(move |span: SimpleSpan| {
            source[span.into_range()].parse::<f64>().expect("the lexer matched a number")
        });
        let operand = number.or(sum.delimited_by(just(Token::Open), just(Token::Close)));
        let factor = just(Token::Minus).repeated().foldr(operand, |_, value| -value);
        let factors = just(Token::Times).ignore_then(factor.clone()).repeated();
        let product = factor.foldl(factors, |left, right| left * right);
        let sign = just(Token::Plus).to(1.0).or(just(Token::Minus).to(-1.0));
        let terms = sign.then(product.clone()).repeated();
        product.foldl(terms, |left, (sign, right)| left + sign * right)
    })
}

fn evaluate(source: &str) -> Result<f64, usize> {
    let tokens = lex(source).map(|(token, span)| (token, SimpleSpan::from(span)));
    let end = SimpleSpan::from(source.len()..source.len());
    let input = Stream::from_iter(tokens).map(end, |pair: (Token, SimpleSpan)| pair);
    sum(source).parse(input).into_result().map_err(|errors| errors[0].span().start)
}

fn main() -> ExitCode {
    parsers::run(evaluate)
}
