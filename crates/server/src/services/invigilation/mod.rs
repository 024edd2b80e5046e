//! Watching a sitting and changing it: who is writing, the times, and what is done for one student.

pub mod readmission;
pub mod roll;
pub mod student;
pub mod times;

use flyball_exam::Diagnostic;

use super::ServiceError;
use crate::store::Store;

/// Why nobody can sit the exam, and what to do about it.
pub async fn why_shut(store: &Store, exam: &str) -> Result<Option<Diagnostic>, ServiceError> {
    Ok(if store.is_archived(exam).await? {
        Some(Diagnostic::unplaced("this exam is archived, so nobody can sit it", "restore it first, under Papers"))
    } else if store.is_released(exam).await? {
        Some(Diagnostic::unplaced("the results are out, so nobody can sit this exam", "hide them first, under Results"))
    } else {
        None
    })
}

pub async fn refuse_if_shut(store: &Store, exam: &str) -> Result<(), ServiceError> {
    match why_shut(store, exam).await? {
        Some(reason) => Err(ServiceError::Conflict(reason)),
        None => Ok(()),
    }
}
