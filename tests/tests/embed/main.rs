//! The features `binrw` and `deku`. Both run the same cases, then those of their own attributes.

#![expect(clippy::duplicate_mod, reason = "each feature compiles the cases")]

/// Takes `bytes` and no more, writes them again, and misses every byte that is cut off.
macro_rules! read_exactly {
    ($type:ty, $bytes:expr) => {{
        let bytes: &[u8] = &$bytes;
        let (value, taken) = read::<$type>(&[bytes, &[0xAA; 300]].concat()).unwrap();
        assert_eq!(
            (taken, write(&value).unwrap()),
            (bytes.len(), bytes.to_vec())
        );
        for len in 0..bytes.len() {
            assert_eq!(
                read::<$type>(&bytes[..len]).err(),
                Some(Failure::EndOfInput)
            );
        }
        value
    }};
}

mod with_binrw;
mod with_deku;

#[derive(Debug, PartialEq)]
enum Failure {
    EndOfInput,
    Refused(String),
}

#[track_caller]
fn assert_refused<T>(result: Result<T, Failure>, cause: &str) {
    match result.err() {
        Some(Failure::Refused(message)) if message.contains(cause) => {}
        other => panic!("expected {cause:?}, found {other:?}"),
    }
}

/// A Type X timing of 8 bytes at 360 Hz, with reserved bits set in the last.
const TYPE_10: [u8; 8] = [3, 0x7F, 0x07, 0x37, 0x04, 0x67, 0x01, 0xF0];
