//! What the services for instructors work with.

use std::sync::Arc;

use jiff::Timestamp;

use super::clock::Clock;
use super::error::ServiceError;
use super::exam_folders::ExamFolders;
use crate::jobs::{IssuedJson, Worker};
use crate::store::{Actor, Store};

/// The server's means, in the hands of one signed-in instructor. It is cheap to clone.
#[derive(Clone)]
pub struct Context {
    pub store: Store,
    pub worker: Arc<Worker>,
    pub folders: Arc<ExamFolders>,
    /// The name of their account.
    pub instructor: String,
    pub clock: Clock,
}

impl Context {
    pub fn now(&self) -> Timestamp {
        (self.clock)()
    }

    /// For the log: this instructor, now.
    pub fn actor(&self) -> Actor {
        Actor { who: self.instructor.clone(), at: self.now() }
    }

    /// An exam as the database now has it, for a task.
    pub async fn stored_exam(&self, id: &str) -> Result<IssuedJson, ServiceError> {
        self.store.stored_json(id).await?.map(IssuedJson).ok_or(ServiceError::NotFound)
    }
}
