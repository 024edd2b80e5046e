//! CSV files that are safe to open in a spreadsheet.

use std::borrow::Cow;
use std::io::{self, Write};

/// Writes rows in which text that begins like a formula stays text, and numbers stay numbers.
pub struct CsvOut<W: Write> {
    writer: csv::Writer<W>,
    /// A whole row is written much faster than its cells one by one.
    row: csv::ByteRecord,
}

impl<W: Write> CsvOut<W> {
    /// Starts a file with its header.
    pub fn new(out: W, header: impl IntoIterator<Item: AsRef<str>>) -> io::Result<Self> {
        let mut file = Self::rows(out);
        file.row(header)?;
        Ok(file)
    }

    /// Starts some rows that will go under a header.
    pub(crate) fn rows(out: W) -> Self {
        Self { writer: csv::Writer::from_writer(out), row: csv::ByteRecord::new() }
    }

    /// Writes one row.
    pub fn row(&mut self, cells: impl IntoIterator<Item: AsRef<str>>) -> io::Result<()> {
        cells.into_iter().for_each(|cell| self.cell(cell.as_ref()));
        self.end_row()
    }

    pub(crate) fn cell(&mut self, cell: &str) {
        self.row.push_field(guard(cell).as_bytes());
    }

    pub(crate) fn end_row(&mut self) -> io::Result<()> {
        let written = self.writer.write_byte_record(&self.row);
        self.row.clear();
        Ok(written?)
    }

    /// Writes out what is left.
    pub fn finish(mut self) -> io::Result<()> {
        self.writer.flush()
    }
}

impl CsvOut<Vec<u8>> {
    /// How many bytes the rows so far take.
    pub(crate) fn length(&mut self) -> io::Result<usize> {
        self.writer.flush().map(|()| self.writer.get_ref().len())
    }

    pub(crate) fn into_bytes(self) -> io::Result<Vec<u8>> {
        self.writer.into_inner().map_err(csv::IntoInnerError::into_error)
    }
}

#[inline]
fn starts_like_a_formula(cell: &str) -> bool {
    matches!(cell.as_bytes().first(), Some(b'=' | b'+' | b'-' | b'@' | b'\t' | b'\r'))
}

#[inline]
pub(crate) fn guard(cell: &str) -> Cow<'_, str> {
    // A file with a NUL in it is not read back as text. A word joiner shows as little, and is passed over alike.
    if cell.contains('\0') {
        return guard(&cell.replace('\0', "\u{2060}")).into_owned().into();
    }
    let is_inert = || cell == "-" || cell.parse::<f64>().is_ok_and(f64::is_finite);
    if starts_like_a_formula(cell) && !is_inert() { format!("'{cell}").into() } else { cell.into() }
}

/// A cell without the apostrophe that was put before it to keep it from being a formula.
pub fn unguard(cell: &str) -> &str {
    cell.strip_prefix('\'').filter(|rest| starts_like_a_formula(rest)).unwrap_or(cell)
}
