use piaf::Layout;

#[derive(Clone, Copy, Layout)]
enum Side {
    Left,
    Right,
    #[layout(code = 1)]
    Top,
    #[layout(other)]
    Reserved(u8),
}

fn main() {}
