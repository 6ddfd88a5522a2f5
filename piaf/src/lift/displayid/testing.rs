//! What the tests of the DisplayID lifting share.

pub(super) use crate::testing::block;
use crate::{DisplayCapabilities, EdidWarning, testing::Sample};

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
