//! The name and the serial number.

use std::string::{String, ToString};

use crate::testing::Sample;

const NAME: u8 = 0xFC;
const TEXT: u8 = 0xFE;
const SERIAL: u8 = 0xFF;

fn with_texts(texts: &[(u8, &[u8])]) -> Sample {
    texts.iter().fold(Sample::new(), |sample, (tag, text)| {
        let descriptor = [&[0, 0, 0, *tag, 0], *text, b"\n            "].concat();
        sample.descriptor(&descriptor[..18])
    })
}

#[test]
fn the_model_name_then_the_part_number() {
    let name = |texts: &[(u8, &[u8])]| with_texts(texts).caps().name().map(String::from);
    assert_eq!(
        name(&[(TEXT, b"PF140HAN01.0"), (NAME, b"Wren")]).unwrap(),
        "Wren"
    );
    assert_eq!(
        name(&[
            (NAME, b"---"),
            (TEXT, b"PF140HAN01.0"),
            (TEXT, b"Piaf Displays")
        ])
        .unwrap(),
        "PF140HAN01.0"
    );
    assert_eq!(
        name(&[(TEXT, b"PIF T3"), (TEXT, b"PF601EA1-6")]).unwrap(),
        "PF601EA1-6"
    );
    assert_eq!(name(&[(TEXT, b"7QX2K\x80156WH")]).unwrap(), "156WH");
    assert_eq!(name(&[(TEXT, b"PIAF"), (TEXT, b"(7BHn\x87\xB9")]), None);
}

fn serial(number: u32, text: &str) -> Option<String> {
    let sample = with_texts(&[(NAME, b"Wren 24"), (SERIAL, text.as_bytes())])
        .base(0x0C, &number.to_le_bytes());
    sample.caps().serial().map(|serial| serial.to_string())
}

#[test]
fn the_text_wins_unless_it_is_a_placeholder() {
    for text in ["7KQ2M93", "000123", "QZKWPLM", "W-0042"] {
        assert_eq!(serial(4711, text).unwrap(), text);
    }
    for text in [
        "",
        "0",
        "0000001",
        "1111111111",
        "XXXXXXX",
        "123456789ABCD",
        "1234567890",
        "SerialNumber",
        "SERIAL NO.",
        "N/A",
        "Wren 24",
        "H1AK500000",
    ] {
        assert_eq!(serial(4711, text).unwrap(), "4711", "{text}");
    }
}

#[test]
fn a_placeholder_number_is_none() {
    for number in [
        0,
        1,
        0x0101_0101,
        u32::MAX,
        0x2020_2020,
        0x1234_5678,
        123_456_789,
    ] {
        assert_eq!(serial(number, ""), None, "{number:#X}");
    }
}
