//! The `Layout` derive.
