//! Reading one row of a sheet.

use flyball_exam::Diagnostic;
use flyball_exam::issued::{Key, PaperPart};
use flyball_files::table::{Row, Table};

use super::absence::{self, Said};
use super::candidate::Earlier;
use super::index::Index;
use super::layout::Layout;
use super::shape::{AnswerColumns, Holds, Shape};
use super::variants::Draws;
use super::warnings::{Warning, Weight};
use super::{Script, moodle};
use crate::marking::{Answers, Pending};
use crate::reading::altered::is_altered;
use crate::reading::tidy::is_blank;

/// What one row says of one student.
pub(super) struct Entry {
    pub line: usize,
    /// The same for all of a student's rows.
    pub key: String,
    pub script: Script,
    /// The place of the script's paper.
    pub paper: usize,
    /// Whether the row says that there is no script. Its `script` then has only the student's id.
    pub is_absent: bool,
    /// Whether a form or a quiz recorded it, so that it is a script even if it is empty.
    pub is_handed_in: bool,
    /// The labels that have a dash for their marks, which says that they were left blank.
    pub dashed: Vec<usize>,
}

/// Reads the rows of one sheet. Threads may share it.
pub(super) struct RowReader<'a> {
    pub index: &'a Index<'a>,
    pub table: &'a Table,
    pub layout: &'a Layout,
    pub earlier: Earlier<'a>,
    /// Present if the rows answer questions that Flyball exported to Moodle.
    pub draws: Option<&'a Draws<'a>>,
}

/// A row while it is being read.
pub(super) struct Reading<'a> {
    pub reader: &'a RowReader<'a>,
    pub row: &'a Row,
    warnings: &'a mut Vec<Warning>,
    pending: Option<Pending>,
}

impl RowReader<'_> {
    /// What `row` says; `None` if that is nothing, as for a numbered paper that nobody sat.
    pub fn read(&self, row: &Row, warnings: &mut Vec<Warning>) -> Result<Option<Entry>, Diagnostic> {
        self.table.check(row)?;
        let (index, layout) = (self.index, self.layout);
        let is_handed_in = layout.submissions.has_record_of(row);
        let mut reading = Reading { reader: self, row, warnings, pending: None };
        let entry = |student: String, paper: usize| Entry {
            line: row.line,
            key: index.key(&student),
            script: Script::new(student, index.id(paper), Answers::new()),
            paper,
            is_absent: false,
            is_handed_in,
            dashed: Vec::new(),
        };
        match absence::said_in(row, layout, index, !is_handed_in && !layout.is_report) {
            Said::Nothing if reading.is_unused_paper() => return Ok(None),
            Said::Nothing => {}
            Said::Absent => {
                return Ok(reading.absentee()?.map(|student| Entry { is_absent: true, ..entry(student, 0) }));
            }
            Said::Both(word) => {
                let problem = format!("this row says `{word}`, but has answers or marks too");
                reading
                    .doubt(problem, "if the student was absent, empty the rest of the row; if not, take the word out");
            }
        }
        let own = index.only(row.cell(layout.student)).filter(|_| self.draws.is_some() && !index.issued.numbered);
        let drawn = self.draws.map(|draws| draws.of(row, own)).transpose()?;
        let (student, paper) = reading.candidate(drawn.as_ref().and_then(|drawn| drawn.paper))?;
        let mut entry = entry(student, paper);
        for (column, choices) in drawn.iter().flat_map(|drawn| &drawn.responses) {
            reading.response(&mut entry, *column, choices);
        }
        match &layout.shape {
            Shape::RowAScript(columns) => reading.whole_script(&mut entry, columns),
            Shape::RowAnAnswer(columns) => reading.one_answer(&mut entry, columns)?,
        }
        if !is_handed_in && layout.brings_answers() {
            reading.check_written(&entry);
        }
        entry.script.pending = reading.pending;
        Ok(Some(entry))
    }
}

impl<'a> Reading<'a> {
    pub fn fault(&self, problem: impl Into<String>, hint: impl Into<String>) -> Diagnostic {
        self.reader.table.fault(self.row.line, problem, hint)
    }

    pub fn warn(&mut self, weight: Weight, problem: impl Into<String>, hint: impl Into<String>) {
        self.warnings.push(Warning::new(weight, self.row.cell(self.reader.layout.student), self.fault(problem, hint)));
    }

    pub fn hold(&mut self, pending: Pending) {
        self.pending = self.pending.max(Some(pending));
    }

    /// Warns that the row contradicts itself, and keeps its total from being final.
    pub fn doubt(&mut self, problem: String, hint: &str) {
        self.warn(Weight::Doubt, problem, hint);
        self.hold(Pending::InDoubt);
    }

