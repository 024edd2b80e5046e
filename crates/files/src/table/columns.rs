//! Finding a table's columns by their headings.

use std::collections::HashSet;

use flyball_exam::Diagnostic;

use super::headings::{self, Exporter, NamePart, is_student, name_rank, normalise, student_rank};
use super::{Heading, Mapping, Table};

/// How many rows are looked at to tell what a column holds.
pub(super) const SAMPLE: usize = 2000;

/// A column whose heading could be that of the ids.
struct IdColumn {
    column: usize,
    /// How sure its heading is; 0 is the surest.
    rank: usize,
    /// How many different cells in it fit as ids.
    fitting: usize,
}

impl Table {
    /// The column whose heading `is_wanted`, and a mapped one before any other. Two alike are a fault, because nothing
    /// says which is meant.
    pub fn column(&self, is_wanted: impl Fn(&str) -> bool) -> Result<Option<usize>, Diagnostic> {
        let mut wanted: Vec<_> = (0..self.headings.len()).filter(|at| is_wanted(self.headings[*at].text())).collect();
        if wanted.iter().any(|at| self.headings[*at].is_mapped()) {
            wanted.retain(|at| self.headings[*at].is_mapped());
        }
        let [one, other, ..] = wanted[..] else { return Ok(wanted.first().copied()) };
        let hint = format!("remove one of them, or add {}", Mapping::flag("ignore", &self.header, other));
        let [one, other] = [one, other].map(|column| self.header.cell(column));
        Err(self.mapping_fault(format!("the columns `{one}` and `{other}` stand for the same thing"), hint))
    }

    /// The first column whose heading in the file is `wanted` once normalised, whatever it has been taken for.
    pub fn column_headed(&self, wanted: &str) -> Option<usize> {
        self.header.cells.iter().position(|heading| normalise(heading) == wanted)
    }

    /// The column in which Google Forms says when each response came.
    pub fn timestamp_column(&self) -> Option<usize> {
        self.header.cells.iter().position(headings::is_timestamp)
    }

    /// The column that the user has said holds the ids.
    pub(super) fn mapped_student_column(&self) -> Option<usize> {
        self.headings.iter().position(|heading| heading.is_mapped() && is_student(heading.text()))
    }

    /// What a message calls `column`.
    pub fn column_name(&self, column: usize) -> String {
        match self.header.cell(column) {
            "" => format!("column {}", column + 1),
            heading => format!("`{heading:.40}`"),
        }
    }

    pub(super) fn listed_headings(&self) -> String {
        let headings = self.header.cells.iter().filter(|heading| !heading.is_empty()).take(40);
        headings.map(|heading| format!("`{heading:.40}`")).collect::<Vec<_>>().join(", ")
    }

    /// How many different cells near the top of `column` are such that they `fit`.
    fn fitting(&self, column: usize, fits: &dyn Fn(&str) -> bool) -> usize {
        let cells: HashSet<&str> = self.rows.iter().take(SAMPLE).map(|row| row.cell(column)).collect();
        cells.into_iter().filter(|cell| fits(cell)).count()
    }

    /// The first of the columns in which most cells `fit`, if any do.
    pub fn likeliest(&self, fits: &dyn Fn(&str) -> bool) -> Option<usize> {
        let columns = (0..self.headings.len()).rev().filter(|column| self.headings[*column] != Heading::Ignored);
        let best = columns.map(|column| (self.fitting(column, fits), column)).max_by_key(|(count, _)| *count);
        best.filter(|(count, _)| *count > 0).map(|(_, column)| column)
    }

    /// Whether `column` is headed as e-mail addresses are.
    pub fn holds_emails(&self, column: usize) -> bool {
        let heading = self.header.cell(column);
        headings::is_email(heading)
            || self.exporter == Some(Exporter::GoogleForms) && heading.eq_ignore_ascii_case("username")
    }

    fn has_digits(&self, column: usize) -> bool {
        self.rows.iter().any(|row| row.cell(column).contains(char::is_numeric))
    }

