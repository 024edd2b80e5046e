//! Turning the rows of one or more sheets into a script for each student.

use std::collections::{HashMap, HashSet};

use rayon::prelude::*;

use super::entry::{Entry, Index, RowReader};
use super::layout::{Holds, Layout, Shape};
use super::{Script, Sheets, attempts};
use crate::table::{Mapping, Table, ids};
use crate::typed::tidy::is_blank;
use crate::{Diagnostic, Diagnostics};

/// How many of a refused sheet's rows are explained.
const EXAMPLES: usize = 3;
const ONE_ROW: &str = "keep one row for each student, or mend the id";

/// Where a student's first row is, and where their script is.
#[derive(Clone, Copy)]
struct FirstRow {
    /// `None` for a script that came from no sheet.
    sheet: Option<usize>,
    line: usize,
    script: usize,
}

pub(super) struct Collector<'a> {
    index: &'a Index<'a>,
    /// Whether the answers are all in, so that sheets add only marks.
    is_marks_only: bool,
    /// The file and shape of each sheet that has been taken.
    sheets: Vec<(String, Shape)>,
    first_rows: HashMap<String, FirstRow>,
    found: Sheets,
}

impl<'a> Collector<'a> {
    /// Starts from nothing, or from `scripts` that lack only the instructor's marks.
    pub fn new(index: &'a Index<'a>, scripts: Option<Vec<Script>>) -> Self {
        let is_marks_only = scripts.is_some();
        let found = Sheets { scripts: scripts.unwrap_or_default(), warnings: Vec::new() };
        let first_row =
            |(script, own): (usize, &Script)| (index.key(&own.student), FirstRow { sheet: None, line: 0, script });
        let first_rows = found.scripts.iter().enumerate().map(first_row).collect();
        Self { index, is_marks_only, sheets: Vec::new(), first_rows, found }
    }

    pub fn take(&mut self, mut table: Table, layout: Layout) -> Result<(), Diagnostics> {
        self.check(&table, &layout)?;
        let (mut entries, refused) = self.entries(&mut table, &layout);
        let brings_answers = layout.shape.has_answers() && !layout.is_report && !self.is_marks_only;
        if entries.is_empty() && !refused.is_empty() {
            let hint = format!(
                "check that it is this exam's sheet. Ids were taken from `{}`: name any other column with --map \"student=HEADING\"",
                table.header.cell(layout.student)
            );
            let refusal = table.fault(table.header.line, "no row can be matched to a student", hint);
            return Err(Diagnostics(refused.into_iter().take(EXAMPLES).chain([refusal]).collect()));
        }
        table.warnings.extend(refused);
        if entries.is_empty() && brings_answers {
            table.warnings.push(table.fault(table.header.line, "this sheet has no scripts", "fill it in, and save it"));
        }
        if matches!(layout.shape, Shape::RowAScript(_)) && brings_answers {
            attempts::keep_last(&mut table, &mut entries);
        }
        table.rows = Vec::new();
        for entry in entries {
            let added =
                if brings_answers { self.add(&mut table, &layout, entry) } else { self.add_marks(&mut table, entry) };
            table.warnings.extend(added.err().map(left_out));
        }
        // Where each row is an answer, what is said of a student's id would be said twenty times.
        let mut said = HashSet::new();
        table.warnings.sort_by_key(|warning| warning.line);
        table
            .warnings
            .retain(|warning| !warning.problem.contains(" was taken to be ") || said.insert(warning.problem.clone()));
        self.found.warnings.append(&mut table.warnings);
        self.sheets.push((table.file, layout.shape));
        Ok(())
    }

