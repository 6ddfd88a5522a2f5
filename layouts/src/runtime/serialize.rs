//! The `serde` form of a field's meaning, which enums and flag sets share.

use serde::{Serialize, Serializer};

use super::reflect::{FlagName, Value};

impl Serialize for Value<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match *self {
            Self::Bool(flag) => flag.serialize(serializer),
            Self::Unsigned(number) => number.serialize(serializer),
            Self::Signed(number) => number.serialize(serializer),
            Self::Real(number) => number.serialize(serializer),
            Self::Flags(flags) => serializer.collect_seq(flags.names()),
            Self::Bitmap(bitmap) => serializer.collect_seq(bitmap.ones()),
            Self::Text(text) => serializer.collect_str(&text.escape_ascii()),
            Self::Name(_)
            | Self::Numbered { .. }
            | Self::Unassigned { .. }
            | Self::Oui(_)
            | Self::Bytes(_) => serializer.collect_str(self),
        }
    }
}

impl Serialize for FlagName {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
