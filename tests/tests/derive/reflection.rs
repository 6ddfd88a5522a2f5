//! What a visitor is shown.

use std::ops::Range;

use piaf::{
    Layout,
    layouts::{
        Repeat, Text,
        reflect::{Field, Label, Visitor},
    },
};

#[derive(Default)]
struct Lines(Vec<String>);

impl Visitor for Lines {
    fn field(&mut self, field: &Field<'_>) {
        let Field {
            label,
            stored,
            value,
            ..
        } = field;
        let spans = field
            .spans()
            .map(|span| (span.byte, span.low_bit, span.bit_count));
        let spans: Vec<_> = spans.collect();
        self.0.push(format!("{label} {spans:?} {stored:?} {value}"));
    }

    fn enter(&mut self, label: Label, bytes: Range<usize>) {
        self.0.push(format!("{label} {bytes:?} {{"));
    }

    fn leave(&mut self) {
        self.0.push("}".into());
    }
}

#[derive(Layout)]
struct Shared {
    #[layout(byte = 1, bit = 0)]
    flag: bool,
}

/// A panel,
/// on two lines.
///
/// Not this one.
#[derive(Layout)]
struct Panel<'a> {
    /// The width in pixels.
    #[layout(byte = 0, above(byte = 1, bits = 4..=7), plus = 1)]
    width: u16,
    #[layout(flatten)]
    shared: Shared,
    #[layout(byte = 2, when = width == 0)]
    absent: Option<u8>,
    #[layout(next, count = 2)]
    levels: Repeat<'a, i8>,
    #[layout(next)]
    name: Text<'a>,
}

#[test]
fn each_field_has_its_position_stored_bits_and_meaning() {
    let (bytes, mut lines) = (b"\x7F\x71\x01\xFFa\x1B", Lines::default());
    Panel::decode(bytes)
        .unwrap()
        .reflect(bytes, 100, &mut lines);
    let expected = [
        "Panel 100..106 {",
        "width [(100, 0, 8), (101, 4, 4)] Some(1919) 1920",
        "flag [(101, 0, 1)] Some(1) true",
        "levels 102..104 {",
        "[0] [(102, 0, 8)] Some(1) 1",
        "[1] [(103, 0, 8)] Some(255) -1",
        "}",
        r#"name [(104, 0, 16)] None "a\x1b""#,
        "}",
    ];
    assert_eq!(lines.0, expected);
}

#[test]
fn the_declaration_is_there_without_a_value() {
    assert_eq!(
        (Panel::NAME, Panel::DOC),
        ("Panel", "A panel, on two lines.")
    );
    let width = Panel::FIELDS[0];
    assert_eq!(
        (width.name, width.doc, width.plus),
        ("width", "The width in pixels.", 1)
    );
}
