//! The tree of fields, its diff, and redaction.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    piaf_tests::invariants::inspection_is_whole(&piaf_fuzz::repaired(bytes));
});