    /// The same for an answer that has no place on the row's paper.
    fn lose(&mut self, problem: String, hint: impl Into<String>) {
        self.warn(Weight::LostCell, problem, hint);
        self.hold(Pending::InDoubt);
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
        Ok(Some(index.id(self.on_roster(&typed)?).to_owned()))
    }

    fn whole_script(&mut self, entry: &mut Entry, columns: &[(usize, Holds)]) {
        let RowReader { index, layout, draws, .. } = self.reader;
        entry.script.answers.reserve(columns.len());
        let on_paper = &index.issued.papers[entry.paper];
        let responses = || columns.iter().filter(|(_, holds)| !matches!(holds, Holds::Marks(_))).count();
        for &(column, holds) in columns {
            let text = self.row.cell(column);
            if text.is_empty() || draws.is_some_and(|draws| draws.reads(column)) {
                continue;
            }
            match holds {
                Holds::Answer(label) => self.answer(entry, label, text),
                Holds::Marks(label) => self.marks(entry, label, text, &layout.out_of[column]),
                Holds::Question(number) => self.response(entry, column, &[moodle::parts_of_question(on_paper, number)]),
                Holds::Response(number) => {
                    self.response(entry, column, &[moodle::parts_of_response(on_paper, number, responses())]);
                }
            }
        }
    }

    /// Shares out a cell of Moodle's among the first of the `choices` of parts that it pairs up with.
    fn response(&mut self, entry: &mut Entry, column: usize, choices: &[Vec<&PaperPart>]) {
        let cell = self.row.cell(column);
        if moodle::is_unanswered(cell) {
            return;
        }
        let Some(shared) = choices.iter().find_map(|parts| moodle::share(parts.clone(), cell)) else {
            let heading = self.reader.table.header.cell(column);
            let count = choices.first().map_or(0, Vec::len);
            let problem = format!("`{heading}` is not one answer for each of {count} parts, and was not marked");
            return self.lose(problem, format!("name its question or part, as in --map \"2={heading}\""));
        };
        for (part, text) in shared.into_iter().filter(|(_, text)| !text.is_empty()) {
            if entry.script.answers.contains_key(&part.label) {
                let problem = format!("two columns answer part {}, so `{text}` was not marked", part.label);
                self.lose(problem, "name the question or part of every response with --map");
            } else {
                self.keep(entry, &part.label, part, text);
            }
        }
    }

    fn one_answer(&mut self, entry: &mut Entry, columns: &AnswerColumns) -> Result<(), Diagnostic> {
        let labels = &self.reader.index.labels;
        let row = self.row;
        let [answer, unit, marks, out_of] =
            [columns.answer, columns.unit, columns.marks, columns.out_of].map(|at| at.map_or("", |at| row.cell(at)));
        let Some(label) = columns.label(row, labels) else {
            let typed = row.cell(columns.part);
            if typed.is_empty() && answer.is_empty() && marks.is_empty() {
                return Ok(());
            }
            let hint = format!("write one of: {}", labels.in_order.join(", "));
            return Err(self.fault(format!("this exam has no part `{typed}`"), hint));
        };
        if !unit.is_empty() && !is_blank(answer) && !is_altered(answer) {
            self.answer(entry, label, &format!("{answer} {unit}"));
        } else if !answer.is_empty() {
            self.answer(entry, label, answer);
        }
        if !marks.is_empty() {
            self.marks(entry, label, marks, out_of);
        }
        Ok(())
    }

    /// The part that `text` was written for, if the paper has it.
    pub fn part(&mut self, paper: usize, label: usize, text: &str) -> Option<&'a PaperPart> {
        let index = self.reader.index;
        let part = index.part(paper, label);
        if part.is_none() && !is_blank(text) {
            let label = index.labels.in_order[label];
            let problem = format!("paper `{}` has no part {label}, so `{text}` was not marked", index.id(paper));
            self.lose(problem, "move it under the label that the paper gives it");
        }
        part
    }

    fn answer(&mut self, entry: &mut Entry, label: usize, text: &str) {
        match self.part(entry.paper, label, text) {
            Some(part) => self.keep(entry, self.reader.index.labels.in_order[label], part, text),
            None => entry.dashed.push(label),
        }
    }

    /// `label` is the part's. A large sheet is read much faster if `part` itself seldom has to be fetched from memory.
    fn keep(&mut self, entry: &mut Entry, label: &str, part: &PaperPart, text: &str) {
        if is_altered(text) && part.key != Key::Written && !self.reader.layout.is_report {
            let problem = format!("a spreadsheet seems to have changed the answer to {label} into `{text}`");
            let hint = "format the cell as text and type the answer again, or give its marks in review.csv";
            self.warn(Weight::Doubt, problem, hint);
        }
        entry.script.answers.insert(label.to_owned(), text.to_owned());
    }
}
