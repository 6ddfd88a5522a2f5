use piaf::Layout;

#[derive(Clone, Copy, Layout)]
enum Unit {
    #[layout(other)]
    Reserved,
}

#[derive(Clone, Copy, Layout)]
enum Twice {
    #[layout(other)]
    Reserved(u8),
    #[layout(other)]
    Unknown(u8),
}

#[derive(Clone, Copy, Layout)]
enum Narrow {
    #[layout(code = 256)]
    Wide,
    #[layout(other)]
    Reserved(u8),
}

#[derive(Clone, Copy, Layout)]
enum Data {
    Level(u8),
}

#[derive(Clone, Copy, Layout)]
enum Computed {
    Left = 1 << 1,
}

fn main() {}
