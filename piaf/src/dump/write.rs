//! Bytes as text, in forms that [`find_edids`](super::find_edids) reads back.

use alloc::{format, string::String};
use core::fmt::{self, Write};

use base64::{Engine, engine::general_purpose::STANDARD};

use super::wire::BLOCK_LEN;

/// Rows of 16 bytes in lower-case hex, with an empty line between blocks.
///
/// ```
/// assert_eq!(piaf::dump::to_hex(&[0x00, 0xFF, 0x1A]), "00 ff 1a\n");
/// ```
pub fn to_hex(bytes: &[u8]) -> String {
    let mut text = String::new();
    write_rows(&mut text, bytes, 16, "", |text, byte| {
        write!(text, "{byte:02x}")
    });
    text
}

/// Standard, padded base64 in rows of 76 characters.
///
/// ```
/// assert_eq!(piaf::dump::to_base64(&[0x00, 0xFF]), "AP8=\n");
/// ```
pub fn to_base64(bytes: &[u8]) -> String {
    const BYTES_PER_ROW: usize = 76 / 4 * 3;
    bytes
        .chunks(BYTES_PER_ROW)
        .map(|row| STANDARD.encode(row) + "\n")
        .collect()
}

/// A C definition of an array named `edid`, in rows of 8 bytes.
///
/// ```
/// let source = piaf::dump::to_c_array(&[0x00, 0xFF]);
/// assert_eq!(source, "const unsigned char edid[2] = {\n    0x00, 0xff,\n};\n");
/// ```
pub fn to_c_array(bytes: &[u8]) -> String {
    let mut text = format!("const unsigned char edid[{}] = {{\n", bytes.len());
    write_rows(&mut text, bytes, 8, "    ", |text, byte| {
        write!(text, "0x{byte:02x},")
    });
    text + "};\n"
}

fn write_rows(
    text: &mut String,
    bytes: &[u8],
    row_len: usize,
    indent: &str,
    write_byte: impl Fn(&mut String, u8) -> fmt::Result,
) {
    for (index, row) in bytes.chunks(row_len).enumerate() {
        if index > 0 && (index * row_len).is_multiple_of(BLOCK_LEN) {
            text.push('\n');
        }
        for (column, byte) in row.iter().enumerate() {
            text.push_str(if column == 0 { indent } else { " " });
            // Writing to a string cannot fail.
            _ = write_byte(text, *byte);
        }
        text.push('\n');
    }
}
