//! All that the reader knows about the bytes it looks for.

pub(super) const BLOCK_LEN: usize = 128;
pub(super) const MAX_EDID_LEN: usize = 256 * BLOCK_LEN;
pub(super) const HEADER: [u8; 8] = [0x00, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0x00];

/// Whether `bytes` start with the header, give or take two bytes.
pub(super) fn resembles_header(bytes: &[u8]) -> bool {
    bytes.len() >= HEADER.len() && HEADER.iter().zip(bytes).filter(|(a, b)| a != b).count() <= 2
}

/// Whether the version and revision are ones that a display could send.
pub(super) fn has_known_version(edid: &[u8]) -> bool {
    matches!(edid.get(18..20), Some([1, 0..=4]))
}

/// The length that an EDID declares; one block if it ends before saying so.
pub(super) fn declared_len(edid: &[u8]) -> usize {
    let declared = edid.get(126).copied().unwrap_or(0);
    let extensions = match edid.get(128..135) {
        // A CTA-861 extension whose first data block is an HF-EEODB.
        Some(&[0x02, _, 7..=0xFF, _, 0xE2..=0xFF, 0x78, count @ 1..=0xFF]) if declared > 0 => count,
        _ => declared,
    };
    (1 + usize::from(extensions)) * BLOCK_LEN
}

pub(super) fn checksum_holds(block: &[u8]) -> bool {
    block
        .iter()
        .fold(0, |sum: u8, byte| sum.wrapping_add(*byte))
        == 0
}

/// Whether `bytes` start with an assigned extension tag.
pub(super) fn starts_extension(bytes: &[u8]) -> bool {
    matches!(
        bytes.first(),
        Some(0x02 | 0x10 | 0x20 | 0x40 | 0x50 | 0x60 | 0x70 | 0xF0 | 0xFF)
    )
}

/// Whether `bytes` start with a whole DisplayID section.
///
/// There is no magic number, so a section with a bad checksum must be sound in every other way.
pub(super) fn is_displayid(bytes: &[u8]) -> bool {
    let &[
        0x10..=0x2F,
        payload_len @ 0..=251,
        0..=8,
        further_sections,
        ..,
    ] = bytes
    else {
        return false;
    };
    let Some(section @ [_, _, _, _, payload @ .., _]) = bytes.get(..usize::from(payload_len) + 5)
    else {
        return false;
    };
    let fits = further_sections < 8 && bytes.len() <= 256 * (1 + usize::from(further_sections));
    checksum_holds(section) || (fits && holds_data_blocks(payload))
}

/// Whether `payload` is one or more DisplayID data blocks, and then only filler.
fn holds_data_blocks(payload: &[u8]) -> bool {
    let mut rest = payload;
    while let [
        0x00..=0x2F | 0x7E | 0x7F | 0x81,
        _,
        len @ 1..=0xFF,
        after @ ..,
    ] = rest
    {
        let Some(next) = after.get(usize::from(*len)..) else {
            return false;
        };
        rest = next;
    }
    rest.len() < payload.len() && rest.iter().all(|&byte| byte == 0)
}
