//! What to call a display, and how to tell it from its twin.

use core::fmt;

use crate::{DisplayFields, MonitorString};

/// A serial number that is no placeholder. Its `serde` form is the string that it shows as.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Serial {
    /// Text, which is usually what the label on the display says.
    Text(MonitorString),
    /// A number.
    Number(u32),
}

impl fmt::Display for Serial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Text(text) => text.fmt(f),
            Self::Number(number) => number.fmt(f),
        }
    }
}

#[cfg(feature = "serde")]
impl serde::Serialize for Serial {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl DisplayFields {
    /// A name for a settings dialog: the model's name or, failing that, the panel's part number.
    ///
    /// Laptop panels have no name, and put their maker and part numbers in free texts. The part
    /// number is the longest clean text with a digit. Of two that are equally long the later one
    /// wins, since the laptop maker's own number comes first.
    pub fn name(&self) -> Option<&str> {
        let has_letter_or_digit =
            |name: &&str| name.bytes().any(|byte| byte.is_ascii_alphanumeric());
        self.display_name
            .as_deref()
            .filter(has_letter_or_digit)
            .or_else(|| {
                let texts = self
                    .unspecified_text
                    .iter()
                    .flatten()
                    .map(MonitorString::as_str);
                texts
                    .filter(|text| is_part_number(text))
                    .max_by_key(|text| text.len())
            })
    }

    /// The serial number, unless it is one that many units share.
    ///
    /// The text wins over the number, because the label shows it and the number often holds only a
    /// part of it. Placeholders are values such as 1, `0x01010101`, `0000001`, `123456789`,
    /// `SerialNumber` and the model's name.
    pub fn serial(&self) -> Option<Serial> {
        let text = self
            .serial_number_string
            .filter(|text| !is_placeholder_text(text) && self.display_name != Some(*text));
        let number = self
            .serial_number
            .filter(|number| !is_placeholder_number(*number));
        text.map(Serial::Text).or(number.map(Serial::Number))
    }
}

fn is_part_number(text: &str) -> bool {
    text.len() >= 4 && text.is_ascii() && text.bytes().any(|byte| byte.is_ascii_digit())
}

fn is_placeholder_number(number: u32) -> bool {
    const STOCK: [u32; 8] = [
        0x0100_0000,
        0x0100_0E00,
        0x1234_5678,
        0x7856_3412,
        0x8888_8800,
        12_345_678,
        123_456_789,
        1_234_567_890,
    ];
    let [first, rest @ ..] = number.to_le_bytes();
    number <= 1 || rest == [first; 3] || STOCK.contains(&number)
}

fn is_placeholder_text(text: &str) -> bool {
    const STOCK: [&str; 1] = ["H1AK500000"];
    let symbols = text.bytes().filter(u8::is_ascii_alphanumeric);
    let mut steps = symbols.clone().zip(symbols.clone().skip(1));
    let is_one_symbol = steps.clone().all(|(before, after)| before == after);
    let is_counting = steps.all(|(before, after)| {
        after == before + 1 || before == b'9' && matches!(after, b'0' | b'A')
    });
    let is_nearly_zero = symbols.clone().skip_while(|symbol| *symbol == b'0').count() <= 1;
    // Words such as "SerialNumber", "Default" and "N/A" have lower case or are short, and no digit.
    let is_word = !symbols.clone().any(|symbol| symbol.is_ascii_digit())
        && (symbols.clone().any(|symbol| symbol.is_ascii_lowercase())
            || symbols.count() <= 4
            || text.contains("SERIAL"));
    !text.is_ascii()
        || is_one_symbol
        || is_counting
        || is_nearly_zero
        || is_word
        || STOCK.contains(&text)
}
