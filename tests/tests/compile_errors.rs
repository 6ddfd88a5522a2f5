//! The message and span of each diagnostic of the derive.
//!
//! `TRYBUILD=overwrite` refreshes the expected output.

#[test]
fn misuse_gets_the_expected_error() {
    trybuild::TestCases::new().compile_fail("compile-fail/*.rs");
}
