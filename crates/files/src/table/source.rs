//! Opening a file by what is in it, whatever it is called.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use flyball_exam::Diagnostic;
use zip::ZipArchive;

use super::grid::{Failure, Grid};
use super::{Page, Row, delimited, excel_xml, html, ods, xls, xlsx};
use crate::source::Source;
use crate::text::Text;

pub(super) const MOST_MEGABYTES: u64 = 200;
const MOST_UNPACKED_BYTES: u64 = 400_000_000;
const MOST_MEMBERS: usize = 10_000;
/// The parts of a workbook that are held whole in memory, by how their names end, and the XML tags that each may have.
const MOST_TAGS: [(&str, usize); 4] =
    [("sharedstrings.xml", 10_000_000), ("styles.xml", 1_000_000), ("workbook.xml", 1_000_000), (".rels", 1_000_000)];

pub(super) type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

/// The worksheets of a workbook, the text files in a zip, or the one page of a text file. Text is parted by the
/// separator that gives a row the highest `score` as a header.
pub(super) fn pages<S: Ord>(source: Source, score: impl Fn(&Row) -> S) -> Result<Vec<Page>, Diagnostic> {
    let file = source.name();
    let bytes = source.read(MOST_MEGABYTES)?;
    let failed = |failure| refusal(&file, failure);
    let mut tally = delimited::Tally::default();
    let mut text_page = |name: String, Text { text, warning }| {
        tally.add(&text).map_err(failed)?;
        let rows = delimited::all_rows(&text, separator(&text, &score)).map_err(failed)?;
        Ok(Page { name, rows, warnings: Vec::from_iter(warning), ..Page::default() })
    };
    let mut grid = Grid::new(&file);
    if xls::is_one(&bytes) {
        xls::read(&bytes, &mut grid).map_err(failed)?;
    } else if bytes.starts_with(b"PK\x03\x04") {
        let texts = unpack(&bytes, &mut grid).map_err(failed)?;
        if !texts.is_empty() {
            return texts.into_iter().map(|(name, bytes)| text_page(name, Text::decode(&file, &bytes)?)).collect();
        }
    } else {
        let text = Text::decode(&file, &bytes)?;
        let Some(read) = markup_reader(&text.text) else { return Ok(vec![text_page(String::new(), text)?]) };
        read(&text.text, &mut grid).map_err(failed)?;
        grid.pages.iter_mut().for_each(|page| page.warnings.extend(text.warning.clone()));
    }
    if grid.pages.is_empty() {
        let hint = "save the table as .xlsx, .ods or .csv";
        return Err(Diagnostic::new(&file, None, "it holds no worksheet and no CSV file", hint));
    }
    Ok(grid.pages)
}

fn refusal(file: &str, failure: Failure) -> Diagnostic {
    let (problem, hint) = match failure {
        Failure::TooLarge => ("it is too large when unpacked".to_owned(), "save only the table, as CSV"),
        Failure::TooMany(most, what) => {
            (format!("it has more than {most} {what}"), "check that it is the right file, and save only the table")
        }
        Failure::Damaged(cause) => {
            (format!("it is damaged: {cause}"), "download or save it again, as .xlsx, .ods or .csv")
        }
        Failure::Locked => ("it has a password".to_owned(), "open it, and save a copy with no password"),
    };
    Diagnostic::new(file, None, problem, hint)
}

fn separator<S: Ord>(text: &str, score: impl Fn(&Row) -> S) -> u8 {
    let merit = |separator: &u8| {
        let rows: Vec<Row> = delimited::rows(text, *separator).take(super::FIRST_ROWS).collect();
        // Where no heading is known, a decimal comma further down must not outdo what parts the header.
        let header = rows.iter().map(|row| (score(row), std::cmp::Reverse(row.line))).max();
        // Nor must the commas in the names of a list that has no header.
        let parted = rows.iter().filter(|row| row.cells.len() > 1).count();
        let is_first_parted = rows.first().is_some_and(|row| row.cells.len() > 1);
        (header, *separator != b',' && is_first_parted && 2 * parted > rows.len())
    };
    delimited::separators(text).into_iter().rev().max_by_key(merit).unwrap_or(b',')
}

type MarkupReader = fn(&str, &mut Grid) -> Result<(), Failure>;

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

/// Reads a workbook into `grid`. Of any other zip, it gives the name and contents of each text file.
fn unpack(bytes: &[u8], grid: &mut Grid) -> Result<Vec<(String, Vec<u8>)>, Failure> {
    let mut archive = ZipArchive::new(Cursor::new(bytes))?;
    let names = measured_names(&mut archive)?;
    let mut contents = |index: usize| {
        let mut bytes = Vec::new();
        archive.by_index(index)?.read_to_end(&mut bytes)?;
        Ok::<_, Failure>(bytes)
    };
    let mut texts = Vec::new();
    if names.iter().any(|name| name == "[Content_Types].xml") {
        xlsx::read(bytes, grid)?;
    } else if let Some(index) = names.iter().position(|name| name == "content.xml") {
        ods::read(&String::from_utf8(contents(index)?)?, grid)?;
    } else {
        for (index, name) in names.into_iter().enumerate() {
            let is_table = [".csv", ".tsv", ".txt"].iter().any(|ending| name.to_lowercase().ends_with(ending));
            if is_table && !name.starts_with("__MACOSX") {
                let bytes = contents(index)?;
                grid.spend(bytes.len())?;
                texts.push((name, bytes));
            }
        }
    }
    Ok(texts)
}

/// The names of the members, once they are known to unpack within the limit. The sizes that a zip states may be false.
fn measured_names(archive: &mut Archive) -> Result<Vec<String>, Failure> {
    if archive.len() > MOST_MEMBERS {
        return Err(Failure::TooMany(MOST_MEMBERS, "files in it"));
    }
    let (mut names, mut left) = (Vec::new(), MOST_UNPACKED_BYTES);
    for index in 0..archive.len() {
        let member = archive.by_index(index)?;
        let stated = member.size();
        left = left.checked_sub(stated).ok_or(Failure::TooLarge)?;
        let name = String::from_utf8_lossy(member.name_raw()).into_owned();
        let most = MOST_TAGS.iter().find(|(ending, _)| name.to_lowercase().ends_with(ending)).map(|(_, most)| *most);
        let (mut contents, mut tags) = (BufReader::new(member.take(stated + 1)), 0);
        while let Some(most) = most
            && contents.skip_until(b'<')? > 0
        {
            tags += 1;
            if tags > most {
                return Err(Failure::TooMany(most, "tags in its lists of texts, styles or worksheets"));
            }
        }
        io::copy(&mut contents, &mut io::sink())?;
        if contents.get_ref().limit() == 0 {
            return Err(Failure::Damaged("a part of it is larger than it says".to_owned()));
        }
        names.push(name);
    }
    Ok(names)
}
