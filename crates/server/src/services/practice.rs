//! Practice: what is on offer, when it is closed, and the tickets that stand for drawn questions.
//!
//! Nothing is stored. A ticket names a question and a random draw, and is signed with a key that lives as long as the
//! process. The seed is a hash of the draw under that key, so nobody can choose, foresee or read it.

use std::collections::BTreeSet;
use std::path::PathBuf;

use flyball_generator::web::{self, WebPaper};
use flyball_generator::{Kind, Question, practice};
use flyball_grader::Diagnostics;
use flyball_grader::issued::{Issued, Paper};
use flyball_grader::marking::Answers;
use flyball_grader::sheet::Script;
use rand::seq::IteratorRandom;
use serde::Serialize;

use super::marked::Marked;
use super::sitting::{SHORT_LIMIT, Sitting};
use crate::http::common::api_error::ApiError;
use crate::secrets;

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
pub struct Drawn<'a> {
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
    pub(crate) async fn open_to(sitting: &Sitting) -> Result<&Self, ApiError> {
        let practice = sitting.app.practice.as_deref().ok_or(ApiError::NotFound)?;
        match sitting.app.store.has_open_exam(&sitting.candidate, sitting.app.now()).await? {
            true => Err(ApiError::PracticeClosed),
            false => Ok(practice),
        }
    }

    pub(crate) fn topics(&self) -> Vec<Topic<'_>> {
        let has = |name: &str, kind| self.questions.iter().any(|q| q.topic() == name && q.kind() == kind);
        let names: BTreeSet<&str> = self.questions.iter().map(Question::topic).collect();
        let topic = |name| Topic { name, numerical: has(name, Kind::Numerical), choice: has(name, Kind::Choice) };
        names.into_iter().map(topic).collect()
    }

    /// A ticket for any question of this topic and kind. It is the one called `last` only if there is no other.
    pub(crate) fn any(&self, sitting: &Sitting, topic: &str, kind: &str, last: &str) -> Option<String> {
        let mut fitting =
            self.questions.iter().filter(|question| question.topic() == topic && question.kind().name() == kind);
        let others = fitting.clone().filter(|question| question.id() != last);
        self.ticket(sitting, others.choose(&mut rand::rng()).or_else(|| fitting.next())?.id())
    }

    /// A ticket for the question `id`, with fresh numbers.
    pub(crate) fn ticket(&self, sitting: &Sitting, id: &str) -> Option<String> {
        let place = self.questions.iter().position(|question| question.id() == id)?;
        let draw = format!("{place}-{}", secrets::token().get(..16)?);
        Some(format!("{draw}-{}", self.keyed("ticket", sitting, &draw)))
    }

    pub(crate) fn redeem<'a>(&'a self, sitting: &'a Sitting, ticket: &str) -> Result<Drawn<'a>, ApiError> {
        let is_ours = |(draw, signature): &(&str, &str)| secrets::same(signature, &self.keyed("ticket", sitting, draw));
        let drawn = ticket.rsplit_once('-').filter(is_ours).and_then(|(draw, _)| {
            let question = self.questions.get(draw.split_once('-')?.0.parse::<usize>().ok()?)?;
            Some(Drawn { sitting, question, seed: self.keyed("seed", sitting, draw) })
        });
        drawn.ok_or(ApiError::NoTicket)
    }

    fn keyed(&self, purpose: &str, sitting: &Sitting, draw: &str) -> String {
        secrets::hex(&secrets::hash(&[&self.key, purpose, &sitting.candidate.paper.id, draw])[..16])
    }
}

impl Drawn<'_> {
    pub async fn posed(&self) -> Result<WebPaper, ApiError> {
        self.work(|issued, paper| web::paper(issued, paper).map_err(ApiError::fault)).await
    }

    /// `typed` gives the answer to the part of each label.
    pub async fn marked(&self, typed: impl Fn(&str) -> String + Send + 'static) -> Result<Marked, ApiError> {
        self.work(move |issued, paper| {
            let answers: Answers = paper.parts().map(|part| (part.label.clone(), typed(&part.label))).collect();
            match answers.iter().find(|(_, text)| text.chars().count() > SHORT_LIMIT) {
                Some((part, _)) => Err(ApiError::LongAnswer { part: part.clone(), limit: SHORT_LIMIT }),
                None => Marked::of(issued, paper, &Script::new("", &paper.id, answers)),
            }
        })
        .await
    }

    async fn work<T: Send + 'static>(
        &self,
        job: impl FnOnce(&Issued, &Paper) -> Result<T, ApiError> + Send + 'static,
    ) -> Result<T, ApiError> {
        let (question, seed) = (self.question.clone(), self.seed.clone());
        let job = move || {
            let issued = practice::issue(&question, &seed).map_err(ApiError::fault)?;
            job(&issued, issued.papers.first().ok_or(ApiError::Unavailable)?)
        };
        let done = self.sitting.app.low_priority.run(&self.sitting.candidate.paper.id, job).await?;
        // An exam may have opened during the wait.
        Practice::open_to(self.sitting).await.map(|_| done)
    }
}
