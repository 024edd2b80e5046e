//! Which columns of a class list are read, and what the lecturer is told of the others.

use flyball_exam::Diagnostic;
use flyball_files::table::{Heading, Mapping, Table, columns, could_be_id, listed};

/// Where a class list has its students.
pub(super) struct Columns {
    pub id: usize,
    /// Those that make up a name, in order.
    pub names: Vec<usize>,
}

impl Columns {
    pub fn of(table: &mut Table) -> Result<Self, Diagnostic> {
        head_by_contents(table);
        let id = table.student_column(&|id| !id.is_empty())?;
        Ok(Self { id, names: table.name_columns(id)? })
    }

    fn all(&self) -> impl Iterator<Item = usize> {
        std::iter::once(self.id).chain(self.names.iter().copied())
    }

    /// Says what had to be guessed, and what was left out unless the `map` asked for that.
    pub fn explain(&self, table: &mut Table, map: &[Mapping]) {
        let line = table.header.line;
        let named = |columns: &[usize]| listed(&Vec::from_iter(columns.iter().map(|at| table.column_name(*at))));
        let mut said = Vec::new();
        if table.is_unheaded {
            let names =
                if self.names.is_empty() { String::new() } else { format!(", and names from {}", named(&self.names)) };
            let problem = format!(
                "there is no row of headings, so the first row is a student's. Ids were taken from {}{names}",
                named(&[self.id])
            );
            said.push((problem, "if that is wrong, start the list with headings such as `student,name`".to_owned()));
        } else if !table.has_heading(is_known) && table.column_like_ids() != Some(self.id) {
            let problem = format!("this row was taken for the headings, so {} is no student", named(&[self.id]));
            said.push((problem, "if that is wrong, start the list with headings such as `student,name`".to_owned()));
        }

        let is_asked_for = |at: usize| table.headings[at] == Heading::Ignored && map.iter().any(Mapping::is_ignored);
        let is_filled = |at: usize| table.rows.iter().any(|row| !row.cell(at).is_empty());
        let is_left_out = |at: &usize| self.all().all(|own| own != *at) && !is_asked_for(*at) && is_filled(*at);
        let left_out: Vec<usize> = (0..table.headings.len()).filter(is_left_out).collect();
        if let Some(first) = left_out.first() {
            let problem = format!("these columns were left out: {}", named(&left_out));
            let has_only_names = || !table.rows.iter().any(|row| could_be_id(row.cell(self.id)));
            let better_ids = table.column_like_ids().filter(|column| left_out.contains(column) && has_only_names());
            said.push(if let Some(column) = better_ids.filter(|_| self.names.is_empty()) {
                let hint = format!("if it holds names, add {}", Mapping::flag("student", &table.header, column));
                (format!("ids were taken from {}, which has no numbers; {problem}", named(&[self.id])), hint)
            } else if self.names.is_empty() {
                let likeliest = *table.columns_like_names(self.id).first().unwrap_or(first);
                let flag = Mapping::flag("name", &table.header, likeliest);
                let hint = format!("head the names `name`, or name their column, as in {flag}");
                (format!("no column of names was found, so the papers will have none; {problem}"), hint)
            } else {
                (problem, "this matters only if the ids or the names are among them".to_owned())
            });
        }
        said.into_iter().for_each(|(problem, hint)| table.warn(line, problem, hint));
        table.warn_of_hidden_columns(self.all());
    }
}

pub(super) fn is_known(heading: &str) -> bool {
    columns::is_student(heading) || columns::is_name(heading)
}

/// Heads the ids and names of a list that has no headings, unless the lecturer has.
fn head_by_contents(table: &mut Table) {
    if !table.is_unheaded && !table.has_heading(is_known) {
        let starts_with_id = |column: &usize| table.is_like_ids(table.header.cell(*column), *column);
        if let Some(column) = table.column_like_ids().filter(starts_with_id) {
            table.do_without_header(column);
        }
    }
    if !table.is_unheaded {
        return;
    }
    let mapped = table.headings.iter().position(|heading| columns::is_student(heading.text()));
    let guessed = || table.column_like_ids().filter(|column| !table.headings[*column].is_mapped());
    let Some(id) = mapped.or_else(guessed) else { return };
    table.headings[id] = Heading::Mapped("student".to_owned());
    if !table.headings.iter().any(|heading| columns::is_name(heading.text())) {
        for (column, heading) in table.columns_like_names(id).into_iter().zip(["first name", "last name"]) {
            table.headings[column] = Heading::Mapped(heading.to_owned());
        }
    }
}
