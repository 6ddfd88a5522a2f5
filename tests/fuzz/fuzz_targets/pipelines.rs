//! Both pipelines and all answers, on an EDID.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    piaf_tests::invariants::edid_pipelines_agree(&piaf_fuzz::repaired(bytes));
});
