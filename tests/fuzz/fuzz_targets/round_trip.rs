//! Decoding and encoding every block.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    piaf_tests::invariants::blocks_encode_again(&piaf_fuzz::repaired(bytes));
});
