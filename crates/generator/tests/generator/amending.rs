//! Mending an issued exam, from its files and part by part.

use flyball_exam::issued::{Issued, Key, Paper, Void};
use flyball_generator::amend::{AmendReport, Edit, amend, amendable_parts};
use flyball_generator::issue::add_papers;
use flyball_generator::{Candidates, Exam};
use flyball_grader::marking::mark;

use crate::support::{Folder, ONE_QUESTION};

/// ω = √(10000 / 25) = 20 rad/s, and the critical damping is 2 × 25 × 20 = 1000 N·s/m.
const QUESTION: &str = "given: {mass: 25 kg, stiffness: 10 kN/m}
steps:
  omega: {formula: sqrt(stiffness / mass), unit: rad/s}
  half: {formula: omega / 2, unit: rad/s}
  critical: {formula: 2 * mass * omega, unit: N*s/m}
text: A mass {{ mass }} on {{ stiffness }}.
parts:
  - {ask: Find omega., answer: omega, marks: 2}
  - {ask: Find the damping., answer: critical}
  - {ask: Which?, right: [one], wrong: [two, three]}
  - {ask: Why?, rubric: [Because.]}
";
const RIGHT: [&str; 3] = ["20", "1000", "one"];

fn edit(line: &str) -> Edit {
    let (flag, text) = line.split_once(' ').map(|(flag, text)| (flag, text.to_owned())).unwrap();
    match flag {
        "key" => Edit::Key(text),
        "tolerance" => Edit::Tolerance(text),
        "marks" => Edit::Marks(text),
        "void" => Edit::Void(text, Void::Dropped),
        "give" => Edit::Void(text, Void::FullMarks),
        _ => Edit::Unvoid(text),
    }
}

fn by_hand(issued: &mut Issued, line: &str) -> AmendReport {
    amend(issued, None, &[edit(line)], "").unwrap_or_else(|faults| panic!("{line}: {faults}"))
}

/// Takes in the files, with `old` replaced by `new` in either.
fn from_files(issued: &mut Issued, old: &str, new: &str) -> AmendReport {
    let folder = Folder::with_question(&QUESTION.replace(old, new));
    folder.write("exam.yaml", &ONE_QUESTION.replace(old, new));
    amend(issued, Some(&Exam::load(&folder.path("exam.yaml")).unwrap()), &[], "").unwrap()
}

/// Checks the score on every paper, as the exam is once saved and opened.
#[track_caller]
fn check_score(issued: &Issued, typed: &[&str], expected: &str) {
    let reopened = Issued::from_json(&issued.to_json().unwrap()).unwrap();
    assert_eq!(&reopened, issued);
    for paper in &reopened.papers {
        let answers = paper.parts().zip(typed).map(|(part, typed)| (part.label.clone(), (*typed).to_owned()));
        let marked = mark(&reopened, paper, &answers.collect());
        assert_eq!(
            format!("{}/{}", marked.total, marked.out_of),
            expected,
            "{typed:?} after {:?}",
            issued.amendments()
        );
    }
}

#[test]
fn a_part_is_mended_once_however_often_it_is_asked() {
    let first = Folder::with_question(QUESTION).issue(4).unwrap();
    for (line, typed, score) in [
        ("tolerance 1a=3%", &["20.6"][..], "2/5"),
        ("tolerance 1a=3%", &["20.61"], "0/5"),
        ("tolerance Q1(A)=0.1 rad/s", &["20.15"], "0/5"),
        ("marks own/q:1=4", &RIGHT, "6/7"),
        ("key 1a=3 * omega", &["60", "1000"], "3/5"),
        ("key 1a=3 * omega", &["20"], "0/5"),
        ("key 1a=half", &["10"], "2/5"),
        ("key 1c=Two", &["", "", "two"], "1/5"),
        ("key 1c=two", &RIGHT, "3/5"),
        ("key 1c=three; two", &["", "", "two; three"], "1/5"),
        ("void 1a", &RIGHT, "2/3"),
        ("give 1a", &["7"], "2/5"),
        ("give 1d", &[], "1/5"),
    ] {
        let mut issued = first.clone();
        assert_eq!(by_hand(&mut issued, line).changes.len(), 1, "{line}");
        check_score(&issued, typed, score);
        assert_eq!(issued.as_first_issued(), &first);
        assert!(by_hand(&mut issued, line).changes.is_empty() && issued.amendments().len() == 1, "{line}");
    }
    for line in ["tolerance 1a=1%", "marks 1a=2", "key 1a=omega", "key 1c=one", "unvoid 1a"] {
        let mut issued = first.clone();
        assert!(by_hand(&mut issued, line).changes.is_empty() && issued == first, "{line}");
    }
}

