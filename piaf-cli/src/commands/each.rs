//! Printing something about every display of the inputs.

use std::process::ExitCode;

use crate::{args::Inputs, error::Error, input::Display, json, output};

/// Prints what `render` makes of each display. An input that fails does not stop the others.
pub(super) fn print_each(
    inputs: &Inputs,
    as_json: bool,
    render: impl Fn(&Display) -> String,
) -> Result<ExitCode, Error> {
    let (mut status, mut is_first) = (ExitCode::SUCCESS, true);
    let sources = inputs.sources();
    let choice = inputs.display.as_ref();
    for found in sources.iter().flat_map(|source| source.displays(choice)) {
        if found.is_err() {
            status = ExitCode::FAILURE;
        }
        let text = match found {
            Ok(display) if as_json || is_first => render(&display),
            Ok(display) => format!("\n{}", render(&display)),
            Err(failure) if as_json => json::failure(&failure),
            Err(failure) => {
                output::complain(&failure);
                continue;
            }
        };
        is_first = false;
        if output::print(&text)?.is_break() {
            break;
        }
    }
    Ok(status)
}
