use piaf::Layout;

#[derive(Layout)]
#[layout(displayid_block(tag = 0x7E, oui = 0x123456))]
struct Backlight {
    #[layout(byte = 4)]
    zones: u8,
}

fn main() {}
