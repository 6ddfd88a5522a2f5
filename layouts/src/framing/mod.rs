//! Blocks: how they are named, found, and given their headers and checksums.
//!
//! The headers themselves are layouts, in each standard's folder.

mod block;
mod checksum;
mod key;
pub(crate) mod limits;
mod raw;

pub use block::{Block, encode_block};
pub use checksum::checksum;
pub use key::BlockKey;
pub(crate) use raw::block_container;
pub use raw::{RawBlock, offset_in};
