//! Printing something about every display of the inputs.

use std::process::ExitCode;

use crate::{args::Show, error::Error, json, output};

pub(crate) fn run(show: &Show) -> Result<ExitCode, Error> {
    let mut status = ExitCode::SUCCESS;
    let sources = show.inputs.sources();
    for found in sources
        .iter()
        .flat_map(|source| source.displays(show.inputs.display.as_ref()))
    {
        let text = match found {
            Ok(display) => json::capabilities(&display),
            Err(failure) => {
                status = ExitCode::FAILURE;
                if !show.json {
                    output::complain(&failure);
                    continue;
                }
                json::failure(&failure)
            }
        };
        if output::print(&text)?.is_break() {
            break;
        }
    }
    Ok(status)
}
