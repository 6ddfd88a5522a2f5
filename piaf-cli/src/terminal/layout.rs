//! Lines, columns and tables. Widths leave out colour codes.

use textwrap::{
    Options, WordSeparator, WordSplitter,
    core::{Word, display_width},
};

/// Output is the same in every terminal and in a file, so that it can be pasted and compared.
pub(super) const WIDTH: usize = 80;
pub(super) const INDENT: &str = "  ";
const GAP: &str = "  ";

/// The sections that have lines, with an empty line between them.
pub(super) fn sections(sections: impl IntoIterator<Item = Vec<String>>) -> String {
    let filled = sections.into_iter().filter(|lines| !lines.is_empty());
    let texts: Vec<_> = filled.map(|lines| lines.join("\n") + "\n").collect();
    texts.join("\n")
}

/// `lines` under a heading, or nothing if there are none.
pub(super) fn headed(heading: String, mut lines: Vec<String>) -> Vec<String> {
    if !lines.is_empty() {
        lines.insert(0, heading);
    }
    lines
}

fn spaces_after(text: &str, width: usize) -> String {
    " ".repeat(width.saturating_sub(display_width(text)))
}

fn widest<'a>(texts: impl Iterator<Item = &'a String>) -> usize {
    texts.map(|text| display_width(text)).max().unwrap_or(0)
}

/// Each text beside its label, wrapped so that it stays clear of the labels.
pub(super) fn labelled(rows: &[(String, String)]) -> Vec<String> {
    let width = widest(rows.iter().map(|(label, _)| label));
    let hanging = format!("{INDENT}{:width$}{GAP}", "");
    let lines = |(label, text): &(String, String)| {
        let start = format!("{INDENT}{label}{}{GAP}", spaces_after(label, width));
        let options = Options::new(WIDTH)
            .initial_indent(&start)
            .subsequent_indent(&hanging)
            .word_separator(WordSeparator::Custom(words))
            .word_splitter(WordSplitter::NoHyphenation)
            .break_words(false);
        let wrapped = textwrap::wrap(text, options);
        wrapped.into_iter().map(String::from).collect::<Vec<_>>()
    };
    rows.iter().flat_map(lines).collect()
}

/// A command in backquotes is one word, so that it can be copied from one line.
fn words(text: &str) -> Box<dyn Iterator<Item = Word<'_>> + '_> {
    let mut is_quoted = false;
    let ends_word = move |character| {
        is_quoted ^= character == '`';
        character == ' ' && !is_quoted
    };
    Box::new(text.split_inclusive(ends_word).map(Word::from))
}

/// A table whose columns are aligned to the right, but for the last.
pub(super) fn table<const N: usize>(rows: &[[String; N]]) -> Vec<String> {
    let widths: Vec<_> = (0..N - 1)
        .map(|column| widest(rows.iter().map(|row| &row[column])))
        .chain([0])
        .collect();
    let line = |row: &[String; N]| {
        let cells = row.iter().zip(&widths);
        let cells: Vec<_> = cells
            .map(|(cell, &width)| spaces_after(cell, width) + cell)
            .collect();
        cells.join(GAP).trim_end().to_owned()
    };
    rows.iter().map(line).collect()
}

/// Folds as many of the last lines into two columns as fit side by side.
pub(super) fn fold(lines: &[String]) -> Vec<String> {
    /// Fewer are easier to read in one column, and more would not fit a screen anyway.
    const FOLDED: std::ops::RangeInclusive<usize> = 6..=100;

    let folded = FOLDED.rev().find_map(|count| {
        let (whole, rest) = lines.split_at(lines.len().checked_sub(count)?);
        let (left, right) = rest.split_at(count.div_ceil(2));
        let width = widest(left.iter()) + 1;
        let beside = |(row, line): (usize, &String)| match right.get(row) {
            Some(other) => format!("{line}{}{other}", spaces_after(line, width)),
            None => line.clone(),
        };
        let pairs = left.iter().enumerate().map(beside);
        (width + widest(right.iter()) <= WIDTH)
            .then(|| whole.iter().cloned().chain(pairs).collect())
    });
    folded.unwrap_or_else(|| lines.to_vec())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_too_wide_to_share_stays_whole() {
        let wide = "w".repeat(WIDTH - 1);
        let lines = [&wide, "a", "bb", "c", " d", " e", " f"].map(String::from);
        assert_eq!(fold(&lines), [&wide, "a   d", "bb  e", "c   f"]);
    }

    #[test]
    fn a_few_lines_stay_in_one_column() {
        let lines = ["a", "b", "c"].map(String::from);
        assert_eq!(fold(&lines), lines);
    }
}