    /// The columns that are headed as ids are, the likeliest first. Those in which ids seldom `fit` come last, and
    /// e-mail addresses next to last. Then one with digits in it is taken first: beside `Roll No.`, `Student` holds
    /// names. Then one that is in view.
    fn id_columns(&self, fits: &dyn Fn(&str) -> bool) -> Vec<IdColumn> {
        let mut found = Vec::new();
        for (column, heading) in self.headings.iter().enumerate() {
            if let Some(rank) = student_rank(heading.text()) {
                found.push(IdColumn { column, rank, fitting: self.fitting(column, fits) });
            }
        }
        let most = found.iter().map(|found| found.fitting).max().unwrap_or(0);
        found.sort_by_cached_key(|&IdColumn { column, rank, fitting }| {
            let seldom_fits = fitting * 4 < most;
            let is_hidden = self.hidden_columns.contains(&column);
            (seldom_fits, self.holds_emails(column), !self.has_digits(column), is_hidden, rank)
        });
        found
    }

    /// The column of ids, with a warning if it could well have been another. A cell `fits` if it is a likely id.
    pub fn student_column(&mut self, fits: &dyn Fn(&str) -> bool) -> Result<usize, Diagnostic> {
        if let Some(column) = self.mapped_student_column() {
            return Ok(column);
        }
        let ranked = self.id_columns(fits);
        let Some((&IdColumn { column, .. }, others)) = ranked.split_first() else {
            let likeliest = self.likeliest(&|cell| fits(cell) && cell.contains(char::is_numeric)).unwrap_or(0);
            let flag = Mapping::flag("student", &self.header, likeliest);
            let headings = self.listed_headings();
            let hint =
                format!("head the ids `student`, or name their column, as in {flag}. The headings are {headings}");
            return Err(self.mapping_fault("no column is headed `student`", hint));
        };
        let heading = self.header.cell(column).to_owned();
        self.column(|other| normalise(other) == normalise(&heading))?;
        let is_rival =
            |other: &&IdColumn| other.fitting > 0 && !self.holds_emails(other.column) && self.has_digits(other.column);
        if let Some(other) = others.iter().find(is_rival).map(|other| other.column) {
            let problem = format!("ids were taken from `{heading}`, not from `{}`", self.header.cell(other));
            let hint = format!("if that is wrong, add {}", Mapping::flag("student", &self.header, other));
            self.warnings.push(self.mapping_fault(problem, hint));
        } else if self.holds_emails(column) {
            let hint = "if another column has the ids, name it with --map \"student=HEADING\"";
            self.warnings.push(self.mapping_fault(format!("ids were taken from `{heading}`"), hint));
        }
        Ok(column)
    }

    /// The columns that make up a name, in order; none if the table has no names.
    pub fn name_columns(&self, ids: usize) -> Result<Vec<usize>, Diagnostic> {
        let full = self.name_column(NamePart::Full)?;
        let plain = self.name_column(NamePart::Plain)?;
        let first = self.name_column(NamePart::First)?;
        let last = self.name_column(NamePart::Last)?;
        let is_mapped = |column: &usize| self.headings[*column].is_mapped();
        if let Some(whole) = full.filter(is_mapped).or(plain.filter(is_mapped)) {
            return Ok(vec![whole]);
        }
        let are_parts_mapped = first.iter().chain(&last).any(is_mapped);
        let columns = match (full.filter(|_| !are_parts_mapped), plain, first, last) {
            (Some(whole), ..) | (_, Some(whole), None, None) => vec![Some(whole)],
            (_, Some(whole), Some(_), Some(_)) if !are_parts_mapped => vec![Some(whole)],
            (_, None, None, None) => {
                vec![(0..self.headings.len()).find(|at| *at != ids && headings::is_person(self.headings[*at].text()))]
            }
            // Beside `Surname`, `Name` is the first name, and the other way round.
            _ => vec![first.or(plain), last.or(plain), self.name_column(NamePart::SecondLast)?],
        };
        Ok(columns.into_iter().flatten().collect())
    }

    /// The column with the surest heading for this `part` of a name, and a mapped one before any other.
    fn name_column(&self, part: NamePart) -> Result<Option<usize>, Diagnostic> {
        let rank = |heading: &str| name_rank(heading).filter(|(own, _)| *own == part).map(|(_, rank)| rank);
        let ranks = self.headings.iter().filter_map(|heading| Some((!heading.is_mapped(), rank(heading.text())?)));
        let Some((_, surest)) = ranks.min() else { return Ok(None) };
        self.column(|heading| rank(heading) == Some(surest))
    }
}
