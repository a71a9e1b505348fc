//! The expansion works wherever a user may put it.

use crate::support::scratch::{Scratch, artefact, library_as, run};

const EVERY_FORM: &str = include_str!("crates/every_form.rs");
const SHADOWS: &str = include_str!("crates/shadows.rs");

const IMPORT: &str = "use ::const_nfa::nfa;";
const STRICT: &str = "//! Strict.\n\
    #![forbid(unsafe_code, missing_docs, unused, clippy::pedantic)]\n\
    #![forbid(missing_debug_implementations, unreachable_pub, unused_qualifications)]\n\
    #![deny(warnings)]";

/// A library of `preamble` and every form of literal, with a binary that tries them all.
/// It gets all the code that the macro can write. The tests that name the library in their own way get
/// that of an unoptimised build.
fn user_crate(name: &str, preamble: &str) -> Scratch {
    Scratch::new(name)
        .with_every_kernel()
        .file("src/lib.rs", &format!("{preamble}\n\n{EVERY_FORM}"))
        .file("src/main.rs", &format!("fn main() {{ print!(\"{{}}\", {name}::works()); }}"))
}

#[track_caller]
fn expect_to_work(scratch: &Scratch) {
    assert_eq!(scratch.output(b""), "true");
}

#[test]
fn renamed() {
    let scratch = user_crate("renamed", "use automata::nfa;");
    expect_to_work(&scratch.dependencies(&library_as("automata", "")));
}

#[test]
fn re_exported_through_another_crate() {
    let facade = format!(
        "[package]\nname = \"facade\"\nedition = \"2021\"\n\n[dependencies]\n{}\n",
        library_as("const-nfa", "")
    );
    let wrapper = "pub use const_nfa::nfa as automaton;\n\
        #[macro_export]\n\
        macro_rules! word { ($text:literal) => { $crate::automaton!($text+) }; }";
    let preamble = "use facade::automaton as nfa;\n\
        const _: () = assert!(facade::word!(\"ab\").accepts_const(\"abab\"));";
    let scratch = user_crate("re_exported", preamble)
        .file("facade/Cargo.toml", &facade)
        .file("facade/src/lib.rs", wrapper)
        .dependencies("facade = { path = \"facade\" }");
    expect_to_work(&scratch);
}

#[test]
fn inside_macro_rules() {
    let scratch =
        Scratch::new("fragments").file("src/main.rs", include_str!("crates/fragments.rs"));
    assert_eq!(scratch.output(b""), "");
}

/// Any crate in a build can turn on this feature of the macro's own dependency.
#[test]
fn inside_macro_rules_with_all_of_syn() {
    let scratch = Scratch::new("fragments_with_syn")
        .tables("[build-dependencies]\nsyn = { version = \"3\", features = [\"full\"] }\n")
        .file("build.rs", "fn main() {}")
        .file("src/main.rs", include_str!("crates/fragments.rs"));
    assert_eq!(scratch.output(b""), "");
}

/// There `::core` names a module of the user's own crate, unless the path has the macro's span.
const IMPORT_2015: &str = "#[macro_use] extern crate const_nfa;";

#[test]
fn in_edition_2015() {
    let library =
        format!("#![deny(warnings)]\n{IMPORT_2015}\n{}", EVERY_FORM.replace("::core::", "::std::"));
    let scratch = Scratch::new("old_edition")
        .with_every_kernel()
        .edition("2015")
        .file("src/lib.rs", &library)
        .file("src/main.rs", "fn main() { print!(\"{}\", old_edition::works()); }");
    expect_to_work(&scratch);
}

#[test]
fn errors_are_the_macros_own_in_any_edition_and_scope() {
    // An error in a stub, in a tag type, on its own, in a value, and in text that does not parse.
    let faulty = "nfa! { pub struct A: char = first; pub struct B: char = match { 'a' => 1 }; }
        nfa! { assert 'a' == 'b'; }
        pub fn values() { let _ = nfa!(second); let _ = nfa!('a' %); }";
    let expected = ["`first`", "no tag type", "assertion failed", "`second`", "found `%`"];
    for (name, edition, preamble) in [
        ("faulty_2015", "2015", IMPORT_2015),
        ("faulty_without_prelude", "2024", "#![no_implicit_prelude] use ::const_nfa::nfa;"),
        ("faulty_with_own_core", "2024", "mod core {} use const_nfa::nfa;"),
    ] {
        let scratch = Scratch::new(name)
            .edition(edition)
            .file("src/lib.rs", &format!("{preamble}\n{faulty}"));
        let messages = scratch.try_build().unwrap_err();
        let errors: Vec<_> = messages
            .lines()
            .filter(|line| line.starts_with("error") && !line.contains("could not compile"))
            .collect();
        assert_eq!(errors.len(), expected.len(), "{messages}");
        for text in expected {
            assert!(errors.iter().any(|error| error.contains(text)), "no {text} in {messages}");
        }
    }
}

