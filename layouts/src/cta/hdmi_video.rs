//! The video section of the HDMI block: HDMI VICs and 3D.

use super::REQUIRED;
use crate::{Layout, Repeat};

/// The video section of the HDMI vendor-specific data block.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[non_exhaustive]
pub struct HdmiVideo<'a> {
    /// The mandatory 3D formats are supported.
    #[layout(byte = 0, bit = 7)]
    pub supports_3d: bool,
    /// The masks that the 3D part starts with.
    #[layout(byte = 0, bits = 5..=6)]
    pub masks: Hdmi3dMasks,
    /// What the size in the base block means.
    #[layout(byte = 0, bits = 3..=4)]
    pub image_size: ImageSizeMeaning,
    /// The number of HDMI VICs.
    #[layout(byte = 1, bits = 5..=7, when = REQUIRED)]
    pub hdmi_vic_count: Option<u8>,
    /// The number of bytes in the masks and 3D entries together.
    #[layout(byte = 1, bits = 0..=4, when = REQUIRED)]
    pub stereo_len: Option<u8>,
    /// The supported HDMI VICs.
    #[layout(next, count = hdmi_vic_count.unwrap_or(0))]
    pub hdmi_vics: Repeat<'a, u8>,
    /// The 3D structures that the first 16 formats of the video blocks support.
    #[layout(next, when = masks.len() > 0 && stereo_len >= Some(2))]
    pub structures: Option<Hdmi3dStructureMask>,
    /// Which of those formats do.
    #[layout(next, when = masks == Hdmi3dMasks::StructuresAndFormats && stereo_len >= Some(4))]
    pub formats: Option<Hdmi3dFormatMask>,
    /// Further 3D structures, each for one format.
    #[layout(next, len = stereo_len.unwrap_or(0).saturating_sub(masks.len()))]
    pub entries: Repeat<'a, Hdmi3dEntry>,
}

/// The masks at the start of the 3D part.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum Hdmi3dMasks {
    /// There are none.
    #[default]
    None,
    /// Structures, for all of the first 16 formats.
    Structures,
    /// Structures, and the formats that they apply to.
    StructuresAndFormats,
    /// Not assigned; read as none.
    Reserved,
}

impl Hdmi3dMasks {
    /// The number of bytes that they take.
    #[inline]
    fn len(self) -> u8 {
        match self {
            Self::None | Self::Reserved => 0,
            Self::Structures => 2,
            Self::StructuresAndFormats => 4,
        }
    }
}

/// What an HDMI sink says of the screen size in its base block.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
pub enum ImageSizeMeaning {
    /// Nothing.
    #[default]
    Unqualified,
    /// Only its proportions are right.
    AspectRatioOnly,
    /// It is right to 1 cm.
    Centimeters,
    /// It counts in units of 5 cm.
    FiveCentimeters,
}

/// The 3D structures that several formats share.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[non_exhaustive]
pub struct Hdmi3dStructureMask {
    /// The structures.
    #[layout(bytes = 0..=1, big_endian)]
    pub structures: Hdmi3dStructures,
}

/// The formats that share the 3D structures.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[non_exhaustive]
pub struct Hdmi3dFormatMask {
    /// Bit n stands for the format with index n in the video blocks.
    #[layout(bytes = 0..=1, big_endian)]
    pub indices: u16,
}

impl Hdmi3dFormatMask {
    /// What applies when there is no mask.
    pub const ALL: Self = Self { indices: u16::MAX };

    /// The indices in the mask, ascending.
    pub fn format_indices(self) -> impl Iterator<Item = u8> {
        (0..16).filter(move |index| self.indices & 1 << index != 0)
    }
}

