use piaf::Layout;

#[derive(Clone, Copy, Layout)]
enum Side {
    Left,
    Right,
    Top,
}

fn main() {}
