//! Answer sheets: a row for each script, and a column for each part.

mod collector;
mod layout;

use std::collections::HashSet;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use crate::files::CsvOut;
use crate::issued::{Issued, Paper};
use crate::marking::{Answers, Given};
use crate::table::ids;
use crate::{Diagnostic, Diagnostics};
use collector::Collector;
use layout::Labels;

/// The name of the empty sheet in an issued exam's folder.
pub const FILE_NAME: &str = "answer-sheet.csv";

/// One student's answers.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Script {
    /// The student's id, as the roster spells it if there is one.
    pub student: String,
    /// The id of the paper that they sat: their own id, unless papers are numbered.
    pub paper: String,
    /// What they typed.
    pub answers: Answers,
    /// The marks that the instructor gave.
    pub given: Given,
}

impl Script {
    /// The `answers` that `student` gave to `paper`.
    pub fn new(student: impl Into<String>, paper: impl Into<String>, answers: Answers) -> Self {
        Self { student: student.into(), paper: paper.into(), answers, given: Given::new() }
    }
}

/// What some answer sheets hold.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Sheets {
    /// One for each student, in the order of their first rows.
    pub scripts: Vec<Script>,
    /// Every row and column that was left out or had to be interpreted.
    pub warnings: Vec<Diagnostic>,
}

/// Reads answer sheets. Only a file that cannot be used at all is an error; a bad row is a warning.
pub fn read(issued: &Issued, paths: &[PathBuf]) -> Result<Sheets, Diagnostics> {
    let labels = Labels::of(issued);
    let mut collector = Collector::new(issued, &labels);
    let mut faults = Vec::new();
    for path in paths {
        match layout::open(path, &labels, issued.numbered) {
            Ok((table, layout)) => collector.take(table, layout),
            Err(Diagnostics(more)) => faults.extend(more),
        }
    }
    Diagnostics(faults).or(collector.finish())
}

/// Writes a sheet to be filled in, with a row for each paper.
pub fn write_blank(issued: &Issued, out: impl Write) -> io::Result<()> {
    let labels = Labels::of(issued).in_order;
    let lead: &[&str] = if issued.numbered { &["student", "paper"] } else { &["student"] };
    let mut file = CsvOut::new(out, lead.iter().chain(&labels))?;
    for paper in &issued.papers {
        let lead = issued.numbered.then_some("").into_iter().chain([paper.id.as_str()]);
        file.row(lead.chain(labels.iter().map(|_| "")))?;
    }
    file.finish()
}

/// The text of the sheet at `path`, with an empty row for each of the `late` papers that has none, and a column for
/// each of their labels that has none. What was typed into it stays as it is.
pub fn with_rows_for(issued: &Issued, late: &[Paper], path: &Path) -> Result<String, Diagnostics> {
    let labels = Labels::of(issued);
    let (table, layout) = layout::open(path, &labels, issued.numbered)?;
    let column = layout.paper.unwrap_or(layout.student);
    let papers = ids::Ids::new(issued.papers.iter().map(|paper| paper.id.as_str()));
    let owners = table.rows.iter().filter_map(|row| papers.fitting(&ids::clean(row.cell(column))).first());
    let listed: HashSet<&str> = owners.map(|(_, id)| *id).collect();
    let rows: Vec<_> =
        late.iter().map(|paper| (column, paper.id.as_str())).filter(|(_, id)| !listed.contains(id)).collect();
    let is_new =
        |label: &&str| !layout.has(label) && late.iter().flat_map(Paper::parts).any(|part| part.label == *label);
    Ok(table.grown(path, &labels.in_order.iter().copied().filter(is_new).collect::<Vec<_>>(), &rows)?)
}
