//! Putting an exam away, and taking it out again.

use crate::store::{Actor, Store, StoreError};

/// Archives the exam, which ends the attempts under way as if time were up, or restores it.
pub async fn set_archived(store: &Store, exam: &str, is_archived: bool, by: Actor) -> Result<(), StoreError> {
    if !is_archived {
        return store.restore(exam, by.did("Restored the exam from the archive")).await;
    }
    let now = by.at;
    let describe = move |ended| match ended {
        0 => by.did("Archived the exam"),
        _ => by.did(format!("Archived the exam, which ended the attempts under way ({ended})")),
    };
    store.archive(exam, now, describe).await
}
