//! Which column of a sheet holds what.

mod exports;
mod extra;
mod shape;
mod submissions;

use std::collections::HashSet;

pub use exports::is_anonymous;
use extra::{ExtraColumn, ExtraKind};
use flyball_exam::words::is_among;
use flyball_exam::{Diagnostic, DiagnosticKind, Diagnostics};
use flyball_files::table::headings::{self, normalise};
use flyball_files::table::{Exporter, Heading, Mapping, Table};
use shape::is_paper;
pub use shape::{AnswerColumns, Holds, PartColumn, SheetShape, knows};
use submissions::Submissions;
pub use submissions::{AttemptState, ResponseColumns};

use super::cells::marks::split_out_of;
use super::cells::moodle::{USE_ITS_MARKS, variant_code};
use super::index::{ExamIndex, PartLabels};
use crate::input::ids;

/// The other columns of Flyball's own `review.csv` and `parts.csv`.
const REPORTED: &str = "verdict counted reason readas slip proposed proposedmarks byinstructor paper";

/// The columns of one sheet.
pub struct SheetLayout {
    pub student: usize,
    pub ids_are_emails: bool,
    pub paper: Option<usize>,
    /// Those that make up a student's name.
    pub names: Vec<usize>,
    /// E-mail addresses, beside the ids.
    pub email: Option<usize>,
    pub shape: SheetShape,
    /// For each column, what its heading says that its marks are out of; empty if it does not.
    pub out_of: Vec<String>,
    /// A row may stop at this column, if only marks come after it.
    pub last_answer: usize,
    /// Those that may say who was absent.
    pub extras: Vec<ExtraColumn>,
    /// Whether students typed it themselves, into a form or a quiz.
    pub is_export: bool,
    pub submissions: Submissions,
    /// Whether Flyball wrote it, so that its answers are only copies.
    pub is_report: bool,
}

impl SheetLayout {
    /// Finds the columns of `table`.
    pub fn of(table: &mut Table, index: &ExamIndex) -> Result<Self, Diagnostics> {
        let labels = &index.labels;
        if table.header.cells.iter().any(|heading| variant_code(heading).is_some()) {
            let problem = "these are responses to exported questions, of which Canvas drew its own variants";
            return Err(table
                .fault(table.header.line, problem, USE_ITS_MARKS)
                .of_kind(DiagnosticKind::QuizHasMarks)
                .into());
        }
        let knows = |heading: &str| knows(labels, heading);
        let fits = |id: &str| if index.issued.numbered { !id.is_empty() } else { !index.papers.fitting(id).is_empty() };
        let submissions = Submissions::find(table, &knows);
        let is_export = table.exporter.is_some_and(|exporter| exporter != Exporter::CanvasGradebook);
        if is_export && !index.issued.numbered && table.exporter != Some(Exporter::CanvasQuiz) {
            exports::find_ids(table, &knows, &fits);
        }
        exports::find_names(table, &knows);

        let student = table.student_column(&fits)?;
        let paper =
            table.column(is_paper)?.filter(|column| index.issued.numbered || holds_papers(table, *column, index));
        let shape = SheetShape::of(table, labels)?;
        let is_report = matches!(shape, Some(SheetShape::RowPerAnswer(_))) && table.column_headed("verdict").is_some();
        let all_columns = 0..table.headings.len();
        let is_used = |column: usize| {
            let heading = table.headings[column].text();
            [Some(student), paper].contains(&Some(column))
                || shape.as_ref().is_some_and(|shape| shape.uses(column))
                || headings::is_student(heading)
                || headings::is_name(heading)
                || is_report && is_among(&normalise(heading), REPORTED)
        };
        let unused: Vec<usize> = all_columns.clone().filter(|column| !is_used(*column)).collect();
        let extras = extra_columns(table, &unused, &submissions, is_export);
        let spare = spare_columns(table, &unused, &extras);
        let Some(shape) = shape else { return Err(no_parts(table, labels, &spare).into()) };
        warn_of_spare(table, labels, &shape, &spare);
        if is_report && table.column_headed("slip").is_some() && shape.has_marks() {
            let problem = "every mark in this file is taken as yours, and will not follow a mended key";
            let hint = "keep only the rows that you marked, or fill in review.csv instead";
            table.warnings.push(table.fault(table.header.line, problem, hint).of_kind(DiagnosticKind::WholeReport));
        }

        let is_email = |column: &usize| {
            *column != student
                && headings::is_student(table.headings[*column].text())
                && exports::holds_emails(table, *column)
        };
        Ok(Self {
            student,
            ids_are_emails: exports::holds_emails(table, student),
            paper,
            names: table.name_columns(student).unwrap_or_default(),
            email: all_columns.clone().find(is_email),
            out_of: table.header.cells.iter().map(|heading| split_out_of(heading).out_of).collect(),
            last_answer: all_columns
                .rev()
                .find(|column| !matches!(shape.held_in(*column), Some(Holds::Marks(_))))
                .unwrap_or_default(),
            shape,
            extras,
            is_export,
            submissions,
            is_report,
        })
    }

