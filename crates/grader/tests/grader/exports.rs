//! Sheets and rosters as other programs export them, and columns that have to be named.

mod forms;
mod moodle;

use flyball_exam::Diagnostics;
use flyball_files::Mapping;
use flyball_grader::input::roster::Student;
use flyball_grader::input::sheet::Sheets;
use flyball_grader::input::{roster, sheet};
use flyball_grader::marking::{Pending, Script};
use tempfile::tempdir;

use crate::sheet::held;
use crate::support::{assert_says, class, save, script};

pub fn read(contents: impl AsRef<[u8]>, map: &[&str]) -> Result<Sheets, Diagnostics> {
    let map: Vec<Mapping> = map.iter().map(|mapping| mapping.parse().unwrap()).collect();
    sheet::read_mapped(&class(&["0001", "0002"]), &[save(&tempdir().unwrap(), "sheet", contents)], &map)
}

pub fn clean() -> [Script; 1] {
    [script("0001", "0001", &[("1a", "20"), ("1b", "-4.2"), ("1c", "5.6%"), ("2", "It hunts; often")])]
}

#[test]
fn each_export_gives_the_script_of_a_clean_sheet() {
    for text in [
        "student,part,answer\n0001,1a,20\n0001,Q1 (b),-4.2\n0001,1c,5.6%\n0001,2,It hunts; often\n",
        "Question,Part,Response,Roll No\n1,a,20,0001\n1,b,-4.2,0001\n1,c,5.6%,0001\n2,,It hunts; often,0001\n",
        "Timestamp,Username,Total score,Your roll number,1a. Find ω,1a. Find ω [Score],1a. Find ω [Feedback],\
         Q1 (b) Find c,1c (per cent),2. A governor hunts,2 marks [Score]\n\
         2026/03/02 10:15:07 AM GMT+8,s1@example.edu,8.00 / 10,0001,20,1.00 / 1,,-4.2,5.6%,It hunts; often,2\n",
        "ID,Start time,Completion time,Email,Name,Total points,Student ID,1a,Points - 1a,Feedback - 1a,1b,1c,2,Points - 2\n\
         2,8/20/25 12:51:45,8/20/25 12:59:45,anonymous,,3,0001,20,1,,-4.2,5.6%,It hunts; often,2\n",
        "Last name,First name,ID number,Email address,Status,Started,Completed,Duration,Grade/10.00,\
         Question 1,Response 1,Right answer 1,Question 2,Response 2\n\
         One,Student,0001,s1@example.edu,Finished,,,,7.50,Find,part 1: 20; part 2: -4.2; part 3: 5.6%,x,Say,It hunts; often\n",
        "ID number,Réponse 1,Réponse 2\n0001,partie 1 : 20; partie 2 : -4.2; partie 3 : 5.6%,It hunts; often\n",
        "ID number,Response 1,Response 2,Response 3,Response 4\n0001,20,'-4.2,5.6%,It hunts; often\n",
        "name,id,sis_id,section,submitted,attempt,71: 1a Find it,2,72: 1b Find it,1.0,73: 1c Find it,1.0,\
         74: 2 Say why,2.0,n correct,n incorrect,score\nStudent One,2,0001,A,,1,20,2,-4.2,0,5.6%,0,It hunts; often,0,1,3,2\n",
    ] {
        let sheets = read(text, &[]).unwrap();
        assert_eq!(sheets.scripts, clean(), "{text}");
        assert!(sheets.warnings.iter().all(|warning| warning.problem.contains("ids were taken")), "{sheets:#?}");
    }
}

#[test]
fn a_response_number_is_never_a_student() {
    let sheets = read("ID,Start time,Completion time,Email,1a\n2,,,0001@example.edu,20\n", &[]).unwrap();
    assert_eq!(sheets.scripts, [script("0001", "0001", &[("1a", "20")])]);
}

