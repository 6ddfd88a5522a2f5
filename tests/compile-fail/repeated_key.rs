use piaf::Layout;

#[derive(Layout)]
struct Panel {
    #[layout(byte = 0, bytes = 0..=1)]
    level: u16,
}

#[derive(Layout)]
#[layout(cta_block(tag = 1), descriptor(tag = 1))]
struct Both {}

fn main() {}
