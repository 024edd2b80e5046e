//! Totals as files for Moodle and Canvas.

use flyball_grader::issued::Issued;
use flyball_grader::report::{self, Filled, Gradebook, OwnGradebook};
use flyball_grader::sheet::Script;
use flyball_grader::{Diagnostic, Marks};
use tempfile::tempdir;

use crate::support::{assert_says, class, save, script};

const CANVAS: &str = "Student,ID,SIS User ID,SIS Login ID,Section";

/// Out of 5: `001` earns 2 and `004` earns 0, `002` is absent, and `003` has a written answer that is not yet marked.
fn sat(title: &str) -> (Issued, Vec<Script>) {
    let mut issued = class(&["001", "002", "003", "004"]);
    issued.title = title.to_owned();
    issued
        .papers
        .iter_mut()
        .zip(["One", "Two", "Three", "Four"])
        .for_each(|(paper, name)| paper.name = name.to_owned());
    let script = |id, typed: &[(&str, &str)]| script(id, id, typed);
    (
        issued,
        vec![script("001", &[("1a", "20"), ("1b", "1000")]), script("003", &[("2", "Inertia")]), script("004", &[])],
    )
}

fn files(issued: &Issued, scripts: &[Script]) -> [String; 2] {
    let out = tempdir().unwrap();
    report::write(issued, scripts, out.path()).unwrap();
    ["moodle", "canvas"].map(|name| std::fs::read_to_string(out.path().join(format!("gradebook-{name}.csv"))).unwrap())
}

fn fill(export: &str, column: Option<&str>) -> Result<Filled, Diagnostic> {
    let ((issued, scripts), folder) = (sat("Test 1"), tempdir().unwrap());
    let own = OwnGradebook::read(&save(&folder, "export.csv", export)).unwrap();
    own.fill(&Gradebook::mark(&issued, &scripts).unwrap(), column)
}

fn text(filled: &Filled) -> &str {
    std::str::from_utf8(&filled.csv).unwrap()
}

#[test]
fn only_final_totals_have_rows_and_the_rest_are_counted() {
    let (issued, scripts) = sat("Test 1");
    let canvas = format!("{CANVAS},Test 1\n    Points Possible,,,,,5\nOne,,001,001,,2\nFour,,004,004,,0\n");
    assert_eq!(files(&issued, &scripts), ["ID number,Test 1 (out of 5)\n001,2\n004,0\n".to_owned(), canvas]);
    let notes = Gradebook::mark(&issued, &scripts).unwrap().notes().join(" ");
    assert!(
        ["2 of 4", "Absent, and left out: 1", "their answers: 1"].iter().all(|note| notes.contains(note)),
        "{notes}"
    );
}

#[test]
fn canvas_takes_every_title_for_a_new_assignments() {
    let titles = [
        ("Final Score", "Final-Score"),
        ("ME 301 current  points; FINAL GRADE", "\"ME 301 current-points, FINAL-GRADE\""),
        ("Dynamics (2026)", "Dynamics [2026]"),
        ("Section", "Exam Section"),
        ("=1+1\nb", "'=1+1 b"),
    ];
    for (title, heading) in titles {
        let (issued, scripts) = sat(title);
        assert_eq!(files(&issued, &scripts)[1].lines().next().unwrap(), format!("{CANVAS},{heading}"));
    }
}

#[test]
fn a_paper_that_is_out_of_less_is_scaled_to_the_columns_maximum() {
    let (mut issued, scripts) = sat("Test 1");
    issued.papers[0].questions[0].variants[0].parts[2].marks = Marks::ZERO;
    assert!(files(&issued, &scripts)[0].contains("001,2.5\n"));
    assert!(Gradebook::mark(&issued, &scripts).unwrap().notes().concat().contains("less than 5: 1"));
}

#[test]
fn a_canvas_export_keeps_its_identities_and_only_the_exams_column() {
    let export = "\u{feff}LastName;FirstName;ID;SIS User ID;SIS Login ID;Integration ID;Section;Quiz (7);Test 1 (4821);Final Score
;;;;;;;;Manual Posting;
    Points Possible;;;;;;;10,00;5,00;(read only)
One;Student;4;1;one;;A;9,00;1,50;90
Two;Student;3;002;two;;A;8,00;;80
Three;Student;2;003;three;;A;7,00;;70
Five;Student;1;005;five;;A;6,00;;60
Student;Test;99;;abc;;A;;;
";
    let filled = fill(export, None).unwrap();
    assert_eq!(
        text(&filled),
        format!("{CANVAS},Test 1 (4821)\n    Points Possible,,,,,5\n\"One, Student\",4,1,one,A,2\n")
    );
    let expected = [
        (8, "test student"),
        (4, "has 1,50, which 2 will"),
        (5, "absent"),
        (6, "provisional"),
        (7, "not among"),
        (0, "`004` sat"),
    ];
    assert_says(&filled.warnings, &expected);
    assert!(text(&fill(export, Some("quiz")).unwrap()).contains("Section,Quiz (7)\n"));
    assert!(fill(export, Some("Final Score")).unwrap_err().hint.ends_with("`Quiz (7)`, `Test 1 (4821)`"));
}

#[test]
fn nobody_gets_a_total_through_a_doubtful_match() {
    let by_canvas_id = fill("Student,ID,Section\nFive,1,A\nFour,4,A\n", None).unwrap();
    assert!(text(&by_canvas_id).ends_with(",5\nFour,4,,,A,0\n"));
    assert_says(&by_canvas_id.warnings, &[(2, "is not `One`"), (0, "`003` sat")]);
    let repeated =
        fill(&format!("{CANVAS},Test 1 (1)\nOne,7,001,a,A,\nOne,8,01,b,A,\nFour,9,004,c,A,EX\n"), None).unwrap();
    assert!(text(&repeated).ends_with("Points Possible,,,,,5\n"));
    assert_says(&repeated.warnings, &[(2, "more than one"), (3, "more than one"), (4, "excused"), (0, "`003` sat")]);
    // The grades look like ids, but are not taken for them.
    let strangers = fill("First name,Last name,ID number,Quiz (Real)\nStudent,Nine,009,1\n", None);
    assert!(strangers.unwrap_err().problem.contains("none of the exam's students"));
}

#[test]
fn a_moodle_export_loses_its_other_grades_and_its_date() {
    let export = "First name,Last name,ID number,Email address,Quiz: Test 1 (Real),Quiz: Test 1 (Percentage),Course total (Real),Last downloaded from this course
Student,One,001,one@example.edu,-,-,9.00,1700000000
Student,Six,004,six@example.edu,0.00,-,9.00,1700000000
Student,Five,,five@example.edu,-,-,9.00,1700000000
";
    let filled = fill(export, None).unwrap();
    let expected = "ID number,First name,Last name,Email address,Quiz: Test 1 (Real)
001,Student,One,one@example.edu,2
004,Student,Six,six@example.edu,0
";
    assert_eq!(text(&filled), expected);
    assert_says(&filled.warnings, &[(3, "is `Four` in the exam"), (4, "not among"), (0, "`003` sat")]);
    let german = fill("Vorname,Nachname,ID-Nummer,Kurs gesamt (Punkte)\nStudentin,Eins,001,4\n", None).unwrap();
    assert_eq!(text(&german), "ID-Nummer,Vorname,Nachname,Test 1 (out of 5)\n001,Studentin,Eins,2\n");
}
