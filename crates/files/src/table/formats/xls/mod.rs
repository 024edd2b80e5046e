//! Excel's workbooks from before 2007.
//!
//! They are read from their records, because calamine gives neither their hidden rows nor the formats that tell 5.6 %
//! from 0.056 and `0001` from 1, and writes out every shared text before its size can be checked.

mod kinds;
mod number_formats;
mod record;

use std::collections::{BTreeMap, HashMap};
use std::io::{Cursor, Read};
use std::ops::Range;

use calamine::{DataRef, ExcelDateTime, ExcelDateTimeType};
use encoding_rs::{Encoding, WINDOWS_1252};
use number_formats::NumberFormats;
use record::XlsRecord;

use super::cell_text;
use super::error::FormatError;
use super::grid::Grid;

/// How such a workbook starts, and a newer one that has a password.
const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0";

const EXCEL_97: usize = 0x600;
const WORKSHEET: usize = 0x10;
/// The day after the last that a spreadsheet can show.
const LAST_DAY: f64 = 2_958_466.0;

/// Whether `bytes` are for [`read`]. Some web servers write the records alone, with no compound file round them.
pub(super) fn is_xls(bytes: &[u8]) -> bool {
    bytes.starts_with(COMPOUND_FILE) || bytes.starts_with(&kinds::BEGINNING.to_le_bytes())
}

/// Reads every worksheet.
pub(super) fn read(bytes: &[u8], grid: &mut Grid) -> Result<(), FormatError> {
    if !bytes.starts_with(COMPOUND_FILE) {
        return XlsBook::default().read(bytes, grid);
    }
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes))?;
    if file.is_stream("EncryptedPackage") {
        return Err(FormatError::Locked);
    }
    let Some(name) = ["Workbook", "Book"].into_iter().find(|name| file.is_stream(name)) else { return Ok(()) };
    let mut stream = Vec::new();
    file.open_stream(name)?.take(bytes.len() as u64).read_to_end(&mut stream)?;
    XlsBook::default().read(&stream, grid)
}

/// What the records so far have said of the whole workbook.
#[derive(Default)]
struct XlsBook {
    /// Only before Excel 97.
    code_page: Option<&'static Encoding>,
    counts_from_1904: bool,
    formats: NumberFormats,
    texts: Vec<String>,
    /// By its place in the stream, each sheet's name and whether it is hidden.
    sheets: HashMap<usize, (String, bool)>,
}

/// One worksheet. Its cells may come in any order.
#[derive(Default)]
struct XlsSheet {
    /// By line and column.
    cells: BTreeMap<(usize, usize), String>,
    hidden_lines: Vec<Range<usize>>,
    /// The cell whose text comes in a later record.
    last_formula: (usize, usize),
}

impl XlsBook {
    fn read(&mut self, whole: &[u8], grid: &mut Grid) -> Result<(), FormatError> {
        let mut stream = whole;
        let mut sheet = None;
        // A chart in a worksheet has a beginning, an end and cells of its own.
        let mut depth = 0_usize;
        loop {
            let place = whole.len() - stream.len();
            let Some(mut record) = XlsRecord::take(&mut stream) else { break };
            match (record.kind, depth) {
                (kinds::BEGINNING, 0) => {
                    sheet = self.begin(&mut record, place, grid)?;
                    depth = 1;
                }
                (kinds::BEGINNING, _) => depth += 1,
                (kinds::END, 1) => {
                    sheet.take().map_or(Ok(()), |sheet: XlsSheet| sheet.put_in(grid))?;
                    depth = 0;
                }
                (kinds::END, 2..) => depth -= 1,
                (_, 1) => match &mut sheet {
                    Some(sheet) => self.read_sheet_record(&mut record, sheet, grid)?,
                    None => self.read_book_record(&mut record, grid)?,
                },
                _ => {}
            }
        }
        if depth == 0 && self.sheets.is_empty() { Ok(()) } else { Err(FormatError::cut_short()) }
    }

    /// Starts a part of the stream, and gives a sheet to fill if it is a worksheet.
    fn begin(
        &mut self,
        record: &mut XlsRecord,
        place: usize,
        grid: &mut Grid,
    ) -> Result<Option<XlsSheet>, FormatError> {
        if record.short()? != EXCEL_97 && place == 0 {
            self.code_page = Some(WINDOWS_1252);
        }
        let (name, is_hidden) = self.sheets.remove(&place).unwrap_or_default();
        if record.short()? != WORKSHEET {
            return Ok(None);
        }
        grid.start_worksheet(&name, is_hidden)?;
        Ok(Some(XlsSheet::default()))
    }

