//! An exam file's `marking`, from the file to the paper and the marks.

use flyball_generator::render::web;
use flyball_grader::marking::{Answers, mark};

use crate::support::{check_faults, issue};

const CHOICE: &str = "parts: [{ask: Which?, marks: 2, right: [p], wrong: [q]}]";

fn exam(marking: &str) -> String {
    format!("title: T\nbank: bank\nmarking: {marking}\nsections: [{{questions: [own/q]}}]")
}

#[test]
fn a_paper_states_negative_marking_and_which_questions_count() {
    let exam = exam("{negative_marking: 25 %, count: first}")
        .replace("questions: [own/q]", "answer: 1, questions: [own/q, {topic: cams}]");
    let issued = issue(&exam, CHOICE, 1).unwrap();
    let section = web::paper(&issued, &issued.papers[0]).unwrap().sections.remove(0);
    assert!(section.rule.unwrap().ends_with("If you answer more, only the first in the paper's order counts."));
    let ask = &section.questions[0].items[0].parts[0].ask_html;
    assert_eq!(ask.replace('\u{a0}', " "), "Which? <em>A wrong answer loses 0.5 marks.</em>");
}

#[test]
fn a_credit_must_be_a_share() {
    check_faults(&exam("{slip_credit: 0.5}"), CHOICE, &[(3, "is not a share")]);
    check_faults(&exam("{tolerance: 0 sf}"), CHOICE, &[(3, "from 1 to 9")]);
}

#[test]
fn another_constant_changes_a_derived_value_unless_the_paper_prints_it() {
    for (shown, verdict) in [("load", "correct"), ("mass", "wrong")] {
        let question = format!(
            "given: {{gravity: 9.81 m/s^2, load: 981 N, mass: {{formula: load / gravity, unit: kg}}}}
steps: {{pair: {{formula: 2 * mass, unit: kg}}}}
text: 'Take {{{{ {shown} }}}} and {{{{ gravity }}}}.'
parts: [{{ask: Find it., answer: pair, tolerance: 1 dp}}]"
        );
        let issued = issue(&exam("{also_accept: [{gravity: 10 m/s^2}]}"), &question, 1).unwrap();
        let answers = Answers::from([("1".to_owned(), "196.2".to_owned())]);
        assert_eq!(mark(&issued, &issued.papers[0], &answers).parts[0].verdict.name(), verdict);
    }
}

/// A torque of 6 N·m, asked in these words and with these further keys.
fn torque(ask: &str, keys: &str) -> String {
    format!(
        "given: {{force: 3 N, arm: 2 m}}
steps: {{torque: {{formula: force * arm, unit: N*m}}}}
text: '{{{{ force }}}} acts at {{{{ arm }}}}.'
parts:
  - {{ask: {ask}, answer: torque, {keys}}}"
    )
}

#[test]
fn a_part_says_whether_it_is_signed_and_its_words_decide_only_if_it_does_not() {
    let plain = "Find the torque.";
    let with_sign = "Find the torque with anticlockwise as positive.";
    for (ask, keys, verdict) in [
        (plain, "", "correct"),
        (plain, "signed: true", "review"),
        (with_sign, "", "review"),
        (with_sign, "signed: false", "correct"),
    ] {
        let stored = issue(&exam("{}"), &torque(ask, keys), 1).unwrap().to_json().unwrap();
        let issued = flyball_exam::issued::Issued::from_json(&stored).unwrap();
        let answers = Answers::from([("1".to_owned(), "6 clockwise".to_owned())]);
        assert_eq!(mark(&issued, &issued.papers[0], &answers).parts[0].verdict.name(), verdict, "{ask} {keys}");
    }
}

#[test]
fn a_size_cannot_be_signed() {
    for keys in ["signed: true, size: true", "signed: true, sense: [up, down]"] {
        check_faults(&exam("{}"), &torque("Find it.", keys), &[(5, "`signed` does not go with")]);
    }
}
