//! CSV files that are safe to open in a spreadsheet.

use std::io::{self, Write};

use super::formula_guard::{guard, guard_id};

/// Excel reads a file as UTF-8 only if it starts with this. Other programs may take it for part of the first heading.
pub(crate) const BYTE_ORDER_MARK: &str = "\u{feff}";

/// Writes rows in which text that begins like a formula stays text, and numbers stay numbers.
pub struct CsvOut<W: Write> {
    writer: csv::Writer<BomWriter<W>>,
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

    /// Starts a file that people edit in a spreadsheet. If any of its text is outside ASCII, it gets the byte-order
    /// mark without which Excel would show `Zoé` as `ZoÃ©`. Otherwise it is just what [`new`](Self::new) writes.
    pub fn for_spreadsheet(out: W, header: impl IntoIterator<Item: AsRef<str>>) -> io::Result<Self> {
        let mut file = Self::with_writer(BomWriter { out, held: Some(Vec::new()) });
        file.row(header)?;
        Ok(file)
    }

    /// Starts some rows that will go under a header.
    #[doc(hidden)]
    pub fn rows(out: W) -> Self {
        Self::with_writer(BomWriter { out, held: None })
    }

    fn with_writer(out: BomWriter<W>) -> Self {
        Self { writer: csv::Writer::from_writer(out), row: csv::ByteRecord::new() }
    }

    /// Writes one row.
    pub fn row(&mut self, cells: impl IntoIterator<Item: AsRef<str>>) -> io::Result<()> {
        cells.into_iter().for_each(|cell| self.cell(cell.as_ref()));
        self.end_row()
    }

    /// Writes a row whose ids are to be copied just as they stand.
    #[doc(hidden)]
    pub fn row_with_ids(&mut self, cells: impl IntoIterator<Item: AsRef<str>>) -> io::Result<()> {
        cells.into_iter().for_each(|cell| self.row.push_field(guard_id(cell.as_ref()).as_bytes()));
        self.end_row()
    }

    /// Adds a cell to the row that is being made.
    #[doc(hidden)]
    pub fn cell(&mut self, cell: &str) {
        self.row.push_field(guard(cell).as_bytes());
    }

    /// Writes the cells that have been added, as one row.
    #[doc(hidden)]
    pub fn end_row(&mut self) -> io::Result<()> {
        let written = self.writer.write_byte_record(&self.row);
        self.row.clear();
        Ok(written?)
    }

    /// Writes out what is left.
    pub fn finish(self) -> io::Result<()> {
        self.finish_with(&[])
    }

    /// The same, and then `rows` that another `CsvOut` has made.
    #[doc(hidden)]
    pub fn finish_with(self, rows: &[u8]) -> io::Result<()> {
        let mut out = self.writer.into_inner().map_err(csv::IntoInnerError::into_error)?;
        out.write_all(rows)?;
        out.release()?;
        out.flush()
    }
}

impl CsvOut<Vec<u8>> {
    /// How many bytes the rows so far take.
    #[doc(hidden)]
    pub fn length(&mut self) -> io::Result<usize> {
        self.writer.flush().map(|()| self.writer.get_ref().out.len())
    }

    /// All the rows.
    #[doc(hidden)]
    pub fn into_bytes(self) -> io::Result<Vec<u8>> {
        Ok(self.writer.into_inner().map_err(csv::IntoInnerError::into_error)?.out)
    }
}

/// Puts a byte-order mark before text that turns out to need one.
struct BomWriter<W> {
    out: W,
    /// The text so far, for as long as it is all ASCII and may yet need the mark.
    held: Option<Vec<u8>>,
}

impl<W: Write> BomWriter<W> {
    fn release(&mut self) -> io::Result<()> {
        self.held.take().map_or(Ok(()), |held| self.out.write_all(&held))
    }
}

impl<W: Write> Write for BomWriter<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if let Some(held) = &mut self.held {
            if bytes.is_ascii() {
                return held.write(bytes);
            }
            self.out.write_all(BYTE_ORDER_MARK.as_bytes())?;
            self.release()?;
        }
        self.out.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}
