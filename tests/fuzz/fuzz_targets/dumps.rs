//! The reader of saved and pasted forms.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    piaf_tests::invariants::dumps_read_again(bytes);
});
