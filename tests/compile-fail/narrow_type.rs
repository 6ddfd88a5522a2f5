use piaf::Layout;

#[derive(Layout)]
struct Panel {
    #[layout(bytes = 0..=1, bits = 0..=11)]
    zones: u8,
    #[layout(byte = 2)]
    enabled: bool,
    #[layout(bytes = 3..=4)]
    gamma: f32,
    #[layout(bytes = 5..=13)]
    id: u64,
    #[layout(bytes = 0..=7, above(byte = 8))]
    sum: u64,
}

fn main() {}
