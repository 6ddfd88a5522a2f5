use piaf::Layout;

#[derive(Layout)]
struct Product {
    #[layout(byte = 0)]
    revision: u8,
    #[layout(byte = 1, when = revision)]
    year: Option<u8>,
}

fn main() {}
