//! One stored script, printed or online, with the marks that instructors have given it.

use std::collections::BTreeMap;

use flyball_exam::Marks;
use flyball_exam::issued::{Issued, Key, Paper, PaperPart};
use flyball_grader::marking::{Answers, Given, ON_PAPER, Pending, Script};
use flyball_grader::reading::is_blank;

use crate::secrets::digest;
use crate::store::{PhotoRef, PrintedRow, ScriptChoice, StoredMark, fold};

#[derive(Debug, Clone, Default)]
pub struct StoredScript {
    /// What tells it from the other scripts on its paper: the student's folded id, or nothing for the online one.
    pub key: String,
    pub student: String,
    pub answers: Answers,
    pub photos: Vec<PhotoRef>,
    /// The latest for each part.
    pub marks: BTreeMap<String, StoredMark>,
    /// Only a printed script has one.
    pub choice: Option<ScriptChoice>,
    /// What its sheet or its typist left open. Only a printed script has one.
    pub doubt: Option<Pending>,
    /// The id of the named paper that it answers, where that is not its student's own.
    pub other_paper: Option<String>,
    /// When it first had an answer in it, in milliseconds. Known only where its paper has a printed script.
    pub first_saved_at: Option<i64>,
    /// Who saved this version of a printed script.
    pub saved_by: String,
    /// Whether it is in the gradebook.
    pub counts: bool,
    /// Its paper was sat both in print and online, and no instructor has said which script counts.
    pub is_disputed: bool,
}

impl From<PrintedRow> for StoredScript {
    fn from(row: PrintedRow) -> Self {
        let PrintedRow { key, student, answers, choice, doubt, other_paper, first_saved_at, saved_by } = row;
        Self { key, student, answers, choice, doubt, other_paper, first_saved_at, saved_by, ..Self::default() }
    }
}

impl StoredScript {
    /// A printed script with nothing on it.
    pub fn printed(student: &str) -> Self {
        Self { key: fold(student), student: student.to_owned(), ..Self::default() }
    }

    pub fn is_printed(&self) -> bool {
        !self.key.is_empty()
    }

    pub fn is_blank(&self) -> bool {
        let has_no_answer = self.doubt == Some(Pending::EmptyRow) || self.answers.values().all(|text| is_blank(text));
        has_no_answer && self.marks.values().all(|mark| mark.marks.is_none())
    }

    /// Whether the two have the same row in the database. Marks have rows of their own.
    pub fn is_stored_as(&self, other: &Self) -> bool {
        self.answers == other.answers
            && self.choice == other.choice
            && self.doubt == other.doubt
            && self.other_paper == other.other_paper
    }

    pub fn answer(&self, label: &str) -> &str {
        self.answers.get(label).map_or("", String::as_str)
    }

    /// Stands for it in addresses. Without the seed it says nothing of the student, or of their place on the roster.
    pub fn token(&self, issued: &Issued, paper: &Paper) -> String {
        digest(&[&issued.seed, &paper.id, &self.key])
    }

    fn fingerprint(&self, label: &str) -> String {
        let photos = self.photos.iter().filter(|photo| photo.place == label).map(|photo| photo.id.as_str());
        // Either way, what was marked is on the printed script.
        let typed = Some(self.answer(label)).filter(|text| *text != ON_PAPER).unwrap_or_default();
        digest(&typed.split_whitespace().chain(photos).chain(self.other_paper.as_deref()).collect::<Vec<_>>())
    }

    /// What a form names, to show that its instructor saw this part's present answer, worth and mark.
    pub fn seen(&self, paper: &Paper, label: &str) -> String {
        let mark = self.marks.get(label).and_then(|mark| mark.id).unwrap_or(0);
        format!("{}.{}-{mark}", self.fingerprint(label), worth(paper, label))
    }

    /// Whether a form that names `seen` saw the part's present answer and worth, whatever has become of its mark.
    pub fn is_answer_as_seen(&self, paper: &Paper, label: &str, seen: &str) -> bool {
        seen.split('-').next() == self.seen(paper, label).split('-').next()
    }

    /// What a form names, to show that its instructor saw all of its parts.
    pub fn seen_whole(&self, paper: &Paper) -> String {
        let parts: Vec<String> = paper.parts().map(|part| self.seen(paper, &part.label)).collect();
        digest(&Vec::from_iter(parts.iter().map(String::as_str)))
    }

    /// Whether the part has a mark that was given to another answer, and is therefore not used.
    pub fn is_outdated(&self, label: &str) -> bool {
        let mark = self.marks.get(label).filter(|mark| mark.marks.is_some());
        mark.and_then(|mark| mark.answer.as_ref()).is_some_and(|marked| *marked != self.fingerprint(label))
    }

