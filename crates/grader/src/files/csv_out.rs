//! CSV files that are safe to open in a spreadsheet.

use std::borrow::Cow;
use std::io::{self, Write};

const FORMULA_STARTS: [char; 6] = ['=', '+', '-', '@', '\t', '\r'];

/// Writes rows in which text that begins like a formula stays text, and numbers stay numbers.
pub struct CsvOut<W: Write>(csv::Writer<W>);

impl<W: Write> CsvOut<W> {
    /// Starts a file with its header.
    pub fn new(out: W, header: impl IntoIterator<Item: AsRef<str>>) -> io::Result<Self> {
        let mut file = Self::rows(out);
        file.row(header)?;
        Ok(file)
    }

    /// Starts some rows that will go under a header.
    pub(crate) fn rows(out: W) -> Self {
        Self(csv::Writer::from_writer(out))
    }

    /// Writes one row.
    pub fn row(&mut self, cells: impl IntoIterator<Item: AsRef<str>>) -> io::Result<()> {
        for cell in cells {
            self.0.write_field(guard(cell.as_ref()).as_bytes())?;
        }
        Ok(self.0.write_record(None::<&[u8]>)?)
    }

    /// Writes out what is left.
    pub fn finish(mut self) -> io::Result<()> {
        self.0.flush()
    }
}

pub(crate) fn guard(cell: &str) -> Cow<'_, str> {
    // A file with a NUL in it is not read back as text. A word joiner shows as little, and is passed over alike.
    if cell.contains('\0') {
        return guard(&cell.replace('\0', "\u{2060}")).into_owned().into();
    }
    let is_inert = || cell == "-" || cell.parse::<f64>().is_ok_and(f64::is_finite);
    if cell.starts_with(FORMULA_STARTS) && !is_inert() { format!("'{cell}").into() } else { cell.into() }
}

/// A cell without the apostrophe that was put before it to keep it from being a formula.
pub fn unguard(cell: &str) -> &str {
    cell.strip_prefix('\'').filter(|rest| rest.starts_with(FORMULA_STARTS)).unwrap_or(cell)
}
