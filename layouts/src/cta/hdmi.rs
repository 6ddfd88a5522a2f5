//! The HDMI 1.4 vendor-specific data block.

use core::fmt;

use super::{HdmiVideo, REQUIRED};
use crate::Layout;

/// HDMI vendor-specific data block (HDMI 1.4b). A display that has it is an HDMI sink.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(cta_block(tag = 3, oui = 0x000C03))]
#[non_exhaustive]
pub struct HdmiBlock<'a> {
    /// The CEC address of the source on this input.
    #[layout(bytes = 4..=5, when = REQUIRED)]
    pub physical_address: Option<PhysicalAddress>,
    /// ACP, ISRC1 and ISRC2 packets are accepted.
    #[layout(byte = 6, bit = 7)]
    pub supports_ai: Option<bool>,
    /// The depths beyond 8 bits in RGB.
    #[layout(byte = 6, bits = 4..=6)]
    pub deep_color: Option<DeepColor>,
    /// Those depths also work in YCbCr 4:4:4.
    #[layout(byte = 6, bit = 3)]
    pub deep_color_ycbcr444: Option<bool>,
    /// Dual-link DVI is supported.
    #[layout(byte = 6, bit = 0)]
    pub dual_link_dvi: Option<bool>,
    /// The highest TMDS clock in MHz; 0 is not given.
    #[layout(byte = 7, times = 5)]
    pub max_tmds_mhz: Option<u16>,
    /// The latency follows.
    #[layout(byte = 8, bit = 7)]
    pub has_latency: Option<bool>,
    /// After it comes the latency of interlaced formats.
    #[layout(byte = 8, bit = 6)]
    pub has_interlaced_latency: Option<bool>,
    /// The video section follows.
    #[layout(byte = 8, bit = 5)]
    pub has_video: Option<bool>,
    /// The kinds of content that the display adapts to.
    #[layout(byte = 8, bits = 0..=3)]
    pub content_types: Option<ContentTypes>,
    /// The latency of progressive formats, or of all.
    #[layout(next, when = has_latency == Some(true))]
    pub latency: Option<HdmiLatency>,
    /// The latency of interlaced formats.
    #[layout(next, when = has_latency == Some(true) && has_interlaced_latency == Some(true))]
    pub interlaced_latency: Option<HdmiLatency>,
    /// HDMI's own formats, and 3D.
    #[layout(next, when = has_video == Some(true))]
    pub video: Option<HdmiVideo<'a>>,
}

/// A place in the tree of HDMI devices. It shows as `1.0.0.0`.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
pub struct PhysicalAddress {
    /// The input of the root device.
    #[layout(byte = 0, bits = 4..=7)]
    pub a: u8,
    /// The input of the device on that one, or 0.
    #[layout(byte = 0, bits = 0..=3)]
    pub b: u8,
    /// The input at the third level, or 0.
    #[layout(byte = 1, bits = 4..=7)]
    pub c: u8,
    /// The input at the fourth level, or 0.
    #[layout(byte = 1, bits = 0..=3)]
    pub d: u8,
}

impl fmt::Display for PhysicalAddress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:x}.{:x}.{:x}.{:x}", self.a, self.b, self.c, self.d)
    }
}

#[cfg(feature = "serde")]
impl serde::Serialize for PhysicalAddress {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

/// How long the display takes to show and to play what it receives.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[non_exhaustive]
pub struct HdmiLatency {
    /// 1 to 251 is 2 × (code − 1) ms; 0 is unknown, and 255 that there is no picture.
    #[layout(byte = 0)]
    pub video_code: u8,
    /// The same for sound.
    #[layout(byte = 1)]
    pub audio_code: u8,
}

bitflags::bitflags! {
    /// Depths beyond 8 bits a component.
    #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
    #[layout(flags, serialize)]
    pub struct DeepColor: u8 {
        /// 10 bits, or 30 a pixel.
        const BPC_10 = 1 << 0;
        /// 12 bits, or 36 a pixel.
        const BPC_12 = 1 << 1;
        /// 16 bits, or 48 a pixel.
        const BPC_16 = 1 << 2;
    }

    /// Kinds of content that a source can announce.
    #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
    #[layout(flags, serialize)]
    pub struct ContentTypes: u8 {
        /// Text and graphics, to be shown unfiltered.
        const GRAPHICS = 1 << 0;
        /// Still pictures.
        const PHOTO = 1 << 1;
        /// Film.
        const CINEMA = 1 << 2;
        /// Games, to be shown with little delay.
        const GAME = 1 << 3;
    }
}

#[cfg(test)]
mod tests {
    use std::string::ToString;

    use super::*;
    use crate::testing::round_trip;

    #[test]
    fn fixed_fields_and_both_latencies() {
        let block = round_trip::<HdmiBlock>(&[
            0x6C, 0x03, 0x0C, 0x00, 0x12, 0x3F, 0xB8, 60, 0xC9, 11, 6, 21, 255,
        ]);
        assert_eq!(block.physical_address.unwrap().to_string(), "1.2.3.f");
        assert_eq!(
            block.deep_color,
            Some(DeepColor::BPC_10 | DeepColor::BPC_12)
        );
        assert_eq!(
            (
                block.supports_ai,
                block.deep_color_ycbcr444,
                block.dual_link_dvi
            ),
            (Some(true), Some(true), Some(false))
        );
        assert_eq!(
            (block.max_tmds_mhz, block.content_types),
            (Some(300), Some(ContentTypes::GAME | ContentTypes::GRAPHICS))
        );
        assert_eq!(
            block.latency,
            Some(HdmiLatency {
                video_code: 11,
                audio_code: 6
            })
        );
        assert_eq!(
            block.interlaced_latency,
            Some(HdmiLatency {
                video_code: 21,
                audio_code: 255
            })
        );
    }

    #[test]
    fn only_the_address_is_required() {
        assert!(round_trip::<HdmiBlock>(&[0x65, 0x03, 0x0C, 0x00, 0x10, 0x00]).is_complete());
        assert!(!round_trip::<HdmiBlock>(&[0x63, 0x03, 0x0C, 0x00]).is_complete());
    }

    #[test]
    fn later_parts_need_their_flags() {
        let block =
            round_trip::<HdmiBlock>(&[0x6B, 0x03, 0x0C, 0x00, 0x10, 0, 0, 0, 0x40, 0, 0x20, 1]);
        assert_eq!((block.interlaced_latency, block.video), (None, None));
        let block =
            round_trip::<HdmiBlock>(&[0x6B, 0x03, 0x0C, 0x00, 0x10, 0, 0, 0, 0x60, 0, 0x20, 1]);
        assert!(block.video.unwrap().hdmi_vics.iter().eq([1]));
    }
}
