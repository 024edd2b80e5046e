//! Errors and warnings, word for word as a user sees them.
//!
//! `tests/messages` holds faulty files and a transcript for each kind: commands, what each writes to standard error,
//! and its exit status. A message that is changed on purpose is changed there by hand.

use crate::util::{Scratch, arguments_of};

const PROMPT: &str = "$ flyball ";

#[track_caller]
fn assert_transcript(name: &str) {
    let scratch = Scratch::copy_of("messages");
    let expected = String::from_utf8(scratch.bytes(name)).unwrap();
    let mut runs = Vec::new();
    for line in expected.lines().filter_map(|line| line.strip_prefix(PROMPT)) {
        let run = scratch.run_with(&arguments_of(line));
        runs.push(format!("{PROMPT}{line}\n{}[exit status {}]\n", run.stderr, run.status));
    }
    assert!(!runs.is_empty(), "{name} has no command");
    let found = runs.join("\n");
    let same = found.lines().zip(expected.lines()).take_while(|(found, expected)| found == expected).count();
    assert!(found == expected, "tests/messages/{name} differs from line {}. The program said:\n{found}", same + 1);
}

#[test]
fn faults_in_a_question_file() {
    assert_transcript("question-file.txt");
}

#[test]
fn faults_in_an_exam_file() {
    assert_transcript("exam-file.txt");
}

#[test]
fn faults_in_a_class_list() {
    assert_transcript("class-list.txt");
}

#[test]
fn faults_in_an_answer_sheet() {
    assert_transcript("answer-sheet.txt");
}

#[test]
fn wrong_inputs_to_solve() {
    assert_transcript("solve.txt");
}
