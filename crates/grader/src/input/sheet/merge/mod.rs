//! Turning the rows of one or more sheets into a script for each student.

mod attempts;
mod attendance;
mod joining;
mod written;

use std::collections::{HashMap, HashSet};

use flyball_exam::{Diagnostic, DiagnosticKind, Diagnostics};
use flyball_files::table::{Row, Table};
use rayon::prelude::*;

use super::Sheets;
use super::checks::SheetCheck;
use super::index::ExamIndex;
use super::layout::{SheetLayout, SheetShape};
use super::rows::{EarlierScript, EarlierScripts, MoodleVariants, ParsedRow, RowReader, make_provisional};
use super::warnings::{self, Severity, Warning};
use crate::input::ids;
use crate::marking::{Pending, Script};

/// Where a script came from.
#[derive(Default)]
struct Origin {
    /// The sheet of its first row; `None` for a script that came from no sheet.
    sheet: Option<usize>,
    line: usize,
    /// The place of its paper.
    paper: usize,
    /// Whether it is a script even if it is empty.
    is_handed_in: bool,
    /// The labels that have a dash for their marks.
    dashed: Vec<usize>,
}

/// What is kept of a sheet that has been read.
struct MergedSheet {
    file: String,
    layout: SheetLayout,
    /// Whether Moodle chose its rows' papers.
    is_drawn: bool,
    /// The scripts that it has rows for.
    scripts: Vec<usize>,
    /// The written parts to which it gives somebody's answer.
    typed: Vec<usize>,
}

/// A row that says its student was absent.
struct AbsentRow {
    sheet: usize,
    parsed: ParsedRow,
}

/// The rows of one sheet.
struct ParsedRows {
    usable: Vec<ParsedRow>,
    /// Why each of the others cannot be used.
    lost: Vec<Warning>,
}

/// Takes in sheets one after another, and gives their scripts at the end.
pub struct ScriptCollector<'a> {
    index: &'a ExamIndex<'a>,
    /// Whether the answers are all in, so that sheets add only marks.
    is_marks_only: bool,
    /// While a sheet's rows are being added, it is the last.
    sheets: Vec<MergedSheet>,
    scripts: Vec<Script>,
    /// One for each script.
    origins: Vec<Origin>,
    /// The place of each student's script, by their key.
    places: HashMap<String, usize>,
    absences: Vec<AbsentRow>,
    warnings: Vec<Warning>,
}

