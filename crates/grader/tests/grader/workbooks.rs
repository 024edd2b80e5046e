//! XLSX, ODS and zips, and the cells that spreadsheets change.

mod hidden;
mod old;

use std::io::{Cursor, Write};

use flyball_grader::input::roster;
use flyball_grader::input::roster::Student;
use rust_xlsxwriter::{ExcelDateTime, Format, Formula, Workbook, Worksheet};
use tempfile::tempdir;
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::exports::{clean, read};
use crate::support::{assert_says, class, save, verdicts};

const HEADER: [&str; 5] = ["student", "1a", "1b", "1c", "2"];

fn shown(format: &str) -> Format {
    Format::new().set_num_format(format)
}

fn zipped(name: &str, contents: &str) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    zip.start_file(name, SimpleFileOptions::default()).unwrap();
    zip.write_all(contents.as_bytes()).unwrap();
    zip.finish().unwrap().into_inner()
}

/// A spreadsheet whose second row is `cells`, `repeats` times over.
fn ods(cells: &str, repeats: usize) -> Vec<u8> {
    let header = HEADER.map(|text| cell("string", "", text)).concat();
    let rows = format!(
        "<table:table table:name='A'><table:table-row>{header}</table:table-row>\
         <table:table-row table:number-rows-repeated='{repeats}'>{cells}</table:table-row>\
         <table:table-row table:number-rows-repeated='1048000'><table:table-cell/></table:table-row></table:table>"
    );
    zipped("content.xml", &rows)
}

fn cell(kind: &str, attributes: &str, shown: &str) -> String {
    format!("<table:table-cell office:value-type='{kind}' {attributes}><text:p>{shown}</text:p></table:table-cell>")
}

#[test]
fn each_kind_of_file_gives_the_script_of_a_clean_sheet() {
    let mut book = Workbook::new();
    book.add_worksheet().write(0, 0, "Read me first").unwrap();
    let sheet = book.add_worksheet().write(0, 1, "Test 1").unwrap().write_row(2, 1, HEADER).unwrap();
    sheet.write_with_format(4, 1, 1, &shown("0000")).unwrap();
    sheet.write(4, 2, Formula::new("=SQRT(400)").set_result("20")).unwrap();
    sheet.write_with_format(4, 3, -4.2, &shown("0")).unwrap();
    sheet.write_with_format(4, 4, 0.056, &Format::new().set_num_format_index(9)).unwrap();
    sheet.write(4, 5, "It hunts; often").unwrap();
    let cells = [
        cell("float", "office:value='1'", "0001"),
        cell("float", "office:value='20' table:formula='of:=SQRT(400)'", "20"),
        cell("float", "office:value='-4.2'", "-4"),
        cell("percentage", "office:value='0.056'", "6 %"),
        cell("string", "", "It<text:s/>hunts&#59; <office:annotation><text:p>x</text:p></office:annotation>often"),
    ];
    let csv = "student,1a,1b,1c,2\n0001,20,-4.2,5.6%,It hunts; often\n";
    for bytes in [book.save_to_buffer().unwrap(), ods(&cells.concat(), 1), zipped("Test 1.csv", csv)] {
        let sheets = read(bytes, &[]).unwrap();
        assert_eq!((sheets.scripts, sheets.warnings), (clean().to_vec(), vec![]));
    }
}

