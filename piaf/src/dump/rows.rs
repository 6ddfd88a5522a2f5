//! Picks out the rows of a dump from the text around them, in two ways: as a table whose rows all
//! look like the first, and as a list that may be ragged, commented or all on one line.

use alloc::vec::Vec;
use core::ops::Range;

use super::notation::{Notation, Typo};
use super::wire::{BLOCK_LEN, HEADER, MAX_EDID_LEN};
use super::words::{
    Label, count_while, find, from, has_words, is_break, line_end, next_word, skip, slice, word_at,
    words,
};

/// This many bytes side by side are not prose.
pub(super) const CONVINCING_LEN: usize = HEADER.len();

/// After this much text without a row, the dump is over.
const MAX_INTERRUPTION: usize = 16 << 10;

/// Enough for the longest EDID, read twice over at one byte a row.
const MAX_ROWS: usize = 2 * MAX_EDID_LEN;

#[derive(Clone)]
pub(super) struct Row<'a> {
    pub(super) label: Label<'a>,
    pub(super) span: Range<usize>,
    pub(super) bytes: Vec<u8>,
    /// The row ends at a mistyped number.
    pub(super) typo: Option<Typo>,
    pub(super) fit: Fit,
}

/// How a row compares with the others of a table.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Fit {
    Regular,
    /// Either the last row, or a damaged one, or no row at all.
    Short,
    /// More numbers follow, which may be data or a column of text.
    Overlong,
}

/// A dump's text, and what its first row shows about the rest.
pub(super) struct Source<'a> {
    /// Ends where the next dump starts.
    pub(super) text: &'a [u8],
    notation: Notation,
    /// What may stand between two numbers of a row.
    separators: Vec<u8>,
    first: Row<'a>,
    /// The bytes are shown as characters too, to the right.
    pub(super) has_text_column: bool,
}

impl<'a> Source<'a> {
    pub(super) fn new(text: &'a [u8], start: usize, notation: Notation) -> Self {
        let mut separators = b" \t,-'\"".to_vec();
        let after_word = from(text, start + word_at(text, start).len());
        let gap = slice(after_word, 0..next_word(after_word, 0));
        if word_at(text, start).len() < 2 * HEADER.len()
            && gap.len() <= 8
            && !gap.iter().any(|&c| is_break(c))
        {
            separators.extend(gap.iter().filter(|&&c| c != b'.'));
        }
        let label = Label::ending(slice(text, 0..start));
        let first = Row {
            label,
            span: start..start,
            bytes: Vec::new(),
            typo: None,
            fit: Fit::Regular,
        };
        let mut source = Self {
            text,
            notation,
            separators,
            first,
            has_text_column: false,
        };
        source.first = source.row_at(start, label, usize::MAX);
        // The header's first byte shows as a dot or a blank, and the next ones as dots or letters.
        let tail = skip(from(text, source.first.span.end), b" \t|>;:'\"[#");
        source.has_text_column = tail.starts_with(b"....")
            || skip(tail, b".?").starts_with(b"z")
            || (source.first.bytes.len() < 4 && tail.starts_with(b"."));
        source
    }

    /// The numbers that stand side by side from `start` on, up to `width` bytes.
    fn row_at(&self, start: usize, label: Label<'a>, width: usize) -> Row<'a> {
        let mut row = Row {
            label,
            span: start..start,
            bytes: Vec::new(),
            typo: None,
            fit: Fit::Regular,
        };
        let mut position = start;
        loop {
            let word = word_at(self.text, position);
            let gap = position - row.span.end;
            if row.bytes.len() >= width {
                // A column of text is set off by more than one blank, unless the paste lost them.
                if (gap < 2 || !self.has_text_column) && self.is_number(word) {
                    row.fit = Fit::Overlong;
                }
                return row;
            }
            if word.is_empty() || (self.has_text_column && gap > 4) {
                return row;
            }
            if !self.notation.read(word, &mut row.bytes) {
                let len = row.bytes.len();
                row.typo = self.notation.typo(word, &mut row.bytes);
                if row.bytes.len() > len {
                    row.span.end = position + word.len();
                }
                return row;
            }
            row.span.end = position + word.len();
            if self.notation.ends_row(word) {
                return row;
            }
            position = row.span.end
                + count_while(from(self.text, row.span.end), |c| {
                    self.separators.contains(&c)
                });
        }
    }

    /// The label of the first row without the numbers that lead up to the header, and how many
    /// bytes they make. They are flags, an offset or the end of other data.
    pub(super) fn lead(&self) -> (Label<'a>, usize) {
        let (mut label, mut bytes) = (self.first.label, Vec::new());
        while let Some((before, word)) = label.split_last_word() {
            let gap = from(label.0, before.0.len() + word.len());
            let adjoins = gap.iter().all(|c| self.separators.contains(c));
            if !adjoins || self.notation.ends_row(word) || !self.notation.read(word, &mut bytes) {
                break;
            }
            label = before;
        }
        (label, bytes.len())
    }

    fn is_number(&self, word: &[u8]) -> bool {
        self.notation.read(word, &mut Vec::new())
    }

    pub(super) fn first_label(&self) -> Label<'a> {
        self.first.label
    }

