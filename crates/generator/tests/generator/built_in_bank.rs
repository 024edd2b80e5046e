//! Every built-in question can be drawn, printed, shown and marked.

use std::sync::LazyLock;

use flyball_exam::Marks;
use flyball_exam::issued::{Issued, Key, Paper, PaperPart};
use flyball_generator::{Bank, ExamOrQuestion, check};
use flyball_grader::marking::{Answers, MarkedScript, Verdict, mark};
use rayon::prelude::*;

use crate::support::issue;

/// Five papers, each with every question. Loading their exam typesets every text.
static WHOLE_BANK: LazyLock<Issued> = LazyLock::new(|| {
    let bank = Bank::with_folders(&[]).unwrap();
    let exam = format!("title: All\nsections: [{{questions: [{}]}}]", bank.ids().collect::<Vec<_>>().join(", "));
    issue(&exam, "", 5).unwrap_or_else(|faults| panic!("{faults}"))
});

#[test]
fn the_bank_passes_its_check_and_copying_does_not_pay() {
    let questions = Bank::with_folders(&[]).unwrap().list().unwrap_or_else(|faults| panic!("{faults}"));
    let each = questions.into_par_iter().map(|question| ExamOrQuestion::Question(question.into()));
    let reports: Vec<check::Report> = each.flat_map(|question| check::subject(&question, 40)).collect();
    let faults: Vec<String> = reports.iter().flat_map(|report| &report.faults).map(ToString::to_string).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    let copying: Vec<f64> = reports.iter().flat_map(|report| &report.answers).map(|answer| answer.copying).collect();
    assert!(copying.iter().sum::<f64>() <= 0.1 * copying.len() as f64);
}

/// Marks a script that has every key, but for the numbers at the places on `paper` that `is_wrong` picks.
fn mark_keys(paper: &Paper, is_wrong: impl Fn(usize) -> bool) -> MarkedScript {
    let answer = |(place, part): (usize, &PaperPart)| match part.key {
        Key::Number(key) if is_wrong(place) => {
            (part.label.clone(), Key::Number(1.37 * key + 7.3 * key.signum()).written_out())
        }
        _ => (part.label.clone(), part.key.written_out()),
    };
    let answers: Answers = paper.parts().enumerate().map(answer).collect();
    mark(&WHOLE_BANK, paper, &answers)
}

#[test]
fn every_key_earns_full_marks() {
    for paper in &WHOLE_BANK.papers {
        let automatic: Marks = paper.parts().filter(|part| part.key != Key::Written).map(|part| part.marks).sum();
        assert_eq!(mark_keys(paper, |_| false).total, automatic, "paper {}", paper.id);
    }
}

/// Only a wrong answer makes the marker solve a problem again, to follow it through.
#[test]
fn every_key_is_what_solving_again_gives_and_earns_full_marks_beside_a_wrong_answer() {
    for paper in &WHOLE_BANK.papers {
        for parity in [0, 1] {
            let script = mark_keys(paper, |place| place % 2 == parity);
            for (place, (part, marked)) in paper.parts().zip(&script.parts).enumerate() {
                let is_wrong = place % 2 == parity && matches!(part.key, Key::Number(_));
                let is_right = !is_wrong && part.key != Key::Written;
                assert!(!marked.key_disagrees, "paper {}: {marked:?}", paper.id);
                assert!(!is_right || marked.marks == Some(part.marks), "paper {}: {marked:?}", paper.id);
                assert!(!is_wrong || marked.verdict != Verdict::Correct, "paper {}: {marked:?}", paper.id);
            }
        }
    }
}

#[test]
fn any_key_that_solving_again_does_not_give_is_noticed() {
    let mut paper = WHOLE_BANK.papers[0].clone();
    for variant in paper.questions.iter_mut().flat_map(|question| &mut question.variants) {
        for part in &mut variant.parts {
            if let Key::Number(key) = &mut part.key {
                *key = 1.11 * *key + 5.0 * key.signum();
            }
        }
    }
    let script = mark_keys(&paper, |_| true);
    for (part, marked) in paper.parts().zip(&script.parts) {
        let has_lost_marks = matches!(part.key, Key::Number(_)) && marked.marks == Some(Marks::ZERO);
        assert!(!has_lost_marks || marked.key_disagrees, "{marked:?}");
    }
    assert!(script.parts.iter().any(|marked| marked.key_disagrees));
}
