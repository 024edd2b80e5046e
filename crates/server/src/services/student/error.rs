//! Why a student's request was refused, or failed.

use std::error::Error;

use crate::blocking::Interrupted;
use crate::jobs::low_priority_queue::QueueError;
use crate::store::{Rejected, StoreError};

#[derive(Debug)]
pub enum StudentError {
    WrongCode,
    /// The code is wrong, and too many have been. The wait is in seconds.
    Guessing {
        retry_after: u64,
    },
    SignedOut,
    /// Their device has sent too many requests.
    TooFast {
        retry_after: u64,
    },
    /// The attempt cannot start or change.
    Rejected(Rejected),
    UnknownPart(String),
    /// The limit is in characters.
    LongAnswer {
        part: String,
        limit: usize,
    },
    BadRevision {
        largest: i64,
    },
    /// The paper has no such place for a photo.
    NoPlace(String),
    NotPhoto,
    LargePhoto,
    Unreleased,
    /// They have no script whose results they may see.
    Absent,
    PracticeClosed,
    /// A practice ticket is made up, someone else's, or from before the server started.
    NoTicket,
    /// There is no such photo or practice question, or practice is off.
    NotFound,
    /// Too many are waiting for practice or results.
    Crowded,
    /// An answer could not be written.
    NotSaved(StoreError),
    /// The server's own failing. The cause may quote the exam, so it is never for the student.
    Failed(Box<dyn Error + Send + Sync>),
}

impl StudentError {
    pub(super) fn failed(cause: impl Into<Box<dyn Error + Send + Sync>>) -> Self {
        Self::Failed(cause.into())
    }

    pub fn is_stale(&self) -> bool {
        matches!(self, Self::Rejected(Rejected::Stale { .. }))
    }
}

impl From<Rejected> for StudentError {
    fn from(rejected: Rejected) -> Self {
        Self::Rejected(rejected)
    }
}

impl From<StoreError> for StudentError {
    fn from(error: StoreError) -> Self {
        Self::failed(error)
    }
}

impl From<Interrupted> for StudentError {
    fn from(error: Interrupted) -> Self {
        Self::failed(error)
    }
}

impl From<QueueError> for StudentError {
    fn from(error: QueueError) -> Self {
        match error {
            QueueError::Crowded => Self::Crowded,
            QueueError::Failed(cause) => Self::failed(cause),
        }
    }
}
