//! Finding the table in a file: its worksheet and its header.

use std::cmp::Reverse;

use flyball_exam::{Diagnostic, DiagnosticKind};

use super::formats::{self, Worksheet};
use super::headings::{Mapping, is_student};
use super::row::{FIRST_ROWS, Row};
use super::{Heading, Table};
use crate::source::Source;

/// Reads the kind of table that a caller looks for.
pub struct TableReader<'a> {
    /// Whether a heading means something to the caller.
    pub knows: &'a dyn Fn(&str) -> bool,
    /// A header that would do, for hints.
    pub example: &'a str,
    pub map: &'a [Mapping],
}

/// How much a row is like a header. Scores compare field by field.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct HeaderScore {
    heads_students: bool,
    known_headings: usize,
    has_several_cells: bool,
}

/// A worksheet, and the row that is most like its header.
struct HeadedWorksheet {
    worksheet: Worksheet,
    header_at: usize,
    score: HeaderScore,
}

impl HeadedWorksheet {
    fn rows_below(&self) -> &[Row] {
        &self.worksheet.rows[self.header_at + 1..]
    }

    /// The greatest is the likeliest to be meant.
    fn rank(&self) -> impl Ord + use<> {
        let is_filled = self.rows_below().iter().any(|row| row.filled() > 1);
        (self.score.heads_students, !self.worksheet.is_hidden, is_filled, self.score.known_headings)
    }
}

