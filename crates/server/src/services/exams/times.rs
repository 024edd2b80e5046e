//! Changing when students can write: the exam's times, extra time, and reopening an attempt.

use flyball_exam::issued::{Issued, Paper, Schedule, length_in_words};
use flyball_solver::InputError;
use jiff::Timestamp;

use crate::services::command_line;
use crate::store::{Actor, Ending, NotReopened, Reopened, Store, StoreError, fold};

impl Store {
    /// Changes the exam's times at `now`, and moves the deadlines of attempts that are not submitted.
    ///
    /// Gives the number of attempts that had run out of time and can now go on.
    pub async fn set_schedule(&self, exam: &str, schedule: &Schedule, now: Timestamp) -> Result<usize, StoreError> {
        change(self, exam, schedule, command_line(now)).await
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
        give_extra_time(self, exam, student, seconds, "", command_line(now)).await
    }
}

/// See [`Store::set_schedule`].
pub async fn change(store: &Store, exam: &str, schedule: &Schedule, by: Actor) -> Result<usize, StoreError> {
    schedule.check().map_err(StoreError::Times)?;
    refuse_if_over(store, exam).await?;
    let in_words = |time: Option<Timestamp>| time.map_or_else(|| "not set".to_owned(), |time| schedule.in_words(time));
    let what = format!("Changed the times. Opens: {}. Closes: {}", in_words(schedule.opens), in_words(schedule.closes));
    let issued = store.exam(exam).await?;
    store.replace_schedule(&issued, schedule.clone(), by.did(what)).await
}

/// See [`Store::set_extra_time`].
pub async fn give_extra_time(
    store: &Store,
    exam: &str,
    student: &str,
    seconds: u32,
    reason: &str,
    by: Actor,
) -> Result<bool, StoreError> {
    let issued = store.exam(exam).await?;
    refuse_if_over(store, exam).await?;
    let student = &paper_named(&issued, student)?.id;
    let what = match seconds {
        0 => "Took away the extra time".to_owned(),
        _ => format!("Set the extra time to {}", length_in_words(seconds)),
    };
    store.replace_extra_time(&issued, student, seconds, by.did(what).about(student).because(reason)).await
}

/// Lets a student whose attempt is over go on for `seconds` from now. Their answers stay, and so does this deadline
/// when the exam's times change.
pub async fn reopen(
    store: &Store,
    exam: &str,
    student: &str,
    seconds: u32,
    reason: &str,
    by: Actor,
) -> Result<(), StoreError> {
    let now = by.at;
    let mut event =
        by.did(format!("Reopened the attempt for {}", length_in_words(seconds))).about(student).because(reason);
    let describe = move |Reopened { end, schedule }| {
        let how = match end.how {
            Ending::Submitted => "was submitted",
            Ending::TimeUp => "ran out of time",
        };
        event.what += &format!(". It {how} at {}", schedule.in_words(end.at));
        event
    };
    store.reopen_attempt(exam, student, seconds, now, describe).await?.map_err(|why| match why {
        NotReopened::NoAttempt => {
            refusal("there is no attempt to reopen", "give extra time to a student who is late to start")
        }
        NotReopened::UnderWay => refusal("this attempt is under way already", "to make it longer, give extra time"),
        NotReopened::CouldSeeSolution => refusal(
            "they could see their solution while the results were out",
            "if they are to go on all the same, first press “Let them write again”",
        ),
    })
}

/// More time would be of no use to anyone, and the instructor should know it.
pub(super) async fn refuse_if_over(store: &Store, exam: &str) -> Result<(), StoreError> {
    if store.is_released(exam).await? {
        let hint = "hide them first, on the Results page or with `flyball release --undo`";
        return Err(refusal("the results of this exam are out", hint));
    }
    if store.is_archived(exam).await? {
        return Err(refusal("this exam is archived", "restore it first, on its page in the browser"));
    }
    Ok(())
}

/// The paper of the `student` whom a command names. Case matters only where it tells two of the class apart.
pub(super) fn paper_named<'a>(issued: &'a Issued, student: &str) -> Result<&'a Paper, StoreError> {
    let alike: Vec<&Paper> = issued.papers.iter().filter(|paper| fold(&paper.id) == fold(student)).collect();
    let paper = match alike[..] {
        [only] => Some(only),
        _ => alike.into_iter().find(|paper| paper.id == student.trim()),
    };
    paper.ok_or_else(|| {
        refusal(&format!("`{student}` has no paper in this exam"), "write the id as access-codes.csv has it")
    })
}

fn refusal(problem: &str, hint: &str) -> StoreError {
    StoreError::Times(InputError::new(problem, hint))
}
