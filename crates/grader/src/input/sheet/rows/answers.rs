//! The answers and marks in a row.

use flyball_exam::issued::{Key, PaperPart};
use flyball_exam::{Diagnostic, DiagnosticKind};

use super::moodle_parts::{parts_of_question, parts_of_response, split_among};
use super::parsed::ParsedRow;
use super::{RowParser, RowReader};
use crate::input::sheet::cells::marks::{InvalidMarks, WrittenMarks, marks_heading, marks_out_of, worth_as_issued};
use crate::input::sheet::cells::moodle::is_unanswered;
use crate::input::sheet::layout::{AnswerColumns, Holds, PartColumn, SheetShape};
use crate::input::sheet::warnings::Severity;
use crate::marking::Pending;
use crate::reading::altered::is_altered;
use crate::reading::tidy::is_blank;

impl<'a> RowParser<'a> {
    pub fn read_script(&mut self, parsed: &mut ParsedRow, columns: &[PartColumn]) {
        let RowReader { index, layout, variants, .. } = self.reader;
        parsed.script.answers.reserve(columns.len());
        let on_paper = &index.issued.papers[parsed.paper];
        let responses = || columns.iter().filter(|own| !matches!(own.holds, Holds::Marks(_))).count();
        for &PartColumn { column, holds } in columns {
            let text = self.row.cell(column);
            if text.is_empty() || variants.is_some_and(|variants| variants.reads(column)) {
                continue;
            }
            match holds {
                Holds::Answer(label) => self.add_answer(parsed, label, text),
                Holds::Marks(label) => self.add_marks(parsed, label, text, &layout.out_of[column]),
                Holds::Question(number) => self.add_response(parsed, column, &[parts_of_question(on_paper, number)]),
                Holds::Response(number) => {
                    self.add_response(parsed, column, &[parts_of_response(on_paper, number, responses())]);
                }
            }
        }
    }

    /// Shares out a cell of Moodle's among the first of the `choices` of parts that it pairs up with.
    pub fn add_response(&mut self, parsed: &mut ParsedRow, column: usize, choices: &[Vec<&PaperPart>]) {
        let cell = self.row.cell(column);
        if is_unanswered(cell) {
            return;
        }
        let Some(shared) = choices.iter().find_map(|parts| split_among(parts.clone(), cell)) else {
            let heading = self.reader.table.header.cell(column);
            let count = choices.first().map_or(0, Vec::len);
            let problem = format!("`{heading}` is not one answer for each of {count} parts, and was not marked");
            let hint = format!("name its question or part, as in --map \"2={heading}\"");
            return self.warn_of_lost_answer(self.fault(problem, hint).of_kind(DiagnosticKind::MapColumn));
        };
        for (part, text) in shared.into_iter().filter(|(_, text)| !text.is_empty()) {
            if parsed.script.answers.contains_key(&part.label) {
                let problem = format!("two columns answer part {}, so `{text}` was not marked", part.label);
                let hint = "name the question or part of every response with --map";
                self.warn_of_lost_answer(self.fault(problem, hint).of_kind(DiagnosticKind::MapColumn));
            } else {
                self.keep(parsed, &part.label, part, text);
            }
        }
    }

    pub fn read_answer_row(&mut self, parsed: &mut ParsedRow, columns: &AnswerColumns) -> Result<(), Diagnostic> {
        let labels = &self.reader.index.labels;
        let row = self.row;
        let [answer, unit, marks, out_of] =
            [columns.answer, columns.unit, columns.marks, columns.out_of].map(|at| row.cell_or_empty(at));
        let Some(label) = columns.label(row, labels) else {
            let typed = row.cell(columns.part);
            if typed.is_empty() && answer.is_empty() && marks.is_empty() {
                return Ok(());
            }
            let hint = format!("write one of: {}", labels.in_order.join(", "));
            return Err(self.fault(format!("this exam has no part `{typed}`"), hint));
        };
        if !unit.is_empty() && !is_blank(answer) && !is_altered(answer) {
            self.add_answer(parsed, label, &format!("{answer} {unit}"));
        } else if !answer.is_empty() {
            self.add_answer(parsed, label, answer);
        }
        if !marks.is_empty() {
            self.add_marks(parsed, label, marks, out_of);
        }
        Ok(())
    }

