//! The hidden rows and columns of Excel's workbooks, of which calamine says nothing.

use std::collections::HashMap;
use std::io::{BufReader, Cursor};

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use crate::table::formats::error::FormatError;
use crate::table::formats::grid::Grid;
use crate::table::formats::xml::{self, attribute, is_set};

pub(super) struct HiddenCells<'a> {
    archive: ZipArchive<Cursor<&'a [u8]>>,
    /// The place of each member, by its name in lower case.
    members: HashMap<String, usize>,
    /// The name of each worksheet's member.
    worksheets: HashMap<String, String>,
}

impl<'a> HiddenCells<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, FormatError> {
        let mut archive = ZipArchive::new(Cursor::new(bytes))?;
        let mut members = HashMap::new();
        for place in 0..archive.len() {
            members.insert(member_name(&String::from_utf8_lossy(archive.by_index(place)?.name_raw())), place);
        }
        let mut book = Self { archive, members, worksheets: HashMap::new() };
        let mut path = "xl/workbook.xml".to_owned();
        book.each_tag("_rels/.rels", |tag| {
            if attribute(tag, "Type")?.ends_with("/officeDocument") {
                path = attribute(tag, "Target")?;
            }
            Ok(())
        })?;
        let (folder, file) = path.rsplit_once('/').unwrap_or(("", &path));
        let mut links = HashMap::new();
        book.each_tag(&format!("{folder}/_rels/{file}.rels"), |tag| {
            links.insert(attribute(tag, "Id")?, attribute(tag, "Target")?);
            Ok(())
        })?;
        let mut worksheets = HashMap::new();
        book.each_tag(&path, |tag| {
            if tag.local_name().as_ref() == "sheet"
                && let Some(link) = links.remove(&attribute(tag, "id")?)
            {
                let member = if link.starts_with('/') { link } else { format!("{folder}/{link}") };
                worksheets.insert(attribute(tag, "name")?, member);
            }
            Ok(())
        })?;
        Ok(Self { worksheets, ..book })
    }

    /// Marks what the worksheet `name` hides, once its cells are in `grid`.
    pub fn mark(&mut self, name: &str, grid: &mut Grid) -> Result<(), FormatError> {
        let Some(member) = self.worksheets.remove(name) else { return Ok(()) };
        let mut line = 0_usize;
        self.each_tag(&member, |tag| {
            match tag.local_name().as_ref() {
                "col" if is_set(tag, "hidden")? => {
                    let first = xml::number(tag, "min")?.unwrap_or(1).saturating_sub(1);
                    grid.hide_columns(first..xml::number(tag, "max")?.unwrap_or(0))?;
                }
                "row" => {
                    line = xml::number(tag, "r")?.unwrap_or(line.saturating_add(1));
                    if is_set(tag, "hidden")? || attribute(tag, "ht")?.parse() == Ok(0.0) {
                        grid.hide_rows(line..line.saturating_add(1));
                    }
                }
                _ => {}
            }
            Ok(())
        })
    }

    /// Gives `visit` each opening tag of a `member`, if there is such a member.
    fn each_tag(
        &mut self,
        member: &str,
        mut visit: impl FnMut(&BytesStart) -> Result<(), FormatError>,
    ) -> Result<(), FormatError> {
        let Some(&place) = self.members.get(&member_name(member)) else { return Ok(()) };
        let mut xml = Reader::from_reader(BufReader::new(self.archive.by_index(place)?));
        xml.config_mut().check_end_names = false;
        let mut buffer = Vec::new();
        loop {
            match xml.read_event_into(&mut buffer)? {
                Event::Start(tag) | Event::Empty(tag) => visit(&tag)?,
                Event::Eof => return Ok(()),
                _ => {}
            }
            buffer.clear();
        }
    }
}

/// Programs differ in the case and the slashes with which they name a member.
fn member_name(path: &str) -> String {
    path.replace('\\', "/").trim_start_matches('/').to_lowercase()
}
