use piaf::Layout;

#[derive(Layout)]
struct OnField {
    #[layout(byt = 0)]
    level: u8,
    #[layout(byte = 1, above(byte = 2, plus = 1))]
    width: u32,
}

#[derive(Layout)]
#[layout(length = 4)]
struct OnType {}

#[derive(Layout)]
#[layout(descriptor(tag = 1, oui = 2))]
struct InBlock {}

#[derive(Clone, Copy, Layout)]
enum OnVariant {
    #[layout(value = 1)]
    Left,
}

fn main() {}
