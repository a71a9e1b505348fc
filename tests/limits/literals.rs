//! Literals that are too large to write out.

use std::ops::Range;

/// `text` for each of `numbers`, with `$` for the number, `$+` for the next, and `$c` for a
/// character of its own.
fn each(numbers: Range<usize>, text: &str) -> String {
    let line = |number: usize| {
        let letter = format!("\\u{{{:X}}}", 0x1_0000 + 2 * number);
        let next = (number + 1).to_string();
        text.replace("$c", &letter).replace("$+", &next).replace('$', &number.to_string()) + "\n"
    };
    numbers.map(line).collect()
}

/// Distinct words of six to nine letters that look random, joined by `between`.
fn words(count: u64, between: &str) -> String {
    let word = |number: u64| {
        let bits = (number + 1).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 8;
        let letter = |place| char::from(b'a' + (bits / 26_u64.pow(place) % 26) as u8);
        format!("{:?}", (0..6 + number as u32 % 4).map(letter).collect::<String>())
    };
    (0..count).map(word).collect::<Vec<_>>().join(between)
}

/// A rule for each of `count` words, which stands for the `$` of `rule`, as one union.
fn rules(count: u64, rule: &str) -> String {
    let words = words(count, " ").replace('"', "");
    let rules: Vec<_> = words.split(' ').map(|word| rule.replace('$', word)).collect();
    regex(&rules.join("|"), 1)
}

fn one(expression: &str) -> String {
    format!("pub struct A: char = {expression};")
}

fn uncapped(item: &str) -> String {
    format!("#[nfa(max_states = 4_000_000_000)] {item}")
}

fn regex(piece: &str, count: usize) -> String {
    one(&format!("re(r\"{}\")", piece.repeat(count)))
}

/// Patterns that are each within the limit, so that the work is really done.
fn regexes(piece: &str, count: usize) -> String {
    one(&format!("re(r\"{piece}\")\n").repeat(count))
}

fn nested(open: &str, inside: &str, close: &str, depth: usize) -> String {
    format!("{}{inside}{}", open.repeat(depth), close.repeat(depth))
}

fn rows(count: usize, row: &str) -> String {
    format!("pub struct A: char {{ start {} accept q{count} {{}} }}", each(0..count, row))
}

fn lets(count: usize, first: &str, step: &str) -> String {
    format!("let f0 = {first}; {}", each(0..count, &format!("let f$+ = {step};")))
}

fn calls(count: usize, step: &str) -> String {
    format!("let f0(x) = x; {}", each(0..count, &format!("let f$+(x) = {step};")))
}

/// An automaton, and a record that reads its fields from `f0` on.
fn record(expression: &str, fields: usize) -> String {
    let fields = each(0..fields, "pub f$: Option<&'t str>,");
    format!("{} #[nfa(from = A)] pub struct R<'t> {{ {fields} }}", one(expression))
}

