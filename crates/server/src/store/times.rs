//! Opening and closing times and extra time. They are read afresh at each use, so another process can change them.

use flyball_grader::issued::{Issued, Paper, Schedule, length_in_words};
use flyball_solver::Fault;
use jiff::{SignedDuration, Timestamp};
use serde_json::{Value, json};
use sqlx::sqlite::SqliteRow;
use sqlx::{FromRow, Row, SqliteConnection};

use super::sessions::fold;
use super::{Actor, Attempt, Candidate, Event, Rejected, Store, StoreError, log, release};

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

/// An exam's times as they apply to one student.
#[derive(Debug, Clone, Default)]
pub struct Allowance {
    /// Its closing time includes the extra time.
    pub schedule: Schedule,
    pub(super) extra_seconds: u32,
    /// The results are out, or were while this student had a script.
    is_released: bool,
    is_withdrawn: bool,
}

impl Allowance {
    /// The seconds allowed to this student, where the class has `duration`.
    pub fn seconds(&self, duration: Option<u32>) -> Option<u32> {
        duration.map(|seconds| seconds.saturating_add(self.extra_seconds))
    }

    /// Refuses a start outside the times, once results are out, or while the exam is archived.
    pub fn admit(&self, now: Timestamp) -> Result<(), Rejected> {
        match (self.schedule.opens, self.schedule.closes) {
            _ if self.is_released => Err(Rejected::Released),
            _ if self.is_withdrawn => Err(Rejected::Withdrawn),
            (Some(opens), _) if now < opens => Err(Rejected::NotOpen(self.schedule.in_words(opens))),
            (_, Some(closes)) if closes <= now => Err(Rejected::Closed(self.schedule.in_words(closes))),
            _ => Ok(()),
        }
    }

    pub(super) fn deadline(&self, duration: Option<u32>, started: Timestamp) -> Option<Timestamp> {
        self.seconds(duration).map(|seconds| later(started, seconds)).into_iter().chain(self.schedule.closes).min()
    }
}

impl FromRow<'_, SqliteRow> for Allowance {
    fn from_row(row: &SqliteRow) -> sqlx::Result<Self> {
        let extra_seconds = row.try_get("extra_seconds")?;
        let mut schedule = Schedule::default();
        schedule.opens = time(row, "opens")?;
        schedule.closes = time(row, "closes")?.map(|closes| later(closes, extra_seconds));
        schedule.time_zone = row.try_get("time_zone")?;
        Ok(Self { schedule, extra_seconds, ..Self::default() })
    }
}

impl Store {
    /// The exam's times as they stand now, without anyone's extra time.
    pub async fn schedule(&self, exam: &str) -> Result<Schedule, StoreError> {
        self.exam(exam).await?;
        let times = sqlx::query_as("SELECT *, 0 AS extra_seconds FROM schedules WHERE exam = ?").bind(exam);
        let times: Option<Allowance> = times.fetch_optional(&self.readers).await?;
        Ok(times.map(|times| times.schedule).unwrap_or_default())
    }

    /// Whether the exam is open to anyone at `now`, counting extra time. An exam with no times is always open,
    /// unless it is archived.
    pub async fn is_open(&self, exam: &str, now: Timestamp) -> Result<bool, StoreError> {
        let mut schedule = self.schedule(exam).await?;
        let longest = self.extra_times(exam).await?.into_iter().map(|(_, seconds)| seconds).max().unwrap_or(0);
        schedule.closes = schedule.closes.map(|closes| later(closes, longest));
        Ok(schedule.is_open(now) && !self.is_archived(exam).await?)
    }

    /// Each student who has extra time, with its seconds, in the order of the roster.
    pub async fn extra_times(&self, exam: &str) -> Result<Vec<(String, u32)>, StoreError> {
        let extra = "SELECT student, extra_seconds FROM candidates WHERE exam = ? AND extra_seconds > 0 ORDER BY id";
        Ok(sqlx::query_as(extra).bind(exam).fetch_all(&self.readers).await?)
    }

    /// Changes the exam's times at `now`, and moves the deadlines of attempts that are not submitted.
    ///
    /// Gives the number of attempts that had run out of time and can now go on.
    pub async fn set_schedule(&self, exam: &str, schedule: &Schedule, now: Timestamp) -> Result<usize, StoreError> {
        self.change_times(exam, schedule, Actor::of_command(now)).await
    }

    pub(crate) async fn change_times(&self, exam: &str, schedule: &Schedule, by: Actor) -> Result<usize, StoreError> {
        schedule.check().map_err(StoreError::Times)?;
        self.refuse_if_over(exam).await?;
        let time = |time: Option<Timestamp>| time.map_or_else(|| "not set".to_owned(), |time| schedule.in_words(time));
        let event =
            by.did(format!("Changed the times. Opens: {}. Closes: {}", time(schedule.opens), time(schedule.closes)));
        let (duration, exam, schedule) = (self.exam(exam).await?.duration, exam.to_owned(), schedule.clone());
        let change = self.writer.write(move |db| {
            Box::pin(async move {
                sqlx::query("DELETE FROM schedules WHERE exam = ?").bind(&exam).execute(&mut *db).await?;
                add(db, &exam, &schedule).await?;
                log::record(db, &exam, &[event]).await?;
                move_deadlines(db, &exam, None, duration, by.at).await
            })
        });
        Ok(change.await?.len())
    }

