//! Answer sheets.

use flyball_grader::Diagnostics;
use flyball_grader::issued::Issued;
use flyball_grader::sheet::{self, Sheets};
use tempfile::tempdir;

use crate::support::{assert_says, class, save, script};

pub fn read(issued: &Issued, texts: &[&str]) -> Result<Sheets, Diagnostics> {
    let folder = tempdir().unwrap();
    let paths: Vec<_> = texts.iter().enumerate().map(|(at, text)| save(&folder, &format!("{at}.csv"), text)).collect();
    sheet::read(issued, &paths)
}

fn blank(issued: &Issued) -> String {
    let mut bytes = Vec::new();
    sheet::write_blank(issued, &mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

#[test]
fn sheets_are_the_same_however_they_are_laid_out() {
    let expected = [script("0001", "0001", &[("1a", "20,5"), ("2", "It \"hunts\".\nOften.")])];
    for texts in [
        &["student,1a,1b,1c,2\n0001,\"20,5\",,,\"It \"\"hunts\"\".\nOften.\"\n"][..],
        &["Test 1;;\n\nQuestion 2;Name;Q1 (A);Roll No.;q1_b;1.c;\n\"It \"\"hunts\"\".\nOften.\";x; 20,5 ;0001;;;\n"],
        &["student\t1a\t1b\t1c\n0001\t20,5\t\t\n", "id,Q02\n0001,\"It \"\"hunts\"\".\r\nOften.\""],
    ] {
        let sheets = read(&class(&["0001"]), texts).unwrap();
        assert_eq!((sheets.scripts.as_slice(), sheets.warnings), (&expected[..], vec![]), "{texts:?}");
    }
}

#[test]
fn every_bad_row_is_reported_and_the_rest_are_read() {
    let text = "student,1a,1b,1c,notes\n\
                1,20,,,\n\
                21/me/104,21,,,\n\
                9999,22,,,\n\
                0001,23,,,\n\
                0001,20,1000,,\n\
                ,24,,,\n\
                7,25,,,\n\
                07,\"26,,,\n\
                07,27,5,,,x\n\
                007,28\n";
    let sheets = read(&class(&["0001", "21/ME/104", "07", "007"]), &[text]).unwrap();
    let expected = [
        script("0001", "0001", &[("1a", "20"), ("1b", "1000")]),
        script("21/ME/104", "21/ME/104", &[("1a", "21")]),
        script("007", "007", &[("1a", "28")]),
    ];
    assert_eq!(sheets.scripts, expected);
    let warnings = [
        (1, "`notes`"),
        (2, "taken to be the student `0001`"),
        (3, "taken to be the student `21/ME/104`"),
        (4, "no student `9999`, so the row was not marked"),
        (5, "already on line 2, with another answer to 1a"),
        (6, "joined"),
        (7, "no student is given"),
        (8, "`07` or `007`"),
        (9, "quotation mark"),
        (10, "6 cells"),
        (11, "2 cells"),
        (0, "blank for everyone: 2"),
    ];
    assert_says(&sheets.warnings, &warnings);
}

#[test]
fn sheets_that_cannot_be_used_are_all_refused_at_once() {
    let faults = read(&class(&["1"]), &["student,name\n1,x\n", "student,1a,Q1(a)\n1,2,3\n"]).unwrap_err();
    assert_says(&faults.0, &[(1, "no column is headed with a part"), (1, "second column for part 1a")]);
}

#[test]
fn the_blank_sheet_is_a_blank_script_for_each_student() {
    let issued = class(&["0001", "=x"]);
    assert_eq!(blank(&issued), "student,1a,1b,1c,2\n0001,,,,\n'=x,,,,\n");
    let sheets = read(&issued, &[&blank(&issued)]).unwrap();
    assert_eq!((sheets.scripts, sheets.warnings), (vec![script("0001", "0001", &[]), script("=x", "=x", &[])], vec![]));
}

#[test]
fn numbered_papers_are_sat_by_anyone() {
    let mut issued = class(&["001", "002"]);
    issued.numbered = true;
    assert_eq!(blank(&issued), "student,paper,1a,1b,1c,2\n,001,,,,\n,002,,,,\n");
    let rows = "s1,1,20,,,\ns2,001,,,,\nS1,002,20,,,\ns3,003,20,,,\n,002,21,,,\n";
    let sheets = read(&issued, &[&(blank(&issued) + rows)]).unwrap();
    let expected =
        [script("s1", "001", &[("1a", "20")]), script("s2", "001", &[]), script("002", "002", &[("1a", "21")])];
    assert_eq!(sheets.scripts, expected);
    assert_says(&sheets.warnings, &[(6, "another paper"), (7, "no paper `003`"), (8, "no student is given")]);
    assert_says(&read(&issued, &["student,1a\ns1,20\n"]).unwrap_err().0, &[(1, "`paper`")]);
}
