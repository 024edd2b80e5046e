//! Ways in which YAML reads a sentence as something else, with no error.

use flyball_solver::InputError;

use crate::support::excerpt::opening_words;

/// What seems to have befallen `text` when it was read from `source`.
pub(super) fn in_prose(text: &str, source: &str) -> Option<InputError> {
    swallowed_backslash(text, source).or_else(|| cut_at_hash(text, source)).or_else(|| cut_at_comma(text, source))
}

/// Between double quotes, `\theta` is a tab and `heta`.
fn swallowed_backslash(text: &str, source: &str) -> Option<InputError> {
    const ESCAPES: [(char, &str); 8] = [
        ('\u{7}', "\\a"),
        ('\u{8}', "\\b"),
        ('\u{b}', "\\v"),
        ('\u{c}', "\\f"),
        ('\u{1b}', "\\e"),
        ('\t', "\\t"),
        ('\r', "\\r"),
        ('\u{2029}', "\\P"),
    ];
    let typed = ESCAPES.iter().find_map(|(read, escape)| {
        let word = text.split(*read).nth(1)?.split(|c: char| !c.is_alphabetic()).next()?;
        Some(format!("{escape}{word}")).filter(|typed| !word.is_empty() && source.contains(typed))
    })?;
    let problem = format!("between double quotes, `{typed}` loses its first letter");
    Some(InputError::new(
        problem,
        "put the text between 'single quotes'; maths is written without backslashes: `$theta$`",
    ))
}

/// A comment that reads as the rest of the sentence: `the # of teeth`, or `gear #2` on the last of several lines.
fn cut_at_hash(text: &str, source: &str) -> Option<InputError> {
    let last_word = text.split_whitespace().last()?;
    let carries_on = |comment: &str| {
        let is_numbering = comment.strip_prefix(' ').is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()));
        let is_mid_sentence = last_word.ends_with(char::is_alphabetic) && (is_numbering || comment.starts_with(" of "));
        is_mid_sentence || comment.starts_with(char::is_alphanumeric)
    };
    let is_cut = |(at, _): (usize, &str)| carries_on(&source[at + " #".len()..]) && ends_with_all(&source[..at], text);
    let problem = format!("the text stops at `{last_word}`, because `#` starts a comment");
    let hint = "put the whole text between 'single quotes', or move the comment to a line of its own";
    source.match_indices(" #").any(is_cut).then(|| InputError::new(problem, hint))
}

/// Whether `source` ends with a value that is the words of `text`, however they are spaced.
fn ends_with_all(source: &str, text: &str) -> bool {
    let mut written = source.split_whitespace().rev();
    source.ends_with(|c: char| !c.is_whitespace())
        && text.split_whitespace().rev().all(|word| written.next() == Some(word))
        && written.next().is_some_and(|before| before == "-" || before.ends_with(':'))
}

/// In `[1,500 N, 2,500 N]`, each comma ends an item.
fn cut_at_comma(text: &str, source: &str) -> Option<InputError> {
    let digits = text.len() - text.trim_start_matches(|c: char| c.is_ascii_digit()).len();
    if digits != 3 {
        return None;
    }
    let follows_thousands = |(at, _): (usize, &str)| {
        let Some(before) = source[..at].strip_suffix(',') else { return false };
        let lead = before.trim_end_matches(|c: char| c.is_ascii_digit());
        matches!(before.len() - lead.len(), 1 | 2) && (lead.ends_with('[') || lead.ends_with(", "))
    };
    let problem = format!("`{}` is an item of its own, because a comma ends the one before", opening_words(text));
    let hint = "put a number that has a comma between 'single quotes', or put a space after each comma between items";
    let mut places = source.match_indices(text).peekable();
    (places.peek().is_some() && places.all(follows_thousands)).then(|| InputError::new(problem, hint))
}