    pub fn finish(mut self) -> Sheets {
        let is_met = |&(place, label): &(usize, &str)| {
            self.sheets.iter().any(|(_, shape)| shape.covers(place))
                || self
                    .found
                    .scripts
                    .iter()
                    .any(|script| script.answers.contains_key(label) || script.given.contains_key(label))
        };
        let labels = self.index.labels.in_order.iter().copied().enumerate();
        let missing: Vec<&str> = labels.filter(|label| !is_met(label)).map(|(_, label)| label).collect();
        if let (Some((file, _)), false) = (self.sheets.first(), missing.is_empty() || self.is_marks_only) {
            let problem = format!("these parts are in no sheet, and are blank for everyone: {}", missing.join(", "));
            self.found.warnings.push(Diagnostic::new(file, None, problem, "add a column headed with each label"));
        }
        self.found
    }

    /// Refuses a sheet that lacks a column which this use of it needs.
    fn check(&self, table: &Table, layout: &Layout) -> Result<(), Diagnostic> {
        let (problem, hint) = if self.is_marks_only && !layout.shape.has_marks() {
            let label = self.index.labels.in_order.last().unwrap_or(&"1");
            ("no column holds marks", format!("head one `{label} marks`, or add --map \"{label} marks=HEADING\""))
        } else if self.index.issued.numbered && layout.paper.is_none() && self.found.scripts.is_empty() {
            let is_paper = |id: &str| self.index.papers.fitting(id).len() == 1;
            let hint = match table.likeliest(&is_paper).filter(|column| *column != layout.student) {
                Some(column) => format!("add one, or add {}", Mapping::flag("paper", &table.header, column)),
                None => "add one, or name it with --map \"paper=HEADING\"".to_owned(),
            };
            ("the papers are numbered, but no column is headed `paper`", hint)
        } else {
            return Ok(());
        };
        Err(table.fault(table.header.line, problem, hint))
    }

    /// What the rows say, and why each of the others cannot be used.
    fn entries(&self, table: &mut Table, layout: &Layout) -> (Vec<Entry>, Vec<Diagnostic>) {
        let mut sat: HashMap<_, Vec<_>> = HashMap::new();
        for script in self.found.scripts.iter().filter(|_| self.index.issued.numbered && layout.paper.is_none()) {
            sat.entry(ids::likeness(&script.student)).or_default().push(script);
        }
        let (reader, rows) = (RowReader { index: self.index, table, layout, sat }, &table.rows);
        let headings = table.header.cells.len();
        // Some programs end every row with a separator, or leave it off every row.
        let is_regular =
            table.is_worksheet || rows.len() > 1 && rows.iter().all(|row| row.cells.len() == rows[0].cells.len());
        let read = rows.par_iter().map(|row| {
            let mut warnings = Vec::new();
            let entry = reader.read(row, &mut warnings);
            if row.cells.len() != headings && !is_regular && entry.is_ok() {
                let problem = format!("this row has {} cells, and the header has {headings}", row.cells.len());
                warnings.push(reader.table.fault(
                    row.line,
                    problem,
                    "check that each answer stands under its own part",
                ));
            }
            (entry, warnings)
        });
        let read: Vec<_> = read.collect();
        let (mut entries, mut refused) = (Vec::with_capacity(read.len()), Vec::new());
        for (entry, warnings) in read {
            table.warnings.extend(warnings);
            match entry {
                Ok(entry) => entries.extend(entry),
                Err(fault) => refused.push(left_out(fault)),
            }
        }
        (entries, refused)
    }

    /// Keeps the entry of a student who is new. Otherwise it comes back, with the place of their first row.
    fn keep_if_new(&mut self, table: &Table, entry: Entry) -> Result<Option<(Script, FirstRow)>, Diagnostic> {
        let Entry { line, key, script } = entry;
        let here = FirstRow { sheet: Some(self.sheets.len()), line, script: self.found.scripts.len() };
        let first = *self.first_rows.entry(key).or_insert(here);
        match self.found.scripts.get(first.script) {
            None => self.found.scripts.push(script),
            Some(earlier) if earlier.paper == script.paper => return Ok(Some((script, first))),
            Some(_) => return Err(table.fault(line, self.repeated(&script, first) + ", with another paper", ONE_ROW)),
        }
        Ok(None)
    }

