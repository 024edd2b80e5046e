//! OpenDocument spreadsheets.
//!
//! They are read from their XML, because calamine does not tell 5.6 % from 0.056 in them, and writes out every
//! repeated cell before their number can be checked.

use std::collections::HashSet;

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use super::cell_text;
use super::error::FormatError;
use super::grid::Grid;
use super::xml::{self, attribute};

/// Reads every worksheet from the text of `content.xml`.
pub(super) fn read(content: &str, grid: &mut Grid) -> Result<(), FormatError> {
    let mut xml = Reader::from_str(content);
    xml.config_mut().expand_empty_elements = true;
    let mut line = 1;
    let mut style = String::new();
    let mut hidden_styles = HashSet::new();
    let mut column = 0_usize;
    loop {
        let tag = match xml.read_event()? {
            Event::Start(tag) => tag,
            Event::Eof => return Ok(()),
            _ => continue,
        };
        match tag.name().as_ref() {
            "style:style" => style = attribute(&tag, "style:name")?,
            "style:table-properties" if attribute(&tag, "table:display")? == "false" => {
                hidden_styles.insert(style.clone());
            }
            "table:table" => {
                let is_hidden = hidden_styles.contains(&attribute(&tag, "table:style-name")?);
                grid.start_worksheet(&attribute(&tag, "table:name")?, is_hidden)?;
                line = 1;
                column = 0;
            }
            "table:table-column" => {
                let columns = column..column.saturating_add(count(&tag, "table:number-columns-repeated")?);
                column = columns.end;
                if is_hidden(&tag)? {
                    grid.hide_columns(columns)?;
                }
            }
            "table:table-row" => {
                let cells = row(&mut xml, grid, line)?;
                let repeats = count(&tag, "table:number-rows-repeated")?;
                let lines = line..line.saturating_add(repeats);
                line = lines.end;
                for line in lines.clone().take_while(|_| !cells.is_empty()) {
                    cells.iter().try_for_each(|(column, text)| grid.put(line, *column, text))?;
                }
                if is_hidden(&tag)? {
                    grid.hide_rows(lines);
                }
            }
            _ => {}
        }
    }
}

fn is_hidden(row_or_column: &BytesStart) -> Result<bool, FormatError> {
    Ok(["collapse", "filter"].contains(&attribute(row_or_column, "table:visibility")?.as_str()))
}

fn count(tag: &BytesStart, name: &str) -> Result<usize, FormatError> {
    Ok(xml::number(tag, name)?.unwrap_or(1))
}

/// The column and text of each cell that has something in it.
fn row(xml: &mut Reader<&[u8]>, grid: &mut Grid, line: usize) -> Result<Vec<(usize, String)>, FormatError> {
    let mut cells = Vec::new();
    let mut next = 0_usize;
    loop {
        match xml.read_event()? {
            Event::Start(tag) => {
                let shown = shown(xml)?;
                let text = text(&tag, shown.trim(), grid, line)?;
                let columns = next..next.saturating_add(count(&tag, "table:number-columns-repeated")?);
                next = columns.end;
                if !super::delimited::unwrap_cell(&text).is_empty() {
                    grid.count_memory((columns.len().saturating_sub(1)).saturating_mul(text.len() + 64))?;
                    cells.extend(columns.map(|column| (column, text.clone())));
                }
            }
            Event::End(_) | Event::Eof => return Ok(cells),
            _ => {}
        }
    }
}

/// The text that a cell shows, without its comments and drawings. It reads to the end of the cell.
fn shown(xml: &mut Reader<&[u8]>) -> Result<String, FormatError> {
    let mut shown = String::new();
    let mut depth = 0_usize;
    loop {
        match xml.read_event()? {
            Event::Start(tag) if !tag.name().as_ref().starts_with("text:") => {
                xml.read_to_end(tag.name())?;
            }
            Event::Start(tag) => {
                depth += 1;
                match tag.name().as_ref() {
                    "text:p" | "text:line-break" => shown.push('\n'),
                    "text:tab" => shown.push('\t'),
                    "text:s" => shown.push_str(&" ".repeat(count(&tag, "text:c")?.min(16))),
                    _ => {}
                }
            }
            Event::Text(text) if depth > 0 => shown.push_str(&text.xml10_content()),
            Event::CData(text) => shown.push_str(&text.xml10_content()),
            Event::GeneralRef(name) => xml::push_reference(&mut shown, &name)?,
            Event::End(_) if depth > 0 => depth -= 1,
            Event::End(_) | Event::Eof => return Ok(shown),
            _ => {}
        }
    }
}

fn text(cell: &BytesStart, shown: &str, grid: &mut Grid, line: usize) -> Result<String, FormatError> {
    let formula = attribute(cell, "table:formula")?;
    let formula = formula.split_once('=').map_or("", |(_, formula)| formula);
    if attribute(cell, "calcext:value-type")? == "error" {
        return Ok(cell_text::unevaluated_formula(formula, Some(shown)));
    }
    let value = attribute(cell, "office:value")?.parse::<f64>().ok();
    Ok(match (attribute(cell, "office:value-type")?.as_str(), value) {
        ("percentage", Some(value)) => cell_text::number(value * 100.0) + "%",
        ("date", _) => grid.date(line, &attribute(cell, "office:date-value")?, shown),
        ("time", _) => attribute(cell, "office:time-value")?.replace(['P', 'T', 'S'], "").replace(['H', 'M'], ":"),
        ("boolean", _) => attribute(cell, "office:boolean-value")?.to_uppercase(),
        (_, Some(value)) if shown.ends_with('%') => cell_text::number(value) + "%",
        // An id keeps the zeros that its format puts in front.
        (_, Some(value)) if shown.starts_with('0') && shown.trim_start_matches('0') == value.to_string() => {
            shown.to_owned()
        }
        (_, Some(value)) => cell_text::number(value),
        ("string", _) if shown.is_empty() && cell.try_get_attribute("office:string-value")?.is_some() => {
            attribute(cell, "office:string-value")?
        }
        _ if shown.is_empty() => cell_text::unevaluated_formula(formula, None),
        _ => shown.to_owned(),
    })
}
