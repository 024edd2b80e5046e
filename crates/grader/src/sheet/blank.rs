//! The empty sheet that comes with an exam, and its growth when papers are added.

use std::collections::HashSet;
use std::io::{self, Write};
use std::path::Path;

use super::labels::Labels;
use super::layout::{self, Layout, Shape};
use crate::Diagnostics;
use crate::files::CsvOut;
use crate::issued::{Issued, Paper};
use crate::table::{Wanted, ids};

/// The name of the empty sheet in an issued exam's folder.
pub const FILE_NAME: &str = "answer-sheet.csv";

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
    let papers = ids::Ids::of_papers(issued);
    let owners = table.rows.iter().filter_map(|row| papers.fitting(&ids::clean(row.cell(column))).first());
    let listed: HashSet<&str> = owners.map(|(_, id)| *id).collect();
    let rows: Vec<_> =
        late.iter().map(|paper| (column, paper.id.as_str())).filter(|(_, id)| !listed.contains(id)).collect();
    let is_new =
        |label: &&str| !has_column(label) && late.iter().flat_map(Paper::parts).any(|part| part.label == *label);
    Ok(table.grown(path, &labels.in_order.iter().copied().filter(is_new).collect::<Vec<_>>(), &rows)?)
}
