//! The entry point: decides whether a file is binary or text, and reports each display once.

use alloc::{collections::BTreeSet, vec, vec::Vec};

use super::{Dump, DumpError, binary, headerless, search, text, wire};

/// The longest file that [`find_edids`] accepts: 64 MiB.
pub const MAX_FILE_BYTES: usize = 64 << 20;

/// Finds every display in the bytes of a file, in order.
///
/// The list is never empty. A dump that cannot be read is an `Err` in its place in the list, and
/// costs no other. The same bytes on the same connector are listed once.
///
/// A binary EDID keeps its surplus bytes, up to the base block of another display. Time and memory
/// grow in proportion to the file.
///
/// # Errors
///
/// If the file is empty, is longer than [`MAX_FILE_BYTES`], or has no trace of an EDID.
pub fn find_edids(file: &[u8]) -> Result<Vec<Result<Dump, DumpError>>, DumpError> {
    if file.is_empty() {
        return Err(DumpError::Empty);
    }
    if file.len() > MAX_FILE_BYTES {
        return Err(DumpError::TooLarge);
    }
    if binary::starts_with_display(file) {
        let edids = binary::concatenated_edids(file).into_iter();
        return Ok(edids.map(|edid| Ok(Dump::binary(edid))).collect());
    }

    let text = text::normalise(file);
    let mut found = search::dumps_in(&text);
    found.extend(binary::embedded_edids(file).map(|edid| Ok(Dump::binary(edid))));
    if !found.is_empty() {
        remove_repeats(&mut found);
        return Ok(found);
    }

    // Erased memory is two bytes away from the header too.
    let dump = if wire::resembles_header(file) && !binary::is_blank(file) {
        Dump::binary(file)
    } else {
        headerless::dump_in(&text).map_err(|error| {
            binary::foreign_kind(file, &text).map_or(error, |kind| DumpError::Foreign { kind })
        })?
    };
    Ok(vec![Ok(dump)])
}

/// Logs print a display again at each probe, not always with its connector.
fn remove_repeats(found: &mut Vec<Result<Dump, DumpError>>) {
    let mut seen = BTreeSet::new();
    let mut is_new = found
        .iter()
        .map(|dump| {
            let Ok(Dump {
                bytes, connector, ..
            }) = dump
            else {
                return true;
            };
            let is_new = seen.insert((bytes, connector.as_deref()));
            seen.insert((bytes, None));
            is_new
        })
        .collect::<Vec<_>>()
        .into_iter();
    found.retain(|_| is_new.next().unwrap_or(true));
}
