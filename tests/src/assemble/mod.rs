//! The made-up displays of `samples/`, assembled from raw structs.

#![allow(clippy::wildcard_imports, reason = "a sample names much of a standard")]

/// A struct's `Default` with these fields set. The layouts are `non_exhaustive`, so they have no
/// literals outside their crate.
macro_rules! make {
    ($layout:ty { $($field:ident: $value:expr),* $(,)? }) => {{
        let mut made = <$layout>::default();
        $(made.$field = $value;)*
        made
    }};
}

mod analog_monitor;
mod gaming_monitor;
mod laptop_panel;
mod parts;
mod television;
mod tiled_monitor;
mod vr_headset;

use piaf::write::WriteError;

/// The name and the bytes of each sample, in the order of the names.
///
/// # Errors
///
/// If a layout no longer takes one of their values.
pub fn assemble_samples() -> Result<Vec<(&'static str, Vec<u8>)>, WriteError> {
    Ok(vec![
        ("analog-monitor", analog_monitor::assemble()?),
        ("gaming-monitor", gaming_monitor::assemble()?),
        ("laptop-panel", laptop_panel::assemble()?),
        ("television", television::assemble()?),
        ("tiled-5k-left", tiled_monitor::assemble(0)?),
        ("tiled-5k-right", tiled_monitor::assemble(1)?),
        ("vr-headset", vr_headset::assemble()?),
    ])
}
