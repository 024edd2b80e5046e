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

fn issue(id: &str) -> Issued {
    let mut issued = varied(SIZE);
    issued.id = id.to_owned();
    issued
}

#[test]
fn the_empty_sheet_says_which_issue_it_is_for() {
    let own = issue("test-1-0123456789");
    let text = blank(&own);
    let header = text.lines().next().unwrap();
    assert_eq!(header, "student,1a,1b,1c,2,2 marks,exam test-1-0123456789");
    let filled = sheet(header, keys);
    assert_eq!(read(&own, &[&filled]).unwrap().warnings, []);
    assert_eq!(read(&own, &[&filled.to_uppercase()]).unwrap().warnings, []);

    let other = issue("test-1-abcdef0123");
    for text in [text.clone(), format!("{header}\nS1,33,,,,,\n")] {
        assert_says(&read(&other, &[&text]).unwrap_err().0, &[(1, "made for another issue")]);
    }
    // The same seed gives the same keys, whatever else has changed.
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
fn a_weak_class_and_one_that_guesses_are_not_doubted() {
    let weak = |place: usize| {
        let [first, second, third] = keys(place);
        [if place.is_multiple_of(2) { first } else { first * 0.7 }, second * 1.37, third * 0.8]
    };
    for text in [sheet("student,1a,1b,1c,2", weak), sheet("student,1a,1b,1c,2", |_| [1.0; 3])] {
        assert_eq!(read(&varied(SIZE), &[&text]).unwrap().warnings, []);
    }
}
