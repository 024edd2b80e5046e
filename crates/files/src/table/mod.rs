//! Tables of students, as people and spreadsheets save them. Rosters, answer sheets and codes are all read here.
//!
//! `formats` turns a file into rows of text, and [`headings`] knows what a heading means. A [`TableReader`] uses both to
//! find the [`Table`] in a file. The other modules are what can be asked of a table, or done to it.

mod append;
mod columns;
mod formats;
mod from_worksheet;
pub mod headings;
mod hidden;
mod reader;
mod row;
mod unheaded;

use std::collections::BTreeSet;

pub use append::NewRow;
use flyball_exam::{Diagnostic, DiagnosticKind};
pub use formats::delimited::unwrap_cell;
pub use headings::{Exporter, Mapping};
pub use hidden::MOST_LISTED;
pub use reader::TableReader;
pub use row::Row;
pub use unheaded::could_be_id;

/// What a column is taken to be headed.
#[derive(Debug, PartialEq, Eq)]
pub enum Heading {
    Written(String),
    Mapped(String),
    /// It belongs to the program that exported the table, or the user has said to pass it over.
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
    /// The program that wrote it, if its headings show that.
    pub exporter: Option<Exporter>,
    /// A worksheet's rows stop at their last filled cell, and that is no sign of a slip.
    pub is_from_workbook: bool,
    /// The mappings that named it or one of its columns.
    used_mappings: Vec<Mapping>,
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

    /// A fault in the header that the user can cure by naming a column, as the `hint` says.
    pub fn mapping_fault(&self, problem: impl Into<String>, hint: impl Into<String>) -> Diagnostic {
        self.fault(self.header.line, problem, hint).of_kind(DiagnosticKind::MapColumn)
    }

    /// Names each row above the header that `could_be_a_student`.
    pub fn warn_of_rows_above(&mut self, could_be_a_student: impl Fn(&Row) -> bool) {
        let lines: Vec<usize> = self.above.iter().filter(|row| could_be_a_student(row)).map(|row| row.line).collect();
        for line in lines {
            let hint = "if it is a student's row, move it below the header";
            self.warn(line, "this row is above the header, and was passed over", hint);
        }
    }

    /// Refuses a row whose cells cannot be trusted to stand under their headings.
    pub fn check(&self, row: &Row) -> Result<(), Diagnostic> {
        let cells = row.cells.len();
        let headings = self.header.cells.len();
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