    fn read_book_record(&mut self, record: &mut XlsRecord, grid: &mut Grid) -> Result<(), FormatError> {
        match record.kind {
            kinds::PASSWORD => return Err(FormatError::Locked),
            kinds::DATE_SYSTEM => self.counts_from_1904 = record.short()? == 1,
            kinds::CODE_PAGE => {
                let named = codepage::to_encoding(u16::from_le_bytes(record.bytes()?));
                self.code_page = self.code_page.map(|usual| named.unwrap_or(usual));
            }
            kinds::SHEET_NAME => {
                let place = record.long()?;
                let [visibility, _, length] = record.bytes()?;
                grid.count_memory(1000)?;
                self.sheets.insert(place, (record.text(length.into(), self.code_page)?, visibility & 3 != 0));
            }
            kinds::FORMAT => {
                let number = record.short()?;
                let length = if self.code_page.is_some() { record.byte()?.into() } else { record.short()? };
                // Excel's own limit, which keeps a code quick to go through for each cell.
                let code = record.text(length.min(255), self.code_page)?;
                self.formats.codes.insert(number, code);
            }
            kinds::STYLE => {
                record.skip(2)?;
                self.formats.of_styles.push(record.short()?);
            }
            kinds::SHARED_TEXTS => {
                record.skip(8)?;
                while record.left() > 0 {
                    let text = self.text(record)?;
                    grid.count_memory(text.len() + 32)?;
                    self.texts.push(text);
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn read_sheet_record(
        &self,
        record: &mut XlsRecord,
        sheet: &mut XlsSheet,
        grid: &mut Grid,
    ) -> Result<(), FormatError> {
        match record.kind {
            kinds::ROW => {
                let line = record.short()? + 1;
                record.skip(10)?;
                sheet.hidden_lines.extend((record.byte()? & 0x20 != 0).then_some(line..line + 1));
            }
            kinds::COLUMNS => {
                let columns = record.short()?..record.short()? + 1;
                record.skip(4)?;
                if record.byte()? & 1 != 0 {
                    grid.hide_columns(columns)?;
                }
            }
            kinds::FORMULA_TEXT => sheet.add(sheet.last_formula, self.text(record)?, grid)?,
            kinds::PACKED_NUMBERS => {
                let line = record.short()? + 1;
                let first = record.short()?;
                for column in first..first + record.left() / 6 {
                    let style = record.short()?;
                    sheet.add((line, column), self.number(record.packed_number()?, style, line, grid), grid)?;
                }
            }
            kinds::NUMBER
            | kinds::PACKED_NUMBER
            | kinds::TEXT
            | kinds::RICH_TEXT
            | kinds::SHARED_TEXT
            | kinds::BOOLEAN_OR_ERROR
            | kinds::FORMULA => {
                let place = (record.short()? + 1, record.short()?);
                sheet.last_formula = place;
                sheet.add(place, self.cell(record, place.0, grid)?, grid)?;
            }
            _ => {}
        }
        Ok(())
    }

    /// The text of a record that holds one cell, whose place has been read.
    fn cell(&self, record: &mut XlsRecord, line: usize, grid: &mut Grid) -> Result<String, FormatError> {
        let style = record.short()?;
        Ok(match record.kind {
            kinds::NUMBER => self.number(f64::from_le_bytes(record.bytes()?), style, line, grid),
            kinds::PACKED_NUMBER => self.number(record.packed_number()?, style, line, grid),
            kinds::SHARED_TEXT => self.texts.get(record.long()?).ok_or_else(FormatError::cut_short)?.clone(),
            kinds::BOOLEAN_OR_ERROR => match record.bytes()? {
                [value, 0] => boolean(value),
                [value, _] => error(value),
            },
            // A result that is no number stands in the bytes of one.
            kinds::FORMULA => match record.bytes()? {
                [1, _, value, _, _, _, 0xff, 0xff] => boolean(value),
                [2, _, value, _, _, _, 0xff, 0xff] => error(value),
                [.., 0xff, 0xff] => String::new(),
                bytes => self.number(f64::from_le_bytes(bytes), style, line, grid),
            },
            _ => self.text(record)?,
        })
    }

    fn text(&self, record: &mut XlsRecord) -> Result<String, FormatError> {
        let length = record.short()?;
        record.text(length, self.code_page)
    }

    fn number(&self, value: f64, style: usize, line: usize, grid: &mut Grid) -> String {
        let format = self.formats.code(style);
        let value = if number_formats::is_date(format) && (0.0..LAST_DAY).contains(&value) {
            DataRef::DateTime(ExcelDateTime::new(value, ExcelDateTimeType::DateTime, self.counts_from_1904))
        } else {
            DataRef::Float(value)
        };
        cell_text::excel_value(grid, line, &value, format, "")
    }
}

impl XlsSheet {
    fn add(&mut self, place: (usize, usize), text: String, grid: &mut Grid) -> Result<(), FormatError> {
        grid.count_memory(text.len() + 48)?;
        self.cells.insert(place, text);
        Ok(())
    }

    fn put_in(self, grid: &mut Grid) -> Result<(), FormatError> {
        self.cells.into_iter().try_for_each(|((line, column), text)| grid.put(line, column, &text))?;
        self.hidden_lines.into_iter().for_each(|lines| grid.hide_rows(lines));
        Ok(())
    }
}

fn boolean(value: u8) -> String {
    (value != 0).to_string().to_uppercase()
}

fn error(code: u8) -> String {
    let shown = match code {
        0x00 => "#NULL!",
        0x07 => "#DIV/0!",
        0x0f => "#VALUE!",
        0x17 => "#REF!",
        0x1d => "#NAME?",
        0x24 => "#NUM!",
        _ => "#N/A",
    };
    shown.to_owned()
}
