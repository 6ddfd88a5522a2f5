//! Finding the blocks of bytes that nobody has parsed yet.

use crate::{EdidError, ExtensionHandler, Frames, ParseOptions};

const LENIENT: ParseOptions = ParseOptions::new().lenient(true);

/// As [`frames_of`], for input that may be neither: any text that starts with a space would pass
/// for a damaged section.
#[cfg(feature = "alloc")]
pub(crate) fn recognized_frames(bytes: &[u8]) -> Result<Frames<'_>, EdidError> {
    if crate::is_displayid(bytes) {
        frames_of(bytes)
    } else {
        edid_frames(bytes)
    }
}

/// The blocks of an EDID or of standalone DisplayID, however damaged.
pub(super) fn frames_of(bytes: &[u8]) -> Result<Frames<'_>, EdidError> {
    edid_frames(bytes).or_else(|error| Ok(LENIENT.parse_displayid(bytes).or(Err(error))?.frames()))
}

fn edid_frames(bytes: &[u8]) -> Result<Frames<'_>, EdidError> {
    const NO_HANDLERS: &[&dyn ExtensionHandler] = &[];

    Ok(LENIENT.parse_edid(bytes, NO_HANDLERS)?.frames())
}
