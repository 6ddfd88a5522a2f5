//! CTA-861: the extension block and its data blocks.
//!
//! Positions in a data block count from its header byte.

mod data_block;
mod extension;

pub use data_block::{CtaBlockHeader, CtaBlocks, ExtensionOverride};
pub use extension::{CtaExtension, CtaFeatures};
