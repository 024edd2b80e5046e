//! A gradebook that the instructor exported, and which of its columns hold ids, names and grades.

use std::collections::HashSet;
use std::path::Path;

use flyball_exam::{Diagnostic, Diagnostics};
use flyball_files::Source;
use flyball_files::table::headings::{is_name, is_student};
use flyball_files::table::{Exporter, Row, Table, TableReader};

use super::Gradebook;
use super::canvas::{self, assignment_title};
use crate::input::ids::{self, Ids};

/// Moodle's names, id, institution, department and address, whose headings may be in any language.
const MOODLE_PROFILE: usize = 6;

/// A gradebook as Moodle or Canvas exported it.
#[derive(Debug)]
pub struct ExportedGradebook {
    pub(super) table: Table,
}

impl ExportedGradebook {
    /// Reads an export, as CSV or as a workbook.
    pub fn read(path: &Path) -> Result<Self, Diagnostics> {
        Self::read_from(Source::Path(path))
    }

    /// The same from a file that may be in memory.
    #[doc(hidden)]
    pub fn read_from(source: Source) -> Result<Self, Diagnostics> {
        let reader = TableReader { knows: &is_name, example: "First name,Last name,ID number", map: &[] };
        let table = reader.read_first(source)?;
        Diagnostics(table.rows.iter().filter_map(|row| table.check(row).err()).collect()).or(Self { table })
    }

    pub(super) fn is_canvas(&self) -> bool {
        self.table.exporter == Some(Exporter::CanvasGradebook)
    }

    /// The columns that tell who a student is. Grades, which could pass for ids, stand under headings in brackets.
    pub(super) fn identity(&self) -> impl DoubleEndedIterator<Item = usize> {
        let header = &self.table.header;
        let first_grades = header.cells.iter().position(|heading| heading.ends_with(')'));
        let section = self.table.column_headed("section").filter(|_| self.is_canvas());
        let end = section.or(first_grades).unwrap_or(header.cells.len());
        (0..end).filter(move |&column| column < MOODLE_PROFILE || is_student(header.cell(column)))
    }

    /// The column in which most of the exam's ids are found. Canvas's own `ID` is a last resort.
    pub(super) fn id_column(&self, known: &Ids) -> Result<usize, Diagnostic> {
        let table = &self.table;
        let found = |column: usize| {
            let fitting = table.rows.iter().flat_map(|row| known.fitting(&ids::clean(row.cell(column))));
            fitting.collect::<HashSet<_>>().len()
        };
        let counted = self.identity().rev().map(|column| (column, found(column))).filter(|(_, found)| *found > 0);
        let best = counted.max_by_key(|&(column, found)| (table.header.cell(column) != "ID", found));
        best.map(|(column, _)| column).ok_or_else(|| {
            let hint = "export the gradebook of this exam's course, with the ids or addresses that the roster has";
            table.fault(table.header.line, "none of the exam's students is in it", hint)
        })
    }

    /// The column of grades that is `asked` for, or else the one named like the exam, if there is one.
    pub(super) fn grade_column(&self, book: &Gradebook, asked: Option<&str>) -> Result<Option<usize>, Diagnostic> {
        let table = &self.table;
        let first = self.identity().next_back().map_or(0, |last| last + 1);
        let grades =
            || table.header.cells.iter().enumerate().skip(first).filter(|(_, heading)| self.holds_marks(heading));
        let titles = asked.map_or_else(
            || vec![book.title.clone(), canvas::heading_for(&book.title), book.moodle_heading()],
            |asked| vec![asked.to_owned()],
        );
        let is_meant = |heading: &str| {
            // Moodle writes `Assignment: Test 1 (Real)`.
            let title = heading.rsplit_once(" (").map_or(heading, |(title, _)| title);
            let bare = title.split_once(": ").filter(|_| !self.is_canvas()).map_or(title, |(_, bare)| bare);
            titles.iter().any(|wanted| {
                [heading, title, bare].iter().any(|name| name.to_lowercase() == wanted.trim().to_lowercase())
            })
        };
        let meant: Vec<usize> = grades().filter(|(_, heading)| is_meant(heading)).map(|(column, _)| column).collect();
        let problem = match (&meant[..], asked) {
            ([], None) | ([_], _) => return Ok(meant.first().copied()),
            ([], Some(asked)) => format!("no column of grades is headed `{asked}`"),
            _ => format!("several columns of grades are named `{}`", titles[0]),
        };
        let listed: Vec<String> = grades().map(|(_, heading)| format!("`{heading}`")).collect();
        let hint = if listed.is_empty() {
            "name no column, and a new one is added".to_owned()
        } else {
            format!("name the column to fill, which is one of {}", listed.join(", "))
        };
        Err(table.fault(table.header.line, problem, hint))
    }

    /// Canvas works out its totals itself, and gives only assignments a number. Moodle may show grades as percentages
    /// and letters too.
    fn holds_marks(&self, heading: &str) -> bool {
        if self.is_canvas() {
            return assignment_title(heading) != heading;
        }
        heading.ends_with(')') && !["(Percentage)", "(Letter)", "(Feedback)"].iter().any(|end| heading.ends_with(end))
    }

    fn name_columns(&self) -> impl Iterator<Item = usize> {
        let names = |heading: &str| is_name(heading) || self.is_canvas() && heading == "Student";
        self.identity().filter(move |&column| names(self.table.header.cell(column)))
    }

    pub(super) fn name(&self, row: &Row) -> String {
        self.name_columns().map(|column| row.cell(column)).collect::<Vec<_>>().join(", ")
    }
}
