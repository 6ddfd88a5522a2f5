//! The fields that need no allocator.

/// The fixed-size fields of a display's capabilities.
///
/// Both kinds of capabilities dereference to this, so `caps.manufacturer` works on either. The
/// fields say what the display declared; where DisplayID gives a value too, it overwrites the base
/// block's. The methods weigh all sources and say what to believe.
#[derive(Debug, Clone, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct DisplayFields {
    // From the base block.

    // From DisplayID.

    // From CTA-861.
}
