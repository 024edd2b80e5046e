//! Rows of CSV and its kin.

use std::borrow::Cow;

use super::error::FormatError;
use crate::output::unguard_all;
use crate::table::row::{MOST_COLUMNS, Row};

/// Enough for a row to each answer of the largest class.
const MOST_LINES: usize = 2_500_000;
const MOST_CELLS: usize = 20_000_000;
/// Each has the rest of the text read again.
const MOST_OPEN_QUOTES: usize = 100;

/// What has been met so far in a file, which may be a zip of many texts.
#[derive(Default)]
pub(super) struct SizeCheck {
    lines: usize,
    cells: usize,
}

impl SizeCheck {
    /// Counts `text` before it is read, since a row takes far more memory than its line.
    pub fn add(&mut self, text: &str) -> Result<(), FormatError> {
        let count = |sign: u8| text.bytes().filter(|byte| *byte == sign).count();
        self.lines += count(b'\n');
        self.cells += separators(text).into_iter().map(count).max().unwrap_or(0);
        if self.lines > MOST_LINES {
            Err(FormatError::TooMany(MOST_LINES, "lines"))
        } else if self.cells > MOST_CELLS {
            Err(FormatError::TooMany(MOST_CELLS, "cells"))
        } else {
            Ok(())
        }
    }
}

/// All the [`rows`] of `text`, unless they pass a limit.
pub(super) fn all_rows(text: &str, separator: u8) -> Result<Vec<Row>, FormatError> {
    let mut open_quotes = 0;
    let mut all = Vec::new();
    for row in rows(text, separator) {
        open_quotes += usize::from(row.has_open_quote);
        if open_quotes > MOST_OPEN_QUOTES {
            return Err(FormatError::TooMany(MOST_OPEN_QUOTES, "quotation marks that are not closed"));
        }
        if row.cells.len() > MOST_COLUMNS {
            return Err(FormatError::TooMany(MOST_COLUMNS, "columns"));
        }
        all.push(row);
    }
    Ok(all)
}

/// The separators that `text` may be using. A first line such as `sep=;` settles it.
pub fn separators(text: &str) -> Vec<u8> {
    let first = text.lines().next().unwrap_or_default().trim_matches('"').as_bytes();
    match first.split_at_checked(4) {
        Some((start, [separator, ..])) if start.eq_ignore_ascii_case(b"sep=") && separator.is_ascii() => {
            vec![*separator]
        }
        _ => b",;\t|".to_vec(),
    }
}

/// The rows of `text` that have something in them.
pub fn rows(text: &str, separator: u8) -> impl Iterator<Item = Row> {
    let reader_of = move |text| {
        csv::ReaderBuilder::new()
            .has_headers(false)
            .flexible(true)
            .delimiter(separator)
            .from_reader(str::as_bytes(text))
    };
    let mut unread = text;
    let mut reader = reader_of(text);
    let mut record = csv::StringRecord::new();
    let mut line = 1;
    let all = std::iter::from_fn(move || {
        let start = reader.position().byte();
        // Reading valid text from memory, with rows of any length, cannot fail.
        reader.read_record(&mut record).ok().filter(|has_row| *has_row)?;
        let taken = unread.get(..usize::try_from(reader.position().byte() - start).ok()?)?;
        let written = taken.trim_start_matches('\n');
        let empty_lines = taken.len() - written.len();
        let mut cells = csv::StringRecord::with_capacity(record.as_slice().len(), record.len());
        record.iter().for_each(|text| cells.push_field(&unwrap_cell(text)));
        let mut row = Row { line: line + empty_lines, cells, ..Row::default() };

        // A stray quotation mark would swallow the rows after it, so reading starts again on the next line.
        let is_closed = |cell: &str| written.contains(&format!("\"{}\"", cell.replace('"', "\"\"")));
        let is_open = |cell: &str| record.len() > MOST_COLUMNS || !is_closed(cell.trim_end_matches(' '));
        row.has_open_quote = record.iter().any(|cell| cell.contains('\n') && is_open(cell));
        let first_line = written.split_inclusive('\n').next().unwrap_or_default();
        let used = if row.has_open_quote { first_line } else { written };
        line = row.line + used.matches('\n').count();
        unread = &unread[empty_lines + used.len()..];
        if row.has_open_quote {
            row.cells = first_line.split(char::from(separator)).map(unwrap_cell).collect();
            reader = reader_of(unread);
        }
        Some(row)
    });
    // A table that was pasted from a chat or a web page may still have its code fence.
    let is_fence = |row: &Row| row.cells.len() == 1 && row.cell(0).starts_with("```");
    all.filter(move |row| !is_fence(row) && row.cells.iter().any(|cell| !cell.is_empty()))
}

/// A cell without its padding, or the wrapping that keeps a spreadsheet from changing it.
pub fn unwrap_cell(text: &str) -> Cow<'_, str> {
    let text = text.trim();
    let as_formula = text.strip_prefix("=\"").and_then(|inner| inner.strip_suffix('"'));
    // A space after the separator hides a cell's quotation marks from the CSV reader.
    let quoted = || text.strip_prefix('"')?.strip_suffix('"').filter(|inner| !inner.contains('"'));
    unguard_all(as_formula.or_else(quoted).unwrap_or(text))
}
