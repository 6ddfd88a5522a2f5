//! What the benchmarks need: inputs, other decoders of one descriptor, and a table of ratios.

pub mod inputs;
pub mod ratios;
pub mod type1;
