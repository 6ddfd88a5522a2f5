//! Trailing fields that may be absent.

use piaf::Layout;

use crate::support::{decoded, encoded, inconsistent};

#[derive(Debug, Default, PartialEq, Layout)]
struct Trailing {
    #[layout(byte = 0)]
    always: u8,
    #[layout(bytes = 1..=2)]
    second: Option<u16>,
    #[layout(bytes = 3..=4)]
    third: Option<[u8; 2]>,
    #[layout(next)]
    last: Option<u8>,
}

#[test]
fn a_field_is_there_once_all_its_bytes_are() {
    let bytes = [1, 2, 0, 3, 4, 5, 6];
    for (len, taken) in [(1, 1), (2, 1), (3, 3), (4, 3), (5, 5), (6, 6), (7, 6)] {
        let value = decoded::<Trailing>(&bytes[..len]);
        let expected = Trailing {
            always: 1,
            second: (len >= 3).then_some(2),
            third: (len >= 5).then_some([3, 4]),
            last: (len >= 6).then_some(5),
        };
        assert_eq!((value.byte_len(), value.is_complete()), (taken, true));
        assert_eq!(value, expected);
    }
}

#[test]
fn only_the_last_fields_can_be_left_out() {
    let short = Trailing {
        second: Some(2),
        ..Trailing::default()
    };
    assert_eq!(encoded(&short).unwrap(), [0, 2, 0]);
    assert_eq!(
        inconsistent(&Trailing {
            third: Some([3, 4]),
            ..Trailing::default()
        }),
        "second"
    );
    assert_eq!(
        inconsistent(&Trailing {
            last: Some(5),
            ..short
        }),
        "third"
    );
}
