//! Adding columns and rows to a table that someone may have typed into, leaving every cell of theirs as it is.

use std::path::Path;

use flyball_exam::Diagnostic;

use super::source::MOST_MEGABYTES;
use super::{Table, delimited};
use crate::output::{BYTE_ORDER_MARK, guard};
use crate::text::read_text;

impl Table {
    /// The text of its file at `path`, with more `headings` at the right and more `rows` at the foot. Each new row has
    /// one cell filled: a column and its text.
    pub fn grown(&self, path: &Path, headings: &[&str], rows: &[(usize, &str)]) -> Result<String, Diagnostic> {
        let (text, bytes) = (read_text(path, MOST_MEGABYTES)?.text, std::fs::read(path).unwrap_or_default());
        let gives_header = |separator: &u8| delimited::rows(&text, *separator).any(|row| row == self.header);
        let separator = delimited::separators(&text).into_iter().find(gives_header);
        let separator = char::from(separator.ok_or_else(|| self.fault(self.header.line, "it changed", "try again"))?);
        if let Some(row) = self.rows.iter().find(|row| row.has_open_quote) {
            self.check(row)?;
        }

        let mut lines: Vec<String> = text.lines().map(str::to_owned).collect();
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
        for (column, text) in rows {
            let mut cells = vec![String::new(); self.header.cells.len() + headings.len()];
            let text = guard(text);
            cells[*column] = if text.contains([separator, '"']) {
                format!("\"{}\"", text.replace('"', "\"\""))
            } else {
                text.into()
            };
            lines.push(cells.join(&separator.to_string()));
        }
        let is_plain = bytes.is_ascii() && !bytes.contains(&0) && lines.iter().all(|line| line.is_ascii());
        let line_end = if bytes.contains(&b'\r') { "\r\n" } else { "\n" };
        Ok(format!("{}{}{line_end}", if is_plain { "" } else { BYTE_ORDER_MARK }, lines.join(line_end)))
    }
}
