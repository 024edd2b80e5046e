//! One student in a sitting: where they stand, extra time, and going on after the end.

use std::sync::Arc;

use flyball_exam::Diagnostic;
use flyball_exam::issued::{Issued, Schedule, length_in_words, seconds_in};

use super::{refuse_if_shut, why_shut};
use crate::services::gradebook::PaperScripts;
use crate::services::issuing::access_codes;
use crate::services::issuing::folder::ExamFolder;
use crate::services::{Context, ServiceError, exams};
use crate::store::{Event, RosterRow};

/// How many lines of the log are given.
const LATEST_EVENTS: u32 = 20;
const LENGTH_HINT: &str = "write a number of minutes, such as 20";

pub struct StudentDetails {
    pub schedule: Schedule,
    /// Why nobody can sit the exam, if that is so.
    pub shut: Option<Diagnostic>,
    /// Their access code, if it is known here.
    pub code: Option<String>,
    /// Whether a printed script was chosen to count in place of their online one.
    pub is_set_aside: bool,
    /// Whether they cannot write because they could see their solution.
    pub is_barred: bool,
    /// Whether the exam has closed, even with their extra time.
    pub is_too_late: bool,
    pub events: Vec<Event>,
}

/// What was typed to change a student's extra time.
pub struct ExtraTimeRequest {
    pub length: String,
    /// The seconds of extra time that the instructor saw them to have.
    pub seconds_seen: String,
    pub reason: String,
}

pub enum ExtraTime {
    /// They had that much already.
    Unchanged,
    Changed {
        seconds: u32,
        effect: ExtraTimeEffect,
    },
}

pub enum ExtraTimeEffect {
    /// They are writing, or have yet to start.
    Ordinary,
    CanGoOn,
    StillBarred,
    StillOver,
}

pub async fn details(context: &Context, issued: &Arc<Issued>, row: &RosterRow) -> Result<StudentDetails, ServiceError> {
    let store = &context.store;
    let schedule = store.schedule(&issued.id).await?;
    let codes = access_codes::known(&ExamFolder::of(context, &issued.id)).await?;
    let place = issued.papers.iter().position(|paper| paper.id == row.student);
    let scripts = PaperScripts::read_many(store, issued, place).await?;
    let seconds_closed = schedule.closes.map(|closes| context.now().duration_since(closes).as_secs_f64());
    Ok(StudentDetails {
        shut: why_shut(store, &issued.id).await?,
        code: codes.into_iter().find(|(student, _)| *student == row.student).map(|(_, code)| code),
        is_set_aside: scripts.iter().any(PaperScripts::has_printed_chosen),
        is_barred: is_barred(context, &issued.id, row).await?,
        is_too_late: seconds_closed.is_some_and(|seconds| seconds >= row.extra_seconds.into()),
        events: store.log(&issued.id, Some(&row.student), 0, LATEST_EVENTS).await?,
        schedule,
    })
}

async fn is_barred(context: &Context, exam: &str, row: &RosterRow) -> Result<bool, ServiceError> {
    Ok(context.store.barred(exam).await?.contains(&row.student))
}

pub async fn give_extra_time(
    context: &Context,
    exam: &str,
    row: &RosterRow,
    request: &ExtraTimeRequest,
) -> Result<ExtraTime, ServiceError> {
    let store = &context.store;
    refuse_if_shut(store, exam).await?;
    let seconds = read_length(&request.length)?;
    if seconds == row.extra_seconds {
        return Ok(ExtraTime::Unchanged);
    }
    if request.seconds_seen != row.extra_seconds.to_string() {
        let problem = format!("someone has just made their extra time {}", length_in_words(row.extra_seconds));
        return Err(ServiceError::conflict(problem, "to replace that, send yours again"));
    }
    let is_reopened =
        exams::times::give_extra_time(store, exam, &row.student, seconds, &request.reason, context.actor()).await?;
    let effect = if is_reopened {
        ExtraTimeEffect::CanGoOn
    } else if row.state != "writing" && is_barred(context, exam, row).await? {
        ExtraTimeEffect::StillBarred
    } else if row.state == "submitted" || row.state == "out-of-time" {
        ExtraTimeEffect::StillOver
    } else {
        ExtraTimeEffect::Ordinary
    };
    Ok(ExtraTime::Changed { seconds, effect })
}

/// Lets a student whose attempt is over go on for the `length` that was typed, and gives that in seconds.
pub async fn reopen(
    context: &Context,
    exam: &str,
    student: &str,
    length: &str,
    reason: &str,
) -> Result<u32, ServiceError> {
    refuse_if_shut(&context.store, exam).await?;
    let seconds = read_length(length)?;
    if seconds == 0 {
        return Err(ServiceError::invalid("that gives them no time", LENGTH_HINT));
    }
    exams::times::reopen(&context.store, exam, student, seconds, reason, context.actor()).await?;
    Ok(seconds)
}

/// In seconds. A bare number is in minutes.
fn read_length(typed: &str) -> Result<u32, ServiceError> {
    let length = if typed.parse::<f64>().is_ok() { format!("{typed} min") } else { typed.to_owned() };
    seconds_in(&length).ok_or_else(|| ServiceError::invalid(format!("`{typed}` is not a length of time"), LENGTH_HINT))
}
