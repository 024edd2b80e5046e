//! What the gradebook knows of one script.

use flyball_grader::Marks;
use flyball_grader::issued::{Issued, Key, Paper};
use flyball_grader::marking::{Given, MarkedScript, Marker, Pending};
use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use crate::store::bundles::is_open;
use crate::store::{PaperScripts, StoredScript};

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Line {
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
    pub by_hand: Vec<ByHand>,
    /// Its student can still change it.
    #[serde(skip)]
    pub is_writing: bool,
    /// Those of its bundle.
    #[serde(skip)]
    pub(super) stamp: String,
    #[serde(skip)]
    pub(super) open_until: Option<i64>,
}

/// An answer that needs an instructor's mark, or did.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct ByHand {
    /// The place of its question among the exam's, and its own in that question. Labels may differ between papers.
    pub part: (usize, usize),
    pub label: String,
    pub is_done: bool,
    /// Its mark was given to another answer.
    pub is_outdated: bool,
    /// Flyball has no mark of its own for it.
    pub needs_mark: bool,
}

impl Line {
    pub(super) fn all_of(issued: &Issued, bundle: &PaperScripts) -> Vec<Self> {
        let own_marker = Marker::new(issued, &issued.papers[bundle.place]);
        let line = |script: &StoredScript| match script.other_paper {
            None => Self::of(issued, bundle, script, &own_marker),
            Some(_) => Self::of(issued, bundle, script, &Marker::new(issued, bundle.paper_of(issued, script))),
        };
        bundle.scripts.iter().map(line).collect()
    }

    fn of(issued: &Issued, bundle: &PaperScripts, script: &StoredScript, marker: &Marker) -> Self {
        let paper = bundle.paper_of(issued, script);
        let given = script.all_given(paper);
        let automatic = marker.mark(&script.answers, &Given::new());
        let with_given = (!given.is_empty()).then(|| marker.mark(&script.answers, &given));
        let marked = with_given.as_ref().unwrap_or(&automatic);
        Self {
            place: bundle.place,
            key: script.key.clone(),
            token: script.token(issued, &issued.papers[bundle.place]),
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
            is_writing: false,
            stamp: bundle.stamp.clone(),
            open_until: bundle.open_until,
        }
    }

    pub(super) fn note_writing(&mut self, now: Timestamp) {
        self.is_writing = !self.is_printed() && is_open(self.open_until, now);
        self.is_provisional |= self.is_writing;
    }

    pub fn is_printed(&self) -> bool {
        !self.key.is_empty()
    }

    /// The answers that have no mark, or only one that is not used.
    pub fn unmarked(&self) -> impl Iterator<Item = &ByHand> {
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

    pub fn doubts(&self) -> impl Iterator<Item = String> {
        let student = &self.student;
        let dispute = (self.is_disputed && self.is_printed()).then(|| {
            let counted = if self.counts { "counts" } else { "does not count" };
            format!("The paper of {student} was sat both in print and online. For now the printed script {counted}.")
        });
        let outdated = self.by_hand.iter().filter(|answer| answer.is_outdated && self.counts);
        dispute.into_iter().chain(outdated.map(move |ByHand { label, .. }| {
            format!("The answer of {student} to {label} has changed since it was marked, so that mark is not used.")
        }))
    }
}

fn by_hand(paper: &Paper, script: &StoredScript, given: &Given, automatic: &MarkedScript) -> Vec<ByHand> {
    let variants = paper.questions.iter().flat_map(|question| &question.variants);
    let places = variants.flat_map(|variant| (0..variant.parts.len()).map(|place| (variant.question, place)));
    let listed = places.zip(paper.parts().zip(&automatic.parts)).filter_map(|(place, (on_paper, part))| {
        let is_done = given.contains_key(&part.label);
        let is_outdated = script.is_outdated(&part.label);
        let needs_mark = part.awaits_instructor();
        let is_listed = !part.is_void && (needs_mark || is_outdated || is_done && on_paper.key == Key::Written);
        is_listed.then(|| ByHand { part: place, label: part.label.clone(), is_done, is_outdated, needs_mark })
    });
    listed.collect()
}
