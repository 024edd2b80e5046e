//! Gathering a worksheet's cells into rows of text, as a person would have typed them.

use std::ops::Range;

use flyball_exam::Diagnostic;

use super::delimited;
use super::error::FormatError;
use super::worksheet::Worksheet;
use crate::table::row::{MOST_COLUMNS, Row};

/// What the cells of one workbook may take in memory. A small file can repeat a long text a million times.
const MOST_BYTES: usize = 200_000_000;
const BYTES_PER_CELL: usize = 16;
const BYTES_PER_WORKSHEET: usize = 1000;

/// The worksheets of one workbook, filled from the top and from the left.
pub(super) struct Grid<'a> {
    file: &'a str,
    pub worksheets: Vec<Worksheet>,
    bytes: usize,
}

impl<'a> Grid<'a> {
    pub fn new(file: &'a str) -> Self {
        Self { file, worksheets: Vec::new(), bytes: 0 }
    }

    pub fn start_worksheet(&mut self, name: &str, is_hidden: bool) -> Result<(), FormatError> {
        self.worksheets.push(Worksheet {
            name: name.to_owned(),
            is_hidden,
            is_from_workbook: true,
            ..Worksheet::default()
        });
        self.count_memory(BYTES_PER_WORKSHEET)
    }

    pub fn hide_worksheet(&mut self) {
        if let Some(worksheet) = self.worksheets.last_mut() {
            worksheet.is_hidden = true;
        }
    }

    /// Marks the rows on `lines` as hidden, once their cells have been put.
    pub fn hide_rows(&mut self, lines: Range<usize>) {
        let Some(Worksheet { rows, .. }) = self.worksheets.last_mut() else { return };
        let first = rows.partition_point(|row| row.line < lines.start);
        rows[first..].iter_mut().take_while(|row| row.line < lines.end).for_each(|row| row.is_hidden = true);
    }

    pub fn hide_columns(&mut self, columns: Range<usize>) -> Result<(), FormatError> {
        let columns = columns.start..columns.end.min(MOST_COLUMNS);
        self.count_memory(columns.len() * BYTES_PER_CELL)?;
        if let Some(worksheet) = self.worksheets.last_mut() {
            worksheet.hidden_columns.extend(columns);
        }
        Ok(())
    }

    /// Counts memory that is about to be taken.
    pub fn count_memory(&mut self, bytes: usize) -> Result<(), FormatError> {
        self.bytes = self.bytes.saturating_add(bytes);
        if self.bytes > MOST_BYTES { Err(FormatError::TooLarge) } else { Ok(()) }
    }

    /// Adds a cell. `line` counts from 1 and `column` from 0.
    pub fn put(&mut self, line: usize, column: usize, text: &str) -> Result<(), FormatError> {
        let text = text.replace("\r\n", "\n");
        let text = delimited::unwrap_cell(&text);
        if text.is_empty() {
            return Ok(());
        }
        if column >= MOST_COLUMNS {
            return Err(FormatError::TooMany(MOST_COLUMNS, "columns"));
        }
        let last = self.worksheets.last().and_then(|worksheet| worksheet.rows.last());
        let (last_line, filled) = last.map_or((0, 0), |row| (row.line, row.cells.len()));
        if (line, column) < (last_line, filled) {
            return Err(FormatError::Damaged(format!("the cells of row {line} are out of order")));
        }
        let gap = if line == last_line { column - filled } else { column };
        let overhead = if line == last_line { 1 } else { 12 };
        self.count_memory(gap.saturating_add(overhead).saturating_mul(BYTES_PER_CELL).saturating_add(text.len()))?;
        let Some(worksheet) = self.worksheets.last_mut() else { return Ok(()) };
        if line != last_line {
            worksheet.rows.push(Row { line, ..Row::default() });
        }
        if let Some(row) = worksheet.rows.last_mut() {
            row.cells.extend(std::iter::repeat_n("", gap).chain([&*text]));
        }
        Ok(())
    }

    /// The text for a cell that holds the date `iso`, and is `shown` in some other way.
    ///
    /// Only a cell that still shows `3/20` or `3.5` tells what was typed. `20-Mar` could have been 3/20, 20/3 or
    /// 20.3, and `03.05` could have been 3.5 or 3.05.
    pub fn date(&mut self, line: usize, iso: &str, shown: &str) -> String {
        let is_short = |part: &str| (1..=2).contains(&part.len()) && part.bytes().all(|c| c.is_ascii_digit());
        let decimal = shown.split_once('.').filter(|(_, month)| !month.starts_with('0'));
        if !shown.split_once('/').or(decimal).is_some_and(|(one, other)| is_short(one) && is_short(other)) {
            return iso.to_owned();
        }
        let problem = format!("a cell holds the date {iso}, and was read as it is shown: `{shown}`");
        let warning = Diagnostic::new(self.file, Some(line), problem, "format cells as text before typing in them");
        if let Some(worksheet) = self.worksheets.last_mut() {
            worksheet.warnings.push(warning);
        }
        shown.to_owned()
    }
}
