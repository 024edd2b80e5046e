//! Counts and lists as messages put them.

use std::fmt::Display;

/// `1 mark`, `2.5 marks`.
pub fn counted(count: impl Display, noun: &str) -> String {
    let count = count.to_string();
    let plural = if count == "1" { "" } else { "s" };
    format!("{count} {noun}{plural}")
}

/// `a`, `a and b`, `a, b and c`.
pub fn in_prose(items: &[String]) -> String {
    match items {
        [others @ .., last] if !others.is_empty() => format!("{} and {last}", others.join(", ")),
        _ => items.concat(),
    }
}

/// The first `most` of `items`, and how many are left out: `a, b and 3 more`.
pub fn first_few(items: impl IntoIterator<Item: Display>, most: usize) -> String {
    first_few_ending(items, most, |more| format!(" and {more} more"))
}

/// The same, where `ending` says in its own way that some are left out.
pub fn first_few_ending(items: impl IntoIterator<Item: Display>, most: usize, ending: fn(usize) -> String) -> String {
    let mut items = items.into_iter();
    let named: Vec<String> = items.by_ref().take(most).map(|item| item.to_string()).collect();
    match items.count() {
        0 => named.join(", "),
        more => named.join(", ") + &ending(more),
    }
}

/// Whether `word` is one of those in `list`, which has spaces between.
pub fn is_among(word: &str, list: &str) -> bool {
    list.split_whitespace().any(|known| known == word)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn counts_and_lists_read_as_english() {
        assert_eq!([counted(1, "mark"), counted(0, "mark"), counted(1.5, "mark")], ["1 mark", "0 marks", "1.5 marks"]);
        let letters = ["a", "b", "c"].map(str::to_owned);
        assert_eq!([1, 2, 3].map(|count| in_prose(&letters[..count])), ["a", "a and b", "a, b and c"]);
        assert_eq!([2, 3].map(|most| first_few(&letters, most)), ["a, b and 1 more", "a, b, c"]);
    }
}
