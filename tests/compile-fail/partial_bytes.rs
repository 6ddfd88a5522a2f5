use piaf::{Layout, layouts::Repeat};

#[derive(Clone, Copy, Layout)]
enum Side {
    Left,
    Right,
}

#[derive(Layout)]
struct Tail {
    #[layout(next)]
    side: Side,
}

#[derive(Layout)]
struct List<'a> {
    #[layout(bytes = 0..)]
    sides: Repeat<'a, Side>,
}

#[derive(Layout)]
struct Array {
    #[layout(bytes = 0..=1)]
    flags: [bool; 2],
}

fn main() {}