#[test]
fn a_bad_edit_changes_nothing() {
    let first = Folder::with_question(QUESTION).issue(2).unwrap();
    for (line, words) in [
        ("marks 1a", "needs a part"),
        ("marks 1a=0", "more than 0"),
        ("marks 1e=2", "1a, 1b, 1c, 1d"),
        ("marks 1b=2", "twice"),
        ("void own/q:0", "from 1 to 4"),
        ("void own/q:5", "from 1 to 4"),
        ("void own/x:1", "own/q"),
        ("tolerance 1a=2 mm", "cannot apply"),
        ("tolerance 1c=2%", "only a number"),
        ("key 1a=stiffness / mass", "rad/s"),
        ("key 1a=omga", "omega"),
        ("key 1a=sqrt(-stiffness / mass)", "paper 001"),
        ("key 1c=B", "`one`, `two`, `three`"),
        ("key 1d=x", "rubric"),
    ] {
        let mut issued = first.clone();
        let faults = amend(&mut issued, None, &[edit("marks 1b=3"), edit(line)], "").unwrap_err().to_string();
        assert!(faults.contains(words) && issued == first, "{line}: {faults}");
    }
}

#[test]
fn marking_is_taken_from_the_files() {
    let first = Folder::with_question(QUESTION).issue(4).unwrap();
    for (old, new, typed, score) in [
        ("sqrt(stiffness / mass)", "sqrt(9 * stiffness / mass)", &["60", "3000"][..], "3/5"),
        ("answer: omega", "answer: half", &["10"], "2/5"),
        ("[one], wrong: [two, three]", "[three], wrong: [two, one]", &["", "", "three"], "1/5"),
        ("marks: 2", "marks: 2, tolerance: 3 %", &["20.6", "1200"], "2/5"),
        ("parts:", "tolerance: 3 %\nparts:", &["", "1030"], "1/5"),
        ("sections:", "marking: {tolerance: 3 %}\nsections:", &["", "1030"], "1/5"),
        ("sections:", "marking: {tolerance: 3 %}\nsections:", &["", "1031"], "0/5"),
        ("sections:", "marking: {slip_credit: 50 %}\nsections:", &["200"], "1/5"),
        ("marks: 2", "marks: 3", &RIGHT, "5/6"),
        ("[own/q]", "[{question: own/q, marks: 10}]", &RIGHT, "8/10"),
        ("[Because.]", "[Because., Also.]", &RIGHT, "4/6"),
    ] {
        let mut issued = first.clone();
        assert_eq!(from_files(&mut issued, old, new).warnings, [], "{new}");
        check_score(&issued, typed, score);
        assert!(from_files(&mut issued, old, new).changes.is_empty() && issued.amendments().len() == 1, "{new}");
    }
}

#[test]
fn a_change_to_what_was_asked_is_passed_over() {
    let first = Folder::with_question(QUESTION).issue(2).unwrap();
    for (old, new, words) in [
        ("[two, three]", "[three, two]", None),
        ("A mass", "A  mass", None),
        ("A mass", "A block", Some("the text")),
        ("25 kg", "30 kg", Some("`given`")),
        ("Find omega., answer: omega", "Find half., answer: half", Some("part 1")),
        ("marks: 2", "marks: 2, unit: rpm", Some("part 1")),
        ("[two, three]", "[two, four]", Some("part 3")),
        ("  - {ask: Why?, rubric: [Because.]}\n", "", Some("number of parts")),
        ("title: Test", "title: Other", Some("heading")),
        ("[own/q]", "[own/q, {topic: cams}]", Some("list of questions")),
    ] {
        let mut issued = first.clone();
        let AmendReport { warnings, .. } = from_files(&mut issued, old, new);
        assert!(issued == first && warnings.len() == usize::from(words.is_some()), "{new}: {warnings:?}");
        assert!(words.is_none_or(|words| warnings[0].problem.contains(words)), "{new}: {warnings:?}");
    }
}

#[test]
fn the_files_do_not_undo_what_was_set_for_a_part() {
    let mut issued = Folder::with_question(QUESTION).issue(2).unwrap();
    for line in ["key 1a=3 * omega", "tolerance 1a=3%", "marks 1a=4", "void 1c", "void 1b", "unvoid 1b"] {
        by_hand(&mut issued, line);
    }
    let unchanged = from_files(&mut issued, "Why?", "Why?");
    assert!(unchanged.changes.is_empty() && unchanged.warnings.is_empty(), "{unchanged:?}");
    assert_eq!(from_files(&mut issued, "omega, marks: 2", "half, marks: 3, tolerance: 2 %").warnings.len(), 3);
    check_score(&issued, &["61.8", "1000", "one"], "5/6");
}

