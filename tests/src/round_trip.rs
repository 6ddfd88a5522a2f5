//! Decoding then encoding, for any layout.

use piaf::{
    Layout,
    layouts::reflect::{Field, Visitor},
};

/// The bits that reflection gives to some field.
struct Declared(Vec<u8>);

impl Visitor for Declared {
    fn field(&mut self, field: &Field<'_>) {
        for span in field.spans() {
            for byte in span.bytes() {
                let (name, mask) = (field.label.name, span.mask_at(byte));
                assert!(byte < self.0.len(), "`{name}` lies past the input");
                assert_eq!(
                    self.0[byte] & mask,
                    0,
                    "`{name}` shares bits of byte {byte}"
                );
                self.0[byte] |= mask;
            }
        }
    }

    fn block(&mut self, block: piaf::RawBlock<'_>, offset: usize) {
        self.0[offset..][..block.bytes.len()].fill(0xFF);
    }
}

/// Checks that no two fields of `value` share a bit, and that encoding it over a copy of `bytes`,
/// in which every declared bit is inverted, gives `bytes` again.
///
/// # Panics
///
/// If either does not hold.
#[track_caller]
pub fn assert_round_trip<'a, T: Layout<'a>>(value: &T, bytes: &[u8]) {
    let mut declared = Declared(vec![0; bytes.len()]);
    value.reflect(bytes, 0, &mut declared);
    let inverted = bytes.iter().zip(declared.0).map(|(byte, mask)| byte ^ mask);
    let mut copy: Vec<_> = inverted.collect();
    let name = T::NAME;
    assert_eq!(
        value.encode(&mut copy),
        Ok(value.byte_len()),
        "{name} from {bytes:02X?}"
    );
    assert_eq!(copy, bytes, "{name} does not encode as it decoded");
}
