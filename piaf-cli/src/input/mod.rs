//! From files, standard input and the system's connectors to decoded displays.

mod choice;
mod display;
mod drm;
mod failure;
mod read;
mod source;

pub(crate) use choice::Choice;
pub(crate) use display::{Display, Origin};
pub(crate) use failure::Failure;
pub(crate) use source::Source;
