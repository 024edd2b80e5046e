//! Files that are named `.xls`: old Excel workbooks, web pages and XML.

use std::io::{Cursor, Write};

use flyball_files::Source;
use flyball_grader::input::roster::Student;

use crate::exports::{clean, read};
use crate::roster::read as roster;
use crate::support::{assert_says, script};

const ANSWERS: &[u8] = include_bytes!("../../workbooks/answers.xls");

fn record(kind: u16, fields: &[&[u8]]) -> Vec<u8> {
    let data = fields.concat();
    [&kind.to_le_bytes()[..], &u16::try_from(data.len()).unwrap().to_le_bytes(), &data].concat()
}

fn compound(name: &str, stream: &[u8]) -> Vec<u8> {
    let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    file.create_stream(name).unwrap().write_all(stream).unwrap();
    file.into_inner().into_inner()
}

#[test]
fn an_old_workbook_gives_the_scripts_of_a_clean_sheet() {
    let sheets = read(ANSWERS, &[]).unwrap();
    let changed = [("1a", "0.333333333333333"), ("1b", "2026-05-03"), ("1c", "#NAME?"), ("2", "ω grows")];
    assert_eq!(sheets.scripts, [clean()[0].clone(), script("0002", "0002", &changed)]);
}

#[test]
fn the_bare_records_that_a_web_server_writes_are_read() {
    let text = |row, column, text: &[u8]| record(0x204, &[&[row, 0, column, 0, 0, 0, text.len() as u8, 0], text]);
    let records = [
        record(0x809, &[&[0, 0, 0x10, 0, 0, 0, 0, 0]]),
        text(0, 0, b"Roll No"),
        text(0, 1, b"Name"),
        text(2, 1, "Student Twö".as_bytes()),
        record(0x203, &[&[1, 0, 0, 0, 0, 0], &101.0_f64.to_le_bytes()]),
        // A formula whose result is a text, which follows it.
        record(0x06, &[&[1, 0, 1, 0, 0, 0], &[0, 0, 0, 0, 0, 0, 0xff, 0xff]]),
        record(0x207, &[&[3, 0], b"Zo\xe9"]),
        record(0x06, &[&[2, 0, 0, 0, 0, 0], &102.0_f64.to_le_bytes()]),
        record(0x0a, &[]),
    ];
    let expected = [Student::new("101", "Zoé"), Student::new("102", "Student Twö")];
    assert_eq!(roster(records.concat()).unwrap().students, expected);
    assert_says(&roster(records[..6].concat()).unwrap_err().0, &[(0, "damaged")]);
}

#[test]
fn a_compound_file_that_cannot_be_read_says_why() {
    let book = record(0x809, &[&[0, 6, 5, 0]]);
    let long = record(0xfc, &[&[0; 8], &8000_u16.to_le_bytes(), &[0], &[b'x'; 8000]]);
    let sheet = [record(0x0a, &[]), record(0x809, &[&[0, 6, 0x10, 0]])].concat();
    let cells = (0..30_000_u16).flat_map(|row| record(0xfd, &[&row.to_le_bytes(), &[0; 8]])).collect();
    for (bytes, problem) in [
        (compound("EncryptedPackage", b"x"), "password"),
        (compound("Workbook", &[book.clone(), record(0x2f, &[&[1, 0]])].concat()), "password"),
        (compound("WordDocument", b"x"), "no worksheet"),
        (compound("Workbook", &[book, long, sheet, cells].concat()), "too large"),
        (ANSWERS[..2000].to_vec(), "damaged"),
    ] {
        assert_says(&read(bytes, &[]).unwrap_err().0, &[(0, problem)]);
    }
}

#[test]
fn a_spoilt_byte_in_an_old_workbook_is_never_a_crash() {
    let whole = include_bytes!("../../workbooks/hidden.xls");
    let mut refused = 0;
    for place in (0..2400).step_by(3) {
        let mut spoilt = whole.to_vec();
        spoilt[place] ^= 0xff;
        if let Err(faults) =
            flyball_grader::input::roster::read_from(Source::Bytes { name: "list.xls", bytes: &spoilt }, &[])
        {
            assert!(
                faults.0.iter().all(|fault| fault.file.starts_with("list.xls") && !fault.hint.is_empty()),
                "{faults}"
            );
            refused += 1;
        }
    }
    assert!(refused > 20, "{refused}");
}

#[test]
fn a_web_page_or_xml_gives_the_script_of_a_clean_sheet() {
    let page = "<html><head><style>td {color: red}</style><script>if (a<b) x = '<td>'</script></head>
        <h1>Test 1</h1><TABLE border=1><tr><th colspan=2>student<th>1a<th>1b<th>1c<th>2
        <tr><td rowspan=2>0001<td>&nbsp;<td><b>20</b><td>&#45;4.2</td><td>5.6&percnt;<td><p>It
        hunts; often</p><tr><td>&nbsp;</table>";
    let xml = r#"<?xml version="1.0"?><?mso-application progid="Excel.Sheet"?>
        <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
        <Styles><Style ss:ID="id"><NumberFormat ss:Format="0000"/></Style>
        <Style ss:ID="share"><NumberFormat ss:Format="Percent"/></Style></Styles>
        <Worksheet ss:Name="A"><Table><Row ss:Index="2"><Cell ss:MergeAcross="1"><Data ss:Type="String">student</Data></Cell>
        <Cell><Data ss:Type="String">1a</Data></Cell><Cell><Data ss:Type="String">1b</Data></Cell>
        <Cell><Data ss:Type="String">1c</Data></Cell><Cell><Data ss:Type="Number">2</Data></Cell></Row>
        <Row><Cell ss:StyleID="id"><Data ss:Type="Number">1</Data></Cell>
        <Cell ss:Index="3"><Data ss:Type="Number">20</Data><Comment><ss:Data>Check</ss:Data></Comment></Cell>
        <Cell><Data ss:Type="Number">-4.2000000000000002</Data></Cell>
        <Cell ss:StyleID="share"><Data ss:Type="Number">5.6000000000000001E-2</Data></Cell>
        <Cell><ss:Data ss:Type="String">It <B>hunts</B>&#59; often</ss:Data></Cell></Row></Table></Worksheet></Workbook>"#;
    for text in [page, xml] {
        let sheets = read(text, &[]).unwrap();
        assert_eq!((sheets.scripts, sheets.warnings), (clean().to_vec(), vec![]), "{text}");
    }
    assert_says(&read(&xml[..xml.len() - 40], &[]).unwrap_err().0, &[(0, "damaged")]);
}

#[test]
fn the_tables_of_a_report_in_pages_are_one_list() {
    let page = |rows: &str| {
        format!("<table><tr><td>Class list</table><table><tr><th>Section<th>Roll No<th>Name{rows}</table>")
    };
    let report = page("<tr><td rowspan='2'>A<td>1<td>Zo&eacute;<tr><td>2<td>Two") + &page("<tr><td>B<td>3<td>Three");
    let expected = [Student::new("1", "Zoé"), Student::new("2", "Two"), Student::new("3", "Three")];
    assert_eq!(roster(report).unwrap().students, expected);
    assert_says(&roster("<table><tr><td colspan=99999999>x").unwrap_err().0, &[(0, "columns")]);
}
