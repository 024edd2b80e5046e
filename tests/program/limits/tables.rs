//! Rosters that would take far more memory or time than their size suggests. Answer sheets are read by the same code.

use std::io::{Cursor, Write};

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use super::{Scratch, refused};

const GENERATE: &str = "generate exam.yaml --roster class --out issued --pdf none";

#[track_caller]
fn roster_refused(bytes: impl AsRef<[u8]>, words: &str) {
    let scratch = Scratch::new();
    std::fs::write(scratch.path("class"), bytes).unwrap();
    refused(&scratch, GENERATE, &["class", words]);
}

fn zipped<'a>(members: impl IntoIterator<Item = (&'a str, &'a str)>) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in members {
        zip.start_file(name, SimpleFileOptions::default().compression_method(CompressionMethod::Stored)).unwrap();
        zip.write_all(text.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// A workbook that lists its one worksheet so many `times`.
fn xlsx(times: usize, rows: &str, more: &[(&str, &str)]) -> Vec<u8> {
    let link = |kind: &str, target: &str| {
        let kind = format!("http://schemas.openxmlformats.org/officeDocument/2006/relationships/{kind}");
        format!("<Relationships><Relationship Id='a' Type='{kind}' Target='{target}'/></Relationships>")
    };
    let sheets: String = (0..times).map(|n| format!("<sheet name='s{n}' r:id='a'/>")).collect();
    let members = [
        ("[Content_Types].xml", String::new()),
        ("_rels/.rels", link("officeDocument", "xl/workbook.xml")),
        ("xl/_rels/workbook.xml.rels", link("worksheet", "worksheets/one.xml")),
        ("xl/workbook.xml", format!("<workbook><sheets>{sheets}</sheets></workbook>")),
        ("xl/worksheets/one.xml", format!("<worksheet><sheetData>{rows}</sheetData></worksheet>")),
    ];
    zipped(members.iter().map(|(name, text)| (*name, text.as_str())).chain(more.iter().copied()))
}

fn ods(rows: u32, columns: u32) -> Vec<u8> {
    let content = format!(
        "<table:table><table:table-row table:number-rows-repeated='{rows}'><table:table-cell \
         table:number-columns-repeated='{columns}'><text:p>{}</text:p></table:table-cell></table:table-row></table:table>",
        "x".repeat(1000)
    );
    zipped([("content.xml", content.as_str())])
}

#[test]
fn text_is_limited_in_size_lines_columns_and_students() {
    roster_refused("x\n".repeat(2_500_001), "more than 2500000 lines");
    roster_refused(",".repeat(20_000_001), "more than 20000000 cells");
    roster_refused(format!("student{}\n1", ",x".repeat(16_384)), "more than 16384 columns");
    roster_refused(format!("student,name\n{}", "a\",\"b\n".repeat(1000)), "more than 100 quotation marks");
    roster_refused((0..=100_000).fold("student\n".to_owned(), |all, n| all + &format!("s{n}\n")), "100000 students");

    let scratch = Scratch::new();
    std::fs::File::create(scratch.path("class")).unwrap().set_len(200_000_001).unwrap();
    refused(&scratch, GENERATE, &["larger than 200 MB"]);
}

#[test]
fn a_zip_is_limited_in_members_and_in_what_they_unpack_to() {
    let names: Vec<String> = (0..=10_000).map(|n| n.to_string()).collect();
    roster_refused(zipped(names.iter().map(|name| (name.as_str(), ""))), "more than 10000 files");

    let mut bomb = zipped([("a.csv", "student")]);
    let size = bomb.windows(4).position(|bytes| bytes == b"PK\x01\x02").unwrap() + 24;
    bomb[size..size + 4].copy_from_slice(&400_000_001_u32.to_le_bytes());
    roster_refused(bomb, "too large when unpacked");
}

#[test]
fn a_workbook_is_limited_in_what_it_repeats() {
    roster_refused(ods(999_999_999, 1), "too large");
    roster_refused(ods(1, 999_999_999), "too large");
    roster_refused(ods(1, 16_385), "more than 16384 columns");

    let long = format!("<sst><si><t>{}</t></si></sst>", "x".repeat(1_000_000));
    roster_refused(
        xlsx(1, &"<row><c t='s'><v>0</v></c></row>".repeat(201), &[("xl/sharedStrings.xml", &long)]),
        "too large",
    );
    roster_refused(xlsx(1, "", &[("xl/sharedStrings.xml", &"<".repeat(10_000_001))]), "more than 10000000 tags");
    roster_refused(xlsx(1, "", &[("xl/styles.xml", &"<xf/>".repeat(1_000_001))]), "more than 1000000 tags");
    roster_refused(xlsx(1000, &"<row/>".repeat(10_000), &[]), "repeats a worksheet");
}
