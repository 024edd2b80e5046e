//! Gathering a worksheet's cells into rows of text, as a person would have typed them.

use std::ops::Range;

use flyball_exam::Diagnostic;

use super::{MOST_COLUMNS, Page, Row, delimited};

/// What the cells of one workbook may take in memory. A small file can repeat a long text a million times.
const MOST_BYTES: usize = 200_000_000;
const BYTES_A_CELL: usize = 16;
const BYTES_A_PAGE: usize = 1000;

/// A spreadsheet keeps 15 figures, so a whole number from here up may have lost its last digits.
const FIRST_ROUNDED: f64 = 1e15;

/// Why a workbook could not be read.
pub(super) enum Failure {
    TooLarge,
    /// It has more than this many of these.
    TooMany(usize, &'static str),
    Damaged(String),
    /// It has a password.
    Locked,
}

impl Failure {
    pub fn cut_short() -> Self {
        Self::Damaged("a part of it is missing".to_owned())
    }
}

impl<E: std::error::Error> From<E> for Failure {
    fn from(cause: E) -> Self {
        Self::Damaged(cause.to_string())
    }
}

/// The worksheets of one workbook, filled from the top and from the left.
pub(super) struct Grid<'a> {
    file: &'a str,
    pub pages: Vec<Page>,
    bytes: usize,
}

impl<'a> Grid<'a> {
    pub fn new(file: &'a str) -> Self {
        Self { file, pages: Vec::new(), bytes: 0 }
    }

    pub fn start_page(&mut self, name: &str, is_hidden: bool) -> Result<(), Failure> {
        self.pages.push(Page { name: name.to_owned(), is_hidden, is_worksheet: true, ..Page::default() });
        self.spend(BYTES_A_PAGE)
    }

    pub fn hide_page(&mut self) {
        if let Some(page) = self.pages.last_mut() {
            page.is_hidden = true;
        }
    }

    /// Marks the rows on `lines` as hidden, once their cells have been put.
    pub fn hide_rows(&mut self, lines: Range<usize>) {
        let Some(Page { rows, .. }) = self.pages.last_mut() else { return };
        let first = rows.partition_point(|row| row.line < lines.start);
        rows[first..].iter_mut().take_while(|row| row.line < lines.end).for_each(|row| row.is_hidden = true);
    }

    pub fn hide_columns(&mut self, columns: Range<usize>) -> Result<(), Failure> {
        let columns = columns.start..columns.end.min(MOST_COLUMNS);
        self.spend(columns.len() * BYTES_A_CELL)?;
        if let Some(page) = self.pages.last_mut() {
            page.hidden_columns.extend(columns);
        }
        Ok(())
    }

    /// Counts memory that is about to be taken.
    pub fn spend(&mut self, bytes: usize) -> Result<(), Failure> {
        self.bytes = self.bytes.saturating_add(bytes);
        if self.bytes > MOST_BYTES { Err(Failure::TooLarge) } else { Ok(()) }
    }

    /// Adds a cell. `line` counts from 1 and `column` from 0.
    pub fn put(&mut self, line: usize, column: usize, text: &str) -> Result<(), Failure> {
        let text = text.replace("\r\n", "\n");
        let text = delimited::cell(&text);
        if text.is_empty() {
            return Ok(());
        }
        if column >= MOST_COLUMNS {
            return Err(Failure::TooMany(MOST_COLUMNS, "columns"));
        }
        let last = self.pages.last().and_then(|page| page.rows.last());
        let (last_line, filled) = last.map_or((0, 0), |row| (row.line, row.cells.len()));
        if (line, column) < (last_line, filled) {
            return Err(Failure::Damaged(format!("the cells of row {line} are out of order")));
        }
        let gap = if line == last_line { column - filled } else { column };
        let overhead = if line == last_line { 1 } else { 12 };
        self.spend(gap.saturating_add(overhead).saturating_mul(BYTES_A_CELL).saturating_add(text.len()))?;
        let Some(page) = self.pages.last_mut() else { return Ok(()) };
        if line != last_line {
            page.rows.push(Row { line, ..Row::default() });
        }
        if let Some(row) = page.rows.last_mut() {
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
        if let Some(page) = self.pages.last_mut() {
            page.warnings.push(warning);
        }
        shown.to_owned()
    }
}

/// A number to the 15 figures that a spreadsheet keeps, so that 100 × 0.056 is 5.6.
pub(super) fn number(value: f64) -> String {
    let value: f64 = format!("{value:.14e}").parse().unwrap_or(value);
    match value.abs() {
        FIRST_ROUNDED.. => format!("{value:E}").replace('E', "E+"),
        size if size < 1e-9 && size > 0.0 => format!("{value:e}"),
        _ => value.to_string(),
    }
}

/// The text for a `formula` whose result is an `error`, or was never stored. Plain arithmetic can be read as it is.
pub(super) fn unsolved(formula: &str, error: Option<&str>) -> String {
    let is_arithmetic = formula.chars().all(|c| c.is_ascii_digit() || "+-*/^(). ".contains(c));
    let is_text = formula.starts_with('"') && formula.ends_with('"') && formula.matches('"').count() == 2;
    match error {
        _ if formula.is_empty() => error.unwrap_or_default().to_owned(),
        None if is_arithmetic => formula.to_owned(),
        None if is_text => format!("={formula}"),
        _ => format!("{} from ={formula}", error.unwrap_or("#N/A")),
    }
}
