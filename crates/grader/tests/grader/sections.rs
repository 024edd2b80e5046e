//! "Any N of these", and totals that wait for review.

use flyball_exam::Marks;
use flyball_exam::issued::Counting;
use flyball_grader::marking::{Given, Marker, ON_PAPER, Pending, Script};

use crate::support::{exam, marked, script, springs, written};

/// Any one of a numerical question of three marks and a written one of two.
fn check(typed: [&str; 4], total: &str, counted: [bool; 2], provisional: bool) {
    let mut issued = exam([springs(), written(2)]);
    issued.sections[0].answer = Some(1);
    let script = marked(&issued, &typed);
    let found = (script.total.to_string(), [script.parts[0].counted, script.parts[3].counted], script.provisional);
    assert_eq!(found, (total.to_owned(), counted, provisional), "{typed:?}");
    assert_eq!(script.out_of.to_string(), "3");
}

#[test]
fn the_best_question_counts_and_review_can_only_raise_a_total() {
    check(["", "", "", ""], "0", [true, false], false);
    check(["", "", "", "It hunts."], "0", [false, true], true);
    check(["1", "", "", "It hunts."], "0", [false, true], true);
    check(["20", "", "", "It hunts."], "1", [true, false], true);
    check(["20", "1000", "", "It hunts."], "2", [true, false], false);
    check(["20", "1000", "200", "-"], "3", [true, false], false);
}

#[test]
fn any_two_of_three_leaves_out_the_worst() {
    let mut issued = exam([springs(), springs(), springs()]);
    issued.sections[0].answer = Some(2);
    let script = marked(&issued, &["20", "", "", "20", "1000", "", "20", "1000", "200"]);
    let counted: Vec<bool> = script.parts.iter().step_by(3).map(|part| part.counted).collect();
    assert_eq!((script.total.to_string(), script.out_of.to_string()), ("5".to_owned(), "6".to_owned()));
    assert_eq!(counted, [false, true, true]);
}

#[test]
fn an_unreadable_answer_keeps_a_total_provisional_only_if_it_could_matter() {
    check(["20", "1000", "200 or so", ""], "2", [true, false], true);
    let mut issued = exam([springs(), springs()]);
    issued.sections[0].answer = Some(1);
    assert!(!marked(&issued, &["20", "1000", "200", "no idea", "", ""]).provisional);
}

#[test]
fn a_part_that_may_be_on_the_printed_script_waits_without_putting_out_another_question() {
    let mut issued = exam([written(2), springs()]);
    issued.sections[0].answer = Some(1);
    issued.marking.count = Counting::First;
    let script = script_of(&[("1", ON_PAPER), ("2a", "20"), ("2b", "1000"), ("2c", "200")]);
    let marker = Marker::new(&issued, &issued.papers[0]);
    let outcome = |given: Given| {
        let marked = marker.mark(&script.answers, &given);
        (marked.total.to_string(), marked.provisional, marked.parts[0].verdict.name())
    };
    assert_eq!(outcome(Given::new()), ("3".to_owned(), true, "review"));
    assert_eq!(outcome(Given::from([("1".to_owned(), Marks::whole(1))])), ("1".to_owned(), false, "partial"));
    assert_eq!(outcome(marker.settlement(&script.answers, &Given::new())), ("3".to_owned(), false, "blank"));
}

#[test]
fn a_pending_script_is_provisional_even_with_full_marks() {
    let issued = exam([springs()]);
    let mut script = script_of(&[("1a", "20"), ("1b", "1000"), ("1c", "200")]);
    let marker = Marker::new(&issued, &issued.papers[0]);
    assert!(!marker.mark_script(&script).provisional);
    script.pending = Some(Pending::StillWriting);
    assert!(marker.mark_script(&script).provisional);
}

fn script_of(answers: &[(&str, &str)]) -> Script {
    script("0001", "0001", answers)
}
