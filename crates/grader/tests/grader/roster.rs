//! Rosters and access codes.

mod lists;
mod written;

use flyball_exam::Diagnostics;
use flyball_grader::input::roster::{Roster, Student};
use flyball_grader::input::{codes, roster};
use tempfile::tempdir;

use crate::support::{assert_says, save};

pub fn read(contents: impl AsRef<[u8]>) -> Result<Roster, Diagnostics> {
    roster::read(&save(&tempdir().unwrap(), "roster.csv", contents))
}

#[test]
fn a_roster_is_the_same_however_it_was_saved() {
    let clean = "student,name\n0001,Student One\n21/ME/104,Student Twö\n";
    let utf16: Vec<u8> =
        format!("\u{feff}{clean}").replace(',', "\t").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let latin: Vec<u8> = clean.chars().map(|c| c as u8).collect();
    let texts = [
        clean,
        &format!("```csv\n{clean}```\n"),
        "\u{feff}sep=;\r\nName;Roll No.\r\nStudent One;0001\r\n;\r\nStudent Twö;21/ME/104",
        "Class list, ME 301\n\nS.No\tStudent ID\tFull name\n1\t'0001\t Student  One\n2\t21/ME/104\u{200b}\tStudent Twö\n",
        "Student,Reg. No\rStudent One,=\"0001\"\rStudent Twö,21/ME/104\r",
        "Surname|First name|ID number\nOne|Student|0001\nTwo\u{308}|Student|21/ME/104\n",
        "student, name\n0001, \"Student One\"\nstudent, name\n21/ME/104,\"Student\nTwö\",,\n",
    ];
    for contents in texts.map(|text| text.as_bytes().to_vec()).into_iter().chain([utf16, latin]) {
        let expected = [Student::new("0001", "Student One"), Student::new("21/ME/104", "Student Twö")];
        assert_eq!(read(&contents).unwrap().students, expected, "{}", String::from_utf8_lossy(&contents));
    }
}

#[test]
fn a_column_of_roles_is_not_taken_for_the_header() {
    let faults = read("Badge,Name,Role\n0001,Student One,Student\n0002,Student Two,Student\n").unwrap_err();
    assert_eq!(faults.0[0].line, Some(1));
    assert!(faults.to_string().contains("Badge"), "{faults}");
}

#[test]
fn a_name_is_kept_as_typed() {
    let roster = read("student,name\n../x,#read(\"x\") $_*\n").unwrap();
    assert_eq!(roster.students, [Student::new("../x", "#read(\"x\") $_*")]);
}

#[test]
fn all_faults_come_at_once_with_their_lines() {
    let faults = read("student,name\n\n1,A\n1,B\n,C\n2,\"D\n3,One, Student\n1.2E+11,E\n").unwrap_err();
    let expected = [(4, "already on line 3"), (5, "no id"), (6, "quotation mark"), (7, "3 cells"), (8, "rounded")];
    assert_says(&faults.0, &expected);
    assert_says(&read("student,name\n1,\u{1b}[32mA\n").unwrap_err().0, &[(2, "control character")]);
    assert_says(&read("").unwrap_err().0, &[(0, "empty")]);
    assert_says(&read("Badge,Who\n0001,Student One\n").unwrap_err().0, &[(1, "no column is headed `student`")]);
    assert_says(&read("student,name\n").unwrap_err().0, &[(1, "no students")]);
    assert_says(&read("student,Student\n1,2\n").unwrap_err().0, &[(1, "the same thing")]);
}

#[test]
fn doubtful_rows_are_kept_with_a_warning() {
    let roster = read("student,name\na1,A\nA1,B\na2,\n").unwrap();
    assert_eq!(roster.students.len(), 3);
    assert_says(&roster.warnings, &[(3, "only in case"), (4, "no name")]);
}

#[test]
fn codes_come_back_as_they_were_written() {
    let written = [("0001", "K7QM-3XWD-9PTA"), ("=a,b", "2222-3333-4444")].map(|(a, b)| (a.to_owned(), b.to_owned()));
    let folder = tempdir().unwrap();
    let mut bytes = Vec::new();
    codes::write(&mut bytes, &written).unwrap();
    assert_eq!(bytes, b"student,code\n0001,K7QM-3XWD-9PTA\n\"'=a,b\",2222-3333-4444\n");
    save(&folder, codes::FILE_NAME, bytes);
    assert_eq!(codes::read(folder.path()).unwrap(), written);

    save(&folder, codes::FILE_NAME, "student,code\n1,--\n2,AB\n2,CD\n");
    assert_says(&codes::read(folder.path()).unwrap_err().0, &[(2, "needs both"), (4, "a code already")]);
}
