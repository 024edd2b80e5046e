//! The files that marking writes.

use flyball_exam::Marks;
use flyball_exam::issued::{Issued, Key};
use flyball_grader::marking::{Answers, Script};
use flyball_grader::results::report;
use tempfile::tempdir;

use crate::support::{assert_says, class, in_order};

#[test]
fn results_follow_the_roster_and_show_who_was_absent() {
    let out = tempdir().unwrap();
    let scripts = [in_order("03", "03", &["=10*2", "1000", "-5", "@ hunts"]), in_order("01", "01", &["", "no idea"])];
    let summary = report::write(&class(&["01", "02", "03"]), &scripts, out.path()).unwrap();
    let counts = [summary.marked, summary.absent, summary.awaiting_review, summary.unreadable, summary.provisional];
    assert_eq!((counts, summary.statistics.spread.map(|spread| spread.mean)), ([2, 1, 1, 1, 2], Some(1.0)));

    let lines = |name| {
        let text = std::fs::read_to_string(out.path().join(name)).unwrap();
        text.lines().map(str::to_owned).collect::<Vec<_>>()
    };
    let marks = [
        "student,name,total,out_of,status,paper,q1,q2",
        "01,Student 01,0,5,provisional,01,0,0",
        "02,Student 02,,5,absent,02,,",
        "03,Student 03,2,5,provisional,03,2,",
    ];
    assert_eq!(lines("marks.csv"), marks);
    let parts = lines("parts.csv");
    assert_eq!(parts.len(), 9);
    assert_eq!(parts[0], "student,part,typed,read_as,verdict,slip,marks,out_of,counted,reason,proposed,by_instructor");
    assert_eq!(parts[1], "01,1a,,,blank,,0,1,yes,No answer was given.,,no");
    assert!(parts[5].starts_with("03,1a,'=10*2,20 rad/s,correct,,1,1,yes,"), "{}", parts[5]);
    assert!(parts[7].starts_with("03,1c,-5,'-5 N*s/m,wrong,,0,1,yes,"), "{}", parts[7]);
    assert!(parts[8].starts_with("03,2,'@ hunts,,review,,,2,yes,"), "{}", parts[8]);
    let review = lines("review.csv");
    assert_eq!(review.len(), 3);
    assert!(review[1].starts_with("01,Student 01,01,1b,no idea,,1,,unreadable,yes,"), "{}", review[1]);
    assert!(review[2].starts_with("03,Student 03,03,2,'@ hunts,,2,,review,yes,"), "{}", review[2]);
}

#[test]
fn numbered_papers_have_no_absentees_and_keep_the_scripts_order() {
    let mut issued = class(&["001", "002"]);
    let out = tempdir().unwrap();
    issued.numbered = true;
    // More than are marked at a time, and not in the order of their papers.
    let paper = |n: usize| ["001", "002", "002"][n % 3];
    let scripts: Vec<Script> =
        (0..20_100).rev().map(|n| in_order(&n.to_string(), paper(n), &[["20", "21"][n % 2]])).collect();
    assert_eq!(report::write(&issued, &scripts, out.path()).unwrap().absent, 0);
    let expected = (0..20_100).rev().map(|n| format!("{n},,{0},5,final,{1},{0},0", 1 - n % 2, paper(n)));
    assert!(std::fs::read_to_string(out.path().join("marks.csv")).unwrap().lines().skip(1).eq(expected));
}

#[test]
fn a_script_for_another_exam_writes_nothing() {
    let folder = tempdir().unwrap();
    let fault = report::write(&class(&["01"]), &[Script::new("9", "9", Answers::new())], &folder.path().join("out"));
    assert!(fault.unwrap_err().problem.contains("paper `9`"));
    assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 0);
}

#[test]
fn marks_typed_for_review_are_never_lost() {
    let issued = class(&["01"]);
    let out = tempdir().unwrap();
    let mut scripts = [in_order("01", "01", &["20", "", "", "words"])];
    let review = out.path().join("review.csv");
    // As a spreadsheet with decimal commas saves it.
    let filled = "student;part;marks\r\n1;2;1,5\r\n";
    std::fs::write(&review, filled).unwrap();
    for given in [None, Some(Marks::whole(1))] {
        scripts[0].given.extend(given.map(|marks| ("2".to_owned(), marks)));
        assert_eq!(report::write(&issued, &scripts, out.path()).unwrap_err().line, Some(2));
        assert_eq!(std::fs::read_to_string(&review).unwrap(), filled);
        assert_eq!(std::fs::read_dir(out.path()).unwrap().count(), 1);
    }
    scripts[0].given.insert("2".to_owned(), "1.5".parse().unwrap());
    for _ in 0..2 {
        assert_eq!(report::write(&issued, &scripts, out.path()).unwrap().awaiting_review, 0);
        assert!(std::fs::read_to_string(&review).unwrap().contains("\n01,Student 01,01,2,words,1.5,2,"));
    }
}

#[test]
fn the_workbook_keeps_text_as_text_and_marks_as_numbers() {
    use calamine::{Data, Reader, Xlsx};
    let out = tempdir().unwrap();
    let long = "𝜔".repeat(40_000);
    report::write(&class(&["01"]), &[in_order("01", "01", &["=10*2", "1000", "3/20", &long])], out.path()).unwrap();
    let mut book: Xlsx<_> = calamine::open_workbook(out.path().join("results.xlsx")).unwrap();
    let marks = book.worksheet_range("Marks").unwrap();
    let parts = book.worksheet_range("Parts").unwrap();
    let text = |text: &str| Data::String(text.to_owned());
    assert_eq!(marks[1][..3], [text("01"), text("Student 01"), Data::Float(2.0)]);
    assert_eq!([1, 2, 3].map(|row| parts[row][2].clone()), ["=10*2", "1000", "3/20"].map(text));
    assert_eq!(book.worksheet_range("Review").unwrap().height(), 2);
}

#[test]
fn keys_that_the_working_does_not_give_are_warned_of_once() {
    let mut issued = class(&["01", "02", "03"]);
    let scripts = [
        in_order("01", "01", &["20", "777", "111"]),
        in_order("02", "02", &["20", "900", "200"]),
        in_order("03", "03", &["20", "777", "200"]),
    ];
    let warnings = |issued: &Issued| report::write(issued, &scripts, tempdir().unwrap().path()).unwrap().warnings;
    assert_eq!(warnings(&issued), []);

    // The working gives 1000.
    for paper in &mut issued.papers {
        paper.questions[0].variants[0].parts[1].key = Key::Number(900.0);
    }
    assert_says(&warnings(&issued), &[(0, "for 1b (2 answers), 1c (1 answer). The students are 01, 03")]);
}
