//! The list of warnings.

use piaf::Severity;

use super::{
    layout::{headed, labelled},
    style::{ASIDE, BAD, DOUBTFUL, HEADING, paint},
};
use crate::overview::{Warning, count};

pub(super) fn list(warnings: &[Warning]) -> Vec<String> {
    let row = |warning: &Warning| {
        let style = match warning.severity {
            Severity::DataLost => BAD,
            Severity::Harmless => ASIDE,
            _ => DOUBTFUL,
        };
        let text = match warning.places_in_words() {
            Some(places) => format!("{} ({places})", warning.message),
            None => warning.message.clone(),
        };
        (paint(style, warning.severity_label()), text)
    };
    let rows: Vec<_> = warnings.iter().map(row).collect();
    headed(
        paint(HEADING, count(warnings.len(), "warning")),
        labelled(&rows),
    )
}
