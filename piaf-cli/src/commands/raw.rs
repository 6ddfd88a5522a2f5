//! `piaf raw`: the tree of blocks and fields.

use std::process::ExitCode;

use piaf::inspect::Tree;
use serde::Serialize;

use super::each::print_each;
use crate::{args::Raw, error::Error, json, terminal};

#[derive(Serialize)]
struct Body {
    tree: Tree,
}

pub(super) fn run(raw: &Raw) -> Result<ExitCode, Error> {
    print_each(&raw.inputs, raw.json, |display| {
        let tree = display.tree();
        if raw.json {
            json::record(&display.origin, Body { tree })
        } else {
            terminal::raw(display, &tree, raw.explain)
        }
    })
}
