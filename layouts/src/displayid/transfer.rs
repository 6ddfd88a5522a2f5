//! The curves from signal to light.

use crate::{Layout, Repeat};

/// Transfer characteristics (DisplayID 1.3, tag 0x0E).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(displayid_block(tag = 0x0E))]
#[non_exhaustive]
pub struct TransferBlock<'a> {
    /// The revision of the block.
    #[layout(byte = 1, bits = 0..=2)]
    pub revision: u8,
    /// The ID by which a colour characteristics block names this one.
    #[layout(byte = 1, bits = 4..=7)]
    pub id: u8,
    /// Which curves follow, and in what form.
    #[layout(byte = 3)]
    pub encoding: TransferEncoding,
    /// The curves, as samples.
    #[layout(bytes = 4.., when = encoding.is_known() && !encoding.contains(TransferEncoding::PARAMETRIC))]
    pub sampled: Option<Repeat<'a, SampledCurve<'a>>>,
    /// The curves, as parameters.
    #[layout(bytes = 4.., when = encoding.is_known() && encoding.contains(TransferEncoding::PARAMETRIC))]
    pub parametric: Option<Repeat<'a, ParametricCurve>>,
}

bitflags::bitflags! {
    /// Which transfer curves a block has, and in what form.
    #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
    #[layout(flags, serialize)]
    pub struct TransferEncoding: u8 {
        /// The curves are given by parameters, not by samples.
        const PARAMETRIC = 1 << 5;
        /// Each primary has a curve.
        const PER_PRIMARY = 1 << 6;
        /// The first curve is that of white.
        const WHITE_FIRST = 1 << 7;
    }
}

impl TransferEncoding {
    /// Whether no reserved bit is set.
    pub const fn is_known(self) -> bool {
        Self::all().contains(self)
    }
}

/// A curve as samples at even steps of the signal.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[non_exhaustive]
pub struct SampledCurve<'a> {
    /// The number of samples, with the last, which is not stored.
    #[layout(byte = 0)]
    pub sample_count: u8,
    /// The rise of each sample over the one before, on a scale of 0 to 1023.
    #[layout(bytes = 1.., len = sample_count.saturating_sub(1))]
    pub rises: &'a [u8],
}

impl SampledCurve<'_> {
    /// The last sample of every curve.
    pub const FULL_SCALE: u16 = 1023;

    /// All the samples. Those of a faulty curve may exceed [`FULL_SCALE`](Self::FULL_SCALE).
    pub fn samples(&self) -> impl Iterator<Item = u16> {
        let stored = self.rises.iter().scan(0_u16, |level, &rise| {
            *level = level.saturating_add(rise.into());
            Some(*level)
        });
        stored.chain((self.sample_count > 0).then_some(Self::FULL_SCALE))
    }
}

/// A curve as a linear foot and a power law.
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[non_exhaustive]
pub struct ParametricCurve {
    /// The number of parameters, which is always 5.
    #[layout(byte = 0)]
    #[cfg_attr(feature = "serde", serde(skip))]
    pub parameter_count: u8,
    /// The parameter A0.
    #[layout(byte = 1)]
    pub a0: u8,
    /// The parameter A1.
    #[layout(byte = 2)]
    pub a1: u8,
    /// The parameter A2.
    #[layout(byte = 3)]
    pub a2: u8,
    /// The parameter A3.
    #[layout(byte = 4)]
    pub a3: u8,
    /// Gamma times 100.
    #[layout(byte = 5, plus = 100)]
    pub gamma_100: u16,
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::round_trip;

    #[test]
    fn sampled_curves_lie_end_to_end() {
        let block = round_trip::<TransferBlock>(&[0x0E, 0x30, 7, 0x80, 4, 0, 100, 200, 2, 9]);
        assert_eq!(
            (block.id, block.encoding),
            (3, TransferEncoding::WHITE_FIRST)
        );
        let mut curves = block.sampled.unwrap().iter();
        assert!(curves.next().unwrap().samples().eq([0, 100, 300, 1023]));
        assert!(curves.next().unwrap().samples().eq([9, 1023]));
    }

    #[test]
    fn parametric_curve() {
        let block = round_trip::<TransferBlock>(&[0x0E, 0, 7, 0xA0, 5, 1, 2, 3, 4, 140]);
        let expected = ParametricCurve {
            parameter_count: 5,
            a0: 1,
            a1: 2,
            a2: 3,
            a3: 4,
            gamma_100: 240,
        };
        assert_eq!(block.parametric, Some(Repeat::from(&[expected])));
    }

    #[test]
    fn an_unknown_encoding_has_no_curves() {
        let block = round_trip::<TransferBlock>(&[0x0E, 0, 3, 0x81, 2, 9]);
        assert_eq!(
            (block.sampled, block.parametric, block.encoding.bits()),
            (None, None, 0x81)
        );
    }
}
