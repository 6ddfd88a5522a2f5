//! The base block, its descriptors and the video timing block.

mod base;
mod descriptor;
mod detailed_timing;
mod range_limits;
mod short_timings;
mod text;
mod vtb;

pub(crate) use base::lift_base;
pub(crate) use descriptor::lift_descriptor;
pub(crate) use detailed_timing::timing_among;
pub(crate) use range_limits::add_limits;
pub(crate) use text::add_text;
pub use vtb::VtbHandler;
