use piaf::Layout;

#[derive(Layout)]
struct Range {
    #[layout(byte = 0, above(byte = 1, when = true), above(byte = 2))]
    max_hz: u32,
}

fn main() {}
