//! Field types that are not tied to one standard.

mod bitmap;
mod bytes;
mod fraction;
mod oui;
mod repeat;
mod text;

pub use bitmap::SetBits;
pub use fraction::Fraction;
pub use oui::Oui;
pub use repeat::{Repeat, RepeatIter};
pub use text::{PaddedText, Text};
