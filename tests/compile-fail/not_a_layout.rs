use piaf::Layout;

#[derive(Layout)]
struct Product {
    #[layout(bytes = 0..=3)]
    name: String,
}

fn main() {}
