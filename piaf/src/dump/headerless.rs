//! Standalone DisplayID in a text. It has no header to search for, and no blocks of a fixed length.

use alloc::vec::Vec;

use super::anchor::{Anchor, Form, Start, next_anchor};
use super::assemble::{Gap, assemble};
use super::reading::Reading;
use super::rows::{Row, Source};
use super::text::LineCounter;
use super::wire::{self, MAX_EDID_LEN};
use super::{Dump, DumpError, binary, encoded};

/// The standalone DisplayID that a text without an EDID header holds, or why it holds nothing.
pub(super) fn dump_in(text: &[u8]) -> Result<Dump, DumpError> {
    let mut lines = LineCounter::new(text);
    let anchor = next_anchor(text, 0..text.len(), Start::AnyBytes);
    let mut readings = Vec::new();
    if let Some(Anchor {
        start,
        form: Form::Numbers(notation),
    }) = anchor
    {
        let source = Source::new(text, start, notation);
        let picks = [source.list(), source.table(source.first_label(), 0)];
        readings.extend(picks.iter().filter_map(|rows| end_to_end(text, rows)));
        readings.extend(
            picks
                .iter()
                .map(|rows| assemble(&source, rows, 0, MAX_EDID_LEN)),
        );
    }
    readings.push(encoded::base64(
        text,
        text.len() - text.trim_ascii_start().len(),
    ));
    let reading = readings
        .into_iter()
        .find(|reading| reading.is_intact() && binary::starts_with_display(&reading.bytes));
    match (reading, anchor) {
        (Some(reading), _) => Ok(Dump {
            line: Some(lines.line_at(reading.start())),
            bytes: reading.bytes,
            connector: None,
        }),
        (None, Some(anchor)) => Err(DumpError::NoHeader {
            line: lines.line_at(anchor.start),
        }),
        (None, None) => Err(DumpError::NoHex),
    }
}

/// The rows up to any other text, if the lengths and checksums of the sections vouch for them.
/// [`assemble`] would take a short last row for damage, as it is in an EDID.
fn end_to_end(text: &[u8], rows: &[Row<'_>]) -> Option<Reading> {
    let mut reading = Reading::default();
    reading.end = rows.first()?.span.start;
    for row in rows {
        let gap = Gap::new(text, reading.end..row.span.start, true);
        // No checksum misses the zeros that a `*` stands for.
        if gap.star.is_some() {
            return None;
        }
        if gap.other_lines > 0 {
            break;
        }
        reading.push(&row.bytes, row.span.clone());
    }
    let is_collapsed = Gap::after(text, reading.end, true).star.is_some();
    (!is_collapsed && wire::is_sound_displayid(&reading.bytes)).then_some(reading)
}
