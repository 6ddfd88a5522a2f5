//! Where results and complaints go.

use std::{
    fmt, fs,
    io::{self, Write},
    ops::ControlFlow,
    path::Path,
};

use crate::{error::Error, escape::printable, input::Source};

/// Prints text, with its colours only if standard output is a terminal that wants them.
///
/// Breaks once the reader has gone away, which is no error.
pub(crate) fn print(text: &str) -> Result<ControlFlow<()>, Error> {
    write_out(anstream::stdout().lock(), text.as_bytes())
}

/// Writes bytes as they are to `path`, or with no path or `-` to standard output.
pub(crate) fn save(bytes: &[u8], path: Option<&Path>, input: &Source) -> Result<(), Error> {
    match path.filter(|path| *path != Path::new("-")) {
        None => write_out(io::stdout().lock(), bytes).map(drop),
        Some(path) if input.is_stored_at(path) => Err(Error::OutputIsInput(path.into())),
        Some(path) => fs::write(path, bytes).map_err(|error| Error::Save(path.into(), error)),
    }
}

/// Prints one line on standard error.
pub(crate) fn complain(message: &dyn fmt::Display) {
    let line = format!("piaf: {}\n", printable(&message.to_string()));
    // If this fails there is nowhere left to say so.
    let _ = io::stderr().write_all(line.as_bytes());
}

fn write_out(mut stdout: impl Write, bytes: &[u8]) -> Result<ControlFlow<()>, Error> {
    match stdout.write_all(bytes).and_then(|()| stdout.flush()) {
        Ok(()) => Ok(ControlFlow::Continue(())),
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(ControlFlow::Break(())),
        Err(error) => Err(Error::Stdout(error)),
    }
}
