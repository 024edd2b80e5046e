//! Hiding results again, after which those who could see their solutions write no more unless an instructor lets them.

use std::collections::HashSet;

use jiff::Timestamp;
use serde_json::json;
use sqlx::SqliteConnection;

use super::is_released;
use crate::store::times::{move_deadlines, paper_named};
use crate::store::{Actor, Event, Store, StoreError, log};

/// A student sees a solution only beside a script of theirs. A printed one counts even if it has since been removed.
const BAR: &str = "UPDATE candidates SET could_see_solution = 1 FROM releases
                   WHERE releases.exam = ?1 AND candidates.exam = ?1 AND (
                       EXISTS (SELECT 1 FROM attempts WHERE candidate = candidates.id)
                       OR EXISTS (SELECT 1 FROM given_marks WHERE candidate = candidates.id AND script = '')
                       OR EXISTS (SELECT 1 FROM (SELECT answers, saved_at, max(id) FROM printed_scripts
                                                 WHERE candidate = candidates.id GROUP BY script)
                                  WHERE answers IS NOT NULL OR saved_at >= released_at))";

impl Store {
    /// Hides the results again, and says whether they were out. Marks stay stored. Whoever had a script could see their
    /// solution, so they cannot start, and no change of times reopens their attempt.
    pub async fn withdraw_results(&self, exam: &str) -> Result<bool, StoreError> {
        self.withdraw_by(exam, Actor::of_command(Timestamp::now())).await
    }

    pub(crate) async fn withdraw_by(&self, exam: &str, by: Actor) -> Result<bool, StoreError> {
        let exam = exam.to_owned();
        let change = self.writer.write(move |db| {
            Box::pin(async move {
                sqlx::query(BAR).bind(&exam).execute(&mut *db).await?;
                let delete = sqlx::query("DELETE FROM releases WHERE exam = ?").bind(&exam);
                let were_out = delete.execute(&mut *db).await?.rows_affected() > 0;
                log::record(db, &exam, were_out.then(|| by.did("Hid the results")).as_slice()).await.map(|()| were_out)
            })
        });
        change.await
    }

    /// The students who cannot write because they could see their solutions before the results were hidden, in the
    /// order of the roster.
    #[doc(hidden)]
    pub async fn barred(&self, exam: &str) -> Result<Vec<String>, StoreError> {
        let barred = "SELECT student FROM candidates WHERE exam = ? AND could_see_solution ORDER BY id";
        Ok(sqlx::query_scalar(barred).bind(exam).fetch_all(&self.readers).await?)
    }

    /// Lets those of these `students` who are [barred](Self::barred) write again, as far as the exam's times allow.
    /// Gives each of them, with whether an attempt of theirs can now go on. A submitted one stays submitted.
    #[doc(hidden)]
    pub async fn readmit(
        &self,
        exam: &str,
        students: &[String],
        now: Timestamp,
    ) -> Result<Vec<(String, bool)>, StoreError> {
        self.readmit_by(exam, students, Actor::of_command(now)).await
    }

    pub(crate) async fn readmit_by(
        &self,
        exam: &str,
        students: &[String],
        by: Actor,
    ) -> Result<Vec<(String, bool)>, StoreError> {
        self.refuse_if_over(exam).await?;
        let loaded = self.loaded(exam).await?;
        let id_of = |student: &String| match loaded.places.contains_key(student) {
            true => Ok(student.clone()),
            false => paper_named(&loaded.issued, student).map(|paper| paper.id.clone()),
        };
        let students = students.iter().map(id_of).collect::<Result<Vec<_>, _>>()?;
        let duration = loaded.issued.duration;
        self.writer.write(move |db| Box::pin(readmit(db, loaded.issued.id.clone(), students, duration, by))).await
    }
}

async fn readmit(
    db: &mut SqliteConnection,
    exam: String,
    students: Vec<String>,
    duration: Option<u32>,
    by: Actor,
) -> sqlx::Result<Vec<(String, bool)>> {
    if is_released(db, &exam).await? {
        return Ok(Vec::new());
    }
    let clear = "UPDATE candidates SET could_see_solution = 0
                 WHERE exam = ? AND could_see_solution AND student IN (SELECT value FROM json_each(?)) RETURNING student";
    let clear = sqlx::query_scalar(clear).bind(&exam).bind(json!(students).to_string());
    let mut cleared: Vec<String> = clear.fetch_all(&mut *db).await?;
    cleared.sort_unstable();
    let reopened: HashSet<String> =
        move_deadlines(db, &exam, Some(&cleared), duration, by.at).await?.into_iter().collect();
    let readmitted = Vec::from_iter(cleared.iter().map(|student| (student.clone(), reopened.contains(student))));
    let event = |(student, goes_on): &(String, bool)| {
        let effect = if *goes_on { ". Their attempt goes on" } else { "" };
        let what = format!("Let them write again, although they could see their solution{effect}");
        Event { student: student.clone(), ..by.did(what) }
    };
    let events: Vec<Event> = readmitted.iter().map(event).collect();
    log::record(db, &exam, &events).await.map(|()| readmitted)
}
