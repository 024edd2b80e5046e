//! Turning a file into rows of text, by what is in it and whatever it is called.

mod archive;
mod cell_text;
pub mod delimited;
mod error;
mod excel_xml;
mod grid;
mod html;
mod ods;
mod worksheet;
mod xls;
mod xlsx;
mod xml;

use std::cmp::Reverse;

use archive::TextMember;
use delimited::SizeCheck;
use error::FormatError;
use flyball_exam::Diagnostic;
use grid::Grid;
pub use worksheet::Worksheet;

use super::row::{FIRST_ROWS, Row};
use crate::source::Source;
use crate::text::Text;

pub const MOST_MEGABYTES: u64 = 200;

/// The worksheets of a workbook, the text files in a zip, or one text file. Text is split by the separator that gives
/// a row the highest `score` as a header.
pub fn read<S: Ord>(source: Source, score: impl Fn(&Row) -> S) -> Result<Vec<Worksheet>, Diagnostic> {
    let file = source.name();
    let bytes = source.read(MOST_MEGABYTES)?;
    let failed = |error: FormatError| error.in_file(&file);
    let mut size = SizeCheck::default();
    let mut read_delimited = |name: String, Text { text, warning }| {
        size.add(&text).map_err(failed)?;
        let rows = delimited::all_rows(&text, likeliest_separator(&text, &score)).map_err(failed)?;
        Ok(Worksheet { name, rows, warnings: Vec::from_iter(warning), ..Worksheet::default() })
    };
    let mut grid = Grid::new(&file);
    if xls::is_xls(&bytes) {
        xls::read(&bytes, &mut grid).map_err(failed)?;
    } else if archive::is_zip(&bytes) {
        let texts = archive::unpack(&bytes, &mut grid).map_err(failed)?;
        if !texts.is_empty() {
            let read_member = |TextMember { name, bytes }| read_delimited(name, Text::decode(&file, &bytes)?);
            return texts.into_iter().map(read_member).collect();
        }
    } else {
        let text = Text::decode(&file, &bytes)?;
        let Some(read_markup) = markup_reader(&text.text) else {
            return Ok(vec![read_delimited(String::new(), text)?]);
        };
        read_markup(&text.text, &mut grid).map_err(failed)?;
        for worksheet in &mut grid.worksheets {
            worksheet.warnings.extend(text.warning.clone());
        }
    }
    if grid.worksheets.is_empty() {
        let hint = "save the table as .xlsx, .ods or .csv";
        return Err(Diagnostic::new(&file, None, "it holds no worksheet and no CSV file", hint));
    }
    Ok(grid.worksheets)
}

/// The separator that gives a row the highest `score` as a header.
fn likeliest_separator<S: Ord>(text: &str, score: impl Fn(&Row) -> S) -> u8 {
    let rank = |separator: &u8| {
        let rows: Vec<Row> = delimited::rows(text, *separator).take(FIRST_ROWS).collect();
        // Where no heading is known, a decimal comma further down must not outdo what parts the header.
        let header = rows.iter().map(|row| (score(row), Reverse(row.line))).max();
        // Nor must the commas in the names of a list that has no header.
        let split = rows.iter().filter(|row| row.cells.len() > 1).count();
        let is_first_split = rows.first().is_some_and(|row| row.cells.len() > 1);
        (header, *separator != b',' && is_first_split && 2 * split > rows.len())
    };
    delimited::separators(text).into_iter().rev().max_by_key(rank).unwrap_or(b',')
}

type MarkupReader = fn(&str, &mut Grid) -> Result<(), FormatError>;

/// What reads `text`, if it is a web page or a workbook in XML.
fn markup_reader(text: &str) -> Option<MarkupReader> {
    if !text.trim_start().starts_with('<') {
        return None;
    }
    let has = |mark: &str| text.as_bytes().windows(mark.len()).any(|at| at.eq_ignore_ascii_case(mark.as_bytes()));
    if has("<office:spreadsheet") {
        Some(ods::read)
    } else if has(excel_xml::NAMESPACE) && !has("<td") {
        Some(excel_xml::read)
    } else {
        (has("<table") || has("<html")).then_some(html::read)
    }
}
