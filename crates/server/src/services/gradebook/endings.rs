//! Ending the attempts whose time is up, and marking every attempt that is over.
//!
//! Both go by what is in the database, so a server that was down catches up when it starts.

use std::collections::HashSet;

use flyball_grader::marking::{Answers, mark};
use jiff::{SignedDuration, Timestamp};

use super::lines::lines_at;
use super::paper_scripts::note_photos;
use crate::blocking::run_blocking;
use crate::store::{EndedAttempt, Store, StoreError};

/// A save that arrived in time may still be on its way to the disk for this long. One that arrives late is refused.
const SAVES_IN_FLIGHT: SignedDuration = SignedDuration::from_secs(3);
/// How many scripts are held in memory, and share a write.
const BATCH: usize = 100;

pub async fn end_and_mark(store: &Store, now: Timestamp) -> Result<(), StoreError> {
    store.time_out_attempts(now.checked_sub(SAVES_IN_FLIGHT).unwrap_or(Timestamp::MIN)).await?;
    for batch in store.unmarked_attempts().await?.chunks(BATCH) {
        record_totals(store, batch).await?;
        enter_in_gradebook(store, batch, now).await?;
    }
    Ok(())
}

/// Marking is done away from the writer, which it would hold up just when a hall submits together.
async fn record_totals(store: &Store, attempts: &[EndedAttempt]) -> Result<(), StoreError> {
    let mut totals = Vec::new();
    for attempt in attempts {
        let issued = store.exam(&attempt.exam).await?;
        let answers = answers_for_marking(store, attempt).await?;
        let student = attempt.student.clone();
        let total = run_blocking(move || issued.paper(&student).map(|paper| mark(&issued, paper, &answers).total));
        // A fault in marking one script must not keep the others from their marks.
        if let Ok(Some(total)) = total.await {
            totals.push(attempt.with_total(total));
        }
    }
    store.record_totals(totals).await
}

async fn answers_for_marking(store: &Store, attempt: &EndedAttempt) -> Result<Answers, StoreError> {
    let saved = store.final_answers(attempt).await?;
    let photos = store.photos_on(attempt.candidate).await?;
    let mut answers: Answers = saved.into_iter().map(|(part, saved)| (part, saved.text)).collect();
    note_photos(&mut answers, photos.iter().map(|photo| &photo.place));
    Ok(answers)
}

/// So that the gradebook opens at once, even the first time.
async fn enter_in_gradebook(store: &Store, attempts: &[EndedAttempt], now: Timestamp) -> Result<(), StoreError> {
    for of_exam in attempts.chunk_by(|one, next| one.exam == next.exam) {
        let issued = store.exam(&of_exam[0].exam).await?;
        let students: HashSet<&String> = of_exam.iter().map(|attempt| &attempt.student).collect();
        let places = (0..issued.papers.len()).filter(|place| students.contains(&issued.papers[*place].id)).collect();
        lines_at(store, &issued, places, now).await?;
    }
    Ok(())
}
