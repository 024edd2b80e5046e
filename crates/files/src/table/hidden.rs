//! Rows and columns that a spreadsheet hides or filters out. Whether they are read or not, the user is told.

use super::Table;

/// How many things a warning lists before it only counts the rest.
const MOST_LISTED: usize = 20;

/// `items` with commas between, or the first of them and a count of the others.
pub fn listed(items: &[String]) -> String {
    match items.split_at_checked(MOST_LISTED) {
        Some((first, rest)) if !rest.is_empty() => format!("{} and {} more", first.join(", "), rest.len()),
        _ => items.join(", "),
    }
}

impl Table {
    /// Names the hidden rows, for a caller that reads them like any others.
    pub(super) fn warn_of_hidden_rows(&mut self) {
        let hidden = || self.rows.iter().filter(|row| row.is_hidden);
        let Some(first) = hidden().next().map(|row| row.line) else { return };
        let lines: Vec<String> = hidden().map(|row| row.line.to_string()).collect();
        let problem = format!("rows that are hidden or filtered out were read too: {}", listed(&lines));
        self.warn(first, problem, "delete any that should not count");
    }

    /// Names those of `columns` that are hidden and have something in them.
    pub fn warn_of_hidden_columns(&mut self, columns: impl Iterator<Item = usize>) {
        let is_filled = |column: &usize| self.rows.iter().any(|row| !row.cell(*column).is_empty());
        let hidden = columns.filter(|column| self.hidden_columns.contains(column)).filter(is_filled);
        let names: Vec<String> = hidden.map(|column| self.column_name(column)).collect();
        if !names.is_empty() {
            let problem = format!("columns that are hidden were read too: {}", listed(&names));
            self.warn(self.header.line, problem, "delete any that should not count");
        }
    }
}
