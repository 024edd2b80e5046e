//! Picks and pools.

use std::collections::BTreeSet;

use flyball_exam::issued::{Issued, Paper};
use flyball_generator::issue::add_papers;
use flyball_generator::{Candidates, Exam};

use crate::support::Folder;

/// An exam of these `questions`, with the written questions `own/a` to `own/d`. Only the last two have a level.
fn folder(questions: &str) -> Folder {
    let folder = Folder::with_question(
        "parts: [{ask: How far?, answer: far}]\ngiven: {x: {from: 1 m, to: 9 m, step: 1 mm}}\nsteps: {far: {formula: 3 * x, unit: m}}",
    );
    for (name, level) in [("a", ""), ("b", ""), ("c", "analyze"), ("d", "create")] {
        folder
            .write(&format!("bank/own/{name}.yaml"), &format!("level: {level}\nparts: [{{ask: Why?, rubric: [So.]}}]"));
    }
    folder.write("exam.yaml", &format!("title: T\nbank: bank\nsections:\n  - {questions}"));
    folder
}

/// The last letters of a paper's questions.
fn letters(issued: &Issued, paper: &Paper) -> String {
    let variants = paper.questions.iter().flat_map(|question| &question.variants);
    variants.map(|variant| issued.question(variant).unwrap().id.chars().last().unwrap()).collect()
}

/// Every paper that many seeds and students get.
fn outcomes(questions: &str) -> BTreeSet<String> {
    let exam = Exam::load(&folder(questions).path("exam.yaml")).unwrap();
    let issued = (0..30).map(|seed| exam.issue(&Candidates::Numbered(10), &seed.to_string()).unwrap());
    issued.flat_map(|issued| issued.papers.iter().map(|paper| letters(&issued, paper)).collect::<Vec<_>>()).collect()
}

#[test]
fn picks_that_can_be_met_always_are_and_in_every_way() {
    // If the first took `b`, the other two would have only `c` between them.
    for each in ["true", "false"] {
        let first = format!("{{pool: [own/a, own/b], each_student: {each}}}");
        let found = outcomes(&format!("questions: [{first}, {{pool: [own/b, own/c], count: 2}}]"));
        assert_eq!(Vec::from_iter(found), ["abc", "acb"]);
    }
    let ring = outcomes("questions: [{pool: [own/a, own/b]}, {pool: [own/b, own/c]}, {pool: [own/c, own/a]}]");
    assert_eq!(Vec::from_iter(ring), ["abc", "bca"]);
    assert_eq!(Vec::from_iter(outcomes("questions: [{topic: [own], level: [analyse, create]}, own/d]")), ["cd"]);
}

#[test]
fn a_pick_is_shared_unless_it_is_for_each_student() {
    for (each, expected) in [("false", 1), ("true", 4)] {
        let issued =
            folder(&format!("questions: [{{topic: own, kind: written, each_student: {each}}}]")).issue(40).unwrap();
        assert_eq!(issued.papers.iter().map(|paper| letters(&issued, paper)).collect::<BTreeSet<_>>().len(), expected);
    }
}

#[test]
fn a_count_gives_questions_or_members() {
    let issued = folder("{answer: 3, questions: [{topic: own, count: 3, marks: 2}, [{topic: own, count: 2}]]}")
        .issue(1)
        .unwrap();
    assert_eq!(issued.papers[0].parts().map(|part| &part.label).collect::<Vec<_>>(), ["1", "2", "3", "4a", "4b"]);
    assert_eq!(issued.out_of(&issued.papers[0]).to_string(), "6");
}

#[test]
fn picks_that_cannot_be_met_are_refused() {
    for (questions, why) in [
        ("{topic: own, count: 6}", "only 5"),
        ("{topic: own, count: 0}", "from 1 to"),
        ("{pool: [own/a, own/b], count: 2}, own/a", "already in the exam"),
        ("{pool: [own/a, own/a]}", "in the pool twice"),
        ("{topic: own, level: remember}", "no questions in `own` of level `remember`"),
        ("{marks: 2}", "nothing says which"),
    ] {
        let faults =
            Exam::load(&folder(&format!("questions: [{questions}]")).path("exam.yaml")).unwrap_err().to_string();
        assert!(faults.contains("exam.yaml:4") && faults.contains(why), "{faults}");
    }
}

#[test]
fn late_papers_are_those_of_a_larger_class() {
    let folder =
        folder("questions: [{topic: own, count: 2, each_student: true, marks: 3}, {kind: numerical, count: 6}]");
    let few = folder.issue(1).unwrap();
    let all = folder.issue(8).unwrap();
    let mut amended = Issued::from_json(&few.to_json().unwrap()).unwrap();
    assert_eq!(add_papers(&mut amended, &Candidates::Numbered(7)).unwrap(), 7);
    let reopened = Issued::from_json(&amended.to_json().unwrap()).unwrap();
    assert_eq!(reopened.papers, all.papers);
    assert_eq!((reopened.as_first_issued(), reopened.amendments().len()), (&few, 7));
}

#[test]
fn the_picks_of_a_preview_are_kept_while_the_values_change() {
    let questions = "questions: [own/q, {topic: own, count: 3}]";
    let exam = Exam::load(&folder(questions).path("exam.yaml")).unwrap();
    let issue = |seed: &str| exam.issue(&Candidates::Numbered(1), seed).unwrap();
    let previewed = issue(Exam::PREVIEW_SEED);
    let mut values = BTreeSet::new();
    for seed in 0..10 {
        let issued = issue(&exam.with_previewed_picks(&seed.to_string()));
        assert_eq!(exam.class_picks(&issued), exam.class_picks(&previewed));
        assert_eq!(issue(&issued.seed), issued);
        values.insert(issued.papers[0].questions[0].variants[0].values["x"].to_string());
    }
    assert_eq!((exam.class_picks(&previewed).len(), values.len()), (3, 10));

    let with_pick_seed = |seed: usize| Vec::from_iter(outcomes(&format!("{questions}\npick_seed: {seed}")));
    let picked = [1, 2, 3].map(with_pick_seed);
    assert!(picked.iter().all(|outcomes| outcomes.len() == 1) && picked.iter().any(|other| *other != picked[0]));
}
