//! The cells of the results, which the CSV files and the workbook share.

use std::io;
use std::ops::Range;

use flyball_exam::Marks;
use flyball_files::output::CsvOut;

const SUPERSCRIPTS: [char; 11] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹', '⁻'];

#[derive(Clone, Copy)]
pub(super) enum Cell<'a> {
    /// Text that stays exactly as it is, such as an id or a typed answer.
    Text(&'a str),
    /// Flyball's own words, whose symbols may be spelt in ASCII.
    Words(&'a str),
    /// Empty if there are none yet.
    Marks(Option<Marks>),
}

impl Cell<'_> {
    pub fn yes_or_no(is_so: bool) -> Self {
        Self::Text(if is_so { "yes" } else { "no" })
    }
}

/// Makes rows of one CSV file in memory.
pub(super) struct CsvRows {
    out: CsvOut<Vec<u8>>,
    /// Room in which to spell words in ASCII.
    words: String,
    /// Where the rows end that [`latest`](Self::latest) has given.
    given_up_to: usize,
}

impl Default for CsvRows {
    fn default() -> Self {
        Self { out: CsvOut::rows(Vec::new()), words: String::new(), given_up_to: 0 }
    }
}

impl CsvRows {
    pub fn add<'a>(&mut self, cells: impl IntoIterator<Item = Cell<'a>>) -> io::Result<()> {
        for cell in cells {
            match cell {
                Cell::Text(text) => self.out.cell(text),
                Cell::Words(words) => self.out.cell(in_ascii(words, &mut self.words)),
                Cell::Marks(None) => self.out.cell(""),
                Cell::Marks(Some(marks)) => match marks.digit() {
                    Some(digit) => self.out.cell(digit),
                    None => self.out.cell(&marks.to_string()),
                },
            }
        }
        self.out.end_row()
    }

    /// Where the rows that were added since the last call lie among all the bytes.
    pub fn latest(&mut self) -> io::Result<Range<usize>> {
        let end = self.out.length()?;
        Ok(std::mem::replace(&mut self.given_up_to, end)..end)
    }

    pub fn into_bytes(self) -> io::Result<Vec<u8>> {
        self.out.into_bytes()
    }
}

/// Excel reads UTF-8 only after a byte-order mark, which would spoil the first heading for other programs. ASCII
/// reads the same in both.
fn in_ascii<'a>(mut words: &str, plain: &'a mut String) -> &'a str {
    plain.clear();
    let mut is_raised = false;
    loop {
        let (ascii, rest) = words.split_at(encoding_rs::Encoding::ascii_valid_up_to(words.as_bytes()));
        plain.push_str(ascii);
        is_raised &= ascii.is_empty();
        let Some(c) = rest.chars().next() else { return plain };
        words = &rest[c.len_utf8()..];
        let raised = SUPERSCRIPTS.iter().position(|raised| *raised == c);
        match (c, raised) {
            (_, Some(place)) => {
                plain.extend((!is_raised).then_some('^'));
                plain.extend("0123456789-".chars().nth(place));
            }
            ('\u{a0}' | '\u{202f}' | '\u{2009}', _) => plain.push(' '),
            ('−' | '–', _) => plain.push('-'),
            ('·', _) => plain.push('*'),
            ('×', _) => plain.push('x'),
            ('“' | '”', _) => plain.push('"'),
            ('‘' | '’', _) => plain.push('\''),
            ('µ' | 'μ', _) => plain.push('u'),
            ('±', _) => plain.push_str("+/-"),
            ('π', _) => plain.push_str("pi"),
            ('°', _) => plain.push_str(if plain.ends_with(|c: char| c.is_ascii_digit()) { " deg" } else { "deg" }),
            _ => plain.push(c),
        }
        is_raised = raised.is_some();
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn symbols_are_spelt_in_ascii() {
        let mut spelt = String::new();
        super::in_ascii("−2.1 × 10⁻¹¹\u{a0}kg·m² ± 1° “é”", &mut spelt);
        assert_eq!(spelt, "-2.1 x 10^-11 kg*m^2 +/- 1 deg \"é\"");
    }
}
