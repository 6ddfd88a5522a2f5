use piaf::Layout;

#[derive(Layout)]
struct Point {
    #[layout(byte = 0)]
    x: u8,
}

fn write(point: &Point) {
    _ = piaf::layouts::encode_block(point, &mut [0; 8]);
}

fn main() {}
