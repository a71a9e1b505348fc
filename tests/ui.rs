//! The compile errors, as a user sees them. `TRYBUILD=overwrite` rewrites the snapshots.
//!
//! Each case goes on to use its faulty automata, so a snapshot also shows that no second error
//! follows from the first.

#[test]
fn faulty_literals_give_these_errors() {
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}
