//! Saying how a corrected exam differs from the one before.

use std::collections::BTreeSet;

use flyball_exam::Marks;
use flyball_exam::issued::{Answer, Change, Issued, PaperPart, Question, Void};
use serde_json::Value;

use super::names::variants;
use super::new_key::is_key_step;

/// A question in the exam that it belongs to.
#[derive(Clone, Copy)]
struct InExam<'a> {
    exam: &'a Issued,
    question: &'a Question,
}

/// One part of one paper, before and after.
struct OnPaper<'a> {
    old: &'a PaperPart,
    new: &'a PaperPart,
}

/// Every difference that bears on marks or on solutions.
pub(super) fn between(before: &Issued, after: &Issued) -> Vec<Change> {
    let mut changes: Vec<Change> = of_policy(before, after).into_iter().map(|what| change(None, None, what)).collect();
    for (at, (old, new)) in before.questions.iter().zip(&after.questions).enumerate() {
        changes.extend(of_question(InExam { exam: before, question: old }, InExam { exam: after, question: new }, at));
    }
    changes
}

fn change(question: Option<usize>, part: Option<usize>, what: String) -> Change {
    let mut change = Change::default();
    change.question = question;
    change.part = part;
    change.what = what;
    change
}

fn of_policy(before: &Issued, after: &Issued) -> Vec<String> {
    let was = serde_json::to_value(&before.marking).unwrap_or_default();
    let is = serde_json::to_value(&after.marking).unwrap_or_default();
    let rules: BTreeSet<&String> =
        [&was, &is].into_iter().filter_map(Value::as_object).flat_map(|rules| rules.keys()).collect();
    let in_words = |rule: &String| match &is[rule] {
        Value::String(now) => format!("`{rule}` is now {now}"),
        Value::Null => format!("`{rule}` is no longer set"),
        _ => format!("`{rule}` has changed"),
    };
    rules.into_iter().filter(|rule| was[rule] != is[rule]).map(in_words).collect()
}

/// `at` is its place among the exam's questions.
fn of_question(before: InExam, after: InExam, at: usize) -> Vec<Change> {
    let mut changes = Vec::new();
    for place in 0..after.question.parts.len() {
        let copies = variants(before.exam).zip(variants(after.exam)).filter(|(old, _)| old.question == at);
        let on_papers: Vec<_> =
            copies.map(|(old, new)| OnPaper { old: &old.parts[place], new: &new.parts[place] }).collect();
        let told = of_part(before, after, place, &on_papers);
        changes.extend(told.into_iter().map(|what| change(Some(at), Some(place), what)));
    }
    for step in after.question.recipe.steps.iter().filter(|step| !is_key_step(step)) {
        let was_there =
            before.question.recipe.steps.iter().any(|old| old.name == step.name && old.formula == step.formula);
        if !was_there {
            changes.push(change(Some(at), None, format!("`{}` is now `{}`", step.name, step.formula)));
        }
    }
    // Such a change shows only in a late paper or a later amendment.
    let mut slots = before.exam.slots.iter().zip(&after.exam.slots);
    let is_rescaled = slots.any(|(old, new)| old.questions.contains(&at) && old != new);
    if changes.is_empty() && (is_rescaled || without_overrides(before.question) != without_overrides(after.question)) {
        changes.push(change(Some(at), None, "its settings have changed, though no key or mark has".to_owned()));
    }
    changes
}

/// Setting a part's marks or tolerance to what they are already is no change.
fn without_overrides(question: &Question) -> Question {
    let mut question = question.clone();
    for part in &mut question.parts {
        part.overrides = Default::default();
        part.tolerance = None;
    }
    question
}

fn of_part(before: InExam, after: InExam, place: usize, on_papers: &[OnPaper]) -> Vec<String> {
    let old = &before.question.parts[place];
    let new = &after.question.parts[place];
    let mut told = Vec::new();
    let rekeyed = on_papers.iter().filter(|on_paper| on_paper.old.key != on_paper.new.key).count();
    let papers = format!("{rekeyed} of {} papers", on_papers.len());
    let was = key_in_words(before.question, place);
    let is = key_in_words(after.question, place);
    if was != is {
        told.push(format!("the key is now {is}, which changes it on {papers}"));
    } else if rekeyed > 0 {
        told.push(format!("the key changes on {papers}"));
    }
    if let Some(first) = on_papers.first()
        && let Some(was) = before.exam.tolerance_of(before.question, old, &first.old.key)
        && let Some(is) = after.exam.tolerance_of(after.question, new, &first.new.key)
        && was != is
    {
        told.push(format!("the tolerance was {was}, and is now {is}"));
    }
    if old.signed != new.signed {
        told.push(match new.signed {
            Some(signed) => format!("`signed` is now {signed}"),
            None => "`signed` is no longer set".to_owned(),
        });
    }
    if old.overrides.accepted != new.overrides.accepted {
        told.push(match new.overrides.accepted.as_slice() {
            [] => "only the key is accepted now".to_owned(),
            [one] => format!("{} is accepted as well as the key", quoted(new.answer.options(), &[*one])),
            several => format!("{} are accepted as well as the key", quoted(new.answer.options(), several)),
        });
    }
    if old.overrides.void != new.overrides.void {
        told.push(match new.overrides.void {
            Some(Void::FullMarks) => "it is void, with full marks for everyone".to_owned(),
            Some(_) => "it is void, and out of every total".to_owned(),
            None => "it is no longer void".to_owned(),
        });
    }
    let marks: BTreeSet<(Marks, Marks)> =
        on_papers.iter().map(|on_paper| (on_paper.old.marks, on_paper.new.marks)).collect();
    let remarked = marks.into_iter().filter(|(was, is)| was != is && *is != Marks::ZERO);
    told.extend(remarked.map(|(was, is)| format!("the marks were {was}, and are now {is}")));
    if matches!(new.answer, Answer::Written { .. }) && old.answer != new.answer {
        told.push("the rubric has changed".to_owned());
    }
    if old.solution != new.solution && told.is_empty() {
        told.push("the solution's wording has changed".to_owned());
    }
    told
}

/// The name of the step that gives a part's key, or the formula that an amendment set for it.
pub(super) fn formula_of(question: &Question, place: usize) -> Option<String> {
    let step = question.parts[place].answer.step()?;
    let set = question.recipe.steps.iter().find(|own| is_key_step(own) && own.name == step);
    Some(set.map_or_else(|| step.to_owned(), |own| own.formula.to_string()))
}

fn key_in_words(question: &Question, place: usize) -> String {
    let worked = format!("`{}`", formula_of(question, place).unwrap_or_default());
    match &question.parts[place].answer {
        Answer::Choice { options, right } => quoted(options, right),
        Answer::Number { size: true, .. } => format!("the size of {worked}"),
        _ => worked,
    }
}

/// The `options` at these `places`.
fn quoted(options: &[String], places: &[usize]) -> String {
    places.iter().filter_map(|at| Some(format!("`{}`", options.get(*at)?))).collect::<Vec<_>>().join(" and ")
}
