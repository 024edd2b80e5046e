//! Counts, lists, times and sentences as the pages word them.

use jiff::Timestamp;

/// `1 question`, `3 questions`.
pub fn counted(count: impl ToString, thing: &str) -> String {
    let count = count.to_string();
    format!("{count} {thing}{}", if count == "1" { "" } else { "s" })
}

/// `a`, `a and b`, `a, b and c`.
pub fn in_prose(things: &[String]) -> String {
    match things {
        [others @ .., last] if !others.is_empty() => format!("{} and {last}", others.join(", ")),
        _ => things.concat(),
    }
}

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
    let quoted =
        |(piece, place): (&str, usize)| if place % 2 == 1 { format!("“{piece}”") } else { piece.to_owned() };
    let is_paired = text.matches('`').count().is_multiple_of(2);
    let text = if is_paired { text.split('`').zip(0..).map(quoted).collect() } else { text.to_owned() };
    let (first, rest) = text.split_at(text.ceil_char_boundary(1));
    let is_word = rest.split(' ').next().is_some_and(|word| word.chars().all(char::is_alphabetic));
    let first = if is_word { first.to_uppercase() } else { first.to_owned() };
    first + rest + if text.ends_with(['.', '?', ':']) { "" } else { "." }
}
