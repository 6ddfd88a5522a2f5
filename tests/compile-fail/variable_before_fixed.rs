use piaf::Layout;

#[derive(Layout)]
struct Product<'a> {
    #[layout(byte = 0)]
    name_len: u8,
    #[layout(bytes = 1.., len = name_len)]
    name: &'a [u8],
    #[layout(byte = 9)]
    year: u8,
}

fn main() {}
