//! The pixel formats, colour spaces and audio that an interface carries.

use crate::{Layout, Repeat};

/// Display interface features (DisplayID 2.0, tag 0x26).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(displayid_block(tag = 0x26))]
#[non_exhaustive]
pub struct InterfaceFeaturesBlock<'a> {
    /// The revision of the block.
    #[layout(byte = 1, bits = 0..=2)]
    pub revision: u8,
    /// The bits per colour in RGB.
    #[layout(byte = 3, bits = 0..=5)]
    pub rgb_depths: ColorDepths,
    /// The bits per colour in YCbCr 4:4:4.
    #[layout(byte = 4, bits = 0..=5)]
    pub ycbcr444_depths: ColorDepths,
    /// The bits per colour in YCbCr 4:2:2.
    #[layout(byte = 5, bits = 0..=4)]
    pub ycbcr422_depths: SubsampledDepths,
    /// The bits per colour in YCbCr 4:2:0.
    #[layout(byte = 6, bits = 0..=4)]
    pub ycbcr420_depths: SubsampledDepths,
    /// The least pixel rate for YCbCr 4:2:0 in kHz; 0 allows every mode.
    #[layout(byte = 7, times = 74250)]
    pub min_ycbcr420_pixel_rate_khz: u32,
    /// The audio sample rates.
    #[layout(byte = 8, bits = 5..=7)]
    pub audio_rates: InterfaceAudioRates,
    /// The common pairs of colour space and EOTF.
    #[layout(byte = 9, bits = 0..=6)]
    pub standard_encodings: StandardEncodings,
    /// The number of further pairs. Some displays end the block before it.
    #[layout(byte = 11, bits = 0..=2)]
    pub further_count: Option<u8>,
    /// The further pairs.
    #[layout(bytes = 12.., count = further_count.unwrap_or(0), when = further_count.is_some())]
    pub further_encodings: Option<Repeat<'a, SignalEncoding>>,
}

bitflags::bitflags! {
    /// The bits per colour that an interface takes in RGB or YCbCr 4:4:4.
    #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
    #[layout(flags, serialize)]
    pub struct ColorDepths: u8 {
        /// 6 bits.
        const BPC_6 = 1 << 0;
        /// 8 bits.
        const BPC_8 = 1 << 1;
        /// 10 bits.
        const BPC_10 = 1 << 2;
        /// 12 bits.
        const BPC_12 = 1 << 3;
        /// 14 bits.
        const BPC_14 = 1 << 4;
        /// 16 bits.
        const BPC_16 = 1 << 5;
    }

    /// The bits per colour that an interface takes in YCbCr 4:2:2 or 4:2:0.
    #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
    #[layout(flags, serialize)]
    pub struct SubsampledDepths: u8 {
        /// 8 bits.
        const BPC_8 = 1 << 0;
        /// 10 bits.
        const BPC_10 = 1 << 1;
        /// 12 bits.
        const BPC_12 = 1 << 2;
        /// 14 bits.
        const BPC_14 = 1 << 3;
        /// 16 bits.
        const BPC_16 = 1 << 4;
    }

    /// The audio sample rates that an interface takes.
    #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
    #[layout(flags, serialize)]
    pub struct InterfaceAudioRates: u8 {
        /// 48 kHz.
        const HZ_48000 = 1 << 0;
        /// 44.1 kHz.
        const HZ_44100 = 1 << 1;
        /// 32 kHz.
        const HZ_32000 = 1 << 2;
    }

    /// Colour spaces, each with its own EOTF unless another is named.
    #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
    #[layout(flags, serialize)]
    pub struct StandardEncodings: u8 {
        /// sRGB.
        const SRGB = 1 << 0;
        /// ITU-R BT.601.
        const BT601 = 1 << 1;
        /// ITU-R BT.709 with BT.1886.
        const BT709 = 1 << 2;
        /// Adobe RGB.
        const ADOBE_RGB = 1 << 3;
        /// DCI-P3.
        const DCI_P3 = 1 << 4;
        /// ITU-R BT.2020.
        const BT2020 = 1 << 5;
        /// ITU-R BT.2020 with SMPTE ST 2084.
        const BT2020_PQ = 1 << 6;
    }
}

/// A colour space with an EOTF.
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[non_exhaustive]
pub struct SignalEncoding {
    /// The colour space.
    #[layout(byte = 0, bits = 4..=7)]
    pub color_space: SignalColorSpace,
    /// The transfer function.
    #[layout(byte = 0, bits = 0..=3)]
    pub eotf: SignalEotf,
}

/// The colour space of a [`SignalEncoding`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum SignalColorSpace {
    /// Not stated.
    #[default]
    Undefined,
    /// sRGB.
    Srgb,
    /// ITU-R BT.601.
    Bt601,
    /// ITU-R BT.709.
    Bt709,
    /// Adobe RGB.
    AdobeRgb,
    /// DCI-P3.
    DciP3,
    /// ITU-R BT.2020.
    Bt2020,
    /// One of the display's own.
    Custom,
    /// A code that the standard does not assign.
    #[layout(other)]
    Reserved(u8),
}

/// The transfer function of a [`SignalEncoding`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum SignalEotf {
    /// Not stated.
    #[default]
    Undefined,
    /// That of sRGB.
    Srgb,
    /// That of ITU-R BT.601.
    Bt601,
    /// ITU-R BT.1886.
    Bt1886,
    /// That of Adobe RGB.
    AdobeRgb,
    /// That of DCI-P3.
    DciP3,
    /// That of ITU-R BT.2020.
    Bt2020,
    /// A power law with the display's gamma.
    Gamma,
    /// SMPTE ST 2084.
    Pq,
    /// Hybrid log-gamma.
    Hlg,
    /// One of the display's own.
    Custom,
    /// A code that the standard does not assign.
    #[layout(other)]
    Reserved(u8),
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::round_trip;

    const BYTES: [u8; 13] = [
        0x26, 0, 10, 0x06, 0x02, 0x01, 0x02, 8, 0x20, 0x41, 0, 1, 0x69,
    ];

    #[test]
    fn with_a_further_pair() {
        let block = round_trip::<InterfaceFeaturesBlock>(&BYTES);
        assert_eq!(block.rgb_depths, ColorDepths::BPC_8 | ColorDepths::BPC_10);
        assert_eq!(
            (block.ycbcr420_depths, block.min_ycbcr420_pixel_rate_khz),
            (SubsampledDepths::BPC_10, 594_000)
        );
        assert_eq!(block.audio_rates, InterfaceAudioRates::HZ_48000);
        assert_eq!(
            block.standard_encodings,
            StandardEncodings::SRGB | StandardEncodings::BT2020_PQ
        );
        let pair = SignalEncoding {
            color_space: SignalColorSpace::Bt2020,
            eotf: SignalEotf::Hlg,
        };
        assert_eq!(block.further_encodings, Some(Repeat::from(&[pair])));
    }

    #[test]
    fn may_end_before_the_count_but_not_before_the_pairs() {
        assert!(round_trip::<InterfaceFeaturesBlock>(&BYTES[..11]).is_complete());
        assert!(
            !InterfaceFeaturesBlock::decode(&BYTES[..12])
                .unwrap()
                .is_complete()
        );
    }
}
