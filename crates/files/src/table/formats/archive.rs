//! Zip files: the newer workbooks, and downloads of several text files.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use zip::ZipArchive;

use super::error::FormatError;
use super::grid::Grid;
use super::{ods, xlsx};

const MOST_UNPACKED_BYTES: u64 = 400_000_000;
const MOST_MEMBERS: usize = 10_000;
/// The parts of a workbook that are held whole in memory, by how their names end, and the XML tags that each may have.
const MOST_TAGS: [(&str, usize); 4] =
    [("sharedstrings.xml", 10_000_000), ("styles.xml", 1_000_000), ("workbook.xml", 1_000_000), (".rels", 1_000_000)];

/// One of the text files in a zip.
pub(super) struct TextMember {
    pub name: String,
    pub bytes: Vec<u8>,
}

/// Whether `bytes` are for [`unpack`].
pub(super) fn is_zip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04")
}

/// Reads a workbook into `grid`. Of any other zip, it gives the text files.
pub(super) fn unpack(bytes: &[u8], grid: &mut Grid) -> Result<Vec<TextMember>, FormatError> {
    let mut archive = ZipArchive::new(Cursor::new(bytes))?;
    let names = checked_names(&mut archive)?;
    let mut contents = |index: usize| {
        let mut bytes = Vec::new();
        archive.by_index(index)?.read_to_end(&mut bytes)?;
        Ok::<_, FormatError>(bytes)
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
                grid.count_memory(bytes.len())?;
                texts.push(TextMember { name, bytes });
            }
        }
    }
    Ok(texts)
}

/// The names of the members, once they are known to unpack within the limit. The sizes that a zip states may be false.
fn checked_names(archive: &mut ZipArchive<Cursor<&[u8]>>) -> Result<Vec<String>, FormatError> {
    if archive.len() > MOST_MEMBERS {
        return Err(FormatError::TooMany(MOST_MEMBERS, "files in it"));
    }
    let mut names = Vec::new();
    let mut left = MOST_UNPACKED_BYTES;
    for index in 0..archive.len() {
        let member = archive.by_index(index)?;
        let stated = member.size();
        left = left.checked_sub(stated).ok_or(FormatError::TooLarge)?;
        let name = String::from_utf8_lossy(member.name_raw()).into_owned();
        let most = MOST_TAGS.iter().find(|(ending, _)| name.to_lowercase().ends_with(ending)).map(|(_, most)| *most);
        let mut contents = BufReader::new(member.take(stated + 1));
        let mut tags = 0;
        while let Some(most) = most
            && contents.skip_until(b'<')? > 0
        {
            tags += 1;
            if tags > most {
                return Err(FormatError::TooMany(most, "tags in its lists of texts, styles or worksheets"));
            }
        }
        io::copy(&mut contents, &mut io::sink())?;
        if contents.get_ref().limit() == 0 {
            return Err(FormatError::Damaged("a part of it is larger than it says".to_owned()));
        }
        names.push(name);
    }
    Ok(names)
}
