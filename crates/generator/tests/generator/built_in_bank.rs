//! Every built-in question can be drawn, printed, shown and marked.

use flyball_generator::{Bank, Subject, check};
use flyball_grader::marking::{Answers, mark};
use rayon::prelude::*;

use crate::support::issue;

#[test]
fn the_bank_passes_its_check_and_copying_does_not_pay() {
    let ids: Vec<String> = Bank::with_folders(&[]).unwrap().ids().map(str::to_owned).collect();
    let load = |id: &String| Subject::load(id.as_ref()).unwrap_or_else(|faults| panic!("{faults}"));
    let reports: Vec<check::Report> = ids.par_iter().flat_map(|id| check::subject(&load(id), 40)).collect();
    let faults: Vec<String> = reports.iter().flat_map(|report| &report.faults).map(ToString::to_string).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    let copying: Vec<f64> = reports.iter().flat_map(|report| &report.answers).map(|answer| answer.copying).collect();
    assert!(copying.iter().sum::<f64>() <= 0.1 * copying.len() as f64);
}

#[test]
fn every_key_earns_full_marks() {
    let bank = Bank::with_folders(&[]).unwrap();
    let exam = format!("title: All\nsections: [{{questions: [{}]}}]", bank.ids().collect::<Vec<_>>().join(", "));
    let issued = issue(&exam, "", 5).unwrap_or_else(|faults| panic!("{faults}"));
    for paper in &issued.papers {
        let answers: Answers = paper.parts().map(|part| (part.label.clone(), part.key.written_out())).collect();
        let automatic = paper.parts().filter(|part| !part.key.written_out().is_empty()).map(|part| part.marks).sum();
        assert_eq!(mark(&issued, paper, &answers).total, automatic, "paper {}", paper.id);
    }
}
