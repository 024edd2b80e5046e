//! Sharing out the marks of a rescaled question.

use flyball_exam::Marks;
use flyball_exam::issued::{Issued, Rules};
use flyball_generator::amend::{Edit, amend};
use flyball_generator::issue::add_papers;
use flyball_generator::{Candidates, Exam};
use flyball_grader::marking::mark;

use crate::support::{Folder, check_faults};

/// A question with parts of these marks.
fn question(own: &str) -> String {
    let part = |marks| format!("  - {{ask: Which?, right: Gear, wrong: Belt, marks: {marks}}}\n");
    format!("parts:\n{}", own.split(' ').map(part).collect::<String>())
}

fn exam(marks: &str) -> String {
    format!("title: T\nbank: bank\nsections:\n  - questions:\n    - {{question: own/q, marks: {marks}}}\n")
}

fn folder(own: &str, marks: &str) -> Folder {
    let folder = Folder::with_question(&question(own));
    folder.write("exam.yaml", &exam(marks));
    folder
}

fn last_paper(issued: &Issued) -> Vec<Marks> {
    let reopened = Issued::from_json(&issued.to_json().unwrap()).unwrap();
    reopened.papers.last().unwrap().parts().map(|part| part.marks).collect()
}

fn marks(listed: &str) -> Vec<Marks> {
    listed.split(' ').map(|marks| marks.parse().unwrap()).collect()
}

fn mended(issued: &mut Issued, folder: &Folder) -> Vec<String> {
    let mended = amend(issued, Some(&Exam::load(&folder.path("exam.yaml")).unwrap()), &[], "").unwrap();
    mended.warnings.into_iter().map(|warning| warning.problem).collect()
}

#[test]
fn shares_are_halves_unless_that_is_unfair() {
    for (own, total, expected) in [
        ("2 2 2 1", "10", "3 3 3 1"),
        ("3 2 3", "10", "3.5 3 3.5"),
        ("4 1 4 1", "5", "2 0.5 2 0.5"),
        ("1 2", "2", "0.5 1.5"),
        ("3 4", "7.5", "3 4.5"),
        ("2 2 3", "5", "1.5 1.5 2"),
        // No halves keep these equal.
        ("1 1 1", "10", "3.5 3.5 3"),
        ("1 1", "2.5", "1.5 1"),
        // Halves would give a part half as much again as its share, or nothing.
        ("1 2", "1", "1/3 2/3"),
        ("1 1 1", "2", "2/3 2/3 2/3"),
        ("1 1 1 1", "1", "0.25 0.25 0.25 0.25"),
        ("2 2 2 1", "2", "0.6 0.6 0.6 0.2"),
        ("1 1", "1.2", "0.6 0.6"),
        ("0.75 1.25", "2", "0.75 1.25"),
        ("2 2 2 1", "[4, 1, 4, 1]", "4 1 4 1"),
        ("1 1", "[1/3, 0.25]", "1/3 0.25"),
    ] {
        assert_eq!(last_paper(&folder(own, total).issue(1).unwrap()), marks(expected), "{own} to {total}");
    }
}

#[test]
fn shares_always_add_up_keep_their_order_and_stay_near_the_exact_ones() {
    for own in ["1 2 3 4", "5 5 1", "2 3 3 2 7", "1 1 1 1 1 1 1", "6 5 5 6 6", "1 9", "0.5 1.5 4"] {
        let totals = (1..=24).map(|halves| format!("{{question: own/{halves}, marks: {halves}/2}}"));
        let folder = Folder::with_question("");
        (1..=24).for_each(|halves| folder.write(&format!("bank/own/{halves}.yaml"), &question(own)));
        let listed = totals.collect::<Vec<_>>().join(", ");
        folder.write("exam.yaml", &format!("title: T\nbank: bank\nsections: [{{questions: [{listed}]}}]"));
        let own: Vec<f64> = marks(own).into_iter().map(Marks::to_f64).collect();
        for (on_paper, halves) in folder.issue(1).unwrap().papers[0].questions.iter().zip(1..) {
            assert_eq!(on_paper.marks(), format!("{halves}/2").parse().unwrap());
            let exact = own.iter().map(|marks| marks * f64::from(halves) / 2.0 / own.iter().sum::<f64>());
            let pairs: Vec<(f64, f64)> = exact.zip(on_paper.parts().map(|part| part.marks.to_f64())).collect();
            let is_roomy = pairs.iter().all(|(exact, _)| *exact >= 1.0);
            for &(exact, given) in &pairs {
                assert!(given > 0.0 && (given - exact).abs() <= 0.5, "{pairs:?}");
                assert!(pairs.iter().all(|other| exact <= other.0 || given >= other.1), "{pairs:?}");
                assert!(!is_roomy || (2.0 * given).fract() == 0.0, "{pairs:?}");
            }
        }
    }
}

