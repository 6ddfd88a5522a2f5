//! What the tests of the layouts share.

use std::vec::Vec;

use crate::{
    Layout,
    reflect::{Field, Visitor},
};

struct Inverter(Vec<u8>);

impl Visitor for Inverter {
    fn field(&mut self, field: &Field<'_>) {
        for span in field.spans() {
            span.bytes()
                .for_each(|byte| self.0[byte] ^= span.mask_at(byte));
        }
    }
}

/// Decodes `bytes`, and checks that encoding over a copy with every declared bit inverted gives
/// `bytes` again.
#[track_caller]
pub(crate) fn round_trip<'a, T: Layout<'a>>(bytes: &'a [u8]) -> T {
    let value = T::decode(bytes).unwrap();
    let mut copy = Inverter(bytes.to_vec());
    value.reflect(bytes, 0, &mut copy);
    value.encode(&mut copy.0).unwrap();
    assert_eq!(copy.0, bytes, "{} does not encode as it decoded", T::NAME);
    value
}
