use piaf::Layout;

#[derive(Layout)]
struct Product<'a> {
    #[layout(byte = 0, bit = 0)]
    has_name: bool,
    #[layout(next, len = 1.5)]
    name: &'a [u8],
}

fn main() {}