    /// Whether it has answers of its own, and not only marks for those of other sheets.
    pub fn brings_answers(&self) -> bool {
        self.shape.has_answers() && !self.is_report
    }
}

/// Those of the `unused` columns that may say who was absent.
fn extra_columns(table: &Table, unused: &[usize], submissions: &Submissions, is_export: bool) -> Vec<ExtraColumn> {
    let mut extras = Vec::new();
    for &column in unused {
        let kind = ExtraKind::of(table.header.cell(column));
        // `Status` is passed over as the exporter's own.
        let is_ignored = table.headings[column] == Heading::Ignored && Some(column) != submissions.status;
        let is_students_own = is_export && kind == ExtraKind::Unknown;
        if !is_ignored && !is_students_own {
            extras.push(ExtraColumn { column, kind });
        }
    }
    extras
}

/// Those of the `unused` columns that the user may have meant to be read.
fn spare_columns(table: &Table, unused: &[usize], extras: &[ExtraColumn]) -> Vec<usize> {
    let is_spare = |column: &usize| {
        let heading = &table.headings[*column];
        let is_empty = || heading.text().is_empty() && table.rows.iter().all(|row| row.cell(*column).is_empty());
        let is_attendance = extras.iter().any(|extra| extra.column == *column && extra.kind.is_attendance());
        !(is_attendance || *heading == Heading::Ignored || is_empty())
    };
    unused.iter().copied().filter(is_spare).collect()
}

/// Where papers have names, `Paper` may head the course's code: the same in row after row, and nobody's id.
fn holds_papers(table: &Table, column: usize, index: &ExamIndex) -> bool {
    let cells = || table.rows.iter().map(|row| row.cell(column)).filter(|cell| !cell.is_empty());
    cells().any(|cell| index.find_paper(&ids::clean(cell)).is_some())
        || cells().collect::<HashSet<_>>().len() * 2 > cells().count()
        || cells().next().is_none()
}

fn no_parts(table: &Table, labels: &PartLabels, spare: &[usize]) -> Diagnostic {
    let problem = "no column is headed with a part of this exam";
    let flags = labels.in_order.iter().zip(spare).map(|(label, at)| Mapping::flag(label, &table.header, *at));
    let flags = flags.collect::<Vec<_>>().join(" ");
    if flags.is_empty() {
        let hint = format!("add a column for each of the parts {}", labels.in_order.join(", "));
        return table.fault(table.header.line, problem, hint);
    }
    let hint = format!("say which column holds which part. If they are in the paper's order, add {flags}");
    table.mapping_fault(problem, hint)
}

fn warn_of_spare(table: &mut Table, labels: &PartLabels, shape: &SheetShape, spare: &[usize]) {
    let all = labels.in_order.join(", ");
    let unheaded = (0..labels.in_order.len()).find(|label| !shape.answers(*label));
    for &column in spare {
        let heading = table.header.cell(column);
        let problem = format!("column {} (`{heading}`) is no part of this exam, and was passed over", column + 1);
        let flag = Mapping::flag(labels.in_order.get(unheaded.unwrap_or(0)).unwrap_or(&"1"), &table.header, column);
        let hint = format!("if it holds answers, name their part ({all}), as in {flag}");
        table.warnings.push(table.mapping_fault(problem, hint));
    }
}