#[test]
fn the_last_finished_attempt_is_marked_whole() {
    let text = "ID number,State,Started on,Response 1,Response 2\n\
                0001,Finished,,part 1: 1; part 2: 2; part 3: 3,Old\n\
                0001,Finished,,part 1: 4; part 2: ; part 3: 6,-\n\
                0001,In progress,,part 1: 7; part 2: 8; part 3: 9,-\n\
                0002,Not started,,-,-\n";
    let sheets = read(text, &[]).unwrap();
    assert_eq!(sheets.scripts, [script("0001", "0001", &[("1a", "4"), ("1c", "6")])]);
    assert_says(&sheets.warnings, &[(0, "1b, 2"), (2, "on line 3"), (4, "on line 3"), (5, "never started")]);

    let sheets = read("ID number,Response 1,Response 2\n0001,part 1: 1; part 2: 2,Why\n", &[]).unwrap();
    assert_eq!(sheets.scripts, [held(script("0001", "0001", &[("2", "Why")]), Pending::InDoubt)]);
    assert_says(&sheets.warnings, &[(2, "each of 3 parts"), (0, "1a, 1b, 1c")]);
}

#[test]
fn class_lists_are_rosters() {
    let students = |text: &str| roster::read(&save(&tempdir().unwrap(), "r", text)).unwrap().students;
    let moodle = "First name,Last name,ID number,Email address,Quiz: 1 (Real)\nStudent,One,0001,s1@example.edu,-\n";
    assert_eq!(students(moodle), [Student::new("0001", "Student One")]);
    assert_eq!(students(&moodle.replace("0001", "")), [Student::new("s1@example.edu", "Student One")]);
    let canvas = "Student,ID,SIS User ID,SIS Login ID,Section,Test 1 (4821)\n,,,,,Manual Posting\n    \
                  Points Possible,,,,,20.00\n\"One, Student\",1234,0001,s1,A,17.50\n\"Student, Test\",99,,3fa9,A,\n";
    assert_eq!(students(canvas), [Student::new("0001", "One, Student")]);
}

#[test]
fn a_refusal_says_which_flags_to_type() {
    let text = "Test 1\nWho,Code,Speed,Damping,Damping,Why\nStudent One,0001,20,-4.2,5.6%,It hunts; often\n";
    let hint = |map: &[&str]| read(text, map).unwrap_err().0.remove(0).hint;
    assert!(hint(&[]).contains("--map \"student=Code\""), "{}", hint(&[]));
    let flags = "--map \"1a=Speed\" --map \"1b=column 4\" --map \"1c=column 5\" --map \"2=Why\"";
    assert!(hint(&["student=Code", "name=Who"]).ends_with(flags));
    let map = ["student=code", "ignore=Who", "1a=Speed", "1b=column 4", "1c=column 5", "Q2=Why"];
    let sheets = read(text, &map).unwrap();
    assert_eq!((sheets.scripts, sheets.warnings), (clean().to_vec(), vec![]));

    for (mapping, problem) in [("1a=Sped", "headed `Sped`"), ("9z=Why", "for `9z`"), ("1b=Damping", "several columns")]
    {
        let faults = read(text, &["student=Code", mapping]).unwrap_err();
        assert!(faults.to_string().contains(problem), "{faults}");
    }
}

#[test]
fn a_sheet_with_no_rows_leaves_everyone_absent_and_says_so() {
    let sheets = read("student,1a\n", &[]).unwrap();
    assert!(sheets.scripts.is_empty() && sheets.warnings.iter().any(|warning| warning.problem.contains("no scripts")));
}

#[test]
fn a_sheet_that_fits_nobody_is_refused() {
    assert_says(&read("student,1a\n7,20\n", &[]).unwrap_err().0, &[(2, "no student `7`"), (1, "no row")]);
    let key = "student,part,question,answer,value,unit,marks\n0001,1a,springs,omega,20,rad/s,1\n";
    assert_says(&read(key, &[]).unwrap_err().0, &[(1, "the exam's key")]);
}
