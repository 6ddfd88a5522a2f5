//! Layouts, arrays and text in whole bytes, and `flatten`.

use piaf::{
    Layout,
    layouts::{
        PaddedText, Repeat, Text,
        bitvec::{array::BitArray, order::Msb0},
    },
};

use crate::support::{decoded, encoded, misfit};

#[derive(Debug, Clone, Copy, Default, PartialEq, Layout)]
struct Nibble {
    #[layout(byte = 0, bits = 0..=3)]
    value: u8,
}

#[test]
fn a_nested_layout_counts_from_its_own_start() {
    #[derive(Layout)]
    struct Outer {
        #[layout(byte = 1)]
        one: Nibble,
        #[layout(bytes = 2..=3)]
        two: [Nibble; 2],
        #[layout(bytes = 4..=7)]
        words: [u16; 2],
        #[layout(bytes = 8..=9)]
        bitmap: BitArray<[u8; 2], Msb0>,
        #[layout(bytes = 10..=13)]
        name: PaddedText<4>,
    }
    let outer = decoded::<Outer>(b"\xFF\xA1\xB2\xC3\x01\x02\x03\x04\x40\x01ab\n ");
    assert_eq!(
        (outer.one.value, outer.two.map(|item| item.value)),
        (1, [2, 3])
    );
    assert_eq!(outer.words, [0x0201, 0x0403]);
    assert!(outer.bitmap.iter_ones().eq([1, 15]));
    assert_eq!(Some(outer.name), PaddedText::new("ab"));

    let one = Nibble { value: 16 };
    let error = encoded(&Outer { one, ..outer }).unwrap_err();
    assert_eq!(
        error.to_string(),
        "the value of Nibble.value does not fit its field"
    );
}

#[test]
fn open_ended_text_must_fill_its_bytes() {
    #[derive(Layout)]
    struct Named<'a> {
        #[layout(bytes = 0..=2)]
        name: Text<'a>,
    }
    assert_eq!(decoded::<Named>(b"abcd").name, "abc".into());
    for name in ["ab", "abcd"] {
        assert_eq!(misfit(&Named { name: name.into() }), "name");
    }
}

#[test]
fn a_counted_list_may_leave_some_of_its_bytes_unused() {
    #[derive(Layout)]
    struct Counted<'a> {
        #[layout(byte = 0)]
        count: u8,
        #[layout(next, count = count)]
        items: Repeat<'a, u8>,
    }
    #[derive(Layout)]
    struct Slot<'a> {
        #[layout(bytes = 0..=2)]
        list: Counted<'a>,
    }
    let slot = decoded::<Slot>(&[1, 7, 8]);
    assert!(slot.list.items.iter().eq([7]) && slot.is_complete());
    assert!(!decoded::<Slot>(&[3, 7, 8, 9]).is_complete());
}

#[test]
fn a_flattened_layout_shares_its_parents_bytes() {
    #[derive(Debug, PartialEq, Layout)]
    struct Long {
        #[layout(byte = 2)]
        value: u8,
    }
    #[derive(Layout)]
    struct Parent {
        #[layout(byte = 0, bit = 7)]
        is_long: bool,
        #[layout(flatten)]
        shared: Nibble,
        #[layout(flatten, when = is_long)]
        long: Option<Long>,
        #[layout(next)]
        after: Option<u8>,
    }
    let fields = |bytes| {
        let Parent {
            shared,
            long,
            after,
            ..
        } = decoded(bytes);
        (shared.value, long, after)
    };
    assert_eq!(fields(&[0x05, 1, 2, 3]), (5, None, Some(1)));
    assert_eq!(
        fields(&[0x85, 1, 2, 3]),
        (5, Some(Long { value: 2 }), Some(3))
    );
    assert_eq!(fields(&[0x85, 1]), (5, None, None));
}
