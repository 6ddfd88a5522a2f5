//! Assembling EDIDs and standalone DisplayID from raw structs.

mod base;
pub(crate) mod block;
mod cta;
mod edid;
mod framing;
mod section;
mod standalone;

pub use block::block_bytes;
pub use edid::EdidBuilder;
pub use standalone::DisplayIdBuilder;

/// The base block or an extension.
type EdidBlock = [u8; piaf_layouts::edid::BLOCK_LEN];
