use piaf::Layout;

#[derive(Layout)]
struct Body {
    #[layout(byte = 1)]
    level: u8,
}

#[derive(Layout)]
struct Parent {
    #[layout(bytes = 0..=1)]
    id: u16,
    #[layout(flatten)]
    body: Body,
}

#[derive(Layout)]
struct Open<'a> {
    #[layout(bytes = 1..)]
    rest: &'a [u8],
}

#[derive(Layout)]
struct Behind<'a> {
    #[layout(byte = 4)]
    id: u8,
    #[layout(flatten)]
    body: Open<'a>,
}

fn main() {}