    fn repeated(&self, script: &Script, first: FirstRow) -> String {
        let Some(sheet) = first.sheet else { return format!("`{}` has a script already", script.student) };
        let of_file = self.sheets.get(sheet).map(|(file, _)| format!(" of {file}")).unwrap_or_default();
        format!("`{}` is already on line {}{of_file}", script.student, first.line)
    }

    /// Keeps `entry`. A student's later row is joined to their first, unless the two disagree.
    fn add(&mut self, table: &mut Table, layout: &Layout, entry: Entry) -> Result<(), Diagnostic> {
        let line = entry.line;
        let Some((mut script, first)) = self.keep_if_new(table, entry)? else { return Ok(()) };
        script.answers.retain(|_, text| !is_blank(text));
        let earlier = &self.found.scripts[first.script].answers;
        let earlier = |label: &String| earlier.get(label).filter(|text| !is_blank(text));
        let differing = script.answers.iter().filter(|(label, text)| earlier(label).is_some_and(|own| own != *text));
        if let Some(label) = differing.map(|(label, _)| label).min() {
            let problem = format!("{}, with another answer to {label}", self.repeated(&script, first));
            return Err(table.fault(line, problem, ONE_ROW));
        }
        // A sheet for each section repeats every student, and that is no cause for doubt.
        let other = first.sheet.and_then(|sheet| self.sheets.get(sheet));
        let is_repeat = match (&layout.shape, other) {
            (Shape::RowAnAnswer(_), _) => script.answers.keys().any(|label| earlier(label).is_some()),
            (Shape::RowAScript(_), None) => true,
            (Shape::RowAScript(columns), Some((_, other))) => {
                columns.iter().any(|(_, holds)| matches!(holds, Holds::Answer(label) if other.answers(*label)))
            }
        };
        if is_repeat {
            let problem = self.repeated(&script, first) + "; the two rows do not disagree, and were joined";
            table.warn(line, problem, ONE_ROW);
        }
        self.found.scripts[first.script].answers.extend(std::mem::take(&mut script.answers));
        self.give(table, line, script, first);
        Ok(())
    }

    /// Keeps only the marks of `entry`. A row with none does not make an absent student present.
    fn add_marks(&mut self, table: &mut Table, entry: Entry) -> Result<(), Diagnostic> {
        let (line, script) = (entry.line, &entry.script);
        let earlier = self.first_rows.get(&entry.key).map(|first| &self.found.scripts[first.script].answers);
        let is_changed = |label: &&String| {
            let (own, copy) = (earlier.and_then(|answers| answers.get(*label)), &script.answers[*label]);
            let is_same = |own: &String| own.split_whitespace().eq(copy.split_whitespace());
            !script.given.contains_key(*label) && !is_blank(copy) && !own.is_some_and(is_same)
        };
        if let Some(label) = script.answers.keys().filter(is_changed).min() {
            let problem = format!("the answer to {label} is not the one on the script, and was passed over");
            table.warn(line, problem, "only marks are taken from this file: give the part's marks here");
        }
        if script.given.is_empty() {
            return Ok(());
        }
        if earlier.is_none() && (self.is_marks_only || !self.sheets.is_empty()) {
            let problem = format!("`{}` has marks but no answers, and is not counted as absent", script.student);
            table.warn(line, problem, "if they were absent, leave their marks empty");
        }
        if let Some((script, first)) = self.keep_if_new(table, entry)? {
            self.give(table, line, script, first);
        }
        Ok(())
    }

    fn give(&mut self, table: &mut Table, line: usize, script: Script, first: FirstRow) {
        let mut given: Vec<_> = script.given.into_iter().collect();
        given.sort_unstable();
        for (label, marks) in given {
            let kept = *self.found.scripts[first.script].given.entry(label.clone()).or_insert(marks);
            if kept != marks {
                let problem =
                    format!("`{}` already has {kept} for part {label}, so {marks} was passed over", script.student);
                table.warn(line, problem, "give each part's marks in one place");
            }
        }
    }
}

fn left_out(mut fault: Diagnostic) -> Diagnostic {
    fault.problem += ", so the row was not marked";
    fault
}
