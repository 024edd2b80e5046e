//! The list of a class.

mod columns;
mod listing;
mod rows;
mod student;

use std::collections::{HashMap, HashSet};
use std::path::Path;

use columns::RosterColumns;
use flyball_exam::issued::{self, Issued};
use flyball_exam::{Diagnostic, Diagnostics};
use flyball_files::table::TableReader;
use flyball_files::table::headings::is_name;
use flyball_files::{Mapping, Source};
use serde::{Deserialize, Serialize};
pub use student::Student;
use student::StudentError;

use super::ids::Ids;

/// The students of a class, in the order of the file.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Roster {
    /// At least one, and no two with the same id.
    pub students: Vec<Student>,
    /// What was doubtful, but did not stop the reading.
    pub warnings: Vec<Diagnostic>,
}

/// Reads a roster, or gives all of its faults.
pub fn read(path: &Path) -> Result<Roster, Diagnostics> {
    read_mapped(path, &[])
}

/// Reads a roster in which `map` names some of the columns.
pub fn read_mapped(path: &Path, map: &[Mapping]) -> Result<Roster, Diagnostics> {
    read_from(Source::Path(path), map)
}

/// The same from a file that may be in memory.
#[doc(hidden)]
pub fn read_from(source: Source, map: &[Mapping]) -> Result<Roster, Diagnostics> {
    let reader = reader(map);
    let tables = reader.read_quietly(source)?;
    reader.check_map(&tables)?;
    let mut roster = Roster { students: Vec::new(), warnings: Vec::new() };
    let mut first_rows = HashMap::new();
    for mut table in tables {
        roster.students.extend(listing::students(&mut table, map, &mut first_rows)?);
        table.warnings.sort_by_key(|warning| warning.line);
        roster.warnings.append(&mut table.warnings);
    }
    Ok(roster)
}

fn reader(map: &[Mapping]) -> TableReader<'_> {
    TableReader { knows: &is_name, example: "student,name", map }
}

/// Where a roster's file has its ids and names. Columns count from 0, and are those of the first worksheet that is read.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct RosterLayout {
    /// Where there are several: the name of each worksheet that has rows, and whether it is read.
    pub worksheets: Vec<(String, bool)>,
    /// As they stand in the file; each is empty if the file has no row of headings.
    pub headings: Vec<String>,
    /// The column of ids, if one is recognised.
    pub id: Option<usize>,
    /// The columns that make up a name, in order.
    pub names: Vec<usize>,
}

/// How [`read_mapped`] takes the file, even where it would go on to refuse its columns or its rows.
pub fn layout(path: &Path, map: &[Mapping]) -> Result<RosterLayout, Diagnostic> {
    layout_of(Source::Path(path), map)
}

/// The same for a file that may be in memory.
#[doc(hidden)]
pub fn layout_of(source: Source, map: &[Mapping]) -> Result<RosterLayout, Diagnostic> {
    let mut tables = reader(map).read_quietly(source)?;
    let is_read = |name: &str| tables.iter().any(|table| table.file == format!("{} [{name}]", source.name()));
    let mut worksheets: Vec<_> =
        reader(map).worksheet_names(source)?.into_iter().map(|name| (name.clone(), is_read(&name))).collect();
    if worksheets.len() < 2 {
        worksheets.clear();
    }
    let mut table = tables.swap_remove(0);
    let (id, names) = match RosterColumns::of(&mut table) {
        Ok(RosterColumns { id, names }) => (Some(id), names),
        Err(_) => (table.student_column(&|id| !id.is_empty()).ok(), table.name_columns(usize::MAX).unwrap_or_default()),
    };
    Ok(RosterLayout { worksheets, headings: table.header.cells.iter().map(str::to_owned).collect(), id, names })
}

/// A roster of one student, who is held to the same rules as any in a file. A fault is said to lie at `place`.
pub fn of_one(place: &str, id: &str, name: &str) -> Result<Roster, Diagnostic> {
    let student = Student::tidied(id, [name].into_iter());
    match student.check() {
        Ok(()) => Ok(Roster { students: vec![student], warnings: Vec::new() }),
        Err(StudentError::NoId) => Err(Diagnostic::new(place, None, "the id is empty", "give the student's id")),
        Err(error) => Err(Diagnostic::new(place, None, error.to_string(), "type it again, as on the class list")),
    }
}

impl Roster {
    /// Drops the students who have a paper in `issued`, which may be all of them. An id that has only changed its case
    /// or lost its leading zeros is the same student, unless the roster has both spellings.
    pub fn keep_newcomers(&mut self, issued: &Issued) {
        let known = Ids::of_papers(issued);
        let listed: HashSet<String> = self.students.iter().map(|student| student.id.clone()).collect();
        self.students.retain(|Student { id, .. }| {
            let mut fitting = known.fitting(id).iter().map(|known| known.id);
            let Some(same) = fitting.find(|own| own == id || !listed.contains(*own)) else {
                return true;
            };
            if same != id {
                let hint = "if they are two students, add them with a roster that lists both";
                let problem = format!("`{id}` was taken to be the student `{same}`");
                self.warnings.push(Diagnostic::new(issued::FILE_NAME, None, problem, hint));
            }
            false
        });
    }
}
