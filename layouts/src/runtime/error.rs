//! Why a structure cannot be decoded or encoded.

/// The input is too short for a structure. Every bit pattern of the right length decodes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, thiserror::Error)]
#[error("{structure} needs {needed} bytes, found {found}")]
#[non_exhaustive]
pub struct DecodeError {
    /// The name of the struct.
    pub structure: &'static str,
    /// The bytes it needs, counted from its start.
    pub needed: usize,
    /// The bytes there are.
    pub found: usize,
}

impl DecodeError {
    /// An error for a decoder written by hand.
    #[inline]
    pub const fn new(structure: &'static str, needed: usize, found: usize) -> Self {
        Self {
            structure,
            needed,
            found,
        }
    }
}

/// A value cannot be put on the wire as it is.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, thiserror::Error)]
#[non_exhaustive]
pub enum EncodeError {
    /// The buffer, or the longest block of this kind, is too short.
    #[error("{structure} needs {needed} bytes, but there is room for {room}")]
    NoRoom {
        /// The name of the struct.
        structure: &'static str,
        /// The bytes it needs.
        needed: usize,
        /// The bytes there are.
        room: usize,
    },
    /// A value is out of its field's range, or between two of its steps.
    #[error("the value of {structure}{}{field} does not fit its field", if field.is_empty() { "" } else { "." })]
    DoesNotFit {
        /// The name of the struct.
        structure: &'static str,
        /// The name of the field. It is empty for a value that was encoded by itself.
        field: &'static str,
    },
    /// A part is at odds with the flag, count or length that announces it, or is left out although
    /// later parts are there. It would read back as something else.
    #[error("{structure}.{field} disagrees with the fields that announce or follow it")]
    Inconsistent {
        /// The name of the struct.
        structure: &'static str,
        /// The name of the field.
        field: &'static str,
    },
    /// A new block lacks a part that one of its flags, counts or lengths announces.
    #[error("{structure} lacks a part that it announces")]
    Incomplete {
        /// The name of the struct.
        structure: &'static str,
    },
}

impl EncodeError {
    /// For a type that does not know which field holds it. [`Self::within`] fills that in.
    pub(crate) const fn misfit(structure: &'static str) -> Self {
        Self::DoesNotFit {
            structure,
            field: "",
        }
    }

    pub(crate) fn within(self, structure: &'static str, field: &'static str) -> Self {
        match self {
            Self::DoesNotFit { field: "", .. } => Self::DoesNotFit { structure, field },
            _ => self,
        }
    }
}

/// The first `needed` bytes of a buffer to encode into.
pub(crate) fn room_for<'b>(
    structure: &'static str,
    needed: usize,
    bytes: &'b mut [u8],
) -> Result<&'b mut [u8], EncodeError> {
    let room = bytes.len();
    bytes.get_mut(..needed).ok_or(EncodeError::NoRoom {
        structure,
        needed,
        room,
    })
}