bitflags::bitflags! {
    /// Ways to send two views in one signal.
    #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
    #[layout(flags, serialize)]
    pub struct Hdmi3dStructures: u16 {
        /// Both views whole, in one tall frame.
        const FRAME_PACKING = 1 << 0;
        /// The views in alternate fields.
        const FIELD_ALTERNATIVE = 1 << 1;
        /// The views in alternate lines.
        const LINE_ALTERNATIVE = 1 << 2;
        /// Both views whole, in one wide frame.
        const SIDE_BY_SIDE_FULL = 1 << 3;
        /// The left view and a depth map.
        const LEFT_AND_DEPTH = 1 << 4;
        /// The same, with graphics and their depth.
        const LEFT_DEPTH_AND_GRAPHICS = 1 << 5;
        /// Both views at half height.
        const TOP_AND_BOTTOM = 1 << 6;
        /// Both views at half width, subsampled horizontally.
        const SIDE_BY_SIDE_HALF = 1 << 8;
        /// Both views at half width, subsampled in a quincunx.
        const SIDE_BY_SIDE_HALF_QUINCUNX = 1 << 15;
    }
}

/// A 3D structure that one format supports.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Hdmi3dEntry {
    /// The format's index in the video blocks.
    #[layout(byte = 0, bits = 4..=7)]
    pub format_index: u8,
    /// The structure.
    #[layout(byte = 0, bits = 0..=3)]
    pub structure: Hdmi3dStructure,
    /// How the views are halved.
    #[layout(byte = 1, bits = 4..=7, when = structure.has_detail())]
    pub subsampling: Option<Hdmi3dSubsampling>,
}

/// A way to send two views in one signal.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum Hdmi3dStructure {
    /// Both views whole, in one tall frame.
    #[default]
    FramePacking,
    /// The views in alternate fields.
    FieldAlternative,
    /// The views in alternate lines.
    LineAlternative,
    /// Both views whole, in one wide frame.
    SideBySideFull,
    /// The left view and a depth map.
    LeftAndDepth,
    /// The same, with graphics and their depth.
    LeftDepthAndGraphics,
    /// Both views at half height.
    TopAndBottom,
    /// Both views at half width.
    #[layout(code = 8)]
    SideBySideHalf,
    /// A code that is not assigned.
    #[layout(other)]
    Reserved(u8),
}

impl Hdmi3dStructure {
    #[inline]
    fn has_detail(self) -> bool {
        matches!(self, Self::SideBySideHalf | Self::Reserved(8..))
    }
}

/// How views are brought to half their width.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum Hdmi3dSubsampling {
    /// In any way.
    #[default]
    Any,
    /// Horizontally.
    Horizontal,
    /// In any quincunx.
    #[layout(code = 6)]
    AnyQuincunx,
    /// In a quincunx: odd on the left, odd on the right.
    QuincunxOddOdd,
    /// Odd on the left, even on the right.
    QuincunxOddEven,
    /// Even on the left, odd on the right.
    QuincunxEvenOdd,
    /// Even on the left, even on the right.
    QuincunxEvenEven,
    /// A code that is not assigned.
    #[layout(other)]
    Reserved(u8),
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::round_trip;

    #[test]
    fn vics_masks_and_entries_follow_each_other() {
        let video =
            round_trip::<HdmiVideo>(&[0xD0, 0x47, 1, 3, 0x01, 0x41, 0x80, 0x05, 0x28, 0x10, 0x36]);
        assert!(video.supports_3d && video.is_complete());
        assert_eq!(video.image_size, ImageSizeMeaning::Centimeters);
        assert!(video.hdmi_vics.iter().eq([1, 3]));
        assert_eq!(
            video.structures.unwrap().structures,
            Hdmi3dStructures::FRAME_PACKING
                | Hdmi3dStructures::TOP_AND_BOTTOM
                | Hdmi3dStructures::SIDE_BY_SIDE_HALF
        );
        assert!(video.formats.unwrap().format_indices().eq([0, 2, 15]));
        let entries = video
            .entries
            .iter()
            .map(|entry| (entry.format_index, entry.structure, entry.subsampling));
        assert!(entries.eq([
            (
                2,
                Hdmi3dStructure::SideBySideHalf,
                Some(Hdmi3dSubsampling::Horizontal)
            ),
            (3, Hdmi3dStructure::TopAndBottom, None)
        ]));
    }

    #[test]
    fn a_short_section_gives_the_vics_that_are_there() {
        let video = round_trip::<HdmiVideo>(&[0xA0, 0x82, 1, 2]);
        assert!(video.hdmi_vics.iter().eq([1, 2]));
        assert!(video.structures.is_none() && !video.is_complete());
    }
}
