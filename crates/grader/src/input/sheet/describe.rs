//! How the columns of a sheet are taken, so that a person can check them.

use std::path::Path;

use flyball_exam::Diagnostic;
use flyball_exam::issued::Issued;
use flyball_files::table::TableReader;
use flyball_files::{Mapping, Source};

use super::cells::marks::marks_heading;
use super::index::{ExamIndex, PartLabels};
use super::layout::{self, Holds, SheetLayout, SheetShape};

/// The columns of one sheet.
#[derive(Debug, Clone, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[non_exhaustive]
pub struct SheetColumns {
    /// In the sheet's order.
    pub columns: Vec<Column>,
    /// The labels of all the exam's parts, in order.
    pub labels: Vec<String>,
    /// Whether it holds only marks, so that it is for [`add_marks`](super::add_marks).
    pub is_marks_only: bool,
}

/// One column of a sheet.
#[derive(Debug, Clone, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[non_exhaustive]
pub struct Column {
    /// As it stands in the file.
    pub heading: String,
    /// Its first cell that has something in it.
    pub example: String,
    /// What it is taken for, such as `student`, `3a` or `3a marks`. Empty if it is passed over, or if the sheet's
    /// columns cannot be made out.
    pub meaning: String,
}

/// Finds the columns of the sheet at `path`, even one that [`read_mapped`](super::read_mapped) refuses for them.
pub fn describe_columns(issued: &Issued, path: &Path, map: &[Mapping]) -> Result<SheetColumns, Diagnostic> {
    describe_columns_of(issued, Source::Path(path), map)
}

/// The same for a file that may be in memory.
#[doc(hidden)]
pub fn describe_columns_of(issued: &Issued, source: Source, map: &[Mapping]) -> Result<SheetColumns, Diagnostic> {
    let index = ExamIndex::new(issued);
    let labels = &index.labels;
    let reader = TableReader { knows: &|heading| layout::knows(labels, heading), example: "student", map };
    let mut table = reader.read_first(source)?;
    let layout = SheetLayout::of(&mut table, &index).ok();
    let column = |(at, heading): (usize, &str)| Column {
        heading: heading.to_owned(),
        example: table.rows.iter().map(|row| row.cell(at)).find(|cell| !cell.is_empty()).unwrap_or("").to_owned(),
        meaning: layout.as_ref().and_then(|layout| meaning(layout, labels, at)).unwrap_or_default(),
    };
    Ok(SheetColumns {
        columns: table.header.cells.iter().enumerate().map(column).collect(),
        labels: labels.in_order.iter().map(ToString::to_string).collect(),
        is_marks_only: layout.is_some_and(|layout| !layout.brings_answers()),
    })
}

fn meaning(layout: &SheetLayout, labels: &PartLabels, column: usize) -> Option<String> {
    if let Some(holds) = layout.shape.held_in(column) {
        return Some(match holds {
            Holds::Answer(label) => labels.in_order[label].to_owned(),
            Holds::Marks(label) => marks_heading(labels.in_order[label]),
            Holds::Question(number) => format!("question {number}"),
            Holds::Response(number) => format!("response {number}"),
        });
    }
    let mut named = vec![(Some(layout.student), "student"), (layout.paper, "paper")];
    named.extend(layout.names.iter().map(|column| (Some(*column), "name")));
    let attendance = layout.extras.iter().filter(|extra| extra.kind.is_attendance());
    named.extend(attendance.map(|extra| (Some(extra.column), "attendance")));
    if let SheetShape::RowPerAnswer(at) = &layout.shape {
        named.extend([
            (Some(at.part), "part"),
            (at.question, "question"),
            (at.answer, "answer"),
            (at.unit, "unit"),
            (at.marks, "marks"),
            (at.out_of, "out of"),
        ]);
    }
    named.into_iter().find(|(own, _)| *own == Some(column)).map(|(_, name)| name.to_owned())
}
