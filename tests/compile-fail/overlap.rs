use piaf::Layout;

#[derive(Layout)]
struct Fields {
    #[layout(byte = 3, bits = 0..=4)]
    level: u8,
    #[layout(byte = 3, bit = 4)]
    enabled: bool,
}

#[derive(Layout)]
struct Pieces {
    #[layout(byte = 0, above(byte = 0, bits = 4..=7))]
    width: u16,
}

#[derive(Layout)]
struct SameCondition {
    #[layout(byte = 0, bit = 0)]
    flag: bool,
    #[layout(byte = 1, when = flag)]
    one: Option<u8>,
    #[layout(byte = 1, when = flag)]
    other: Option<u8>,
}

fn main() {}
