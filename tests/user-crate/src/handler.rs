//! A handler for whole extensions.

use piaf::{ExtensionHandler, Extensions, Layout, Sink, VideoMode};

use crate::Calibration;

/// Lists the mode of each [`Calibration`], and attaches how many there are.
#[derive(Debug)]
pub struct VendorExtensionHandler;

impl ExtensionHandler for VendorExtensionHandler {
    fn tag(&self) -> u8 {
        0xFF
    }

    fn lift(&self, extensions: Extensions<'_>, sink: &mut Sink<'_>) {
        for extension in extensions.blocks() {
            sink.focus(extension);
            let calibration = Calibration::decode(extension).ok();
            match calibration.and_then(|found| VideoMode::from_dmt(found.dmt_id)) {
                Some(mode) => sink.add_mode(mode),
                None => sink.warn(piaf::EdidWarning::Custom("no such DMT mode")),
            }
        }
        #[cfg(feature = "alloc")]
        sink.attach(self.tag(), extensions.blocks().count());
    }
}
