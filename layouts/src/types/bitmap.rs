//! bitvec's arrays and slices as layouts.

use bitvec::{
    array::BitArray,
    order::{BitOrder, Lsb0, Msb0},
    slice::BitSlice,
};

use crate::{
    DecodeError, EncodeError, Layout,
    reflect::{Bitmap, Place, Value, Visitor},
    runtime::room_for,
};

impl<O: BitOrder, const N: usize> Layout<'_> for BitArray<[u8; N], O> {
    const NAME: &'static str = "bitmap";
    const SIZE: usize = N;
    const IS_FIXED_SIZE: bool = true;

    #[inline]
    fn decode(bytes: &[u8]) -> Result<Self, DecodeError> {
        bytes
            .first_chunk()
            .copied()
            .map(Self::new)
            .ok_or(DecodeError::new(Self::NAME, N, bytes.len()))
    }

    fn encode(&self, bytes: &mut [u8]) -> Result<usize, EncodeError> {
        self.data.encode(bytes)
    }

    fn reflect_at(&self, place: Place<'_>, visitor: &mut dyn Visitor) {
        place.leaf(N, Value::Bitmap(&self.as_bitslice()), visitor);
    }
}

/// Takes all the bytes it is given. A last byte that it does not fill is written with zeros.
impl<'a, O: BitOrder> Layout<'a> for &'a BitSlice<u8, O> {
    const NAME: &'static str = "bitmap";
    const SIZE: usize = 0;
    const IS_FIXED_SIZE: bool = false;

    #[inline]
    fn decode(bytes: &'a [u8]) -> Result<Self, DecodeError> {
        // Only a slice longer than bitvec can index is refused.
        BitSlice::try_from_slice(bytes)
            .map_err(|_| DecodeError::new(Self::NAME, BitSlice::<u8, O>::MAX_ELTS, bytes.len()))
    }

    fn encode(&self, bytes: &mut [u8]) -> Result<usize, EncodeError> {
        for (byte, bits) in room_for(Self::NAME, self.byte_len(), bytes)?
            .iter_mut()
            .zip(self.chunks(8))
        {
            *byte = 0;
            let targets = BitSlice::<u8, O>::from_element_mut(byte).iter_mut();
            targets
                .zip(bits)
                .for_each(|(target, bit)| target.commit(*bit));
        }
        Ok(self.byte_len())
    }

    #[inline]
    fn byte_len(&self) -> usize {
        self.len().div_ceil(8)
    }

    fn reflect_at(&self, place: Place<'_>, visitor: &mut dyn Visitor) {
        place.leaf(self.byte_len(), Value::Bitmap(self), visitor);
    }
}

impl<O: BitOrder> Bitmap for &BitSlice<u8, O> {
    fn bit(&self, index: usize) -> Option<bool> {
        self.get(index).map(|bit| *bit)
    }
}

/// Walks the set bits of a bitmap.
///
/// It gives what bitvec's `iter_ones` gives, but links no panic handler.
pub trait SetBits {
    /// The indices of the set bits, lowest first.
    fn set_bits(&self) -> impl Iterator<Item = usize>;
}

impl<const N: usize> SetBits for BitArray<[u8; N], Lsb0> {
    #[inline]
    fn set_bits(&self) -> impl Iterator<Item = usize> {
        ones(&self.data, u64::from_le_bytes)
    }
}

impl<const N: usize> SetBits for BitArray<[u8; N], Msb0> {
    #[inline]
    fn set_bits(&self) -> impl Iterator<Item = usize> {
        ones(&self.data, |bytes| u64::from_be_bytes(bytes).reverse_bits())
    }
}

impl<O: BitOrder> SetBits for BitSlice<u8, O> {
    #[inline]
    fn set_bits(&self) -> impl Iterator<Item = usize> {
        (0..self.len()).filter(|index| self.get(*index).is_some_and(|bit| *bit))
    }
}

/// The set bits of `bytes`. `to_word` puts the first bit of eight bytes lowest.
#[inline]
fn ones(bytes: &[u8], to_word: impl Fn([u8; 8]) -> u64) -> impl Iterator<Item = usize> {
    let word = move |chunk: &[u8]| {
        to_word(core::array::from_fn(|index| {
            chunk.get(index).map_or(0, |byte| *byte)
        }))
    };
    let mut words = bytes.chunks(8).map(word);
    let (mut base, mut rest) = (0, words.next().unwrap_or(0));
    core::iter::from_fn(move || {
        while rest == 0 {
            (base, rest) = (base + 64, words.next()?);
        }
        let bit = rest.trailing_zeros() as usize;
        rest &= rest - 1;
        Some(base + bit)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn set_bits_agree_with_bitvec() {
        for byte in 0..=u8::MAX {
            let bytes = [byte, 0, !byte, 0, 0, 0, 0, byte, !byte, byte];
            let (low, high) = (
                BitArray::<_, Lsb0>::new(bytes),
                BitArray::<_, Msb0>::new(bytes),
            );
            assert!(low.set_bits().eq(low.iter_ones()));
            assert!(high.set_bits().eq(high.iter_ones()));
            assert!(high[3..21].set_bits().eq(high[3..21].iter_ones()));
        }
    }
}
