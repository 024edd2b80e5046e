//! What a signed-in student can do, whether through the API or the pages.

use flyball_generator::web::{self, WebPaper};
use flyball_grader::issued::Key;
use flyball_grader::typed;
use jiff::Timestamp;
use serde::Serialize;

use crate::http::common::api_error::ApiError;
use crate::state::App;
use crate::store::{Attempt, Candidate, Ending, Entry, SavedAnswers};

/// The most characters in a number or a choice.
pub const SHORT_LIMIT: usize = 500;
/// The most characters in a written answer.
const WRITTEN_LIMIT: usize = 20_000;
/// The largest whole number that JavaScript holds exactly.
const LAST_REVISION: i64 = (1 << 53) - 1;

/// One student at their paper.
pub struct Sitting {
    pub app: App,
    pub candidate: Candidate,
}

/// How an answer was understood. It never depends on the key.
#[derive(Debug, Default, Serialize)]
pub struct Reading {
    read_as: Option<String>,
    problem: Option<String>,
}

/// What a student is told when their attempt is over.
#[derive(Debug, Serialize)]
pub struct Receipt {
    receipt: String,
    student: String,
    ending: Ending,
    ended_at: String,
    answered: usize,
    parts: usize,
}

impl Sitting {
    pub async fn of(app: &App, token: Option<&str>) -> Result<Self, ApiError> {
        let token = token.ok_or(ApiError::SignedOut)?;
        let candidate = app.store.candidate(token).await?.ok_or(ApiError::SignedOut)?;
        app.limits.count_request(token, app.now())?;
        Ok(Self { app: app.clone(), candidate })
    }

    pub async fn attempt(&self) -> Result<Option<Attempt>, ApiError> {
        Ok(self.app.store.attempt(&self.candidate).await?)
    }

    /// The questions. The clock starts only once they are ready, so a busy server costs the student no time.
    pub async fn open_paper(&self) -> Result<(WebPaper, Attempt), ApiError> {
        self.admit().await?;
        let Candidate { issued, paper, .. } = self.candidate.clone();
        let turn = self.app.typesetters.clone().acquire_owned().await.map_err(ApiError::fault)?;
        let typeset = tokio::task::spawn_blocking(move || {
            let _turn = turn;
            web::paper(&issued, &paper).map_err(ApiError::fault)
        });
        let questions = typeset.await.map_err(ApiError::fault)??;
        Ok((questions, self.app.store.start(&self.candidate, self.app.now()).await??))
    }

    /// The saved answers, in the paper's order.
    pub async fn answers(&self) -> Result<SavedAnswers, ApiError> {
        let mut saved = self.app.store.answers(&self.candidate).await?;
        Ok(self.labels().filter_map(|label| saved.swap_remove_entry(label)).collect())
    }

    pub fn labels(&self) -> impl Iterator<Item = &str> {
        self.candidate.paper.parts().map(|part| part.label.as_str())
    }

    /// Saves an answer that arrived at `now`.
    pub async fn save(&self, entry: Entry, now: Timestamp) -> Result<Attempt, ApiError> {
        self.check_all(std::slice::from_ref(&entry)).await?;
        Ok(self.app.store.save(&self.candidate, entry, now).await.map_err(ApiError::not_saved)??)
    }

    pub async fn submit(&self, mut entries: Vec<Entry>) -> Result<Receipt, ApiError> {
        let now = self.app.now();
        // A repeat gets the first receipt whatever it carries.
        if self.attempt().await?.is_some_and(|attempt| attempt.end(now).is_some()) {
            entries.clear();
        }
        self.check_all(&entries).await?;
        let attempt = self.app.store.submit(&self.candidate, entries, now).await.map_err(ApiError::not_saved)??;
        self.receipt(&attempt).await?.ok_or(ApiError::Unavailable)
    }

    /// `None` while the attempt is open.
    pub async fn receipt(&self, attempt: &Attempt) -> Result<Option<Receipt>, ApiError> {
        let Some((ending, at)) = attempt.end(self.app.now()) else { return Ok(None) };
        Ok(Some(Receipt {
            receipt: attempt.receipt.clone(),
            student: self.candidate.paper.id.clone(),
            ending,
            ended_at: format!("{at:.0}"),
            answered: self.answered().await?.len(),
            parts: self.labels().count(),
        }))
    }

    pub fn reading(&self, part: &str, text: &str) -> Reading {
        let described = typed::describe(&self.candidate.issued, &self.candidate.paper, part, text);
        described.map_or_else(Reading::default, |described| Reading {
            read_as: described.read_as,
            problem: described.problem,
        })
    }

    /// Refuses a student who has not started, and cannot now.
    pub async fn admit(&self) -> Result<(), ApiError> {
        match self.app.store.allowance(&self.candidate).await?.admit(self.app.now()) {
            Err(shut) if self.attempt().await?.is_none() => Err(shut.into()),
            _ => Ok(()),
        }
    }

    /// What is wrong with an entry tells of the paper's parts, so it is not said before the exam opens.
    async fn check_all(&self, entries: &[Entry]) -> Result<(), ApiError> {
        let Err(fault) = entries.iter().try_for_each(|entry| self.check(entry)) else { return Ok(()) };
        self.admit().await.and(Err(fault))
    }

    fn check(&self, entry: &Entry) -> Result<(), ApiError> {
        let part = self.candidate.paper.parts().find(|part| part.label == entry.part);
        let part = part.ok_or_else(|| ApiError::UnknownPart(entry.part.clone()))?;
        let limit = if part.key == Key::Written { WRITTEN_LIMIT } else { SHORT_LIMIT };
        if entry.text.chars().count() > limit {
            return Err(ApiError::LongAnswer { part: entry.part.clone(), limit });
        }
        match entry.revision {
            None | Some(0..=LAST_REVISION) => Ok(()),
            Some(_) => Err(ApiError::Malformed(format!("a revision is a whole number from 0 to {LAST_REVISION}"))),
        }
    }
}
