//! Changing when an exam opens and closes.

use flyball_exam::issued::Schedule;
use jiff::Timestamp;
use serde_json::json;

use super::refuse_if_shut;
use crate::secrets;
use crate::services::{Context, ServiceError, exams};
use crate::store::Heading;

pub struct TimesRequest {
    /// Empty leaves the zone as it is.
    pub zone: String,
    pub opens: RequestedTime,
    pub closes: RequestedTime,
    /// The [`version`] of the times that the instructor saw.
    pub version_seen: String,
    /// Whether they have said that they mean to close the exam.
    pub is_confirmed: bool,
}

pub enum RequestedTime {
    Now,
    /// As [`to_the_minute`] writes it; empty for none.
    Typed(String),
}

pub enum TimesOutcome {
    /// `reopened` attempts had run out of time, and can now go on.
    Saved { reopened: usize },
    /// Nothing is changed, since this may be a slip.
    NeedsConfirming(SuddenClosing),
}

/// A new closing time that would take effect at once. The times are in words.
pub enum SuddenClosing {
    Passed { closes: String },
    CutsShort { attempts: usize },
    PassedAndCutsShort { closes: String, attempts: usize },
}

/// In the schedule's zone, as a browser's box for a date and time has it.
pub fn to_the_minute(schedule: &Schedule, time: Option<Timestamp>) -> String {
    time.map(|time| schedule.local(time).strftime("%Y-%m-%dT%H:%M").to_string()).unwrap_or_default()
}

/// What a form carries to say which times it follows.
pub fn version(schedule: &Schedule) -> String {
    secrets::fingerprint(json!(schedule).to_string().as_bytes())
}

/// Changes the times of the `exam` as it now stands.
pub async fn change(context: &Context, exam: &Heading, request: &TimesRequest) -> Result<TimesOutcome, ServiceError> {
    refuse_if_shut(&context.store, &exam.id).await?;
    let by = context.actor();
    let schedule = requested_schedule(request, &exam.schedule, by.at)?;
    if schedule == exam.schedule {
        return Ok(TimesOutcome::Saved { reopened: 0 });
    }
    if request.version_seen != version(&exam.schedule) {
        return Err(changed_meanwhile(&exam.schedule));
    }
    if !request.is_confirmed
        && let Some(closing) = sudden_closing(exam, &schedule, by.at)
    {
        return Ok(TimesOutcome::NeedsConfirming(closing));
    }
    Ok(TimesOutcome::Saved { reopened: exams::times::change(&context.store, &exam.id, &schedule, by).await? })
}

fn requested_schedule(request: &TimesRequest, before: &Schedule, now: Timestamp) -> Result<Schedule, ServiceError> {
    let mut schedule = before.clone();
    if !request.zone.is_empty() {
        schedule.set_time_zone(&request.zone)?;
    }
    schedule.opens = read_time(&request.opens, &schedule, before.opens, now)?;
    schedule.closes = read_time(&request.closes, &schedule, before.closes, now)?;
    schedule.check()?;
    Ok(schedule)
}

/// The time that is to replace the `earlier` one, in the zone of `schedule`.
fn read_time(
    requested: &RequestedTime,
    schedule: &Schedule,
    earlier: Option<Timestamp>,
    now: Timestamp,
) -> Result<Option<Timestamp>, ServiceError> {
    let RequestedTime::Typed(typed) = requested else { return Ok(Some(now)) };
    if typed.is_empty() {
        return Ok(None);
    }
    // The box has no seconds, and cannot say which of a repeated hour is meant.
    if *typed == to_the_minute(schedule, earlier) {
        return Ok(earlier);
    }
    match schedule.read_time(&typed.replace('T', " ")) {
        Ok(time) => Ok(Some(time)),
        Err(fault) if schedule.time_zone.is_none() => Err(fault.into()),
        Err(fault) => {
            Err(ServiceError::invalid(fault.problem, "choose another time, or give both times in the zone UTC"))
        }
    }
}

fn changed_meanwhile(present: &Schedule) -> ServiceError {
    let in_words = |time: Option<Timestamp>| time.map_or("not set".to_owned(), |time| present.in_words(time));
    let opens = in_words(present.opens);
    let closes = in_words(present.closes);
    let problem = format!("someone has just changed the times. Opens: {opens}. Closes: {closes}");
    ServiceError::conflict(problem, "to replace those, send yours again")
}

fn sudden_closing(exam: &Heading, requested: &Schedule, now: Timestamp) -> Option<SuddenClosing> {
    let closes = requested.closes.filter(|closes| *closes <= now && Some(*closes) != exam.schedule.closes)?;
    let passed = (closes < now).then(|| requested.in_words(closes));
    match (passed, exam.writing as usize) {
        (None, 0) => None,
        (None, attempts) => Some(SuddenClosing::CutsShort { attempts }),
        (Some(closes), 0) => Some(SuddenClosing::Passed { closes }),
        (Some(closes), attempts) => Some(SuddenClosing::PassedAndCutsShort { closes, attempts }),
    }
}
