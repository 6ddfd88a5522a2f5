//! From bytes, worked out from the standard's tables, to the lifted values. The timings are tested
//! beside their lifting.

mod color;
mod identity;
mod interface;
mod panel;
mod ranges;
mod sections;

use super::testing::lifted;
use crate::DisplayIdCapabilities;

/// The details of these data blocks, which must raise no warning.
#[track_caller]
fn details(blocks: &[u8]) -> DisplayIdCapabilities {
    lifted(blocks).displayid().unwrap().clone()
}
