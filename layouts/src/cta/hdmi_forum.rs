//! The capabilities of HDMI 2, which come in either of two blocks.

use super::{DeepColor, REQUIRED};
use crate::Layout;

/// HDMI Forum vendor-specific data block (HF-VSDB, HDMI 2.1).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(cta_block(tag = 3, oui = 0xC45DD8))]
#[non_exhaustive]
pub struct HdmiForumBlock {
    /// What the display supports.
    #[layout(flatten)]
    pub sink: HdmiForumSink,
}

/// HDMI Forum sink capability data block (HF-SCDB, HDMI 2.1).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(cta_block(extended_tag = 0x79))]
#[non_exhaustive]
pub struct SinkCapabilityBlock {
    /// What the display supports.
    #[layout(flatten)]
    pub sink: HdmiForumSink,
}

/// The sink capability data structure of HDMI 2.1.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[non_exhaustive]
pub struct HdmiForumSink {
    /// The version of the structure, 1.
    #[layout(byte = 4)]
    pub version: u8,
    /// The highest TMDS character rate in MHz; 0 is no more than 340.
    #[layout(byte = 5, times = 5, when = REQUIRED)]
    pub max_tmds_mhz: Option<u16>,
    /// Features of the link, and of 3D.
    #[layout(byte = 6, when = REQUIRED)]
    pub features: Option<HdmiForumFeatures>,
    /// The fastest fixed-rate link.
    #[layout(byte = 7, bits = 4..=7, when = REQUIRED)]
    pub max_frl: Option<FrlRate>,
    /// The formats that have an HDMI VIC can be sent with their CTA VIC.
    #[layout(byte = 7, bit = 3, when = REQUIRED)]
    pub uhd_vic: Option<bool>,
    /// The depths beyond 8 bits in YCbCr 4:2:0.
    #[layout(byte = 7, bits = 0..=2, when = REQUIRED)]
    pub deep_color_420: Option<DeepColor>,
    /// The frame accurate packet area may end later.
    #[layout(byte = 8, bit = 7)]
    pub fapa_end_extended: Option<bool>,
    /// Quick media switching is supported.
    #[layout(byte = 8, bit = 6)]
    pub qms: Option<bool>,
    /// The display limits how fast the variable rate may change.
    #[layout(byte = 8, bit = 5)]
    pub m_delta: Option<bool>,
    /// Film rates below the variable range are supported (deprecated).
    #[layout(byte = 8, bit = 4)]
    pub cinema_vrr: Option<bool>,
    /// A frame may be shorter than its base timing.
    #[layout(byte = 8, bit = 3)]
    pub negative_mvrr: Option<bool>,
    /// Quick frame transport is supported.
    #[layout(byte = 8, bit = 2)]
    pub fast_vactive: Option<bool>,
    /// The automatic low-latency mode is supported.
    #[layout(byte = 8, bit = 1)]
    pub allm: Option<bool>,
    /// The frame accurate packet area starts after the first active line.
    #[layout(byte = 8, bit = 0)]
    pub fapa_start_location: Option<bool>,
    /// The lowest variable rate in Hz; 0 means no variable refresh.
    #[layout(byte = 9, bits = 0..=5)]
    pub vrr_min_hz: Option<u8>,
    /// The highest variable rate in Hz; 0 is not given.
    #[layout(byte = 10, above(byte = 9, bits = 6..=7))]
    pub vrr_max_hz: Option<u16>,
    /// Quick media switching goes up to the highest variable rate, not 60 Hz.
    #[layout(byte = 11, bit = 5)]
    pub qms_tfr_max: Option<bool>,
    /// Quick media switching goes down to 24/1.001 Hz, not the lowest variable rate.
    #[layout(byte = 11, bit = 4)]
    pub qms_tfr_min: Option<bool>,
    /// Display stream compression.
    #[layout(flatten)]
    pub dsc: Option<HdmiDsc>,
}

/// Display stream compression over HDMI.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct HdmiDsc {
    /// DSC 1.2a is supported.
    #[layout(byte = 11, bit = 7)]
    pub supports_1_2a: bool,
    /// YCbCr 4:2:0 can be compressed.
    #[layout(byte = 11, bit = 6)]
    pub native_420: bool,
    /// Any number of bits a pixel is supported, in steps of 1/16.
    #[layout(byte = 11, bit = 3)]
    pub any_bit_rate: bool,
    /// The depths beyond 8 bits that can be compressed.
    #[layout(byte = 11, bits = 0..=2)]
    pub deep_color: DeepColor,
    /// The fastest fixed-rate link with compression.
    #[layout(byte = 12, bits = 4..=7)]
    pub max_frl: Option<FrlRate>,
    /// 1 to 4 are 1, 2, 4 and 8 slices at 340 MHz; 5 and 6 are 8 and 12 at 400 MHz. Sources
    /// disagree on 7, so the code is kept raw.
    #[layout(byte = 12, bits = 0..=3)]
    pub max_slices_code: Option<u8>,
    /// The most bytes in the chunks of one line.
    #[layout(byte = 13, bits = 0..=5, plus = 1, times = 1024)]
    pub max_chunk_bytes: Option<u32>,
}

