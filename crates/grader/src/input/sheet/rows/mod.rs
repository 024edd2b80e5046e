//! Reading one row of a sheet: whose it is, which paper it answers, and its answers and marks.

mod absence;
mod answers;
mod earlier;
mod moodle_parts;
mod moodle_variants;
mod parsed;
mod student;

use absence::Absence;
pub use earlier::{EarlierScript, EarlierScripts};
use flyball_exam::Diagnostic;
use flyball_files::table::{Row, Table};
pub use moodle_variants::MoodleVariants;
pub use parsed::{ParsedRow, make_provisional};
use student::Identity;

use super::index::ExamIndex;
use super::layout::{SheetLayout, SheetShape};
use super::warnings::{Severity, Warning};
use crate::marking::{Answers, Pending, Script};
use crate::reading::tidy::is_blank;

/// Reads the rows of one sheet. Threads may share it.
pub struct RowReader<'a> {
    pub index: &'a ExamIndex<'a>,
    pub table: &'a Table,
    pub layout: &'a SheetLayout,
    pub earlier: EarlierScripts<'a>,
    /// Present if the rows answer questions that Flyball exported to Moodle.
    pub variants: Option<&'a MoodleVariants<'a>>,
}

/// A row while it is being read.
struct RowParser<'a> {
    reader: &'a RowReader<'a>,
    row: &'a Row,
    warnings: &'a mut Vec<Warning>,
    pending: Option<Pending>,
}

impl RowReader<'_> {
    /// What `row` says; `None` if that is nothing, as for a numbered paper that nobody sat.
    pub fn read(&self, row: &Row, warnings: &mut Vec<Warning>) -> Result<Option<ParsedRow>, Diagnostic> {
        self.table.check(row)?;
        let index = self.index;
        let layout = self.layout;
        let is_handed_in = layout.submissions.has_record_of(row);
        let mut parser = RowParser { reader: self, row, warnings, pending: None };
        let empty_row = |student: String, paper: usize| ParsedRow {
            line: row.line,
            key: index.student_key(&student),
            script: Script::new(student, index.paper_id(paper), Answers::new()),
            paper,
            is_absent: false,
            is_handed_in,
            dashed: Vec::new(),
        };
        match absence::stated_in(row, layout, index, !is_handed_in && !layout.is_report) {
            Absence::NotStated if parser.is_unused_paper() => return Ok(None),
            Absence::NotStated => {}
            Absence::Stated => {
                return Ok(parser.absentee()?.map(|student| ParsedRow { is_absent: true, ..empty_row(student, 0) }));
            }
            Absence::Contradicted(word) => {
                let problem = format!("this row says `{word}`, but has answers or marks too");
                let hint = "if the student was absent, empty the rest of the row; if not, take the word out";
                parser.doubt(problem, hint);
            }
        }
        let own =
            index.find_paper(row.cell(layout.student)).filter(|_| self.variants.is_some() && !index.issued.numbered);
        let drawn = self.variants.map(|variants| variants.answered_paper(row, own)).transpose()?;
        let Identity { student, paper } = parser.identify(drawn.as_ref().and_then(|drawn| drawn.paper))?;
        let mut parsed = empty_row(student, paper);
        for response in drawn.iter().flat_map(|drawn| &drawn.responses) {
            parser.add_response(&mut parsed, response.column, &response.choices);
        }
        match &layout.shape {
            SheetShape::RowPerScript(columns) => parser.read_script(&mut parsed, columns),
            SheetShape::RowPerAnswer(columns) => parser.read_answer_row(&mut parsed, columns)?,
        }
        if !is_handed_in && layout.brings_answers() {
            parser.check_written(&parsed);
        }
        parsed.script.pending = parser.pending;
        Ok(Some(parsed))
    }
}

impl RowParser<'_> {
    fn fault(&self, problem: impl Into<String>, hint: impl Into<String>) -> Diagnostic {
        self.reader.table.fault(self.row.line, problem, hint)
    }

    fn warn(&mut self, severity: Severity, problem: impl Into<String>, hint: impl Into<String>) {
        self.add_warning(severity, self.fault(problem, hint));
    }

    fn add_warning(&mut self, severity: Severity, warning: Diagnostic) {
        self.warnings.push(Warning::new(severity, self.row.cell(self.reader.layout.student), warning));
    }

    fn make_provisional(&mut self, pending: Pending) {
        self.pending = self.pending.max(Some(pending));
    }

    /// Warns that the row contradicts itself, and keeps its total from being final.
    fn doubt(&mut self, problem: String, hint: &str) {
        self.warn(Severity::Doubt, problem, hint);
        self.make_provisional(Pending::InDoubt);
    }

    fn is_unused_paper(&self) -> bool {
        let Some(paper) = self.reader.layout.paper else { return false };
        self.row.cells.iter().enumerate().all(|(column, text)| column == paper || is_blank(text))
    }

    /// The student of a row that says they were absent; `None` if it has only a paper's number.
    fn absentee(&mut self) -> Result<Option<String>, Diagnostic> {
        let index = self.reader.index;
        let typed = self.typed_id();
        if index.issued.numbered {
            return Ok(Some(typed).filter(|typed| !typed.is_empty()));
        }
        Ok(Some(index.paper_id(self.on_roster(&typed)?).to_owned()))
    }
}
