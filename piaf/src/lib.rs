//! Video modes and capabilities from EDID, CTA-861 and DisplayID.

#![no_std]
#![deny(
    clippy::expect_used,
    clippy::indexing_slicing,
    clippy::panic,
    clippy::string_slice,
    clippy::unreachable,
    clippy::unwrap_used
)]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

#[cfg(feature = "alloc")]
pub mod dump;
mod mode;
mod timings;

pub use mode::{ModeError, ModeSources, StereoMode, SyncDefinition, Timing, VideoMode, Ycbcr420};
pub use timings::{CvtBlanking, GtfCurve};

#[doc(inline)]
pub use piaf_layouts as layouts;
#[doc(hidden)]
pub use piaf_layouts::__private;
pub use piaf_layouts::{Block, BlockKey, DecodeError, EncodeError, Layout, RawBlock};
