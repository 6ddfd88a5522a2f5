use piaf::{Layout, layouts::bitflags::bitflags};

bitflags! {
    #[derive(Clone, Copy, Layout)]
    #[layout(flags, size = 2)]
    struct Wide: u8 {
        const HDR = 1;
    }
}

bitflags! {
    #[derive(Clone, Copy, Layout)]
    #[layout(flags, cta_block(tag = 1))]
    struct Tagged: u8 {
        const HDR = 1;
    }
}

fn main() {}