#[test]
fn a_late_student_gets_their_first_values_and_the_mended_keys() {
    let folder = Folder::with_question(&QUESTION.replace("25 kg", "{from: 20 kg, to: 90 kg, step: 1 kg}"));
    let mut issued = folder.issue(2).unwrap();
    let whole = folder.issue(8).unwrap();
    for line in ["key 1a=3 * omega", "key 1c=three", "marks 1b=4", "tolerance 1b=0.00001%"] {
        by_hand(&mut issued, line);
    }
    add_papers(&mut issued, &Candidates::Numbered(6)).unwrap();
    let variant = |paper: &Paper| paper.questions[0].variants[0].clone();
    for (now, first) in issued.papers.iter().map(variant).zip(whole.papers.iter().map(variant)) {
        assert_eq!(now.values, first.values);
        let [Key::Number(omega), _, Key::Choice { order, .. }, _] = [0, 1, 2, 3].map(|at| first.parts[at].key.clone())
        else {
            panic!("{first:?}")
        };
        assert!(matches!(now.parts[0].key, Key::Number(key) if (key - 3.0 * omega).abs() < 1e-9));
        let right = vec![order.iter().position(|place| *place == 2).unwrap()];
        assert_eq!(now.parts[2].key, Key::Choice { order, right });
    }
    check_score(&issued, &[], "0/8");
}

#[test]
fn where_papers_differ_a_label_is_refused_and_unfairness_is_warned_of() {
    let folder = Folder::with_question(QUESTION);
    folder.write("bank/own/r.yaml", QUESTION);
    for (questions, words) in [("[{pool: [own/q, own/r]}]", "same marks"), ("[own/q, own/r], answer: 1", "chose")] {
        folder.write("exam.yaml", &ONE_QUESTION.replace("[own/q]", questions));
        let mut issued = folder.issue(12).unwrap();
        let refusal = amend(&mut issued.clone(), None, &[edit("void 1a")], "").err();
        assert_eq!(refusal.is_some_and(|faults| faults.to_string().contains("`own/r:1`")), questions.contains("pool"));
        assert_eq!(by_hand(&mut issued, "give own/q:1").warnings, []);
        assert!(by_hand(&mut issued, "void own/q:1").warnings[0].problem.contains(words));
    }
}

#[test]
fn a_part_is_named_as_it_is_listed_and_its_options_by_their_places() {
    let folder = Folder::with_question(QUESTION);
    folder.write("exam.yaml", ONE_QUESTION);
    let mut issued = Exam::load(&folder.path("exam.yaml")).unwrap().issue(&Candidates::Numbered(1), "seed").unwrap();
    issued.questions[0].id = "own/k=10".to_owned();
    let parts = amendable_parts(&issued).unwrap();
    assert_eq!(Vec::from_iter(parts.iter().map(|part| part.label.as_str())), ["1a", "1b", "1c", "1d"]);
    let edits = [Edit::Key(format!("{}=half", parts[0].name)), Edit::Options(parts[2].name.clone(), vec![2, 1, 2])];
    amend(&mut issued, None, &edits, "").unwrap();
    let key = parts[0].key_on(&issued, &issued.papers[0]).unwrap();
    assert!(key.starts_with("10") && key.ends_with("rad/s"), "{key}");
    assert_eq!((&parts[2].right, &amendable_parts(&issued).unwrap()[2].right), (&vec![0], &vec![1, 2]));
    let not_among = "the key must be among the part's options";
    for (part, places, problem) in [
        ("1a", vec![0], not_among),
        ("1c", vec![], not_among),
        ("1c", vec![0, 3], not_among),
        ("1d", vec![0], not_among),
        ("1z", vec![0], "no paper has a part `1z`"),
    ] {
        let faults = amend(&mut issued, None, &[Edit::Options(part.to_owned(), places)], "").unwrap_err();
        assert_eq!(faults.0[0].problem, problem);
    }
}

#[test]
fn a_step_that_is_a_plain_number_is_taken_as_radians_for_an_angle() {
    let folder = Folder::with_question(
        "given: {arc: 1 m, radius: 2 m}
steps:
  share: {formula: arc / radius}
  angle: {formula: 2 * share, unit: deg}
text: An arc of {{ arc }} has a radius of {{ radius }}.
parts: [{ask: Find the angle., answer: angle}]
",
    );
    folder.write("exam.yaml", ONE_QUESTION);
    let mut issued = Exam::load(&folder.path("exam.yaml")).unwrap().issue(&Candidates::Numbered(1), "seed").unwrap();
    by_hand(&mut issued, "key 1=share");
    assert_eq!(issued.papers[0].parts().next().unwrap().key.written_out(), "28.6479");
}
