//! `bytes = 3..`, `next` and `len`.

use piaf::{Layout, layouts::Text};

use crate::support::{decoded, encoded, inconsistent, shortfall};

#[derive(Debug, Default, Layout)]
struct Named<'a> {
    #[layout(byte = 0)]
    name_len: u8,
    #[layout(bytes = 2.., len = name_len)]
    name: Text<'a>,
    #[layout(next)]
    rest: &'a [u8],
}

#[test]
fn next_starts_where_the_length_ends() {
    let named = decoded::<Named>(b"\x02.abcd");
    assert_eq!((named.name.0, named.rest), (&b"ab"[..], &b"cd"[..]));
    assert!(named.is_complete());
}

#[test]
fn a_cut_part_keeps_what_is_there() {
    let named = decoded::<Named>(b"\x05.ab");
    assert_eq!((named.name.0, named.rest), (&b"ab"[..], &[][..]));
    assert!(!named.is_complete());
}

#[test]
fn a_part_that_is_not_its_stated_length_is_refused() {
    let named = |name_len| Named {
        name_len,
        name: "ab".into(),
        rest: b"c",
    };
    assert_eq!(encoded(&named(2)).unwrap(), b"\x02\0abc");
    assert_eq!(inconsistent(&named(1)), "name");
    assert_eq!(inconsistent(&named(3)), "name");
}

#[test]
fn a_part_of_a_fixed_size_is_padded_to_its_length() {
    #[derive(Layout)]
    struct Padded {
        #[layout(byte = 0)]
        len: u8,
        #[layout(next, len = len)]
        value: Option<u16>,
        #[layout(next)]
        after: Option<u8>,
    }
    let fields = |bytes| {
        let padded = decoded::<Padded>(bytes);
        (padded.value, padded.after, padded.is_complete())
    };
    assert_eq!(fields(&[3, 1, 0, 9, 7]), (Some(1), Some(7), true));
    assert_eq!(fields(&[3, 1, 0]), (None, None, false));
    assert_eq!(fields(&[1, 1, 7]), (None, Some(7), false));
    assert_eq!(fields(&[0, 7]), (None, Some(7), true));
}

#[test]
fn an_empty_part_still_moves_next_to_its_start() {
    #[derive(Layout)]
    struct Gap<'a> {
        #[layout(bytes = 2.., len = 0, when = true)]
        nothing: Option<&'a [u8]>,
        #[layout(next)]
        after: u8,
    }
    assert_eq!(decoded::<Gap>(&[0, 0, 7]).after, 7);
}

#[test]
fn a_required_part_after_a_cut_says_how_much_is_needed() {
    #[derive(Layout)]
    struct Summed<'a> {
        #[layout(byte = 0)]
        len: i8,
        #[layout(next, len = len)]
        data: &'a [u8],
        #[layout(next)]
        sum: u8,
    }
    assert_eq!(shortfall::<Summed>(&[4, 1]), (6, 2));
    assert_eq!(
        decoded::<Summed>(&[0xFF, 7]).sum,
        7,
        "a negative length is 0"
    );
}

#[test]
fn what_an_open_ended_part_would_swallow_is_refused() {
    #[derive(Layout)]
    struct Greedy<'a> {
        #[layout(next)]
        all: &'a [u8],
        #[layout(next)]
        after: Option<u8>,
    }
    #[derive(Layout)]
    #[layout(size = 4)]
    struct Filled<'a> {
        #[layout(bytes = 1..)]
        all: &'a [u8],
    }
    assert_eq!(
        inconsistent(&Greedy {
            all: &[1],
            after: Some(2)
        }),
        "all"
    );
    assert_eq!(inconsistent(&Filled { all: &[1] }), "all");
}
