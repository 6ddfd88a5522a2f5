//! The `Layout` derive. Use it through the `piaf` crate, which also documents the attributes.
//!
//! An item passes through three steps: `parse` reads the attributes and keeps their spans,
//! `model` resolves the positions and rejects what cannot be right, and `emit` writes the code.

mod emit;
mod model;
mod parse;

use proc_macro::TokenStream;
use syn::{DeriveInput, parse_macro_input};

/// Generates a decoder, an encoder, reflection and a table of positions from `#[layout(...)]`
/// attributes.
///
/// On a struct with named fields it declares a wire structure, on an enum a set of codes, and on a
/// `bitflags` type a set of flags. The module `piaf::layouts::attributes` shows every attribute.
#[proc_macro_derive(Layout, attributes(layout))]
pub fn derive_layout(input: TokenStream) -> TokenStream {
    let input = parse_macro_input!(input as DeriveInput);
    match model::Item::resolve(&input) {
        Ok(item) => emit::item(&item).into(),
        Err(error) => emit::stand_in(&input, error).into(),
    }
}
