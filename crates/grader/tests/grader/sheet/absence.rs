//! Students who did not sit, and rows that may mean that.

use flyball_exam::issued::{Answer, Issued, Key};
use flyball_grader::marking::Pending;

use super::{read, standing};
use crate::support::{Draft, assert_says, class, exam, script, springs, strings};

#[test]
fn every_way_to_write_an_absence_gives_no_script() {
    let words = ["ABSENT", "absent", "Ab", "AB", "abs.", "A/B", "Absent (medical)", "Abwesend", "no show", "缺考"];
    let in_one = words.map(|word| format!("{word},,,,,,"));
    let elsewhere = [
        "AB,AB,AB,AB,AB,,",
        "-,absent,-,-,,,",
        ",,,Absent,,,",
        ",,,,ab,,",
        ",,,,,A,",
        ",,,,,Absent,",
        "-,-,-,-,,,ab",
        ",,,,,,did not sit",
    ];
    for row in in_one.iter().map(String::as_str).chain(elsewhere) {
        let text = format!("student,1a,1b,1c,2,2 marks,Attendance,Remarks\n1,20,,,Why,,P,\n2,{row}\n");
        let sheets = read(&class(&["1", "2"]), &[&text]).unwrap();
        assert_eq!((standing(&sheets), &sheets.absent), (vec![("1", None)], &strings(&["2"])), "{row}");
        assert_says(&sheets.warnings, &[(1, "`Remarks`")]);
    }
    for text in [
        "student,Absent?,1a\n1,no,20\n2,yes,\n",
        "student,part,answer\n1,1a,20\n2,1a,ABSENT\n2,1b,\n",
        "student,part,answer\n1,1a,20\n2,,absent\n",
        "student,part,answer\n1,1a,20\n2,ABSENT,\n",
        "student,1a\n1,20\n2,ABSENT\n2,\n",
    ] {
        assert_eq!(standing(&read(&class(&["1", "2"]), &[text]).unwrap()), [("1", None)], "{text}");
    }
}

#[test]
fn an_absentee_needs_no_numbered_paper_and_an_unused_paper_no_student() {
    let mut issued = class(&["001", "002", "003"]);
    issued.numbered = true;
    let text = "student,paper,1a,1b,1c,2\nR1,001,20,,,-\nR2,,absent,,,\nR3,AB,,,,\nABSENT,002,,,,\n,003,Ab,,,\n";
    let sheets = read(&issued, &[text]).unwrap();
    assert_eq!(standing(&sheets), [("R1", None)]);
    assert_eq!((sheets.absent, sheets.warnings), (strings(&["R2", "R3"]), vec![]));
}

#[test]
fn what_can_be_an_answer_is_one() {
    let options = strings(&["Present", "Absent", "Doubled"]);
    let key = Key::Choice { order: vec![0, 1, 2], right: vec![0, 1] };
    let issued: Issued =
        exam([Draft::default().part(1, Answer::Choice { options, right: vec![0, 1] }, key), springs()]);
    let scripts = |row: &str| read(&issued, &[&format!("student,1,2a,2b,2c\n0001,{row}\n")]).unwrap().scripts;
    for typed in ["AB", "ab", "A", "Absent"] {
        assert_eq!(scripts(&format!("{typed},,,")), [script("0001", "0001", &[("1", typed)])]);
    }
    assert_eq!([scripts("AB,AB,AB,AB"), scripts("abs,,,")], [[], []]);

    for (row, typed) in
        [("20,,,Absent", "Absent"), (",,,AB", "AB"), (",,,Absent friction it hunts", "Absent friction it hunts")]
    {
        let sheets = read(&class(&["1"]), &[&format!("student,1a,1b,1c,2\n1,{row}\n")]).unwrap();
        assert_eq!((standing(&sheets), sheets.scripts[0].answers["2"].as_str()), (vec![("1", None)], typed));
    }
    let form = read(&class(&["1"]), &["Timestamp,Roll No,1a\n2026/03/02 10:15:07,1,absent\n"]).unwrap();
    assert_eq!(form.scripts, [script("1", "1", &[("1a", "absent")])]);
}

#[test]
fn an_absence_beside_answers_is_a_doubt() {
    for texts in [
        &["student,1a,1b,1c,2\n1,ABSENT,1000,,-\n"][..],
        &["student,1a,1b,1c,2,Status\n1,20,,,-,absent\n"],
        &["student,1a,1b,1c,2\n1,20,,,-\n", "student,2 marks\n1,absent\n"],
    ] {
        let sheets = read(&class(&["1"]), texts).unwrap();
        assert_eq!(standing(&sheets), [("1", Some(Pending::InDoubt))], "{texts:?}");
        assert_says(&sheets.warnings, &[(2, "this row says")]);
    }
}

#[test]
fn empty_rows_wait_and_are_named_but_a_dash_or_a_mark_is_a_script() {
    let issued = class(&["1", "2", "3", "4", "5"]);
    let text = "student,1a,1b,1c,2\n1,,,,\n2,-,-,-,-\n3,,,,\n4,,,,\n5,,,,\n";
    let sheets = read(&issued, &[text, "student,2 marks\n1,\n4,1\n", "student,part,answer\n5,1a,20\n"]).unwrap();
    let waits = Some(Pending::EmptyRow);
    assert_eq!(standing(&sheets), [("1", waits), ("2", None), ("3", waits), ("4", None), ("5", None)]);
    assert_says(&sheets.warnings, &[(2, "2 students are empty, so their totals are provisional: `1`, `3`")]);
}
