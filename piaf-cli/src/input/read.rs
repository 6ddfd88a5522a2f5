//! Reading bytes, never more than the library accepts.

use std::{
    fs::File,
    io::{self, IsTerminal, Read},
    path::Path,
};

use piaf::dump::{DumpError, MAX_FILE_BYTES};
use same_file::Handle;

use super::failure::Cause;

const LIMIT: u64 = MAX_FILE_BYTES as u64;

pub(super) fn file(path: &Path) -> Result<Vec<u8>, Cause> {
    let file = File::open(path)?;
    bounded(&file, file.metadata()?.len())
}

pub(super) fn stdin() -> Result<Vec<u8>, Cause> {
    let metadata = Handle::stdin().and_then(|handle| handle.as_file().metadata());
    bounded(
        io::stdin().lock(),
        metadata.map_or(0, |metadata| metadata.len()),
    )
}

/// Pipes, devices and sysfs files claim a length of 0, so the read has a bound of its own.
fn bounded(reader: impl Read, claimed_len: u64) -> Result<Vec<u8>, Cause> {
    if claimed_len > LIMIT {
        return Err(DumpError::TooLarge.into());
    }
    let mut bytes = Vec::with_capacity(usize::try_from(claimed_len).unwrap_or(0));
    reader.take(LIMIT + 1).read_to_end(&mut bytes)?;
    if bytes.len() > MAX_FILE_BYTES {
        return Err(DumpError::TooLarge.into());
    }
    Ok(bytes)
}

/// Whether the user sent something to standard input: a pipe, or a file that is not empty.
pub(super) fn stdin_is_offered() -> bool {
    use io::BufRead;

    let stdin = io::stdin();
    !stdin.is_terminal()
        && (stdin_is_pipe() || stdin.lock().fill_buf().is_ok_and(|start| !start.is_empty()))
}

#[cfg(unix)]
fn stdin_is_pipe() -> bool {
    use std::os::unix::fs::FileTypeExt;

    let metadata = Handle::stdin().and_then(|handle| handle.as_file().metadata());
    // Some shells make their pipes of sockets.
    metadata
        .is_ok_and(|metadata| metadata.file_type().is_fifo() || metadata.file_type().is_socket())
}

/// Elsewhere an empty pipe counts as no input.
#[cfg(not(unix))]
fn stdin_is_pipe() -> bool {
    false
}
