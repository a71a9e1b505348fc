//! Batches read their flags with the target's own instructions, so they are tested on each target.

use const_nfa::__private::Lexer;

use crate::inputs::Random;

macro_rules! lexer {
    ($(#[$option:meta])* $name:ident) => {
        const_nfa::nfa! {
            $(#[$option])*
            struct $name: char -> u8 = match {
                ('a'..='z')+ => 1,
                ('0'..='9')+ ('.' ('0'..='9')+)? => 2,
                '"' (!'"')* '"' => 3,
                '.' => 4,
                ' '+ | '#' (!'\n')* '\n' => skip,
            };
        }
    };
}
lexer!(InBatches);
lexer!(
    #[nfa(optimize = "size")]
    OneByOne
);

#[test]
fn batches_agree_with_lexing_one_token_at_a_time() {
    assert!(InBatches::__RESTARTING.is_some() && OneByOne::__RESTARTING.is_none());
    let common = ["word", "x", " ", "   ", "12", "3.5", "7.", "\"é x\"", "# a \"note\n"];
    let rare = ["\"", "#", "é", "??", "\n"];
    let random = &mut Random(5);
    for round in 0..300 {
        let calm = [3, 40, 2000][round % 3];
        let piece = |_| match random.below(calm) {
            0 => rare[random.below(rare.len())],
            _ => common[random.below(common.len())],
        };
        let text: String = (0..4 * round).map(piece).collect();
        assert!(InBatches.tokens(&text).eq(OneByOne.tokens(&text)), "{text:?}");
    }
}
