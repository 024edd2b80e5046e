//! The list of a class.

mod columns;
mod rows;

use std::collections::{HashMap, HashSet};
use std::path::Path;

use columns::Columns;
use flyball_exam::issued::Issued;
use flyball_exam::{Diagnostic, Diagnostics, issued};
use flyball_files::Source;
use flyball_files::table::columns::is_name;
use flyball_files::table::{Mapping, Table, Wanted};
use serde::{Deserialize, Serialize};
use unicode_normalization::UnicodeNormalization;

use super::ids;
use crate::reading::altered::is_altered;

/// In characters. Both have to fit at the head of a paper.
const LONGEST_ID: usize = 100;
const LONGEST_NAME: usize = 200;

/// The students of a class, in the order of the file.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Roster {
    /// At least one, and no two with the same id.
    pub students: Vec<Student>,
    /// What was doubtful, but did not stop the reading.
    pub warnings: Vec<Diagnostic>,
}

/// One student.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Student {
    /// Text, never a number: `0001` keeps its zeros.
    pub id: String,
    /// May be empty.
    pub name: String,
}

impl Student {
    /// A student with this id and name.
    pub fn new(id: impl Into<String>, name: impl Into<String>) -> Self {
        Self { id: id.into(), name: name.into() }
    }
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
    let wanted = wanted(map);
    let tables = wanted.read_unremarked(source)?;
    wanted.check_map(tables.iter())?;
    let mut roster = Roster { students: Vec::new(), warnings: Vec::new() };
    let mut places = HashMap::new();
    for mut table in tables {
        roster.students.extend(students(&mut table, map, &mut places)?);
        table.warnings.sort_by_key(|warning| warning.line);
        roster.warnings.append(&mut table.warnings);
    }
    Ok(roster)
}

fn wanted(map: &[Mapping]) -> Wanted<'_> {
    Wanted { knows: &is_name, example: "student,name", map }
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
    let mut tables = wanted(map).read_unremarked(source)?;
    let is_read = |name: &str| tables.iter().any(|table| table.file == format!("{} [{name}]", source.name()));
    let mut worksheets: Vec<_> =
        wanted(map).worksheets(source)?.into_iter().map(|name| (name.clone(), is_read(&name))).collect();
    if worksheets.len() < 2 {
        worksheets.clear();
    }
    let mut table = tables.swap_remove(0);
    let (id, names) = match Columns::of(&mut table) {
        Ok(Columns { id, names }) => (Some(id), names),
        Err(_) => (table.student_column(&|id| !id.is_empty()).ok(), table.name_columns(usize::MAX).unwrap_or_default()),
    };
    Ok(RosterLayout { worksheets, headings: table.header.cells.iter().map(str::to_owned).collect(), id, names })
}

