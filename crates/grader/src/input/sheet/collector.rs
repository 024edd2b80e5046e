//! Turning the rows of one or more sheets into a script for each student.

use std::collections::{HashMap, HashSet};

use flyball_exam::{Diagnostic, Diagnostics};
use flyball_files::table::{Row, Table};
use rayon::prelude::*;

use super::candidate::Earlier;
use super::checks::Sheet;
use super::entry::{Entry, RowReader};
use super::index::Index;
use super::layout::Layout;
use super::pending::hold;
use super::shape::Shape;
use super::variants::Draws;
use super::warnings::{self, Warning, Weight};
use super::{Script, Sheets, attempts, written};
use crate::input::ids;
use crate::marking::Pending;

/// Where a script came from.
#[derive(Default)]
pub(super) struct Origin {
    /// The sheet of its first row; `None` for a script that came from no sheet.
    pub sheet: Option<usize>,
    pub line: usize,
    /// The place of its paper.
    pub paper: usize,
    /// Whether it is a script even if it is empty.
    pub is_handed_in: bool,
    /// The labels that have a dash for their marks.
    pub dashed: Vec<usize>,
}

/// What is kept of a sheet that has been read.
pub(super) struct Taken {
    pub file: String,
    pub layout: Layout,
    /// Whether Moodle chose its rows' papers.
    pub is_drawn: bool,
    /// The scripts that it has rows for.
    pub scripts: Vec<usize>,
    /// The written parts to which it gives somebody's answer.
    pub typed: Vec<usize>,
}

pub(super) struct Collector<'a> {
    pub index: &'a Index<'a>,
    /// Whether the answers are all in, so that sheets add only marks.
    pub is_marks_only: bool,
    /// While a sheet's rows are being added, it is the last.
    pub sheets: Vec<Taken>,
    pub scripts: Vec<Script>,
    /// One for each script.
    pub origins: Vec<Origin>,
    /// The place of each student's script, by their key.
    pub places: HashMap<String, usize>,
    /// The rows that say a student was absent, each with its sheet.
    pub absences: Vec<(usize, Entry)>,
    pub warnings: Vec<Warning>,
}

impl<'a> Collector<'a> {
    /// Starts from nothing, or from `scripts` that lack only the instructor's marks.
    pub fn new(index: &'a Index<'a>, scripts: Option<Vec<Script>>) -> Self {
        let is_marks_only = scripts.is_some();
        let scripts = scripts.unwrap_or_default();
        let places = scripts.iter().map(|script| index.key(&script.student)).zip(0..).collect();
        let origin = |script: &Script| Origin {
            paper: index.only(&script.paper).unwrap_or_default(),
            is_handed_in: true,
            ..Origin::default()
        };
        let origins = scripts.iter().map(origin).collect();
        Self {
            index,
            is_marks_only,
            sheets: Vec::new(),
            scripts,
            origins,
            places,
            absences: Vec::new(),
            warnings: Vec::new(),
        }
    }

    pub fn take(&mut self, mut table: Table, layout: Layout) -> Result<(), Diagnostics> {
        let brings_answers = layout.brings_answers() && !self.is_marks_only;
        self.warnings.extend(table.warnings.drain(..).map(|warning| Warning::new(Weight::Doubt, "", warning)));
        let draws = Draws::find(self.index.issued, &table, &layout);
        let is_drawn = draws.is_some();
        let sheet = Sheet { index: self.index, table: &table, layout: &layout, is_drawn };
        if self.is_marks_only {
            sheet.check_has_marks()?;
        }
        if self.scripts.is_empty() {
            sheet.check_has_papers()?;
        }
        let (mut entries, lost) = self.entries(&table, &layout, draws.as_ref());
        sheet.check_any_row(&entries, &lost)?;
        self.warnings.extend(sheet.check_issue(&mut entries)?);
        self.keep_nameless_apart(&mut entries);
        if entries.is_empty() && brings_answers {
            let warning = table.fault(table.header.line, "this sheet has no scripts", "fill it in, and save it");
            self.warnings.push(Warning::new(Weight::Doubt, "", warning));
        }
        if brings_answers && layout.is_export && matches!(layout.shape, Shape::RowAScript(_)) {
            attempts::keep_last(&table, &layout, &mut entries, &mut self.warnings);
        }
        if !brings_answers {
            // Marks are kept with the answer that they were given for, so that must be in place first.
            self.leave_on_paper();
        }

        let Table { file, rows, .. } = table;
        drop(rows);
        let typed = if brings_answers { written::typed_in(self.index, &entries) } else { Vec::new() };
        self.sheets.push(Taken { file, layout, is_drawn, scripts: Vec::new(), typed });
        for entry in entries {
            if entry.is_absent {
                self.absences.push((self.sheets.len() - 1, entry));
            } else if brings_answers {
                self.add(entry);
            } else {
                self.add_marks(entry);
            }
        }
        for row in lost {
            if brings_answers {
                self.doubt_script_of(&row.student);
            }
            self.warnings.push(row);
        }
        Ok(())
    }

