//! How the columns of a sheet are taken, so that a person can check them.

use std::path::Path;

use flyball_exam::Diagnostic;
use flyball_exam::issued::Issued;
use flyball_files::Source;
use flyball_files::table::{Mapping, Wanted};

use super::absence::Aside;
use super::index::Index;
use super::labels::Labels;
use super::layout::Layout;
use super::shape::{self, Holds, Shape};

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
    let index = Index::new(issued);
    let labels = &index.labels;
    let wanted = Wanted { knows: &|heading| shape::knows(labels, heading), example: "student", map };
    let mut table = wanted.read(source)?.swap_remove(0);
    let layout = Layout::of(&mut table, &index).ok();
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

fn meaning(layout: &Layout, labels: &Labels, column: usize) -> Option<String> {
    let mut named = vec![(Some(layout.student), "student"), (layout.paper, "paper")];
    named.extend(layout.names.iter().map(|column| (Some(*column), "name")));
    let attendance = layout.asides.iter().filter(|(_, kind)| matches!(kind, Aside::Attendance | Aside::Absent));
    named.extend(attendance.map(|(column, _)| (Some(*column), "attendance")));
    match &layout.shape {
        Shape::RowAnAnswer(at) => named.extend([
            (Some(at.part), "part"),
            (at.question, "question"),
            (at.answer, "answer"),
            (at.unit, "unit"),
            (at.marks, "marks"),
            (at.out_of, "out of"),
        ]),
        Shape::RowAScript(columns) => match columns.iter().find(|(own, _)| *own == column).map(|(_, holds)| *holds) {
            Some(Holds::Answer(label)) => return Some(labels.in_order[label].to_owned()),
            Some(Holds::Marks(label)) => return Some(format!("{} marks", labels.in_order[label])),
            Some(Holds::Question(number)) => return Some(format!("question {number}")),
            Some(Holds::Response(number)) => return Some(format!("response {number}")),
            None => {}
        },
    }
    named.into_iter().find(|(own, _)| *own == Some(column)).map(|(_, name)| name.to_owned())
}
