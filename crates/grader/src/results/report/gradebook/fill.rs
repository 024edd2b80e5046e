//! Putting the totals beside the students of a gradebook that the instructor exported.
//!
//! The copy keeps no other column of grades, since importing those again would undo whatever was graded meanwhile.

use std::io;

use flyball_exam::{Diagnostic, Marks};
use flyball_files::output::CsvOut;
use flyball_files::table::Row;
use flyball_files::table::headings::normalise;

use super::exported::ExportedGradebook;
use super::names::{Namesakes, words};
use super::total::{StudentTotal, TotalStatus};
use super::{Gradebook, canvas};
use crate::input::ids::{self, Ids};

const BY_HAND: &str = "if they sat the exam, enter their total yourself";

/// A copy of an [`ExportedGradebook`] with the exam's column.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct FilledGradebook {
    /// The CSV file to import.
    pub csv: Vec<u8>,
    /// What was filled, and by which column the students were found.
    pub account: String,
    /// Every row that got no total, every total that found no row, and every grade that importing will replace.
    pub warnings: Vec<Diagnostic>,
}

/// A row that gets a total.
struct FilledRow<'a> {
    row: &'a Row,
    marks: Marks,
}

/// The filling of one gradebook.
struct Filler<'a> {
    exported: &'a ExportedGradebook,
    book: &'a Gradebook,
    /// Those that have a student's id.
    totals: Vec<&'a StudentTotal>,
    /// The ids of the `totals`.
    known: Ids<'a>,
    id_column: usize,
    /// `None` if a new one is to be added.
    grade_column: Option<usize>,
    /// For each of the `totals`, how many rows have an id that fits it.
    rows_fitting: Vec<usize>,
    /// Whether each of the `totals` has such a row.
    are_all_found: bool,
    namesakes: Namesakes,
    warnings: Vec<Diagnostic>,
}

impl ExportedGradebook {
    /// Fills the column of this `heading`, or else the one named like the exam, or else a new one.
    pub fn fill(&self, book: &Gradebook, heading: Option<&str>) -> Result<FilledGradebook, Diagnostic> {
        let table = &self.table;
        let mut filler = Filler::new(self, book, heading)?;
        let rows: Vec<FilledRow> = table.rows.iter().filter_map(|row| filler.fill(row)).collect();
        filler.warn_of_totals_left_over();

        let heading = filler.heading();
        let csv =
            if self.is_canvas() { filler.for_canvas(&heading, &rows) } else { filler.for_moodle(&heading, &rows) };
        let csv = csv.map_err(|cause| Diagnostic::new(&table.file, None, cause.to_string(), "try again"))?;
        let maximum =
            if self.is_canvas() { "Importing sets its points to" } else { "In Moodle, make its maximum grade" };
        let account = format!(
            "Filled {} of {} rows in the {}column `{heading}`, finding students by `{}`. {maximum} {}.",
            rows.len(),
            table.rows.len(),
            if filler.grade_column.is_some() { "" } else { "new " },
            table.header.cell(filler.id_column),
            book.out_of
        );
        Ok(FilledGradebook { csv, account, warnings: filler.warnings })
    }
}

impl<'a> Filler<'a> {
    fn new(exported: &'a ExportedGradebook, book: &'a Gradebook, heading: Option<&str>) -> Result<Self, Diagnostic> {
        let table = &exported.table;
        // A paper's number could be some student's id.
        let totals: Vec<&StudentTotal> =
            book.totals.iter().filter(|total| total.status != TotalStatus::Nameless).collect();
        let known = Ids::new(totals.iter().map(|total| total.student.as_str()));
        let id_column = exported.id_column(&known)?;
        let mut rows_fitting = vec![0; totals.len()];
        for row in &table.rows {
            for id in known.fitting(&ids::clean(row.cell(id_column))) {
                rows_fitting[id.place] += 1;
            }
        }
        Ok(Self {
            exported,
            book,
            totals,
            known,
            id_column,
            grade_column: exported.grade_column(book, heading)?,
            are_all_found: !rows_fitting.contains(&0),
            rows_fitting,
            namesakes: Namesakes::among(table.rows.iter().map(|row| exported.name(row))),
            warnings: table.warnings.clone(),
        })
    }