/// Each with a name, and the limit that it passes.
#[rustfmt::skip]
pub fn runaway() -> Vec<(&'static str, &'static str, String)> {
    let symbols = |count| each(0..count, "| '$c'");
    let doubled = |count| each(0..count, "| '$c' '$c'");
    vec![
        ("any* 'a' any{40}", "`max_states`", one("any* 'a' any{40}")),
        ("the same, uncapped", "memory", uncapped(&one("any* 'a' any{40}"))),
        ("the same, 200 times", "work", each(0..200, "pub struct A$: char = any* 'a' any{40};")),
        ("a product of counters", "work", uncapped(&one("(any{997})* & (any{991})* & (any{983})*"))),
        ("two gaps in a rule", "`max_states`", one(r#"any* re(r"Engine.{1,200}Mobile.{1,100}Shell/\d+") any*"#)),
        ("30 rules that each wait for two words", "work", rules(30, ".*<$>.*</$>")),
        ("a gap too long to prune", "limit", one("any* 'a' any{0,20000} 'z'")),
        ("200 gaps that are too long", "work", each(0..200, "pub struct A$: char = any* 'a' any{0,3000} 'z' any{0,3000} 'y';")),
        ("reverse", "memory", uncapped(&one("reverse(any{40} 'a' any*)"))),
        ("nested {1000}", "repetition", one("(('a'{1000}){1000}){1000}")),
        ("the longest repetitions", "work", uncapped(&one(&"'a'{400000} ".repeat(100)))),
        ("repeated empty loops", "repetition", uncapped(&one(&format!("({}){{400000}}", nested("", "eps", "+", 100))))),
        ("thousands of states in every subset", "memory", one("('a'?){20000}")),
        ("the same, with loops", "memory", one("(any* 'a'){3000} any{12}")),
        ("the same, as rows", "memory", rows(20_000, "q$ { any => q$ | q$+ }")),
        ("300 loops side by side", "`max_states`", one(&format!("({}) 'a' any{{20}}", each(0..300, "| any+ any any")))),
        ("looks ahead in every combination", "work", one(&(each(0..40, "(!ahead('$c'))?") + " any"))),
        ("5,000 looks behind in a loop", "work", one(&format!("({})*", each(0..5_000, "| behind('$c') any")))),
        ("5,000 classes", "work", one(&format!("any* ({}) any{{3}}", doubled(5_000)))),
        ("10,000 overlapping ranges", "work", one(&each(0..10_000, "'a'..='$c'"))),
        ("10,000 negated symbols", "work", one(&each(0..10_000, "!'$c'"))),
        ("a wide table", "memory", format!("pub struct A: u8 = ({}) b'a'{{50000}};", each(0..256, "$"))),
        ("many wide tables", "work", each(0..50, &format!("pub struct A$: u8 = ({}) b'a'{{30000}};", each(0..250, "$")))),
        ("many lexers with loops", "work", each(0..100, &format!("pub struct A$: u8 -> u8 = match {{ ({})* any{{1001}} => 1, any => 2 }};", each(0..100, "$")).replace("any{1001}", "0xFF any{1001}"))),
        ("many searches", "work", each(0..100, &format!("pub struct A$: u8 = any* ({}) any*;", words(300, "|")))),
        ("many looping kernels", "work", each(0..100, "pub struct A$: u8 = (b'a'* b'b' !b'c'* b'c'){5000};")),
        ("many long matches", "work", each(0..100, &format!("pub struct A$: u8 = any* ({}) any*;", words(100, "|")))),
        ("many fixed lengths", "work", each(0..100, "pub struct A$: char = ('a'..='z' '0'..='9'){20000};")),
        ("many Unicode tables", "work", each(0..1_000, r#"pub struct A$: char = re(r"(\pL\pN\pS){500}");"#)),
        ("a 10 MB string", "work", one(&format!("\"{}\"", "ab".repeat(5_000_000)))),
        ("a 10 MB regex", "work", regex("a|bc", 2_500_000)),
        ("a chain of 10,000 lets", "work", lets(10_000, "'a'", "f$ 'b'") + &one("f10000")),
        ("a diamond of lets", "work", uncapped(&one("f60")) + &lets(60, "\"ab\"", "f$ f$")),
        ("calls that double 60 times", "expansion", calls(60, "f$(x) f$(x)") + &one("f60('a')")),
        ("arguments that double 60 times", "expansion", calls(60, "f$(x | x)") + &one("f60('a')")),
        ("calls of calls", "expansion", calls(60, "f$(f$(x))") + &one("f60('a')")),
        ("5,000 large calls", "work", calls(14, "f$(x) | f$(x)") + &one(&"f14('a')\n".repeat(5_000))),
        ("50,000 long decimals", "work", one(&format!("decimal(1..={})\n", u128::MAX - 1).repeat(50_000))),
        ("5,000 lets in 500 alphabets", "work", lets(5_000, "'a'", "f$") + &each(0..500, "pub struct A$: char in 'a' | '$c' = f5000;")),
        ("5,000 lets in 5,000 asserts", "work", lets(5_000, "'a'", "f$") + &each(0..5_000, "assert f5000 == 'a';")),
        ("5,000 lets that add a variant each", "work", lets(5_000, "E::V", "f$ | E::V$") + "assert f5000 in any;"),
        ("10,000 differences", "work", one(&format!("any* - {}", words(10_000, "\n- ")))),
        ("50,000 small intersections", "work", one(&"(\"ab\" & \"ab\")\n".repeat(50_000))),
        ("unions of a large set", "work", format!("let s = {}; {}", symbols(10_000), one(&"(s | 'a')\n".repeat(10_000)))),
        ("negations of a large set", "work", format!("let s = {}; {}", symbols(10_000), one(&"!s\n".repeat(20_000)))),
        ("differences of a large set", "work", format!("let s = {}; {}", symbols(10_000), one(&"(s - 'a')\n".repeat(20_000)))),
        ("`_` beside a large set", "work", format!("let s = {}; {}", symbols(10_000), rows(10_000, "q$ { s => q$+, _ => q0 }"))),
        ("symbols of a large alphabet", "memory", format!("pub struct A: char in {} = {};", symbols(20_000), each(0..20_000, "re(\"$c\") '$c'"))),
        ("imports of a large struct", "work", format!("struct B: char = 'a'{{20000}}; {}", one(&"B\n".repeat(50_000)))),
        ("5,000 losing tags", "work", format!("pub struct A: char -> u32 = match {{ any{{0,20000}} => 0, {} }};", each(1..5_000, "'a'{9} => $,"))),
        ("100,000 Unicode classes", "work", regexes(&r"\w".repeat(100), 1_000)),
        ("the same, in unions", "work", regexes(&format!("[{}]", r"\pL\pN".repeat(10)), 5_000)),
        ("the same, as bytes", "work", regex(r"(?u:\w)", 5_000).replace("char", "u8")),
        ("ages of Unicode", "work", regexes(r"\p{Age=15.0}", 5_000)),
        ("classes as alternatives", "work", one(&format!("re(\"(?x){}[ab]\")", each(0..1_000, "[a$c]|")).repeat(100))),
        ("case folding of everything", "work", regexes(r"(?i)[\s\S]", 1_000)),
        ("case folding of letters", "work", regexes(r"(?i)\pL", 5_000)),
        ("case folding of words", "work", regexes(r"(?i)[\w]", 5_000)),
        ("case folding, nested", "work", regexes(&format!("(?i){}", nested("[b", "[^a]", "]", 5)), 100)),
        ("case folding of text", "work", regexes(&"(?i)straße".repeat(100), 3_000)),
        ("explain of many subsets", "`explain`", format!("#[nfa(explain)] {}", one("any* 'a' any{15}"))),
        ("explain of large subsets", "work", format!("#[nfa(explain)] {}", one("('a'?){3000}"))),
        ("explain of long names", "work", format!("#[nfa(explain)] {}", rows(1_000, "q$ { any => q$ | q$+ }").replace('q', &"q".repeat(1_000)))),
        ("explain, 50 times", "work", each(0..50, "#[nfa(explain)] pub struct A$: char = any* 'a' any{10};")),
        ("explain of Unicode classes", "work", each(0..20, r#"#[nfa(explain)] pub struct A$: char = re(r"\w{900}");"#)),
        ("1,000 parentheses", "nesting", one(&nested("(", "'a'", ")", 1_000))),
        ("100,000 `!`", "nesting", one(&nested("!\n", "'a'", "", 100_000))),
        ("100,000 `*`", "nesting", one(&nested("", "'a'", "*\n", 100_000))),
        ("100,000 groups in a regex", "nesting", regex(&nested("(", "a", ")", 100_000), 1)),
        ("100,000 classes in a regex", "nesting", regex(&nested("[", "a", "]", 100_000), 1)),
        ("a deep type", "nesting", format!("struct A: char -> {} = match {{ 'a' => 1 }};", nested("B<\n", "u8", ">\n", 10_000))),
        ("a deep variant", "nesting", format!("assert E::<{}>::V in any;", nested("&\n", "u8", "", 10_000))),
        ("a deep tag", "nesting", format!("struct A: char -> u8 = match {{ 'a' => {} }};", nested("(", "1", ")", 1_000))),
        ("65 fields", "64 fields", record(&each(0..65, "f$ @ 'a'+ ','"), 65)),
        ("2^60 splits", "work", record(&each(0..60, "(f$ @ 'a'*)?"), 60)),
        ("the best paths of a re", "work", record("eps re(\"(?s)(?<f0>.*?)a.{30}.*\")", 1)),
        ("registers for 7,000 states", "stack", record("re(\"(?s)(?<f0>.*?)a.{14}.*|b{7000}\")", 1)),
        ("50,000 errors", "limit of 100 that", rows(50_000, "q$ { 0 => nowhere$ }")),
    ]
}

/// Each with a name, and the number of states of its struct `A` where that is plain.
#[rustfmt::skip]
pub fn large() -> Vec<(&'static str, Option<usize>, String)> {
    let chain = |count| rows(count, "q$ { 'a'..='z' => q$+, '0' => q0 }");
    let counted = |count| one(&format!("('a'..='z' | '0' '1'*){{{count}}}"));
    let keywords = |count| format!("pub struct A: char -> u8 = match {{ {} => 1, ('a'..='z')+ => 2 }};", words(count, " => 1,\n"));
    let pattern = format!("re(\"{}\")", nested("(a|b", &nested("", "c", "+", 100), ")?", 100));
    vec![
        ("one symbol", Some(2), one("'a'")),
        ("1,000 states as rows", Some(1_001), chain(1_000)),
        ("10,000 states as rows", Some(10_001), chain(10_000)),
        ("20,000 states as rows", Some(20_001), chain(20_000)),
        ("1,000 states as an expression", Some(1_001), counted(500)),
        ("10,000 states as an expression", Some(10_001), counted(5_000)),
        ("64 fields", None, record(&each(0..64, "f$ @ 'a'+ ','"), 64)),
        ("a field of up to 10,000 symbols", None, record("f0 @ 'a'{0,10000} ',' f1 @ 'b'*", 2)),
        ("5,000 classes in a chain", Some(5_001), one(&each(0..5_000, "'$c'"))),
        ("2^16 states", Some(1 << 16), one("any* 'a' any{15}")),
        ("2^17 states", Some(1 << 17), uncapped(&one("any* 'a' any{16}"))),
        ("100 Unicode tables", None, each(0..100, r#"pub struct A$: char = re(r"(\pL\pN\pS){500}");"#)),
        ("1,000 keywords", None, one(&words(1_000, "\n| "))),
        ("10,000 keywords", None, one(&words(10_000, "\n| "))),
        ("a lexer of 1,000 keywords and names", None, keywords(1_000)),
        ("contains one of 100 words", None, one(&format!("any* ({}) any*", words(100, "\n| ")))),
        ("contains one of 1,000 words", None, one(&format!("any* ({}) any*", words(1_000, "\n| ")))),
        ("pruned: a letter between counts", Some(252), regex("[ac]{0,20}a[ac]{0,20}", 1)),
        ("pruned: a word between counts", Some(3_364), regex(".{0,40}tulip.{0,40}", 1)),
        ("pruned: a gap of 200", None, one(r#"any* re(r"Engine/\d+.{0,200} Shell/\d+") any*"#)),
        ("pruned: a gap of 2,000", Some(4_003), one("any* 'a' any{0,2000} 'z'")),
        ("pruned: 100 host rules", None, rules(100, r".*\.$\.test/.*")),
        ("pruned: 300 host rules", None, rules(300, r".*\.$\.test/.*")),
        ("pruned: 50 arms that each contain a word", None, format!("pub struct A: char -> u8 = match {{ any* {} any* => 1 }};", words(50, " any* => 1, any* "))),
        (r"\w{1,255}", Some(256), regex(r"\w{1,255}", 1)),
        (r"\pL{1,10}", Some(11), regex(r"\pL{1,10}", 1)),
        ("200 case-folded rules", None, format!("pub struct A: char -> u8 = match {{ {} }};", each(0..200, r#"re(r"(?i)key$-[\w]") => $,"#))),
        ("a chain of 5,000 aliases", Some(2), lets(5_000, "'a'", "f$") + &one("f5000")),
        ("100 small structs", None, each(0..100, "pub struct A$: char = any* \"key$\" any*;")),
        ("nesting to the limit", None, one(&nested("('x' | 'y' ", &pattern, ")?", 128))),
    ]
}
