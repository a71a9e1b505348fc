//! Both parsers, run as programs.

use std::process::Command;

#[test]
fn both_evaluate_and_both_find_the_mistake() {
    for program in [env!("CARGO_BIN_EXE_chumsky"), env!("CARGO_BIN_EXE_winnow")] {
        for (source, printed) in [
            ("2 * (3 + 4) - -1.5", "15.5"),
            ("10 - 2 - 3 * 2", "2"),
            ("1 + * 2", "syntax error at offset 4"),
            ("1 ? 2", "syntax error at offset 2"),
            ("(1 + 2", "syntax error at offset 6"),
        ] {
            let output = Command::new(program).arg(source).output().unwrap();
            assert_eq!(String::from_utf8_lossy(&output.stdout).trim(), printed, "{program}");
            assert_eq!(output.status.success(), !printed.starts_with("syntax"));
        }
    }
}
