//! DisplayID 1.x and 2.x: sections and their data blocks.
//!
//! Positions in a data block count from its tag, and those in a descriptor from its first byte.

mod data_block;
mod section;
mod timing;

pub use data_block::{DisplayIdBlockHeader, DisplayIdBlocks, NestedCta};
pub use section::{DisplayIdExtension, SectionHeader, StandaloneSection};
pub use timing::*;
