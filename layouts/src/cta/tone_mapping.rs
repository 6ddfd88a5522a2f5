//! Source-based tone mapping.

use crate::{Fraction, Layout, Repeat};

/// Source-based tone mapping data block (SBTM, HDMI 2.1a).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(cta_block(extended_tag = 0x7A))]
#[non_exhaustive]
pub struct ToneMappingBlock<'a> {
    /// The version of the block.
    #[layout(byte = 2, bits = 0..=3)]
    pub version: u8,
    /// The range of the general reference display model.
    #[layout(byte = 2, bits = 5..=6)]
    pub general_model: GeneralDisplayModel,
    /// A model of this display follows.
    #[layout(byte = 2, bit = 7)]
    pub has_display_model: bool,
    /// The model of this display.
    #[layout(bytes = 3.., when = has_display_model)]
    pub display_model: Option<ToneMappingModel<'a>>,
}

/// The display-specific model of a tone mapping block.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[non_exhaustive]
pub struct ToneMappingModel<'a> {
    /// The HGIG category of the display.
    #[layout(byte = 0, bits = 0..=2)]
    pub hgig_model: HgigModel,
    /// The source should use the HGIG model.
    #[layout(byte = 0, bit = 4)]
    pub use_hgig: bool,
    /// Luminances are those of the brightest component.
    #[layout(byte = 0, bit = 5)]
    pub max_rgb: bool,
    /// The gamut.
    #[layout(byte = 0, bits = 6..=7)]
    pub gamut: ToneMappingGamut,
    /// x and y of red, green, blue and white.
    #[layout(next, when = gamut == ToneMappingGamut::Explicit)]
    pub chromaticity: Option<[[Fraction<u16, 50000>; 2]; 4]>,
    /// The luminance of the whole screen.
    #[layout(next, when = hgig_model == HgigModel::None)]
    pub range: Option<ToneMappingRange>,
    /// Up to four peaks, each for a share of the screen.
    #[layout(next)]
    pub peaks: Repeat<'a, ToneMappingPeak>,
}

/// The darkest and brightest that the whole screen gets.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[non_exhaustive]
pub struct ToneMappingRange {
    /// The least luminance, as a 12-bit PQ code.
    #[layout(byte = 0, times = 2)]
    pub min_pq: u16,
    /// The greatest luminance, as a 12-bit PQ code.
    #[layout(byte = 1, times = 16)]
    pub full_screen_pq: u16,
}

/// The peak luminance of a share of the screen.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[non_exhaustive]
pub struct ToneMappingPeak {
    /// The share, before the exponent is applied.
    #[layout(byte = 0, bits = 2..=7)]
    pub mantissa: Fraction<u8, 64>,
    /// The power of ten that the mantissa is divided by.
    #[layout(byte = 0, bits = 0..=1)]
    pub negative_exponent: u8,
    /// Probably a 12-bit PQ code divided by 16. The scale is unconfirmed, so it is kept raw.
    #[layout(byte = 1)]
    pub peak_code: u8,
}

/// The range of a general reference display model.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum GeneralDisplayModel {
    /// No such model is supported.
    #[default]
    None,
    /// The standard range.
    Sdr,
    /// The high range.
    Hdr,
    /// Not assigned.
    Reserved,
}

/// A display category of the HDR Gaming Interest Group.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum HgigModel {
    /// No category is used.
    #[default]
    None,
    /// A peak of 600 cd/m².
    Peak600,
    /// A peak of 1000 cd/m².
    Peak1000,
    /// A peak of 4000 cd/m².
    Peak4000,
    /// A peak of 10,000 cd/m².
    Peak10000,
    /// A code that is not assigned.
    #[layout(other)]
    Reserved(u8),
}

/// The gamut of a tone mapping model.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
pub enum ToneMappingGamut {
    /// The block gives the chromaticity.
    #[default]
    Explicit,
    /// BT.709.
    Bt709,
    /// SMPTE ST 2113 (P3).
    St2113,
    /// BT.2020.
    Bt2020,
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::round_trip;

    #[test]
    fn an_explicit_model() {
        let bytes = [
            0xF7, 0x7A, 0xC1, 0x20, 0x00, 0x7D, 0x74, 0x40, 0, 0, 0, 0, 0, 0, 0, 0, 0x13, 0x3D,
            0x42, 0x40, 20, 160, 0x81, 190,
        ];
        let block = round_trip::<ToneMappingBlock>(&bytes);
        assert_eq!(
            (block.version, block.general_model),
            (1, GeneralDisplayModel::Hdr)
        );
        let model = block.display_model.unwrap();
        assert!(model.max_rgb && !model.use_hgig);
        assert_eq!(
            model.chromaticity.unwrap()[0],
            [Fraction(32000), Fraction(16500)]
        );
        assert_eq!(
            model.range,
            Some(ToneMappingRange {
                min_pq: 40,
                full_screen_pq: 2560
            })
        );
        assert!(model.peaks.iter().eq([ToneMappingPeak {
            mantissa: Fraction(32),
            negative_exponent: 1,
            peak_code: 190
        }]));
    }

    #[test]
    fn named_models_take_no_space() {
        let model = round_trip::<ToneMappingBlock>(&[0xE3, 0x7A, 0x81, 0xD2])
            .display_model
            .unwrap();
        assert_eq!(
            (model.hgig_model, model.gamut),
            (HgigModel::Peak1000, ToneMappingGamut::Bt2020)
        );
        assert!(model.is_complete() && model.range.is_none());
    }
}
