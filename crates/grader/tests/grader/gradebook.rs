//! Totals as files for Moodle and Canvas.

use flyball_exam::issued::Issued;
use flyball_exam::{Diagnostic, Marks};
use flyball_grader::marking::{Pending, Script};
use flyball_grader::results::report;
use flyball_grader::results::report::{ExportedGradebook, FilledGradebook, Gradebook};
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

fn fill(export: &str, column: Option<&str>) -> Result<FilledGradebook, Diagnostic> {
    let (issued, scripts) = sat("Test 1");
    let folder = tempdir().unwrap();
    let own = ExportedGradebook::read(&save(&folder, "export.csv", export)).unwrap();
    own.fill(&Gradebook::mark(&issued, &scripts).unwrap(), column)
}

fn text(filled: &FilledGradebook) -> &str {
    std::str::from_utf8(&filled.csv).unwrap()
}

#[test]
fn only_final_totals_have_rows_and_the_rest_are_counted() {
    let (issued, scripts) = sat("Test 1");
    let canvas = format!("{CANVAS},Test 1\n    Points Possible,,,,,5\nOne,,001,001,,2\nFour,,004,004,,0\n");
    assert_eq!(files(&issued, &scripts), ["ID number,Test 1 (out of 5)\n001,2\n004,0\n".to_owned(), canvas]);
    let notes = Gradebook::mark(&issued, &scripts).unwrap().notes().join(" ");
    assert!(
        ["2 of 4", "Absent, and left out: 1", "until they are final: 1"].iter().all(|note| notes.contains(note)),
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

#[test]
fn canvas_cannot_take_one_namesake_for_the_other() {
    let (mut issued, scripts) = sat("Test 1");
    // The namesake is absent and has no row, but may be the first that Canvas finds.
    issued.papers[0].name = "Student One".to_owned();
    issued.papers[1].name = "ONE, Student".to_owned();
    assert!(files(&issued, &scripts)[1].ends_with("\nStudent One (001),,001,001,,2\nFour,,004,004,,0\n"));

    let without_ids = fill(&format!("{CANVAS}\nOne,,001,a,A\nOne,,009,b,A\nFour,7,004,c,A\nFour,8,008,d,A\n"), None);
    assert!(text(&without_ids.unwrap()).ends_with("\nOne (001),,001,a,A,2\nFour,7,004,c,A,0\n"));
    // Canvas's own 1 need not be the roll number 001.
    let by_canvas_id = fill("Student,ID,Section\nOne,1,A\nOne,77,A\nFour,4,A\n", None).unwrap();
    assert!(text(&by_canvas_id).ends_with(",5\nFour,4,,,A,0\n"));
    assert_says(&by_canvas_id.warnings, &[(2, "has a namesake"), (3, "not among"), (0, "`003` sat")]);
}

#[test]
fn a_script_that_is_pending_or_has_no_student_is_in_no_file() {
    let (mut issued, _) = sat("Test 1");
    issued.numbered = true;
    let folder = tempdir().unwrap();
    let own = ExportedGradebook::read(&save(&folder, "own", "ID number,Surname\n001,One\n7,Seven\n")).unwrap();
    for pending in [Pending::EmptyRow, Pending::InDoubt, Pending::TwoScripts, Pending::NoStudent, Pending::StillWriting]
    {
        let mut scripts = ["001", "7"].map(|student| script(student, "001", &[("1a", "20")]));
        scripts[0].pending = Some(pending);
        let [moodle, canvas] = files(&issued, &scripts);
        assert_eq!(moodle, "ID number,Test 1 (out of 5)\n7,1\n", "{pending:?}");
        assert!(canvas.ends_with("Points Possible,,,,,5\n7,,7,7,,1\n"), "{pending:?}");
        let book = Gradebook::mark(&issued, &scripts).unwrap();
        let filled = own.fill(&book, None).unwrap();
        assert!(text(&filled).ends_with("(out of 5)\n7,Seven,1\n"), "{pending:?}");
        let why = if pending == Pending::NoStudent { "no student's id" } else { "rovisional" };
        assert!(book.notes().concat().contains(why) && filled.warnings.last().unwrap().problem.contains(why));
    }
}

#[test]
fn an_id_goes_to_a_gradebook_as_it_is_or_is_counted() {
    let issued = class(&["+44x", "=1+1"]);
    let scripts = ["+44x", "=1+1"].map(|id| script(id, id, &[("1a", "20")]));
    assert!(files(&issued, &scripts)[0].ends_with("\n+44x,1\n'=1+1,1\n"));
    assert!(Gradebook::mark(&issued, &scripts).unwrap().notes().concat().ends_with("delete before importing: 1."));
}

#[test]
fn the_exports_of_moodle_4_5_and_of_canvas_with_hidden_scores_are_filled() {
    let moodle = "\"First name\",\"Last name\",\"ID number\",Institution,Department,\"Email address\",\
        \"Quiz: Test 1 (Real)\",\"Course total (Real)\",\"Last downloaded from this course\"\n\
        Zoé,\"One, Jr.\",001,,,s1@example.edu,-,-,1700000000\n";
    let expected = "ID number,First name,Last name,Institution,Department,Email address,Quiz: Test 1 (Real)\n\
        001,Zoé,\"One, Jr.\",,,s1@example.edu,2\n";
    assert_eq!(text(&fill(moodle, None).unwrap()), expected);
    let canvas = format!(
        "{CANVAS},Test 1 (1)\n,,,,,Manual Posting (scores hidden)\n    Points Possible,,,,,5\nOne,7,001,a,A,\n"
    );
    assert!(fill(&canvas, None).unwrap().account.starts_with("Filled 1 of 1 rows"));
}
