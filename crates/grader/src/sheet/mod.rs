//! Answer sheets: a row for each script or for each answer, with any marks that the instructor gives.

mod attempts;
mod collector;
mod entry;
mod filled;
mod labels;
mod layout;
mod moodle;
mod survey;

use std::collections::HashSet;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use crate::files::CsvOut;
use crate::issued::{Issued, Paper};
use crate::marking::{Answers, Given};
use crate::table::{Wanted, ids};
use crate::{Diagnostic, Diagnostics, Mapping};
use collector::Collector;
use entry::Index;
pub use entry::marks_out_of;
pub use filled::write_filled;
use labels::Labels;
use layout::{Layout, Shape};
pub use survey::{Column, Survey, survey};

/// The name of the empty sheet in an issued exam's folder.
pub const FILE_NAME: &str = "answer-sheet.csv";

/// One student's answers.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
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
    /// The labels of parts whose marks the instructor has taken back, so that an earlier marking's do not return.
    pub taken_back: Vec<String>,
}

impl Script {
    /// The `answers` that `student` gave to `paper`.
    pub fn new(student: impl Into<String>, paper: impl Into<String>, answers: Answers) -> Self {
        Self { student: student.into(), paper: paper.into(), answers, given: Given::new(), taken_back: Vec::new() }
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
    read_mapped(issued, paths, &[])
}

/// Reads answer sheets in which `map` names some of the columns.
pub fn read_mapped(issued: &Issued, paths: &[PathBuf], map: &[Mapping]) -> Result<Sheets, Diagnostics> {
    collect(issued, None, paths, map)
}

/// Adds the instructor's marks from sheets to `scripts` that came from elsewhere. Their answers stay as they are.
pub fn add_marks(
    issued: &Issued,
    scripts: Vec<Script>,
    paths: &[PathBuf],
    map: &[Mapping],
) -> Result<Sheets, Diagnostics> {
    collect(issued, Some(scripts), paths, map)
}

fn collect(
    issued: &Issued,
    scripts: Option<Vec<Script>>,
    paths: &[PathBuf],
    map: &[Mapping],
) -> Result<Sheets, Diagnostics> {
    let index = Index::new(issued);
    let labels = &index.labels;
    let some_labels = labels.in_order[..labels.in_order.len().min(3)].join(",");
    let example = format!("student,{}{some_labels}", if issued.numbered { "paper," } else { "" });
    let wanted = Wanted { knows: &|heading| layout::knows(labels, heading), example: &example, map };
    let (mut tables, mut faults) = (Vec::new(), Vec::new());
    for path in paths {
        match wanted.read(path) {
            Ok(read) => tables.extend(read),
            Err(fault) => faults.push(fault),
        }
    }
    if faults.is_empty() {
        wanted.check_map(tables.iter())?;
    }

    let fits = |id: &str| fits(issued, &index.papers, id);
    let mut sheets = Vec::new();
    for mut table in tables {
        match Layout::of(&mut table, labels, issued.numbered, &fits) {
            Ok(layout) => sheets.push((table, layout)),
            Err(Diagnostics(more)) => faults.extend(more),
        }
    }
    // Marks are laid on answers, and a sheet with no papers' numbers leans on one that has them.
    sheets.sort_by_key(|(_, layout)| (layout.is_report || !layout.shape.has_answers(), layout.paper.is_none()));
    let mut collector = Collector::new(&index, scripts);
    for (table, layout) in sheets {
        faults.extend(collector.take(table, layout).err().into_iter().flat_map(|Diagnostics(more)| more));
    }
    Diagnostics(faults).or(collector.finish())
}

/// Whether `id` can be a student's.
fn fits(issued: &Issued, papers: &ids::Ids, id: &str) -> bool {
    if issued.numbered { !id.is_empty() } else { !papers.fitting(id).is_empty() }
}

/// The place of the one paper whose id is `typed`, give or take its case and leading zeros, as a sheet's ids are matched.
pub fn find_paper(issued: &Issued, typed: &str) -> Option<usize> {
    match ids::Ids::new(issued.papers.iter().map(|paper| paper.id.as_str())).fitting(&ids::clean(typed)) {
        [(place, _)] => Some(*place),
        _ => None,
    }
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
    let wanted = Wanted { knows: &|heading| layout::knows(&labels, heading), example: "student", map: &[] };
    let mut table = wanted.read(path)?.swap_remove(0);
    let layout = Layout::of(&mut table, &labels, issued.numbered, &|id| !id.is_empty())?;
    if matches!(layout.shape, Shape::RowAnAnswer(_)) || issued.numbered && layout.paper.is_none() {
        let problem = "it no longer has a row for each paper";
        return Err(table.fault(table.header.line, problem, "add the new papers' answers to it yourself").into());
    }
    let has_column = |label: &str| labels.find(label).is_some_and(|label| layout.shape.answers(label));
    let column = layout.paper.unwrap_or(layout.student);
    let papers = ids::Ids::new(issued.papers.iter().map(|paper| paper.id.as_str()));
    let owners = table.rows.iter().filter_map(|row| papers.fitting(&ids::clean(row.cell(column))).first());
    let listed: HashSet<&str> = owners.map(|(_, id)| *id).collect();
    let rows: Vec<_> =
        late.iter().map(|paper| (column, paper.id.as_str())).filter(|(_, id)| !listed.contains(id)).collect();
    let is_new =
        |label: &&str| !has_column(label) && late.iter().flat_map(Paper::parts).any(|part| part.label == *label);
    Ok(table.grown(path, &labels.in_order.iter().copied().filter(is_new).collect::<Vec<_>>(), &rows)?)
}
