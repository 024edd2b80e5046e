//! Hiding results again, after which those who could see their solutions write no more unless an instructor lets them.

use std::collections::HashSet;

use flyball_exam::issued::Issued;
use jiff::Timestamp;
use serde_json::json;

use crate::store::exams::headings::is_released;
use crate::store::exams::log::{self, Event};
use crate::store::sitting::deadlines::move_deadlines;
use crate::store::{Store, StoreError};

/// A student sees a solution only beside a script of theirs. A printed one counts even if it has since been removed.
const BAR: &str = "UPDATE candidates SET could_see_solution = 1 FROM releases
                   WHERE releases.exam = ?1 AND candidates.exam = ?1 AND (
                       EXISTS (SELECT 1 FROM attempts WHERE candidate = candidates.id)
                       OR EXISTS (SELECT 1 FROM given_marks WHERE candidate = candidates.id AND script = '')
                       OR EXISTS (SELECT 1 FROM (SELECT answers, saved_at, max(id) FROM printed_scripts
                                                 WHERE candidate = candidates.id GROUP BY script)
                                  WHERE answers IS NOT NULL OR saved_at >= released_at))";

/// A student who may write again.
#[derive(Debug)]
pub struct Readmitted {
    pub student: String,
    /// An attempt of theirs that was over can now go on.
    pub goes_on: bool,
}

impl Store {
    /// Hides the results, and bars whoever could see their solution. Gives whether they were out; only then is the
    /// `event` logged.
    pub(crate) async fn cancel_release(&self, exam: &str, event: Event) -> Result<bool, StoreError> {
        let exam = exam.to_owned();
        let change = self.writer.write(move |db| {
            Box::pin(async move {
                sqlx::query(BAR).bind(&exam).execute(&mut *db).await?;
                let delete = sqlx::query("DELETE FROM releases WHERE exam = ?").bind(&exam);
                let were_out = delete.execute(&mut *db).await?.rows_affected() > 0;
                if were_out {
                    log::record(db, &exam, &[event]).await?;
                }
                Ok(were_out)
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

    /// Lets those of these `students` who are [barred](Self::barred) write again from `now`, and logs what `describe`
    /// says of each. It does nothing while the results are out.
    pub(crate) async fn unbar(
        &self,
        issued: &Issued,
        students: Vec<String>,
        now: Timestamp,
        describe: impl Fn(&Readmitted) -> Event + Send + 'static,
    ) -> Result<Vec<Readmitted>, StoreError> {
        let exam = issued.id.clone();
        let duration = issued.duration;
        let change = self.writer.write(move |db| {
            Box::pin(async move {
                if is_released(db, &exam).await? {
                    return Ok(Vec::new());
                }
                let clear = "UPDATE candidates SET could_see_solution = 0 WHERE exam = ? AND could_see_solution
                             AND student IN (SELECT value FROM json_each(?)) RETURNING student";
                let clear = sqlx::query_scalar(clear).bind(&exam).bind(json!(students).to_string());
                let mut cleared: Vec<String> = clear.fetch_all(&mut *db).await?;
                cleared.sort_unstable();
                let reopened = move_deadlines(db, &exam, Some(&cleared), duration, now).await?;
                let reopened: HashSet<String> = reopened.into_iter().collect();
                let readmitted: Vec<Readmitted> = cleared
                    .into_iter()
                    .map(|student| Readmitted { goes_on: reopened.contains(&student), student })
                    .collect();
                let events: Vec<Event> = readmitted.iter().map(describe).collect();
                log::record(db, &exam, &events).await?;
                Ok(readmitted)
            })
        });
        change.await
    }
}
