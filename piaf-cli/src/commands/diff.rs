//! `piaf diff`.

use std::process::ExitCode;

use clap::{CommandFactory, error::ErrorKind};

use crate::{
    args::{Arguments, Diff},
    error::Error,
    input::Source,
    json, output,
    overview::Comparison,
    terminal,
};

const DIFFERENT: u8 = 3;

pub(super) fn run(diff: &Diff) -> Result<ExitCode, Error> {
    let sources = [&diff.before, &diff.after].map(|path| Source::named(path));
    if matches!(sources, [Source::Stdin, Source::Stdin]) {
        refuse("only one of A and B can be standard input");
    }
    if diff.display.len() > sources.len() {
        refuse("--display can be given once for both files, or twice for A and B");
    }
    let before = sources[0].one_display(diff.display.first())?;
    let after = sources[1].one_display(diff.display.last())?;
    output::note_if_cut_short(&before);
    output::note_if_cut_short(&after);

    let trees = [before.tree(), after.tree()];
    let comparison = Comparison::new([&before, &after], &trees);
    let text = if diff.json {
        json::line(&comparison)
    } else {
        terminal::comparison(&comparison)
    };
    output::print(&text).map(|_| {
        if diff.exit_code && !comparison.identical {
            DIFFERENT.into()
        } else {
            ExitCode::SUCCESS
        }
    })
}

/// Ends the program as for any other mistake in the command line.
fn refuse(reason: &str) -> ! {
    Arguments::command()
        .error(ErrorKind::ArgumentConflict, reason)
        .exit()
}
