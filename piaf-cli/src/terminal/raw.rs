//! The library's tree of fields, between its origin and its warnings.

use piaf::inspect::Tree;

use super::{
    layout::sections,
    style::{HEADING, paint},
    warnings,
};
use crate::{escape::printable, input::Display, overview};

pub(crate) fn raw(display: &Display, tree: &Tree, with_docs: bool) -> String {
    let origin = paint(HEADING, printable(&display.origin.to_string()));
    let mut fields = if with_docs {
        format!("{tree:#}")
    } else {
        tree.to_string()
    };
    fields.truncate(fields.trim_end().len());
    sections([
        vec![origin, fields],
        warnings::list(&overview::warnings(display)),
    ])
}
