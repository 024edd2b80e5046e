//! The keys of an exam file that say when it is sat, and for how long.

use std::time::{SystemTime, UNIX_EPOCH};

use flyball_exam::issued::{Schedule, seconds_in};
use flyball_exam::{Diagnostic, DiagnosticKind};
use flyball_solver::InputError;

use super::Exam;
use crate::support::yaml::{Fields, Node};

impl Exam {
    /// A warning if the exam's closing time has passed by `now`.
    pub(super) fn past_closing(&self, now: SystemTime) -> Option<Diagnostic> {
        let schedule = &self.heading.schedule;
        let now = i64::try_from(now.duration_since(UNIX_EPOCH).ok()?.as_secs()).ok()?;
        let closes = schedule.in_words(schedule.closes.filter(|closes| closes.as_second() <= now)?);
        let problem = format!("the closing time, {closes}, has passed, so nobody can sit the exam online");
        Some(
            self.closes_at
                .as_ref()?
                .diagnostic(InputError::new(problem, "check the date, or take the closing time out")),
        )
    }
}

pub(super) fn duration(node: Node) -> Option<u32> {
    let text = node.text()?;
    seconds_in(text).filter(|seconds| *seconds > 0).or_else(|| {
        node.fault(format!("`{text}` is not a length of time for an exam"), "write one such as `90 min` or `3 h`")
    })
}

pub(super) fn schedule(fields: &Fields) -> Schedule {
    let mut schedule = Schedule::default();
    let opens = fields.get("opens");
    let closes = fields.get("closes");
    match (fields.get("time_zone"), opens.or(closes)) {
        (Some(zone), _) => _ = zone.text().and_then(|name| zone.check(schedule.set_time_zone(name))),
        (None, Some(time)) => {
            let fault = InputError::new("this time needs a time zone", "add a line such as `time_zone: Asia/Kolkata`");
            time.report_of_kind(DiagnosticKind::MissingTimeZone, fault);
        }
        (None, None) => {}
    }
    if schedule.time_zone.is_some() {
        let read = |node: Node| {
            let text = node.text()?;
            let kind = if schedule.comes_twice(text) { DiagnosticKind::AmbiguousTime } else { DiagnosticKind::Other };
            schedule.read_time(text).map_err(|fault| node.report_of_kind(kind, fault)).ok()
        };
        let opening = opens.and_then(read);
        let closing = closes.and_then(read);
        schedule.opens = opening;
        schedule.closes = closing;
        closes.and_then(|node| node.check(schedule.check()));
    }
    schedule
}
