//! From decoded data blocks to `DisplayIdCapabilities`.

mod color;
mod panel;
mod product;
mod timings;
