use piaf::Layout;

// One error for each faulty type, however it is used.
#[derive(Clone, Copy, Layout)]
enum Side {
    Left,
    Right,
    Top,
}

#[derive(Layout)]
#[layout(cta_block(tag = 1))]
struct Point {
    #[layout(bytes = 0..=1)]
    x: u8,
}

#[derive(Layout)]
struct Panel {
    #[layout(byte = 0, bits = 0..=1)]
    side: Side,
    #[layout(byte = 1)]
    other_side: Side,
    #[layout(bytes = 2..=3)]
    white: Point,
}

fn rewrite(bytes: &mut [u8]) {
    let point = Point::decode(bytes).unwrap();
    piaf::layouts::encode_block(&point, bytes).unwrap();
}

fn main() {}
