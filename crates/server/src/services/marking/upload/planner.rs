//! Laying a sheet's rows on the scripts that are stored.

use std::collections::{HashMap, HashSet};

use flyball_exam::issued::{Issued, Paper};
use flyball_grader::input::sheet::Column;
use flyball_grader::marking::{ON_PAPER, Pending, Script};
use flyball_grader::reading::is_blank;

use super::plan::{UploadPlan, UploadStep};
use crate::services::gradebook::{PaperScripts, StoredScript};
use crate::store::fold;

/// A sheet, and the gradebook that it is laid on.
struct Planner<'a> {
    issued: &'a Issued,
    columns: &'a [Column],
    papers: &'a [PaperScripts],
    /// Where papers are numbered: each student's printed script, by its key.
    earlier: HashMap<&'a str, EarlierScript<'a>>,
    /// The papers on which the sheet has a script that names nobody.
    nameless: HashSet<String>,
    /// The places of the papers with a script of someone who is not in the sheet, where papers need not be shared.
    taken: HashSet<usize>,
    plan: UploadPlan,
}

/// A stored script, with the place of its paper.
#[derive(Clone, Copy)]
struct EarlierScript<'a> {
    at: usize,
    script: &'a StoredScript,
}

/// Whether `text` says what a student wrote.
fn is_answer(text: &str) -> bool {
    !is_blank(text) && text != ON_PAPER
}

/// What storing a sheet with these `columns`, `rows` and `absent` students would do to these `papers`.
pub fn plan(
    issued: &Issued,
    papers: Vec<PaperScripts>,
    columns: &[Column],
    rows: Vec<Script>,
    absent: Vec<String>,
) -> UploadPlan {
    let mut places = HashMap::new();
    let mut earlier = HashMap::new();
    for (at, on_paper) in papers.iter().enumerate() {
        places.insert(issued.papers[on_paper.place].id.as_str(), at);
        for script in on_paper.scripts.iter().filter(|script| issued.numbered && script.is_printed()) {
            earlier.insert(script.key.as_str(), EarlierScript { at, script });
        }
    }
    let nameless = rows.iter().filter(|row| row.pending == Some(Pending::NoStudent));
    let nameless = nameless.map(|row| row.paper.clone()).collect();
    let taken = taken_by_others(issued, &earlier, &rows);
    let mut planner =
        Planner { issued, columns, papers: &papers, earlier, nameless, taken, plan: UploadPlan::default() };
    for row in &rows {
        if let Some(&at) = places.get(PaperScripts::id_for(issued, row)) {
            planner.add(at, row);
        }
    }
    for student in absent {
        let at = if issued.numbered {
            planner.earlier.get(&*fold(&student)).map(|earlier| earlier.at)
        } else {
            places.get(&*student).copied()
        };
        planner.add_absence(at, student);
    }
    let plan = planner.plan;
    UploadPlan { papers, ..plan }
}

/// Students share numbered papers only when there are too few to go round.
fn taken_by_others(issued: &Issued, earlier: &HashMap<&str, EarlierScript>, rows: &[Script]) -> HashSet<usize> {
    let in_sheet: HashSet<String> = rows.iter().map(|row| fold(&row.student)).collect();
    let others = earlier.values().filter(|EarlierScript { script, .. }| {
        !in_sheet.contains(&script.key) && !script.is_blank() && script.doubt != Some(Pending::NoStudent)
    });
    let places: Vec<usize> = others.map(|other| other.at).collect();
    if places.len() + rows.len() <= issued.papers.len() { places.into_iter().collect() } else { HashSet::new() }
}

