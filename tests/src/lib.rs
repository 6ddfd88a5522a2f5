//! What the tests, fuzz targets and benchmarks share.

mod inputs;

pub use inputs::{MODES_PER_EXTENSION, corpus, packed_with_modes, read_set, samples};
