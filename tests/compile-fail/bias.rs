use piaf::Layout;

#[derive(Layout)]
struct Timing {
    #[layout(bytes = 0..=1, plus = 1)]
    width: u16,
    #[layout(byte = 2, plus = 1, times = 1000)]
    clock_khz: u16,
    #[layout(byte = 3, times = 0)]
    zero: u8,
    #[layout(byte = 4, plus = 1)]
    offset: i16,
    #[layout(byte = 5, plus = -1)]
    index: u8,
}

fn main() {}
