//! The CTA extension: its header, data blocks and descriptors.

use piaf_layouts::{
    BlockKey, Layout, RawBlock,
    cta::CtaExtension,
    edid::{BLOCK_LEN, BaseBlock},
};

use super::lift_data_blocks;
use crate::{
    EdidWarning, ExtensionHandler, Extensions, Frames, ModeSources, Sink,
    lift::edid::lift_descriptor, mode::Declaration, parse::cta_extension,
};

/// Lifts CTA-861 extensions, those with tag 0x02.
///
/// In the dynamic pipeline it attaches `Cea861Capabilities` under that tag.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Cea861Handler;

impl Cea861Handler {
    /// The tag of its extensions and of its data.
    pub const TAG: u8 = 0x02;
}

impl ExtensionHandler for Cea861Handler {
    fn tag(&self) -> u8 {
        Self::TAG
    }

    fn lift(&self, extensions: Extensions<'_>, sink: &mut Sink<'_>) {
        let is_timing = |block: &RawBlock<'_>| block.key == BlockKey::DetailedTiming;
        let mut natives_left = native_dtd_count(sink.frames());
        if let Some(base) = sink.frames().base_block()
            && natives_left > 0
        {
            let in_base = BaseBlock::descriptor_blocks(base).filter(is_timing).count();
            natives_left = natives_left.saturating_sub(in_base);
        }
        for bytes in extensions.blocks() {
            let Ok(extension) = CtaExtension::decode(bytes) else {
                continue;
            };
            sink.focus(bytes);
            sink.keep(&extension);
            if extension.descriptors.is_none() {
                check_unused(bytes, extension.descriptor_offset, sink);
            }
            if extension
                .reserved
                .is_some_and(|bytes| bytes.iter().any(|byte| *byte != 0))
            {
                sink.warn(EdidWarning::DataBlocksIgnored {
                    revision: extension.revision,
                });
            }
            lift_data_blocks(extension.data_blocks.unwrap_or_default(), sink);
            for block in extension.descriptors.unwrap_or_default().blocks() {
                let declaration = Declaration {
                    native: natives_left > 0,
                    ..ModeSources::CTA_DETAILED.into()
                };
                lift_descriptor(&block, declaration, sink);
                natives_left = natives_left.saturating_sub(is_timing(&block).into());
            }
        }
    }
}

/// An extension whose offset points nowhere must have offset 0 and nothing in it.
#[cold]
fn check_unused(bytes: &[u8; BLOCK_LEN], descriptor_offset: u8, sink: &mut Sink<'_>) {
    let [content @ .., _checksum] = bytes;
    if descriptor_offset != 0
        || content
            .iter()
            .skip(CtaExtension::SIZE)
            .any(|byte| *byte != 0)
    {
        sink.warn(EdidWarning::InvalidDescriptorOffset(descriptor_offset));
    }
}

/// How many of the first detailed timings are native. They are counted from the base block on.
#[inline]
pub(crate) fn native_dtd_count(frames: Frames<'_>) -> usize {
    let first = frames.extensions().iter().find_map(cta_extension);
    first
        .filter(|first| first.revision >= 2)
        .map_or(0, |first| first.native_dtd_count.into())
}
