//! When an exam can be sat, and reading times as people write them.

use flyball_solver::{InputError, Quantity};
use jiff::civil::DateTime;
use jiff::fmt::temporal::Pieces;
use jiff::tz::{AmbiguousOffset, TimeZone};
use jiff::{Timestamp, Zoned};
use serde::{Deserialize, Serialize};

/// When an exam opens and closes. With neither time it is always open.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Schedule {
    /// The first moment at which a student can start.
    pub opens: Option<Timestamp>,
    /// When every attempt ends, but for extra time.
    pub closes: Option<Timestamp>,
    /// The IANA name of the zone in which times are written and shown.
    pub time_zone: Option<String>,
}

impl Schedule {
    pub(super) fn is_unset(&self) -> bool {
        *self == Self::default()
    }

    /// Whether `now` is at or after the opening and before the closing.
    pub fn is_open(&self, now: Timestamp) -> bool {
        self.opens.is_none_or(|opens| opens <= now) && self.closes.is_none_or(|closes| now < closes)
    }

    /// Names the zone. The moments of opening and closing stay as they are.
    pub fn set_time_zone(&mut self, name: &str) -> Result<(), InputError> {
        let zone = TimeZone::get(name.trim()).ok();
        // `EST` is a zone too, but one with no summer time, which is seldom what is meant.
        let known = zone.as_ref().and_then(TimeZone::iana_name).filter(|name| name.contains('/') || *name == "UTC");
        let hint = "write a region and a city, such as `Asia/Kolkata`, `Europe/London` or `America/New_York`";
        let unknown = || InputError::new(format!("`{name}` is not the name of a time zone"), hint);
        self.time_zone = Some(known.ok_or_else(unknown)?.to_owned());
        Ok(())
    }

    /// The moment at which clocks in the zone show `text`, such as `2030-05-14 09:30`.
    pub fn read_time(&self, text: &str) -> Result<Timestamp, InputError> {
        let unread = || {
            let hint = "write the year, month and day and then a 24-hour time, such as `2030-05-14 09:30`";
            InputError::new(format!("`{text}` is not a date with a time"), hint)
        };
        let written = tidied(text);
        // To the parser, a bare `09` is a time too.
        let pieces = Pieces::parse(&written).ok().filter(|_| written.contains(':')).ok_or_else(unread)?;
        let local = DateTime::from_parts(pieces.date(), pieces.time().ok_or_else(unread)?);
        if pieces.time_zone_annotation().is_some() {
            return Err(unread());
        }
        if let Some(offset) = pieces.to_numeric_offset() {
            return offset.to_timestamp(local).map_err(|_| unread());
        }
        let Some((name, zone)) = self.time_zone.as_ref().zip(self.zone()) else {
            return Err(InputError::new(format!("`{text}` needs a time zone"), "name one, such as `Asia/Kolkata`"));
        };
        let moment = zone.to_ambiguous_timestamp(local);
        match moment.offset() {
            AmbiguousOffset::Unambiguous { .. } => moment.unambiguous().map_err(|_| unread()),
            AmbiguousOffset::Gap { .. } => Err(InputError::new(
                format!("`{text}` never comes in {name}, because the clocks go forward past it"),
                "write a time before or after the change",
            )),
            AmbiguousOffset::Fold { before, after } => Err(InputError::new(
                format!("`{text}` comes twice in {name}, because the clocks go back"),
                format!("write `{written}{before}` for the first or `{written}{after}` for the second"),
            )),
        }
    }

    /// Whether clocks in the zone show `text` twice, because they go back.
    #[doc(hidden)]
    pub fn comes_twice(&self, text: &str) -> bool {
        let (Some(zone), Ok(local)) = (self.zone(), tidied(text).parse::<DateTime>()) else { return false };
        matches!(zone.to_ambiguous_timestamp(local).offset(), AmbiguousOffset::Fold { .. })
    }

    /// Refuses a closing that is not after the opening.
    pub fn check(&self) -> Result<(), InputError> {
        match self.opens.zip(self.closes) {
            Some((opens, closes)) if closes <= opens => Err(InputError::new(
                format!("the exam would close at {}, but opens at {}", self.in_words(closes), self.in_words(opens)),
                "close it after it opens",
            )),
            _ => Ok(()),
        }
    }

    /// `moment` on the zone's clocks, or in UTC if there is no zone: `09:30 on Tuesday 14 May 2030 (Asia/Kolkata)`.
    pub fn in_words(&self, moment: Timestamp) -> String {
        let local = self.local(moment);
        let time = local.strftime(if local.second() == 0 { "%H:%M" } else { "%H:%M:%S" });
        format!("{time} on {}", local.strftime("%A %-d %B %Y (%Q)"))
    }

    /// `moment` on the zone's clocks, or in UTC if there is no zone.
    pub fn local(&self, moment: Timestamp) -> Zoned {
        Zoned::new(moment, self.zone().unwrap_or(TimeZone::UTC))
    }

    fn zone(&self) -> Option<TimeZone> {
        TimeZone::get(self.time_zone.as_ref()?).ok()
    }
}

/// `90 min`, or `45 s` where it is not whole minutes. [`seconds_in`] reads it back.
pub fn length_in_words(seconds: u32) -> String {
    if seconds.is_multiple_of(60) { format!("{} min", seconds / 60) } else { format!("{seconds} s") }
}

/// The seconds in `90 min`, `3 hours` or `1 h 30 min`, from none to a year.
pub fn seconds_in(text: &str) -> Option<u32> {
    const A_YEAR: f64 = 366.0 * 86_400.0;
    let next_number =
        |(at, _): (usize, &str)| text[at..].trim_start().starts_with(|c: char| c.is_ascii_digit()).then_some(at);
    let (first, second) = text.split_at(text.match_indices(' ').find_map(next_number).unwrap_or(text.len()));
    let second_unit = "s".parse().ok()?;
    let seconds = |text: &str| Quantity::parse_like(text, &second_unit).ok()?.number_in(&second_unit);
    let total = seconds(first)? + if second.is_empty() { 0.0 } else { seconds(second)? };
    (0.0..=A_YEAR).contains(&total).then(|| total.round() as u32)
}

/// A date and a time with one space between them, and two digits for the hour.
fn tidied(text: &str) -> String {
    match text.split_whitespace().collect::<Vec<_>>()[..] {
        [date, time] if time.find(':') == Some(1) => format!("{date} 0{time}"),
        ref words => words.join(" "),
    }
}
