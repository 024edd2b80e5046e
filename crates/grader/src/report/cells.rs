//! The cells of the results, which the CSV files and the workbook share.

use std::borrow::Cow;
use std::io::{self, Write};

use crate::Marks;
use crate::files::CsvOut;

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

pub(super) fn write_row<'a>(out: &mut CsvOut<impl Write>, cells: impl IntoIterator<Item = Cell<'a>>) -> io::Result<()> {
    out.row(cells.into_iter().map(|cell| match cell {
        Cell::Text(text) => Cow::Borrowed(text),
        Cell::Words(words) => in_ascii(words),
        Cell::Marks(marks) => marks.map_or(Cow::Borrowed(""), |marks| marks.to_string().into()),
    }))
}

/// Excel reads UTF-8 only after a byte-order mark, which would spoil the first heading for other programs. ASCII
/// reads the same in both.
fn in_ascii(words: &str) -> Cow<'_, str> {
    if words.is_ascii() {
        return words.into();
    }
    let (mut plain, mut is_raised) = (String::with_capacity(words.len() + 8), false);
    for c in words.chars() {
        if c.is_ascii() {
            plain.push(c);
            is_raised = false;
            continue;
        }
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
    plain.into()
}

#[cfg(test)]
mod tests {
    #[test]
    fn symbols_are_spelt_in_ascii() {
        let spelt = super::in_ascii("−2.1 × 10⁻¹¹\u{a0}kg·m² ± 1° “é”");
        assert_eq!(spelt, "-2.1 x 10^-11 kg*m^2 +/- 1 deg \"é\"");
    }
}
