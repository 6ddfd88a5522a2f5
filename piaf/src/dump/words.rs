//! Words, lines and labels in normalised text. A word is a run of letters and digits.

use core::ops::Range;

/// A line break that markup stood for. It ends a row, but is no line of the file.
pub(super) const SOFT_BREAK: u8 = b'\r';

/// How far before a row its label is looked for. The limit keeps long lines linear.
const MAX_LABEL_LEN: usize = 256;

/// The part of `range` that lies in `text`.
pub(super) fn slice(text: &[u8], range: Range<usize>) -> &[u8] {
    text.get(range.start..range.end.min(text.len()))
        .unwrap_or_default()
}

pub(super) fn from(text: &[u8], start: usize) -> &[u8] {
    text.get(start..).unwrap_or_default()
}

pub(super) fn count_while(text: &[u8], wanted: impl Fn(u8) -> bool) -> usize {
    text.iter().take_while(|&&c| wanted(c)).count()
}

/// `text` without the characters of `set` that it starts with.
pub(super) fn skip<'a>(text: &'a [u8], set: &[u8]) -> &'a [u8] {
    from(text, count_while(text, |c| set.contains(&c)))
}

pub(super) fn find(text: &[u8], needle: &[u8]) -> Option<usize> {
    text.windows(needle.len())
        .position(|window| window.first() == needle.first() && window == needle)
}

pub(super) fn find_ignoring_case(text: &[u8], needle: &[u8]) -> Option<usize> {
    text.windows(needle.len())
        .position(|window| window.eq_ignore_ascii_case(needle))
}

pub(super) fn starts_with_ignoring_case(text: &[u8], start: &[u8]) -> bool {
    slice(text, 0..start.len()).eq_ignore_ascii_case(start)
}

pub(super) fn is_break(c: u8) -> bool {
    c == b'\n' || c == SOFT_BREAK
}

pub(super) fn has_words(text: &[u8]) -> bool {
    text.iter().any(u8::is_ascii_alphanumeric)
}

pub(super) fn words(text: &[u8]) -> impl DoubleEndedIterator<Item = &[u8]> {
    text.split(|c| !c.is_ascii_alphanumeric())
        .filter(|word| !word.is_empty())
}

/// The word that starts at `start`; empty if none does.
pub(super) fn word_at(text: &[u8], start: usize) -> &[u8] {
    slice(
        text,
        start..start + count_while(from(text, start), |c| c.is_ascii_alphanumeric()),
    )
}

/// Where the next word starts, or the end of the text.
pub(super) fn next_word(text: &[u8], position: usize) -> usize {
    position + count_while(from(text, position), |c| !c.is_ascii_alphanumeric())
}

pub(super) fn line_end(text: &[u8], position: usize) -> usize {
    position + count_while(from(text, position), |c| !is_break(c))
}

/// By how much the number goes up, if both texts end in a title that is the same but for one
/// digit, as `<BLOCK0>` and `<BLOCK2>` are.
pub(super) fn title_step(one: &[u8], next: &[u8]) -> Option<u8> {
    const MAX_TAIL_LEN: usize = 16;
    const MIN_STEM_LEN: usize = 5;
    let pairs = one.iter().rev().zip(next.iter().rev());
    let tail_len = pairs.take(MAX_TAIL_LEN).take_while(|(a, b)| a == b).count();
    let split = |text| {
        let (title, tail) = <[u8]>::split_at_checked(text, text.len() - tail_len)?;
        let (digit, stem) = title.split_last()?;
        let stem = stem.last_chunk::<MIN_STEM_LEN>()?;
        // Times and offsets have other digits around them.
        let is_alone = !stem.iter().chain(tail.first()).any(u8::is_ascii_digit);
        (digit.is_ascii_digit() && is_alone && has_words(stem)).then_some((stem, *digit))
    };
    let ((stem, digit), (next_stem, next_digit)) = (split(one)?, split(next)?);
    next_digit.checked_sub(digit).filter(|_| stem == next_stem)
}

/// What stands before a row on its line: a log prefix, an offset, a key, mail quoting or nothing.
#[derive(Clone, Copy)]
pub(super) struct Label<'a>(pub(super) &'a [u8]);

impl<'a> Label<'a> {
    /// The label of a row that starts where `text` ends.
    pub(super) fn ending(text: &'a [u8]) -> Self {
        let near = from(text, text.len().saturating_sub(MAX_LABEL_LEN));
        Self(near.rsplit(|&c| is_break(c)).next().unwrap_or(near))
    }

    pub(super) fn has_words(self) -> bool {
        has_words(self.0)
    }

    /// Where the data of `line` starts, if it has a label with as many words and the same
    /// punctuation as this one. Times, offsets and verdicts change from row to row; those do not.
    pub(super) fn skip_in(self, line: &[u8]) -> Option<usize> {
        let mut position = next_word(line, 0);
        for _ in words(self.0) {
            let word = word_at(line, position);
            if word.is_empty() {
                return None;
            }
            position = next_word(line, position + word.len());
        }
        let label = Label(slice(line, 0..position));
        // A line with no data may lack the punctuation that leads up to it.
        (position == line.len() || self.punctuation().eq(label.punctuation())).then_some(position)
    }

    /// Whether both are prefixes that one tool could have put on two rows.
    pub(super) fn has_shape_of(self, other: Label<'_>) -> bool {
        self.has_words()
            && self.punctuation().eq(other.punctuation())
            && words(self.0).count() == words(other.0).count()
    }

    /// Whether the two say the same, numbers aside.
    pub(super) fn has_wording_of(self, other: Label<'_>) -> bool {
        let is_wording = |c: &&u8| c.is_ascii_alphabetic() && !c.is_ascii_hexdigit();
        self.0
            .iter()
            .filter(is_wording)
            .eq(other.0.iter().filter(is_wording))
    }

    /// The last word as an offset in `radix`, unless it is the fraction of a timestamp.
    pub(super) fn offset(self, radix: u32) -> Option<usize> {
        let (before, word) = self.split_last_word()?;
        let digits = super::notation::hex_marked(word).unwrap_or(word);
        let offset = usize::from_str_radix(str::from_utf8(digits).ok()?, radix).ok()?;
        (!before.0.ends_with(b".")).then_some(offset)
    }

    pub(super) fn split_last_word(self) -> Option<(Self, &'a [u8])> {
        let end = self.0.iter().rposition(u8::is_ascii_alphanumeric)? + 1;
        let word = words(self.0).next_back()?;
        Some((Self(slice(self.0, 0..end - word.len())), word))
    }

    fn punctuation(self) -> impl Iterator<Item = &'a u8> {
        self.0.iter().filter(|c| c.is_ascii_punctuation())
    }
}
