//! From decoded data blocks to `Cea861Capabilities`.

mod audio;
mod hdmi;
mod hdr;
mod vendor;
mod video;

use piaf_layouts::cta::{CtaExtension, ExtensionOverride};

use crate::sink::{Detail, Details, put};

impl Detail for CtaExtension<'_> {
    #[inline]
    fn add_to(&self, details: &mut Details) -> bool {
        let cta = details.cta();
        // Revision 1 has no flags.
        if self.revision >= 2 {
            cta.features |= self.features;
            if cta.revision.is_none() {
                cta.native_dtd_count = self.native_dtd_count;
            }
        }
        cta.revision.get_or_insert(self.revision);
        true
    }
}

impl Detail for ExtensionOverride {
    fn add_to(&self, details: &mut Details) -> bool {
        put(
            &mut details.cta().extension_count_override,
            self.extension_count,
        )
    }
}
