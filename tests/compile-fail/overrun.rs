use piaf::Layout;

#[derive(Layout)]
#[layout(size = 4)]
struct Timing {
    #[layout(bytes = 3..=4)]
    width: u16,
}

#[derive(Layout)]
struct Body {
    #[layout(byte = 5)]
    level: u8,
}

#[derive(Layout)]
#[layout(size = 4)]
struct Parent {
    #[layout(flatten)]
    body: Body,
}

fn main() {}
