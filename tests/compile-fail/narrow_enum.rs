use piaf::Layout;

#[derive(Clone, Copy, Layout)]
enum Side {
    Left,
    Right,
}

#[derive(Layout)]
struct Panel {
    #[layout(byte = 0, bits = 0..=1)]
    side: Side,
}

fn main() {}
