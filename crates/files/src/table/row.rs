//! One row of a table, as text.

use csv::StringRecord;

/// How far down a header is looked for, past titles and notes.
pub(super) const FIRST_ROWS: usize = 50;
/// As many as a spreadsheet has.
pub(super) const MOST_COLUMNS: usize = 16_384;

/// One row that has something in it.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Row {
    /// The line that it starts on, from 1.
    pub line: usize,
    pub cells: StringRecord,
    /// Whether it opens a quotation mark and never closes it.
    pub has_open_quote: bool,
    /// Whether the spreadsheet hides it, or filters it out.
    pub is_hidden: bool,
}

impl Row {
    /// The cell in `column`; empty if the row stops short of it.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).unwrap_or_default()
    }

    /// The same for a `column` that the table may lack.
    pub fn cell_or_empty(&self, column: Option<usize>) -> &str {
        column.map_or("", |column| self.cell(column))
    }

    /// Whether it says the same as `other`, whatever its case and however many empty cells it ends with.
    pub fn repeats(&self, other: &Self) -> bool {
        let width = self.cells.len().max(other.cells.len());
        (0..width).all(|column| self.cell(column).eq_ignore_ascii_case(other.cell(column)))
    }

    /// How many cells have something in them.
    pub fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.is_empty()).count()
    }
}