    pub fn finish(mut self) -> Sheets {
        self.leave_on_paper();
        let labels = &self.index.labels.in_order;
        let missing: Vec<&str> =
            (0..labels.len()).filter(|label| !self.has_met(*label)).map(|label| labels[label]).collect();
        if let Some(first) = self.sheets.first().filter(|_| !missing.is_empty() && !self.is_marks_only) {
            let problem = format!("these parts are in no sheet, and are blank for everyone: {}", missing.join(", "));
            let warning = Diagnostic::new(&first.file, None, problem, "add a column headed with each label");
            self.warnings.push(Warning::new(Weight::LostCell, "", warning));
        }
        let absent = self.settle_who_sat();
        let files: Vec<&str> = self.sheets.iter().map(|sheet| sheet.file.as_str()).collect();
        Sheets { warnings: warnings::arranged(self.warnings, &files), scripts: self.scripts, absent }
    }

    /// Whether any sheet has a place for the part with this `label`.
    pub fn has_met(&self, label: usize) -> bool {
        let name = self.index.labels.in_order[label];
        self.sheets.iter().any(|sheet| sheet.layout.shape.covers(label))
            || self.scripts.iter().any(|script| script.answers.contains_key(name) || script.given.contains_key(name))
    }

    /// What the rows say, and why each of the others cannot be used.
    fn entries(&mut self, table: &Table, layout: &Layout, draws: Option<&Draws>) -> (Vec<Entry>, Vec<Warning>) {
        let scripts = self.scripts.iter().zip(self.origins.iter().map(|origin| origin.paper));
        let earlier = Earlier::of(scripts, self.index, layout);
        let reader = RowReader { index: self.index, table, layout, earlier, draws };
        let rows = &table.rows;
        let headings = table.header.cells.len();
        // Some programs end every row with a separator, or leave it off every row.
        let is_regular =
            table.is_worksheet || rows.len() > 1 && rows.iter().all(|row| row.cells.len() == rows[0].cells.len());
        let is_whole = |row: &Row| is_regular || [headings, layout.last_answer + 1].contains(&row.cells.len());
        let read = rows.par_iter().map(|row| {
            let mut warnings = Vec::new();
            let entry = reader.read(row, &mut warnings);
            if entry.as_ref().is_ok_and(|entry| entry.as_ref().is_some_and(|entry| !entry.is_absent)) && !is_whole(row)
            {
                let problem = format!("this row has {} cells, and the header has {headings}", row.cells.len());
                let warning = table.fault(row.line, problem, "check that each answer stands under its own part");
                warnings.push(Warning::new(Weight::Doubt, row.cell(layout.student), warning));
            }
            (entry, warnings)
        });
        let read: Vec<_> = read.collect();
        let mut entries = Vec::with_capacity(read.len());
        let mut lost = Vec::new();
        // Where each row is an answer, what is said of a student would be said twenty times.
        let mut said = HashSet::new();
        let mut is_new = |warning: &Warning| {
            matches!(layout.shape, Shape::RowAScript(_))
                || said.insert((warning.student.clone(), warning.diagnostic.problem.clone()))
        };
        for (row, (entry, warnings)) in rows.iter().zip(read) {
            match entry {
                Ok(entry) => {
                    entries.extend(entry);
                    self.warnings.extend(warnings.into_iter().filter(&mut is_new));
                }
                Err(fault) => lost.push(left_out(row.cell(layout.student), fault)),
            }
        }
        (entries, lost)
    }

    /// A script with no id goes by its paper's number, unless some student has that for an id.
    fn keep_nameless_apart(&self, entries: &mut [Entry]) {
        let is_nameless = |script: &Script| script.pending == Some(Pending::NoStudent);
        if !entries.iter().any(|entry| is_nameless(&entry.script)) {
            return;
        }
        let scripts = entries.iter().map(|entry| &entry.script).chain(&self.scripts);
        let ids: HashSet<String> =
            scripts.filter(|script| !is_nameless(script)).map(|script| ids::likeness(&script.student)).collect();
        for Entry { key, script, .. } in entries.iter_mut().filter(|entry| is_nameless(&entry.script)) {
            if ids.contains(&ids::likeness(&script.student)) {
                script.student = format!("paper {}", script.paper);
                *key = self.index.key(&script.student);
            }
        }
    }

    /// A student's total is not final while one of their rows is not marked.
    fn doubt_script_of(&mut self, typed: &str) {
        let typed = ids::clean(typed);
        let on_roster = self.index.only(&typed).filter(|_| !self.index.issued.numbered);
        let key = self.index.key(on_roster.map_or(&typed, |own| self.index.id(own)));
        if let Some(&place) = self.places.get(&key) {
            hold(&mut self.scripts[place], Pending::InDoubt);
        }
    }
}

/// The warning for a row of `student` that has this `fault`.
pub(super) fn left_out(student: &str, mut fault: Diagnostic) -> Warning {
    fault.problem += ", so the row was not marked";
    Warning::new(Weight::LostRow, student, fault)
}
