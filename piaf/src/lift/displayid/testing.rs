//! What the tests of the DisplayID lifting share.

use std::vec::Vec;

use crate::{DisplayCapabilities, EdidWarning, testing::Sample};

/// A data block with its length filled in.
pub(super) fn block(tag: u8, revision_and_flags: u8, payload: &[u8]) -> Vec<u8> {
    [
        &[tag, revision_and_flags, payload.len().try_into().unwrap()],
        payload,
    ]
    .concat()
}

/// A display with no modes of its own and these blocks, which must raise no warning.
#[track_caller]
pub(super) fn lifted(blocks: &[u8]) -> DisplayCapabilities {
    lifted_with(blocks, &[])
}

/// The same, for blocks that must raise just these warnings.
#[track_caller]
pub(super) fn lifted_with(blocks: &[u8], warnings: &[EdidWarning]) -> DisplayCapabilities {
    let sample = Sample::new().displayid(0x20, blocks);
    assert_eq!(sample.warnings(), warnings);
    sample.caps()
}
