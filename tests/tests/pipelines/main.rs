//! The parsers and both pipelines, from outside.

mod api;
mod capacity;
mod handlers;
mod properties;
