//! Answer sheets: who wrote what, and on which paper.

use crate::util::{Row, Scratch, column, key_of};

const EXAM: &str = "title: Rods\nbank: own\nsections: [{questions: [rod, why]}]\n";
const ROD: &str = "title: A rod
given:
  crank: {from: 10 mm, to: 900 mm, step: 1 mm}
steps:
  rod: {formula: crank * 3, unit: mm}
text: A crank is {{ crank }} long.
parts:
  - {ask: Find a rod three times as long., answer: rod, marks: 2}
";
const WHY: &str = "title: In words
parts:
  - ask: Say what a governor does.
    rubric: [{point: Holds the speed, marks: 2}]
";

/// An exam of one number and one written part, issued to three students.
fn issued() -> Scratch {
    let scratch = Scratch::new();
    for (name, text) in [("exam.yaml", EXAM), ("own/rod.yaml", ROD), ("own/why.yaml", WHY)] {
        scratch.write(name, text);
    }
    scratch.write("roster.csv", "student,name\nS1,Student One\nS2,Student Two\nS3,Student Three\n");
    scratch.ok("generate exam.yaml --roster roster.csv --out issued --seed s --pdf none");
    scratch
}

fn key(scratch: &Scratch, student: &str) -> String {
    key_of(scratch, student).swap_remove(0).1
}

/// The header of the empty sheet, with these `rows` under it.
fn filled(scratch: &Scratch, rows: &str) -> String {
    let empty = String::from_utf8(scratch.bytes("issued/answer-sheet.csv")).unwrap();
    format!("{}\n{rows}", empty.lines().next().unwrap())
}

/// Each student's total and status.
fn totals(scratch: &Scratch) -> Vec<String> {
    let total = |row: &Row| format!("{} {} {}", row["student"], row["total"], row["status"]);
    scratch.rows("marks/marks.csv").iter().map(total).collect()
}

fn exported(scratch: &Scratch) -> Vec<String> {
    scratch.rows("marks/gradebook-moodle.csv").iter().map(|row| row["ID number"].clone()).collect()
}

#[test]
fn only_a_script_whose_written_part_has_its_mark_is_exported() {
    let scratch = issued();
    let rows = format!("S1,{},,\nS2,,,\nS3,ABSENT,,\n", key(&scratch, "S1"));
    scratch.write("sheet.csv", &filled(&scratch, &rows));
    assert!(scratch.ok("grade issued sheet.csv --out marks").stderr.contains("the row of `S2` is empty"));
    assert_eq!(totals(&scratch), ["S1 2 provisional", "S2 0 provisional", "S3  absent"]);
    assert_eq!(column(&scratch.rows("marks/review.csv"), "S1", "part"), ["2"]);
    assert!(exported(&scratch).is_empty());

    scratch.write("mine.csv", "student,2 marks\nS1,1.5\n");
    for line in ["grade issued sheet.csv mine.csv --out marks", "grade issued sheet.csv --out marks"] {
        scratch.ok(line);
        assert_eq!((totals(&scratch)[0].as_str(), exported(&scratch)), ("S1 3.5 final", vec!["S1".to_owned()]));
    }
}

#[test]
fn a_student_who_sat_anothers_paper_earns_its_marks() {
    let scratch = issued();
    scratch.write("sheet.csv", &format!("student,paper,1,2\nS1,S2,{},-\n", key(&scratch, "S2")));
    scratch.ok("grade issued sheet.csv --out marks");
    assert_eq!(totals(&scratch), ["S1 2 final", "S2  absent", "S3  absent"]);
}

#[test]
fn a_script_with_no_id_is_marked_and_never_exported() {
    let scratch = issued();
    scratch.ok("generate exam.yaml --papers 2 --out issued --seed s --pdf none --force");
    scratch.write("sheet.csv", &format!("student,paper,1,2\nR1,001,-,-\n,002,{},-\n", key(&scratch, "002")));
    scratch.ok("grade issued sheet.csv --out marks");
    assert_eq!(totals(&scratch), ["R1 0 final", "002 2 provisional"]);
    assert_eq!(exported(&scratch), ["R1"]);
}

#[test]
fn the_sheet_of_another_issue_gives_no_final_total() {
    let scratch = issued();
    scratch.write("issued/sheet.csv", &filled(&scratch, &format!("S1,{},,2\n", key(&scratch, "S1"))));
    scratch.ok("generate exam.yaml --roster roster.csv --out again --seed t --pdf none");
    assert!(scratch.ok("grade again issued/sheet.csv --out other").stderr.contains("another issue"));
    assert_eq!(scratch.rows("other/marks.csv")[0]["status"], "provisional");
    scratch.ok("amend issued --add-student S4");
    assert_eq!(scratch.ok("grade issued issued/sheet.csv --out marks").stderr, "");
}

#[test]
fn marks_given_before_a_part_was_reweighted_keep_their_share() {
    for marks in ["student,part,marks,out_of\nS1,2,2,2\n", "student,2 marks\nS1,2/2\n"] {
        let scratch = issued();
        scratch.write("sheet.csv", "student,1,2\nS1,-,It holds the speed\n");
        scratch.write("mine.csv", marks);
        scratch.ok("amend issued --marks 2=4");
        assert!(scratch.ok("grade issued sheet.csv mine.csv --out marks").stderr.contains("so it counts as 4"));
        assert_eq!(totals(&scratch)[0], "S1 4 final");
    }
}

#[test]
fn responses_to_an_export_are_marked_against_the_variant_that_the_export_names() {
    let scratch = issued();
    scratch.ok("export issued --to moodle --out quiz.xml");
    let export = String::from_utf8(scratch.bytes("quiz.xml")).unwrap();
    assert!(export.contains("Variant 1-v003") && export.contains("Variant 2-v001"));
    let header = "ID number,Status,Started,Question 1,Response 1,Question 2,Response 2";
    let row = format!("S1,Finished,,Variant 1-v003,part 1: {},Variant 2-v001,It governs", key(&scratch, "S3"));
    scratch.write("responses.csv", &format!("{header}\n{row}\n"));
    scratch.ok("grade issued responses.csv --out marks");
    assert_eq!(column(&scratch.rows("marks/parts.csv"), "S1", "verdict"), ["correct", "review"]);
}