#[test]
fn inside_a_function() {
    let source = format!(
        "#![deny(warnings)]\n\
         fn generic<T: Default>() -> (T, bool) {{\n{IMPORT}\n{}\n(T::default(), works())\n}}\n\
         fn main() {{ print!(\"{{}}\", generic::<u8>().1); }}",
        EVERY_FORM.replace("pub enum", "#[allow(dead_code)] pub enum"),
    );
    expect_to_work(&Scratch::new("in_function").with_every_kernel().file("src/main.rs", &source));
}

#[test]
fn under_cfg() {
    let scratch = Scratch::new("conditional")
        .tables("[features]\nextra = []\n")
        .file("src/main.rs", include_str!("crates/conditional.rs"));
    assert_eq!(scratch.output(b""), "true false\n");
    let with_feature = run(scratch.cargo("run").args(["--features", "extra"]), b"");
    assert_eq!(with_feature.success(), "false true\nSome(7) true\n");
}

#[test]
fn with_no_std() {
    expect_to_work(&user_crate("without_std", &format!("#![no_std]\n{IMPORT}")));
}

/// A static library is a final artefact. If the runtime linked `std` there would be two panic
/// handlers, and if it linked `alloc` there would be no allocator.
#[test]
fn with_neither_std_nor_alloc_linked() {
    let handler = "#[panic_handler] fn halt(_: &core::panic::PanicInfo) -> ! { loop {} }";
    Scratch::new("firmware")
        .tables("[lib]\ncrate-type = [\"staticlib\"]\n")
        .file(".cargo/config.toml", "[profile.dev]\npanic = \"abort\"\n")
        .file("src/lib.rs", &format!("#![no_std]\n{IMPORT}\n{handler}\n{EVERY_FORM}"))
        .build();
}

#[test]
fn with_no_implicit_prelude() {
    let preamble = "#![no_implicit_prelude]\nextern crate const_nfa;\nuse const_nfa::nfa;";
    expect_to_work(&user_crate("without_prelude", preamble));
}

#[test]
fn with_prelude_and_primitive_names_shadowed() {
    let preamble = format!("#![allow(non_camel_case_types, unused_macros)]\n{IMPORT}\n{SHADOWS}");
    expect_to_work(&user_crate("shadowed", &preamble));
}

#[test]
fn silent_under_strict_lints_in_both_editions() {
    for edition in ["2021", "2024"] {
        let scratch = user_crate(&format!("strict_{edition}"), &format!("{STRICT}\n{IMPORT}"));
        expect_to_work(&scratch.edition(edition));
    }
}

#[test]
#[ignore = "needs clippy"]
fn silent_under_pedantic_clippy() {
    let scratch = user_crate("pedantic", &format!("{STRICT}\n{IMPORT}"));
    let outcome = run(scratch.cargo("clippy").arg("--lib"), b"");
    assert_eq!((outcome.code, outcome.stderr.as_str()), (Some(0), ""));
}

/// Each build is a new process, with new seeds for any hash table in the macro. A compiled library
/// holds a hash of its expanded source, so any change in the expansion shows in its bytes.
#[test]
fn byte_identical_from_build_to_build() {
    let scratch = user_crate("repeatable", IMPORT);
    let library = artefact("librepeatable.rlib");
    let build_afresh = || {
        run(scratch.cargo("clean").args(["--package", "repeatable"]), b"").success();
        assert!(!library.exists());
        run(scratch.cargo("build").arg("--lib"), b"").success();
        std::fs::read(&library).unwrap()
    };
    let first = build_afresh();
    for _ in 0..2 {
        assert!(build_afresh() == first, "two builds gave different libraries");
    }
}
