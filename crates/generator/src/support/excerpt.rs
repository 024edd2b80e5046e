//! Quoting an author's text in a message.

/// Enough of the start of `text` to know it by, in a message.
pub(crate) fn opening_words(text: &str) -> String {
    const MOST_CHARACTERS: usize = 40;
    let mut letters = text.trim().chars().map(|c| if c.is_control() { ' ' } else { c });
    let start: String = letters.by_ref().take(MOST_CHARACTERS).collect();
    if letters.next().is_some() { start + "…" } else { start }
}