/// The lanes and rate of a fixed-rate link, named by their product.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum FrlRate {
    /// Only TMDS.
    #[default]
    None,
    /// 3 lanes at 3 Gbit/s.
    Gbps9,
    /// 3 lanes at 6 Gbit/s.
    Gbps18,
    /// 4 lanes at 6 Gbit/s.
    Gbps24,
    /// 4 lanes at 8 Gbit/s.
    Gbps32,
    /// 4 lanes at 10 Gbit/s.
    Gbps40,
    /// 4 lanes at 12 Gbit/s.
    Gbps48,
    /// A code that is not assigned.
    #[layout(other)]
    Reserved(u8),
}

impl FrlRate {
    /// The number of lanes, and the Gbit/s of each.
    pub const fn lanes_and_gbps(self) -> Option<(u8, u8)> {
        Some(match self {
            Self::None | Self::Reserved(_) => return None,
            Self::Gbps9 => (3, 3),
            Self::Gbps18 => (3, 6),
            Self::Gbps24 => (4, 6),
            Self::Gbps32 => (4, 8),
            Self::Gbps40 => (4, 10),
            Self::Gbps48 => (4, 12),
        })
    }
}

bitflags::bitflags! {
    /// Link and 3D features of HDMI 2.
    #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
    #[layout(flags, serialize)]
    pub struct HdmiForumFeatures: u8 {
        /// The depth of on-screen menus in 3D can be signalled.
        const OSD_DISPARITY_3D = 1 << 0;
        /// Dual-view 3D can be signalled.
        const DUAL_VIEW_3D = 1 << 1;
        /// Independently coded views can be signalled.
        const INDEPENDENT_VIEW_3D = 1 << 2;
        /// Scrambling works at 340 Mcsc and below.
        const LOW_RATE_SCRAMBLING = 1 << 3;
        /// The content's own bits a component can be signalled.
        const CONTENT_DEPTH_INDICATION = 1 << 4;
        /// The status of the cable can be read.
        const CABLE_STATUS = 1 << 5;
        /// The display can ask the source to read the SCDC.
        const SCDC_READ_REQUEST = 1 << 6;
        /// There is a status and control data channel.
        const SCDC = 1 << 7;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::round_trip;

    #[test]
    fn every_field() {
        let bytes = [
            0x6D, 0xD8, 0x5D, 0xC4, 1, 120, 0x88, 0x6B, 0x42, 0x70, 0x68, 0xDB, 0x35, 0x07,
        ];
        let sink = round_trip::<HdmiForumBlock>(&bytes).sink;
        assert_eq!(
            (sink.version, sink.max_tmds_mhz, sink.uhd_vic),
            (1, Some(600), Some(true))
        );
        assert_eq!(
            sink.features,
            Some(HdmiForumFeatures::SCDC | HdmiForumFeatures::LOW_RATE_SCRAMBLING)
        );
        assert_eq!(sink.max_frl.unwrap().lanes_and_gbps(), Some((4, 12)));
        assert_eq!(
            (sink.qms, sink.allm, sink.fast_vactive),
            (Some(true), Some(true), Some(false))
        );
        assert_eq!((sink.vrr_min_hz, sink.vrr_max_hz), (Some(48), Some(360)));
        assert_eq!(
            (sink.qms_tfr_min, sink.qms_tfr_max),
            (Some(true), Some(false))
        );
        let expected = HdmiDsc {
            supports_1_2a: true,
            native_420: true,
            any_bit_rate: true,
            deep_color: DeepColor::BPC_10 | DeepColor::BPC_12,
            max_frl: Some(FrlRate::Gbps24),
            max_slices_code: Some(5),
            max_chunk_bytes: Some(8192),
        };
        assert_eq!(sink.dsc, Some(expected));
    }

    #[test]
    fn four_bytes_are_required() {
        let block = round_trip::<SinkCapabilityBlock>(&[0xE7, 0x79, 0, 0, 1, 120, 0x80, 0x01]);
        assert_eq!(
            (block.sink.deep_color_420, block.sink.allm),
            (Some(DeepColor::BPC_10), None)
        );
        assert!(block.is_complete());
        let block = round_trip::<HdmiForumBlock>(&[0x66, 0xD8, 0x5D, 0xC4, 1, 120, 0x80]);
        assert_eq!(
            (block.sink.max_tmds_mhz, block.is_complete()),
            (Some(600), false)
        );
    }
}
