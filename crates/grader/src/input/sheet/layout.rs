//! Which column of a sheet holds what.

use std::collections::HashSet;

use flyball_exam::{Diagnostic, Diagnostics};
use flyball_files::table::columns::gist;
use flyball_files::table::exports::{Tool, is_among};
use flyball_files::table::{Heading, Mapping, Table, columns};

use super::absence::Aside;
use super::given::split_out_of;
use super::index::Index;
use super::labels::Labels;
use super::shape::{Shape, is_paper, knows};
use super::tools::{self, Submissions};
use super::variants;
use crate::input::ids;

/// The other columns of Flyball's own `review.csv` and `parts.csv`.
const REPORTED: &str = "verdict counted reason readas slip proposed proposedmarks byinstructor paper";

/// The columns of one sheet.
pub(super) struct Layout {
    pub student: usize,
    pub ids_are_emails: bool,
    pub paper: Option<usize>,
    /// Those that make up a student's name.
    pub names: Vec<usize>,
    /// E-mail addresses, beside the ids.
    pub email: Option<usize>,
    pub shape: Shape,
    /// For each column, what its heading says that its marks are out of; empty if it does not.
    pub out_of: Vec<String>,
    /// A row may stop at this column, if only marks come after it.
    pub last_answer: usize,
    /// Those that may say who was absent.
    pub asides: Vec<(usize, Aside)>,
    /// Whether students typed it themselves, into a form or a quiz.
    pub is_export: bool,
    pub submissions: Submissions,
    /// Whether Flyball wrote it, so that its answers are only copies.
    pub is_report: bool,
}

impl Layout {
    /// Finds the columns of `table`.
    pub fn of(table: &mut Table, index: &Index) -> Result<Self, Diagnostics> {
        let labels = &index.labels;
        if table.header.cells.iter().any(|heading| variants::code(heading).is_some()) {
            let problem = "these are responses to exported questions, of which Canvas drew its own variants";
            return Err(table.fault(table.header.line, problem, variants::USE_ITS_MARKS).into());
        }
        let knows = |heading: &str| knows(labels, heading);
        let fits = |id: &str| if index.issued.numbered { !id.is_empty() } else { !index.papers.fitting(id).is_empty() };
        let submissions = Submissions::find(table, &knows);
        let is_export = table.tool.is_some_and(|tool| tool != Tool::CanvasGradebook);
        if is_export && !index.issued.numbered && table.tool != Some(Tool::CanvasQuiz) {
            tools::find_ids(table, &knows, &fits);
        }
        tools::find_names(table, &knows);

        let student = table.student_column(&fits)?;
        let paper =
            table.column(is_paper)?.filter(|column| index.issued.numbered || holds_papers(table, *column, index));
        let shape = Shape::of(table, labels)?;
        let is_report = matches!(shape, Some(Shape::RowAnAnswer(_))) && table.written("verdict").is_some();
        let all_columns = 0..table.headings.len();
        let is_used = |column: usize| {
            let heading = table.headings[column].text();
            [Some(student), paper].contains(&Some(column))
                || shape.as_ref().is_some_and(|shape| shape.uses(column))
                || columns::is_student(heading)
                || columns::is_name(heading)
                || is_report && is_among(REPORTED, &gist(heading))
        };
        let aside = |column: usize| {
            let kind = Aside::of(table.header.cell(column));
            // A tool passes over `Status` as its own.
            let is_ignored = table.headings[column] == Heading::Ignored && Some(column) != submissions.status;
            let is_students_own = is_export && kind == Aside::Unknown;
            (!(is_used(column) || is_ignored || is_students_own)).then_some((column, kind))
        };
        let asides: Vec<_> = all_columns.clone().filter_map(aside).collect();
        let is_spare = |column: &usize| {
            let heading = &table.headings[*column];
            let is_nameless = heading.text().is_empty();
            let is_empty = || is_nameless && table.rows.iter().all(|row| row.cell(*column).is_empty());
            let says_who_came =
                [Aside::Attendance, Aside::Absent].iter().any(|kind| asides.contains(&(*column, *kind)));
            !(is_used(*column) || says_who_came || *heading == Heading::Ignored || is_empty())
        };
        let spare: Vec<usize> = all_columns.clone().filter(is_spare).collect();
        let Some(shape) = shape else { return Err(no_parts(table, labels, &spare).into()) };
        warn_of_spare(table, labels, &shape, &spare);
        if is_report && table.written("slip").is_some() && shape.has_marks() {
            let problem = "every mark in this file is taken as yours, and will not follow a mended key";
            table.warn(table.header.line, problem, "keep only the rows that you marked, or fill in review.csv instead");
        }

        let is_email = |column: &usize| {
            *column != student
                && columns::is_student(table.headings[*column].text())
                && tools::holds_emails(table, *column)
        };
        Ok(Self {
            student,
            ids_are_emails: tools::holds_emails(table, student),
            paper,
            names: table.name_columns(student).unwrap_or_default(),
            email: all_columns.clone().find(is_email),
            out_of: table.header.cells.iter().map(|heading| split_out_of(heading).1).collect(),
            last_answer: all_columns.rev().find(|column| !shape.holds_marks_in(*column)).unwrap_or_default(),
            shape,
            asides,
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

/// Where papers have names, `Paper` may head the course's code: the same in row after row, and nobody's id.
fn holds_papers(table: &Table, column: usize, index: &Index) -> bool {
    let cells = || table.rows.iter().map(|row| row.cell(column)).filter(|cell| !cell.is_empty());
    cells().any(|cell| index.only(&ids::clean(cell)).is_some())
        || cells().collect::<HashSet<_>>().len() * 2 > cells().count()
        || cells().next().is_none()
}

fn no_parts(table: &Table, labels: &Labels, spare: &[usize]) -> Diagnostic {
    let flags = labels.in_order.iter().zip(spare).map(|(label, at)| Mapping::flag(label, &table.header, *at));
    let hint = match flags.collect::<Vec<_>>().join(" ") {
        flags if flags.is_empty() => format!("add a column for each of the parts {}", labels.in_order.join(", ")),
        flags => format!("say which column holds which part. If they are in the paper's order, add {flags}"),
    };
    table.fault(table.header.line, "no column is headed with a part of this exam", hint)
}

fn warn_of_spare(table: &mut Table, labels: &Labels, shape: &Shape, spare: &[usize]) {
    let all = labels.in_order.join(", ");
    let unheaded = (0..labels.in_order.len()).find(|label| !shape.answers(*label));
    for &column in spare {
        let heading = table.header.cell(column);
        let problem = format!("column {} (`{heading}`) is no part of this exam, and was passed over", column + 1);
        let flag = Mapping::flag(labels.in_order.get(unheaded.unwrap_or(0)).unwrap_or(&"1"), &table.header, column);
        table.warn(table.header.line, problem, format!("if it holds answers, name their part ({all}), as in {flag}"));
    }
}
