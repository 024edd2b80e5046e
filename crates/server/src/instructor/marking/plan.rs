//! What storing an uploaded sheet would do to the gradebook.

use std::collections::HashMap;

use flyball_grader::issued::{Issued, Paper};
use flyball_grader::sheet::{Script, Survey};
use flyball_grader::typed::is_blank;
use serde::Serialize;

use crate::store::{Bundle, Changes, Record, digest};

#[derive(Default, Serialize)]
pub struct Plan {
    pub new: usize,
    pub changed: usize,
    pub unchanged: usize,
    pub marks: usize,
    /// Rows with nothing in them, of students with no script.
    pub blank: usize,
    /// The same of students who have one, which they leave as it is.
    pub passed_over: usize,
    /// The students whose papers were sat online too.
    pub online_too: Vec<String>,
    pub replaced: Vec<Replaced>,
    #[serde(skip)]
    steps: Vec<(usize, Step)>,
    #[serde(skip)]
    bundles: Vec<Bundle>,
}

#[derive(Serialize)]
pub struct Replaced {
    student: String,
    what: String,
    old: String,
    new: String,
}

enum Step {
    Put(Record),
    PutBlank(Record),
    Remove(Record),
}

impl Plan {
    pub fn of(issued: &Issued, bundles: Vec<Bundle>, survey: &Survey, rows: Vec<Script>) -> Self {
        let mut plan = Self::default();
        let papers: HashMap<&str, usize> =
            bundles.iter().enumerate().map(|(at, bundle)| (&*issued.papers[bundle.place].id, at)).collect();
        let all = bundles.iter().enumerate().flat_map(|(at, bundle)| bundle.scripts.iter().map(move |one| (at, one)));
        let numbered = all.filter(|(_, script)| issued.numbered && script.is_printed());
        let earlier: HashMap<&str, (usize, &Record)> = numbered.map(|(at, one)| (&*one.key, (at, one))).collect();
        for row in rows {
            let Some(&at) = papers.get(&*row.paper) else { continue };
            let (bundle, paper, new) = (&bundles[at], &issued.papers[bundles[at].place], Record::printed(&row.student));
            let elsewhere = earlier.get(&*new.key).filter(|(other, _)| *other != at);
            let has_answers = !row.answers.values().all(|text| is_blank(text));
            if !has_answers && row.given.is_empty() {
                if bundle.online().is_some() || bundle.find(&new.key).is_some() || elsewhere.is_some() {
                    plan.passed_over += 1;
                } else {
                    plan.blank += 1;
                    plan.steps.push((at, Step::PutBlank(new)));
                }
                continue;
            }
            if let Some(&(other, script)) = elsewhere {
                plan.replace(
                    script,
                    "The whole script",
                    &format!("paper {}", issued.papers[bundles[other].place].id),
                    &format!("paper {}", paper.id),
                );
                plan.steps.push((other, Step::Remove(script.clone())));
            }
            let before = if has_answers {
                bundle.find(&new.key).cloned().unwrap_or(new)
            } else {
                bundle.to_be_marked(&row.student)
            };
            let after = plan.laid_on(&before, paper, survey, &row, has_answers);
            match bundle.find(&after.key) {
                None => plan.new += 1,
                Some(_) if after.answers == before.answers && after.all_given(paper) == before.all_given(paper) => {
                    plan.unchanged += 1;
                    continue;
                }
                Some(_) => plan.changed += 1,
            }
            if after.is_printed() && after.choice.is_none() && bundle.online().is_some() {
                plan.online_too.push(after.student.clone());
            }
            plan.steps.push((at, Step::Put(after)));
        }
        Self { bundles, ..plan }
    }

    /// A part that the sheet has no column for stays as it is, so a sheet for each section can be uploaded in turn.
    fn laid_on(&mut self, before: &Record, paper: &Paper, survey: &Survey, row: &Script, has_answers: bool) -> Record {
        let mut after = before.clone();
        for label in paper.parts().map(|part| &part.label) {
            let is_covered = || survey.columns.iter().any(|column| column.meaning == *label);
            match row.answers.get(label) {
                Some(text) if has_answers => drop(after.answers.insert(label.clone(), text.clone())),
                None if has_answers && is_covered() => drop(after.answers.remove(label)),
                _ => {}
            }
            let (old, new) = (before.answer(label), after.answer(label));
            if old != new && !old.is_empty() {
                self.replace(before, &format!("Answer to {label}"), old, new);
            }
            if let Some(&marks) = row.given.get(label) {
                after.give(paper, label, Some(marks));
                self.marks += 1;
            }
            let [old, new] = [before, &after].map(|script| script.given(paper, label).map(|marks| marks.to_string()));
            if let Some(old) = old.filter(|old| Some(old) != new.as_ref()) {
                self.replace(before, &format!("Mark for {label}"), &old, &new.unwrap_or_default());
            }
        }
        after.reopen_choice(before);
        after
    }

    fn replace(&mut self, script: &Record, what: &str, old: &str, new: &str) {
        let [student, what, old, new] = [&script.student, what, old, new].map(str::to_owned);
        self.replaced.push(Replaced { student, what, old, new });
    }

    /// Stands for all that the page says of it.
    pub fn seen(&self) -> String {
        digest(&[&serde_json::json!(self).to_string()])
    }

    pub fn carry_out(self, changes: &mut Changes, with_blanks: bool) {
        for (at, step) in &self.steps {
            match step {
                Step::PutBlank(_) if !with_blanks => {}
                Step::Put(script) | Step::PutBlank(script) => changes.put(&self.bundles[*at], script),
                Step::Remove(script) => changes.remove(&self.bundles[*at], script),
            }
        }
    }
}
