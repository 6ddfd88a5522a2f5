//! The serials and IDs that an input has, and finding copies of them.

use alloc::{string::ToString, vec::Vec};

use piaf_layouts::Text;

/// Fewer letters and digits in a row occur by chance.
const MIN_TEXT_LEN: usize = 5;
/// A placeholder such as `01010101` has fewer different bytes, and would match other data.
const MIN_DIFFERENT_BYTES: usize = 3;
/// Far more than a display has. It keeps the search linear in the input.
const MAX_SECRETS: usize = 32;

/// The forms in which the unit's serials and IDs may turn up again.
#[derive(Default)]
pub(super) struct Secrets(Vec<Vec<u8>>);

impl Secrets {
    pub(super) fn note(&mut self, secret: &[u8]) {
        let mut different = secret.to_vec();
        different.sort_unstable();
        different.dedup();
        if different.len() >= MIN_DIFFERENT_BYTES
            && secret.len() >= size_of::<u32>()
            && self.0.len() < MAX_SECRETS
            && !self.0.iter().any(|known| known == secret)
        {
            self.0.push(secret.into());
        }
    }

    pub(super) fn note_number(&mut self, number: u64, stored: &[u8]) {
        self.note(stored);
        self.note_text(number.to_string().as_bytes());
    }

    pub(super) fn note_text(&mut self, stored: &[u8]) {
        let text = Text(stored).trimmed().trim_ascii_start();
        if text.len() >= MIN_TEXT_LEN {
            self.note(text);
        }
    }

    /// Whether this text is one of the secrets, and nothing else.
    pub(super) fn is(&self, stored: &[u8]) -> bool {
        self.0.iter().any(|secret| secret == Text(stored).trimmed())
    }

    /// Overwrites each copy of a secret with `filler`.
    pub(super) fn blank_in(&self, bytes: &mut [u8], filler: u8) {
        for start in 0..bytes.len() {
            let rest = bytes.get_mut(start..).unwrap_or_default();
            let found = self.0.iter().filter(|secret| rest.starts_with(secret));
            let len = found.map(Vec::len).max().unwrap_or(0);
            rest.get_mut(..len).unwrap_or_default().fill(filler);
        }
    }
}

/// Puts `0` for each character. Terminators and padding stay, but not junk after them.
pub(super) fn blank_text(text: &mut [u8]) {
    for byte in text {
        if !matches!(byte, b'\n' | b' ' | 0x00 | 0xFF) {
            *byte = b'0';
        }
    }
}

/// Zeroes each run of bytes that could be a serial.
pub(super) fn blank_stray_text(bytes: &mut [u8]) {
    for run in bytes.split_mut(|byte| !is_serial_character(*byte)) {
        if is_serial_text(run) {
            run.fill(0);
        }
    }
}

pub(super) fn is_serial_text(text: &[u8]) -> bool {
    let start = text.iter().take_while(|byte| is_serial_character(**byte));
    start.filter(|byte| byte.is_ascii_alphanumeric()).count() >= MIN_TEXT_LEN
}

fn is_serial_character(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'-' | b'_' | b'#' | b'/' | b'.')
}
