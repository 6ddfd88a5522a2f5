use piaf::Layout;

#[derive(Layout)]
struct Point {
    #[layout(bytes = 0..=2)]
    x: u32,
}

#[derive(Layout)]
struct Panel {
    #[layout(bytes = 0..=1)]
    white: Point,
    #[layout(bytes = 2..=5)]
    id: [u8; 3],
}

fn main() {}
