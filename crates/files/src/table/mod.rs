//! Tables of students, as people and spreadsheets save them. Rosters, answer sheets and codes are all read here.

pub mod columns;
pub mod delimited;
mod excel_xml;
pub mod exports;
mod grid;
mod growing;
mod header;
pub mod headings;
mod hidden;
mod html;
mod map;
mod ods;
mod source;
mod unheaded;
mod xls;
mod xlsx;
mod xlsx_hidden;
mod xml;

use std::collections::BTreeSet;

use csv::StringRecord;
use exports::Tool;
use flyball_exam::Diagnostic;
pub use header::Wanted;
pub use hidden::listed;
pub use map::Mapping;
pub use unheaded::could_be_id;

/// How far down a header is looked for, past titles and notes.
const FIRST_ROWS: usize = 50;
/// As many as a spreadsheet has.
const MOST_COLUMNS: usize = 16_384;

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

/// The rows of one worksheet or text file.
#[derive(Default)]
struct Page {
    name: String,
    is_worksheet: bool,
    is_hidden: bool,
    rows: Vec<Row>,
    hidden_columns: BTreeSet<usize>,
    warnings: Vec<Diagnostic>,
}

/// What a column is taken to be headed.
#[derive(Debug, PartialEq, Eq)]
pub enum Heading {
    Written(String),
    Mapped(String),
    /// It belongs to the tool that exported the table, or the user has said to pass it over.
    Ignored,
}

impl Heading {
    pub fn text(&self) -> &str {
        match self {
            Self::Written(text) | Self::Mapped(text) => text,
            Self::Ignored => "",
        }
    }

    pub fn is_mapped(&self) -> bool {
        matches!(self, Self::Mapped(_))
    }
}

/// A header and the rows under it.
#[derive(Debug)]
pub struct Table {
    pub file: String,
    /// Whether `file` is a path, and not only the name of an upload.
    pub is_on_disk: bool,
    /// Titles and the like.
    pub above: Vec<Row>,
    /// As it stands in the file. Its cells are empty if the table [`is_unheaded`](Self::is_unheaded).
    pub header: Row,
    /// Whether the first row turned out to be a student's.
    pub is_unheaded: bool,
    /// One for each cell of the header.
    pub headings: Vec<Heading>,
    pub rows: Vec<Row>,
    hidden_columns: BTreeSet<usize>,
    pub tool: Option<Tool>,
    /// A worksheet's rows stop at their last filled cell, and that is no sign of a slip.
    pub is_worksheet: bool,
    /// The mappings that named it or one of its columns.
    used: Vec<Mapping>,
    pub warnings: Vec<Diagnostic>,
}

impl Table {
    /// A fault at `line`.
    pub fn fault(&self, line: usize, problem: impl Into<String>, hint: impl Into<String>) -> Diagnostic {
        Diagnostic::new(&self.file, Some(line), problem, hint)
    }

    pub fn warn(&mut self, line: usize, problem: impl Into<String>, hint: impl Into<String>) {
        self.warnings.push(self.fault(line, problem, hint));
    }

    /// Refuses a row whose cells cannot be trusted to stand under their headings.
    pub fn check(&self, row: &Row) -> Result<(), Diagnostic> {
        let (cells, headings) = (row.cells.len(), self.header.cells.len());
        if row.has_open_quote {
            let hint = "close it, or write a quotation mark that belongs to the text twice, inside a quoted cell";
            Err(self.fault(row.line, "this row opens a quotation mark and does not close it", hint))
        } else if row.cells.iter().skip(headings).any(|cell| !cell.is_empty()) {
            let hint = "put quotation marks round any cell that has the separator in it, as in \"12,5\"";
            Err(self.fault(row.line, format!("this row has {cells} cells, but the header has {headings}"), hint))
        } else {
            Ok(())
        }
    }
}