impl Planner<'_> {
    fn add(&mut self, at: usize, row: &Script) {
        let on_paper = &self.papers[at];
        let new = StoredScript::printed(&row.student);
        let elsewhere = self.earlier.get(&*new.key).copied().filter(|earlier| earlier.at != at);
        let stored = on_paper.find(&new.key).filter(|stored| stored.doubt != Some(Pending::EmptyRow));
        let has_answers = row.answers.values().any(|text| is_answer(text));
        let has_script = on_paper.online().is_some() || stored.is_some() || elsewhere.is_some();
        if !has_answers && row.given.is_empty() && has_script {
            self.plan.passed_over += 1;
            return;
        }
        if row.pending == Some(Pending::EmptyRow) {
            self.plan.empty.push(row.student.clone());
            self.plan.steps.push((
                at,
                UploadStep::Empty(StoredScript { answers: row.answers.clone(), doubt: row.pending, ..new }),
            ));
            return;
        }
        if let Some(EarlierScript { at: other, script }) = elsewhere {
            let was = format!("paper {}", self.issued.papers[self.papers[other].place].id);
            self.plan.replace(script, "The whole script", &was, &format!("paper {}", row.paper));
            self.plan.steps.push((other, UploadStep::Remove(script.clone())));
        }
        let before = match stored {
            _ if !has_answers && has_script => on_paper.to_be_marked(&row.student),
            Some(stored) => stored.clone(),
            None => self.claimed(at, row).unwrap_or(new),
        };
        let mut after = self.laid_on(on_paper, &before, row, has_answers);
        let is_unsettled = stored.is_none_or(|stored| stored.doubt.is_some());
        if is_unsettled && after.is_printed() && self.taken.contains(&at) {
            after.doubt = after.doubt.max(Some(Pending::InDoubt));
            self.plan.on_taken_papers.push(after.student.clone());
        }
        let paper = on_paper.paper_of(self.issued, &after);
        match on_paper.find(&after.key).filter(|stored| stored.doubt != Some(Pending::EmptyRow)) {
            None => self.plan.new += 1,
            Some(_) if after.is_stored_as(&before) && after.all_given(paper) == before.all_given(paper) => {
                self.plan.unchanged += 1;
                return;
            }
            Some(_) => self.plan.changed += 1,
        }
        if after.doubt.is_some() {
            self.plan.in_doubt.push(after.student.clone());
        }
        if after.is_printed() && after.choice.is_none() && on_paper.online().is_some() {
            self.plan.online_too.push(after.student.clone());
        }
        self.plan.steps.push((at, UploadStep::Put(after)));
    }

    /// That settles an empty row of theirs which was stored before, and never removes an answer.
    fn add_absence(&mut self, at: Option<usize>, student: String) {
        let Some(at) = at else { return self.plan.absent.push(student) };
        let own = self.papers[at].scripts.iter().filter(|script| fold(&script.student) == fold(&student));
        let (empty, written): (Vec<_>, Vec<_>) = own.partition(|script| script.doubt == Some(Pending::EmptyRow));
        self.plan.steps.extend(empty.into_iter().map(|script| (at, UploadStep::Remove(script.clone()))));
        if written.is_empty() { self.plan.absent.push(student) } else { self.plan.not_absent.push(student) }
    }

    /// A stored script that names nobody becomes that of the first student whose row has its paper and its answers.
    fn claimed(&mut self, at: usize, row: &Script) -> Option<StoredScript> {
        let is_in_row = |(label, text): (&String, &String)| !is_answer(text) || row.answers.get(label) == Some(text);
        let script = self.papers[at].scripts.iter().find(|script| {
            script.doubt == Some(Pending::NoStudent)
                && script.answers.values().any(|text| is_answer(text))
                && script.answers.iter().all(is_in_row)
        })?;
        if !self.nameless.insert(row.paper.clone()) {
            return None;
        }
        self.plan.replace(script, "The student", "no id", &row.student);
        self.plan.steps.push((at, UploadStep::Remove(script.clone())));
        Some(script.as_script_of(&row.student))
    }

    fn has_column(&self, meaning: &str) -> bool {
        self.columns.iter().any(|column| column.meaning == meaning)
    }

    /// What the sheet has no column for stays as it is, so a sheet for each section can be uploaded in turn.
    fn laid_on(
        &mut self,
        on_paper: &PaperScripts,
        before: &StoredScript,
        row: &Script,
        has_answers: bool,
    ) -> StoredScript {
        let mut after = before.clone();
        let own_paper = &self.issued.papers[on_paper.place];
        if after.is_printed() && (row.paper != own_paper.id || has_answers && self.has_column("paper")) {
            after.other_paper = Some(row.paper.clone()).filter(|id| *id != own_paper.id);
        }
        let paper = on_paper.paper_of(self.issued, &after);
        if after.other_paper != before.other_paper && on_paper.find(&before.key).is_some() {
            self.plan.replace(before, "The paper", &on_paper.paper_of(self.issued, before).id, &paper.id);
        }
        for part in paper.parts() {
            self.lay_part(&mut after, paper, &part.label, row, has_answers);
            self.note_replaced(before, &after, paper, &part.label);
        }
        if after.is_printed() {
            // A doubt about earlier answers lasts for as long as any of them does.
            let keeps_earlier = |(label, text): (&String, &String)| is_answer(text) && !row.answers.contains_key(label);
            let earlier = after.doubt.filter(|_| !has_answers || after.answers.iter().any(keeps_earlier));
            let is_known = on_paper.find(&before.key).is_some_and(|stored| {
                stored.doubt.is_none()
                    && after.is_stored_as(stored)
                    && after.all_given(paper) == stored.all_given(paper)
            });
            // Uploading a sheet again does not bring back a doubt that has been settled.
            after.doubt = earlier.max(row.pending.filter(|_| !is_known));
        }
        after.reopen_choice(before);
        after
    }

    fn lay_part(&mut self, script: &mut StoredScript, paper: &Paper, label: &str, row: &Script, has_answers: bool) {
        let has_nothing =
            script.is_printed() && script.answer(label).is_empty() && script.given(paper, label).is_none();
        // `ON_PAPER` says only that the sheet does not have the answer, so it replaces nothing.
        let is_taken = |text: &str| if text == ON_PAPER { has_nothing } else { has_answers };
        // A dash under a written part's marks says that nothing is on the printed script either.
        let is_covered =
            self.has_column(label) || script.answer(label) == ON_PAPER && self.has_column(&format!("{label} marks"));
        match row.answers.get(label) {
            Some(text) if is_taken(text) => drop(script.answers.insert(label.to_owned(), text.clone())),
            None if has_answers && is_covered => drop(script.answers.remove(label)),
            _ => {}
        }
        if let Some(&marks) = row.given.get(label) {
            script.give(paper, label, Some(marks));
            self.plan.marks += 1;
        }
    }

    fn note_replaced(&mut self, before: &StoredScript, after: &StoredScript, paper: &Paper, label: &str) {
        let old = before.answer(label);
        let new = after.answer(label);
        if old != new && !old.is_empty() && old != ON_PAPER {
            self.plan.replace(before, &format!("Answer to {label}"), old, new);
        }
        let old = before.given(paper, label).map(|marks| marks.to_string());
        let new = after.given(paper, label).map(|marks| marks.to_string());
        if let Some(old) = old.filter(|old| Some(old) != new.as_ref()) {
            self.plan.replace(before, &format!("Mark for {label}"), &old, &new.unwrap_or_default());
        }
    }
}
