//! What a task is, and how it says how far it has got.

use std::sync::atomic::{AtomicUsize, Ordering};

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::error::TaskError;

/// Work that carries all its input with it, since it has no database. It must be among the worker's `KnownTask`s.
pub trait Task: Serialize + DeserializeOwned + Send + 'static {
    type Output: Serialize + DeserializeOwned + Send + 'static;

    fn run(self, progress: &Progress) -> Result<Self::Output, TaskError>;
}

/// How far a task has got.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Stage {
    pub what: String,
    pub done: usize,
    /// 0 where it is not known.
    pub of: usize,
}

impl Stage {
    /// A stage whose length is not known.
    pub(super) fn named(what: &str) -> Self {
        Self { what: what.to_owned(), done: 0, of: 0 }
    }
}

/// Where a task reports each `Stage`.
pub struct Progress(Box<dyn Fn(Stage) + Send + Sync>);

impl Progress {
    pub(super) fn new(report: impl Fn(Stage) + Send + Sync + 'static) -> Self {
        Self(Box::new(report))
    }

    /// Begins a stage whose length is not known.
    pub fn begin(&self, what: &str) {
        self.0(Stage::named(what));
    }

    /// Begins a stage, such as "Setting papers". Call what it gives as each of its `steps` is finished.
    pub fn stage(&self, what: &'static str, steps: usize) -> impl Fn() + Sync {
        let report = move |done| self.0(Stage { what: what.to_owned(), done, of: steps });
        report(0);
        let done = AtomicUsize::new(0);
        move || report(done.fetch_add(1, Ordering::Relaxed) + 1)
    }
}
