//! Moving the deadlines of attempts when their times change.

use jiff::Timestamp;
use serde_json::{Value, json};
use sqlx::{FromRow, Row, SqliteConnection};

use super::allowance::{Allowance, later};
use super::attempt::Attempt;
use crate::store::database::columns::time;

/// SQL for the attempts at the exam `?1` whose deadlines may move, each with its `Allowance`: those of the students in
/// the JSON list `?2`, or of everyone. There are none while the results are out or the exam is archived.
macro_rules! movable {
    () => {
        "SELECT attempts.*, student, could_see_solution, extra_seconds, opens, closes, time_zone
        FROM candidates JOIN attempts ON candidate = candidates.id LEFT JOIN schedules USING (exam)
        WHERE exam = ?1 AND (?2 IS NULL OR student IN (SELECT value FROM json_each(?2)))
        AND exam NOT IN (SELECT exam FROM releases) AND exam IN (SELECT exam FROM headings WHERE archived_at IS NULL)"
    };
}
pub(super) use movable;

/// Moves those of the class, or of some `students`. Gives the students whose attempts it reopens: none while the results
/// are out or the exam is archived, and never one who could see their solution.
pub async fn move_deadlines(
    db: &mut SqliteConnection,
    exam: &str,
    students: Option<&[String]>,
    duration: Option<u32>,
    now: Timestamp,
) -> sqlx::Result<Vec<String>> {
    let unsubmitted = concat!(movable!(), " AND submitted_at IS NULL");
    let mut moved = Vec::new();
    let mut reopened = Vec::new();
    let among = students.map(|students| json!(students).to_string());
    for row in sqlx::query(unsubmitted).bind(exam).bind(among).fetch_all(&mut *db).await? {
        let attempt = Attempt::from_row(&row)?;
        let allowance = Allowance::from_row(&row)?;
        let deadline = match time(&row, "reopened_until")? {
            Some(_) if students.is_none() => continue,
            Some(until) => Some(later(until, allowance.extra_seconds)),
            None => allowance.deadline(duration, time(&row, "started_at")?.unwrap_or(now)),
        };
        let was_over = attempt.is_over(now);
        let could_see_solution: bool = row.try_get("could_see_solution")?;
        let stays_over = was_over && (could_see_solution || deadline.is_some_and(|deadline| deadline <= now));
        if deadline == attempt.deadline || stays_over {
            continue;
        }
        if was_over {
            reopened.push(row.try_get("student")?);
        }
        // No attempt ends in the past, so an answer that was acknowledged is never late.
        moved.push(json!([attempt.id, deadline.map(|deadline| deadline.max(now).as_millisecond())]));
    }
    let update = "UPDATE attempts SET deadline = value->>1, timed_out_at = NULL, total = NULL
                  FROM json_each(?) WHERE attempts.id = value->>0";
    sqlx::query(update).bind(Value::from(moved).to_string()).execute(db).await?;
    Ok(reopened)
}
