//! What the fuzz targets share.

/// The bytes with right checksums, so that mutations get deep. Inputs of odd length stay as they
/// are, so that wrong checksums are tried too.
pub fn repaired(bytes: &[u8]) -> Vec<u8> {
    let mut bytes = bytes.to_vec();
    if bytes.len().is_multiple_of(2) {
        _ = piaf::write::repair_checksums(&mut bytes);
    }
    bytes
}
