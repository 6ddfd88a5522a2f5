//! What a display says of itself, by subject.

mod color;
mod cta;
mod displayid;
#[cfg(feature = "alloc")]
mod dynamic;
mod fields;
mod fixed;
mod identity;
#[cfg(feature = "alloc")]
mod inline_list;
mod input;
mod limits;
#[cfg(all(feature = "alloc", feature = "serde"))]
mod serialize;
mod size;
mod text;

pub use self::{
    color::*, cta::*, displayid::*, identity::*, input::*, limits::*, size::*, text::*,
};
#[cfg(feature = "alloc")]
pub use dynamic::{DisplayCapabilities, ExtensionData, decode};
pub use fields::DisplayFields;
pub use fixed::StaticDisplayCapabilities;
#[cfg(feature = "alloc")]
pub use inline_list::InlineList;
