//! Lengths of time and sentences as the pages word them.

use flyball_exam::words::counted;
use jiff::Timestamp;

/// `1 hour 30 minutes`.
pub fn spelt_out(seconds: u32) -> String {
    let units = [(seconds / 3600, "hour"), (seconds / 60 % 60, "minute"), (seconds % 60, "second")];
    let words = units.into_iter().filter(|(count, _)| *count > 0).map(|(count, unit)| counted(count, unit));
    Vec::from_iter(words).join(" ")
}

/// Roughly how long before `now` something happened.
pub fn ago(then: Timestamp, now: Timestamp) -> String {
    match now.duration_since(then).as_mins() {
        ..1 => "just now".to_owned(),
        minutes @ ..120 => format!("{minutes} min ago"),
        minutes @ ..2880 => format!("{} hours ago", minutes / 60),
        minutes => format!("{} days ago", minutes / 1440),
    }
}

/// A fault or a hint, which the commands print as a bare clause, with a capital, quotation marks and a full stop.
pub fn sentence(text: &str) -> String {
    let text = with_quotation_marks(text);
    let (first, rest) = text.split_at(text.ceil_char_boundary(1));
    let is_word = rest.split(' ').next().is_some_and(|word| word.chars().all(char::is_alphabetic));
    let first = if is_word { first.to_uppercase() } else { first.to_owned() };
    first + rest + if text.ends_with(['.', '?', ':']) { "" } else { "." }
}

/// Backticks become quotation marks, unless one has no partner.
fn with_quotation_marks(text: &str) -> String {
    if !text.matches('`').count().is_multiple_of(2) {
        return text.to_owned();
    }
    let mut quoted = String::new();
    for (place, piece) in text.split('`').enumerate() {
        if place % 2 == 1 {
            quoted += &format!("“{piece}”");
        } else {
            quoted += piece;
        }
    }
    quoted
}
