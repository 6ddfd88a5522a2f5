//! A display in words, for the terminal and the HTML page alike.
//!
//! All text here is safe to print: what came from the monitor is already escaped.

mod answers;
mod comparison;
mod details;
mod fact;
mod modes;
mod warnings;
mod words;

use piaf::VideoMode;

pub(crate) use comparison::{Comparison, ModeChange};
pub(crate) use fact::Fact;
pub(crate) use modes::{Rate, Resolution, TIMING_COLUMNS, resolutions, timing_cells};
pub(crate) use warnings::{Warning, warnings};
pub(crate) use words::{byte_range, count};

use crate::input::Display;

/// What a person wants to know of a display.
pub(crate) struct Overview {
    /// The maker and the model.
    pub(crate) title: String,
    /// What people ask of a display.
    pub(crate) answers: Vec<Fact>,
    /// Its inputs and its identity.
    pub(crate) details: Vec<Fact>,
    /// The largest first, then the fastest.
    pub(crate) modes: Vec<VideoMode>,
    /// The one mode that the library would choose.
    pub(crate) preferred: Option<VideoMode>,
    /// The gravest first.
    pub(crate) warnings: Vec<Warning>,
}

impl Overview {
    pub(crate) fn new(display: &Display) -> Self {
        let caps = &display.caps;
        Self {
            title: details::title(caps),
            answers: answers::answers(display),
            details: details::details(caps),
            modes: modes::sorted(caps),
            preferred: caps.preferred_mode().copied(),
            warnings: warnings(display),
        }
    }

    pub(crate) fn facts(&self) -> impl Iterator<Item = &Fact> + Clone {
        self.answers.iter().chain(&self.details)
    }

    pub(crate) fn prefers(&self, mode: &VideoMode) -> bool {
        self.preferred.as_ref() == Some(mode)
    }
}
