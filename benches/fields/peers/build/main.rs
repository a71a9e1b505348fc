//! Writes each pattern for the two peers that compile theirs: `ere`, and re2c's `re2rust`.
//!
//! Both get ASCII classes where the pattern has `\d`, `\s` or `\w`, which is to their advantage.

mod spelling;

use std::path::Path;
use std::process::Command;
use std::{env, fs};

use cases::{HELD_BACK, TUNED};
use regex_syntax::ParserBuilder;
use regex_syntax::hir::Hir;

fn main() {
    let (mut ere, mut re2c) = (String::new(), String::new());
    for case in TUNED.iter().chain(HELD_BACK) {
        let mut parser = ParserBuilder::new().unicode(false).utf8(false).build();
        let hir = parser.parse(case.pattern).unwrap();
        ere += &format!("{:?} => Some(each_line({})),\n", case.name, ere_entry(&hir));
        if let Some(entry) = re2c_entry(&hir) {
            re2c += &format!("{:?} => Some(each_line({entry})),\n", case.name);
        }
    }
    let function = |name: &str, arms: &str| {
        format!("fn {name}(name: &str) -> Option<Entry> {{\nmatch name {{\n{arms}_ => None }} }}\n")
    };
    let folder = env::var_os("OUT_DIR").unwrap();
    let [ere_file, source, re2c_file] =
        ["ere.rs", "re2c.re", "re2c.rs"].map(|name| Path::new(&folder).join(name));
    fs::write(ere_file, function("with_ere", &ere)).unwrap();
    fs::write(&source, function("with_re2c", &re2c)).unwrap();
    let status =
        Command::new("re2rust").arg("--tags").arg(source).arg("-o").arg(re2c_file).status();
    assert!(status.is_ok_and(|it| it.success()), "`re2rust` failed: run `.ci/install`");
}

fn ere_entry(hir: &Hir) -> String {
    let mut groups = Vec::new();
    let pattern = format!("^{}$", spelling::posix(hir, &mut groups));
    let fields = (1..).zip(&groups).filter(|(_, is_field)| **is_field);
    let sum: String =
        fields.map(|(index, _)| format!(" + digest_of(line.text, groups[{index}])")).collect();
    format!(
        "|line| {{ const REGEX: ere::Regex<{}> = ere::compile_regex!({pattern:?}); \
         REGEX.exec(line.text).map_or(0, |groups| 1{sum}) }}",
        groups.len() + 1,
    )
}

/// The line feed after each line is re2c's sentinel, so that it checks no bounds.
fn re2c_entry(hir: &Hir) -> Option<String> {
    let rule = spelling::re2c(hir)?;
    let fields = 1..=hir.properties().explicit_captures_len();
    let tags: String =
        fields.clone().map(|it| format!("let (mut s{it}, mut e{it}): (usize, usize);")).collect();
    let sum: String = fields
        .map(|it| format!(" + if s{it} == NONE {{ 0 }} else {{ digest(s{it}, e{it}) }}"))
        .collect();
    Some(format!(
        r#"|line| {{
            const NONE: usize = usize::MAX;
            let (bytes, mut cursor, mut marker) = (line.with_line_feed, 0, 0);
            {tags}
            /*!stags:re2c format = 'let mut @@ = NONE;'; */
            /*!local:re2c
                re2c:define:YYCTYPE = u8;
                re2c:define:YYPEEK = "*bytes.get_unchecked(cursor)";
                re2c:define:YYSKIP = "cursor += 1;";
                re2c:define:YYBACKUP = "marker = cursor;";
                re2c:define:YYRESTORE = "cursor = marker;";
                re2c:define:YYSTAGP = "@@{{tag}} = cursor;";
                re2c:define:YYSTAGN = "@@{{tag}} = NONE;";
                re2c:define:YYSHIFTSTAG = "@@{{tag}} = @@{{tag}}.wrapping_add_signed(@@{{shift}});";
                re2c:yyfill:enable = 0;
                {rule} [\n] {{ return 1{sum}; }}
                * {{ return 0; }}
            */
        }}"#
    ))
}
