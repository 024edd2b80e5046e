//! Worked solutions as HTML.

use flyball_generator::Bank;
use flyball_generator::issue::practice;
use flyball_generator::render::web;
use flyball_generator::render::web::WebSolution;
use rayon::prelude::*;

use crate::support::{Folder, issued};

fn solution(question: &str) -> WebSolution {
    let issued = issued(question, 1);
    web::solutions(&issued, &issued.papers[0]).remove(0)
}

#[test]
fn every_built_in_solution_can_be_shown() {
    Bank::with_folders(&[]).unwrap().list().unwrap().par_iter().for_each(|question| {
        let issued = practice::issue(question, "seed").unwrap();
        let shown = web::solutions(&issued, &issued.papers[0]).remove(0);
        let is_worked = question.kind() == flyball_generator::Kind::Numerical;
        assert!(shown.is_whole && shown.answers_html.iter().all(|html| !html.is_empty()), "{}", question.id());
        assert_eq!(shown.working_html.contains("<math displaystyle"), is_worked, "{}", question.id());
    });
}

#[test]
fn the_working_and_the_key_are_the_students_own() {
    let shown = solution(
        "given: {m: 4 kg, k: 900 N/m}\ntext: '{{ m }} on {{ k }}.'
steps: {omega: {formula: sqrt(k / m), unit: rad/s, about: 'the <frequency> ω_n'}}\nparts: [{ask: Find it, answer: omega}]",
    );
    for expected in ["<msqrt>", "<mn>900</mn>", "&lt;frequency&gt; <i>ω</i><sub>n</sub>"] {
        assert!(shown.working_html.contains(expected), "no {expected} in {}", shown.working_html);
    }
    assert!(shown.answers_html[0].starts_with("<p><b>15"), "{}", shown.answers_html[0]);
}

#[test]
fn a_text_that_html_cannot_show_costs_only_itself() {
    let mut issued = issued("parts: [{ask: Why, rubric: [Inertia]}, {ask: How, rubric: [x], solution: Slowly}]", 1);
    for text in ["#align(center)[gone]", "#html.elem(\"script\")[gone]", "#rect[gone]", "gone#footnote[gone]"] {
        issued.questions[0].parts[0].solution = Some(text.to_owned());
        let WebSolution { answers_html, is_whole, .. } = web::solutions(&issued, &issued.papers[0]).remove(0);
        assert!(!is_whole && answers_html[0].contains("cannot be shown online"), "{text}");
        assert!(answers_html[0].contains("Inertia") && answers_html[1].contains("Slowly"), "{text}");
    }
}

#[test]
fn practice_takes_the_instructors_questions_that_need_no_marker() {
    let offered = |question: &str| {
        let questions = practice::questions(&[Folder::with_question(question).path("bank")]);
        questions.map(|questions| questions.iter().any(|question| question.id() == "own/q")).ok()
    };
    assert_eq!(offered("parts: [{ask: Which, right: this, wrong: [that]}]"), Some(true));
    assert_eq!(offered("parts: [{ask: Why, rubric: [x]}]"), Some(false));
    assert_eq!(offered("parts: [{ask: 'Which $', right: this, wrong: [that]}]"), None);
}
