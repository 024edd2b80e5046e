//! Sheets that belong to another issue of the same exam.

use flyball_exam::issued::{Answer, Issued, Key};
use flyball_grader::input::sheet;
use flyball_grader::marking::Pending;
use tempfile::tempdir;

use super::{blank, keys, read, varied};
use crate::support::{Draft, assert_says, exam, save, strings};

const SIZE: usize = 12;

/// A row for each student, with the numbers that `answers` gives for their place.
fn sheet(header: &str, answers: impl Fn(usize) -> [f64; 3]) -> String {
    let row =
        |place: usize| format!("S{},{},-\n", place + 1, answers(place).map(|number| number.to_string()).join(","));
    format!("{header}\n{}", (0..SIZE).map(row).collect::<String>())
}

fn issue(seed: &str) -> Issued {
    let mut issued = varied(SIZE);
    issued.seed = seed.to_owned();
    issued
}

#[test]
fn a_sheet_in_the_folder_of_another_issue_is_doubted_unless_its_answers_fit() {
    let own = issue("one");
    let folder = tempdir().unwrap();
    save(&folder, "issued.json", own.to_json().unwrap());
    let lone = [save(&folder, "lone.csv", "student,1a,1b,1c,2\nS1,33,,,-\n")];
    assert_eq!(sheet::read(&own, &lone).unwrap().warnings, []);

    let sheets = sheet::read(&issue("two"), &lone).unwrap();
    assert_says(&sheets.warnings, &[(1, "in the folder of another issue")]);
    assert_eq!(sheets.scripts[0].pending, Some(Pending::InDoubt));
    let fitting = [save(&folder, "all.csv", sheet("student,1a,1b,1c,2", keys))];
    assert_eq!(sheet::read(&issue("two"), &fitting).unwrap().warnings, []);
}

#[test]
fn choices_that_are_right_only_by_chance_are_warned_of() {
    const LETTERS: [&str; 4] = ["A", "B", "C", "D"];
    let answer = Answer::Choice { options: strings(&["p", "q", "r", "s"]), right: vec![0] };
    let key = |right: usize| Key::Choice { order: (0..4).map(|at| (at + 4 - right) % 4).collect(), right: vec![right] };
    let mut issued = exam([Draft::default().part(1, answer, key(0))]);
    let paper_at = |place: usize| {
        let mut paper = issued.papers[0].clone();
        paper.id = format!("S{place}");
        paper.questions[0].variants[0].parts[0].key = key(place % 4);
        paper
    };
    issued.papers = (0..48).map(paper_at).collect();
    let warnings = |letter: fn(usize) -> usize| {
        let rows: String = (0..48).map(|place| format!("S{place},{}\n", LETTERS[letter(place) % 4])).collect();
        read(&issued, &[&format!("student,1\n{rows}")]).unwrap().warnings
    };
    assert_says(&warnings(|place| place / 4), &[(1, "12 of 48 are right")]);
    assert_eq!(warnings(|place| place + place % 2), [], "half of them are right");
}

#[test]
fn an_empty_sheet_is_untouched_with_or_without_its_columns_of_marks() {
    let issued = varied(2);
    for text in [&blank(&issued), "student,1a,1b,1c,2\nS1,,,,\nS2,,,,\n", "student,1a,1b,1c,2\nS1,,,,\n"] {
        assert!(sheet::is_untouched(&issued, text.as_bytes()), "{text}");
    }
    for text in ["student,1a,1b,1c,2\nS1,2,,,\nS2,,,,\n", "student,1a,1b,1c,2,Notes\nS1,,,,,\n"] {
        assert!(!sheet::is_untouched(&issued, text.as_bytes()), "{text}");
    }
}

#[test]
fn answers_that_fit_nobodys_keys_or_somebody_elses_leave_every_total_in_doubt() {
    let of_another_seed = |place| keys(place * 5 % SIZE).map(|key| key * 1.03);
    let a_row_out = |place| keys((place + 1) % SIZE);
    for text in [sheet("student,1a,1b,1c,2", of_another_seed), sheet("student,1a,1b,1c,2", a_row_out)] {
        let sheets = read(&varied(SIZE), &[&text]).unwrap();
        assert!(sheets.scripts.iter().all(|script| script.pending == Some(Pending::InDoubt)));
        assert_says(&sheets.warnings, &[(1, "0 of 36 numbers are right")]);
    }
}

#[test]
fn a_class_that_is_weak_or_guesses_or_shares_a_slip_is_not_doubted() {
    let weak = |place: usize| {
        let [first, second, third] = keys(place);
        let off = 0.6 + place as f64 / 40.0;
        [if place.is_multiple_of(2) { first } else { first * off }, second / off, third * off]
    };
    let doubled = |place| keys(place).map(|key| key * 2.0);
    let header = "student,1a,1b,1c,2";
    for text in [sheet(header, weak), sheet(header, |_| [1.0; 3]), sheet(header, doubled)] {
        assert_eq!(read(&varied(SIZE), &[&text]).unwrap().warnings, []);
    }
}
