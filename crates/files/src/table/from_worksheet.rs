//! Making a table of a worksheet whose header has been found: what each heading stands for, and which rows are data.

use flyball_exam::Diagnostic;

use super::formats::Worksheet;
use super::headings::{Exporter, Mapping, is_forms_score};
use super::row::Row;
use super::unheaded::could_be_id;
use super::{Heading, Table};

impl Table {
    /// The table whose header is the row of `worksheet` at `header_at`.
    pub(super) fn from_worksheet(
        file: String,
        is_on_disk: bool,
        worksheet: Worksheet,
        header_at: usize,
        map: &[Mapping],
    ) -> Result<Self, Diagnostic> {
        let Worksheet { name, is_from_workbook, rows: mut above, hidden_columns, warnings, .. } = worksheet;
        let mut rows = above.split_off(header_at + 1);
        let mut header = above.pop().unwrap_or_default();
        // Files that were joined end to end repeat the header, and a printed list repeats its titles too.
        let titles: Vec<&Row> = above.iter().filter(|row| !row.cells.iter().any(could_be_id)).collect();
        rows.retain(|row| !row.repeats(&header) && !titles.iter().any(|title| row.repeats(title)));
        if is_from_workbook {
            let width = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
            header.cells.extend(std::iter::repeat_n("", width.saturating_sub(header.cells.len())));
        }
        let exporter = Exporter::of(&header);
        let heading = |text: &str| {
            let is_exporters_own = is_forms_score(text) || exporter.is_some_and(|exporter| exporter.owns(text));
            if is_exporters_own { Heading::Ignored } else { Heading::Written(text.to_owned()) }
        };
        let mut table = Self {
            file,
            is_on_disk,
            above,
            headings: header.cells.iter().map(heading).collect(),
            header,
            is_unheaded: false,
            rows,
            hidden_columns,
            exporter,
            is_from_workbook,
            used_mappings: map.iter().filter(|mapping| mapping.names_worksheet(&name)).cloned().collect(),
            warnings,
        };
        if exporter == Some(Exporter::CanvasGradebook) {
            table.drop_posting_row();
            table.drop_canvas_rows();
        }
        for mapping in map.iter().filter(|mapping| !mapping.is_worksheet()) {
            table.apply(mapping)?;
        }
        table.keep_first_student();
        Ok(table)
    }

    /// Takes out the rows of a Canvas gradebook that are no students.
    fn drop_canvas_rows(&mut self) {
        let is_posting = |cell: &str| ["", "Muted", "Manual Posting"].contains(&cell);
        self.rows.retain(|row| row.cell(0) != "Points Possible" && !row.cells.iter().all(is_posting));
        let is_preview = |row: &mut Row| {
            ["Student, Test", "Test Student"].contains(&row.cell(0))
                || (row.cell(0), row.cell(1)) == ("Student", "Test")
        };
        if let Some(row) = self.rows.pop_if(is_preview) {
            self.warn(row.line, "Canvas's test student was passed over", "if this is a real student, move the row up");
        }
    }

    /// Under its header, Canvas says which grades are posted by hand, in words that vary with its version and language.
    fn drop_posting_row(&mut self) {
        let identity = self.column_headed("section").map_or(2, |section| section + 1);
        if self.rows.first().is_some_and(|row| row.cells.iter().take(identity).all(str::is_empty)) {
            self.rows.remove(0);
        }
    }

    fn apply(&mut self, mapping: &Mapping) -> Result<(), Diagnostic> {
        let column = match mapping.columns_in(&self.header)[..] {
            [] => mapping.column_by_number(),
            [column] => Some(column),
            [one, other, ..] => {
                let [one, other] = [one, other].map(|column| Mapping::flag(&mapping.meaning, &self.header, column));
                let problem = format!("several columns are headed `{}`", mapping.heading);
                return Err(self.mapping_fault(problem, format!("write {one} or {other}")));
            }
        };
        let Some(heading) = column.and_then(|column| self.headings.get_mut(column)) else { return Ok(()) };
        if let Heading::Mapped(earlier) = heading {
            let problem = format!("that column already stands for `{earlier}`");
            return Err(Diagnostic::new(mapping, None, problem, "map each column once"));
        }
        *heading = if mapping.is_ignored() { Heading::Ignored } else { Heading::Mapped(mapping.meaning.clone()) };
        self.used_mappings.push(mapping.clone());
        Ok(())
    }
}
