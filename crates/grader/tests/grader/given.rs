//! The instructor's marks in sheets.

use flyball_grader::sheet::{self, Script};
use tempfile::tempdir;

use crate::sheet::read;
use crate::support::{assert_says, class, save, script};

fn given(mut script: Script, label: &str, marks: &str) -> Script {
    script.given.insert(label.to_owned(), marks.parse().unwrap());
    script
}

#[test]
fn only_a_column_of_marks_gives_marks() {
    let answered = script("1", "1", &[("2", "Why")]);
    let scripts =
        |heading: &str| read(&class(&["1"]), &[&format!("student,2,{heading}\n1,Why,1.5\n")]).unwrap().scripts;
    for heading in ["2 marks", "2 Mark", "marks 2", "Marks for Q2", "Q2_marks", "2 (marks)", "2 marks (out of 2)"] {
        assert_eq!(scripts(heading), [given(answered.clone(), "2", "1.5")], "{heading}");
    }
    for heading in ["2 [Score]", "Points - 2", "2 score", "marks", "2 remarks", "Q. 2 /2.00", "2 (4821)", "Total marks"]
    {
        assert_eq!(scripts(heading), std::slice::from_ref(&answered), "{heading}");
    }
}

#[test]
fn marks_are_checked_against_what_the_part_is_worth() {
    let read = |cell: &str| read(&class(&["1"]), &[&format!("student;1a;1b;1c;2;2 marks\n1;;;;;{cell}\n")]).unwrap();
    for (cell, marks) in [("0", "0"), ("2", "2"), ("1,5", "1.5"), ("1.5E+00", "1.5"), ("１．５", "1.5"), ("1 / 2", "1")]
    {
        assert_eq!(read(cell).scripts, [given(script("1", "1", &[]), "2", marks)]);
    }
    for cell in ["2.01", "-0.5", "1/4", "½", "NaN", "good", "1-May"] {
        assert_eq!(read(cell).scripts, [script("1", "1", &[])]);
        assert_says(&read(cell).warnings, &[(2, "cannot be the marks")]);
    }
}

#[test]
fn a_filled_review_settles_numbered_papers_in_either_order() {
    let mut issued = class(&["001"]);
    issued.numbered = true;
    let sheet = "student,paper,1a,1b,1c,2\n07,001,3/20,,,Why\n";
    let review =
        "student,name,part,typed,verdict,marks,out_of,reason\n07,,1a,20-Mar,review,1,1,\n07,,2,Why,review,,2,\n";
    for texts in [[sheet, review], [review, sheet]] {
        let sheets = read(&issued, &texts).unwrap();
        let expected = given(script("07", "001", &[("1a", "3/20"), ("2", "Why")]), "1a", "1");
        assert_eq!((sheets.scripts, sheets.warnings), (vec![expected], vec![]));
    }
}

#[test]
fn marks_are_laid_on_scripts_from_elsewhere() {
    let (issued, folder) = (class(&["1", "2"]), tempdir().unwrap());
    let sat = script("1", "1", &[("2", "Why")]);
    let add = |text: &str| sheet::add_marks(&issued, vec![sat.clone()], &[save(&folder, "m", text)], &[]);
    let sheets = add("student,2 marks\n1,2\n2,\n3,1\n1,0\n").unwrap();
    assert_eq!(sheets.scripts, [given(sat.clone(), "2", "2")]);
    assert_says(&sheets.warnings, &[(4, "no student `3`"), (5, "already has 2")]);
    assert_says(&add("student,2\n1,2\n").unwrap_err().0, &[(1, "no column holds marks")]);
}
