//! Adding columns and rows to a table that someone may have typed into, leaving every cell of theirs as it is.

use flyball_exam::Diagnostic;

use super::Table;
use super::formats::{MOST_MEGABYTES, delimited};
use crate::output::{BYTE_ORDER_MARK, guard};
use crate::source::Source;
use crate::text::Text;

/// A row that has one cell filled.
pub struct NewRow<'a> {
    pub column: usize,
    pub text: &'a str,
}

impl Table {
    /// The text of the file that it was read from, with more `headings` at the right and more `rows` at the foot.
    pub fn text_with(&self, source: Source, headings: &[&str], rows: &[NewRow]) -> Result<String, Diagnostic> {
        let bytes = source.read(MOST_MEGABYTES)?;
        let text = Text::decode(&source.name(), &bytes)?.text;
        let gives_header = |separator: &u8| delimited::rows(&text, *separator).any(|row| row == self.header);
        let separator = delimited::separators(&text).into_iter().find(gives_header);
        let separator = char::from(separator.ok_or_else(|| self.fault(self.header.line, "it changed", "try again"))?);
        if let Some(row) = self.rows.iter().find(|row| row.has_open_quote) {
            self.check(row)?;
        }

        let mut lines: Vec<String> = text.lines().map(str::to_owned).collect();
        self.add_columns(&mut lines, headings, separator);
        for row in rows {
            let mut cells = vec![String::new(); self.header.cells.len() + headings.len()];
            cells[row.column] = as_cell(row.text, separator);
            lines.push(cells.join(&separator.to_string()));
        }
        let is_plain = bytes.is_ascii() && !bytes.contains(&0) && lines.iter().all(|line| line.is_ascii());
        let line_end = if bytes.contains(&b'\r') { "\r\n" } else { "\n" };
        Ok(format!("{}{}{line_end}", if is_plain { "" } else { BYTE_ORDER_MARK }, lines.join(line_end)))
    }

    /// Adds the `headings` to the header among the file's `lines`, and an empty cell for each to every row.
    fn add_columns(&self, lines: &mut [String], headings: &[&str], separator: char) {
        let starts: Vec<usize> = [&self.header].into_iter().chain(&self.rows).map(|row| row.line - 1).collect();
        let ends = starts.iter().skip(1).copied().chain([lines.len()]);
        for (&start, end) in starts.iter().zip(ends) {
            // A row may run over several lines, and be followed by empty ones.
            let is_filled = |line: &&mut String| line.contains(|c: char| c != separator && !c.is_whitespace());
            if let Some(last) = lines.get_mut(start..end).and_then(|own| own.iter_mut().rfind(is_filled)) {
                for heading in headings {
                    last.push(separator);
                    last.push_str(if start == starts[0] { heading } else { "" });
                }
            }
        }
    }
}

/// `text` guarded, and quoted if it needs to be.
fn as_cell(text: &str, separator: char) -> String {
    let text = guard(text);
    if text.contains([separator, '"']) { format!("\"{}\"", text.replace('"', "\"\"")) } else { text.into() }
}
