//! Where results and complaints go.

use std::{
    fmt,
    fs::File,
    io::{self, IsTerminal, Write},
    ops::ControlFlow,
    path::Path,
};

use crate::{
    error::Error,
    escape::printable,
    input::{Display, Source},
};

/// Prints text, with its colours only if standard output is a terminal that wants them.
///
/// Breaks once the reader has gone away, which is no error.
pub(crate) fn print(text: &str) -> Result<ControlFlow<()>, Error> {
    write_out(anstream::stdout().lock(), text.as_bytes())
}

/// What is to be saved.
pub(crate) enum Content {
    Text(String),
    Binary(Vec<u8>),
}

impl Content {
    fn bytes_for(&self, target: &impl IsTerminal) -> Result<&[u8], Error> {
        match self {
            Self::Text(text) => Ok(text.as_bytes()),
            Self::Binary(_) if target.is_terminal() => Err(Error::BinaryToTerminal),
            Self::Binary(bytes) => Ok(bytes),
        }
    }
}

/// Writes `content` as it is to `path`, or with no path or `-` to standard output.
pub(crate) fn save(content: &Content, path: Option<&Path>, input: &Source) -> Result<(), Error> {
    match path.filter(|path| *path != Path::new("-")) {
        None => {
            let stdout = io::stdout().lock();
            let bytes = content.bytes_for(&stdout)?;
            write_out(stdout, bytes).map(drop)
        }
        Some(path) if input.is_stored_at(path) => Err(Error::OutputIsInput(path.into())),
        Some(path) => {
            let unsaved = |error| Error::Save(path.into(), error);
            let mut file = File::create(path).map_err(unsaved)?;
            let bytes = content.bytes_for(&file)?;
            file.write_all(bytes).map_err(unsaved)
        }
    }
}

/// Prints one line on standard error.
pub(crate) fn complain(message: &dyn fmt::Display) {
    let line = format!("piaf: {}\n", printable(&message.to_string()));
    // If this fails there is nowhere left to say so.
    let _ = io::stderr().write_all(line.as_bytes());
}

/// Says so if blocks are missing, where the output itself has no list of warnings.
pub(crate) fn note_if_cut_short(display: &Display) {
    if let Some(cut_short) = display.cut_short {
        complain(&format_args!("{}: {cut_short}", display.origin));
    }
}

fn write_out(mut stdout: impl Write, bytes: &[u8]) -> Result<ControlFlow<()>, Error> {
    match stdout.write_all(bytes).and_then(|()| stdout.flush()) {
        Ok(()) => Ok(ControlFlow::Continue(())),
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(ControlFlow::Break(())),
        Err(error) => Err(Error::Stdout(error)),
    }
}
