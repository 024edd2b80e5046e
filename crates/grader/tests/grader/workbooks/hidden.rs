//! Rows and columns that a spreadsheet hides.

use flyball_grader::input::roster::Student;
use rust_xlsxwriter::{FilterCondition, Workbook};

use super::{HEADER, cell, zipped};
use crate::exports::{clean, read};
use crate::roster::read as roster;
use crate::support::assert_says;

/// The third row is hidden, and so is the second column where the format can hide one.
const CLASS: [[&str; 3]; 4] = [
    ["ID", "Roll No.", "Name"],
    ["71", "0001", "Student One"],
    ["72", "0003", "Student Three"],
    ["73", "0002", "Student Twö"],
];

fn marked_up(row: &str, hidden: &str, cell: impl Fn(&str) -> String) -> String {
    let cells = |cells: &[&str; 3]| cells.map(&cell).concat();
    let rows = CLASS.iter().zip(["", "", hidden, ""]);
    rows.map(|(own, hidden)| format!("<{row} {hidden}>{}</{row}>", cells(own))).collect()
}

#[test]
fn a_class_list_leaves_out_its_hidden_rows_and_names_them() {
    let mut book = Workbook::new();
    book.add_worksheet().write(0, 0, "Notes").unwrap().set_row_hidden(1).unwrap();
    book.add_worksheet()
        .write_row_matrix(0, 0, CLASS)
        .unwrap()
        .set_row_hidden(2)
        .unwrap()
        .set_column_hidden(1)
        .unwrap();
    let ods = format!(
        "<office:spreadsheet><table:table><table:table-column/><table:table-column table:visibility='collapse'/>{}\
         </table:table></office:spreadsheet>",
        marked_up("table:table-row", "table:visibility='filter'", |text| cell("string", "", text))
    );
    let xml = format!(
        "<Workbook xmlns='urn:schemas-microsoft-com:office:spreadsheet'><Worksheet><Column ss:Index='2' ss:Hidden='1'/>\
         {}</Worksheet></Workbook>",
        marked_up("Row", "ss:Hidden='1'", |text| format!("<Cell><Data>{text}</Data></Cell>"))
    );
    let xls = include_bytes!("../../workbooks/hidden.xls").to_vec();
    for bytes in [book.save_to_buffer().unwrap(), zipped("content.xml", &ods), ods.into(), xml.into(), xls] {
        let roster = roster(bytes).unwrap();
        assert_eq!(roster.students, [Student::new("71", "Student One"), Student::new("73", "Student Twö")]);
        let expected = [(1, "not from `Roll No.`"), (1, "left out: `Roll No.`"), (3, "left out: `72 Student Three`")];
        assert_says(&roster.warnings, &expected);
    }
    let page = marked_up("tr", "style='display: none'", |text| format!("<td>{text}"));
    let students = roster(format!("<table>{page}")).unwrap().students;
    assert_eq!(students, [Student::new("0001", "Student One"), Student::new("0002", "Student Twö")]);
}

#[test]
fn a_filter_that_leaves_nobody_is_named_in_the_refusal() {
    let mut book = Workbook::new();
    let sheet = book.add_worksheet().write_row_matrix(0, 0, CLASS).unwrap().autofilter(0, 0, 3, 2).unwrap();
    sheet.filter_column(0, &FilterCondition::new().add_list_filter("99")).unwrap();
    assert_says(&roster(book.save_to_buffer().unwrap()).unwrap_err().0, &[(2, "filtered out"), (1, "no students")]);
}

#[test]
fn an_answer_sheet_loses_nothing_that_is_hidden_and_says_so() {
    let mut book = Workbook::new();
    let rows = [HEADER, ["0001", "20", "-4.2", "5.6%", "It hunts; often"]];
    book.add_worksheet().write_row_matrix(0, 0, rows).unwrap().set_row_hidden(1).unwrap().set_column_hidden(2).unwrap();
    let sheets = read(book.save_to_buffer().unwrap(), &[]).unwrap();
    assert_eq!(sheets.scripts, clean());
    let said: Vec<&str> = sheets.warnings.iter().map(|warning| warning.problem.as_str()).collect();
    assert!(said.contains(&"columns that are hidden were read too: `1b`"), "{said:?}");
    assert!(said.contains(&"rows that are hidden or filtered out were read too: 2"), "{said:?}");
}
