use piaf::Layout;

#[derive(Layout)]
struct Product<'a> {
    #[layout(byte = 0)]
    name_len: u8,
    #[layout(next, count = name_len)]
    name: &'a [u8],
}

fn main() {}
