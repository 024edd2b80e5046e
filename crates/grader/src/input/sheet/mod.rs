//! Answer sheets: a row for each script or for each answer, with any marks that the instructor gives.

mod absence;
mod attempts;
mod blank;
mod candidate;
mod checks;
mod collector;
mod describe;
mod entry;
mod filled;
mod given;
mod index;
mod issue;
mod joining;
mod labels;
mod layout;
mod moodle;
mod names;
mod pending;
mod shape;
mod times;
mod tools;
mod variants;
mod warnings;
mod written;

use std::path::PathBuf;

pub use blank::{FILE_NAME, is_untouched, with_rows_for, write_blank};
use collector::Collector;
#[doc(hidden)]
pub use describe::describe_columns_of;
pub use describe::{Column, SheetColumns, describe_columns};
pub use filled::write_filled;
use flyball_exam::issued::Issued;
use flyball_exam::{Diagnostic, Diagnostics};
use flyball_files::Source;
use flyball_files::table::{Mapping, Wanted};
pub(crate) use given::Mark;
pub use given::marks_out_of;
use index::Index;
use layout::Layout;

use super::ids;
pub use crate::marking::Script;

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
    let index = Index::new(issued);
    let labels = &index.labels;
    let some_labels = labels.in_order[..labels.in_order.len().min(3)].join(",");
    let example = format!("student,{}{some_labels}", if issued.numbered { "paper," } else { "" });
    let wanted = Wanted { knows: &|heading| shape::knows(labels, heading), example: &example, map };
    let (mut tables, mut faults) = (Vec::new(), Vec::new());
    for source in sources {
        match wanted.read(*source) {
            Ok(read) => tables.extend(read),
            Err(fault) => faults.push(fault),
        }
    }
    if faults.is_empty() {
        wanted.check_map(tables.iter())?;
    }

    let mut sheets = Vec::new();
    for mut table in tables {
        match Layout::of(&mut table, &index) {
            Ok(layout) => sheets.push((table, layout)),
            Err(Diagnostics(more)) => faults.extend(more),
        }
    }
    // Marks are laid on answers, and a sheet with no papers' numbers leans on one that has them.
    sheets.sort_by_key(|(_, layout)| (!layout.brings_answers(), layout.paper.is_none()));
    let mut collector = Collector::new(&index, scripts);
    for (table, layout) in sheets {
        faults.extend(collector.take(table, layout).err().into_iter().flat_map(|Diagnostics(more)| more));
    }
    Diagnostics(faults).or(collector.finish())
}

/// The place of the one paper whose id is `typed`, give or take its case and leading zeros, as a sheet's ids are matched.
pub fn find_paper(issued: &Issued, typed: &str) -> Option<usize> {
    match ids::Ids::of_papers(issued).fitting(&ids::clean(typed)) {
        [(place, _)] => Some(*place),
        _ => None,
    }
}
