//! Reading the students of one table, and finding the ids that are repeated.

use std::collections::HashMap;

use flyball_exam::Diagnostics;
use flyball_files::table::{Mapping, Table};

use super::columns::RosterColumns;
use super::rows;
use super::student::Student;
use crate::input::ids;
use crate::reading::altered::is_altered;

/// The row in which an id was first met.
pub(super) struct FirstRow {
    file: String,
    line: usize,
}

/// The students of one table. `first_rows` has each id that was met so far.
pub(super) fn students(
    table: &mut Table,
    map: &[Mapping],
    first_rows: &mut HashMap<String, FirstRow>,
) -> Result<Vec<Student>, Diagnostics> {
    let columns = RosterColumns::of(table)?;
    let earlier = table.warnings.len();
    rows::remove_non_students(table, &columns);
    if table.rows.is_empty() {
        let hint = "add a row for each student, such as `0001,Student One`";
        let refusal = table.fault(table.header.line, "there are no students under the header", hint);
        return Err(Diagnostics(table.warnings.drain(earlier..).chain([refusal]).collect()));
    }
    columns.explain(table, map);
    let RosterColumns { id: id_column, names: name_columns } = columns;
    let rows = std::mem::take(&mut table.rows);

    // A program that takes a column of whole numbers for decimals writes `2101.0`, which no student would type.
    let is_decimal = |id: &str| id.strip_suffix(".0").is_some_and(|whole| whole.parse::<u64>().is_ok());
    let are_decimals = rows.iter().all(|row| is_decimal(row.cell(id_column)));
    if are_decimals {
        table.warn(table.header.line, "every id ends in `.0`, which was taken off", ids::AS_TEXT);
    }
    let mut students = Vec::new();
    let mut faults = Vec::new();
    let mut alike = HashMap::new();
    for row in &rows {
        faults.extend(table.check(row).err());
        let names = name_columns.iter().map(|&column| row.cell(column));
        let written = row.cell(id_column);
        let student = Student::tidied(written.strip_suffix(".0").filter(|_| are_decimals).unwrap_or(written), names);
        let id = &student.id;
        if let Err(error) = student.check() {
            faults.push(table.fault(row.line, error.to_string(), error.hint()).of_kind(error.kind()));
        } else if let FirstRow { file, line: first } =
            first_rows.entry(id.clone()).or_insert_with(|| FirstRow { file: table.file.clone(), line: row.line })
            && (*file != table.file || *first != row.line)
        {
            let of_file = if *file == table.file { String::new() } else { format!(" of {file}") };
            let hint = "give each student one row and an id of their own";
            faults.push(table.fault(row.line, format!("the id `{id}` is already on line {first}{of_file}"), hint));
        } else if let Some((other, line)) = alike.insert(ids::loose_form(id), (id.clone(), row.line)) {
            let problem = format!("`{id}` differs from `{other}` on line {line} only in case or leading zeros");
            table.warn(row.line, problem, "if they are two students, type their ids exactly on answer sheets");
        } else if !is_name_at_all(&student.name) && !name_columns.is_empty() {
            table.warn(row.line, format!("`{id}` has no name"), "add the name, or remove the row if it is no student");
        }
        students.push(student);
    }
    Diagnostics(faults).or(students)
}

/// Whether `name` is more than a number, or the error of a formula that was to look it up.
fn is_name_at_all(name: &str) -> bool {
    name.contains(char::is_alphabetic) && !(name.starts_with('#') && is_altered(name))
}
