//! Saying how a mended exam differs from the one before.

use std::collections::BTreeSet;

use flyball_grader::issued::{self, Answer, Change, Issued, PaperPart, Part, Question, Void};
use flyball_grader::{Diagnostic, Marks};
use serde_json::Value;

use super::edit::is_key_step;
use super::names::{self, variants};

/// Every difference that bears on marks or on solutions.
pub(super) fn changes(before: &Issued, after: &Issued) -> Vec<Change> {
    let mut changes = Vec::new();
    let mut note = |question, part, what| {
        let mut change = Change::default();
        change.question = question;
        change.part = part;
        change.what = what;
        changes.push(change);
    };
    let [was, is] = [before, after].map(|exam| serde_json::to_value(&exam.marking).unwrap_or_default());
    let rules: BTreeSet<&String> =
        [&was, &is].into_iter().filter_map(Value::as_object).flat_map(|rules| rules.keys()).collect();
    for rule in rules.into_iter().filter(|rule| was[rule] != is[rule]) {
        let what = match &is[rule] {
            Value::String(now) => format!("`{rule}` is now {now}"),
            Value::Null => format!("`{rule}` is no longer set"),
            _ => format!("`{rule}` has changed"),
        };
        note(None, None, what);
    }
    for (at, (old, new)) in before.questions.iter().zip(&after.questions).enumerate() {
        let pairs = || variants(before).zip(variants(after)).filter(|(own, _)| own.question == at);
        let mut is_told = false;
        for place in 0..new.parts.len() {
            let on_papers: Vec<_> = pairs().map(|(old, new)| (&old.parts[place], &new.parts[place])).collect();
            for what in of_part([(before, old), (after, new)], place, &on_papers) {
                is_told = true;
                note(Some(at), Some(place), what);
            }
        }
        let steps = new.recipe.steps.iter().filter(|step| !is_key_step(step));
        for step in steps
            .filter(|step| old.recipe.steps.iter().all(|was| (&was.name, &was.formula) != (&step.name, &step.formula)))
        {
            is_told = true;
            note(Some(at), None, format!("`{}` is now `{}`", step.name, step.formula));
        }
        let mut slots = before.slots.iter().zip(&after.slots).filter(|(slot, _)| slot.questions.contains(&at));
        // Such a change shows only in a late paper or a later amendment.
        if !is_told && (without_overrides(old) != without_overrides(new) || slots.any(|(was, is)| was != is)) {
            note(Some(at), None, "its settings have changed, though no key or mark has".to_owned());
        }
    }
    changes
}

/// Setting a part's marks or tolerance to what they are already is no change.
fn without_overrides(question: &Question) -> Question {
    let mut question = question.clone();
    question.parts.iter_mut().for_each(|part| (part.overrides, part.tolerance) = Default::default());
    question
}

fn of_part(exams: [(&Issued, &Question); 2], place: usize, on_papers: &[(&PaperPart, &PaperPart)]) -> Vec<String> {
    let ([old, new], mut told) = (exams.map(|(_, question)| &question.parts[place]), Vec::new());
    let rekeyed: Vec<_> = on_papers.iter().filter(|(old, new)| old.key != new.key).collect();
    let [was, is] = exams.map(|(_, question)| key_in_words(question, place));
    let papers = format!("{} of {} papers", rekeyed.len(), on_papers.len());
    if was != is {
        told.push(format!("the key is now {is}, which changes it on {papers}"));
    } else if !rekeyed.is_empty() {
        told.push(format!("the key changes on {papers}"));
    }
    if let Some((old_on_paper, new_on_paper)) = on_papers.first()
        && let Some(was) = exams[0].0.tolerance_of(exams[0].1, old, &old_on_paper.key)
        && let Some(is) = exams[1].0.tolerance_of(exams[1].1, new, &new_on_paper.key)
        && was != is
    {
        told.push(format!("the tolerance was {was}, and is now {is}"));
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
    let marks: BTreeSet<(Marks, Marks)> = on_papers.iter().map(|(old, new)| (old.marks, new.marks)).collect();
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

/// Warns of each choice that asked for one option, and now has several that are right.
pub(super) fn more_options(before: &Issued, after: &Issued) -> Vec<Diagnostic> {
    let is_several = |part: &Part| matches!(&part.answer, Answer::Choice { right, .. } if right.len() > 1);
    let mut warnings = Vec::new();
    for (at, (old, new)) in before.questions.iter().zip(&after.questions).enumerate() {
        let parts = old.parts.iter().zip(&new.parts).enumerate();
        warnings.extend(parts.filter(|(_, (old, new))| is_several(new) && !is_several(old)).map(|(place, _)| {
            let problem = "students were asked for one option, and full marks now need every right one";
            Diagnostic::new(
                names::of(after, Some(at), Some(place)),
                None,
                problem,
                "if either will do, keep the key and accept the other option as well (`--accept`)",
            )
        }));
    }
    warnings
}

/// Warns where the mending makes one student's choice of question, or their paper, worth less than another's.
pub(super) fn unfairness(before: &Issued, after: &Issued) -> Option<Diagnostic> {
    let is_uneven = |exam: &Issued, section: usize| {
        let worth = exam.papers.iter().flat_map(|paper| paper.in_section(section)).map(|question| question.marks());
        exam.sections[section].answer.is_some() && worth.collect::<BTreeSet<_>>().len() > 1
    };
    let differ = |exam: &Issued| exam.papers.iter().map(|paper| exam.out_of(paper)).collect::<BTreeSet<_>>().len() > 1;
    let problem = if (0..after.sections.len()).any(|section| is_uneven(after, section) && !is_uneven(before, section)) {
        "students chose between questions that no longer carry equal marks, so those who chose the lesser cannot \
         reach the maximum"
    } else if differ(after) && !differ(before) {
        "papers are no longer all out of the same marks"
    } else {
        return None;
    };
    let hint = "give everyone the marks of a voided part instead, or change other parts' marks to even things up";
    Some(Diagnostic::new(issued::FILE_NAME, None, problem, hint))
}
