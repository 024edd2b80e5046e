//! The XML inside a workbook. It is zipped here, because a changed byte in a zip only spoils its checksum.
//!
//! An input is the content of an ODS file, or else the parts of an XLSX file with `|` between them.

#![no_main]

use std::io::{Cursor, Write};

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

const XLSX: [&str; 7] = [
    "xl/worksheets/sheet1.xml",
    "xl/sharedStrings.xml",
    "xl/styles.xml",
    "xl/workbook.xml",
    "xl/_rels/workbook.xml.rels",
    "_rels/.rels",
    "[Content_Types].xml",
];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let names: &[&str] = if bytes.contains(&b'|') { &XLSX } else { &["content.xml"] };
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, part) in names.iter().zip(bytes.split(|byte| *byte == b'|')) {
        zip.start_file(*name, SimpleFileOptions::default().compression_method(CompressionMethod::Stored)).unwrap();
        zip.write_all(part).unwrap();
    }
    flyball_fuzz::tables::check(zip.finish().unwrap().get_ref());
});
