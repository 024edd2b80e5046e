//! Turning the rows of one or more sheets into a script for each student.

use std::collections::HashMap;

use super::layout::{Labels, Layout};
use super::{Script, Sheets};
use crate::Diagnostic;
use crate::issued::{Issued, Paper};
use crate::marking::Answers;
use crate::table::ids::{self, Ids};
use crate::table::{Row, Table};
use crate::typed::tidy::is_blank;

/// Where a student's first row is, and where their script is.
#[derive(Clone, Copy)]
struct FirstRow {
    sheet: usize,
    line: usize,
    script: usize,
}

pub(super) struct Collector<'a> {
    issued: &'a Issued,
    labels: &'a Labels<'a>,
    papers: Ids<'a>,
    /// The file and layout of each sheet that has been taken.
    sheets: Vec<(String, Layout<'a>)>,
    first_rows: HashMap<String, FirstRow>,
    found: Sheets,
}

impl<'a> Collector<'a> {
    pub fn new(issued: &'a Issued, labels: &'a Labels<'a>) -> Self {
        let papers = Ids::new(issued.papers.iter().map(|paper| paper.id.as_str()));
        let found = Sheets { scripts: Vec::new(), warnings: Vec::new() };
        Self { issued, labels, papers, sheets: Vec::new(), first_rows: HashMap::new(), found }
    }

    pub fn take(&mut self, mut table: Table, layout: Layout<'a>) {
        let rows = std::mem::take(&mut table.rows);
        let headings = table.header.cells.len();
        // Some programs end every row with a separator, or leave it off every row.
        let is_regular = rows.len() > 1 && rows.iter().all(|row| row.cells.len() == rows[0].cells.len());
        for row in rows {
            let taken = table.check(&row).and_then(|()| {
                if row.cells.len() != headings && !is_regular {
                    let problem = format!("this row has {} cells, and the header has {headings}", row.cells.len());
                    table.warn(row.line, problem, "check that each answer stands under its own part");
                }
                let script = self.script(&mut table, &layout, &row)?;
                script.map_or(Ok(()), |script| self.add(&mut table, &layout, row.line, script))
            });
            if let Err(fault) = taken {
                table.warn(row.line, format!("{}, so the row was not marked", fault.problem), fault.hint);
            }
        }
        self.found.warnings.append(&mut table.warnings);
        self.sheets.push((table.file, layout));
    }

    pub fn finish(mut self) -> Sheets {
        let has_column = |label: &str| self.sheets.iter().any(|(_, layout)| layout.has(label));
        let missing: Vec<&str> = self.labels.in_order.iter().copied().filter(|label| !has_column(label)).collect();
        if let (Some((file, _)), false) = (self.sheets.first(), missing.is_empty()) {
            let problem = format!("these parts have no column, and are blank for everyone: {}", missing.join(", "));
            self.found.warnings.push(Diagnostic::new(file, None, problem, "add a column headed with each label"));
        }
        self.found
    }

    /// The script in `row`; `None` for a numbered paper that nobody sat.
    fn script(&self, table: &mut Table, layout: &Layout, row: &Row) -> Result<Option<Script>, Diagnostic> {
        let student = ids::clean(row.cell(layout.student));
        let cells = || layout.parts.iter().map(|&(column, label)| (label, row.cell(column)));
        let (student, paper) = match layout.paper {
            None => {
                let paper = self.find(table, row.line, "student", &student)?;
                if paper.id != student {
                    let hint = "if that is wrong, type the id as the roster has it";
                    table.warn(row.line, format!("`{student}` was taken to be the student `{}`", paper.id), hint);
                }
                (paper.id.clone(), paper)
            }
            Some(_) if student.is_empty() && cells().all(|(_, text)| is_blank(text)) => return Ok(None),
            Some(column) => {
                let paper = self.find(table, row.line, "paper", &ids::clean(row.cell(column)))?;
                if student.is_empty() {
                    let problem = format!("no student is given, so the paper's number `{}` stands for one", paper.id);
                    table.warn(row.line, problem, "write the student's id in this row");
                }
                (if student.is_empty() { paper.id.clone() } else { student }, paper)
            }
        };
        let mut answers = Answers::new();
        for (label, text) in cells().filter(|(_, text)| !text.is_empty()) {
            if paper.parts().any(|part| part.label == label) {
                answers.insert(label.to_owned(), text.to_owned());
            } else if !is_blank(text) {
                let problem = format!("paper `{}` has no part {label}, so that answer was not marked", paper.id);
                table.warn(row.line, problem, "move the answer under the label that the paper gives it");
            }
        }
        Ok(Some(Script::new(student, &paper.id, answers)))
    }

    /// The paper whose id was `typed` in the column of this `heading`.
    fn find(&self, table: &Table, line: usize, heading: &str, typed: &str) -> Result<&'a Paper, Diagnostic> {
        let problem = match self.papers.fitting(typed) {
            [(place, _)] => return Ok(&self.issued.papers[*place]),
            [] if typed.is_empty() => format!("no {heading} is given"),
            [] => format!("this exam has no {heading} `{typed}`"),
            [(_, one), (_, other), ..] => format!("`{typed}` could be the {heading} `{one}` or `{other}`"),
        };
        Err(table.fault(line, problem, format!("type the {heading} exactly as it is printed on the paper")))
    }

    /// Keeps `script`. A student's later row is joined to their first, unless the two disagree.
    fn add(&mut self, table: &mut Table, layout: &Layout, line: usize, script: Script) -> Result<(), Diagnostic> {
        // With no roster to go by, ids that differ only in case are one student.
        let id = if self.issued.numbered { script.student.to_lowercase() } else { script.student.clone() };
        let here = FirstRow { sheet: self.sheets.len(), line, script: self.found.scripts.len() };
        let first = *self.first_rows.entry(id).or_insert(here);
        let Some(earlier) = self.found.scripts.get_mut(first.script) else {
            self.found.scripts.push(script);
            return Ok(());
        };

        let other_sheet = self.sheets.get(first.sheet);
        let of_file = other_sheet.map(|(file, _)| format!(" of {file}")).unwrap_or_default();
        let repeated = format!("`{}` is already on line {}{of_file}", script.student, first.line);
        let given = |answers: &'_ Answers, label: &str| answers.get(label).filter(|text| !is_blank(text)).cloned();
        let differs = |label: &&str| {
            given(&earlier.answers, label).zip(given(&script.answers, label)).is_some_and(|(a, b)| a != b)
        };
        let hint = "keep one row for each student, or mend the id";
        if earlier.paper != script.paper {
            return Err(table.fault(line, format!("{repeated}, with another paper"), hint));
        }
        if let Some(label) = layout.parts.iter().map(|(_, label)| *label).find(differs) {
            return Err(table.fault(line, format!("{repeated}, with another answer to {label}"), hint));
        }
        earlier.answers.extend(script.answers.into_iter().filter(|(_, text)| !is_blank(text)));
        // A sheet for each section repeats every student, and that is no cause for doubt.
        if other_sheet.is_none_or(|(_, other)| layout.parts.iter().any(|(_, label)| other.has(label))) {
            table.warn(line, format!("{repeated}; the two rows do not disagree, and were joined"), hint);
        }
        Ok(())
    }
}
