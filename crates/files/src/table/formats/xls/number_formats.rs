//! The number formats of an old Excel workbook, as far as they change what a cell is read as.

use std::collections::HashMap;

#[derive(Default)]
pub(super) struct NumberFormats {
    /// The workbook's own codes, by number.
    pub codes: HashMap<usize, String>,
    /// The number of each style's format.
    pub of_styles: Vec<usize>,
}

impl NumberFormats {
    /// The code for positive numbers in `style`. Excel does not store those that it has built in.
    pub fn code(&self, style: usize) -> &str {
        let number = self.of_styles.get(style).copied().unwrap_or(0);
        match (self.codes.get(&number), number) {
            (Some(own), _) => own.split(';').next().unwrap_or_default(),
            (None, 9 | 10) => "0%",
            (None, 14..=22 | 27..=36 | 45..=47 | 50..=58) => "yyyy-mm-dd",
            (None, _) => "",
        }
    }
}

/// Whether `code` shows a date or a time. Letters that are quoted, escaped or in brackets are only labels.
pub(super) fn is_date(code: &str) -> bool {
    let mut letters = code.chars();
    while let Some(letter) = letters.next() {
        match letter.to_ascii_lowercase() {
            '"' => _ = letters.find(|c| *c == '"'),
            '[' => _ = letters.find(|c| *c == ']'),
            '\\' | '_' | '*' => _ = letters.next(),
            'd' | 'm' | 'y' | 'h' | 's' => return true,
            _ => {}
        }
    }
    false
}