impl<'a> ScriptCollector<'a> {
    /// Starts from nothing, or from `scripts` that lack only the instructor's marks.
    pub fn new(index: &'a ExamIndex<'a>, scripts: Option<Vec<Script>>) -> Self {
        let is_marks_only = scripts.is_some();
        let scripts = scripts.unwrap_or_default();
        let places = scripts.iter().map(|script| index.student_key(&script.student)).zip(0..).collect();
        let origin = |script: &Script| Origin {
            paper: index.find_paper(&script.paper).unwrap_or_default(),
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

    pub fn add_sheet(&mut self, mut table: Table, layout: SheetLayout) -> Result<(), Diagnostics> {
        let brings_answers = layout.brings_answers() && !self.is_marks_only;
        self.warnings.extend(table.warnings.drain(..).map(|warning| Warning::new(Severity::Doubt, "", warning)));
        let variants = MoodleVariants::find(self.index.issued, &table, &layout);
        let is_drawn = variants.is_some();
        let check = SheetCheck { index: self.index, table: &table, layout: &layout, is_drawn };
        if self.is_marks_only {
            check.has_marks()?;
        }
        if self.scripts.is_empty() {
            check.has_papers()?;
        }
        let ParsedRows { usable: mut parsed_rows, lost } = self.parse_rows(&table, &layout, variants.as_ref());
        check.has_usable_row(&parsed_rows, &lost)?;
        self.warnings.extend(check.fits_this_issue(&mut parsed_rows)?);
        self.keep_nameless_apart(&mut parsed_rows);
        if parsed_rows.is_empty() && brings_answers {
            let warning = table.fault(table.header.line, "this sheet has no scripts", "fill it in, and save it");
            self.warnings.push(Warning::new(Severity::Doubt, "", warning));
        }
        if brings_answers && layout.is_export && matches!(layout.shape, SheetShape::RowPerScript(_)) {
            attempts::keep_last(&table, &layout, &mut parsed_rows, &mut self.warnings);
        }
        if !brings_answers {
            // Marks are kept with the answer that they were given for, so that must be in place first.
            self.leave_on_paper();
        }

        let Table { file, rows, .. } = table;
        drop(rows);
        let typed = if brings_answers { written::typed_in(self.index, &parsed_rows) } else { Vec::new() };
        self.sheets.push(MergedSheet { file, layout, is_drawn, scripts: Vec::new(), typed });
        for parsed in parsed_rows {
            if parsed.is_absent {
                self.absences.push(AbsentRow { sheet: self.sheets.len() - 1, parsed });
            } else if brings_answers {
                self.add(parsed);
            } else {
                self.add_marks(parsed);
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
            (0..labels.len()).filter(|label| !self.has_place_for(*label)).map(|label| labels[label]).collect();
        if let Some(first) = self.sheets.first().filter(|_| !missing.is_empty() && !self.is_marks_only) {
            let problem = format!("these parts are in no sheet, and are blank for everyone: {}", missing.join(", "));
            let warning = Diagnostic::new(&first.file, None, problem, "add a column headed with each label")
                .of_kind(DiagnosticKind::MissingParts);
            self.warnings.push(Warning::new(Severity::LostCell, "", warning));
        }
        let absent = self.resolve_attendance();
        let files: Vec<&str> = self.sheets.iter().map(|sheet| sheet.file.as_str()).collect();
        Sheets { warnings: warnings::sorted_and_grouped(self.warnings, &files), scripts: self.scripts, absent }
    }

    /// Whether any sheet has a place for the part with this `label`.
    fn has_place_for(&self, label: usize) -> bool {
        let name = self.index.labels.in_order[label];
        self.sheets.iter().any(|sheet| sheet.layout.shape.covers(label))
            || self.scripts.iter().any(|script| script.answers.contains_key(name) || script.given.contains_key(name))
    }

    fn parse_rows(&mut self, table: &Table, layout: &SheetLayout, variants: Option<&MoodleVariants>) -> ParsedRows {
        let scripts = self.scripts.iter().zip(&self.origins);
        let scripts = scripts.map(|(script, origin)| EarlierScript { script, paper: origin.paper });
        let earlier = EarlierScripts::of(scripts, self.index, layout);
        let reader = RowReader { index: self.index, table, layout, earlier, variants };
        let rows = &table.rows;
        let headings = table.header.cells.len();
        // Some programs end every row with a separator, or leave it off every row.
        let is_regular =
            table.is_from_workbook || rows.len() > 1 && rows.iter().all(|row| row.cells.len() == rows[0].cells.len());
        let is_whole = |row: &Row| is_regular || [headings, layout.last_answer + 1].contains(&row.cells.len());
        let read = rows.par_iter().map(|row| {
            let mut warnings = Vec::new();
            let parsed = reader.read(row, &mut warnings);
            if matches!(parsed, Ok(Some(ParsedRow { is_absent: false, .. }))) && !is_whole(row) {
                let problem = format!("this row has {} cells, and the header has {headings}", row.cells.len());
                let warning = table.fault(row.line, problem, "check that each answer stands under its own part");
                warnings.push(Warning::new(Severity::Doubt, row.cell(layout.student), warning));
            }
            (parsed, warnings)
        });
        let read: Vec<_> = read.collect();
        let mut parsed_rows = Vec::with_capacity(read.len());
        let mut lost = Vec::new();
        // Where each row is an answer, what is said of a student would be said twenty times.
        let mut said = HashSet::new();
        let mut is_new = |warning: &Warning| {
            matches!(layout.shape, SheetShape::RowPerScript(_))
                || said.insert((warning.student.clone(), warning.diagnostic.problem.clone()))
        };
        for (row, (parsed, warnings)) in rows.iter().zip(read) {
            match parsed {
                Ok(parsed) => {
                    parsed_rows.extend(parsed);
                    self.warnings.extend(warnings.into_iter().filter(&mut is_new));
                }
                Err(fault) => lost.push(left_out(row.cell(layout.student), fault)),
            }
        }
        ParsedRows { usable: parsed_rows, lost }
    }

    /// A script with no id goes by its paper's number, unless some student has that for an id.
    fn keep_nameless_apart(&self, parsed_rows: &mut [ParsedRow]) {
        let is_nameless = |script: &Script| script.pending == Some(Pending::NoStudent);
        if !parsed_rows.iter().any(|parsed| is_nameless(&parsed.script)) {
            return;
        }
        let scripts = parsed_rows.iter().map(|parsed| &parsed.script).chain(&self.scripts);
        let ids: HashSet<String> =
            scripts.filter(|script| !is_nameless(script)).map(|script| ids::loose_form(&script.student)).collect();
        for ParsedRow { key, script, .. } in parsed_rows.iter_mut().filter(|parsed| is_nameless(&parsed.script)) {
            if ids.contains(&ids::loose_form(&script.student)) {
                script.student = format!("paper {}", script.paper);
                *key = self.index.student_key(&script.student);
            }
        }
    }

    /// A student's total is not final while one of their rows is not marked.
    fn doubt_script_of(&mut self, typed: &str) {
        let typed = ids::clean(typed);
        let on_roster = self.index.find_paper(&typed).filter(|_| !self.index.issued.numbered);
        let key = self.index.student_key(on_roster.map_or(&typed, |own| self.index.paper_id(own)));
        if let Some(&place) = self.places.get(&key) {
            make_provisional(&mut self.scripts[place], Pending::InDoubt);
        }
    }
}

/// The warning for a row of `student` that has this `fault`.
fn left_out(student: &str, mut fault: Diagnostic) -> Warning {
    fault.problem += ", so the row was not marked";
    Warning::new(Severity::LostRow, student, fault)
}
