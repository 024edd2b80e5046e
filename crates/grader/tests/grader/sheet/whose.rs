//! A row's evidence of who wrote it, and on which paper, checked against itself.

use flyball_exam::issued::Issued;
use flyball_grader::input::sheet::Sheets;
use flyball_grader::marking::Pending;

use super::{read, standing};
use crate::support::{assert_says, class};

const DOUBT: Option<Pending> = Some(Pending::InDoubt);

fn papers(sheets: &Sheets) -> Vec<&str> {
    sheets.scripts.iter().map(|script| script.paper.as_str()).collect()
}

fn numbered(ids: &[&str]) -> Issued {
    let mut issued = class(ids);
    issued.numbered = true;
    issued
}

#[test]
fn students_who_swapped_named_papers_are_marked_on_the_ones_they_sat() {
    let text = "student,paper,1a,1b,1c,2\nS1,s2,20,,,Why\nS2,S1,21,,,\nS3,,22,,,\n";
    let sheets = read(&class(&["S1", "S2", "S3"]), &["student,2 marks\nS1,2\n", text]).unwrap();
    assert_eq!(papers(&sheets), ["S2", "S1", "S3"]);
    assert_eq!(standing(&sheets), [("S1", None), ("S2", None), ("S3", None)]);
    assert_eq!(sheets.scripts[0].given["2"].to_string(), "2");
    assert_says(&sheets.warnings, &[(2, "against the paper of `S2`"), (3, "against the paper of `S1`")]);
}

#[test]
fn a_named_paper_that_is_unknown_or_sat_twice_is_a_doubt() {
    let read = |rows: &str| read(&class(&["S1", "S2"]), &[&format!("student,paper,1a,1b,1c,2\n{rows}")]).unwrap();
    let sheets = read("S1,S9,20,,,-\nS2,S2,20,,,-\n");
    assert_eq!((papers(&sheets), standing(&sheets)), (vec!["S1", "S2"], vec![("S1", DOUBT), ("S2", None)]));
    assert_eq!(standing(&read("S1,S2,20,,,-\nS2,,20,,,-\n")), [("S1", DOUBT), ("S2", DOUBT)]);
    assert_eq!(standing(&read("S1,S2,20,,,-\nS2,,,,,\n")), [("S1", None), ("S2", Some(Pending::EmptyRow))]);
    assert_eq!(standing(&read(",S2,20,,,-\n")), [("S2", DOUBT)]);
    let sheets = read("S1,ME 301,20,,,-\nS2,ME 301,20,,,-\n");
    assert_eq!(standing(&sheets), [("S1", None), ("S2", None)]);
    assert_says(&sheets.warnings, &[(1, "(`paper`) is no part")]);
}

#[test]
fn two_scripts_on_one_numbered_paper_are_in_doubt_unless_the_class_has_to_share() {
    let text = "student,paper,1a,1b,1c,2\nR1,001,20,,,-\nR2,1,21,,,-\nR3,002,22,,,-\n";
    let sheets = read(&numbered(&["001", "002", "003"]), &[text]).unwrap();
    assert_eq!(standing(&sheets), [("R1", DOUBT), ("R2", DOUBT), ("R3", None)]);
    assert_says(&sheets.warnings, &[(3, "paper `001` is named by more than one script: `R1`, `R2`")]);
    let sheets = read(&numbered(&["001", "002"]), &[text]).unwrap();
    assert_eq!(standing(&sheets), [("R1", None), ("R2", None), ("R3", None)]);
    assert_says(&sheets.warnings, &[(3, "several scripts name paper `001`")]);
}

#[test]
fn a_script_with_no_id_is_nobodys_and_displaces_nobody() {
    let issued = numbered(&["001", "002", "003", "004"]);
    let text = "student,paper,1a,1b,1c,2\n,001,20,,,-\n001,002,21,,,-\n?,003,22,,,-\n1.2E+11,004,23,,,-\n";
    let nobody = Some(Pending::NoStudent);
    let expected = [("paper 001", nobody), ("001", None), ("003", nobody), ("1.2E+11 (line 5)", nobody)];
    assert_eq!(standing(&read(&issued, &[text]).unwrap()), expected);

    let sheets = read(&issued, &[text, "student,paper,2 marks\n003,003,1\n,002,2\n"]).unwrap();
    assert_eq!(standing(&sheets), expected);
    assert_eq!(sheets.scripts.iter().map(|script| script.given.len()).collect::<Vec<_>>(), [0, 1, 1, 0]);
}

#[test]
fn a_name_must_be_able_to_go_with_its_id() {
    let mut issued = class(&["S1", "S2", "S3", "S4"]);
    let names = ["Zoé van der Berg", "Marc van der Berg", "王伟", ""];
    issued.papers.iter_mut().zip(names).for_each(|(paper, name)| paper.name = name.to_owned());
    let read =
        |id: &str, name: &str| read(&issued, &[&format!("student,name,1a,1b,1c,2\n{id},\"{name}\",20,,,-\n")]).unwrap();
    let alike = ["Zoé van der Berg", "VAN DER BERG, ZOE", "Z. Berg", "Zoey", "Zoe Vanderberg", "Bergh", "S1", "-", ""];
    for (id, name) in alike.map(|name| ("S1", name)).into_iter().chain([("S3", "王 伟"), ("S4", "Anyone")]) {
        let sheets = read(id, name);
        assert_eq!((standing(&sheets), &sheets.warnings), (vec![(id, None)], &vec![]), "{name}");
    }
    for (name, words) in
        [("Berg, Marc van der", "who is `S2`"), ("Marc", "who is `S2`"), ("Tom Hill", "names Tom Hill")]
    {
        let sheets = read("S1", name);
        assert_eq!(standing(&sheets), [("S1", DOUBT)], "{name}");
        assert_says(&sheets.warnings, &[(2, words)]);
    }
}

#[test]
fn so_must_an_address_and_a_name_in_two_columns() {
    let text = "Roll No,First name,Surname,Email,1a,1b,1c,2\n\
                S1,Student,S2,,20,,,-\n\
                S2,,,s3@example.edu,20,,,-\n\
                S3,Student,S3,someone@example.edu,20,,,-\n";
    let sheets = read(&class(&["S1", "S2", "S3"]), &[text]).unwrap();
    assert_eq!(standing(&sheets), [("S1", DOUBT), ("S2", DOUBT), ("S3", None)]);
    assert_says(&sheets.warnings, &[(2, "who is `S2`"), (3, "the address of `S3`")]);
}

#[test]
fn a_student_who_has_a_row_that_was_not_marked_is_in_doubt() {
    let sheets = read(&class(&["1", "2"]), &["student,part,answer\n1,1a,20\n1,1z,1000\n2,1a,20\n"]).unwrap();
    assert_eq!(standing(&sheets), [("1", DOUBT), ("2", None)]);
}
