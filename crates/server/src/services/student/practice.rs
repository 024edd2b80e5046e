//! Practice: what is on offer, when it is closed, and the tickets that stand for drawn questions.
//!
//! Nothing is stored. A ticket names a question and a random draw, and is signed with a key that lives as long as the
//! process. The seed is a hash of the draw under that key, so nobody can choose, foresee or read it.

use std::collections::BTreeSet;
use std::path::PathBuf;

use flyball_exam::Diagnostics;
use flyball_exam::issued::{Issued, Paper};
use flyball_generator::issue::practice;
use flyball_generator::render::web;
use flyball_generator::render::web::WebPaper;
use flyball_generator::{Kind, Question};
use flyball_grader::marking::{Answers, Script};
use jiff::Timestamp;
use rand::seq::IteratorRandom;
use serde::Serialize;

use super::answers::SHORT_LIMIT;
use super::error::StudentError;
use super::results::ScriptResults;
use super::sitting::Sitting;
use crate::secrets;
use crate::store::{Candidate, Store, StoreError};

/// The questions that students may practise on. It is made without sight of any exam.
pub struct Practice {
    questions: Vec<Question>,
    key: String,
}

/// A folder of the bank, and what it has.
#[derive(Serialize)]
pub struct Topic<'a> {
    name: &'a str,
    numerical: bool,
    choice: bool,
}

/// One question with its numbers fixed, for one student.
pub struct PracticeQuestion<'a> {
    sitting: &'a Sitting,
    pub question: &'a Question,
    seed: String,
}

impl Practice {
    /// The built-in questions and those in `folders`, but for any that has a written part.
    pub fn load(folders: &[PathBuf]) -> Result<Self, Diagnostics> {
        Ok(Self { questions: practice::questions(folders)?, key: secrets::token() })
    }

    /// What `sitting`'s student may practise on now.
    pub(crate) async fn open_to(sitting: &Sitting) -> Result<&Self, StudentError> {
        let practice = sitting.services.practice.as_ref().ok_or(StudentError::NotFound)?;
        if has_open_exam(sitting.store(), &sitting.candidate, sitting.now()).await? {
            return Err(StudentError::PracticeClosed);
        }
        Ok(practice)
    }

    pub(crate) fn topics(&self) -> Vec<Topic<'_>> {
        let has = |name: &str, kind| self.questions.iter().any(|q| q.topic() == name && q.kind() == kind);
        let names: BTreeSet<&str> = self.questions.iter().map(Question::topic).collect();
        let topic = |name| Topic { name, numerical: has(name, Kind::Numerical), choice: has(name, Kind::Choice) };
        names.into_iter().map(topic).collect()
    }

    /// A ticket for any question of this topic and kind. It is the one called `last` only if there is no other.
    pub(crate) fn ticket_for_any(&self, sitting: &Sitting, topic: &str, kind: &str, last: &str) -> Option<String> {
        let mut fitting =
            self.questions.iter().filter(|question| question.topic() == topic && question.kind().name() == kind);
        let others = fitting.clone().filter(|question| question.id() != last);
        self.ticket(sitting, others.choose(&mut rand::rng()).or_else(|| fitting.next())?.id())
    }

    /// A ticket for the question `id`, with fresh numbers.
    pub(crate) fn ticket(&self, sitting: &Sitting, id: &str) -> Option<String> {
        let place = self.questions.iter().position(|question| question.id() == id)?;
        let draw = format!("{place}-{}", secrets::token().get(..16)?);
        Some(format!("{draw}-{}", self.keyed_hash("ticket", sitting, &draw)))
    }

    /// `None` unless this server gave the ticket to this student.
    pub(crate) fn redeem<'a>(&'a self, sitting: &'a Sitting, ticket: &str) -> Option<PracticeQuestion<'a>> {
        let (draw, signature) = ticket.rsplit_once('-')?;
        if !secrets::same(signature, &self.keyed_hash("ticket", sitting, draw)) {
            return None;
        }
        let (place, _) = draw.split_once('-')?;
        let question = self.questions.get(place.parse::<usize>().ok()?)?;
        Some(PracticeQuestion { sitting, question, seed: self.keyed_hash("seed", sitting, draw) })
    }

    fn keyed_hash(&self, purpose: &str, sitting: &Sitting, draw: &str) -> String {
        secrets::hex(&secrets::hash(&[&self.key, purpose, &sitting.candidate.paper.id, draw])[..16])
    }
}

/// Whether any exam that may be this student's is open. A paper's number says nothing of who holds it, so an exam of
/// numbered papers may be anyone's, and the holder of a number may be in any exam.
pub async fn has_open_exam(store: &Store, candidate: &Candidate, now: Timestamp) -> Result<bool, StoreError> {
    for exam in store.unreleased_exams(&candidate.paper.id).await? {
        let may_be_theirs = exam.has_student || candidate.issued.numbered || store.exam(&exam.id).await?.numbered;
        // An attempt goes on even if the opening is put off after it began.
        if may_be_theirs && (store.is_open(&exam.id, now).await? || store.is_being_sat(&exam.id, now).await?) {
            return Ok(true);
        }
    }
    Ok(false)
}

impl PracticeQuestion<'_> {
    pub async fn typeset(&self) -> Result<WebPaper, StudentError> {
        self.issue_and(|issued, paper| web::paper(issued, paper).map_err(StudentError::failed)).await
    }

    /// `typed` gives the answer to the part of each label.
    pub async fn marked(&self, typed: impl Fn(&str) -> String + Send + 'static) -> Result<ScriptResults, StudentError> {
        self.issue_and(move |issued, paper| {
            let answers: Answers = paper.parts().map(|part| (part.label.clone(), typed(&part.label))).collect();
            match answers.iter().find(|(_, text)| text.chars().count() > SHORT_LIMIT) {
                Some((part, _)) => Err(StudentError::LongAnswer { part: part.clone(), limit: SHORT_LIMIT }),
                None => ScriptResults::of(issued, paper, &Script::new("", &paper.id, answers)),
            }
        })
        .await
    }

    async fn issue_and<T: Send + 'static>(
        &self,
        job: impl FnOnce(&Issued, &Paper) -> Result<T, StudentError> + Send + 'static,
    ) -> Result<T, StudentError> {
        let question = self.question.clone();
        let seed = self.seed.clone();
        let job = move || {
            let issued = practice::issue(&question, &seed).map_err(StudentError::failed)?;
            job(&issued, issued.papers.first().ok_or_else(|| StudentError::failed("a practice exam has no paper"))?)
        };
        let done = self.sitting.services.low_priority.run(&self.sitting.candidate.paper.id, job).await??;
        // An exam may have opened during the wait.
        Practice::open_to(self.sitting).await.map(|_| done)
    }
}
