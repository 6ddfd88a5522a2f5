//! Blocks: how they are named, found, and given their headers and checksums.
//!
//! The headers themselves are layouts, in each standard's folder.

mod block;
mod key;
pub(crate) mod limits;
mod raw;

pub use block::{Block, encode_block};
pub use key::BlockKey;
pub(crate) use raw::block_container;
pub use raw::{RawBlock, offset_in};

/// The byte that, put after `bytes`, makes them sum to 0. So it is 0 for a block or section that
/// ends in a right checksum.
#[inline]
pub fn checksum(bytes: &[u8]) -> u8 {
    bytes
        .iter()
        .fold(0_u8, |sum, byte| sum.wrapping_add(*byte))
        .wrapping_neg()
}
