use piaf::Layout;

#[derive(Layout)]
struct Point {
    #[layout(byte = 0)]
    x: u8,
}

#[derive(Layout)]
struct Panel {
    #[layout(byte = 0, bits = 0..=3)]
    white: Point,
}

fn main() {}
