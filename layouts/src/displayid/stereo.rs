//! How the two images of a stereo pair reach the display.

use super::CodeTable;
use crate::{Layout, Repeat};

/// Stereo display interface (DisplayID 1.3, tag 0x10; the same in 2.0, tag 0x27).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(displayid_block(tag = 0x27 | 0x10))]
#[non_exhaustive]
pub struct StereoBlock<'a> {
    /// The revision of the block.
    #[layout(byte = 1, bits = 0..=2)]
    pub revision: u8,
    /// The timings that the method applies to.
    #[layout(byte = 1, bits = 6..=7)]
    pub scope: StereoScope,
    /// The number of bytes of the method and its parameters.
    #[layout(byte = 3)]
    pub method_len: u8,
    /// The method.
    #[layout(bytes = 4.., len = method_len)]
    pub method: StereoMethod<'a>,
    /// The listed timings.
    #[layout(next, when = matches!(scope, StereoScope::MarkedAndListed | StereoScope::Listed))]
    pub code_lists: Option<Repeat<'a, StereoCodeList<'a>>>,
}

/// A way to send a stereo pair, with the parameters of that way.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[non_exhaustive]
pub struct StereoMethod<'a> {
    /// How the two images are sent.
    #[layout(byte = 0)]
    pub viewing_mode: StereoViewingMode,
    /// The polarity bit of the stereo sync signal.
    #[layout(byte = 1, bit = 0, when = viewing_mode == StereoViewingMode::FieldSequential)]
    pub sync_polarity: Option<bool>,
    /// The left half of a frame is for the right eye.
    #[layout(byte = 1, bit = 0, when = viewing_mode == StereoViewingMode::SideBySide)]
    pub left_half_is_right_eye: Option<bool>,
    /// 8 by 8 pixels, a byte for each row; 1 is for the left eye.
    #[layout(bytes = 1..=8, when = viewing_mode == StereoViewingMode::PixelInterleaved)]
    pub interleave_pattern: Option<[u8; 8]>,
    /// This interface carries the right eye's image.
    #[layout(byte = 1, bit = 0, when = viewing_mode == StereoViewingMode::DualInterface)]
    pub carries_right_eye: Option<bool>,
    /// How that image is mirrored.
    #[layout(byte = 1, bits = 1..=2, when = viewing_mode == StereoViewingMode::DualInterface)]
    pub mirroring: Option<StereoMirroring>,
    /// The number of views.
    #[layout(byte = 1, when = viewing_mode == StereoViewingMode::MultiView)]
    pub view_count: Option<u8>,
    /// The code of the way in which the views are interleaved.
    #[layout(byte = 2, when = viewing_mode == StereoViewingMode::MultiView)]
    pub view_interleaving: Option<u8>,
    /// The top half of a frame is for the right eye.
    #[layout(byte = 1, bit = 0, when = viewing_mode == StereoViewingMode::StackedFrame)]
    pub top_half_is_right_eye: Option<bool>,
    /// Parameters of no known meaning.
    #[layout(next)]
    pub other_parameters: &'a [u8],
}

/// Timings to which a stereo method applies.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[non_exhaustive]
pub struct StereoCodeList<'a> {
    /// The table of the codes.
    #[layout(byte = 0, bits = 6..=7)]
    pub table: CodeTable,
    /// The number of codes.
    #[layout(byte = 0, bits = 0..=4)]
    pub code_count: u8,
    /// The codes.
    #[layout(bytes = 1.., count = code_count)]
    pub codes: Repeat<'a, u8>,
}

/// The timings to which a stereo method applies.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum StereoScope {
    /// Those that are marked as stereo.
    #[default]
    Marked,
    /// Those, and the ones that the block lists.
    MarkedAndListed,
    /// All of them.
    All,
    /// Only the ones that the block lists.
    Listed,
}

/// How the two images of a stereo pair are sent.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum StereoViewingMode {
    /// One after the other.
    #[default]
    FieldSequential,
    /// In the left and right halves of a frame.
    SideBySide,
    /// In a pattern of pixels.
    PixelInterleaved,
    /// Each on an interface of its own.
    DualInterface,
    /// As more than two views.
    MultiView,
    /// In the top and bottom halves of a frame.
    StackedFrame,
    /// In a way of the vendor's own.
    #[layout(code = 0xFF)]
    Proprietary,
    /// A code that the standard does not assign.
    #[layout(other)]
    Reserved(u8),
}

/// How the image on one of two stereo interfaces is mirrored.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum StereoMirroring {
    /// It is not.
    #[default]
    None,
    /// Left and right are swapped.
    LeftRight,
    /// Top and bottom are swapped.
    TopBottom,
    /// A code that the standard does not assign.
    #[layout(other)]
    Reserved(u8),
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::round_trip;

    #[test]
    fn code_lists_follow_the_method() {
        let block = round_trip::<StereoBlock>(&[
            0x27, 0xC0, 10, 3, 3, 0x05, 0xEE, 0x42, 4, 16, 0x01, 0x52, 0,
        ]);
        let method = block.method;
        assert_eq!(
            (method.carries_right_eye, method.mirroring),
            (Some(true), Some(StereoMirroring::TopBottom))
        );
        assert_eq!(method.other_parameters, [0xEE]);
        let lists = block.code_lists.unwrap();
        let first = lists.iter().next().unwrap();
        assert_eq!(
            (lists.len(), first.table, first.codes),
            (3, CodeTable::Vic, Repeat::from(&[4, 16]))
        );
    }

    #[test]
    fn parameters_end_with_the_method() {
        let block = round_trip::<StereoBlock>(&[0x10, 0x40, 4, 1, 1, 0x01, 0x52]);
        assert_eq!(
            (block.method.left_half_is_right_eye, block.is_complete()),
            (None, false)
        );
    }
}
