//! The wire structures of EDID, CTA-861 and DisplayID, each declared once.
//!
//! Use this crate through `piaf`, as `piaf::layouts`. It needs neither `std` nor an allocator, and
//! no input makes it panic.
//!
//! | Where | What |
//! |---|---|
//! | [`edid`], [`cta`], [`displayid`] | A struct for each structure of the standard, with a table of its bytes and bits |
//! | [`Layout`] | What the derive gives each of them: a decoder, an encoder and reflection |
//! | [`attributes`] | How to declare a layout of your own |
//! | [`Block`], [`RawBlock`] | How a struct is found by its tag, and a block before it is decoded |
//! | [`reflect`] | Walking the fields of any layout |
//!
//! The structs say what the bytes say, right or wrong. To make one, start from its `Default` and
//! set its fields. Most defaults are zeros and `None`, which a biased or announced field cannot hold:
//! encoding then names the field that is left to set.

#![no_std]
#![deny(
    clippy::expect_used,
    clippy::indexing_slicing,
    clippy::panic,
    clippy::string_slice,
    clippy::unreachable,
    clippy::unwrap_used
)]

// Generated code names `::piaf`, here as in a user's crate.
extern crate self as piaf;
#[cfg(test)]
extern crate std;

pub mod attributes;
pub mod cta;
pub mod displayid;
pub mod edid;
mod framing;
mod runtime;
#[cfg(test)]
mod testing;
mod types;

pub use bitflags;
pub use bitvec;
pub use piaf_derive::Layout;

pub use framing::{Block, BlockKey, RawBlock, checksum, encode_block, offset_in};
#[doc(hidden)]
pub use runtime::generated as __private;
pub use runtime::{BitSpan, DecodeError, EncodeError, FieldInfo, Layout, Scalar, reflect};
pub use types::{Fraction, Oui, PaddedText, Repeat, RepeatIter, SetBits, Text};
