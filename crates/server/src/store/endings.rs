//! Ending the attempts whose time is up, and marking every attempt that is over.
//!
//! Both go by what is in the database, so a server that was down catches up when it starts.

use flyball_grader::marking::mark;
use jiff::Timestamp;

use super::{Store, StoreError, answers};

/// A save that arrived in time may still be on its way to the disk for this long. One that arrives late is refused.
const SETTLING_MILLISECONDS: i64 = 3000;
/// How many scripts are held in memory, and share a write.
const PILE: usize = 100;

impl Store {
    pub(crate) async fn end_and_mark(&self, now: Timestamp) -> Result<(), StoreError> {
        let passed = now.as_millisecond() - SETTLING_MILLISECONDS;
        let any_due = "SELECT EXISTS (SELECT 1 FROM attempts
                       WHERE total IS NULL AND coalesce(submitted_at, timed_out_at) IS NULL AND deadline <= ?)";
        if sqlx::query_scalar(any_due).bind(passed).fetch_one(&self.readers).await? {
            let end = "UPDATE attempts SET timed_out_at = deadline
                       WHERE coalesce(submitted_at, timed_out_at) IS NULL AND deadline <= ?";
            self.writer.write(move |db| Box::pin(sqlx::query(end).bind(passed).execute(db))).await?;
        }
        let unmarked = "SELECT candidate, exam, student, coalesce(submitted_at, timed_out_at) AS ended_at
                        FROM attempts JOIN candidates ON candidates.id = candidate
                        WHERE total IS NULL AND ended_at IS NOT NULL";
        for pile in sqlx::query_as(unmarked).fetch_all(&self.readers).await?.chunks(PILE) {
            self.mark_pile(pile).await?;
            self.enter_in_gradebook(pile).await?;
        }
        Ok(())
    }

    /// So that the gradebook opens at once, even the first time.
    async fn enter_in_gradebook(&self, pile: &[(i64, String, String, i64)]) -> Result<(), StoreError> {
        for of_exam in pile.chunk_by(|one, next| one.1 == next.1) {
            let issued = self.exam(&of_exam[0].1).await?;
            let students: std::collections::HashSet<_> = of_exam.iter().map(|(_, _, student, _)| student).collect();
            let places = (0..issued.papers.len()).filter(|place| students.contains(&issued.papers[*place].id));
            self.lines(&issued, places.collect()).await?;
        }
        Ok(())
    }

    /// Marking is done away from the writer, which it would hold up just when a hall submits together.
    async fn mark_pile(&self, pile: &[(i64, String, String, i64)]) -> Result<(), StoreError> {
        let mut totals = Vec::new();
        for (candidate, exam, student, ended_at) in pile.iter().cloned() {
            let issued = self.exam(&exam).await?;
            let answers = answers::for_marking(&mut *self.readers.acquire().await?, candidate).await?;
            let marking = move || issued.paper(&student).map(|paper| mark(&issued, paper, &answers).total);
            // A fault in marking one script must not keep the others from their marks.
            if let Ok(Some(total)) = tokio::task::spawn_blocking(marking).await {
                totals.push((String::from(total), candidate, ended_at));
            }
        }
        let record = self.writer.write(move |db| {
            Box::pin(async move {
                // An attempt that was reopened meanwhile is left for its next ending.
                let update =
                    "UPDATE attempts SET total = ? WHERE candidate = ? AND coalesce(submitted_at, timed_out_at) = ?";
                for (total, candidate, ended_at) in totals {
                    sqlx::query(update).bind(total).bind(candidate).bind(ended_at).execute(&mut *db).await?;
                }
                Ok(())
            })
        });
        record.await
    }
}
