//! The command line.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueHint};

use crate::input::{Choice, Source};

/// Decode a display's EDID, CTA-861 and DisplayID data.
#[derive(Debug, Parser)]
#[command(
    name = "piaf",
    version,
    args_conflicts_with_subcommands = true,
    max_term_width = 100
)]
pub(crate) struct Arguments {
    #[command(subcommand)]
    pub(crate) command: Option<Command>,
    #[command(flatten)]
    pub(crate) show: Show,
}

#[derive(Debug, Subcommand)]
pub(crate) enum Command {
    /// Write a self-contained page for a bug report
    Html(Html),
}

#[derive(Debug, Args)]
pub(crate) struct Show {
    #[command(flatten)]
    pub(crate) inputs: Inputs,
    /// Print one JSON object a line for each display
    #[arg(long)]
    pub(crate) json: bool,
}

#[derive(Debug, Args)]
pub(crate) struct Html {
    #[command(flatten)]
    pub(crate) input: Input,
    /// Write to this file, and not to standard output
    #[arg(short, long, value_name = "OUT", value_hint = ValueHint::FilePath)]
    pub(crate) output: Option<PathBuf>,
}

/// Any number of displays.
#[derive(Debug, Args)]
pub(crate) struct Inputs {
    /// EDIDs in any saved form; - is standard input [default: a pipe, or the connected displays]
    #[arg(value_name = "FILE", value_hint = ValueHint::FilePath)]
    files: Vec<PathBuf>,
    /// Of several displays, only this one: its number from 1, or its connector
    #[arg(short, long, value_name = "WHICH")]
    pub(crate) display: Option<Choice>,
    /// Read the connected displays even when standard input is a pipe, as under ssh
    #[arg(long, conflicts_with = "files")]
    connected: bool,
}

/// One display.
#[derive(Debug, Args)]
pub(crate) struct Input {
    /// An EDID in any saved form; - is standard input [default: a pipe, or the connected display]
    #[arg(value_hint = ValueHint::FilePath)]
    file: Option<PathBuf>,
    /// Of several displays, this one: its number from 1, or its connector
    #[arg(short, long, value_name = "WHICH")]
    pub(crate) display: Option<Choice>,
    /// Read the connected displays even when standard input is a pipe, as under ssh
    #[arg(long, conflicts_with = "file")]
    connected: bool,
}

impl Inputs {
    pub(crate) fn sources(&self) -> Vec<Source> {
        if self.files.is_empty() {
            return vec![unnamed_source(self.connected)];
        }
        self.files.iter().map(|path| Source::named(path)).collect()
    }
}

impl Input {
    pub(crate) fn source(&self) -> Source {
        self.file
            .as_deref()
            .map_or_else(|| unnamed_source(self.connected), Source::named)
    }
}

fn unnamed_source(connected: bool) -> Source {
    if connected {
        Source::connected()
    } else {
        Source::implied()
    }
}
