//! `byte`, `bytes`, `bit`, `bits`, `big_endian`, `above` and `size`.

use piaf::Layout;

use crate::support::{decoded, encoded, misfit, shortfall};

#[derive(Debug, Default, PartialEq, Layout)]
#[layout(size = 8)]
struct Runs {
    #[layout(byte = 0, bit = 7)]
    flag: bool,
    #[layout(byte = 0, bits = 1..=3)]
    small: u8,
    #[layout(bytes = 1..=2, bits = 4..=13)]
    little: u16,
    #[layout(bytes = 3..=5, bits = 4..=19, big_endian)]
    big: u16,
    #[layout(byte = 6, bits = 2..=5)]
    signed: i8,
}

#[test]
fn bits_count_from_the_least_significant() {
    let expected = Runs {
        flag: true,
        small: 5,
        little: 0x123,
        big: 0xBCDE,
        signed: -2,
    };
    assert_eq!(
        decoded::<Runs>(&[0x8B, 0x34, 0xD2, 0xAB, 0xCD, 0xEF, 0x38, 0x55]),
        expected
    );
    assert_eq!(
        encoded(&expected).unwrap(),
        [0x8A, 0x30, 0x12, 0x0B, 0xCD, 0xE0, 0x38, 0]
    );
}

#[test]
fn encoding_leaves_other_bits_alone() {
    let mut bytes = [0xFF; 9];
    assert_eq!(Runs::default().encode(&mut bytes), Ok(8));
    assert_eq!(
        bytes,
        [0x71, 0x0F, 0xC0, 0xF0, 0x00, 0x0F, 0xC3, 0xFF, 0xFF]
    );
}

#[test]
fn too_few_bytes_are_named_in_both_directions() {
    assert_eq!(shortfall::<Runs>(&[]), (8, 0));
    let error = Runs::decode(&[0; 7]).unwrap_err();
    assert_eq!(error.to_string(), "Runs needs 8 bytes, found 7");
    let error = Runs::default().encode(&mut [0; 7]).unwrap_err();
    assert_eq!(
        error.to_string(),
        "Runs needs 8 bytes, but there is room for 7"
    );
}

#[test]
fn a_value_out_of_range_is_refused() {
    assert_eq!(
        misfit(&Runs {
            small: 8,
            ..Runs::default()
        }),
        "small"
    );
    for signed in [-9, 8] {
        assert_eq!(
            misfit(&Runs {
                signed,
                ..Runs::default()
            }),
            "signed"
        );
    }
    for (signed, stored) in [(-8, 0x20), (7, 0x1C)] {
        assert_eq!(
            encoded(&Runs {
                signed,
                ..Runs::default()
            })
            .unwrap()[6],
            stored
        );
    }
}

#[test]
fn the_widest_numbers_keep_every_bit() {
    #[derive(Layout)]
    struct Wide {
        #[layout(bytes = 0..=7)]
        little: u64,
        #[layout(bytes = 8..=15, big_endian)]
        big: i64,
        #[layout(bytes = 16..=20, big_endian)]
        odd: u64,
        #[layout(bytes = 21..=24)]
        float: f32,
    }
    let bytes = [
        &0x8877_6655_4433_2211_u64.to_le_bytes()[..],
        &(-2_i64).to_be_bytes(),
        &[1, 2, 3, 4, 5],
        &1.5_f32.to_le_bytes(),
    ]
    .concat();
    let Wide {
        little,
        big,
        odd,
        float,
    } = decoded(&bytes);
    assert_eq!(
        (little, big, odd, float),
        (0x8877_6655_4433_2211, -2, 0x01_0203_0405, 1.5)
    );
    assert_eq!(Wide::SIZE, 25);
}

#[test]
fn pieces_stack_from_the_lowest() {
    #[derive(Layout)]
    struct Split {
        #[layout(byte = 2, bits = 0..=3, above(byte = 0), above(byte = 1, bits = 6..=7))]
        value: i16,
    }
    assert_eq!(decoded::<Split>(&[0xBC, 0x7F, 0xFD]).value, 0x1BCD);
    assert_eq!(decoded::<Split>(&[0x00, 0x80, 0x00]).value, -0x2000);
}
