//! Sheets that belong to another issue of the same exam.

use flyball_grader::issued::Issued;
use flyball_grader::marking::Pending;

use super::{blank, keys, read, varied};
use crate::support::assert_says;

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
fn the_empty_sheet_says_which_issue_it_is_for() {
    let own = issue("one");
    let text = blank(&own);
    let header = text.lines().next().unwrap();
    // Sheets in use have this heading, so it must never change. It is FNV-1a of the seed and the two questions.
    assert_eq!(header, "student,1a,1b,1c,2,2 marks,exam f45fc64597");
    let filled = sheet(header, keys);
    assert_eq!(read(&own, &[&filled]).unwrap().warnings, []);
    assert_eq!(read(&own, &[&filled.to_uppercase()]).unwrap().warnings, []);

    let other = issue("two");
    for text in [text.clone(), format!("{header}\nS1,33,,,,,\n")] {
        assert_says(&read(&other, &[&text]).unwrap_err().0, &[(1, "made for another issue")]);
    }
    let sheets = read(&other, &[&filled]).unwrap();
    assert!(sheets.scripts.iter().all(|script| script.pending.is_none()));
    assert_says(&sheets.warnings, &[(1, "but its answers fit these papers")]);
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
