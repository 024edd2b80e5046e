//! The times at which forms and quizzes say that they were answered, as far as is needed to put them in order.

use jiff::{SignedDuration, civil};

/// The months' names in English, French, German, Spanish, Italian, Portuguese, Dutch and Russian.
const MONTHS: [&str; 12] = [
    "january janvier januar jänner enero gennaio janeiro januari января",
    "february février februar febrero febbraio fevereiro februari февраля",
    "march mars märz marzo março maart марта",
    "april avril abril aprile апреля",
    "may mai mayo maggio maio mei мая",
    "june juin juni junio giugno junho июня",
    "july juillet juli julio luglio julho июля",
    "august août agosto augustus августа",
    "september septembre septiembre settembre setembro сентября",
    "october octobre oktober octubre ottobre outubro октября",
    "november novembre noviembre novembro ноября",
    "december décembre dezember diciembre dicembre dezembro декабря",
];

/// Moments compare field by field.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Moment {
    /// Within its century, since some dates have only two figures of it.
    year: u32,
    month: u32,
    day: u32,
    /// Since midnight.
    seconds: u32,
}

/// Reads `21 December 2026 3:33 PM`, `2026-12-21 15:33:05` or `21/12/26`. A date in figures is
/// taken with its `day_first` or its month first.
pub fn read(text: &str, day_first: bool) -> Option<Moment> {
    if let Ok(days) = text.replace(',', ".").parse() {
        return of_serial(days);
    }
    let text = text.to_lowercase();
    let (date, seconds) = match text.split_once(':') {
        Some((before, after)) => {
            let date = before.trim_end_matches(|c: char| c.is_ascii_digit());
            (date, seconds(before[date.len()..].parse().ok()?, after, &text)?)
        }
        None => (text.as_str(), 0),
    };
    // A weekday comes before the month, and Tuesday can be `mar`.
    let month = date.split(|c: char| !c.is_alphabetic()).rev().find_map(month);
    let [year, month, day] = match (&numbers(date)[..], month) {
        (&[year, day], Some(month)) if year > 31 => [year, month, day],
        (&[day, year], Some(month)) => [year, month, day],
        (&[year, month, day], None) if year > 31 => [year, month, day],
        (&[day, month, year], None) if day_first => [year, month, day],
        (&[month, day, year], None) => [year, month, day],
        _ => return None,
    };
    ((1..=12).contains(&month) && (1..=31).contains(&day)).then_some(Moment { year: year % 100, month, day, seconds })
}

/// A spreadsheet counts days from the end of 1899, and shows the count where a cell has lost its format.
fn of_serial(days: f64) -> Option<Moment> {
    const DAY: f64 = 86_400.0;
    const THIS_CENTURY: std::ops::Range<f64> = 36_526.0..73_051.0;
    let since = SignedDuration::from_secs(THIS_CENTURY.contains(&days).then(|| (days * DAY).round() as i64)?);
    let time = civil::date(1899, 12, 30).at(0, 0, 0, 0).checked_add(since).ok()?;
    let fields = [time.year().into(), time.month().into(), time.day().into(), since.as_secs() % DAY as i64];
    let [year, month, day, seconds] = fields.map(|field| u32::try_from(field).unwrap_or_default());
    Some(Moment { year: year % 100, month, day, seconds })
}

/// `after` is what follows the `hour` and its colon in the `whole` text.
fn seconds(hour: u32, after: &str, whole: &str) -> Option<u32> {
    let (digits, rest) = after.split_at(after.find(|c: char| !c.is_ascii_digit() && c != ':').unwrap_or(after.len()));
    let (minute, second) = match numbers(digits)[..] {
        [minute] => (minute, 0),
        [minute, second] => (minute, second),
        _ => return None,
    };
    let rest: String = rest.chars().filter(|c| c.is_alphabetic()).collect();
    let says = |short: &str, words: [&str; 3]| rest.starts_with(short) || words.iter().any(|word| whole.contains(word));
    let hour = if says("pm", ["下午", "午後", "오후"]) {
        hour % 12 + 12
    } else if says("am", ["上午", "午前", "오전"]) {
        hour % 12
    } else {
        hour
    };
    (hour < 24 && minute < 60 && second <= 60).then(|| (hour * 60 + minute) * 60 + second)
}

fn month(word: &str) -> Option<u32> {
    let has_it = |names: &str| word.chars().count() >= 3 && names.split(' ').any(|name| name.starts_with(word));
    MONTHS.into_iter().zip(1..).find(|(names, _)| has_it(names)).map(|(_, number)| number)
}

fn numbers(text: &str) -> Vec<u32> {
    text.split(|c: char| !c.is_ascii_digit()).filter_map(|digits| digits.parse().ok()).collect()
}
