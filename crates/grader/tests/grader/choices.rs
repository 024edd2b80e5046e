//! Choices of one option and of several.

use flyball_exam::issued::{Answer, Issued, Key};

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

fn read_as(issued: &Issued, typed: &str) -> String {
    marked(issued, &[typed]).parts[0].read_as.clone().unwrap_or_default()
}

#[test]
fn options_are_listed_as_forms_list_them_even_where_they_hold_commas() {
    let issued =
        choice(&["Hartnell", "Pickering", "Watt, with a load", "Porter; or Proell.", "Belt and rope"], &[3, 4]);
    for (typed, letters) in [
        ("Hartnell;Pickering;", "D, E"),
        ("Hartnell;", "E"),
        ("Hartnell\r\nPickering", "D, E"),
        ("Hartnell, Watt, with a load", "C, E"),
        ("Watt, with a load;Porter; or Proell.;", "B, C"),
        ("Porter; or Proell., Belt and rope, and Hartnell", "A, B, E"),
        ("Hartnell, Watt", ""),
    ] {
        assert_eq!(read_as(&issued, typed), letters, "{typed}");
    }
    let overlapping = choice(&["Belt, rope", "Belt", "Rope", "Cam"], &[0, 1]);
    assert_eq!(read_as(&overlapping, "Belt, rope; Cam"), "", "it could be two options or three");
    assert_eq!(read_as(&choice(&["2", "5", "7"], &[0, 1]), "25"), "");
}

#[test]
fn a_sense_of_turning_is_chosen_in_any_spelling() {
    let issued = choice(&["Anticlockwise, seen from above", "Clockwise, seen from above"], &[1]);
    for typed in ["ACW", "a.c.w.", "CCW", "counter-clockwise", "Anti clock wise", "anticlockwise"] {
        assert_eq!(read_as(&issued, typed), "B", "{typed}");
    }
    assert_eq!(read_as(&issued, "cw"), "A");
    assert_eq!(read_as(&issued, "not clockwise"), "");
    assert_eq!(read_as(&choice(&["Clockwise and faster", "Clockwise and slower"], &[0]), "CW"), "");
}

#[test]
fn an_accepted_option_earns_what_the_key_does() {
    // Printed as Cam, Rope, Sprocket, Gear.
    let mut issued = choice(&["Gear", "Sprocket", "Rope", "Cam"], &[3]);
    issued.questions[0].parts[0].overrides.accepted = vec![1];
    for (typed, total) in [("Gear", "6"), ("Sprocket", "6"), ("CD", "6"), ("Rope", "0"), ("BC", "0")] {
        assert_eq!(marked(&issued, &[typed]).total.to_string(), total, "{typed}");
    }
    assert_eq!(marked(&issued, &["C"]).parts[0].reason, "Accepted as well as the key, D.");

    // A and C are right, E is accepted, and B and D are wrong.
    let mut several = choice(&["p", "q", "r", "s", "t"], &[0, 2]);
    several.questions[0].parts[0].overrides.accepted = vec![0];
    for (typed, total) in [("AC", "6"), ("ACE", "6"), ("AE", "6"), ("E", "3"), ("ABC", "3"), ("ABCDE", "0")] {
        assert_eq!(marked(&several, &[typed]).total.to_string(), total, "{typed}");
    }
}
