//! Every built-in question can be drawn, printed, shown and marked.

use flyball_generator::{Bank, publish, web};
use flyball_grader::marking::{Answers, mark};

use crate::support::issue;

#[test]
fn every_question_is_set_in_print_and_online_and_its_key_earns_full_marks() {
    let bank = Bank::with_folders(&[]).unwrap();
    let exam = format!("title: All\nsections: [{{questions: [{}]}}]", bank.ids().collect::<Vec<_>>().join(", "));
    let mut issued = issue(&exam, "", 20).unwrap_or_else(|faults| panic!("{faults}"));
    for paper in &issued.papers {
        let answers: Answers = paper.parts().map(|part| (part.label.clone(), part.key.written_out())).collect();
        let automatic = paper.parts().filter(|part| !part.key.written_out().is_empty()).map(|part| part.marks).sum();
        assert_eq!(mark(&issued, paper, &answers).total, automatic, "paper {}", paper.id);
    }

    issued.papers.truncate(1);
    let online = web::paper(&issued, &issued.papers[0]).unwrap();
    for (shown, question) in online.sections[0].questions.iter().zip(&issued.questions) {
        assert_eq!(shown.items[0].figure_html.is_some(), question.figure, "{}", question.id);
    }
    let folder = tempfile::tempdir().unwrap();
    assert_eq!(publish::write(&issued, folder.path(), &publish::Options::default(), &|| ()), Ok(Vec::new()));
}
