//! Finds where dumps start. The header is the same in every EDID, so how it is spelt tells how
//! the rest is.

use alloc::vec::Vec;
use core::ops::Range;

use super::notation::{LONG_WORD, Notation};
use super::wire::{self, HEADER};
use super::words::{
    Label, find_ignoring_case, from, is_break, line_end, next_word, skip, slice,
    starts_with_ignoring_case, word_at,
};

/// How far a header's next byte may be from the one before. The limit keeps the search linear.
const MAX_STEP: usize = 320;

#[derive(Clone, Copy)]
pub(super) struct Anchor {
    pub(super) start: usize,
    pub(super) form: Form,
}

#[derive(Clone, Copy)]
pub(super) enum Form {
    Numbers(Notation),
    Base64,
    /// A string with `\x` escapes, as Python prints bytes.
    ByteString,
}

/// What a dump must start with.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Start {
    Header,
    /// A header with up to two wrong bytes.
    DamagedHeader,
    /// As many bytes as a header has, of any value.
    AnyBytes,
}

/// The first place in `range` where a dump starts.
pub(super) fn next_anchor(text: &[u8], range: Range<usize>, wanted: Start) -> Option<Anchor> {
    let text = slice(text, 0..range.end);
    let mut bytes = Vec::new();
    let mut start = next_word(text, range.start);
    while start < text.len() {
        let word = word_at(text, start);
        let anchor = match wanted {
            Start::Header => header_at(text, start, word, &mut bytes),
            Start::DamagedHeader | Start::AnyBytes => row_at(text, start, word, wanted, &mut bytes),
        };
        if anchor.is_some() {
            return anchor;
        }
        start = next_word(text, start + word.len());
    }
    None
}

fn header_at(text: &[u8], start: usize, word: &[u8], bytes: &mut Vec<u8>) -> Option<Anchor> {
    let at = |start, form| Some(Anchor { start, form });
    let rest = from(text, start);
    if rest.starts_with(b"AP///////w") || rest.starts_with(b"AP_______w") {
        return at(start, Form::Base64);
    }
    if starts_with_ignoring_case(rest, br"x00\xff\xff\xff\xff\xff\xff\x00") {
        return at(start.saturating_sub(1), Form::ByteString);
    }
    // Unbroken hex may be glued to its label, or follow other bytes.
    if let Some(index) = find_ignoring_case(word, b"00ffffffffffff00") {
        return at(
            start + index,
            Form::Numbers(Notation::Hex {
                digits: word.len() - index,
            }),
        );
    }
    if !matches!(word.first(), Some(b'0' | b'f' | b'F' | b'x' | b'X')) {
        return None;
    }
    let notation =
        Notation::candidates(word).find(|&notation| spells_header(text, start, notation, bytes))?;
    at(start, Form::Numbers(notation))
}

/// Whether the words from `start` on are the header, which narrow rows spread over several lines.
fn spells_header(text: &[u8], start: usize, notation: Notation, bytes: &mut Vec<u8>) -> bool {
    bytes.clear();
    let mut word_end = start;
    // Adds the word at `position` to the bytes if it carries on the header.
    let mut take = |position: usize, bytes: &mut Vec<u8>| {
        let (word, len) = (word_at(text, position), bytes.len());
        if notation.read(word, bytes) && bytes.iter().zip(HEADER).all(|(a, b)| *a == b) {
            word_end = position + word.len();
            return Some(word_end);
        }
        bytes.truncate(len);
        None
    };
    let mut end = take(start, bytes);
    while let Some(position) = end {
        if bytes.len() >= HEADER.len() {
            return true;
        }
        let near = slice(text, 0..position + MAX_STEP);
        end = take(next_word(near, position), bytes).or_else(|| {
            let row_end = line_end(near, position);
            let line_start = row_end + from(near, row_end).iter().position(|&c| !is_break(c))?;
            let line = slice(near, line_start..line_end(near, line_start));
            take(
                line_start + Label::ending(slice(text, 0..start)).skip_in(line)?,
                bytes,
            )
        });
    }
    // PowerShell shows four items of a list.
    bytes.len() >= 4 && skip(from(text, word_end), b" ,").starts_with(b"...")
}

/// An anchor at `start` if a header's worth of bytes follows on the line, and they are as wanted.
fn row_at(
    text: &[u8],
    start: usize,
    word: &[u8],
    wanted: Start,
    bytes: &mut Vec<u8>,
) -> Option<Anchor> {
    let notation = match word {
        [b'0', b'x' | b'X', _, _] => Notation::Literal,
        _ if matches!(word.len(), 2 | 4 | 8 | LONG_WORD..) => Notation::Hex { digits: word.len() },
        _ => return None,
    };
    bytes.clear();
    let mut position = start;
    while bytes.len() < HEADER.len() {
        let word = word_at(text, position);
        if notation.ends_row(word) || !notation.read(word, bytes) {
            return None;
        }
        position = text.len() - skip(from(text, position + word.len()), b" \t,-").len();
    }
    let is_erased = bytes.iter().all(|&byte| byte == 0xFF);
    (wanted == Start::AnyBytes || (wire::resembles_header(bytes) && !is_erased)).then_some(Anchor {
        start,
        form: Form::Numbers(notation),
    })
}
