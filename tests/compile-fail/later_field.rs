use piaf::Layout;

#[derive(Layout)]
struct Product {
    #[layout(byte = 1, when = has_year)]
    year: Option<u8>,
    #[layout(byte = 0, bit = 0)]
    has_year: bool,
}

fn main() {}
