//! What only the dynamic pipeline keeps.

use alloc::{sync::Arc, vec::Vec};
use core::{
    any::{Any, TypeId},
    error::Error,
    mem,
};

use piaf_layouts::{BlockKey, RawBlock};

use super::Sink;
use crate::{
    Cea861Capabilities, Cea861Handler, DisplayCapabilities, DisplayIdCapabilities,
    DisplayIdHandler, DisplayIdTransferCharacteristic, ExtensionData, OtherBlock,
};

#[derive(Default)]
pub(crate) struct Details {
    cta: Option<Cea861Capabilities>,
    displayid: Option<DisplayIdCapabilities>,
    pub(crate) transfer_characteristic: Option<DisplayIdTransferCharacteristic>,
    /// What users' handlers have attached.
    extension_data: Vec<(u8, Arc<dyn ExtensionData>)>,
}

/// A decoded block that has something for the details.
pub(crate) trait Detail {
    /// Returns false if it found no place, so that its bytes are kept instead.
    fn add_to(&self, details: &mut Details) -> bool;
}

/// Fills a field that has room for one block. Returns false if it holds something else.
#[inline]
pub(crate) fn put<T: PartialEq>(field: &mut Option<T>, value: T) -> bool {
    if let Some(first) = field {
        return *first == value;
    }
    *field = Some(value);
    true
}

impl Detail for RawBlock<'_> {
    fn add_to(&self, details: &mut Details) -> bool {
        let others = match self.key {
            BlockKey::DisplayId { .. } => &mut details.displayid().other_blocks,
            BlockKey::Cta { .. } | BlockKey::CtaExtended { .. } => &mut details.cta().other_blocks,
            _ => return false,
        };
        others.push(OtherBlock::new(self));
        true
    }
}

impl Details {
    #[inline]
    pub(crate) fn cta(&mut self) -> &mut Cea861Capabilities {
        get_or_start(&mut self.cta)
    }

    #[inline]
    pub(crate) fn displayid(&mut self) -> &mut DisplayIdCapabilities {
        get_or_start(&mut self.displayid)
    }

    #[inline]
    pub(crate) fn move_into(&mut self, caps: &mut DisplayCapabilities) {
        caps.extension_data = mem::take(&mut self.extension_data);
        if self.cta.is_some() || self.displayid.is_some() {
            self.move_ours_into(caps);
        }
    }

    #[inline(never)]
    fn move_ours_into(&mut self, caps: &mut DisplayCapabilities) {
        if caps.extension_data.is_empty() {
            caps.extension_data = Vec::with_capacity(2);
        }
        if let Some(cta) = self.cta.take() {
            caps.extension_data
                .push((Cea861Handler::TAG, Arc::new(cta)));
        }
        if let Some(displayid) = self.displayid.take() {
            caps.transfer_characteristic = self.transfer_characteristic.take();
            caps.extension_data
                .push((DisplayIdHandler::TAG, Arc::new(displayid)));
        }
    }
}

/// `get_or_insert_default`, without a copy of the long default in every caller.
#[inline(always)]
fn get_or_start<T: Default>(data: &mut Option<T>) -> &mut T {
    #[inline(never)]
    fn start<T: Default>(data: &mut Option<T>) -> &mut T {
        data.get_or_insert_default()
    }

    match data {
        Some(started) => started,
        None => start(data),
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
        let details = self.details.as_mut()?;
        if (tag, TypeId::of::<T>()) == (Cea861Handler::TAG, TypeId::of::<Cea861Capabilities>()) {
            return (details.cta() as &mut dyn Any).downcast_mut();
        }
        if (tag, TypeId::of::<T>())
            == (DisplayIdHandler::TAG, TypeId::of::<DisplayIdCapabilities>())
        {
            return (details.displayid() as &mut dyn Any).downcast_mut();
        }
        let entries = &mut details.extension_data;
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
        self.warnings.push_custom(error, self.focus_span());
    }
}
