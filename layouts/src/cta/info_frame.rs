//! The InfoFrames that the display accepts.

use crate::{Layout, Oui, Repeat};

/// InfoFrame data block (CTA-861).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(cta_block(extended_tag = 0x20))]
#[non_exhaustive]
pub struct InfoFrameBlock<'a> {
    /// The number of further bytes in the header.
    #[layout(byte = 2, bits = 5..=7)]
    pub extension_len: u8,
    /// How many vendor InfoFrames can be received at once.
    #[layout(byte = 3, plus = 1)]
    pub max_vendor_frames: u16,
    /// The rest of the header, of no known meaning.
    #[layout(bytes = 4.., len = extension_len)]
    pub extension: &'a [u8],
    /// The accepted InfoFrames, most important first.
    #[layout(next)]
    pub descriptors: Repeat<'a, InfoFrameDescriptor<'a>>,
}

/// An InfoFrame that the display accepts.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[non_exhaustive]
pub struct InfoFrameDescriptor<'a> {
    /// The number of bytes in the payload.
    #[layout(byte = 0, bits = 5..=7)]
    pub payload_len: u8,
    /// The kind of InfoFrame.
    #[layout(byte = 0, bits = 0..=4)]
    pub kind: InfoFrameType,
    /// The vendor that defines it.
    #[layout(bytes = 1..=3, when = kind == InfoFrameType::Vendor)]
    pub oui: Option<Oui>,
    /// Bytes that the kind defines.
    #[layout(next, len = payload_len)]
    pub payload: &'a [u8],
}

/// A kind of InfoFrame.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum InfoFrameType {
    /// One that a vendor defines.
    #[layout(code = 1)]
    Vendor,
    /// Auxiliary video information (AVI).
    #[default]
    AuxiliaryVideo,
    /// The source product description.
    SourceProduct,
    /// Audio.
    Audio,
    /// MPEG source.
    MpegSource,
    /// The vertical blanking interval of NTSC.
    NtscVbi,
    /// Dynamic range and mastering.
    DynamicRange,
    /// A code that is not assigned.
    #[layout(other)]
    Reserved(u8),
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::round_trip;

    #[test]
    fn payloads_are_stepped_over() {
        let block = round_trip::<InfoFrameBlock>(&[
            0xEA, 0x20, 0x20, 1, 0xEE, 0x21, 0x8B, 0x84, 0x90, 0xAA, 0x07,
        ]);
        assert_eq!((block.max_vendor_frames, block.extension), (2, &[0xEE][..]));
        let found = block
            .descriptors
            .iter()
            .map(|frame| (frame.kind, frame.oui, frame.payload));
        assert!(found.eq([
            (InfoFrameType::Vendor, Some(Oui(0x90848B)), &[0xAA][..]),
            (InfoFrameType::DynamicRange, None, &[])
        ]));
    }
}
