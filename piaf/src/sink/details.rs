//! What only the dynamic pipeline keeps.

use alloc::{sync::Arc, vec::Vec};
use core::{any::Any, error::Error};

use super::Sink;
use crate::{DisplayCapabilities, ExtensionData};

#[derive(Default)]
pub(crate) struct Details {
    extension_data: Vec<(u8, Arc<dyn ExtensionData>)>,
}

impl Details {
    #[inline]
    pub(crate) fn move_into(self, caps: &mut DisplayCapabilities) {
        caps.extension_data = self.extension_data;
    }
}

impl Sink<'_> {
    /// Attaches data for `get_extension_data::<T>(tag)` to find. The static pipeline has nowhere
    /// to keep it, and drops it.
    pub fn attach(&mut self, tag: u8, data: impl ExtensionData) {
        if let Some(details) = &mut self.details {
            details.extension_data.push((tag, Arc::new(data)));
        }
    }

    /// The `T` that is attached under `tag`, or a new one, for gathering several blocks in one
    /// value. `None` in the static pipeline.
    pub fn attached_mut<T: ExtensionData + Default>(&mut self, tag: u8) -> Option<&mut T> {
        let entries = &mut self.details.as_mut()?.extension_data;
        let is_it = |(own_tag, data): &(u8, Arc<dyn ExtensionData>)| {
            *own_tag == tag && (&**data as &dyn Any).is::<T>()
        };
        if !entries.iter().any(is_it) {
            entries.push((tag, Arc::new(T::default())));
        }
        let (_, data) = entries.iter_mut().find(|entry| is_it(entry))?;
        (Arc::get_mut(data)? as &mut dyn Any).downcast_mut()
    }

    /// Adds an error of your own type as a warning about the bytes in [focus](Self::focus). The
    /// static pipeline keeps the name of the type, as [`EdidWarning::Custom`](crate::EdidWarning::Custom).
    pub fn warn_custom<E: Error + Send + Sync + 'static>(&mut self, error: E) {
        self.warnings.push_custom(error, self.focus);
    }
}
