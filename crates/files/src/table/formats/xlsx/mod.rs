//! Excel's workbooks.

mod hidden;

use std::collections::HashMap;
use std::io::{self, Cursor, Read, Seek, SeekFrom};

use calamine::{Reader, SheetType, SheetVisible, Xlsx};
use hidden::HiddenCells;

use super::cell_text;
use super::error::FormatError;
use super::grid::Grid;

/// Each worksheet is read twice. A workbook that lists one part as many worksheets could have it read without end.
const MOST_PASSES: usize = 8;
/// For the search for the zip's directory.
const SPARE_BYTES: usize = 100_000;

/// A file of which only so much may be read.
struct LimitedReader<'a> {
    file: Cursor<&'a [u8]>,
    left: usize,
}

impl Read for LimitedReader<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.file.read(buffer)?;
        self.left = self.left.checked_sub(count).ok_or_else(|| io::Error::other("it repeats a worksheet"))?;
        Ok(count)
    }
}

impl Seek for LimitedReader<'_> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.file.seek(to)
    }
}

/// Reads every worksheet. Cells are streamed, because a range would take memory for all the empty ones too.
pub(super) fn read(bytes: &[u8], grid: &mut Grid) -> Result<(), FormatError> {
    let mut book =
        Xlsx::new(LimitedReader { file: Cursor::new(bytes), left: MOST_PASSES * bytes.len() + SPARE_BYTES })?;
    let mut hidden = HiddenCells::open(bytes)?;
    for sheet in book.sheets_metadata().to_vec().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet) {
        grid.start_worksheet(&sheet.name, sheet.visible != SheetVisible::Visible)?;
        let mut formulas = HashMap::new();
        let mut cells = book.worksheet_cells_reader(&sheet.name)?;
        while let Some(cell) = cells.next_formula()? {
            if !cell.get_value().is_empty() {
                grid.count_memory(cell.get_value().len() + 64)?;
                formulas.insert(cell.get_position(), cell.get_value().clone());
            }
        }
        drop(cells);

        let mut cells = book.worksheet_cells_reader(&sheet.name)?;
        while let Some((cell, style)) = cells.next_cell_with_style_id()? {
            let format = cells.styles().get(style).and_then(|style| style.number_format.as_ref());
            let format = format.and_then(|format| format.format_code.split(';').next()).unwrap_or_default();
            let (row, column) = cell.get_position();
            let formula = formulas.get(&(row, column)).map_or("", String::as_str);
            let text = cell_text::excel_value(grid, row as usize + 1, cell.get_value(), format, formula);
            grid.put(row as usize + 1, column as usize, &text)?;
        }
        hidden.mark(&sheet.name, grid)?;
    }
    Ok(())
}
