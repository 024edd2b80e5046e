//! The list of a class.

use std::collections::{HashMap, HashSet};
use std::path::Path;

use unicode_normalization::UnicodeNormalization;

use crate::issued::{self, Issued};
use crate::table::{Table, columns, ids};
use crate::{Diagnostic, Diagnostics};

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
    let mut table = Table::read(path, columns::is_name, "student,name")?;
    let id_column = table.student_column()?;
    let name_columns = table.name_columns(id_column)?;
    let rows = std::mem::take(&mut table.rows);
    if rows.is_empty() {
        let hint = "add a row for each student, such as `0001,Student One`";
        return Err(table.fault(table.header.line, "there are no students under the header", hint).into());
    }

    let (mut students, mut faults) = (Vec::new(), Vec::new());
    let (mut lines, mut alike) = (HashMap::new(), HashMap::new());
    for row in &rows {
        faults.extend(table.check(row).err());
        let names = name_columns.iter().map(|&column| row.cell(column));
        let student = tidied(row.cell(id_column), names);
        let id = &student.id;
        if let Some((problem, hint)) = flaw(&student) {
            faults.push(table.fault(row.line, problem, hint));
        } else if let first = *lines.entry(id.clone()).or_insert(row.line)
            && first != row.line
        {
            let hint = "give each student one row and an id of their own";
            faults.push(table.fault(row.line, format!("the id `{id}` is already on line {first}"), hint));
        } else if let Some((other, line)) = alike.insert(ids::likeness(id), (id.clone(), row.line)) {
            let problem = format!("`{id}` differs from `{other}` on line {line} only in case or leading zeros");
            table.warn(row.line, problem, "if they are two students, type their ids exactly on answer sheets");
        } else if student.name.is_empty() && !name_columns.is_empty() {
            table.warn(row.line, format!("`{id}` has no name"), "add the name, or remove the row if it is no student");
        }
        students.push(student);
    }
    Diagnostics(faults).or(Roster { students, warnings: table.warnings })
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
        let known = ids::Ids::new(issued.papers.iter().map(|paper| paper.id.as_str()));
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

fn tidied<'a>(id: &str, names: impl Iterator<Item = &'a str>) -> Student {
    let name = names.flat_map(str::split_whitespace).collect::<Vec<_>>().join(" ");
    Student::new(ids::clean(id), name.nfc().collect::<String>())
}

/// What is wrong with a student's own cells, and what to do about it.
fn flaw(Student { id, name }: &Student) -> Option<(String, &'static str)> {
    let is_rounded = id.to_uppercase().contains("E+") && id.replace(',', ".").parse::<f64>().is_ok();
    if id.is_empty() {
        Some(("this row has no id".to_owned(), "write the student's id, or remove the row"))
    } else if id.contains(char::is_control) || id.chars().count() > LONGEST_ID {
        Some((format!("the id is not one line of at most {LONGEST_ID} characters"), "write only the id in this cell"))
    } else if name.chars().count() > LONGEST_NAME {
        Some((format!("the name is longer than {LONGEST_NAME} characters"), "write only the name in this cell"))
    } else if name.contains(char::is_control) {
        Some(("the name has a control character in it, which cannot be printed".to_owned(), "type the name again"))
    } else if is_rounded {
        Some((
            format!("a spreadsheet has rounded the id to `{id}`"),
            "format the column as text, and enter the ids again",
        ))
    } else {
        None
    }
}