impl TableReader<'_> {
    /// Reads the table that has the best header, or else those of the worksheets that the map names. There is
    /// always at least one.
    pub fn read(&self, source: Source) -> Result<Vec<Table>, Diagnostic> {
        let mut tables = self.read_quietly(source)?;
        for table in &mut tables {
            table.warn_of_rows_above(|row| row.filled() > 1);
            if table.is_unheaded {
                let hint = "if that row is the headings, head the ids `student`";
                table.warn(table.header.line, "there is no row of headings, so the first row is a student's", hint);
            }
            table.warn_of_hidden_rows();
            let in_use: Vec<_> =
                (0..table.headings.len()).filter(|at| table.headings[*at] != Heading::Ignored).collect();
            table.warn_of_hidden_columns(in_use.into_iter());
        }
        Ok(tables)
    }

    /// The first of the tables that [`read`](Self::read) gives.
    pub fn read_first(&self, source: Source) -> Result<Table, Diagnostic> {
        Ok(self.read(source)?.swap_remove(0))
    }

    /// As [`read`](Self::read), for a caller that will itself say what is hidden, and what stands above the header.
    pub fn read_quietly(&self, source: Source) -> Result<Vec<Table>, Diagnostic> {
        let file = source.name();
        let worksheets = formats::read(source, |row| self.score(row))?;
        let has_several = worksheets.len() > 1;
        let mut found: Vec<_> = worksheets.into_iter().filter_map(|worksheet| self.find_header(worksheet)).collect();
        if found.is_empty() {
            let hint = format!("start it with a header row such as `{}`", self.example);
            return Err(Diagnostic::new(file, None, "it is empty", hint));
        }
        found.sort_by_cached_key(|found| Reverse(found.rank()));

        let is_named =
            |found: &HeadedWorksheet| self.map.iter().any(|mapping| mapping.names_worksheet(&found.worksheet.name));
        let mut unread = Vec::new();
        if found.iter().any(is_named) {
            found.retain(is_named);
        } else {
            unread = found.split_off(1);
        }
        let is_on_disk = matches!(source, Source::Path(_));
        let mut tables = Vec::new();
        for HeadedWorksheet { worksheet, header_at, .. } in found {
            let file = if has_several { format!("{file} [{}]", worksheet.name) } else { file.clone() };
            tables.push(Table::from_worksheet(file, is_on_disk, worksheet, header_at, self.map)?);
        }
        if let Some(table) = tables.first_mut() {
            for other in unread.iter().filter(|other| other.score.heads_students && !other.rows_below().is_empty()) {
                let name = &other.worksheet.name;
                let problem = format!("`{name}` lists students too, and was not read");
                let hint = format!("name each worksheet that is to be read, as in --map \"worksheet={name}\"");
                table
                    .warnings
                    .push(Diagnostic::new(&table.file, None, problem, hint).of_kind(DiagnosticKind::MapWorksheet));
            }
        }
        Ok(tables)
    }

    /// The names of the worksheets that have rows.
    pub fn worksheet_names(&self, source: Source) -> Result<Vec<String>, Diagnostic> {
        let worksheets = formats::read(source, |row| self.score(row))?.into_iter();
        Ok(worksheets.filter(|worksheet| !worksheet.rows.is_empty()).map(|worksheet| worksheet.name).collect())
    }

    /// Refuses a mapping that means nothing to the caller, or that none of the `tables` had a use for.
    pub fn check_map(&self, tables: &[Table]) -> Result<(), Diagnostic> {
        let Some(first) = tables.first() else { return Ok(()) };
        for mapping in self.map {
            let Mapping { meaning, heading } = mapping;
            if !(mapping.is_worksheet() || mapping.is_ignored() || self.is_known(meaning)) {
                let hint = format!("before the `=`, write a heading such as one of `{}`", self.example);
                return Err(Diagnostic::new(mapping, None, format!("no column can stand for `{meaning}`"), hint)
                    .of_kind(DiagnosticKind::MapColumn));
            }
            if tables.iter().any(|table| table.used_mappings.contains(mapping)) {
                continue;
            }
            if mapping.is_worksheet() {
                let problem = "no worksheet of that name has rows";
                return Err(Diagnostic::new(mapping, None, problem, "copy the name on its tab"));
            }
            let hint = format!("after `{meaning}=`, write one of: {}", first.listed_headings());
            return Err(first.mapping_fault(format!("no column is headed `{heading}`"), hint));
        }
        Ok(())
    }

    fn is_known(&self, heading: &str) -> bool {
        is_student(heading) || (self.knows)(heading)
    }

    fn score(&self, row: &Row) -> HeaderScore {
        let mapped = self.map.iter().filter(|mapping| !mapping.is_worksheet() && !mapping.columns_in(row).is_empty());
        let heads_students =
            row.cells.iter().any(is_student) || mapped.clone().any(|mapping| is_student(&mapping.meaning));
        // Answers such as `2` look like labels, so without a column of students a bare number says nothing.
        let counts = |cell: &&str| self.is_known(cell) && (heads_students || cell.contains(char::is_alphabetic));
        let known_headings = row.cells.iter().filter(counts).count() + mapped.count();
        HeaderScore { heads_students, known_headings, has_several_cells: row.filled() > 1 }
    }

    /// Takes the first of the rows that score highest; `None` if there are no rows.
    fn find_header(&self, worksheet: Worksheet) -> Option<HeadedWorksheet> {
        let score_at = |at: usize| {
            let row = &worksheet.rows[at];
            if only_names_a_role(&worksheet.rows, at) {
                HeaderScore { heads_students: false, known_headings: 0, has_several_cells: row.filled() > 1 }
            } else {
                self.score(row)
            }
        };
        let header_at = (0..worksheet.rows.len().min(FIRST_ROWS)).min_by_key(|at| Reverse(score_at(*at)))?;
        let score = score_at(header_at);
        Some(HeadedWorksheet { worksheet, header_at, score })
    }
}

/// A column of roles says `Student` in row after row, and a header says it once.
fn only_names_a_role(rows: &[Row], at: usize) -> bool {
    let row = &rows[at];
    let beside = [at.checked_sub(1).map(|above| &rows[above]), rows.get(at + 1)];
    let is_repeated = |(column, cell): (usize, &str)| {
        beside.iter().flatten().any(|other| other.cells != row.cells && other.cell(column) == cell)
    };
    let mut like_headings = row.cells.iter().enumerate().filter(|(_, cell)| is_student(cell)).peekable();
    like_headings.peek().is_some() && like_headings.all(is_repeated)
}
