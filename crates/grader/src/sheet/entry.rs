//! Reading one row of a sheet.

use std::collections::HashMap;

use unicode_normalization::UnicodeNormalization;

use super::labels::Labels;
use super::layout::{AnswerColumns, Holds, Layout, Shape};
use super::{Script, moodle};
use crate::issued::{Issued, Key, Paper, PaperPart};
use crate::marking::Answers;
use crate::table::ids::{self, Ids};
use crate::table::{Row, Table};
use crate::typed::altered::is_altered;
use crate::typed::tidy::is_blank;
use crate::{Diagnostic, Marks};

/// What one row says of one student.
pub(super) struct Entry {
    pub line: usize,
    /// The same for all of a student's rows.
    pub key: String,
    pub script: Script,
}

/// An exam, arranged so that a row's paper and parts are found at once.
pub(super) struct Index<'a> {
    pub issued: &'a Issued,
    pub labels: Labels<'a>,
    pub papers: Ids<'a>,
    /// For each paper, its part of each label.
    parts: Vec<Vec<Option<&'a PaperPart>>>,
}

impl<'a> Index<'a> {
    pub fn new(issued: &'a Issued) -> Self {
        let labels = Labels::of(issued);
        let by_label = |paper: &'a Paper| {
            let mut parts = vec![None; labels.in_order.len()];
            for (part, place) in paper.parts().filter_map(|part| Some((part, labels.find(&part.label)?))) {
                parts[place] = Some(part);
            }
            parts
        };
        let parts = issued.papers.iter().map(by_label).collect();
        Self { issued, labels, papers: Ids::of_papers(issued), parts }
    }

    /// With no roster to go by, ids that differ only in case are one student.
    pub fn key(&self, student: &str) -> String {
        if self.issued.numbered { student.to_lowercase() } else { student.to_owned() }
    }
}

/// Reads the rows of one sheet. Threads may share it.
pub(super) struct RowReader<'a> {
    pub index: &'a Index<'a>,
    pub table: &'a Table,
    pub layout: &'a Layout,
    /// The scripts so far by the likeness of their ids, where a sheet leaves out the papers' numbers.
    pub sat: HashMap<String, Vec<&'a Script>>,
}

/// A row while it is being read.
struct Reading<'a> {
    reader: &'a RowReader<'a>,
    row: &'a Row,
    warnings: &'a mut Vec<Diagnostic>,
}

impl RowReader<'_> {
    /// What `row` says; `None` for a numbered paper that nobody sat.
    pub fn read(&self, row: &Row, warnings: &mut Vec<Diagnostic>) -> Result<Option<Entry>, Diagnostic> {
        self.table.check(row)?;
        let mut reading = Reading { reader: self, row, warnings };
        let Some((student, paper)) = reading.candidate()? else { return Ok(None) };
        let mut script = Script::new(student, &self.index.issued.papers[paper].id, Answers::new());
        match &self.layout.shape {
            Shape::RowAScript(columns) => reading.whole_script(&mut script, paper, columns),
            Shape::RowAnAnswer(columns) => reading.one_answer(&mut script, paper, columns)?,
        }
        Ok(Some(Entry { line: row.line, key: self.index.key(&script.student), script }))
    }
}

impl<'a> Reading<'a> {
    fn fault(&self, problem: impl Into<String>, hint: impl Into<String>) -> Diagnostic {
        self.reader.table.fault(self.row.line, problem, hint)
    }

    fn warn(&mut self, problem: impl Into<String>, hint: impl Into<String>) {
        self.warnings.push(self.fault(problem, hint));
    }

