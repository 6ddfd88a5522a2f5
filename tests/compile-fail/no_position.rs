use piaf::Layout;

#[derive(Layout)]
struct Panel {
    level: u8,
    #[layout(bit = 3)]
    enabled: bool,
    #[layout(byte = 1, above(bits = 0..=3))]
    width: u16,
}

fn main() {}
