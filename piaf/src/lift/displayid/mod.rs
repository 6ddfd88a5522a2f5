//! Lifts DisplayID 1.x and 2.x.

mod codes;
mod detailed;
mod formula;
mod handler;
#[cfg(all(test, feature = "alloc"))]
mod testing;

pub(crate) use self::{
    detailed::{lift_type7, type7_timing},
    formula::{lift_type10, type10_timing},
};
pub use handler::DisplayIdHandler;