    /// The instructor's mark that stands, rescaled to what the part is now worth.
    pub fn given(&self, paper: &Paper, label: &str) -> Option<Marks> {
        let mark = self.marks.get(label).filter(|_| !self.is_outdated(label))?;
        Some(mark.marks?.scaled(worth(paper, label), mark.out_of))
    }

    pub fn all_given(&self, paper: &Paper) -> Given {
        self.marks.keys().filter_map(|label| Some((label.clone(), self.given(paper, label)?))).collect()
    }

    /// Gives the part's present answer a mark, or with `None` takes its mark back.
    pub fn give(&mut self, paper: &Paper, label: &str, marks: Option<Marks>) {
        // Marks are shown to two places, so a third comes back as 0.33.
        let shown = |marks: Option<Marks>| marks.map(|marks| marks.to_string());
        if shown(marks) != shown(self.given(paper, label)) || self.is_outdated(label) {
            self.put_mark(paper, label, marks);
        }
    }

    /// The same, but a mark that stands already is given again if it is to have a new `reason`.
    pub fn give_for(&mut self, paper: &Paper, label: &str, marks: Marks, reason: &str) {
        self.give(paper, label, Some(marks));
        if self.marks.get(label).is_some_and(|mark| mark.id.is_some() && !reason.is_empty() && mark.reason != reason) {
            self.put_mark(paper, label, self.given(paper, label));
        }
    }

    /// Takes the part's mark back. Where that was all that was stored of a written answer, it waits to be marked again.
    pub fn take_back(&mut self, paper: &Paper, label: &str) {
        let is_written = paper.parts().any(|part| part.label == label && part.key == Key::Written);
        if self.is_printed() && is_written && self.answer(label).is_empty() && self.given(paper, label).is_some() {
            self.answers.insert(label.to_owned(), ON_PAPER.to_owned());
        }
        self.give(paper, label, None);
    }

    fn put_mark(&mut self, paper: &Paper, label: &str, marks: Option<Marks>) {
        let answer = Some(self.fingerprint(label));
        self.marks.insert(
            label.to_owned(),
            StoredMark { marks, out_of: worth(paper, label), answer, ..StoredMark::default() },
        );
        // Nobody gives marks to a student who was absent.
        self.doubt.take_if(|doubt| *doubt == Pending::EmptyRow && marks.is_some());
    }

    /// The same answers and marks as a new printed script of `student`, for a script that named nobody.
    pub fn as_script_of(&self, student: &str) -> Self {
        let mut marks = self.marks.clone();
        marks.retain(|_, mark| mark.marks.is_some());
        marks.values_mut().for_each(|mark| mark.id = None);
        Self { answers: self.answers.clone(), marks, ..Self::printed(student) }
    }

    /// Whether a mark is no longer used, on a part whose new answer would not itself wait for the instructor.
    fn has_lost_a_mark(&self, issued: &Issued, paper: &Paper) -> bool {
        let is_lost = |part: &PaperPart| {
            self.is_outdated(&part.label) && (part.key != Key::Written || is_blank(self.answer(&part.label)))
        };
        if self.marks.is_empty() {
            return false;
        }
        for variant in paper.questions.iter().flat_map(|question| &question.variants) {
            let Some(question) = issued.question(variant) else { continue };
            let mut parts = question.parts.iter().zip(&variant.parts);
            if parts.any(|(part, on_paper)| part.overrides.void.is_none() && is_lost(on_paper)) {
                return true;
            }
        }
        false
    }

    /// What an instructor has yet to settle about it, besides unmarked answers.
    pub fn pending(&self, issued: &Issued, paper: &Paper) -> Option<Pending> {
        let dispute = self.is_disputed.then_some(Pending::TwoScripts);
        let lost_mark = self.has_lost_a_mark(issued, paper).then_some(Pending::MarkOutdated);
        self.doubt.max(dispute).or(lost_mark)
    }

    /// A printed script that was set aside for the online one is a question again once it changes.
    pub fn reopen_choice(&mut self, before: &Self) {
        self.choice = self.choice.filter(|choice| *choice != ScriptChoice::Online || self.answers == before.answers);
    }

    /// As the grader takes it.
    pub fn into_script(self, issued: &Issued, paper: &Paper) -> Script {
        let given = self.all_given(paper);
        let pending = self.pending(issued, paper);
        let mut script = Script::new(self.student, &paper.id, self.answers);
        script.pending = pending;
        script.taken_back = self.marks.into_keys().filter(|label| !given.contains_key(label)).collect();
        script.given = given;
        script
    }
}

fn worth(paper: &Paper, label: &str) -> Marks {
    paper.parts().find(|part| part.label == label).map_or(Marks::ZERO, |part| part.marks)
}
