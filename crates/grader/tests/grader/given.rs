//! The instructor's marks in sheets.

use flyball_exam::Marks;
use flyball_grader::input::sheet;
use flyball_grader::marking::{ON_PAPER, Script};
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
    let read = |cell: &str| read(&class(&["1"]), &[&format!("student;1a;1b;1c;2;2 marks\n1;5;;;;{cell}\n")]).unwrap();
    for (cell, marks) in [("0", "0"), ("2", "2"), ("1,5", "1.5"), ("1.5E+00", "1.5"), ("１．５", "1.5"), ("1 / 2", "1")]
    {
        assert_eq!(read(cell).scripts, [given(script("1", "1", &[("1a", "5")]), "2", marks)]);
    }
    for cell in ["2.01", "-0.5", "1/4", "½", "NaN", "good", "1-May"] {
        assert_eq!(read(cell).scripts, [script("1", "1", &[("1a", "5"), ("2", ON_PAPER)])]);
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
    let issued = class(&["1", "2"]);
    let folder = tempdir().unwrap();
    let sat = script("1", "1", &[("2", "Why")]);
    let add = |text: &str| sheet::add_marks(&issued, vec![sat.clone()], &[save(&folder, "m", text)], &[]);
    let sheets = add("student,2 marks\n1,2\n2,\n3,1\n1,0\n").unwrap();
    assert_eq!(sheets.scripts, [given(sat.clone(), "2", "2")]);
    assert_says(&sheets.warnings, &[(4, "no student `3`"), (5, "already has 2")]);
    assert_says(&add("student,2\n1,2\n").unwrap_err().0, &[(1, "no column holds marks")]);
}

#[test]
fn thirds_are_marks_however_they_are_rounded() {
    let marks = |text: &str| text.parse::<Marks>().unwrap();
    for (worth, texts, expected) in [
        (
            "2/3",
            &["0.67", "0.66", "0.667", "0,666", "0.6667", "0.666666666666667", "2/3", "0.67/0.67"][..],
            Some("2/3"),
        ),
        ("2/3", &["1/3"], Some("1/3")),
        ("2/3", &["0.6"], Some("0.6")),
        ("2/3", &["0.68", "0.668", "0.7", "1", "3/3", "1/2", "1/0", "0/0"], None),
        ("10/3", &["3.33", "3.333", "3.34", "10/3"], Some("10/3")),
        ("10/3", &["2/3", "3/3"], None),
        ("20/7", &["2.86", "2.857", "20/7"], Some("20/7")),
        ("1", &["2/3"], Some("2/3")),
        ("2", &["1.99"], Some("1.99")),
        ("2", &["1.5 out of 2"], Some("1.5")),
        ("2", &["2/3", "2.001", "1/2/2"], None),
    ] {
        for text in texts {
            assert_eq!(sheet::marks_out_of(marks(worth), text), expected.map(marks), "{text} of {worth}");
        }
    }
}

#[test]
fn marks_that_were_given_out_of_something_else_are_rescaled_and_warned_of() {
    let answers = "student,1a,1b,1c,2\n1,,,,Why\n";
    for (marks, expected) in [
        ("student,part,typed,marks,out_of,verdict\n1,2,Why,1,1,review\n", "2"),
        ("student,part,marks,Out of\n1,2,3,4\n", "1.5"),
        ("student,part,marks,out_of\n1,2,0.667,0.67\n", "2"),
        ("student,2 marks (out of 10)\n1,5\n", "1"),
        ("student,Marks for Q2 (max 8)\n1,2/8\n", "0.5"),
        ("student,2 marks /0.5\n1,0.5\n", "2"),
    ] {
        let sheets = read(&class(&["1"]), &[answers, marks]).unwrap();
        let found = sheets.scripts[0].given["2"].to_f64();
        assert!((found - expected.parse::<f64>().unwrap()).abs() < 0.01, "{marks}: {found}");
        assert_says(&sheets.warnings, &[(2, "was given out of")]);
    }
    let sheets = read(&class(&["1"]), &[answers, "student,part,marks,out_of\n1,2,2,1\n"]).unwrap();
    assert!(sheets.scripts[0].given.is_empty());
    assert_says(&sheets.warnings, &[(2, "cannot be the marks")]);
    let sheets = read(&class(&["1"]), &[answers, "student,part,marks,out_of\n1,2,1.5/2,1\n"]).unwrap();
    assert_eq!((sheets.scripts[0].given["2"].to_f64(), sheets.warnings), (1.5, vec![]));
}
