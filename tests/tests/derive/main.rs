//! What the derive's attributes do, as a user of `piaf` sees it.

mod blocks;
mod codes;
mod conditions;
mod differential;
mod every_layout;
mod hygiene;
mod nesting;
mod optional;
mod positions;
mod read_back;
mod reflection;
mod repeats;
mod scaling;
mod support;
mod variable_parts;
