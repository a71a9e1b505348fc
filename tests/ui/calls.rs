//! Mistakes in declaring and calling fragments with parameters.

#[macro_use]
mod support;

use const_nfa::nfa;

nfa! {
    let digit = '0'..='9';
    let list(item, comma) = item (comma item)*;
    let between(least, most) = digit{least, most};
    let number(low, high) = decimal(low..=high);
    let first(a, b) = a;

    struct TooFew: char = list(digit);
    struct TooMany: char = list(digit, ',', ';');
    struct NotCalled: char = list;
    struct NoParameters: char = digit('a', 'b');
    struct Unknown: char = lisst(digit, ',');
    struct Missing: char = list(, ',');

    struct NoCount: char = between(digit, 3);
    struct NoBound: char = number(0, "9");
    struct NoExpression: char = list(1, ',');
    struct Counts: char = between(5, 2);
    struct Bounds: char = number(12, 1);
    struct Ignored: char = first('a', 'z'..='a');

    let nested(x) = '(' nested(x)? ')';
    let twice(x, x) = x;
    let reserved(any) = any;
    let misspelt(item) = iten;
    let pattern(text) = re(text);
    let never_called(x) = x '9'..='0';
    struct Recursive: char = nested('a') twice('a', 'b');
}

nfa! {
    let x4(x) = x x x x;
    let x256(x) = x4(x4(x4(x4(x))));
    struct Runaway: char = x256(x256(x256('a')));
}

fn main() {
    use_all!(TooFew, TooMany, NotCalled, NoParameters, Unknown, Missing);
    use_all!(NoCount, NoBound, NoExpression, Counts, Bounds, Ignored, Recursive, Runaway);
}
