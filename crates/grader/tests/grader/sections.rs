//! "Any N of these", and totals that wait for review.

use crate::support::{exam, marked, springs, written};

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
