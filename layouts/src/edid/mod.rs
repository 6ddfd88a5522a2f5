//! EDID 1.0 to 1.4: the base block, its descriptors, and the small extensions.
//!
//! Positions in a descriptor count from its first byte.

mod descriptor;
mod extension;

pub use descriptor::{Descriptor, DescriptorHeader, Descriptors};
pub use extension::{BlockMap, ExtensionHeader};

/// The length of the base block and of each extension.
pub const BLOCK_LEN: usize = 128;
/// The length of a detailed timing or a display descriptor.
pub const DESCRIPTOR_LEN: usize = 18;
/// The first bytes of every EDID.
pub const HEADER: [u8; 8] = [0x00, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0x00];
