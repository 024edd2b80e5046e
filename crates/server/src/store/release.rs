//! Releasing results.

mod hiding;

use flyball_grader::sheet::Script;
use flyball_solver::Fault;
use jiff::Timestamp;
use sqlx::{FromRow, Row, SqliteConnection};

use super::sessions::fold;
use super::times::{Allowance, time};
use super::{Actor, Attempt, Candidate, Event, Store, StoreError, log};

/// The students whom a release would shut out, by id in the order of the roster.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct StillSitting {
    /// Their attempts are under way.
    pub writing: Vec<String>,
    /// They have not started, and still could.
    pub unstarted: Vec<String>,
}

impl Store {
    /// Stores the instructor's marks that `scripts` hold, and shows students their results. Repeat it to change marks.
    ///
    /// While anyone could still be sitting it does nothing and gives `Ok(Err(them))`. With `force` it ends their
    /// attempts at `now` instead, keeping what they have saved, and gives `Ok(Ok(them))`.
    pub async fn release(
        &self,
        exam: &str,
        scripts: Vec<Script>,
        force: bool,
        now: Timestamp,
    ) -> Result<Result<StillSitting, StillSitting>, StoreError> {
        self.release_by(exam, scripts, force, Actor::of_command(now)).await
    }

    pub(crate) async fn release_by(
        &self,
        exam: &str,
        scripts: Vec<Script>,
        force: bool,
        by: Actor,
    ) -> Result<Result<StillSitting, StillSitting>, StoreError> {
        let (issued, now) = (self.exam(exam).await?, by.at);
        let marks = self.giving(issued.clone(), scripts, by.clone()).await?;
        let change = self.writer.write(move |db| {
            Box::pin(async move {
                let (sitting, under_way) = still_sitting(db, &issued.id, now).await?;
                if !force && sitting != StillSitting::default() {
                    return Ok(Err(sitting));
                }
                for attempt in under_way {
                    let end = sqlx::query("UPDATE attempts SET deadline = ? WHERE id = ?").bind(now.as_millisecond());
                    end.bind(attempt.id).execute(&mut *db).await?;
                }
                marks.store(db).await?;
                let release =
                    sqlx::query("INSERT INTO releases (exam, released_at) VALUES (?, ?) ON CONFLICT DO NOTHING");
                if release.bind(&issued.id).bind(now.as_millisecond()).execute(&mut *db).await?.rows_affected() > 0 {
                    log::record(db, &issued.id, &releasing(&sitting, &by)).await?;
                }
                Ok(Ok(sitting))
            })
        });
        change.await
    }

    pub(crate) async fn still_sitting(&self, exam: &str, now: Timestamp) -> Result<StillSitting, StoreError> {
        Ok(still_sitting(&mut *self.readers.acquire().await?, exam, now).await?.0)
    }

    pub(crate) async fn is_released(&self, exam: &str) -> Result<bool, StoreError> {
        Ok(is_released(&mut *self.readers.acquire().await?, exam).await?)
    }

    /// Whether any exam that may be this student's is open. A paper's number says nothing of who holds it, so an exam
    /// of numbered papers may be anyone's, and the holder of a number may be in any exam.
    pub(crate) async fn has_open_exam(&self, candidate: &Candidate, now: Timestamp) -> Result<bool, StoreError> {
        let unreleased = "SELECT id, EXISTS (SELECT 1 FROM candidates WHERE exam = exams.id AND folded = ?)
                          FROM exams WHERE id NOT IN (SELECT exam FROM releases)";
        let unreleased = sqlx::query_as::<_, (String, bool)>(unreleased).bind(fold(&candidate.paper.id));
        for (exam, is_listed) in unreleased.fetch_all(&self.readers).await? {
            let may_be_theirs = is_listed || candidate.issued.numbered || self.exam(&exam).await?.numbered;
            if may_be_theirs && (self.is_open(&exam, now).await? || self.is_being_sat(&exam, now).await?) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// An attempt goes on even if the opening is put off after it began.
    async fn is_being_sat(&self, exam: &str, now: Timestamp) -> sqlx::Result<bool> {
        let any = "SELECT EXISTS (SELECT 1 FROM attempts JOIN candidates ON candidates.id = candidate WHERE exam = ?
                   AND coalesce(submitted_at, timed_out_at) IS NULL AND coalesce(deadline > ?, TRUE))";
        sqlx::query_scalar(any).bind(exam).bind(now.as_millisecond()).fetch_one(&self.readers).await
    }

    /// More time would be of no use to anyone, and the instructor should know it.
    pub(super) async fn refuse_if_released(&self, exam: &str) -> Result<(), StoreError> {
        let fault = Fault::new(
            "the results of this exam are out",
            "hide them first, on the Results page or with `flyball release --undo`",
        );
        if self.is_released(exam).await? { Err(StoreError::Times(fault)) } else { Ok(()) }
    }
}

pub(super) async fn is_released(db: &mut SqliteConnection, exam: &str) -> sqlx::Result<bool> {
    sqlx::query_scalar("SELECT EXISTS (SELECT 1 FROM releases WHERE exam = ?)").bind(exam).fetch_one(db).await
}

async fn still_sitting(
    db: &mut SqliteConnection,
    exam: &str,
    now: Timestamp,
) -> sqlx::Result<(StillSitting, Vec<Attempt>)> {
    let (mut sitting, mut under_way) = (StillSitting::default(), Vec::new());
    let is_shut = super::headings::is_archived(db, exam).await? || is_released(db, exam).await?;
    // Whoever has sat their paper in print is not waited for.
    let class = "SELECT attempts.*, student, could_see_solution, extra_seconds, opens, closes, time_zone
                 FROM candidates LEFT JOIN attempts ON candidate = candidates.id LEFT JOIN schedules USING (exam)
                 WHERE exam = ? AND (attempts.id IS NOT NULL OR NOT EXISTS (
                     SELECT 1 FROM (SELECT answers, doubt, max(id) FROM printed_scripts WHERE candidate = candidates.id
                                    GROUP BY script) WHERE answers <> '{}' AND doubt IS NOT 'empty-row'))
                 ORDER BY candidates.id";
    for row in sqlx::query(class).bind(exam).fetch_all(db).await? {
        let attempt = time(&row, "started_at")?.map(|_| Attempt::from_row(&row)).transpose()?;
        let is_closed = Allowance::from_row(&row)?.schedule.closes.is_some_and(|closes| closes <= now);
        let is_too_late = is_shut || is_closed || row.try_get::<bool, _>("could_see_solution")?;
        match attempt {
            None if !is_too_late => sitting.unstarted.push(row.try_get("student")?),
            Some(attempt) if attempt.end(now).is_none() => {
                sitting.writing.push(row.try_get("student")?);
                under_way.push(attempt);
            }
            _ => {}
        }
    }
    Ok((sitting, under_way))
}

fn releasing(StillSitting { writing, unstarted }: &StillSitting, by: &Actor) -> Vec<Event> {
    let ended =
        |student: &String| Event { student: student.clone(), ..by.did("Ended the attempt, to release results") };
    let shut_out =
        if unstarted.is_empty() { String::new() } else { format!(", with {} yet to start", unstarted.len()) };
    writing.iter().map(ended).chain([by.did(format!("Released the results{shut_out}"))]).collect()
}
