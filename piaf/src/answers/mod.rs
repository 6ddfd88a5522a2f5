//! What to believe of a display, from all the places where it says it.
//!
//! Answers that need only the fixed-size fields are methods of `DisplayFields`. Those that weigh
//! the modes too are written once on `Evidence`, and `methods` gives them to both capabilities.

mod hdr;
mod identity;
mod limits;
mod methods;
mod modes;
mod size;
#[cfg(test)]
#[cfg(feature = "alloc")]
mod tests;
mod tiles;
#[cfg(feature = "vendor-names")]
mod vendor_names;
mod vrr;

pub use self::{
    hdr::Hdr,
    identity::Serial,
    limits::RangeLimits,
    size::PixelDensity,
    tiles::Tiles,
    vrr::{VrrRange, VrrSource},
};
use crate::DisplayFields;

/// The fields and the modes of either kind of capabilities.
struct Evidence<'a, Modes> {
    fields: &'a DisplayFields,
    modes: Modes,
}
