//! Answer sheets.

mod absence;
mod issues;
mod whose;
mod written;

use flyball_exam::Diagnostics;
use flyball_exam::issued::{Issued, Key};
use flyball_grader::input::sheet;
use flyball_grader::input::sheet::Sheets;
use flyball_grader::marking::{ON_PAPER, Pending, Script};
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
    String::from_utf8(bytes).unwrap().trim_start_matches('\u{feff}').to_owned()
}

pub fn held(mut script: Script, pending: Pending) -> Script {
    script.pending = Some(pending);
    script
}

/// Each script's student, and what keeps its total from being final.
pub fn standing(sheets: &Sheets) -> Vec<(&str, Option<Pending>)> {
    sheets.scripts.iter().map(|script| (script.student.as_str(), script.pending)).collect()
}

/// The keys to 1a, 1b and 1c on the paper at this place of a [`varied`] class.
pub fn keys(place: usize) -> [f64; 3] {
    [20.0, 1000.0, 200.0].map(|key| key + key * place as f64 / 8.0)
}

/// A class of `S1`, `S2` and so on, whose papers all have other values and keys.
pub fn varied(size: usize) -> Issued {
    let ids: Vec<String> = (1..=size).map(|number| format!("S{number}")).collect();
    let mut issued = class(&ids.iter().map(String::as_str).collect::<Vec<_>>());
    for (place, paper) in issued.papers.iter_mut().enumerate() {
        let variant = &mut paper.questions[0].variants[0];
        variant.values = crate::support::values(&[("mass", &format!("{} kg", 25 + place))]);
        variant.parts.iter_mut().zip(keys(place)).for_each(|(part, key)| part.key = Key::Number(key));
    }
    issued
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
        held(script("0001", "0001", &[("1a", "20"), ("1b", "1000"), ("2", ON_PAPER)]), Pending::InDoubt),
        script("21/ME/104", "21/ME/104", &[("1a", "21"), ("2", ON_PAPER)]),
        script("007", "007", &[("1a", "28"), ("2", ON_PAPER)]),
    ];
    assert_eq!(sheets.scripts, expected);
    let warnings = [
        (4, "no student `9999`, so the row was not marked"),
        (5, "already on line 2, with another answer to 1a"),
        (7, "no student is given"),
        (8, "`07` or `007`"),
        (9, "quotation mark"),
        (10, "6 cells"),
        (1, "`notes`"),
        (6, "joined"),
        (11, "2 cells"),
        (2, "taken to be the student `0001`"),
        (3, "taken to be the student `21/ME/104`"),
    ];
    assert_says(&sheets.warnings, &warnings);
}

#[test]
fn sheets_that_cannot_be_used_are_all_refused_at_once() {
    let faults = read(&class(&["1"]), &["student,name\n1,x\n", "student,1a,Q1(a)\n1,2,3\n"]).unwrap_err();
    assert_says(&faults.0, &[(1, "no column is headed with a part"), (1, "second column for part 1a")]);
}

#[test]
fn two_hundred_harmless_warnings_are_one_and_come_after_the_lost_row() {
    let ids: Vec<String> = (1..=200).map(|number| format!("{number:04}")).collect();
    let issued = class(&ids.iter().map(String::as_str).collect::<Vec<_>>());
    let rows: String = (1..=200).chain([777]).map(|number| format!("{number},20,,,-\n")).collect();
    let sheets = read(&issued, &[&format!("student,1a,1b,1c,2\n{rows}")]).unwrap();
    assert_eq!(sheets.scripts.len(), 200);
    let rest = "`0001`. The same goes for 199 more: `2` (line 3), `3` (line 4), `4` (line 5) and others";
    assert_says(&sheets.warnings, &[(202, "no student `777`"), (2, rest)]);
}

#[test]
fn a_group_of_losses_names_every_row_and_comes_before_the_remarks_of_an_earlier_sheet() {
    let rows: String = (101..=130).map(|number| format!("{number},Why\n")).collect();
    let texts = ["student,1a,1b,1c\n1,20,,\n", &format!("student,2\n0001,Why\n{rows}")];
    let warnings = read(&class(&["0001"]), &texts).unwrap().warnings;
    assert_says(&warnings, &[(3, "no student `101`"), (2, "taken to be")]);
    assert!((102..=130).all(|id| warnings[0].problem.contains(&format!("`{id}` (line {})", id - 98))));
}

#[test]
fn the_blank_sheet_has_a_column_for_written_marks_and_makes_no_total_final() {
    let issued = class(&["0001", "=x"]);
    assert_eq!(blank(&issued), "student,1a,1b,1c,2,2 marks\n0001,,,,,\n'=x,,,,,\n");
    let sheets = read(&issued, &[&blank(&issued)]).unwrap();
    assert_eq!(sheets.scripts, ["0001", "=x"].map(|id| held(script(id, id, &[]), Pending::EmptyRow)));
    assert_says(&sheets.warnings, &[(2, "provisional: `0001`, `=x`")]);
}

#[test]
fn numbered_papers_are_sat_by_anyone() {
    let mut issued = class(&["001", "002", "003"]);
    issued.numbered = true;
    assert_eq!(blank(&issued), "student,paper,1a,1b,1c,2,2 marks\n,001,,,,,\n,002,,,,,\n,003,,,,,\n");
    let rows = "s1,1,20,,,Why\ns2,003,-,,,\nS1,002,20,,,\ns3,004,20,,,\n,002,21,,,\n";
    let sheets = read(&issued, &[&(blank(&issued) + rows)]).unwrap();
    let expected = [
        held(script("s1", "001", &[("1a", "20"), ("2", "Why")]), Pending::InDoubt),
        script("s2", "003", &[("1a", "-")]),
        held(script("002", "002", &[("1a", "21")]), Pending::NoStudent),
    ];
    assert_eq!(sheets.scripts, expected);
    assert_says(&sheets.warnings, &[(7, "another paper"), (8, "no paper `004`"), (9, "no student is given")]);
    assert_says(&read(&issued, &["student,1a\ns1,20\n"]).unwrap_err().0, &[(1, "`paper`")]);
}
