//! What a made-up vendor, Acme, would write to support its own blocks.
//!
//! It names only `piaf`, and is as strict as a user's crate can be, so that the code which the
//! derive generates has to be clean too.

#![no_std]
#![forbid(unsafe_code)]
#![deny(clippy::pedantic, missing_docs, unused)]

mod blocks;
mod handler;
mod lifting;

pub use blocks::{
    Backlight, Calibration, Dimming, Effects, ExtraMode, ExtraModes, Gaming, Label, Lighting,
};
pub use handler::VendorExtensionHandler;
pub use lifting::{NO_ZONES, UnusableMode, Zones};

use piaf::{BlockType, Cea861Handler, DisplayIdHandler, StaticLibrary};

/// All of Acme's additions, for use without an allocator.
pub const LIBRARY: StaticLibrary<'static> = StaticLibrary::new(
    &[&VendorExtensionHandler, &Cea861Handler, &DisplayIdHandler],
    &[
        BlockType::lifted::<Backlight>(),
        BlockType::lifted::<ExtraModes<'_>>(),
        BlockType::lifted::<Gaming>(),
        BlockType::of::<Lighting>(),
    ],
);