    /// `None`, with a warning, for a row that is left out.
    fn fill(&mut self, row: &'a Row) -> Option<FilledRow<'a>> {
        let total = match *self.known.fitting(&ids::clean(row.cell(self.id_column))) {
            [] => return self.leave_out(row, "is not among the exam's students, and was left out", BY_HAND),
            [only] if self.rows_fitting[only.place] == 1 => self.totals[only.place],
            _ => return self.leave_out(row, "has an id that more than one student has, and was left out", BY_HAND),
        };
        if total.status == TotalStatus::Absent {
            return self.leave_out(row, "was absent, and was left out", "enter any zero yourself");
        }
        let Some(marks) = self.book.marks(total) else {
            let hint = "settle what awaits you, and fill it in again";
            return self.leave_out(row, "has a provisional total, and was left out", hint);
        };
        let earlier = row.cell_or_empty(self.grade_column);
        if earlier == "EX" {
            return self.leave_out(row, "is excused, and was left out", BY_HAND);
        }

        let name = self.exported.name(row);
        let theirs = words(&name);
        let ours = words(&total.name);
        let is_same_name = theirs.is_subset(&ours) || ours.is_subset(&theirs);
        let is_like_name = is_same_name || !theirs.is_disjoint(&ours);
        // A roll number can be the same as Canvas's own number for somebody else.
        if self.exported.is_canvas() && self.exported.table.header.cell(self.id_column) == "ID" {
            if !self.are_all_found && self.namesakes.has(&name) {
                let problem = "has a namesake, and was left out, since only Canvas's own `ID` fits the exam's";
                return self.leave_out(row, problem, BY_HAND);
            }
            if !(is_same_name || is_like_name && self.are_all_found) {
                let problem = format!("is not `{}`, who has that id in the exam, and was left out", total.name);
                return self.leave_out(row, &problem, BY_HAND);
            }
        }
        if !is_like_name {
            self.warn(row, &format!("is `{}` in the exam", total.name), "check that they are one student");
        }
        if earlier.replace(',', ".").parse::<Marks>().is_ok_and(|grade| !grade.shows_as(marks)) {
            self.warn(row, &format!("has {earlier}, which {marks} will replace"), "to keep it, delete their row");
        }
        Some(FilledRow { row, marks })
    }

    fn leave_out(&mut self, row: &Row, problem: &str, hint: &str) -> Option<FilledRow<'a>> {
        self.warn(row, problem, hint);
        None
    }

    fn warn(&mut self, row: &Row, problem: &str, hint: &str) {
        let who = format!("{} {}", self.exported.name(row), row.cell(self.id_column));
        self.warnings.push(self.exported.table.fault(row.line, format!("`{}` {problem}", who.trim()), hint));
    }

    fn warn_of_totals_left_over(&mut self) {
        let file = &self.exported.table.file;
        for (total, rows) in self.totals.iter().zip(&self.rows_fitting) {
            if *rows == 0 && total.status != TotalStatus::Absent {
                let problem = format!("`{}` sat the exam, but has no row here", total.student);
                let hint = "enrol them and export again, or enter their total yourself";
                self.warnings.push(Diagnostic::new(file, None, problem, hint));
            }
        }
        for total in self.book.totals.iter().filter(|total| total.status == TotalStatus::Nameless) {
            let problem = format!("the script on paper `{}` has no student's id, and was left out", total.student);
            let hint = "give the script its student's id, and fill it in again";
            self.warnings.push(Diagnostic::new(file, None, problem, hint));
        }
    }

    fn heading(&self) -> String {
        match self.grade_column {
            Some(column) => self.exported.table.header.cell(column).to_owned(),
            None if self.exported.is_canvas() => canvas::heading_for(&self.book.title),
            None => self.book.moodle_heading(),
        }
    }

    fn for_canvas(&self, heading: &str, rows: &[FilledRow]) -> io::Result<Vec<u8>> {
        let mut csv = Vec::new();
        let mut file = canvas::start_file(&mut csv, heading, self.book.out_of)?;
        let columns = canvas::IDENTITY.map(|heading| self.exported.table.column_headed(&normalise(heading)));
        for FilledRow { row, marks } in rows {
            let [_, canvas_id, user_id, login, section] = columns.map(|column| row.cell_or_empty(column));
            let mut name = self.exported.name(row);
            if canvas_id.is_empty() {
                name = self.namesakes.told_apart(&name, row.cell(self.id_column));
            }
            file.row_with_ids([name.as_str(), canvas_id, user_id, login, section, &marks.to_string()])?;
        }
        file.finish()?;
        Ok(csv)
    }

    fn for_moodle(&self, heading: &str, rows: &[FilledRow]) -> io::Result<Vec<u8>> {
        // Moodle offers the first column as the one to find students by.
        let mut columns = vec![self.id_column];
        columns.extend(self.exported.identity().filter(|column| *column != self.id_column));
        let header = &self.exported.table.header;
        let mut csv = Vec::new();
        let mut file = CsvOut::new(&mut csv, columns.iter().map(|&at| header.cell(at)).chain([heading]))?;
        for FilledRow { row, marks } in rows {
            file.row_with_ids(columns.iter().map(|&at| row.cell(at)).chain([marks.to_string().as_str()]))?;
        }
        file.finish()?;
        Ok(csv)
    }
}