    /// The lines that have a label like `label`, in a table where the header is `indent` bytes
    /// into its row.
    pub(super) fn table(&self, label: Label<'a>, indent: usize) -> Vec<Row<'a>> {
        let width = indent + self.first.bytes.len();
        let mut rows = alloc::vec![Row {
            label,
            ..self.first.clone()
        }];
        let mut last_end = self.first.span.end;
        let mut line_start = line_end(self.text, last_end) + 1;
        while line_start < self.text.len().min(last_end + MAX_INTERRUPTION) && rows.len() < MAX_ROWS
        {
            let line = slice(self.text, line_start..line_end(self.text, line_start));
            if let Some(label_len) = label.skip_in(line).filter(|_| has_words(line)) {
                let mut row = self.row_at(
                    line_start + label_len,
                    Label(slice(line, 0..label_len)),
                    width,
                );
                if row.bytes.len() < width {
                    row.fit = Fit::Short;
                } else {
                    last_end = row.span.end;
                    let tail = from(line, row.span.end - line_start);
                    let next = word_at(tail, next_word(tail, 0));
                    if row.bytes.len() > width || (!self.has_text_column && self.is_number(next)) {
                        row.fit = Fit::Overlong;
                    }
                }
                let starts_with_typo = row.typo.is_some()
                    && words(from(line, label_len))
                        .nth(1)
                        .is_some_and(|word| self.is_number(word));
                // A label alone may be the offset that closes a dump.
                if !row.bytes.is_empty() || starts_with_typo || label_len == line.len() {
                    rows.push(row);
                }
            }
            line_start += line.len() + 1;
        }
        without_intruders(rows)
    }

    /// Every run of numbers outside comments that is long, or has its line to itself.
    pub(super) fn list(&self) -> Vec<Row<'a>> {
        let (lead_label, lead_len) = self.lead();
        // A dump that is itself commented out has the marker before its first row.
        let comments: Vec<&[u8]> = [&b"//"[..], b"#", b";"]
            .into_iter()
            .filter(|marker| {
                find(self.first.label.0, marker)
                    .or(find(&self.separators, marker))
                    .is_none()
            })
            .collect();
        let width = if self.has_text_column {
            lead_len + self.first.bytes.len()
        } else {
            usize::MAX
        };
        let mut rows = alloc::vec![self.first.clone()];
        let mut last_end = self.first.span.end;
        let mut position = last_end;
        let mut after_prose = false;
        while position < self.text.len().min(last_end + MAX_INTERRUPTION) && rows.len() < MAX_ROWS {
            let rest = from(self.text, position);
            let word = word_at(self.text, position);
            if word.is_empty() {
                after_prose &= !rest.first().is_some_and(|&c| is_break(c));
                position += if self.has_text_column {
                    1
                } else if rest.starts_with(b"/*") {
                    find(rest, b"*/").map_or(rest.len(), |len| len + 2)
                } else if comments.iter().any(|marker| rest.starts_with(marker)) {
                    line_end(rest, 0)
                } else {
                    1
                };
                continue;
            }
            let mut row = self.row_at(position, Label(&[]), width);
            let row_start = position;
            position = row.span.end.max(position + word.len());
            if row.bytes.is_empty() {
                after_prose = true;
                continue;
            }
            row.label = Label::ending(slice(self.text, last_end..row_start));
            if lead_len > 0 && row.label.has_shape_of(lead_label) {
                row.bytes.drain(..lead_len.min(row.bytes.len()));
                let lead = self.row_at(row_start, row.label, lead_len);
                row.span.start = next_word(self.text, lead.span.end).min(row.span.end);
            }
            if row.bytes.len() >= CONVINCING_LEN || self.stands_alone(&row, after_prose) {
                last_end = row.span.end;
                rows.push(row);
            } else {
                after_prose = true;
            }
        }
        rows
    }

    /// Whether a few numbers are a line of a list, or the value of a `name:`.
    fn stands_alone(&self, row: &Row<'_>, after_prose: bool) -> bool {
        let label = row.label.0.trim_ascii_end();
        let tail = skip(from(self.text, row.span.end), b" \t,\\");
        let ends_line = tail.first().is_none_or(|&c| is_break(c));
        if after_prose {
            return ends_line && label.ends_with(b":");
        }
        // `[00]` is an index or a time.
        let closes_list =
            !label.ends_with(b"[") && tail.first().is_some_and(|c| b"]})>;\"'`</#".contains(c));
        ends_line || closes_list || tail.starts_with(b"...")
    }
}

/// Drops each row that is worded differently from two alike around it: another driver's hex.
fn without_intruders(mut rows: Vec<Row<'_>>) -> Vec<Row<'_>> {
    let is_intruder = |three: &[Row<'_>]| {
        matches!(three, [before, row, after]
            if before.label.has_wording_of(after.label) && !row.label.has_wording_of(before.label) && before.bytes.len() < BLOCK_LEN)
    };
    let verdicts: Vec<bool> = core::iter::once(false)
        .chain(rows.windows(3).map(is_intruder))
        .collect();
    let mut verdicts = verdicts.into_iter();
    let mut was_dropped = false;
    // The row after an intruder stays, even if another follows it.
    rows.retain(|_| {
        was_dropped = verdicts.next().unwrap_or(false) && !was_dropped;
        !was_dropped
    });
    rows
}
