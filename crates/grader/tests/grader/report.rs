//! The files that marking writes.

use flyball_grader::marking::Answers;
use flyball_grader::report;
use flyball_grader::sheet::Script;
use tempfile::tempdir;

use crate::support::{class, strings};

fn script(student: &str, paper: &str, typed: &[&str]) -> Script {
    Script::new(student, paper, strings(&["1a", "1b", "1c", "2"]).into_iter().zip(strings(typed)).collect())
}

#[test]
fn results_follow_the_roster_and_show_who_was_absent() {
    let out = tempdir().unwrap();
    let scripts = [script("03", "03", &["=10*2", "1000", "-5", "@ hunts"]), script("01", "01", &["", "no idea"])];
    let summary = report::write(&class(&["01", "02", "03"]), &scripts, out.path()).unwrap();
    let counts = [summary.marked, summary.absent, summary.awaiting_review, summary.unreadable, summary.provisional];
    assert_eq!((counts, summary.mean), ([2, 1, 1, 1, 1], Some(1.0)));

    let lines = |name| {
        let text = std::fs::read_to_string(out.path().join(name)).unwrap().replace('\u{a0}', " ");
        text.lines().map(str::to_owned).collect::<Vec<_>>()
    };
    let marks = [
        "student,name,total,out_of,status,paper",
        "01,Student 01,0,5,final,01",
        "02,Student 02,,5,absent,02",
        "03,Student 03,2,5,provisional,03",
    ];
    assert_eq!(lines("marks.csv"), marks);
    let parts = lines("parts.csv");
    assert_eq!(parts.len(), 9);
    assert_eq!(parts[0], "student,part,typed,read_as,verdict,slip,marks,out_of,counted,reason");
    assert_eq!(parts[1], "01,1a,,,blank,,0,1,yes,No answer was given.");
    assert!(parts[5].starts_with("03,1a,'=10*2,20 rad/s,correct,,1,1,yes,"), "{}", parts[5]);
    assert!(parts[7].starts_with("03,1c,-5,−5 N·s/m,wrong,,0,1,yes,"), "{}", parts[7]);
    assert!(parts[8].starts_with("03,2,'@ hunts,,review,,,2,yes,"), "{}", parts[8]);
    let review = lines("review.csv");
    assert_eq!(review.len(), 3);
    assert!(review[1].starts_with("01,Student 01,1b,no idea,unreadable,1,yes,"), "{}", review[1]);
    assert!(review[2].starts_with("03,Student 03,2,'@ hunts,review,2,yes,"), "{}", review[2]);
}

#[test]
fn numbered_papers_have_no_absentees_and_keep_the_scripts_order() {
    let (mut issued, out) = (class(&["001", "002"]), tempdir().unwrap());
    issued.numbered = true;
    let scripts: Vec<Script> = (0..1100).rev().map(|n| script(&n.to_string(), "002", &[["20", "21"][n % 2]])).collect();
    assert_eq!(report::write(&issued, &scripts, out.path()).unwrap().absent, 0);
    let expected = (0..1100).rev().map(|n| format!("{n},,{},5,final,002", 1 - n % 2));
    assert!(std::fs::read_to_string(out.path().join("marks.csv")).unwrap().lines().skip(1).eq(expected));
}

#[test]
fn a_script_for_another_exam_writes_nothing() {
    let folder = tempdir().unwrap();
    let fault = report::write(&class(&["01"]), &[Script::new("9", "9", Answers::new())], &folder.path().join("out"));
    assert!(fault.unwrap_err().problem.contains("paper `9`"));
    assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 0);
}
