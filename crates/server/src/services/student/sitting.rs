//! A signed-in student at their paper: starting it, and where their attempt stands.

use std::collections::HashSet;
use std::sync::Arc;

use flyball_generator::render::web;
use flyball_generator::render::web::WebPaper;
use jiff::Timestamp;
use serde::Serialize;
use tokio::sync::Semaphore;

use super::error::StudentError;
use super::practice::Practice;
use crate::auth::rate_limits::Limits;
use crate::blocking::run_blocking;
use crate::jobs::low_priority_queue::LowPriorityQueue;
use crate::services::clock::Clock;
use crate::services::photos::is_for_working;
use crate::store::{Allowance, Attempt, Candidate, Ending, Store};

/// What the requests of all students share.
pub struct StudentServices {
    pub(super) store: Store,
    clock: Clock,
    pub(super) limits: Arc<Limits>,
    pub(super) low_priority: Arc<LowPriorityQueue>,
    pub(super) practice: Option<Practice>,
    /// One permit a core, so that a hall starting together cannot crowd out saves.
    cores: Arc<Semaphore>,
}

/// One student at their paper.
pub struct Sitting {
    pub(super) services: Arc<StudentServices>,
    pub candidate: Candidate,
}

/// How far a student has got.
pub enum SittingStage {
    NotStarted(Allowance),
    Writing,
    Over,
    /// The results are out, whether or not they sat the exam.
    Released,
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

impl StudentServices {
    pub fn new(
        store: Store,
        clock: Clock,
        limits: Arc<Limits>,
        low_priority: Arc<LowPriorityQueue>,
        practice: Option<Practice>,
    ) -> Self {
        let cores = Arc::new(Semaphore::new(std::thread::available_parallelism().map_or(1, usize::from)));
        Self { store, clock, limits, low_priority, practice, cores }
    }

    pub fn has_practice(&self) -> bool {
        self.practice.is_some()
    }

    pub(super) fn now(&self) -> Timestamp {
        (self.clock)()
    }

    /// Waits for a core on which to typeset or to unpack a photo. The work holds its permit, because it runs on when a
    /// browser hangs up.
    pub(super) async fn wait_for_core(&self) -> Result<impl Send + use<>, StudentError> {
        self.cores.clone().acquire_owned().await.map_err(StudentError::failed)
    }
}

impl Sitting {
    pub fn now(&self) -> Timestamp {
        self.services.now()
    }

    pub(super) fn store(&self) -> &Store {
        &self.services.store
    }

    pub fn labels(&self) -> impl Iterator<Item = &str> {
        self.candidate.paper.parts().map(|part| part.label.as_str())
    }

    pub async fn attempt(&self) -> Result<Option<Attempt>, StudentError> {
        Ok(self.store().attempt(&self.candidate).await?)
    }

    /// The attempt, if it has started and is not over.
    pub async fn attempt_under_way(&self) -> Result<Option<Attempt>, StudentError> {
        Ok(self.attempt().await?.filter(|attempt| !attempt.is_over(self.now())))
    }

    pub async fn stage(&self) -> Result<SittingStage, StudentError> {
        if self.store().is_released(&self.candidate.issued.id).await? {
            return Ok(SittingStage::Released);
        }
        Ok(match self.attempt().await? {
            Some(attempt) if attempt.is_over(self.now()) => SittingStage::Over,
            Some(_) => SittingStage::Writing,
            None => SittingStage::NotStarted(self.store().allowance(&self.candidate).await?),
        })
    }

    /// The questions. The clock starts only once they are ready, so a busy server costs the student no time.
    pub async fn open_paper(&self) -> Result<(WebPaper, Attempt), StudentError> {
        self.admit().await?;
        let Candidate { issued, paper, .. } = self.candidate.clone();
        let core = self.services.wait_for_core().await?;
        let typeset = run_blocking(move || {
            let _core = core;
            web::paper(&issued, &paper).map_err(StudentError::failed)
        });
        let questions = typeset.await??;
        let attempt = self.store().start(&self.candidate, self.now()).await??;
        Ok((questions, attempt))
    }

    /// The labels of the parts that have text or a photo.
    pub async fn answered(&self) -> Result<HashSet<String>, StudentError> {
        let typed = self.answers().await?.into_iter().filter(|(_, saved)| !saved.text.trim().is_empty());
        let pictured = self.photos().await?.into_iter().map(|photo| photo.place).filter(|place| !is_for_working(place));
        Ok(typed.map(|(part, _)| part).chain(pictured).collect())
    }

    /// `None` while the attempt is open.
    pub async fn receipt(&self, attempt: &Attempt) -> Result<Option<Receipt>, StudentError> {
        let Some(end) = attempt.end(self.now()) else { return Ok(None) };
        Ok(Some(Receipt {
            receipt: attempt.receipt.clone(),
            student: self.candidate.paper.id.clone(),
            ending: end.how,
            ended_at: format!("{:.0}", end.at),
            answered: self.answered().await?.len(),
            parts: self.labels().count(),
        }))
    }

    /// Refuses a student who has not started, and cannot now.
    pub(super) async fn admit(&self) -> Result<(), StudentError> {
        match self.store().allowance(&self.candidate).await?.admit(self.now()) {
            Err(rejected) if self.attempt().await?.is_none() => Err(rejected.into()),
            _ => Ok(()),
        }
    }
}
