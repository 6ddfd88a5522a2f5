use piaf::Layout;

#[derive(Layout)]
struct Panel {
    #[layout(byte = 0, count = 2)]
    fixed: u8,
    #[layout(flatten, byte = 1)]
    flat: u8,
    #[layout(next, bits = 0..=3)]
    variable: u8,
}

fn main() {}
