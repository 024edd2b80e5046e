//! Reasons to refuse a whole sheet, or to doubt all of it.

mod folder;
mod key_fit;

use flyball_exam::{Diagnostic, DiagnosticKind, Diagnostics};
use flyball_files::table::{Exporter, Mapping, Table};
use key_fit::{LetterFit, NumberFit};

use super::cells::moodle::USE_ITS_MARKS;
use super::index::ExamIndex;
use super::layout::SheetLayout;
use super::rows::{ParsedRow, make_provisional};
use super::warnings::{Severity, Warning};
use crate::marking::Pending;

/// How many of a refused sheet's rows are explained.
const EXAMPLES: usize = 3;

/// One sheet, to be judged as a whole.
pub struct SheetCheck<'a> {
    pub index: &'a ExamIndex<'a>,
    pub table: &'a Table,
    pub layout: &'a SheetLayout,
    /// Whether Moodle's own record says which variants its rows answer.
    pub is_drawn: bool,
}

impl SheetCheck<'_> {
    fn fault(&self, problem: impl Into<String>, hint: impl Into<String>) -> Diagnostic {
        self.table.fault(self.table.header.line, problem, hint)
    }

    pub fn has_marks(&self) -> Result<(), Diagnostic> {
        if self.layout.shape.has_marks() {
            return Ok(());
        }
        let label = self.index.labels.in_order.last().unwrap_or(&"1");
        let hint = format!("head one `{label} marks`, or add --map \"{label} marks=HEADING\"");
        Err(self.table.mapping_fault("no column holds marks", hint))
    }

    /// Of the sheets for numbered papers, the first must say who sat which.
    pub fn has_papers(&self) -> Result<(), Diagnostic> {
        if !self.index.issued.numbered || self.layout.paper.is_some() || self.is_drawn {
            return Ok(());
        }
        let is_paper = |id: &str| self.index.find_paper(id).is_some();
        let hint = match self.table.likeliest(&is_paper).filter(|column| *column != self.layout.student) {
            Some(column) => format!("add one, or add {}", Mapping::flag("paper", &self.table.header, column)),
            None => "add one, or name it with --map \"paper=HEADING\"".to_owned(),
        };
        Err(self.table.mapping_fault("the papers are numbered, but no column is headed `paper`", hint))
    }

    /// Refuses a sheet that has rows which are `lost`, and no others to be marked.
    pub fn has_usable_row(&self, parsed_rows: &[ParsedRow], lost: &[Warning]) -> Result<(), Diagnostics> {
        if lost.is_empty() || parsed_rows.iter().any(|parsed| !self.is_drawn || parsed.has_answers()) {
            return Ok(());
        }
        let refusal = if lost.iter().any(|row| row.diagnostic.kind == DiagnosticKind::QuizHasMarks) {
            let problem = "these are responses to questions that were exported to Moodle, and none is to one paper";
            self.fault(problem, USE_ITS_MARKS).of_kind(DiagnosticKind::QuizHasMarks)
        } else {
            let hint = format!(
                "check that it is this exam's sheet. Ids were taken from `{}`: name any other column with --map \"student=HEADING\"",
                self.table.header.cell(self.layout.student)
            );
            self.table.mapping_fault("no row can be matched to a student", hint)
        };
        Err(Diagnostics(lost.iter().take(EXAMPLES).map(|row| row.diagnostic.clone()).chain([refusal]).collect()))
    }

    /// Refuses a sheet that surely answers other papers than these. If it only seems to, no total of its is final.
    pub fn fits_this_issue(&self, parsed_rows: &mut [ParsedRow]) -> Result<Option<Warning>, Diagnostic> {
        if !self.layout.brings_answers() {
            return Ok(None);
        }
        let fit = NumberFit::of(self.index, parsed_rows);
        let may_be_drawn = self.table.exporter == Some(Exporter::MoodleQuiz) && self.layout.paper.is_none();
        if may_be_drawn && !self.is_drawn && (fit.is_chance() || fit.has_others_keys()) {
            let problem =
                "these responses do not fit the students' own papers, so Moodle seems to have drawn its own variants";
            let hint = format!(
                "{USE_ITS_MARKS}. If each student did answer a paper of this exam, add a column `paper` with its id"
            );
            return Err(self.fault(problem, hint).of_kind(DiagnosticKind::QuizHasMarks));
        }
        if self.is_drawn || fit.is_sure() {
            return Ok(None);
        }
        let hint = "check that the sheet is for this issue of the exam, and that its ids were not sorted apart from \
                    its answers";
        let problem = if fit.is_chance() {
            format!(
                "the answers fit their own papers no better than other students' papers: {} of {} numbers are right",
                fit.own, fit.answers
            )
        } else if self.table.is_on_disk && folder::is_beside_another_issue(self.index.issued, &self.table.file) {
            "this sheet lies in the folder of another issue of the exam, which has other keys".to_owned()
        } else {
            // A class may well guess its choices, so they hold back no total.
            let letters = LetterFit::of(self.index, parsed_rows);
            let problem =
                format!("the choices are no better than guesses: {} of {} are right", letters.own, letters.answers);
            return Ok(letters.is_chance().then(|| Warning::new(Severity::Doubt, "", self.fault(problem, hint))));
        };
        for parsed in parsed_rows {
            make_provisional(&mut parsed.script, Pending::InDoubt);
        }
        Ok(Some(Warning::new(Severity::LostRow, "", self.fault(problem + ". So no total is final", hint))))
    }
}
