//! `Repeat`, `count` and `stride`.

use piaf::{Layout, layouts::Repeat};

use crate::support::{decoded, encoded, inconsistent, misfit};

#[derive(Layout)]
struct Plain<'a> {
    #[layout(bytes = 0..)]
    items: Repeat<'a, u16>,
}

#[derive(Layout)]
struct Spaced<'a> {
    #[layout(byte = 0, bits = 4..=7)]
    count: u8,
    #[layout(byte = 0, bits = 0..=3)]
    stride: u8,
    #[layout(next, count = count, stride = stride)]
    items: Repeat<'a, u16>,
    #[layout(next)]
    after: Option<u8>,
}

#[derive(Debug, Clone, PartialEq, Layout)]
struct Item {
    #[layout(byte = 0)]
    kind: u8,
    #[layout(byte = 1, when = kind == 1)]
    extra: Option<u8>,
}

#[test]
fn a_list_takes_the_whole_items() {
    let (whole, cut) = (
        decoded::<Plain>(&[1, 0, 2, 0]),
        decoded::<Plain>(&[1, 0, 2]),
    );
    assert!(whole.items.iter().eq([1, 2]) && whole.is_complete());
    assert!(cut.items.iter().eq([1]) && !cut.is_complete());
}

#[test]
fn count_and_stride_place_the_items_and_what_follows() {
    let fields = |bytes| {
        let spaced = decoded::<Spaced>(bytes);
        (
            Vec::from_iter(spaced.items),
            spaced.after,
            spaced.is_complete(),
        )
    };
    assert_eq!(
        fields(&[0x23, 1, 0, 9, 2, 0, 9, 7]),
        (vec![1, 2], Some(7), true)
    );
    assert_eq!(fields(&[0x23, 1, 0, 9, 2, 0]), (vec![1], None, false));
    assert_eq!(fields(&[0x00, 7]), (vec![], Some(7), true));
    for too_small in [&[0x20, 1, 0, 2, 0], &[0x21, 1, 0, 2, 0]] {
        assert_eq!(fields(too_small), (vec![], None, false));
    }
}

#[test]
fn a_slice_is_written_with_the_stride_of_its_field() {
    let spaced = |count, stride| Spaced {
        count,
        stride,
        items: Repeat::from(&[1, 2]),
        after: Some(7),
    };
    assert_eq!(encoded(&spaced(2, 3)).unwrap(), [0x23, 1, 0, 0, 2, 0, 0, 7]);
    assert_eq!(inconsistent(&spaced(1, 3)), "items");
    assert_eq!(inconsistent(&spaced(3, 2)), "after");
    assert_eq!(misfit(&spaced(2, 1)), "items");
}

#[test]
fn the_stride_stays_behind_when_items_move_to_another_field() {
    let Spaced { items, .. } = decoded(&[0x23, 1, 0, 9, 2, 0, 9]);
    assert_eq!(encoded(&Plain { items }).unwrap(), [1, 0, 2, 0]);
}

#[test]
fn items_may_differ_in_size() {
    let items = decoded::<Repeat<Item>>(&[0, 1, 7, 1]);
    let found: Vec<_> = items.iter().map(|item| (item.kind, item.extra)).collect();
    assert_eq!(found, [(0, None), (1, Some(7)), (1, None)]);
    assert!(!items.is_complete());
}

#[test]
fn an_item_that_would_take_from_the_next_is_refused() {
    let items = [1, 0].map(|kind| Item { kind, extra: None });
    assert_eq!(misfit(&Repeat::<Item>::from(&items)), "");
}

#[test]
fn with_a_stride_a_cut_item_does_not_hide_the_next() {
    #[derive(Layout)]
    struct Tight<'a> {
        #[layout(next, stride = 1)]
        items: Repeat<'a, Item>,
    }
    let tight = decoded::<Tight>(&[1, 0]);
    assert_eq!((tight.items.len(), tight.is_complete()), (2, false));
}

#[test]
fn empty_items_end_the_list() {
    assert!(decoded::<Repeat<[u8; 0]>>(&[1, 2]).is_empty());
    assert_eq!(decoded::<Repeat<&[u8]>>(&[1, 2]).len(), 1);
}
