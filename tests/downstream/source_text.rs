//! How a source file is encoded, and which script it is in, change nothing.

use crate::support::scratch::Scratch;

const SOURCE: &str = include_str!("crates/scripts.rs");

fn output(name: &str, source: &str) -> String {
    Scratch::new(name).file("src/main.rs", source).output(b"")
}

#[test]
fn line_ends_and_a_byte_order_mark_change_nothing() {
    let with_lf = SOURCE.replace("\r\n", "\n");
    let with_crlf = with_lf.replace('\n', "\r\n");
    let expected = output("with_lf", &with_lf);
    assert_eq!(output("with_crlf", &with_crlf), expected);
    assert_eq!(output("with_bom", &format!("\u{feff}{with_crlf}")), expected);
}

#[test]
fn state_names_in_any_script_behave_like_ascii_ones() {
    let in_ascii = |text: &str| {
        let names = ["начало", "中間", "τέλος", "نهاية", "अंत"].iter().enumerate();
        names.fold(text.to_owned(), |text, (index, name)| text.replace(name, &format!("n{index}")))
    };
    let native = output("native_names", SOURCE);
    assert_eq!(native.lines().next(), Some("начало / 中間 / τέλος نهاية / अंत"));
    assert_eq!(output("ascii_names", &in_ascii(SOURCE)), in_ascii(&native));
}
