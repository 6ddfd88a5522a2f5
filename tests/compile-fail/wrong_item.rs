use piaf::Layout;

#[derive(Layout)]
struct Tuple(u8);

#[derive(Layout)]
union Either {
    byte: u8,
}

#[derive(Layout)]
struct Generic<T> {
    #[layout(byte = 0)]
    value: T,
}

#[derive(Layout)]
#[layout(serialize)]
struct Serialized {}

#[derive(Clone, Copy, Layout)]
#[layout(size = 1)]
enum Sized {
    Left,
    Right,
}

#[derive(Clone, Copy, Layout)]
#[layout(cta_block(tag = 1))]
enum Tagged {
    Left,
    Right,
}

#[derive(Clone, Copy, Layout)]
#[layout(flags)]
enum Flagged {
    Left,
    Right,
}

fn main() {}
