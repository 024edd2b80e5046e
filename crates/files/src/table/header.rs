//! Finding the table in a file: its worksheet, its header, and what each heading is to stand for.

use std::cmp::Reverse;

use flyball_exam::Diagnostic;

use super::exports::{Tool, is_forms_score};
use super::{FIRST_ROWS, Heading, Mapping, Page, Row, Table, columns, could_be_id};
use crate::source::Source;

/// How much a row is like a header: whether it heads students, how many headings are known, and whether it is parted.
type Likeness = (bool, usize, bool);

/// What a caller looks for in a file.
pub struct Wanted<'a> {
    /// Whether a heading means something to the caller.
    pub knows: &'a dyn Fn(&str) -> bool,
    /// A header that would do, for hints.
    pub example: &'a str,
    pub map: &'a [Mapping],
}

impl Wanted<'_> {
    /// Reads the table that has the best header, or else those of the worksheets that the map names. There is
    /// always at least one.
    pub fn read(&self, source: Source) -> Result<Vec<Table>, Diagnostic> {
        let mut tables = self.read_unremarked(source)?;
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

    /// The same, for a caller that will itself say what is hidden, and what stands above the header.
    pub fn read_unremarked(&self, source: Source) -> Result<Vec<Table>, Diagnostic> {
        let file = source.name();
        let pages = super::source::pages(source, |row| self.likeness(row))?;
        let has_several = pages.len() > 1;
        let mut found: Vec<_> = pages.into_iter().filter_map(|page| Some((self.header(&page)?, page))).collect();
        if found.is_empty() {
            let hint = format!("start it with a header row such as `{}`", self.example);
            return Err(Diagnostic::new(file, None, "it is empty", hint));
        }
        found.sort_by_cached_key(|(((heads_students, known, _), at), page)| {
            let is_filled = page.rows[at + 1..].iter().any(|row| row.filled() > 1);
            Reverse((*heads_students, !page.is_hidden, is_filled, *known))
        });
        let is_named = |page: &Page| self.map.iter().any(|mapping| names(mapping, page));
        let is_any_named = found.iter().any(|(_, page)| is_named(page));
        let (mut tables, mut others) = (Vec::new(), Vec::new());
        for (((heads_students, ..), at), page) in found {
            if if is_any_named { is_named(&page) } else { tables.is_empty() } {
                let file = if has_several { format!("{file} [{}]", page.name) } else { file.clone() };
                let mut table = self.table(file, page, at)?;
                table.is_on_disk = matches!(source, Source::Path(_));
                tables.push(table);
            } else if heads_students && !is_any_named && page.rows.len() > at + 1 {
                others.push(page.name);
            }
        }
        if let Some(table) = tables.first_mut() {
            table.warnings.extend(others.into_iter().map(|name| {
                let problem = format!("`{name}` lists students too, and was not read");
                let hint = format!("name each worksheet that is to be read, as in --map \"worksheet={name}\"");
                Diagnostic::new(&table.file, None, problem, hint)
            }));
        }
        Ok(tables)
    }

    /// The names of the worksheets that have rows.
    pub fn worksheets(&self, source: Source) -> Result<Vec<String>, Diagnostic> {
        let pages = super::source::pages(source, |row| self.likeness(row))?.into_iter();
        Ok(pages.filter(|page| !page.rows.is_empty()).map(|page| page.name).collect())
    }

    /// Refuses a mapping that means nothing to the caller, or that none of the `tables` had a use for.
    pub fn check_map<'t>(&self, tables: impl Iterator<Item = &'t Table> + Clone) -> Result<(), Diagnostic> {
        let Some(first) = tables.clone().next() else { return Ok(()) };
        for mapping in self.map {
            let Mapping { meaning, heading } = mapping;
            if !(mapping.is_worksheet() || mapping.is_ignored() || self.is_known(meaning)) {
                let hint = format!("before the `=`, write a heading such as one of `{}`", self.example);
                return Err(Diagnostic::new(mapping, None, format!("no column can stand for `{meaning}`"), hint));
            } else if tables.clone().any(|table| table.used.contains(mapping)) {
                continue;
            }
            return Err(match mapping.is_worksheet() {
                true => {
                    Diagnostic::new(mapping, None, "no worksheet of that name has rows", "copy the name on its tab")
                }
                false => first.fault(
                    first.header.line,
                    format!("no column is headed `{heading}`"),
                    format!("after `{meaning}=`, write one of: {}", first.listed_headings()),
                ),
            });
        }
        Ok(())
    }

    fn is_known(&self, heading: &str) -> bool {
        columns::is_student(heading) || (self.knows)(heading)
    }

    fn likeness(&self, row: &Row) -> Likeness {
        let mapped = self.map.iter().filter(|mapping| !mapping.is_worksheet() && !mapping.headed(row).is_empty());
        let heads_students = row.cells.iter().any(columns::is_student)
            || mapped.clone().any(|mapping| columns::is_student(&mapping.meaning));
        // Answers such as `2` look like labels, so without a column of students a bare number says nothing.
        let counts = |cell: &&str| self.is_known(cell) && (heads_students || cell.contains(char::is_alphabetic));
        (heads_students, row.cells.iter().filter(counts).count() + mapped.count(), row.filled() > 1)
    }

    /// The likeliest header of `page`, and its place among the rows.
    fn header(&self, page: &Page) -> Option<(Likeness, usize)> {
        let rows = page.rows.iter().take(FIRST_ROWS).enumerate();
        // A column of roles says `Student` in row after row, and a header says it once.
        let is_repeated = |at: usize, row: &Row| {
            let beside = [at.checked_sub(1), Some(at + 1)].into_iter().filter_map(|at| page.rows.get(at?));
            let beside = || beside.clone().filter(|other| other.cells != row.cells);
            let mut heads = row.cells.iter().enumerate().filter(|(_, cell)| columns::is_student(cell)).peekable();
            heads.peek().is_some() && heads.all(|(column, cell)| beside().any(|other| other.cell(column) == cell))
        };
        let likeness =
            |at, row: &Row| if is_repeated(at, row) { (false, 0, row.filled() > 1) } else { self.likeness(row) };
        rows.map(|(at, row)| (likeness(at, row), at)).min_by_key(|(likeness, _)| Reverse(*likeness))
    }

    fn table(&self, file: String, mut page: Page, at: usize) -> Result<Table, Diagnostic> {
        let used = self.map.iter().filter(|mapping| names(mapping, &page)).cloned().collect();
        let mut rows = page.rows.split_off(at + 1);
        let mut header = page.rows.pop().unwrap_or_default();
        // Files that were joined end to end repeat the header, and a printed list repeats its titles too.
        let titles: Vec<&Row> = page.rows.iter().filter(|row| !row.cells.iter().any(could_be_id)).collect();
        rows.retain(|row| !row.repeats(&header) && !titles.iter().any(|title| row.repeats(title)));
        if page.is_worksheet {
            let width = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
            header.cells.extend(std::iter::repeat_n("", width.saturating_sub(header.cells.len())));
        }
        let tool = Tool::of(&header);
        let heading = |text: &str| match is_forms_score(text) || tool.is_some_and(|tool| tool.owns(text)) {
            true => Heading::Ignored,
            false => Heading::Written(text.to_owned()),
        };
        let headings = header.cells.iter().map(heading).collect();
        let Page { is_worksheet, warnings, rows: above, hidden_columns, .. } = page;
        let is_unheaded = false;
        let mut table = Table {
            file,
            is_on_disk: false,
            above,
            header,
            is_unheaded,
            headings,
            rows,
            hidden_columns,
            tool,
            is_worksheet,
            used,
            warnings,
        };
        if tool == Some(Tool::CanvasGradebook) {
            table.drop_posting_row();
            table.drop_canvas_rows();
        }
        self.map.iter().filter(|mapping| !mapping.is_worksheet()).try_for_each(|mapping| table.apply(mapping))?;
        table.keep_first_student();
        Ok(table)
    }
}

