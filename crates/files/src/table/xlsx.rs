//! Excel's workbooks.

use std::collections::HashMap;
use std::io::{self, Cursor, Read, Seek, SeekFrom};

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};

use super::grid::{self, Failure, Grid};
use super::xlsx_hidden::Hidden;

/// Each worksheet is read twice. A workbook that lists one part as many worksheets could have it read without end.
const MOST_READINGS: usize = 8;
/// For the search for the zip's directory.
const SPARE_BYTES: usize = 100_000;

/// A file of which only so much may be read.
struct Metered<'a> {
    file: Cursor<&'a [u8]>,
    left: usize,
}

impl Read for Metered<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.file.read(buffer)?;
        self.left = self.left.checked_sub(count).ok_or_else(|| io::Error::other("it repeats a worksheet"))?;
        Ok(count)
    }
}

impl Seek for Metered<'_> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.file.seek(to)
    }
}

/// Reads every worksheet. Cells are streamed, because a range would take memory for all the empty ones too.
pub(super) fn read(bytes: &[u8], grid: &mut Grid) -> Result<(), Failure> {
    let mut book = Xlsx::new(Metered { file: Cursor::new(bytes), left: MOST_READINGS * bytes.len() + SPARE_BYTES })?;
    let mut hidden = Hidden::open(bytes)?;
    for sheet in book.sheets_metadata().to_vec().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet) {
        grid.start_page(&sheet.name, sheet.visible != SheetVisible::Visible)?;
        let (mut formulas, mut cells) = (HashMap::new(), book.worksheet_cells_reader(&sheet.name)?);
        while let Some(cell) = cells.next_formula()? {
            if !cell.get_value().is_empty() {
                grid.spend(cell.get_value().len() + 64)?;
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
            let text = text(grid, row as usize + 1, cell.get_value(), format, formula);
            grid.put(row as usize + 1, column as usize, &text)?;
        }
        hidden.mark(&sheet.name, grid)?;
    }
    Ok(())
}

/// A cell as it is read, given its number `format` and any `formula` that it is the result of.
pub(super) fn text(grid: &mut Grid, line: usize, value: &DataRef, format: &str, formula: &str) -> String {
    match value {
        DataRef::Empty => grid::unsolved(formula, None),
        DataRef::Error(error) => grid::unsolved(formula, Some(&error.to_string())),
        // Programs that write formulas without working them out store a zero as the result.
        DataRef::Float(0.0) if !formula.is_empty() && grid::unsolved(formula, None) == formula => formula.to_owned(),
        DataRef::Float(value) => number(*value, format),
        DataRef::Int(value) => number(*value as f64, format),
        DataRef::Bool(value) => value.to_string().to_uppercase(),
        DataRef::SharedString(text) => (*text).to_owned(),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => text.clone(),
        DataRef::DateTime(when) => {
            let (year, month, day, hour, minute, second, _) = when.to_ymd_hms_milli();
            if when.is_duration() || when.as_f64() < 1.0 {
                return format!("{hour:02}:{minute:02}:{second:02}");
            }
            let field = |code: &str| match code {
                "d" => day.to_string(),
                "dd" => format!("{day:02}"),
                "m" => month.to_string(),
                "mm" => format!("{month:02}"),
                other => other.to_owned(),
            };
            let format = format.to_lowercase().replace(['\\', '"'], "");
            let separator = if format.contains('/') { "/" } else { "." };
            let shown = format.split(separator).map(field).collect::<Vec<_>>().join(separator);
            grid.date(line, &format!("{year}-{month:02}-{day:02}"), &shown)
        }
    }
}

/// A number in full, with the per cent sign or the leading zeros that its `format` shows.
pub(super) fn number(value: f64, format: &str) -> String {
    // A sign that is quoted or escaped is only a label, and does not scale the value.
    let scales = || format.replace("\\%", "").split('"').step_by(2).any(|code| code.contains('%'));
    if format.contains('%') {
        grid::number(if scales() { value * 100.0 } else { value }) + "%"
    } else if format.bytes().all(|c| c == b'0') && value >= 0.0 && value.fract() == 0.0 {
        format!("{:0>width$}", grid::number(value), width = format.len().min(100))
    } else {
        grid::number(value)
    }
}
