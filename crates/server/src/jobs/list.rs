//! Jobs: long work, which goes on while its page shows how far it has got, and even if that page is closed.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, OnceLock};

use super::error::TaskError;
use super::task::{Stage, Task};
use super::worker::Worker;
use crate::lock::locked;
use crate::secrets;

/// How many finished jobs are remembered, with their files.
const REMEMBERED: usize = 20;

/// What the work of a job is handed, to run its tasks with.
pub struct Job {
    worker: Arc<Worker>,
    stage: Arc<Mutex<Stage>>,
}

impl Job {
    /// Tasks of jobs run one at a time.
    pub async fn run<T: Task>(&self, task: T) -> Result<T::Output, TaskError> {
        let stage = self.stage.clone();
        self.worker.long(task, move |reached| *locked(&stage) = reached).await
    }
}

/// The jobs under way and the latest that have ended, the oldest first. Each ends in a `T` or an `E`.
pub struct JobList<T, E>(Mutex<Vec<Arc<JobRecord<T, E>>>>);

pub struct JobRecord<T, E> {
    pub id: String,
    pub title: String,
    /// The address that leads away from it, if it fails or after a download.
    pub back: String,
    /// The account that started it.
    owner: i64,
    stage: Arc<Mutex<Stage>>,
    outcome: OnceLock<Result<T, E>>,
    /// Whether its owner has been shown how it ended.
    is_read: AtomicBool,
}

impl<T, E> Default for JobList<T, E> {
    fn default() -> Self {
        Self(Mutex::default())
    }
}

impl<T, E> JobList<T, E>
where
    T: Send + Sync + 'static,
    E: From<TaskError> + Send + Sync + 'static,
{
    /// Starts `work` for the account `owner`, and gives the job's id.
    pub fn start<F>(
        &self,
        worker: Arc<Worker>,
        owner: i64,
        title: String,
        back: String,
        work: impl FnOnce(Job) -> F,
    ) -> String
    where
        F: Future<Output = Result<T, E>> + Send + 'static,
    {
        let id = secrets::receipt();
        let record = Arc::new(JobRecord {
            id: id.clone(),
            title,
            back,
            owner,
            stage: Arc::default(),
            outcome: OnceLock::new(),
            is_read: AtomicBool::new(false),
        });
        self.add(record.clone());
        // It is a task of its own so that a panic in it still ends the job.
        let running = tokio::spawn(work(Job { worker, stage: record.stage.clone() }));
        tokio::spawn(async move {
            let outcome = running.await.unwrap_or_else(|panic| Err(TaskError::internal(panic).into()));
            let _ = record.outcome.set(outcome);
        });
        id
    }

    pub fn find(&self, id: &str) -> Option<Arc<JobRecord<T, E>>> {
        locked(&self.0).iter().find(|job| job.id == id).cloned()
    }

    pub fn running(&self) -> Vec<Arc<JobRecord<T, E>>> {
        locked(&self.0).iter().filter(|job| !job.has_ended()).cloned().collect()
    }

    /// The jobs of this account that have ended while their pages were not open.
    pub fn unread(&self, account: i64) -> Vec<Arc<JobRecord<T, E>>> {
        let jobs = locked(&self.0);
        let own = jobs.iter().filter(|job| job.owner == account);
        own.filter(|job| job.has_ended() && !job.is_read.load(Ordering::Relaxed)).cloned().collect()
    }

    fn add(&self, record: Arc<JobRecord<T, E>>) {
        let mut jobs = locked(&self.0);
        while jobs.iter().filter(|job| job.has_ended()).count() > REMEMBERED
            && let Some(oldest) = jobs.iter().position(|job| job.has_ended())
        {
            jobs.remove(oldest);
        }
        jobs.push(record);
    }
}

impl<T, E> JobRecord<T, E> {
    pub fn stage(&self) -> Stage {
        locked(&self.stage).clone()
    }

    /// `None` while it is under way.
    pub fn outcome(&self) -> Option<&Result<T, E>> {
        self.outcome.get()
    }

    /// The same, noting that this account has been shown it.
    pub fn read_outcome(&self, account: i64) -> Option<&Result<T, E>> {
        let outcome = self.outcome.get()?;
        if account == self.owner {
            self.is_read.store(true, Ordering::Relaxed);
        }
        Some(outcome)
    }

    pub fn has_ended(&self) -> bool {
        self.outcome.get().is_some()
    }
}
