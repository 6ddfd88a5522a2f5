//! What the tests, fuzz targets and benchmarks share.

mod accounting;
mod assemble;
mod inputs;
pub mod invariants;
mod round_trip;

pub use accounting::assert_accounted_for;
pub use assemble::assemble_samples;
pub use inputs::{MODES_PER_EXTENSION, corpus, packed_with_modes, read_set, samples, seeded};
pub use round_trip::assert_round_trip;

#[cfg(doctest)]
#[doc = include_str!("../../docs/adding-a-block.md")]
mod adding_a_block {}

#[cfg(doctest)]
#[doc = include_str!("../../docs/inspecting-and-writing.md")]
mod inspecting_and_writing {}