    /// The student's id, and the place of their paper.
    fn candidate(&mut self) -> Result<Option<(String, usize)>, Diagnostic> {
        let RowReader { index, table, layout, sat } = self.reader;
        let is_email = table.holds_emails(layout.student);
        let mut typed = ids::clean(self.row.cell(layout.student));
        if is_email && typed == "anonymous" {
            typed.clear();
        }
        let (student, paper) = match layout.paper {
            None if index.issued.numbered => {
                let alike = sat.get(&ids::likeness(&typed)).map_or(&[][..], Vec::as_slice);
                let only = alike.first().filter(|_| alike.len() == 1);
                let script = alike.iter().find(|script| script.student == typed).or(only).ok_or_else(|| {
                    self.fault(format!("no other sheet says which paper `{typed}` sat"), "add a column headed `paper`")
                })?;
                (script.student.clone(), self.find("paper", &script.paper)?)
            }
            None => {
                let mailbox = typed.split_once('@').filter(|_| is_email).map(|(mailbox, _)| mailbox);
                let by_mailbox = |fault| mailbox.and_then(|mailbox| self.find("student", mailbox).ok()).ok_or(fault);
                let paper = self.find("student", &typed).or_else(by_mailbox)?;
                (index.issued.papers[paper].id.clone(), paper)
            }
            Some(column) if !typed.is_empty() => {
                (typed.clone(), self.find("paper", &ids::clean(self.row.cell(column)))?)
            }
            Some(column) => {
                let mut others = self.row.cells.iter().enumerate().filter(|(at, _)| *at != column);
                if others.all(|(_, text)| is_blank(text)) {
                    return Ok(None);
                }
                let paper = self.find("paper", &ids::clean(self.row.cell(column)))?;
                let number = index.issued.papers[paper].id.clone();
                let problem = format!("no student is given, so the paper's number `{number}` stands for one");
                self.warn(problem, "write the student's id in this row");
                return Ok(Some((number, paper)));
            }
        };
        if student != typed {
            let hint = "if that is wrong, type the id as the roster has it";
            self.warn(format!("`{typed}` was taken to be the student `{student}`"), hint);
        } else if layout.paper.is_some() && ids::is_spoilt(&typed) {
            // Rounding gives many students one id, so their scripts are kept apart by their lines.
            let kept = format!("{typed} (line {})", self.row.line);
            self.warn(format!("a spreadsheet has changed the id, so it is marked as `{kept}`"), ids::AS_TEXT);
            return Ok(Some((kept, paper)));
        }
        Ok(Some((student, paper)))
    }

    /// The place of the paper whose id was `typed` in the column of this `heading`.
    fn find(&self, heading: &str, typed: &str) -> Result<usize, Diagnostic> {
        let problem = match self.reader.index.papers.fitting(typed) {
            [(place, _)] => return Ok(*place),
            [] if typed.is_empty() => format!("no {heading} is given"),
            [] if ids::is_spoilt(typed) => {
                return Err(self.fault(format!("a spreadsheet has changed the {heading} to `{typed}`"), ids::AS_TEXT));
            }
            [] => format!("this exam has no {heading} `{typed}`"),
            [(_, one), (_, other), ..] => format!("`{typed}` could be the {heading} `{one}` or `{other}`"),
        };
        Err(self.fault(problem, format!("type the {heading} exactly as it is printed on the paper")))
    }

    fn whole_script(&mut self, script: &mut Script, paper: usize, columns: &[(usize, Holds)]) {
        script.answers.reserve(columns.len());
        let (on_paper, row) = (&self.reader.index.issued.papers[paper], self.row);
        let responses = || columns.iter().filter(|(_, holds)| !matches!(holds, Holds::Marks(_))).count();
        for &(column, holds) in columns.iter().filter(|(column, _)| !row.cell(*column).is_empty()) {
            let text = row.cell(column);
            let parts = match holds {
                Holds::Answer(label) | Holds::Marks(label) => {
                    match (self.part(paper, label, text), holds) {
                        (Some(part), Holds::Marks(_)) => self.marks(script, part, text),
                        (Some(part), _) => self.answer(script, self.reader.index.labels.in_order[label], part, text),
                        (None, _) => {}
                    }
                    continue;
                }
                _ if is_blank(text) => continue,
                Holds::Question(number) => moodle::parts_of_question(on_paper, number),
                Holds::Response(number) => moodle::parts_of_response(on_paper, number, responses()),
            };
            let count = parts.len();
            let Some(shared) = moodle::share(parts, text) else {
                let heading = self.reader.table.header.cell(column);
                let problem = format!("`{heading}` is not one answer for each of {count} parts, and was not marked");
                self.warn(problem, format!("name its question or part, as in --map \"2={heading}\""));
                continue;
            };
            for (part, text) in shared.into_iter().filter(|(_, text)| !text.is_empty()) {
                if script.answers.contains_key(&part.label) {
                    let problem = format!("two columns answer part {}, so `{text}` was not marked", part.label);
                    self.warn(problem, "name the question or part of every response with --map");
                } else {
                    self.answer(script, &part.label, part, text);
                }
            }
        }
    }

