//! Which columns of a class list are read, and what the lecturer is told of the others.

use flyball_exam::Diagnostic;
use flyball_exam::words::first_few;
use flyball_files::table::{Heading, MOST_LISTED, Mapping, Table, could_be_id, headings};

/// Where a class list has its students.
pub(super) struct RosterColumns {
    pub id: usize,
    /// Those that make up a name, in order.
    pub names: Vec<usize>,
}

impl RosterColumns {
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
        let warnings = [self.header_warning(table), self.left_out_warning(table, map)];
        table.warnings.extend(warnings.into_iter().flatten());
        table.warn_of_hidden_columns(self.all());
    }

    /// Present if it had to be guessed whether the first row is the headings.
    fn header_warning(&self, table: &Table) -> Option<Diagnostic> {
        let ids = table.column_name(self.id);
        let problem = if table.is_unheaded {
            let names = match self.names.as_slice() {
                [] => String::new(),
                names => format!(", and names from {}", column_names(table, names)),
            };
            format!("there is no row of headings, so the first row is a student's. Ids were taken from {ids}{names}")
        } else if !table.has_heading(is_known) && table.column_like_ids() != Some(self.id) {
            format!("this row was taken for the headings, so {ids} is no student")
        } else {
            return None;
        };
        let hint = "if that is wrong, start the list with headings such as `student,name`";
        Some(table.fault(table.header.line, problem, hint))
    }

    fn left_out_warning(&self, table: &Table, map: &[Mapping]) -> Option<Diagnostic> {
        let is_asked_for = |at: usize| table.headings[at] == Heading::Ignored && map.iter().any(Mapping::is_ignored);
        let is_filled = |at: usize| table.rows.iter().any(|row| !row.cell(at).is_empty());
        let is_left_out = |at: &usize| self.all().all(|own| own != *at) && !is_asked_for(*at) && is_filled(*at);
        let left_out: Vec<usize> = (0..table.headings.len()).filter(is_left_out).collect();
        let first = left_out.first()?;
        let problem = format!("these columns were left out: {}", column_names(table, &left_out));
        if !self.names.is_empty() {
            let hint = "this matters only if the ids or the names are among them";
            return Some(table.fault(table.header.line, problem, hint));
        }

        let has_only_names = || !table.rows.iter().any(|row| could_be_id(row.cell(self.id)));
        if let Some(better) = table.column_like_ids().filter(|column| left_out.contains(column) && has_only_names()) {
            let problem =
                format!("ids were taken from {}, which has no numbers; {problem}", table.column_name(self.id));
            let hint = format!("if it holds names, add {}", Mapping::flag("student", &table.header, better));
            return Some(table.mapping_fault(problem, hint));
        }
        let likeliest = *table.columns_like_names(self.id).first().unwrap_or(first);
        let flag = Mapping::flag("name", &table.header, likeliest);
        let problem = format!("no column of names was found, so the papers will have none; {problem}");
        let hint = format!("head the names `name`, or name their column, as in {flag}");
        Some(table.mapping_fault(problem, hint))
    }
}

fn column_names(table: &Table, columns: &[usize]) -> String {
    first_few(columns.iter().map(|column| table.column_name(*column)), MOST_LISTED)
}

pub(super) fn is_known(heading: &str) -> bool {
    headings::is_student(heading) || headings::is_name(heading)
}

/// Heads the ids and names of a list that has no headings, unless the lecturer has.
fn head_by_contents(table: &mut Table) {
    if !table.is_unheaded && !table.has_heading(is_known) {
        let starts_with_id = |column: &usize| table.is_like_ids(table.header.cell(*column), *column);
        if let Some(column) = table.column_like_ids().filter(starts_with_id) {
            table.treat_header_as_row(column);
        }
    }
    if !table.is_unheaded {
        return;
    }
    let mapped = table.headings.iter().position(|heading| headings::is_student(heading.text()));
    let guessed = || table.column_like_ids().filter(|column| !table.headings[*column].is_mapped());
    let Some(id) = mapped.or_else(guessed) else { return };
    table.headings[id] = Heading::Mapped("student".to_owned());
    if !table.headings.iter().any(|heading| headings::is_name(heading.text())) {
        for (column, heading) in table.columns_like_names(id).into_iter().zip(["first name", "last name"]) {
            table.headings[column] = Heading::Mapped(heading.to_owned());
        }
    }
}
