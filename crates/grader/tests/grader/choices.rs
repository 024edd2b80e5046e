//! Choices of one option and of several.

use flyball_grader::issued::{Answer, Issued, Key};

use crate::support::{Draft, exam, marked, strings, verdicts};

/// Six marks, with the options printed in reverse. `right` are printed places.
fn choice(options: &[&str], right: &[usize]) -> Issued {
    let order: Vec<usize> = (0..options.len()).rev().collect();
    let answer = Answer::Choice { options: strings(options), right: right.iter().map(|&at| order[at]).collect() };
    exam([Draft::given(&[("x", "5 kg")]).part(6, answer, Key::Choice { order, right: right.to_vec() })])
}

#[test]
fn an_option_is_chosen_by_its_letter_or_its_text() {
    let issued = choice(&["bad", "_Two_ planes", "{{ x }}", "$-2$", "2"], &[3]);
    for (typed, read_as) in [
        ("D", "D"),
        ("(d)", "D"),
        ("Option D.", "D"),
        ("two  planes.", "D"),
        ("D) Two planes", "D"),
        ("5kg", "C"),
        ("−2", "B"),
        ("2", "A"),
        ("bad", "E"),
        ("BAD", "A, B, D"),
        ("c and a", "A, C"),
        ("two planes; bad", "D, E"),
    ] {
        let part = &marked(&issued, &[typed]).parts[0];
        let verdict = if read_as == "D" { "correct" } else { "wrong" };
        assert_eq!((part.read_as.as_deref(), part.verdict.name()), (Some(read_as), verdict), "{typed}");
    }
    for typed in ["F", "A or D", "three", "A) Two planes", "?"] {
        assert_eq!(verdicts(&issued, &[typed]), "unreadable", "{typed}");
    }
}

#[test]
fn a_letter_is_never_taken_for_an_options_text() {
    assert_eq!(verdicts(&choice(&["A", "B"], &[0]), &["A"]), "correct");
}

#[test]
fn several_options_earn_the_share_right_less_the_share_wrong() {
    let issued = choice(&["p", "q", "r", "s", "t"], &[0, 2]);
    for (typed, verdict, marks) in [
        ("CA", "correct", "6"),
        ("A", "partial", "3"),
        ("ABC", "partial", "4"),
        ("A, B", "partial", "1"),
        ("ABD", "wrong", "0"),
        ("ABCDE", "wrong", "0"),
    ] {
        let script = marked(&issued, &[typed]);
        assert_eq!((script.parts[0].verdict.name(), script.total.to_string().as_str()), (verdict, marks), "{typed}");
    }
}
