//! Rows and columns that a spreadsheet hides or filters out. Whether they are read or not, the user is told.

use flyball_exam::words::first_few;

use super::Table;

/// How many rows or columns a warning lists before it only counts the rest.
pub const MOST_LISTED: usize = 20;

impl Table {
    /// Names the hidden rows, for a caller that reads them like any others.
    pub(super) fn warn_of_hidden_rows(&mut self) {
        let hidden = || self.rows.iter().filter(|row| row.is_hidden);
        let Some(first) = hidden().next().map(|row| row.line) else { return };
        let lines = first_few(hidden().map(|row| row.line), MOST_LISTED);
        let problem = format!("rows that are hidden or filtered out were read too: {lines}");
        self.warn(first, problem, "delete any that should not count");
    }

    /// Names those of `columns` that are hidden and have something in them.
    pub fn warn_of_hidden_columns(&mut self, columns: impl Iterator<Item = usize>) {
        let is_filled = |column: &usize| self.rows.iter().any(|row| !row.cell(*column).is_empty());
        let hidden = columns.filter(|column| self.hidden_columns.contains(column)).filter(is_filled);
        let names: Vec<String> = hidden.map(|column| self.column_name(column)).collect();
        if !names.is_empty() {
            let problem = format!("columns that are hidden were read too: {}", first_few(names, MOST_LISTED));
            self.warn(self.header.line, problem, "delete any that should not count");
        }
    }
}
