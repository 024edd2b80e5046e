//! Excel 2003's XML spreadsheets, which student record systems hand out under the name `.xls`.

use std::collections::HashMap;

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use super::cell_text;
use super::error::FormatError;
use super::grid::Grid;
use super::xml::{self, attribute, is_set};

/// Every such file has this.
pub(super) const NAMESPACE: &str = "urn:schemas-microsoft-com:office:spreadsheet";

/// Reads every worksheet.
pub(super) fn read(text: &str, grid: &mut Grid) -> Result<(), FormatError> {
    let mut xml = Reader::from_str(text);
    xml.config_mut().expand_empty_elements = true;
    xml.config_mut().allow_dangling_amp = true;
    let mut formats = HashMap::new();
    let mut style = String::new();
    let mut line = 1;
    let mut column = 1;
    loop {
        let tag = match xml.read_event()? {
            Event::Start(tag) => tag,
            Event::End(tag) if tag.local_name().as_ref() == "Workbook" => return Ok(()),
            Event::Eof => return Err(FormatError::cut_short()),
            _ => continue,
        };
        match tag.local_name().as_ref() {
            "Style" => style = attribute(&tag, "ID")?,
            "NumberFormat" => {
                grid.count_memory(style.len() + 100)?;
                formats.insert(style.clone(), attribute(&tag, "Format")?.replace("Percent", "0%"));
            }
            "Worksheet" => {
                grid.start_worksheet(&attribute(&tag, "Name")?, false)?;
                line = 1;
                column = 1;
            }
            "Visible" if contents(&mut xml)?.contains("Hidden") => grid.hide_worksheet(),
            "Column" => {
                let own = span(&tag, &mut column, "Span")?;
                if is_set(&tag, "Hidden")? {
                    grid.hide_columns(own.start - 1..own.end - 1)?;
                }
            }
            "Row" => {
                let own = span(&tag, &mut line, "Span")?;
                row(&mut xml, grid, own.start, &formats)?;
                if is_set(&tag, "Hidden")? {
                    grid.hide_rows(own);
                }
            }
            _ => {}
        }
    }
}

/// The places, from 1, that a row, column or cell takes up. It is the `next` unless it says otherwise.
fn span(tag: &BytesStart, next: &mut usize, more: &str) -> Result<std::ops::Range<usize>, FormatError> {
    let first = xml::number(tag, "Index")?.unwrap_or(*next).max(1);
    *next = first.saturating_add(xml::number(tag, more)?.unwrap_or(0)).saturating_add(1);
    Ok(first..*next)
}

fn row(
    xml: &mut Reader<&[u8]>,
    grid: &mut Grid,
    line: usize,
    formats: &HashMap<String, String>,
) -> Result<(), FormatError> {
    let mut next = 1;
    let mut column = 0;
    let mut format = "";
    loop {
        match xml.read_event()? {
            Event::Start(tag) if tag.local_name().as_ref() == "Cell" => {
                column = span(&tag, &mut next, "MergeAcross")?.start - 1;
                format = formats.get(&attribute(&tag, "StyleID")?).map_or("", String::as_str);
            }
            Event::Start(tag) if tag.local_name().as_ref() == "Data" => {
                let stored = contents(xml)?;
                let text = match (attribute(&tag, "Type")?.as_str(), stored.trim().parse()) {
                    ("Number", Ok(value)) => cell_text::formatted_number(value, format),
                    ("Boolean", Ok(value)) => (value != 0.0).to_string().to_uppercase(),
                    ("DateTime", _) => stored.split('T').next().unwrap_or_default().to_owned(),
                    _ => stored,
                };
                grid.put(line, column, &text)?;
            }
            // A comment has `Data` of its own.
            Event::Start(tag) => _ = xml.read_to_end(tag.name())?,
            Event::End(tag) if tag.local_name().as_ref() == "Row" => return Ok(()),
            Event::Eof => return Err(FormatError::cut_short()),
            _ => {}
        }
    }
}

/// The text of the element that has just begun, without its formatting.
fn contents(xml: &mut Reader<&[u8]>) -> Result<String, FormatError> {
    let mut text = String::new();
    let mut depth = 0_usize;
    loop {
        match xml.read_event()? {
            Event::Start(_) => depth += 1,
            Event::Text(piece) => text.push_str(&piece.xml10_content()),
            Event::CData(piece) => text.push_str(&piece.xml10_content()),
            Event::GeneralRef(name) => xml::push_reference(&mut text, &name)?,
            Event::End(_) if depth > 0 => depth -= 1,
            Event::End(_) | Event::Eof => return Ok(text),
            _ => {}
        }
    }
}
