use piaf::Layout;

#[derive(Layout)]
#[layout(unused_if = is_blank)]
struct NoSuchMethod {
    #[layout(byte = 0)]
    level: u8,
}

#[derive(Layout)]
#[layout(unused_if = level)]
struct NoBool {
    #[layout(byte = 0)]
    level: u8,
}

impl NoBool {
    fn level(&self) -> u8 {
        self.level
    }
}

#[derive(Clone, Copy, Layout)]
#[layout(unused_if = is_off)]
enum Switch {
    Off,
    On,
}

fn main() {}
