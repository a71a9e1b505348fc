//! Hands each pattern to logos and proc-macro-regex, which take nothing but literals.

#[expect(dead_code, reason = "the library uses the rest")]
#[path = "src/workload.rs"]
mod workload;

use std::path::PathBuf;
use std::{env, fs, io};

use workload::Workload;

fn main() -> io::Result<()> {
    let arm = |workload: Workload| -> String {
        let entries: Vec<String> =
            [logos(workload), proc_macro_regex(workload)].into_iter().flatten().collect();
        format!("Workload::{workload:?} => vec![{}],\n", entries.join(",\n"))
    };
    let arms: String = Workload::all().map(arm).collect();
    let folder: PathBuf = env::var_os("OUT_DIR").expect("cargo sets OUT_DIR").into();
    println!("cargo::rerun-if-changed=src/workload.rs");
    fs::write(folder.join("compiled.rs"), format!("match workload {{\n{arms}}}"))
}

/// The default code generator: `state_machine_codegen` takes many minutes to build these.
fn logos(workload: Workload) -> Option<String> {
    // These 4,096 states add a minute to the build, to run at a quarter of the speed of regex.
    if workload == Workload::TwelfthFromLast {
        return None;
    }
    let flags = if workload.is_unicode() { "u" } else { "-u" };
    let mut pattern = workload.pattern();
    if workload.is_search() {
        pattern = format!(".*(?:{pattern}).*");
    }
    let pattern = format!("(?s{flags}:{pattern})");
    Some(format!(
        "{{
            #[derive(logos::Logos)]
            #[logos(utf8 = false)]
            enum Whole {{ #[regex({pattern:?}, allow_greedy = true)] Match }}
            Contender::new(LOGOS, is_one_token::<Whole>)
        }}"
    ))
}

fn proc_macro_regex(workload: Workload) -> Option<String> {
    // It writes a token for each byte of each state, too many for the first, and takes a class
    // a code point at a time, too many for the second.
    if matches!(workload, Workload::TwelfthFromLast | Workload::UnicodeWords) {
        return None;
    }
    // Its `*` lets a loop leak into its neighbours and so accepts too much; its `+` is sound.
    let pattern = workload.anchored("$").replace('*', "+{0,1}");
    // The last argument lifts the limit past which its fast table gives way to a binary search.
    Some(format!(
        "{{
            proc_macro_regex::regex!(is_match b{pattern:?} 16777216);
            Contender::new(PROC_MACRO_REGEX, is_match)
        }}"
    ))
}
