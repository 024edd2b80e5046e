//! Letting a student go on with an attempt that is over.

use flyball_grader::issued::length_in_words;
use flyball_solver::Fault;
use sqlx::{FromRow, Row, SqliteConnection};

use super::times::{Allowance, later, movable};
use super::{Attempt, Ending, Event, Store, StoreError, log};

impl Store {
    /// Gives the student whom `event` names `seconds` more, from the time of the event. Their answers stay, and so does
    /// this deadline when the exam's times change. What happened is filled into the event here.
    pub(crate) async fn reopen(&self, exam: &str, seconds: u32, event: Event) -> Result<(), StoreError> {
        let exam = exam.to_owned();
        self.writer.write(move |db| Box::pin(reopen(db, exam, seconds, event))).await?.map_err(StoreError::Times)
    }
}

async fn reopen(
    db: &mut SqliteConnection,
    exam: String,
    seconds: u32,
    event: Event,
) -> sqlx::Result<Result<(), Fault>> {
    let only = serde_json::json!([event.student]).to_string();
    let Some(row) = sqlx::query(movable!()).bind(&exam).bind(only).fetch_optional(&mut *db).await? else {
        return Ok(Err(Fault::new(
            "there is no attempt to reopen",
            "give extra time to a student who is late to start",
        )));
    };
    let (attempt, times) = (Attempt::from_row(&row)?, Allowance::from_row(&row)?);
    let Some((ending, at)) = attempt.end(event.by.at) else {
        return Ok(Err(Fault::new("this attempt is under way already", "to make it longer, give extra time")));
    };
    if row.try_get::<bool, _>("could_see_solution")? {
        let problem = "they could see their solution while the results were out";
        return Ok(Err(Fault::new(problem, "if they are to go on all the same, first press “Let them write again”")));
    }
    let update = "UPDATE attempts SET deadline = ?1, reopened_until = ?1 - 1000 * ?2,
                  submitted_at = NULL, timed_out_at = NULL, total = NULL WHERE id = ?3";
    let update = sqlx::query(update).bind(later(event.by.at, seconds).as_millisecond()).bind(times.extra_seconds);
    update.bind(attempt.id).execute(&mut *db).await?;
    let how = if ending == Ending::Submitted { "was submitted" } else { "ran out of time" };
    let (length, at) = (length_in_words(seconds), times.schedule.in_words(at));
    let what = format!("Reopened the attempt for {length}. It {how} at {at}");
    log::record(db, &exam, &[Event { what, ..event }]).await.map(Ok)
}
