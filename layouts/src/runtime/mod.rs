//! The traits that the derive implements, and the code that they share.

mod error;
pub mod generated;
mod layout;
mod position;
pub mod reflect;
mod scalar;
#[cfg(feature = "serde")]
mod serialize;

pub(crate) use error::room_for;
pub use error::{DecodeError, EncodeError};
pub use layout::Layout;
use position::low_bits;
pub use position::{BitSpan, FieldInfo};
pub use scalar::Scalar;
