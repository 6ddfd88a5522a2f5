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

mod answers;
mod byte_set;
mod capabilities;
#[cfg(feature = "alloc")]
pub mod dump;
#[cfg(any(feature = "binrw", feature = "deku"))]
pub mod embed;
mod handler;
#[cfg(feature = "alloc")]
pub mod inspect;
mod lift;
mod mode;
mod parse;
mod pipeline;
mod sink;
#[cfg(test)]
#[cfg(feature = "alloc")]
mod testing;
mod timings;
mod warning;
pub mod write;

#[doc(inline)]
pub use piaf_layouts as layouts;
#[doc(hidden)]
pub use piaf_layouts::__private;
pub use piaf_layouts::{Block, BlockKey, DecodeError, EncodeError, Layout, RawBlock};

pub use answers::*;
pub use capabilities::*;
pub use handler::{
    BlockType, ExtensionHandler, Extensions, Handlers, Lift, STANDARD_HANDLERS, StaticLibrary,
};
pub use lift::{cta::Cea861Handler, displayid::DisplayIdHandler, edid::VtbHandler};
pub use mode::{
    KmsMode, ModeError, ModeSources, Modeline, StereoMode, SyncDefinition, Timing, VideoMode,
    Ycbcr420,
};
pub use parse::{
    DisplayIdSection, EdidError, EdidSource, Frames, Located, ParseOptions, ParseWarnings,
    ParsedDisplayId, ParsedEdid, ParsedEdidRef, is_displayid, parse_displayid, parse_edid,
    parse_edid_owned,
};
pub use pipeline::capabilities_from_edid_static;
pub use sink::Sink;
pub use timings::CvtBlanking;
pub use warning::{EdidWarning, ParseWarning, Severity};
#[cfg(feature = "alloc")]
pub use {handler::ExtensionLibrary, pipeline::capabilities_from_edid};
