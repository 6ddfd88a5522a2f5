//! The `piaf` command.

fn main() {}
