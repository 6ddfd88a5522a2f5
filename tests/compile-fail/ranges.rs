use piaf::Layout;

#[derive(Layout)]
struct Panel {
    #[layout(bytes = 0..2)]
    exclusive: u16,
    #[layout(byte = 2, bits = 7..=4)]
    reversed: u8,
    #[layout(byte = 3..=4)]
    singular: u16,
    #[layout(bytes = 5)]
    plural: u8,
    #[layout(byte = 6, bits = 4..)]
    open: u8,
    #[layout(byte = 7, bit = 8)]
    beyond: bool,
    #[layout(byte = OFFSET)]
    constant: u8,
}

fn main() {}
