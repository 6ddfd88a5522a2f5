//! Checks each section, and hands each block to its lifting.

use piaf_layouts::RawBlock;

use super::{codes, detailed, formula};
use crate::{DisplayIdSection, EdidWarning, ExtensionHandler, Extensions, Sink};

pub(super) const TAG: u8 = 0x70;

/// Lifts DisplayID 1.x and 2.x: the extensions with tag 0x70, or sections without an EDID.
///
/// In the dynamic pipeline it attaches `DisplayIdCapabilities` under that tag.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct DisplayIdHandler;

impl ExtensionHandler for DisplayIdHandler {
    fn tag(&self) -> u8 {
        TAG
    }

    fn lift(&self, extensions: Extensions<'_>, sink: &mut Sink<'_>) {
        let (mut first, mut following) = (None, 0_u8);
        for section in extensions.displayid_sections() {
            if first.is_some() {
                following = following.saturating_add(1);
            } else if section.has_known_version() {
                first = Some(section);
            }
            lift_section(&section, sink);
        }
        let Some(first) = first else { return };
        let declared = first.header().extension_count;
        if declared != following {
            sink.focus(first.bytes());
            sink.warn(EdidWarning::DisplayIdExtensionCountMismatch {
                declared,
                found: following,
            });
        }
    }
}

fn lift_section(section: &DisplayIdSection<'_>, sink: &mut Sink<'_>) {
    sink.focus(section.bytes());
    if !section.has_known_version() {
        return sink.warn(EdidWarning::DisplayIdVersionUnknown(section.version()));
    }
    if section.is_too_long() {
        sink.warn(EdidWarning::DisplayIdSectionBytesOutOfRange(
            section.header().data_len,
        ));
    }
    if !section.checksum_ok() {
        sink.warn(EdidWarning::DisplayIdChecksumMismatch);
    }
    for block in section.blocks() {
        if block.is_cut() {
            sink.focus(block.bytes);
            sink.warn(EdidWarning::MalformedDataBlock);
        } else if sink.enter(&block) {
            lift_block(&block, sink);
        }
    }
}

/// Returns whether the block is of a kind that we know. The common ones come first.
fn lift_block(block: &RawBlock<'_>, sink: &mut Sink<'_>) -> bool {
    sink.lift(block, detailed::lift_type1_block)
        || sink.lift(block, detailed::lift_type7_block)
        || sink.lift(block, codes::lift_dmt_bitmap)
        || sink.lift(block, codes::lift_vic_bitmap)
        || sink.lift(block, codes::lift_type4_block)
        || sink.lift(block, codes::lift_type8_block)
        || sink.lift(block, detailed::lift_type2_block)
        || sink.lift(block, detailed::lift_type6_block)
        || sink.lift(block, formula::lift_type3_block)
        || sink.lift(block, formula::lift_type5_block)
        || sink.lift(block, formula::lift_type9_block)
        || sink.lift(block, formula::lift_type10_block)
}