/// The students of one table. `places` says where each id so far was met.
fn students(
    table: &mut Table,
    map: &[Mapping],
    places: &mut HashMap<String, (String, usize)>,
) -> Result<Vec<Student>, Diagnostics> {
    let columns = Columns::of(table)?;
    let earlier = table.warnings.len();
    rows::sift(table, &columns);
    if table.rows.is_empty() {
        let hint = "add a row for each student, such as `0001,Student One`";
        let refusal = table.fault(table.header.line, "there are no students under the header", hint);
        return Err(Diagnostics(table.warnings.drain(earlier..).chain([refusal]).collect()));
    }
    columns.explain(table, map);
    let Columns { id: id_column, names: name_columns } = columns;
    let rows = std::mem::take(&mut table.rows);

    // A program that takes a column of whole numbers for decimals writes `2101.0`, which no student would type.
    let is_decimal = |id: &str| id.strip_suffix(".0").is_some_and(|whole| whole.parse::<u64>().is_ok());
    let are_decimals = rows.iter().all(|row| is_decimal(row.cell(id_column)));
    if are_decimals {
        table.warn(table.header.line, "every id ends in `.0`, which was taken off", ids::AS_TEXT);
    }
    let (mut students, mut faults, mut alike) = (Vec::new(), Vec::new(), HashMap::new());
    for row in &rows {
        faults.extend(table.check(row).err());
        let names = name_columns.iter().map(|&column| row.cell(column));
        let written = row.cell(id_column);
        let student = tidied(written.strip_suffix(".0").filter(|_| are_decimals).unwrap_or(written), names);
        let id = &student.id;
        if let Some((problem, hint)) = flaw(&student) {
            faults.push(table.fault(row.line, problem, hint));
        } else if let (file, first) = places.entry(id.clone()).or_insert_with(|| (table.file.clone(), row.line))
            && (&*file, *first) != (&table.file, row.line)
        {
            let of_file = if *file == table.file { String::new() } else { format!(" of {file}") };
            let hint = "give each student one row and an id of their own";
            faults.push(table.fault(row.line, format!("the id `{id}` is already on line {first}{of_file}"), hint));
        } else if let Some((other, line)) = alike.insert(ids::likeness(id), (id.clone(), row.line)) {
            let problem = format!("`{id}` differs from `{other}` on line {line} only in case or leading zeros");
            table.warn(row.line, problem, "if they are two students, type their ids exactly on answer sheets");
        } else if !is_name_at_all(&student.name) && !name_columns.is_empty() {
            table.warn(row.line, format!("`{id}` has no name"), "add the name, or remove the row if it is no student");
        }
        students.push(student);
    }
    Diagnostics(faults).or(students)
}

/// A roster of one student, who is held to the same rules as any in a file. A fault is said to lie at `place`.
pub fn of_one(place: &str, id: &str, name: &str) -> Result<Roster, Diagnostic> {
    let student = tidied(id, [name].into_iter());
    match flaw(&student) {
        Some(_) if student.id.is_empty() => {
            Err(Diagnostic::new(place, None, "the id is empty", "give the student's id"))
        }
        Some((problem, _)) => Err(Diagnostic::new(place, None, problem, "type it again, as on the class list")),
        None => Ok(Roster { students: vec![student], warnings: Vec::new() }),
    }
}

impl Roster {
    /// Drops the students who have a paper in `issued`, which may be all of them. An id that has only changed its case
    /// or lost its leading zeros is the same student, unless the roster has both spellings.
    pub fn keep_newcomers(&mut self, issued: &Issued) {
        let known = ids::Ids::of_papers(issued);
        let listed: HashSet<String> = self.students.iter().map(|student| student.id.clone()).collect();
        self.students.retain(|Student { id, .. }| {
            let fitting = known.fitting(id);
            let Some((_, same)) = fitting.iter().find(|(_, own)| own == id || !listed.contains(*own)) else {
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

/// Whether `name` is more than a number, or the error of a formula that was to look it up.
fn is_name_at_all(name: &str) -> bool {
    name.contains(char::is_alphabetic) && !(name.starts_with('#') && is_altered(name))
}

fn tidied<'a>(id: &str, names: impl Iterator<Item = &'a str>) -> Student {
    let name = names.flat_map(str::split_whitespace).collect::<Vec<_>>().join(" ");
    Student::new(ids::clean(id), name.nfc().collect::<String>())
}

/// What is wrong with a student's own cells, and what to do about it.
fn flaw(Student { id, name }: &Student) -> Option<(String, &'static str)> {
    if id.is_empty() {
        Some((
            "this row has no id".to_owned(),
            "write the id, remove the row, or take ids from another column with --map \"student=HEADING\"",
        ))
    } else if id.contains(char::is_control) || id.chars().count() > LONGEST_ID {
        Some((format!("the id is not one line of at most {LONGEST_ID} characters"), "write only the id in this cell"))
    } else if name.chars().count() > LONGEST_NAME {
        Some((format!("the name is longer than {LONGEST_NAME} characters"), "write only the name in this cell"))
    } else if name.contains(char::is_control) {
        Some(("the name has a control character in it, which cannot be printed".to_owned(), "type the name again"))
    } else if ids::is_spoilt(id) {
        Some((format!("a spreadsheet has rounded or changed the id to `{id}`"), ids::AS_TEXT))
    } else {
        None
    }
}