#[test]
fn a_list_needs_a_mark_for_each_part() {
    for (listed, words) in [
        ("[4, 1]", "marks for 2 parts, but `own/q` has 3 parts, worth 2, 2, 1"),
        ("[4, 0, 1]", "more than 0"),
        ("[4, x, 1]", "not a number of marks"),
        ("[]", "list is empty"),
        ("'4,1'", "such as `[4, 1, 4, 1]`"),
    ] {
        check_faults(&exam(listed), &question("2 2 1"), &[(5, words)]);
    }
    let pool = exam("[2, 3]").replace("question: own/q", "pool: [own/q, cams/kinds-of-follower]");
    check_faults(&pool, &question("1 1"), &[(5, "`cams/kinds-of-follower` has 1 part,")]);
}

#[test]
fn late_papers_and_mendings_keep_to_the_rules_of_their_exam() {
    let folder = folder("2 2 2 1", "10");
    for (rules, expected) in [(Rules::FIRST, "20/7 20/7 20/7 10/7"), (Rules::SECOND, "3 3 3 1")] {
        let mut issued = folder.issue(1).unwrap();
        issued.marking_rules = rules;
        add_papers(&mut issued, &Candidates::Numbered(1)).unwrap();
        assert_eq!(last_paper(&issued), marks(expected));
        amend(&mut issued, None, &[Edit::Key("1a=Belt".to_owned())], "").unwrap();
        assert_eq!(last_paper(&issued), marks(expected));
    }
}

#[test]
fn a_list_is_taken_in_by_a_mending_and_reaches_late_papers() {
    let mut issued = folder("2 2 2 1", "10").issue(1).unwrap();
    assert!(mended(&mut issued, &folder("2 2 2 1", "[4, 1, 4, 1]")).is_empty());
    add_papers(&mut issued, &Candidates::Numbered(1)).unwrap();
    assert_eq!(last_paper(&issued), marks("4 1 4 1"));

    assert!(mended(&mut issued, &folder("2 2 2", "[1, 1, 1]"))[0].contains("not one for each printed part"));
    assert_eq!(last_paper(&issued), marks("4 1 4 1"));
    amend(&mut issued, None, &[Edit::Marks("1a=5".to_owned())], "").unwrap();
    assert!(mended(&mut issued, &folder("2 2 2 1", "[3, 2, 4, 1]"))[0].contains("set with --marks"));
    assert_eq!(last_paper(&issued), marks("5 2 4 1"));
    assert!(mended(&mut issued, &folder("2 2 2 1", "14")).is_empty());
    assert_eq!(last_paper(&issued), marks("5 4 4 2"));
}

#[test]
fn the_points_of_a_rubric_follow_their_part() {
    let folder = folder("1", "[6, 1]");
    let rubric = "[{point: A, keywords: [screw]}, {point: B, marks: 2, keywords: [ball]}]";
    folder.write(
        "bank/own/q.yaml",
        &format!("parts: [{{ask: Name two., rubric: {rubric}}}, {{ask: Why?, rubric: [So.]}}]"),
    );
    let issued = folder.issue(1).unwrap();
    let marked = mark(&issued, &issued.papers[0], &[("1a".to_owned(), "a ball".to_owned())].into_iter().collect());
    assert_eq!(marked.parts[0].proposed, Some(Marks::whole(4)));
}