    /// The part that `text` was written for, if the paper has it.
    fn part(&mut self, paper: usize, label: usize, text: &str) -> Option<&'a PaperPart> {
        let index = self.reader.index;
        let part = index.part(paper, label);
        if part.is_none() && !is_blank(text) {
            let label = index.labels.in_order[label];
            let problem = format!("paper `{}` has no part {label}, so `{text}` was not marked", index.paper_id(paper));
            self.warn_of_lost_answer(self.fault(problem, "move it under the label that the paper gives it"));
        }
        part
    }

    fn add_answer(&mut self, parsed: &mut ParsedRow, label: usize, text: &str) {
        match self.part(parsed.paper, label, text) {
            Some(part) => self.keep(parsed, self.reader.index.labels.in_order[label], part, text),
            None => parsed.dashed.push(label),
        }
    }

    /// `label` is the part's. A large sheet is read much faster if `part` itself seldom has to be fetched from memory.
    fn keep(&mut self, parsed: &mut ParsedRow, label: &str, part: &PaperPart, text: &str) {
        if is_altered(text) && part.key != Key::Written && !self.reader.layout.is_report {
            let problem = format!("a spreadsheet seems to have changed the answer to {label} into `{text}`");
            let hint = "format the cell as text and type the answer again, or give its marks in review.csv";
            self.add_warning(Severity::Doubt, self.fault(problem, hint).of_kind(DiagnosticKind::AlteredAnswer));
        }
        parsed.script.answers.insert(label.to_owned(), text.to_owned());
    }

    /// The row or the heading may have `stated` what the marks are out of.
    fn add_marks(&mut self, parsed: &mut ParsedRow, label: usize, text: &str, stated: &str) {
        if is_blank(text) {
            return parsed.dashed.push(label);
        }
        let Some(part) = self.part(parsed.paper, label, text) else { return };
        let label = &part.label;
        let worth = part.marks;
        let at_first = worth_as_issued(self.reader.index.issued, parsed.paper, label).unwrap_or(worth);
        match WrittenMarks::read(text, stated, worth, at_first) {
            Ok(WrittenMarks { marks, rescaled_from, .. }) => {
                if let Some(out_of) = rescaled_from {
                    let given = format!("`{text}` was given out of {out_of} for part {label}");
                    let problem = format!("{given}, which is worth {worth}, so it counts as {marks}");
                    let hint = format!("to give marks out of {worth}, write them as in `1/{worth}`");
                    self.warn(Severity::Doubt, problem, hint);
                }
                parsed.script.given.insert(label.clone(), marks);
            }
            Err(InvalidMarks { out_of }) => {
                let problem = format!("`{text}` cannot be the marks for part {label}, and was passed over");
                let or_now = format!(", or marks out of the {worth} that it is now worth, as in `1/{worth}`");
                let hint = format!("write a number from 0 to {out_of}{}", if out_of == worth { "" } else { &or_now });
                self.warn(Severity::LostCell, problem, hint);
            }
        }
    }

    /// A bare number under a written part may be its mark or its answer, so it waits for the instructor to say.
    pub fn check_written(&mut self, ParsedRow { script, paper, .. }: &ParsedRow) {
        for (_, PaperPart { label, marks, .. }) in self.reader.index.written_on(*paper) {
            let Some(text) = script.answers.get(label).filter(|_| !script.given.contains_key(label)) else { continue };
            if text.len() < 20 && marks_out_of(*marks, text).is_some() {
                let problem =
                    format!("`{text}` stands as the answer to written part {label}, but looks like its marks");
                let heading = match self.reader.layout.shape {
                    SheetShape::RowPerAnswer(_) => "marks".to_owned(),
                    SheetShape::RowPerScript(_) => marks_heading(label),
                };
                let hint = format!("it is not counted as marks: move it to a column headed `{heading}`");
                self.warn(Severity::LostCell, problem, hint);
            }
        }
    }

    /// Warns of an answer that has no place on the row's paper, and keeps the total from being final.
    fn warn_of_lost_answer(&mut self, warning: Diagnostic) {
        self.add_warning(Severity::LostCell, warning);
        self.make_provisional(Pending::InDoubt);
    }
}
