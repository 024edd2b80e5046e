//! Lists that have no row of headings, so that what was taken for one is the first student.

use std::collections::HashSet;

use super::columns::SAMPLE;
use super::headings::is_student;
use super::{Heading, Table};

/// The runs of digits and of letters in `text`, and the signs between them: `9/a/9` for `21/ME/104`.
fn shape(text: &str) -> Vec<char> {
    let class = |c: char| match c {
        _ if c.is_numeric() => '9',
        _ if c.is_alphabetic() => 'a',
        _ => c,
    };
    let mut shape: Vec<char> = text.chars().map(class).collect();
    shape.dedup();
    shape
}

/// Whether `cell` is one word with a digit in it, or an e-mail address.
pub fn could_be_id(cell: &str) -> bool {
    cell.contains(|c: char| c.is_numeric() || c == '@')
        && !cell.contains(|c: char| c.is_whitespace() || ";|".contains(c))
}

fn could_be_name(cell: &str) -> bool {
    cell.contains(char::is_alphabetic) && !could_be_id(cell)
}

impl Table {
    fn sample(&self, column: usize) -> impl Iterator<Item = &str> {
        self.rows.iter().take(SAMPLE).map(move |row| row.cell(column)).filter(|cell| !cell.is_empty())
    }

    /// Whether `cell` is more like the ids in `column` than like a heading such as `Field1`.
    pub fn is_like_ids(&self, cell: &str, column: usize) -> bool {
        let digits = cell.chars().filter(|c| c.is_numeric()).count();
        let letters = cell.chars().filter(|c| c.is_alphabetic()).count();
        let own = shape(cell);
        let is_shaped_alike = || self.sample(column).any(|other| shape(other) == own);
        could_be_id(cell) && (digits >= letters || cell.contains('@')) || digits > 0 && is_shaped_alike()
    }

    /// Whether a cell of the header `is_known`. A column of roles says `Student` in the next row too.
    pub fn has_heading(&self, is_known: fn(&str) -> bool) -> bool {
        let is_repeated = |column: usize, cell: &str| self.rows.first().is_some_and(|row| row.cell(column) == cell);
        self.header.cells.iter().enumerate().any(|(column, cell)| is_known(cell) && !is_repeated(column, cell))
    }

    /// Where the user has named a column of ids that starts with an id, that row is a student's.
    pub(super) fn keep_first_student(&mut self) {
        let ids = self.mapped_student_column();
        let has_heading = self.has_heading(is_student);
        if let Some(column) = ids.filter(|column| !has_heading && self.is_like_ids(self.header.cell(*column), *column))
        {
            self.treat_header_as_row(column);
        }
    }

    /// Makes rows of the header and of whatever above it has an id in `column`. Only mapped columns keep a heading.
    pub fn treat_header_as_row(&mut self, column: usize) {
        let above = std::mem::take(&mut self.above);
        let (mut first, titles): (Vec<_>, Vec<_>) =
            above.into_iter().partition(|row| self.is_like_ids(row.cell(column), column));
        self.above = titles;
        first.push(self.header.clone());
        self.rows.splice(..0, first);
        self.header.cells = self.header.cells.iter().map(|_| "").collect();
        for heading in self.headings.iter_mut().filter(|heading| matches!(heading, Heading::Written(_))) {
            *heading = Heading::Written(String::new());
        }
        self.is_unheaded = true;
    }

    /// Whether most cells of `column` are different from each other, and `fit`.
    fn mostly(&self, column: usize, fits: fn(&str) -> bool) -> bool {
        let first = Some(self.header.cell(column)).filter(|_| self.rows.is_empty());
        let fitting: HashSet<&str> = self.sample(column).chain(first).filter(|cell| fits(cell)).collect();
        !fitting.is_empty() && 2 * fitting.len() >= self.rows.len().min(SAMPLE)
    }

    /// Whether `column` only counts the rows.
    fn counts_rows(&self, column: usize) -> bool {
        let cells = [self.header.cell(column)].into_iter().chain(self.sample(column));
        let numbers = cells.map(|cell| cell.trim_end_matches(['.', ')'])).filter(|cell| could_be_id(cell));
        numbers.zip(1_usize..).all(|(cell, count)| cell == count.to_string())
    }

    /// The column that has ids by the look of its cells. Addresses come after numbers, and 1, 2, 3 comes last.
    pub fn column_like_ids(&self) -> Option<usize> {
        let has_addresses = |column: usize| self.sample(column).any(|cell| cell.contains('@'));
        let columns = (0..self.headings.len()).filter(|column| self.mostly(*column, could_be_id));
        columns.min_by_key(|column| (self.counts_rows(*column), has_addresses(*column)))
    }

    /// The first column but that of the `ids` that has names by the look of its cells, and the next if the first has
    /// only one word of each.
    pub fn columns_like_names(&self, ids: usize) -> Vec<usize> {
        let is_free = |column: usize| column != ids && matches!(self.headings.get(column), Some(Heading::Written(_)));
        let has_names = |column: &usize| is_free(*column) && self.mostly(*column, could_be_name);
        let Some(first) = (0..self.headings.len()).find(has_names) else { return Vec::new() };
        let single = self.sample(first).filter(|name| !name.contains(' ')).count();
        let is_split = 2 * single >= self.sample(first).count();
        [first].into_iter().chain(Some(first + 1).filter(|next| is_split && has_names(next))).collect()
    }
}
