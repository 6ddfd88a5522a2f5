//! Short forms for what most tests do.

use piaf::{DecodeError, EncodeError, Layout};

/// Decodes, and checks the way back.
#[track_caller]
pub(crate) fn decoded<'a, T: Layout<'a>>(bytes: &'a [u8]) -> T {
    let value = T::decode(bytes).unwrap();
    piaf_tests::assert_round_trip(&value, bytes);
    value
}

/// Encodes over zeros.
pub(crate) fn encoded<'a>(value: &impl Layout<'a>) -> Result<Vec<u8>, EncodeError> {
    let mut bytes = vec![0; value.byte_len()];
    value.encode(&mut bytes).map(|_| bytes)
}

/// The bytes needed and found.
#[track_caller]
pub(crate) fn shortfall<'a, T: Layout<'a>>(bytes: &'a [u8]) -> (usize, usize) {
    let DecodeError { needed, found, .. } = T::decode(bytes).err().unwrap();
    (needed, found)
}

/// The field whose value does not fit.
#[track_caller]
pub(crate) fn misfit<'a>(value: &impl Layout<'a>) -> &'static str {
    match encoded(value) {
        Err(EncodeError::DoesNotFit { field, .. }) => field,
        other => panic!("expected a misfit, found {other:?}"),
    }
}

/// The field that disagrees with the others.
#[track_caller]
pub(crate) fn inconsistent<'a>(value: &impl Layout<'a>) -> &'static str {
    match encoded(value) {
        Err(EncodeError::Inconsistent { field, .. }) => field,
        other => panic!("expected an inconsistency, found {other:?}"),
    }
}