fn names(mapping: &Mapping, page: &Page) -> bool {
    mapping.is_worksheet() && mapping.heading.to_lowercase() == page.name.trim().to_lowercase()
}

impl Table {
    /// Names each row above the header that `could_be_a_student`.
    pub fn warn_of_rows_above(&mut self, could_be_a_student: impl Fn(&Row) -> bool) {
        let lines: Vec<usize> = self.above.iter().filter(|row| could_be_a_student(row)).map(|row| row.line).collect();
        for line in lines {
            let hint = "if it is a student's row, move it below the header";
            self.warn(line, "this row is above the header, and was passed over", hint);
        }
    }

    /// Under its header, Canvas says which grades are posted by hand, in words that vary with its version and language.
    fn drop_posting_row(&mut self) {
        let identity = self.written("section").map_or(2, |section| section + 1);
        if self.rows.first().is_some_and(|row| row.cells.iter().take(identity).all(str::is_empty)) {
            self.rows.remove(0);
        }
    }

    fn apply(&mut self, mapping: &Mapping) -> Result<(), Diagnostic> {
        let column = match mapping.headed(&self.header)[..] {
            [] => mapping.place(),
            [column] => Some(column),
            [one, other, ..] => {
                let [one, other] = [one, other].map(|column| Mapping::flag(&mapping.meaning, &self.header, column));
                let problem = format!("several columns are headed `{}`", mapping.heading);
                return Err(self.fault(self.header.line, problem, format!("write {one} or {other}")));
            }
        };
        let Some(heading) = column.and_then(|column| self.headings.get_mut(column)) else { return Ok(()) };
        if let Heading::Mapped(earlier) = heading {
            let problem = format!("that column already stands for `{earlier}`");
            return Err(Diagnostic::new(mapping, None, problem, "map each column once"));
        }
        *heading = if mapping.is_ignored() { Heading::Ignored } else { Heading::Mapped(mapping.meaning.clone()) };
        self.used.push(mapping.clone());
        Ok(())
    }
}
