//! The `piaf` command: arguments, finding displays and printing. The library does all decoding.

mod args;
mod error;
mod escape;
mod html;
mod input;
mod json;
mod output;
mod show;

use std::process::ExitCode;

use clap::Parser;

use args::{Arguments, Command};
use error::Error;

fn main() -> ExitCode {
    run(&Arguments::parse()).unwrap_or_else(|error| {
        output::complain(&error);
        ExitCode::FAILURE
    })
}

fn run(arguments: &Arguments) -> Result<ExitCode, Error> {
    match &arguments.command {
        None => show::run(&arguments.show),
        Some(Command::Html(html)) => {
            let source = html.input.source();
            let display = source.one_display(html.input.display.as_ref())?;
            output::save(
                html::page(&display).as_bytes(),
                html.output.as_deref(),
                &source,
            )?;
            Ok(ExitCode::SUCCESS)
        }
    }
}
