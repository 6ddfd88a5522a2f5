//! What the readers need of a stream, whichever crate provides it.

use alloc::vec::Vec;

use piaf_layouts::edid::BLOCK_LEN;

use super::EmbedError;

pub(super) trait Source {
    type Error;

    /// Fills all of `buffer`.
    fn fill(&mut self, buffer: &mut [u8]) -> Result<(), Self::Error>;

    /// The stream's own error for bytes that are wrong.
    fn refuse(&self, error: impl Into<EmbedError>) -> Self::Error;

    /// Reads on until `bytes` has `len`. It grows in steps, because `len` may be the stream's own
    /// claim.
    fn extend_to(&mut self, len: usize, bytes: &mut Vec<u8>) -> Result<(), Self::Error> {
        while bytes.len() < len {
            let start = bytes.len();
            bytes.resize(len.min(start + BLOCK_LEN), 0);
            self.fill(bytes.get_mut(start..).unwrap_or_default())?;
        }
        Ok(())
    }
}
