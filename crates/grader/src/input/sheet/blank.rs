//! The empty sheet that comes with an exam, and the rows that it gains when papers are added.

use std::collections::HashSet;
use std::io::{self, Write};
use std::path::Path;

use flyball_exam::Diagnostics;
use flyball_exam::issued::{Issued, Key, Paper};
use flyball_files::Source;
use flyball_files::output::CsvOut;
use flyball_files::table::{NewRow, TableReader};

use super::cells::marks::marks_heading;
use super::index::ExamIndex;
use super::layout::{self, SheetLayout, SheetShape};
use crate::input::ids;

/// Writes a sheet to be filled in, with a row for each paper. After the answers come the marks of each written part.
pub fn write_blank(issued: &Issued, out: impl Write) -> io::Result<()> {
    let index = ExamIndex::new(issued);
    let labels = &index.labels.in_order;
    let lead: &[&str] = if issued.numbered { &["student", "paper"] } else { &["student"] };
    let mut headings: Vec<String> = lead.iter().chain(labels).map(ToString::to_string).collect();
    headings.extend(index.written.iter().map(|label| marks_heading(labels[*label])));
    let mut file = CsvOut::for_spreadsheet(out, &headings)?;
    for paper in &issued.papers {
        let mut cells = vec![""; headings.len()];
        cells[lead.len() - 1] = &paper.id;
        file.row(cells)?;
    }
    file.finish()
}

/// The text of the sheet at `path`, with an empty row for each of the `late` papers that has none, and the
/// columns that they need and it lacks. What was typed into it stays as it is.
pub fn with_rows_for(issued: &Issued, late: &[Paper], path: &Path) -> Result<String, Diagnostics> {
    let index = ExamIndex::new(issued);
    let labels = &index.labels;
    let reader = TableReader { knows: &|heading| layout::knows(labels, heading), example: "student", map: &[] };
    let mut table = reader.read_first(Source::Path(path))?;
    let layout = SheetLayout::of(&mut table, &index)?;
    if matches!(layout.shape, SheetShape::RowPerAnswer(_)) || issued.numbered && layout.paper.is_none() {
        let problem = "it no longer has a row for each paper";
        return Err(table.fault(table.header.line, problem, "add the new papers' answers to it yourself").into());
    }
    let column = layout.paper.filter(|_| issued.numbered).unwrap_or(layout.student);
    let owners = table.rows.iter().filter_map(|row| index.papers.fitting(&ids::clean(row.cell(column))).first());
    let listed: HashSet<&str> = owners.map(|known| known.id).collect();
    let unlisted = late.iter().filter(|paper| !listed.contains(paper.id.as_str()));
    let rows: Vec<NewRow> = unlisted.map(|paper| NewRow { column, text: &paper.id }).collect();
    let mut answers = Vec::new();
    let mut marks = Vec::new();
    for (label, name) in labels.in_order.iter().enumerate() {
        let parts = || late.iter().flat_map(Paper::parts).filter(|part| part.label == *name);
        if !layout.shape.answers(label) && parts().next().is_some() {
            answers.push((*name).to_owned());
        }
        if !layout.shape.marks(label) && parts().any(|part| part.key == Key::Written) {
            marks.push(marks_heading(name));
        }
    }
    let headings: Vec<&str> = answers.iter().chain(&marks).map(String::as_str).collect();
    Ok(table.text_with(Source::Path(path), &headings, &rows)?)
}

/// Whether nothing has been typed into `text`, which began as the empty sheet of `issued` in this release or an earlier one.
#[doc(hidden)]
pub fn is_untouched(issued: &Issued, text: &[u8]) -> bool {
    let mut blank = Vec::new();
    if write_blank(issued, &mut blank).is_err() {
        return false;
    }
    let filled_cells = |text: &[u8]| -> Vec<Vec<u8>> {
        let mut reader = csv::ReaderBuilder::new().has_headers(false).flexible(true).from_reader(text);
        let rows: Vec<csv::ByteRecord> = reader.byte_records().map_while(Result::ok).collect();
        rows.iter().flatten().filter(|cell| !cell.is_empty()).map(<[u8]>::to_vec).collect()
    };
    // An older sheet may lack the columns of marks and the rows of late papers, but has nothing else.
    let mut expected = filled_cells(&blank).into_iter();
    filled_cells(text).iter().all(|cell| expected.any(|own| own == *cell))
}
