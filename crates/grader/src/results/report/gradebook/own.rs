//! Putting the totals beside the students of a gradebook that the instructor exported.
//!
//! The copy keeps no other column of grades, since importing those again would undo whatever was graded meanwhile.

use std::collections::HashSet;
use std::io;
use std::path::Path;

use flyball_exam::{Diagnostic, Diagnostics, Marks};
use flyball_files::Source;
use flyball_files::output::CsvOut;
use flyball_files::table::columns::{gist, is_name, is_student};
use flyball_files::table::exports::Tool;
use flyball_files::table::{Row, Table, Wanted};

use super::names::{Namesakes, words};
use super::{CANVAS_IDENTITY, Gradebook, Standing, Total};
use crate::input::ids;
use crate::input::ids::Ids;

/// Moodle's names, id, institution, department and address, whose headings may be in any language.
const MOODLE_PROFILE: usize = 6;

/// A gradebook as Moodle or Canvas exported it.
#[derive(Debug)]
pub struct ExportedGradebook(Table);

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

impl ExportedGradebook {
    /// Reads an export, as CSV or as a workbook.
    pub fn read(path: &Path) -> Result<Self, Diagnostics> {
        Self::read_from(Source::Path(path))
    }

    /// The same from a file that may be in memory.
    #[doc(hidden)]
    pub fn read_from(source: Source) -> Result<Self, Diagnostics> {
        let wanted = Wanted { knows: &is_name, example: "First name,Last name,ID number", map: &[] };
        let table = wanted.read(source)?.swap_remove(0);
        Diagnostics(table.rows.iter().filter_map(|row| table.check(row).err()).collect()).or(Self(table))
    }

    /// Fills the column of this `heading`, or else the one named like the exam, or else a new one.
    pub fn fill(&self, book: &Gradebook, heading: Option<&str>) -> Result<FilledGradebook, Diagnostic> {
        let table = &self.0;
        // A paper's number could be some student's id.
        let (nameless, totals): (Vec<&Total>, Vec<&Total>) =
            book.totals.iter().partition(|total| total.standing == Standing::Nameless);
        let known = Ids::new(totals.iter().map(|total| total.student.as_str()));
        let (by, column) = (self.id_column(&known)?, self.column(book, heading)?);
        let fitting = |row: &Row| known.fitting(&ids::clean(row.cell(by)));
        let mut claims = vec![0_usize; totals.len()];
        table.rows.iter().flat_map(fitting).for_each(|(place, _)| claims[*place] += 1);
        let namesakes = Namesakes::among(table.rows.iter().map(|row| self.name(row)));
        // A roll number can be the same as Canvas's own number for somebody else.
        let is_by_canvas_id = self.is_canvas() && table.header.cell(by) == "ID";
        let are_all_found = !claims.contains(&0);

        let (mut rows, mut warnings) = (Vec::new(), table.warnings.clone());
        for row in &table.rows {
            let who = format!("`{}`", [self.name(row).as_str(), row.cell(by)].join(" ").trim());
            let mut warn =
                |problem: &str, hint: &str| warnings.push(table.fault(row.line, format!("{who} {problem}"), hint));
            let by_hand = "if they sat the exam, enter their total yourself";
            let total = match fitting(row) {
                [] => Err("is not among the exam's students, and was left out"),
                [(place, _)] if claims[*place] == 1 => Ok(totals[*place]),
                _ => Err("has an id that more than one student has, and was left out"),
            };
            let Ok(total) = total.map_err(|problem| warn(problem, by_hand)) else { continue };
            let earlier = column.map_or("", |column| row.cell(column));
            let name = self.name(row);
            let theirs = words(&name);
            let ours = words(&total.name);
            let is_same_name = theirs.is_subset(&ours) || ours.is_subset(&theirs);
            let is_like_name = is_same_name || !theirs.is_disjoint(&ours);
            match book.marks(total) {
                None if total.standing == Standing::Absent => {
                    warn("was absent, and was left out", "enter any zero yourself")
                }
                None => {
                    warn("has a provisional total, and was left out", "settle what awaits you, and fill it in again")
                }
                Some(_) if earlier == "EX" => warn("is excused, and was left out", by_hand),
                Some(_) if is_by_canvas_id && !are_all_found && namesakes.has(&name) => {
                    warn("has a namesake, and was left out, since only Canvas's own `ID` fits the exam's", by_hand);
                }
                Some(_) if is_by_canvas_id && !(is_same_name || is_like_name && are_all_found) => {
                    warn(&format!("is not `{}`, who has that id in the exam, and was left out", total.name), by_hand);
                }
                Some(marks) => {
                    if !is_like_name {
                        warn(&format!("is `{}` in the exam", total.name), "check that they are one student");
                    }
                    let grade = earlier.replace(',', ".").parse::<Marks>();
                    if grade.is_ok_and(|grade| !grade.shows_as(marks)) {
                        warn(&format!("has {earlier}, which {marks} will replace"), "to keep it, delete their row");
                    }
                    rows.push((row, marks));
                }
            }
        }
        let unclaimed =
            totals.iter().zip(claims).filter(|(total, claims)| *claims == 0 && total.standing != Standing::Absent);
        warnings.extend(unclaimed.map(|(total, _)| {
            let problem = format!("`{}` sat the exam, but has no row here", total.student);
            Diagnostic::new(&table.file, None, problem, "enrol them and export again, or enter their total yourself")
        }));
        warnings.extend(nameless.iter().map(|total| {
            let problem = format!("the script on paper `{}` has no student's id, and was left out", total.student);
            Diagnostic::new(&table.file, None, problem, "give the script its student's id, and fill it in again")
        }));

        let new = || if self.is_canvas() { book.canvas_heading() } else { book.moodle_heading() };
        let heading = column.map_or_else(new, |column| table.header.cell(column).to_owned());
        let csv = self.write(book, by, &heading, &rows, &namesakes);
        let csv = csv.map_err(|cause| Diagnostic::new(&table.file, None, cause.to_string(), "try again"))?;
        let maximum =
            if self.is_canvas() { "Importing sets its points to" } else { "In Moodle, make its maximum grade" };
        let account = format!(
            "Filled {} of {} rows in the {}column `{heading}`, finding students by `{}`. {maximum} {}.",
            rows.len(),
            table.rows.len(),
            if column.is_some() { "" } else { "new " },
            table.header.cell(by),
            book.out_of
        );
        Ok(FilledGradebook { csv, account, warnings })
    }

