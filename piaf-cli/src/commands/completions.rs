//! `piaf completions`.

use std::process::ExitCode;

use clap::CommandFactory;
use clap_complete::Shell;

use crate::{args::Arguments, error::Error, output};

pub(super) fn run(shell: Shell) -> Result<ExitCode, Error> {
    // The generator panics if a write fails, so it is not given standard output.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "piaf", &mut script);
    output::print(&String::from_utf8_lossy(&script)).map(|_| ExitCode::SUCCESS)
}
