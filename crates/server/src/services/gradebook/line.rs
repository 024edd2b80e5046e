//! What the gradebook knows of one script.

use flyball_exam::Marks;
use flyball_exam::issued::{Issued, Key, Paper};
use flyball_grader::marking::{Given, MarkedScript, Marker, Pending};
use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::paper_scripts::PaperScripts;
use super::stored_script::StoredScript;
use crate::store::PaperState;

/// The database caches it as JSON. A cached line that lacks a field is made again.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct GradebookLine {
    /// The place among the exam's of its student's own paper, or of its numbered one.
    pub place: usize,
    pub key: String,
    pub token: String,
    pub student: String,
    /// The id of the named paper that it answers, where that is not its student's own.
    pub other_paper: Option<String>,
    pub counts: bool,
    pub is_disputed: bool,
    /// What its sheet or its typist left open.
    pub doubt: Option<Pending>,
    pub total: Marks,
    pub out_of: Marks,
    pub is_provisional: bool,
    /// What each question adds to the total.
    pub questions: Vec<Option<Marks>>,
    pub by_hand: Vec<ManualAnswer>,
    /// The labels of the answers that could not be checked in full, since the working does not give their key.
    pub key_disagreements: Vec<String>,
    /// Its student can still change it.
    #[serde(skip)]
    pub is_writing: bool,
    /// That of its paper.
    #[serde(skip)]
    pub(super) state: PaperState,
}

/// An answer that needs an instructor's mark, or did.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct ManualAnswer {
    pub part: PartPlace,
    pub label: String,
    pub is_done: bool,
    /// Its mark was given to another answer.
    pub is_outdated: bool,
    /// Flyball has no mark of its own for it.
    pub needs_mark: bool,
}

/// One part across the class. Its label may differ between papers.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(from = "(usize, usize)", into = "(usize, usize)")]
pub struct PartPlace {
    /// The place of its question among the exam's.
    pub question: usize,
    /// Its own place in that question.
    pub part: usize,
}

impl From<(usize, usize)> for PartPlace {
    fn from((question, part): (usize, usize)) -> Self {
        Self { question, part }
    }
}

impl From<PartPlace> for (usize, usize) {
    fn from(place: PartPlace) -> Self {
        (place.question, place.part)
    }
}

impl GradebookLine {
    pub(super) fn all_of(issued: &Issued, on_paper: &PaperScripts) -> Vec<Self> {
        let own_marker = Marker::new(issued, &issued.papers[on_paper.place]);
        let line = |script: &StoredScript| match script.other_paper {
            None => Self::of(issued, on_paper, script, &own_marker),
            Some(_) => Self::of(issued, on_paper, script, &Marker::new(issued, on_paper.paper_of(issued, script))),
        };
        on_paper.scripts.iter().map(line).collect()
    }

    fn of(issued: &Issued, on_paper: &PaperScripts, script: &StoredScript, marker: &Marker) -> Self {
        let paper = on_paper.paper_of(issued, script);
        let given = script.all_given(paper);
        let automatic = marker.mark(&script.answers, &Given::new());
        let with_given = (!given.is_empty()).then(|| marker.mark(&script.answers, &given));
        let marked = with_given.as_ref().unwrap_or(&automatic);
        Self {
            place: on_paper.place,
            key: script.key.clone(),
            token: script.token(issued, &issued.papers[on_paper.place]),
            student: script.student.clone(),
            other_paper: script.other_paper.clone(),
            counts: script.counts,
            is_disputed: script.is_disputed,
            doubt: script.doubt,
            total: marked.total,
            out_of: marked.out_of,
            is_provisional: marked.provisional || script.pending(issued, paper).is_some(),
            questions: marked.by_question(paper),
            by_hand: by_hand(paper, script, &given, &automatic),
            key_disagreements: marked
                .parts
                .iter()
                .filter(|part| part.key_disagrees)
                .map(|part| part.label.clone())
                .collect(),
            is_writing: false,
            state: on_paper.state.clone(),
        }
    }

    pub(super) fn note_writing(&mut self, now: Timestamp) {
        self.is_writing = !self.is_printed() && self.state.is_being_written(now);
        self.is_provisional |= self.is_writing;
    }

    pub fn is_printed(&self) -> bool {
        !self.key.is_empty()
    }

    pub fn sat(&self) -> &'static str {
        if self.is_printed() { "printed" } else { "online" }
    }

    /// The answers that have no mark, or only one that is not used.
    pub fn unmarked(&self) -> impl Iterator<Item = &ManualAnswer> {
        self.by_hand.iter().filter(|answer| !answer.is_done)
    }

    /// Whether it is in the gradebook, with something in it that a person has yet to finish.
    pub fn is_waiting(&self) -> bool {
        self.counts && (self.is_provisional || self.unmarked().next().is_some())
    }

    /// Whether settling would do anything to it.
    pub fn can_be_settled(&self) -> bool {
        let is_open = self.is_disputed || self.doubt.is_some_and(Pending::can_be_settled);
        self.counts && !self.is_writing && (is_open || self.unmarked().next().is_some())
    }

    /// A sentence for each thing that an instructor has yet to settle about it, besides unmarked answers.
    pub fn doubts(&self) -> Vec<String> {
        let student = &self.student;
        let mut doubts = Vec::new();
        if self.is_disputed && self.is_printed() {
            let counted = if self.counts { "counts" } else { "does not count" };
            doubts.push(format!(
                "The paper of {student} was sat both in print and online. For now the printed script {counted}."
            ));
        }
        for ManualAnswer { label, .. } in self.by_hand.iter().filter(|answer| answer.is_outdated && self.counts) {
            doubts.push(format!(
                "The answer of {student} to {label} has changed since it was marked, so that mark is not used."
            ));
        }
        doubts
    }
}

fn by_hand(paper: &Paper, script: &StoredScript, given: &Given, automatic: &MarkedScript) -> Vec<ManualAnswer> {
    let mut listed = Vec::new();
    let mut marked_parts = automatic.parts.iter();
    for variant in paper.questions.iter().flat_map(|question| &question.variants) {
        for (place, (set, marked)) in variant.parts.iter().zip(marked_parts.by_ref()).enumerate() {
            let is_done = given.contains_key(&marked.label);
            let is_outdated = script.is_outdated(&marked.label);
            let needs_mark = marked.awaits_instructor();
            if !marked.is_void && (needs_mark || is_outdated || is_done && set.key == Key::Written) {
                let part = PartPlace { question: variant.question, part: place };
                listed.push(ManualAnswer { part, label: marked.label.clone(), is_done, is_outdated, needs_mark });
            }
        }
    }
    listed
}