    fn is_canvas(&self) -> bool {
        self.0.tool == Some(Tool::CanvasGradebook)
    }

    /// The columns that tell who a student is. Grades, which could pass for ids, stand under headings in brackets.
    fn identity(&self) -> impl DoubleEndedIterator<Item = usize> {
        let header = &self.0.header;
        let first_grades = header.cells.iter().position(|heading| heading.ends_with(')'));
        let section = self.0.written("section").filter(|_| self.is_canvas());
        let end = section.or(first_grades).unwrap_or(header.cells.len());
        (0..end).filter(move |&column| column < MOODLE_PROFILE || is_student(header.cell(column)))
    }

    /// The column in which most of the exam's ids are found. Canvas's own `ID` is a last resort.
    fn id_column(&self, known: &Ids) -> Result<usize, Diagnostic> {
        let table = &self.0;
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

    fn column(&self, book: &Gradebook, asked: Option<&str>) -> Result<Option<usize>, Diagnostic> {
        let (table, first) = (&self.0, self.identity().next_back().map_or(0, |last| last + 1));
        // Canvas works out its totals itself, and gives only assignments a number. Moodle may show grades as
        // percentages and letters too.
        let holds_marks = |heading: &str| match self.is_canvas() {
            true => assignment_title(heading) != heading,
            false => {
                heading.ends_with(')')
                    && !["(Percentage)", "(Letter)", "(Feedback)"].iter().any(|end| heading.ends_with(end))
            }
        };
        let grades = || table.header.cells.iter().enumerate().skip(first).filter(|(_, heading)| holds_marks(heading));
        let titles = asked.map_or_else(
            || vec![book.title.clone(), book.canvas_heading(), book.moodle_heading()],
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
        let hint = match listed.is_empty() {
            true => "name no column, and a new one is added".to_owned(),
            false => format!("name the column to fill, which is one of {}", listed.join(", ")),
        };
        Err(table.fault(table.header.line, problem, hint))
    }

    fn name_columns(&self) -> impl Iterator<Item = usize> {
        let names = |heading: &str| is_name(heading) || self.is_canvas() && heading == "Student";
        self.identity().filter(move |&column| names(self.0.header.cell(column)))
    }

    fn name(&self, row: &Row) -> String {
        self.name_columns().map(|column| row.cell(column)).collect::<Vec<_>>().join(", ")
    }

    fn write(
        &self,
        book: &Gradebook,
        by: usize,
        heading: &str,
        rows: &[(&Row, Marks)],
        namesakes: &Namesakes,
    ) -> io::Result<Vec<u8>> {
        let (table, mut csv) = (&self.0, Vec::new());
        if self.is_canvas() {
            let mut file = book.start_canvas(&mut csv, heading)?;
            let columns = CANVAS_IDENTITY.map(|heading| table.written(&gist(heading)));
            for (row, marks) in rows {
                let [_, rest @ ..] = columns.map(|column| column.map_or("", |column| row.cell(column)));
                let [canvas_id, ..] = rest;
                let name = self.name(row);
                let name = if canvas_id.is_empty() { namesakes.told_apart(&name, row.cell(by)) } else { name };
                file.row_with_ids([name.as_str()].into_iter().chain(rest).chain([marks.to_string().as_str()]))?;
            }
            file.finish()?;
        } else {
            // Moodle offers the first column as the one to find students by.
            let columns: Vec<usize> = [by].into_iter().chain(self.identity().filter(|column| *column != by)).collect();
            let mut file = CsvOut::new(&mut csv, columns.iter().map(|&at| table.header.cell(at)).chain([heading]))?;
            for (row, marks) in rows {
                file.row_with_ids(columns.iter().map(|&at| row.cell(at)).chain([marks.to_string().as_str()]))?;
            }
            file.finish()?;
        }
        Ok(csv)
    }
}

/// A heading without the number in brackets by which Canvas knows an assignment.
pub(super) fn assignment_title(heading: &str) -> &str {
    let split = heading.strip_suffix(')').and_then(|rest| rest.rsplit_once('('));
    split.filter(|(_, id)| id.parse::<u64>().is_ok()).map_or(heading, |(title, _)| title.trim_end())
}
