use piaf::Layout;

#[derive(Layout)]
struct Conditional {
    #[layout(byte = 0, bit = 0)]
    flag: bool,
    #[layout(byte = 1, when = flag)]
    level: u8,
}

#[derive(Layout)]
#[layout(size = 2)]
struct AlwaysThere {
    #[layout(byte = 0)]
    level: Option<u8>,
}

#[derive(Layout)]
struct NeverAbsent<'a> {
    #[layout(bytes = 1..)]
    rest: Option<&'a [u8]>,
}

fn main() {}
