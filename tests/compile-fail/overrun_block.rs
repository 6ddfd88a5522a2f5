use piaf::Layout;

#[derive(Layout)]
#[layout(cta_block(extended_tag = 0x40))]
struct Late {
    #[layout(byte = 32)]
    level: u8,
}

#[derive(Layout)]
#[layout(descriptor(tag = 0x01), size = 20)]
struct Long {
    #[layout(byte = 5)]
    level: u8,
}

fn main() {}
