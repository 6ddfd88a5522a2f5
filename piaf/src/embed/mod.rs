//! EDIDs and layouts on a stream, or inside a binrw or deku struct of your own.
//!
//! Each type here has `BinRead` and `BinWrite` with the feature `binrw`, and `DekuReader` and
//! `DekuWriter` with the feature `deku`.
//!
//! | Type | Holds | Its length comes from |
//! |---|---|---|
//! | [`EmbeddedEdid`] | A whole EDID | Its extension count |
//! | [`EmbeddedBlock`] | A block of any kind, with its header | That header |
//! | [`EmbeddedLayout`] | Any layout without a lifetime | Its fields, or an argument |
//!
//! A layout that has a lifetime and is no block has no length of its own. Read it into a `Vec<u8>`
//! field, and call [`decode`](crate::Layout::decode) on that.
//!
//! The byte order of the surrounding struct has no effect. A stream that ends early gives the
//! usual error of binrw or deku, and any other fault an [`EmbedError`]. The examples `binrw_eeprom`
//! and `deku_eeprom` edit an EEPROM image.

#[cfg(feature = "binrw")]
mod binrw;
mod block;
#[cfg(feature = "deku")]
mod deku;
mod edid;
mod error;
mod layout;
mod source;

pub use block::EmbeddedBlock;
pub use edid::EmbeddedEdid;
pub use error::EmbedError;
pub use layout::EmbeddedLayout;
