//! Each stage finds its own kind of fault, and no later stage's.

use std::path::Path;

use flyball_exam::Diagnostics;
use flyball_generator::{Candidates, Exam, FileSource, ParsedExam, ParsedQuestion, Question};

use super::{EXAM, QUESTION, WRITTEN, in_memory, load};
use crate::support::ONE_QUESTION;

#[derive(Debug, Clone, Copy, PartialEq)]
enum Stage {
    Parse,
    Check,
    Typeset,
}

fn exam_by_stages(files: &FileSource) -> Result<Exam, (Stage, Diagnostics)> {
    let parsed = ParsedExam::parse(files, Path::new(EXAM)).map_err(|faults| (Stage::Parse, faults))?;
    let checked = parsed.check().map_err(|faults| (Stage::Check, faults))?;
    checked.try_typesetting().map_err(|faults| (Stage::Typeset, faults))
}

fn parse_question(text: &str) -> Result<ParsedQuestion, Diagnostics> {
    ParsedQuestion::parse(&in_memory(&[(QUESTION, text)]), Path::new(QUESTION), "own/q")
}

fn question_by_stages(text: &str) -> Result<Question, (Stage, Diagnostics)> {
    let parsed = parse_question(text).map_err(|faults| (Stage::Parse, faults))?;
    let checked = parsed.check().map_err(|faults| (Stage::Check, faults))?;
    checked.try_typesetting().map_err(|faults| (Stage::Typeset, faults))
}

fn lines(faults: &Diagnostics) -> Vec<usize> {
    faults.0.iter().map(|fault| fault.line.unwrap()).collect()
}

#[test]
fn a_questions_fault_is_found_by_its_own_stage() {
    for (first_line, stage, words) in [
        ("title: [never closed", Stage::Parse, "not valid YAML"),
        ("titel: Pump", Stage::Check, "unknown key `titel`"),
        ("given: {m: 2 blorps}", Stage::Check, "unknown unit"),
        ("text: '{{ m }}'", Stage::Check, "unknown value `m`"),
        ("figure: {image: none.png, alt: A pump}", Stage::Check, "no file `none.png`"),
        ("text: Find $omega_n.", Stage::Typeset, "unclosed delimiter"),
        ("text: '#html.elem(\"script\")[go()]'", Stage::Typeset, "cannot be shown online"),
    ] {
        let text = format!("{first_line}\n{WRITTEN}");
        let (found_by, faults) = question_by_stages(&text).unwrap_err();
        assert!(found_by == stage && faults.to_string().contains(words), "{found_by:?}: {faults}");
        assert_eq!(parse_question(&text).and_then(ParsedQuestion::check_and_typeset).unwrap_err(), faults);
    }
}

#[test]
fn an_exams_fault_is_found_by_its_own_stage() {
    let twice = ONE_QUESTION.replace("own/q", "own/q, {topic: own}");
    let with_template = format!("{ONE_QUESTION}template: own.typ");
    for (exam, question, stage, words) in [
        ("title: [never closed", WRITTEN, Stage::Parse, "not valid YAML"),
        ("title: T\nsections: [{questions: [no/such]}]", WRITTEN, Stage::Check, "unknown question"),
        (ONE_QUESTION, "parts: [never closed", Stage::Check, "not valid YAML"),
        (ONE_QUESTION, "parts: [{ask: Why}]", Stage::Check, "this part has no key"),
        (&twice, WRITTEN, Stage::Check, "already in the exam"),
        (ONE_QUESTION, "parts: [{ask: Find $x., rubric: [x]}]", Stage::Typeset, "unclosed delimiter"),
        (&with_template, WRITTEN, Stage::Typeset, "own.typ:1: "),
    ] {
        let files = in_memory(&[(EXAM, exam), (QUESTION, question), ("own.typ", "#nothing")]);
        let (found_by, faults) = exam_by_stages(&files).unwrap_err();
        assert!(found_by == stage && faults.to_string().contains(words), "{found_by:?}: {faults}");
        assert_eq!(load(&files).unwrap_err(), faults);
    }
}

#[test]
fn loading_reports_the_faults_of_checking_and_of_typesetting_together() {
    let question = "text: Find $x.\nlevel: hard\nparts:\n  - {ask: Find $y., rubric: [y]}";
    let files = in_memory(&[(EXAM, ONE_QUESTION), (QUESTION, question)]);
    assert_eq!(lines(&exam_by_stages(&files).unwrap_err().1), [2]);
    assert_eq!(lines(&load(&files).unwrap_err()), [1, 2, 4]);
}

#[test]
fn faults_of_typesetting_come_by_question_and_then_by_line() {
    let question = "text: Find $x.\nparts:\n  - {ask: '#nothing', rubric: [y]}";
    let exam = ONE_QUESTION.replace("own/q", "own/q, own/a");
    let files = in_memory(&[(EXAM, exam.as_str()), (QUESTION, question), ("bank/own/a.yaml", question)]);
    let (_, faults) = exam_by_stages(&files).unwrap_err();
    assert!(lines(&faults) == [1, 3, 1, 3] && faults.0[0].file.ends_with("a.yaml"), "{faults}");
    assert_eq!(load(&files).unwrap_err(), faults);
}

#[test]
fn a_checked_exam_draws_the_papers_that_a_loaded_one_does() {
    let files = in_memory(&[(EXAM, "title: T\nsections: [{questions: [governors/porter-speeds]}]")]);
    let papers = |exam: &Exam| exam.issue(&Candidates::Numbered(2), "seed").unwrap().to_json().unwrap();
    let loaded = papers(&load(&files).unwrap());
    let checked = ParsedExam::parse(&files, Path::new(EXAM)).unwrap().check().unwrap();
    assert_eq!(papers(checked.exam()), loaded);
    assert_eq!(papers(&checked.try_typesetting().unwrap()), loaded);
}

#[test]
fn a_checked_question_can_be_looked_at_though_it_cannot_be_typeset() {
    let checked = parse_question("title: Pump\nparts: [{ask: Find $x., rubric: [a, b]}]").unwrap().check().unwrap();
    assert_eq!(checked.question().title(), "Pump");
    assert_eq!(checked.question().marks().to_string(), "2");
    assert_eq!(lines(&checked.try_typesetting().unwrap_err()), [2]);
}
