//! Lifts CTA-861.

use crate::{ExtensionHandler, Extensions, Sink};

/// Lifts CTA-861 extensions, those with tag 0x02.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Cea861Handler;

impl ExtensionHandler for Cea861Handler {
    fn tag(&self) -> u8 {
        0x02
    }

    fn lift(&self, _extensions: Extensions<'_>, _sink: &mut Sink<'_>) {}
}

/// Whether a video data block of the input has this code.
pub(crate) fn lists_vic(_frames: crate::Frames<'_>, _vic: u8) -> bool {
    false
}
