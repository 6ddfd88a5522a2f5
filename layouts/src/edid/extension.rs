//! What all extensions share, and the block map.

use crate::Layout;

/// The start of an extension.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[non_exhaustive]
pub struct ExtensionHeader {
    /// The kind of extension.
    #[layout(byte = 0)]
    pub tag: u8,
}

impl ExtensionHeader {
    /// Whether a standard gives the tag a meaning.
    pub const fn is_assigned(self) -> bool {
        matches!(
            self.tag,
            0x02 | 0x10 | 0x20 | 0x40 | 0x50 | 0x60 | 0x70 | 0xF0 | 0xFF
        )
    }
}

/// The block map extension (E-EDID 1.3). Each block's own tag is more reliable.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(extension(tag = 0xF0))]
#[non_exhaustive]
pub struct BlockMap<'a> {
    /// The tags of the blocks that follow this one; 0 where there is none.
    #[layout(bytes = 1..)]
    pub tags: &'a [u8],
}
