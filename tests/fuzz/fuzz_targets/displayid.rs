//! Both pipelines and all answers, on DisplayID without an EDID.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    piaf_tests::invariants::displayid_pipelines_agree(&piaf_fuzz::repaired(bytes));
});
