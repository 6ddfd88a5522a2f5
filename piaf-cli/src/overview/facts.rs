//! The lines of the summary.

use piaf::DisplayCapabilities;

use super::words::list;
use crate::escape::printable;

/// One line of the summary.
pub(crate) struct Fact {
    pub(crate) label: &'static str,
    /// The gist.
    pub(crate) value: String,
    /// What qualifies it.
    pub(crate) remark: Option<String>,
}

impl Fact {
    fn new(label: &'static str, value: &str, remark: Option<&str>) -> Self {
        Self {
            label,
            value: printable(value).into(),
            remark: remark.map(|remark| printable(remark).into()),
        }
    }

    pub(crate) fn text(&self) -> String {
        list([Some(&self.value), self.remark.as_ref()]).unwrap_or_default()
    }
}

pub(super) fn title(caps: &DisplayCapabilities) -> String {
    printable(
        caps.display_name
            .as_ref()
            .map_or("Unnamed display", |name| name.as_str()),
    )
    .into()
}

pub(super) fn answers(caps: &DisplayCapabilities) -> Vec<Fact> {
    let preferred = caps.iter_modes().find(|mode| mode.preferred);
    preferred
        .map(|mode| Fact::new("Preferred", &mode.to_string(), None))
        .into_iter()
        .collect()
}

pub(super) fn details(caps: &DisplayCapabilities) -> Vec<Fact> {
    caps.manufacture_date
        .map(|date| Fact::new("Made", &date.to_string(), None))
        .into_iter()
        .collect()
}