    fn one_answer(&mut self, script: &mut Script, paper: usize, columns: &AnswerColumns) -> Result<(), Diagnostic> {
        let (labels, row) = (&self.reader.index.labels, self.row);
        let [question, answer, unit, marks] =
            [columns.question, columns.answer, columns.unit, columns.marks].map(|at| at.map_or("", |at| row.cell(at)));
        let typed = row.cell(columns.part);
        let joined = columns.question.and_then(|_| labels.find(&format!("{question} {typed}")));
        let label = joined.or_else(|| labels.find(typed)).ok_or_else(|| {
            self.fault(
                format!("this exam has no part `{typed}`"),
                format!("write one of: {}", labels.in_order.join(", ")),
            )
        })?;
        let Some(part) = self.part(paper, label, if is_blank(answer) { marks } else { answer }) else { return Ok(()) };
        if !unit.is_empty() && !is_blank(answer) && !is_altered(answer) {
            self.answer(script, &part.label, part, &format!("{answer} {unit}"));
        } else if !answer.is_empty() {
            self.answer(script, &part.label, part, answer);
        }
        self.marks(script, part, marks);
        Ok(())
    }

    /// The part that `text` was written for, if the paper has it.
    fn part(&mut self, paper: usize, label: usize, text: &str) -> Option<&'a PaperPart> {
        let index = self.reader.index;
        let part = index.parts[paper][label];
        if part.is_none() && !is_blank(text) {
            let (paper, label) = (&index.issued.papers[paper].id, index.labels.in_order[label]);
            let problem = format!("paper `{paper}` has no part {label}, so `{text}` was not marked");
            self.warn(problem, "move it under the label that the paper gives it");
        }
        part
    }

    /// `label` is the part's. A large sheet is read much faster if `part` itself seldom has to be fetched from memory.
    fn answer(&mut self, script: &mut Script, label: &str, part: &PaperPart, text: &str) {
        if is_altered(text) && part.key != Key::Written && !self.reader.layout.is_report {
            let problem = format!("a spreadsheet seems to have changed the answer to {label} into `{text}`");
            self.warn(problem, "format the cell as text and type the answer again, or give its marks in review.csv");
        }
        script.answers.insert(label.to_owned(), text.to_owned());
    }

    fn marks(&mut self, script: &mut Script, part: &PaperPart, text: &str) {
        if let Some(marks) = marks_out_of(part.marks, text) {
            script.given.insert(part.label.clone(), marks);
        } else if !is_blank(text) {
            let problem = format!("`{text}` cannot be the marks for part {}, and was passed over", part.label);
            self.warn(problem, format!("write a number from 0 to {}", part.marks));
        }
    }
}

/// Reads the marks for a part, from none to its `worth`: `1.5`, `1,5` or `1.5/2`. Any other fraction could be either a
/// number of marks or a share of them.
pub fn marks_out_of(worth: Marks, text: &str) -> Option<Marks> {
    // A part worth 2/3 is shown as worth 0.67, and that is what an instructor will write for full marks.
    let read = |text: &str| {
        let number: f64 = text.nfkc().collect::<String>().replace(',', ".").trim().parse().ok()?;
        let marks: Marks = format!("{number:.9}").parse().ok()?;
        Some(if worth.to_string().parse().ok() == Some(marks) { worth } else { marks })
    };
    let marks = match text.split_once('/') {
        Some((marks, out_of)) => read(marks).filter(|_| !out_of.contains('/') && read(out_of) == Some(worth)),
        None => read(text),
    };
    marks.filter(|marks| (Marks::ZERO..=worth).contains(marks))
}
