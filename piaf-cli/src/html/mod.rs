//! One self-contained page about a display.

use crate::input::Display;

/// The whole page.
pub(crate) fn page(display: &Display) -> String {
    format!("<!doctype html>\n<p>{} bytes</p>\n", display.bytes.len())
}
