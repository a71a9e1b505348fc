//! Hands each pattern to logos and proc-macro-regex, which take nothing but literals.

use std::path::PathBuf;
use std::{env, fs, io};

use formats::{Alphabet, Format, HELD_BACK, TUNING};

fn main() -> io::Result<()> {
    let arm = |format: &Format| {
        let entries: Vec<_> = [logos(format)].into_iter().chain(proc_macro_regex(format)).collect();
        format!("{:?} => vec![{}],\n", format.name, entries.join(",\n"))
    };
    let arms: String = TUNING.iter().chain(HELD_BACK).map(arm).collect();
    let folder = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    println!("cargo::rerun-if-changed=build.rs");
    fs::write(folder.join("compiled.rs"), format!("match format.name {{\n{arms}_ => vec![] }}"))
}

fn logos(format: &Format) -> String {
    let flag = if format.alphabet == Alphabet::Char { "u" } else { "-u" };
    let pattern = format!("(?{flag}:{})", format.pattern);
    format!(
        "{{
            #[derive(logos::Logos)]
            #[logos(utf8 = false)]
            enum Whole {{ #[regex({pattern:?}, allow_greedy = true)] Match }}
            Contender::new(LOGOS, is_one_token::<Whole>)
        }}"
    )
}

/// It reads bytes even where the others read characters, which spares it the check of UTF-8.
fn proc_macro_regex(format: &Format) -> Option<String> {
    // It takes a class a code point at a time, which is too slow for Unicode's.
    let has_unicode_class = [r"\p", r"\w", r"\d"].iter().any(|name| format.pattern.contains(name));
    if has_unicode_class || !format.pattern.is_ascii() {
        return None;
    }
    // Its `*` lets a loop leak into its neighbours and so accepts too much; its `+` is sound.
    let pattern = format!("^(?:{})$", format.pattern).replace("]*", "]+{0,1}");
    let pattern = pattern.replace(")*", ")+{0,1}").replace("=*", "=+{0,1}");
    // The last argument lifts the limit past which its fast table gives way to a binary search.
    Some(format!(
        "{{
            proc_macro_regex::regex!(is_match b{pattern:?} 16777216);
            Contender::new(PROC_MACRO_REGEX, is_match)
        }}"
    ))
}
