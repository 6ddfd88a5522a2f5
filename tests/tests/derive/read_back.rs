//! Whatever encodes reads back the same, and whatever decodes encodes again.

use piaf::{Layout, layouts::Repeat};
use piaf_tests::{assert_round_trip, seeded};
use proptest::{collection::vec, option, prelude::*};

use crate::support::encoded;

#[derive(Debug, Clone, PartialEq, Layout)]
struct Item {
    #[layout(byte = 0)]
    kind: u8,
    #[layout(bytes = 1..=2, when = kind == 1)]
    announced: Option<u16>,
    #[layout(byte = 1, when = kind == 2)]
    variant: Option<u8>,
}

#[derive(Debug, Clone, PartialEq, Layout)]
struct Trailing {
    #[layout(byte = 0)]
    first: u8,
    #[layout(bytes = 1..=2)]
    second: Option<u16>,
}

/// Every kind of variable part, one after another.
#[derive(Debug, PartialEq, Layout)]
struct Parts<'a> {
    #[layout(bytes = 0..=4)]
    amounts: [u8; 5],
    #[layout(next, len = amounts[0], when = amounts[0] != 0)]
    open: Option<Trailing>,
    #[layout(next, len = amounts[1])]
    closed: Option<Item>,
    #[layout(next, count = amounts[2])]
    packed: Repeat<'a, Item>,
    #[layout(next, count = amounts[3], stride = amounts[4])]
    spaced: Repeat<'a, Trailing>,
    #[layout(next)]
    word: Option<u16>,
    #[layout(next)]
    rest: &'a [u8],
}

fn item() -> impl Strategy<Value = Item> {
    (0..3_u8, option::weighted(0.9, 0..3_u8)).prop_map(|(kind, value)| Item {
        kind,
        announced: value.filter(|_| kind == 1).map(u16::from),
        variant: value.filter(|_| kind == 2),
    })
}

fn trailing() -> impl Strategy<Value = Trailing> {
    (0..3_u8, option::of(0..3_u16)).prop_map(|(first, second)| Trailing { first, second })
}

proptest! {
    #![proptest_config(seeded(20_000))]

    #[test]
    fn what_decodes_encodes_again(bytes in vec(0..4_u8, 5..24)) {
        assert_round_trip(&Parts::decode(&bytes).unwrap(), &bytes);
    }

    #[test]
    fn what_encodes_reads_back(
        amounts in proptest::array::uniform5(0..4_u8),
        (open, closed) in (option::of(trailing()), option::of(item())),
        (packed, spaced) in (vec(item(), 0..3), vec(trailing(), 0..3)),
        (word, rest) in (option::of(0..3_u16), vec(0..3_u8, 0..2)),
    ) {
        let (packed, spaced) = (Repeat::from(&packed), Repeat::from(&spaced));
        let parts = Parts { amounts, open, closed, packed, spaced, word, rest: &rest };
        if let Ok(bytes) = encoded(&parts) {
            assert_eq!(Parts::decode(&bytes).as_ref(), Ok(&parts));
        }
    }
}
