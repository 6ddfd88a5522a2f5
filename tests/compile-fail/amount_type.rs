use piaf::Layout;

#[derive(Layout)]
struct Product<'a> {
    #[layout(byte = 0)]
    name_len: Option<u8>,
    #[layout(next, len = name_len)]
    name: &'a [u8],
}

fn main() {}
