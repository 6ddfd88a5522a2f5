//! What a display says of itself, by subject.

#[cfg(feature = "alloc")]
mod dynamic;
mod fields;
mod fixed;
#[cfg(feature = "alloc")]
mod inline_list;
#[cfg(all(feature = "alloc", feature = "serde"))]
mod serialize;

#[cfg(feature = "alloc")]
pub use dynamic::{DisplayCapabilities, ExtensionData, decode};
pub use fields::DisplayFields;
pub use fixed::StaticDisplayCapabilities;
#[cfg(feature = "alloc")]
pub use inline_list::InlineList;
