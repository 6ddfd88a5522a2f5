//! JSON for programs: one object a line.

use std::io::{self, Write};

use serde::Serialize;
use serde_json::ser::{Formatter, Serializer};

use crate::{
    escape::is_unsafe,
    input::{Failure, Origin},
};

/// The fields of `body` after `source` and `connector`, as one line.
pub(crate) fn record(origin: &Origin, body: impl Serialize) -> String {
    #[derive(Serialize)]
    struct Record<'a, T> {
        #[serde(flatten)]
        origin: &'a Origin,
        #[serde(flatten)]
        body: T,
    }

    line(&Record { origin, body })
}

pub(crate) fn failure(failure: &Failure) -> String {
    record(
        &failure.origin,
        serde_json::json!({ "error": failure.cause.to_string() }),
    )
}

/// Any value as one line that is safe to print on a terminal.
pub(crate) fn line(value: &impl Serialize) -> String {
    let mut bytes = Vec::new();
    value
        .serialize(&mut Serializer::with_formatter(&mut bytes, TerminalSafe))
        .expect("all keys are strings, and memory takes every write");
    bytes.push(b'\n');
    String::from_utf8(bytes).expect("JSON is UTF-8")
}

/// JSON itself escapes only the controls below U+0020.
struct TerminalSafe;

impl Formatter for TerminalSafe {
    fn write_string_fragment<W: Write + ?Sized>(
        &mut self,
        writer: &mut W,
        fragment: &str,
    ) -> io::Result<()> {
        if !fragment.contains(is_unsafe) {
            return writer.write_all(fragment.as_bytes());
        }
        fragment.chars().try_for_each(|character| {
            if is_unsafe(character) {
                write!(writer, "\\u{:04x}", u32::from(character))
            } else {
                write!(writer, "{character}")
            }
        })
    }
}
