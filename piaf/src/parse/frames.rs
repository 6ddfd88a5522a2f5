//! The blocks of a parsed input, and where each lies.

use core::ops::Range;

use piaf_layouts::{
    Block, BlockKey, DecodeError, Layout, RawBlock,
    cta::{CtaBlocks, CtaExtension},
    displayid::NestedCta,
    edid::{BLOCK_LEN, BaseBlock, ExtensionHeader},
};

use super::{DisplayIdSection, section::standalone_sections};

/// The bytes of a parsed input, whichever parser it came from.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Frames<'a> {
    pub(crate) base_block: Option<&'a [u8; BLOCK_LEN]>,
    pub(crate) extensions: &'a [[u8; BLOCK_LEN]],
    /// Standalone DisplayID, from the first section to the end of the last.
    pub(crate) sections: &'a [u8],
    pub(crate) surplus: &'a [u8],
}

/// A value, and the bytes of the input that it comes from.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Located<T> {
    /// The value.
    pub value: T,
    /// The offsets of its bytes.
    pub span: Range<usize>,
}

#[inline]
pub(crate) fn extension_tag(extension: &[u8; BLOCK_LEN]) -> u8 {
    ExtensionHeader::decode(extension).map_or(0, |header| header.tag)
}

#[inline]
pub(crate) fn extension_block(extension: &[u8; BLOCK_LEN]) -> RawBlock<'_> {
    RawBlock::new(
        BlockKey::Extension {
            tag: extension_tag(extension),
        },
        extension,
    )
}

/// The CTA data blocks inside a DisplayID block, if it is one that holds any.
fn nested_cta(block: RawBlock<'_>) -> CtaBlocks<'_> {
    block
        .decode::<NestedCta<'_>>()
        .and_then(Result::ok)
        .map(|nested| nested.data_blocks)
        .unwrap_or_default()
}

#[inline]
pub(crate) fn cta_extension(extension: &[u8; BLOCK_LEN]) -> Option<CtaExtension<'_>> {
    extension_block(extension).decode()?.ok()
}

/// A section's blocks, each followed by the blocks inside it.
fn blocks_of_section(section: DisplayIdSection<'_>) -> impl Iterator<Item = RawBlock<'_>> {
    section
        .blocks()
        .flat_map(|block| [block].into_iter().chain(nested_cta(block).blocks()))
}

impl<'a> Frames<'a> {
    /// The base block; `None` for standalone DisplayID.
    pub fn base_block(self) -> Option<&'a [u8; BLOCK_LEN]> {
        self.base_block
    }

    /// The extensions that were parsed.
    pub fn extensions(self) -> &'a [[u8; BLOCK_LEN]] {
        self.extensions
    }

    /// The bytes after the last block that was parsed.
    pub fn surplus(self) -> &'a [u8] {
        self.surplus
    }

    /// The DisplayID sections, in extensions or standalone.
    #[inline]
    pub fn displayid_sections(self) -> impl Iterator<Item = DisplayIdSection<'a>> + Clone {
        self.extensions
            .iter()
            .filter_map(DisplayIdSection::in_extension)
            .chain(standalone_sections(self.sections))
    }

    /// The base block and the extensions, or the standalone sections.
    pub fn top_level(self) -> impl Iterator<Item = RawBlock<'a>> {
        let base = self
            .base_block
            .map(|bytes| RawBlock::new(BlockKey::Base, bytes));
        let sections = standalone_sections(self.sections)
            .map(|section| RawBlock::new(BlockKey::DisplayIdSection, section.bytes()));
        base.into_iter()
            .chain(self.extensions.iter().map(extension_block))
            .chain(sections)
    }

    /// Every block in the order of the input, each followed by the blocks inside it.
    pub fn raw_blocks(self) -> impl Iterator<Item = RawBlock<'a>> {
        self.top_level().flat_map(|block| {
            let whole = <&[u8; BLOCK_LEN]>::try_from(block.bytes).ok();
            let base = whole.filter(|_| block.key == BlockKey::Base);
            let cta = block
                .decode::<CtaExtension<'a>>()
                .and_then(Result::ok)
                .unwrap_or_default();
            let section = DisplayIdSection::of(block);
            [block]
                .into_iter()
                .chain(base.into_iter().flat_map(BaseBlock::descriptor_blocks))
                .chain(cta.data_blocks.unwrap_or_default().blocks())
                .chain(cta.descriptors.unwrap_or_default().blocks())
                .chain(section.into_iter().flat_map(blocks_of_section))
        })
    }

    /// Calls `visit` with each CTA data block, in extensions or inside DisplayID, in the order of
    /// the input. Unlike a filter on [`Self::raw_blocks`], it adds little code to firmware.
    pub(crate) fn each_cta_block(self, visit: &mut dyn FnMut(RawBlock<'a>)) {
        let mut visit_all = |blocks: CtaBlocks<'a>| blocks.blocks().for_each(&mut *visit);
        for extension in self.extensions {
            if let Some(cta) = cta_extension(extension) {
                visit_all(cta.data_blocks.unwrap_or_default());
            } else if let Some(section) = DisplayIdSection::in_extension(extension) {
                section.blocks().map(nested_cta).for_each(&mut visit_all);
            }
        }
        for section in standalone_sections(self.sections) {
            section.blocks().map(nested_cta).for_each(&mut visit_all);
        }
    }

    /// Each block that is a `T`, decoded, with the offsets of its bytes.
    pub fn located_blocks<T: Layout<'a> + Block>(
        self,
    ) -> impl Iterator<Item = Result<Located<T>, DecodeError>> {
        self.raw_blocks().filter_map(move |block| {
            let (decoded, span) = (block.decode::<T>()?, self.span_of(block.bytes)?);
            Some(decoded.map(|value| Located { value, span }))
        })
    }

    /// The offsets in the input of bytes that are borrowed from these frames.
    #[inline]
    pub fn span_of(self, bytes: &[u8]) -> Option<Range<usize>> {
        self.span_at(bytes.as_ptr().addr(), bytes.len())
    }

    /// The same, for `len` bytes at an address.
    pub(crate) fn span_at(self, address: usize, len: usize) -> Option<Range<usize>> {
        let first = self
            .base_block
            .map_or(self.sections, |base_block| base_block);
        let mut offset = 0;
        for part in [first, self.extensions.as_flattened(), self.surplus] {
            let start = address.wrapping_sub(part.as_ptr().addr());
            if part
                .len()
                .checked_sub(len)
                .is_some_and(|last| start <= last)
            {
                return Some(offset + start..offset + start + len);
            }
            offset += part.len();
        }
        None
    }

    /// The number of the extension that `bytes` are borrowed from, and otherwise 0.
    #[inline]
    pub(crate) fn block_number(&self, bytes: &[u8]) -> u8 {
        let index = bytes
            .as_ptr()
            .addr()
            .wrapping_sub(self.extensions.as_ptr().addr())
            / BLOCK_LEN;
        u8::try_from(if index < self.extensions.len() {
            index + 1
        } else {
            0
        })
        .unwrap_or(u8::MAX)
    }

    /// The number of bytes before the surplus.
    #[inline]
    pub(crate) fn parsed_len(self) -> usize {
        self.base_block.map_or(self.sections.len(), |_| {
            (1 + self.extensions.len()) * BLOCK_LEN
        })
    }
}
