//! Files that hold the bytes themselves.

use alloc::{vec, vec::Vec};

use super::wire::{self, BLOCK_LEN, HEADER};
use super::words::{find, slice};

/// Whether the file starts with a display's data.
pub(super) fn starts_with_display(file: &[u8]) -> bool {
    file.starts_with(&HEADER)
        || (wire::resembles_header(file) && wire::has_known_version(file))
        || crate::is_displayid(file)
}

/// The EDIDs of a file that starts with one, and may have those of other displays after it.
///
/// Data that repeats as a whole was read twice from one display, whose memory may hold a spare EDID.
pub(super) fn concatenated_edids(file: &[u8]) -> Vec<&[u8]> {
    let (first_half, second_half) = file.split_at(file.len() / 2);
    if first_half == second_half || !wire::resembles_header(file) {
        return vec![file];
    }
    let starts = wire::display_starts(file);
    let ends = starts.iter().copied().chain([file.len()]);
    let spans = [0].into_iter().chain(starts.iter().copied()).zip(ends);
    spans.map(|(start, end)| slice(file, start..end)).collect()
}

pub(super) fn is_blank(file: &[u8]) -> bool {
    file.iter().all(|&byte| byte == 0xFF) || file.iter().all(|&byte| byte == 0)
}

/// The EDIDs inside an EEPROM or firmware image.
pub(super) fn embedded_edids(image: &[u8]) -> impl Iterator<Item = &[u8]> {
    let mut rest = image;
    core::iter::from_fn(move || {
        loop {
            rest = rest.get(find(rest, &HEADER)?..)?;
            // Code that checks EDIDs holds the header too, as a constant.
            if rest.len() >= BLOCK_LEN && wire::has_known_version(rest) {
                let extensions = rest
                    .chunks_exact(BLOCK_LEN)
                    .take(wire::declared_len(rest) / BLOCK_LEN)
                    .skip(1)
                    .take_while(|block| wire::starts_extension(block) && !is_blank(block))
                    .count();
                let edid;
                (edid, rest) = rest.split_at_checked((1 + extensions) * BLOCK_LEN)?;
                return Some(edid);
            }
            rest = rest.get(1..)?;
        }
    })
}

/// What to call a file that is not text, given also its reading as text.
pub(super) fn foreign_kind(file: &[u8], text: &[u8]) -> Option<&'static str> {
    const ARCHIVE: &str = "a compressed file (unpack it first)";
    const PICTURE: &str = "a picture";
    const SIGNATURES: [(&[u8], &str); 8] = [
        (b"\x1F\x8B", ARCHIVE),
        (b"PK\x03\x04", ARCHIVE),
        (b"\xFD7zXZ", ARCHIVE),
        (b"\x28\xB5\x2F\xFD", ARCHIVE),
        (b"7z\xBC\xAF", ARCHIVE),
        (b"\x89PNG", PICTURE),
        (b"\xFF\xD8\xFF", PICTURE),
        (b"%PDF", "a PDF document"),
    ];
    if let Some((_, kind)) = SIGNATURES
        .iter()
        .find(|(signature, _)| file.starts_with(signature))
    {
        return Some(kind);
    }
    if is_blank(file) {
        return Some("blank memory");
    }
    let controls = text
        .iter()
        .filter(|c| c.is_ascii_control() && !c.is_ascii_whitespace())
        .count();
    (controls > text.len() / 32).then_some("binary data")
}
