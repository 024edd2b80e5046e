//! Tables of students, as people and spreadsheets save them. Rosters, answer sheets and codes are all read here.

pub(crate) mod columns;
mod delimited;
mod growing;
pub(crate) mod ids;

use std::path::Path;

use crate::Diagnostic;
use crate::files::read_text;

const MOST_MEGABYTES: u64 = 200;

/// How far down a header is looked for, past titles and notes.
const FIRST_ROWS: usize = 50;

/// One row that has something in it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Row {
    /// The line that it starts on, from 1.
    pub line: usize,
    pub cells: Vec<String>,
    /// Whether it opens a quotation mark and never closes it.
    pub has_open_quote: bool,
}

impl Row {
    /// The cell in `column`; empty if the row stops short of it.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }
}

/// A header and the rows under it.
#[derive(Debug)]
pub(crate) struct Table {
    pub file: String,
    pub header: Row,
    pub rows: Vec<Row>,
    pub warnings: Vec<Diagnostic>,
}

impl Table {
    /// Reads the table in a file. Its header is the row that has a column of students and the most headings that
    /// the caller `knows`. `example` is such a header, for the hint if there is none.
    pub fn read(path: &Path, knows: impl Fn(&str) -> bool, example: &str) -> Result<Self, Diagnostic> {
        let (file, text) = (path.display().to_string(), read_text(path, MOST_MEGABYTES)?);
        let likeness = |row: &Row| {
            let known = row.cells.iter().filter(|cell| columns::is_student(cell) || knows(cell)).count();
            row.cells.iter().any(|cell| columns::is_student(cell)).then_some(known)
        };
        let headers = delimited::separators(&text.text).into_iter().flat_map(|separator| {
            let rows = delimited::rows(&text.text, separator).take(FIRST_ROWS);
            rows.filter_map(move |row| Some((likeness(&row)?, separator, row)))
        });
        let best = headers.min_by_key(|(known, _, row)| std::cmp::Reverse((*known, row.cells.len().min(2))));
        let Some((_, separator, header)) = best else {
            let first = text.text.lines().position(|line| !line.trim().is_empty());
            let problem = if first.is_some() { "no column is headed `student`" } else { "it is empty" };
            let hint = format!("start it with a header row such as `{example}`");
            return Err(Diagnostic::new(file, first.map(|index| index + 1), problem, hint));
        };

        let mut table = Self { file, header, rows: Vec::new(), warnings: Vec::from_iter(text.warning) };
        for row in delimited::rows(&text.text, separator) {
            let is_title = || row.cells.iter().filter(|cell| !cell.is_empty()).count() == 1;
            // Files that were joined end to end repeat the header.
            if row.line > table.header.line && row.cells != table.header.cells {
                table.rows.push(row);
            } else if row.line < table.header.line && !is_title() {
                let hint = "if it is a student's row, move it below the header";
                table.warn(row.line, "this row is above the header, and was passed over", hint);
            }
        }
        Ok(table)
    }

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
