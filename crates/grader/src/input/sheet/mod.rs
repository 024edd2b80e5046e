//! Answer sheets: a row for each script or for each answer, with any marks that the instructor gives.
//!
//! Each folder uses only those before it. `cells` reads single cells, and `index` finds an exam's papers and parts.
//! `layout` says what each column holds, `rows` reads one row, `checks` judges a sheet as a whole, and `merge` joins the
//! rows of every sheet into scripts.

mod blank;
mod cells;
mod checks;
mod describe;
mod filled;
mod index;
mod layout;
mod merge;
mod rows;
mod warnings;

use std::path::PathBuf;

#[doc(hidden)]
pub use blank::is_untouched;
pub use blank::{with_rows_for, write_blank};
pub use cells::marks::marks_out_of;
pub(crate) use cells::marks::{WrittenMarks, worth_as_issued};
#[doc(hidden)]
pub use describe::describe_columns_of;
pub use describe::{Column, SheetColumns, describe_columns};
pub use filled::write_filled;
use flyball_exam::issued::Issued;
use flyball_exam::{Diagnostic, Diagnostics};
use flyball_files::table::TableReader;
use flyball_files::{Mapping, Source};
use index::ExamIndex;
use layout::SheetLayout;
use merge::ScriptCollector;

use super::ids;
use crate::marking::Script;

/// The name of the empty sheet in an issued exam's folder.
pub const FILE_NAME: &str = "answer-sheet.csv";

/// What some answer sheets hold.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Sheets {
    /// One for each student, in the order of their first rows.
    pub scripts: Vec<Script>,
    /// Every row and column that was left out or had to be interpreted. Losses come first, and many of one kind are
    /// one warning.
    pub warnings: Vec<Diagnostic>,
    /// The students whom a row says were absent. They have no script.
    pub absent: Vec<String>,
}

/// Reads answer sheets. Only a file that cannot be used at all is an error; a bad row is a warning.
pub fn read(issued: &Issued, paths: &[PathBuf]) -> Result<Sheets, Diagnostics> {
    read_mapped(issued, paths, &[])
}

/// Reads answer sheets in which `map` names some of the columns.
pub fn read_mapped(issued: &Issued, paths: &[PathBuf], map: &[Mapping]) -> Result<Sheets, Diagnostics> {
    read_from(issued, &on_disk(paths), map)
}

/// The same from files that may be in memory.
#[doc(hidden)]
pub fn read_from(issued: &Issued, sources: &[Source], map: &[Mapping]) -> Result<Sheets, Diagnostics> {
    collect(issued, None, sources, map)
}

/// Adds the instructor's marks from sheets to `scripts` that came from elsewhere. Their answers stay as they are.
pub fn add_marks(
    issued: &Issued,
    scripts: Vec<Script>,
    paths: &[PathBuf],
    map: &[Mapping],
) -> Result<Sheets, Diagnostics> {
    add_marks_from(issued, scripts, &on_disk(paths), map)
}

/// The same from files that may be in memory.
#[doc(hidden)]
pub fn add_marks_from(
    issued: &Issued,
    scripts: Vec<Script>,
    sources: &[Source],
    map: &[Mapping],
) -> Result<Sheets, Diagnostics> {
    collect(issued, Some(scripts), sources, map)
}

fn on_disk(paths: &[PathBuf]) -> Vec<Source<'_>> {
    paths.iter().map(|path| Source::Path(path)).collect()
}

fn collect(
    issued: &Issued,
    scripts: Option<Vec<Script>>,
    sources: &[Source],
    map: &[Mapping],
) -> Result<Sheets, Diagnostics> {
    let index = ExamIndex::new(issued);
    let labels = &index.labels;
    let some_labels = labels.in_order[..labels.in_order.len().min(3)].join(",");
    let example = format!("student,{}{some_labels}", if issued.numbered { "paper," } else { "" });
    let reader = TableReader { knows: &|heading| layout::knows(labels, heading), example: &example, map };
    let mut tables = Vec::new();
    let mut faults = Vec::new();
    for source in sources {
        match reader.read(*source) {
            Ok(read) => tables.extend(read),
            Err(fault) => faults.push(fault),
        }
    }
    if faults.is_empty() {
        reader.check_map(&tables)?;
    }

    let mut sheets = Vec::new();
    for mut table in tables {
        match SheetLayout::of(&mut table, &index) {
            Ok(layout) => sheets.push((table, layout)),
            Err(Diagnostics(more)) => faults.extend(more),
        }
    }
    // Marks are laid on answers, and a sheet with no papers' numbers leans on one that has them.
    sheets.sort_by_key(|(_, layout)| (!layout.brings_answers(), layout.paper.is_none()));
    let mut collector = ScriptCollector::new(&index, scripts);
    for (table, layout) in sheets {
        if let Err(Diagnostics(more)) = collector.add_sheet(table, layout) {
            faults.extend(more);
        }
    }
    Diagnostics(faults).or(collector.finish())
}

/// The place of the one paper whose id is `typed`, give or take its case and leading zeros, as a sheet's ids are matched.
pub fn find_paper(issued: &Issued, typed: &str) -> Option<usize> {
    ids::Ids::of_papers(issued).only(&ids::clean(typed)).map(|known| known.place)
}