    /// Makes `seconds` the whole of a student's extra time, at `now`. It is added to the time allowed and to the
    /// closing time.
    ///
    /// Gives whether their attempt had run out of time and can now go on.
    pub async fn set_extra_time(
        &self,
        exam: &str,
        student: &str,
        seconds: u32,
        now: Timestamp,
    ) -> Result<bool, StoreError> {
        self.give_extra_time(exam, seconds, Event { student: student.to_owned(), ..Actor::of_command(now).did("") })
            .await
    }

    /// The same, for the student whom `event` names. What happened is filled into the event here.
    pub(crate) async fn give_extra_time(&self, exam: &str, seconds: u32, event: Event) -> Result<bool, StoreError> {
        let (issued, student) = (self.exam(exam).await?, event.student.as_str());
        self.refuse_if_over(exam).await?;
        let paper = paper_named(&issued, student)?;
        let update = sqlx::query("UPDATE candidates SET extra_seconds = ? WHERE exam = ? AND student = ?");
        let update = update.bind(seconds).bind(exam.to_owned()).bind(paper.id.clone());
        let what = match seconds {
            0 => "Took away the extra time".to_owned(),
            _ => format!("Set the extra time to {}", length_in_words(seconds)),
        };
        let event = Event { student: paper.id.clone(), what, ..event };
        let change = self.writer.write(move |db| {
            Box::pin(async move {
                update.execute(&mut *db).await?;
                log::record(db, &issued.id, std::slice::from_ref(&event)).await?;
                move_deadlines(db, &issued.id, Some(&[event.student]), issued.duration, event.by.at).await
            })
        });
        Ok(!change.await?.is_empty())
    }

    pub(super) async fn refuse_if_over(&self, exam: &str) -> Result<(), StoreError> {
        self.refuse_if_released(exam).await?;
        let fault = Fault::new("this exam is archived", "restore it first, on its page in the browser");
        if self.is_archived(exam).await? { Err(StoreError::Times(fault)) } else { Ok(()) }
    }

    pub(crate) async fn allowance(&self, candidate: &Candidate) -> Result<Allowance, StoreError> {
        Ok(allowance(&mut *self.readers.acquire().await?, candidate).await?)
    }
}

/// The paper of the `student` whom a command names, in any case.
pub(super) fn paper_named<'a>(issued: &'a Issued, student: &str) -> Result<&'a Paper, StoreError> {
    let alike: Vec<_> = issued.papers.iter().filter(|paper| fold(&paper.id) == fold(student)).collect();
    alike.iter().copied().find(|paper| alike.len() == 1 || paper.id == student.trim()).ok_or_else(|| {
        let problem = format!("`{student}` has no paper in this exam");
        StoreError::Times(Fault::new(problem, "write the id as access-codes.csv has it"))
    })
}

/// Records an exam's times, unless it has some already.
pub(super) async fn add(db: &mut SqliteConnection, exam: &str, schedule: &Schedule) -> sqlx::Result<()> {
    let [opens, closes] = [schedule.opens, schedule.closes].map(|time| time.map(Timestamp::as_millisecond));
    let insert = "INSERT INTO schedules (exam, opens, closes, time_zone) VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING";
    sqlx::query(insert).bind(exam).bind(opens).bind(closes).bind(&schedule.time_zone).execute(db).await.map(drop)
}

pub(super) async fn allowance(db: &mut SqliteConnection, candidate: &Candidate) -> sqlx::Result<Allowance> {
    let times = "SELECT * FROM candidates JOIN headings USING (exam) LEFT JOIN schedules USING (exam)
                 WHERE id = ? AND archived_at IS NULL";
    let row = sqlx::query(times).bind(candidate.id).fetch_optional(&mut *db).await?;
    let is_released = release::is_released(db, &candidate.issued.id).await?;
    let Some(row) = row else { return Ok(Allowance { is_released, is_withdrawn: true, ..Allowance::default() }) };
    let could_see_solution: bool = row.try_get("could_see_solution")?;
    Ok(Allowance { is_released: is_released || could_see_solution, ..Allowance::from_row(&row)? })
}

pub(super) fn time(row: &SqliteRow, column: &str) -> sqlx::Result<Option<Timestamp>> {
    let time = row.try_get::<Option<i64>, _>(column)?.map(Timestamp::from_millisecond);
    time.transpose().map_err(|error| sqlx::Error::Decode(error.into()))
}

/// Moves those of the class, or of some `students`. Gives the students whose attempts it reopens: none while the results
/// are out or the exam is archived, and never one who could see their solution.
pub(super) async fn move_deadlines(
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
        let (attempt, allowance) = (Attempt::from_row(&row)?, Allowance::from_row(&row)?);
        let deadline = match time(&row, "reopened_until")? {
            Some(_) if students.is_none() => continue,
            Some(until) => Some(later(until, allowance.extra_seconds)),
            None => allowance.deadline(duration, time(&row, "started_at")?.unwrap_or(now)),
        };
        let was_over = attempt.end(now).is_some();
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

pub(super) fn later(moment: Timestamp, seconds: u32) -> Timestamp {
    moment.checked_add(SignedDuration::from_secs(seconds.into())).unwrap_or(Timestamp::MAX)
}