#[test]
fn a_changed_cell_is_recovered_only_where_that_is_certain() {
    let typed = |fill: &dyn Fn(&mut Worksheet)| {
        let mut book = Workbook::new();
        fill(book.add_worksheet().write_row(0, 0, HEADER).unwrap().write(1, 0, "0001").unwrap());
        read(book.save_to_buffer().unwrap(), &[]).unwrap().scripts[0].answers["1a"].clone()
    };
    let may = ExcelDateTime::from_ymd(2026, 5, 3).unwrap();
    let iso = "2026-05-03";
    for (format, text) in [("m/d", "5/3"), ("d.m", "3.5"), ("dd.mm", iso), ("d-mmm", iso), ("d/m/yy", iso)] {
        assert_eq!(typed(&|sheet| _ = sheet.write_with_format(1, 1, &may, &shown(format)).unwrap()), text);
    }
    assert_eq!(typed(&|sheet| _ = sheet.write_with_format(1, 1, 5.6, &shown("0.0\"%\"")).unwrap()), "5.6%");
    assert_eq!(typed(&|sheet| _ = sheet.write(1, 1, Formula::new("=3/20")).unwrap()), "3/20");
    let error = Formula::new("=-4*rpm").set_result("#NAME?");
    assert_eq!(typed(&|sheet| _ = sheet.write(1, 1, error.clone()).unwrap()), "#NAME? from =-4*rpm");

    let formulas = ["table:formula='of:=3/20'", "table:formula='of:=T(0)' office:string-value=''"];
    let [unsolved, empty] = formulas.map(|attributes| cell("string", attributes, ""));
    let sheets = read(ods(&[cell("string", "", "0001"), unsolved, empty].concat(), 1), &[]).unwrap();
    assert_eq!(sheets.scripts[0].answers["1a"], "3/20");
    assert!(sheets.scripts[0].answers.get("1b").is_none_or(String::is_empty));

    let date = |shown| cell("date", "office:date-value='2026-03-20'", shown);
    let sheets = read(ods(&[cell("string", "", "0001"), date("3/20"), date("03/20/26")].concat(), 1), &[]).unwrap();
    assert_eq!([&sheets.scripts[0].answers["1a"], &sheets.scripts[0].answers["1b"]], ["3/20", "2026-03-20"]);
    assert_says(&sheets.warnings, &[(2, "as it is shown"), (2, "changed the answer to 1b")]);
}

#[test]
fn what_is_left_of_a_changed_answer_waits_for_the_instructor() {
    let verdict = |text| verdicts(&class(&["1"]), &[text]).split(' ').next().unwrap().to_owned();
    let dates = ["3-May", "Mar-20", "03. Mai", "5月3日", "2026-05-03", "2026-05-03T00:00:00", "3/5/2026", "03.05.26"];
    for text in dates.into_iter().chain(["03:01:00", "3:01 AM", "#NAME?", "#DIV/0! from =1/0", "Err:502"]) {
        assert_eq!(verdict(text), "review", "{text}");
    }
    for text in ["20", "60/3", "120/3/2", "400/2/10", "25-3-2", "20 rad/s"] {
        assert_eq!(verdict(text), "correct", "{text}");
    }
}

#[test]
fn other_worksheets_are_named_and_can_be_chosen() {
    let mut book = Workbook::new();
    for (name, id) in [("Old", "0"), ("A", "1"), ("B", "2")] {
        let sheet = book.add_worksheet().set_name(name).unwrap().set_hidden(name == "Old").set_active(name == "A");
        sheet.write_row_matrix(0, 0, [["student", "name"], [id, name]]).unwrap();
    }
    let folder = tempdir().unwrap();
    let path = save(&folder, "roster.csv", book.save_to_buffer().unwrap());
    let roster = roster::read(&path).unwrap();
    assert_eq!(roster.students, [Student::new("1", "A")]);
    assert_says(&roster.warnings, &[(0, "`B` lists students"), (0, "`Old` lists students")]);
    let both = roster::read_mapped(&path, &["worksheet=A", "worksheet=b"].map(|text| text.parse().unwrap())).unwrap();
    assert_eq!(both.students, [Student::new("1", "A"), Student::new("2", "B")]);
}

#[test]
fn files_that_swell_or_are_damaged_are_refused() {
    let stating = |size: u32| {
        let mut zip = zipped("a.csv", "student,1a\n0001,20\n");
        let directory = zip.windows(4).position(|bytes| bytes == b"PK\x01\x02").unwrap();
        zip[directory + 24..directory + 28].copy_from_slice(&size.to_le_bytes());
        zip
    };
    let long = "x".repeat(30_000);
    for (bytes, problem) in [
        (stating(500_000_000), "too large"),
        (stating(5), "damaged"),
        (ods(&cell("string", "table:number-columns-repeated='999999999'", "x"), 1), "too large"),
        (ods(&cell("string", "", &long), 999_999_999), "too large"),
        (ods("", 1)[..60].to_vec(), "damaged"),
        (zipped("photo.png", "x"), "no worksheet"),
        (b"\xd0\xcf\x11\xe0".to_vec(), "damaged"),
    ] {
        assert_says(&read(bytes, &[]).unwrap_err().0, &[(0, problem)]);
    }
}
