//! Bytes as text, in forms that [`find_edids`](super::find_edids) reads back.

use alloc::{format, string::String, vec::Vec};

use base64::{Engine, engine::general_purpose::STANDARD};

use super::wire::BLOCK_LEN;

/// Rows of 16 bytes in lower-case hex, with an empty line between blocks.
///
/// ```
/// assert_eq!(piaf::dump::to_hex(&[0x00, 0xFF, 0x1A]), "00 ff 1a\n");
/// ```
pub fn to_hex(bytes: &[u8]) -> String {
    in_blocks(bytes, 16, |row| {
        let pairs: Vec<_> = row.iter().map(|byte| format!("{byte:02x}")).collect();
        pairs.join(" ")
    })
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
    let rows = in_blocks(bytes, 8, |row| {
        let items: Vec<_> = row.iter().map(|byte| format!("0x{byte:02x},")).collect();
        format!("    {}", items.join(" "))
    });
    format!(
        "const unsigned char edid[{}] = {{\n{rows}}};\n",
        bytes.len()
    )
}

fn in_blocks(bytes: &[u8], row_len: usize, line: impl Fn(&[u8]) -> String) -> String {
    let lines = |block: &[u8]| {
        block
            .chunks(row_len)
            .map(|row| line(row) + "\n")
            .collect::<String>()
    };
    bytes
        .chunks(BLOCK_LEN)
        .map(lines)
        .collect::<Vec<_>>()
        .join("\n")
}
