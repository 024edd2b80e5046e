//! The words of a question or an answer, for finding what it counts and what it measures an angle from.

use crate::words::is_among;

pub const ANTICLOCKWISE: &str = "anticlockwise";
pub const CLOCKWISE: &str = "clockwise";

/// Things of which a machine has a whole number, in the singular.
const WHOLE_THINGS: &str = "tooth teeth plate disc disk surface spring link joint pin pair belt rope strand shoe block \
    cylinder planet gear wheel bolt ball mass masse plane slot groove node centre center freedom dof inversion dent";

/// The words of `text` in lower case, with one spelling for each sense of turning. The `-` of `-x` is `negative`.
pub fn split(text: &str) -> Vec<String> {
    let mut text = text.to_lowercase();
    for (spelling, usual) in [
        ("a.c.w", "acw"),
        ("c.c.w", "ccw"),
        ("c.w", "cw"),
        ("w.r.t", "wrt"),
        ("clock wise", "clockwise"),
        (" -", " negative "),
    ] {
        text = text.replace(spelling, usual);
    }
    let mut words: Vec<String> = Vec::new();
    for word in text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()) {
        let word = match word {
            "acw" | "ccw" | "counterclockwise" | "antihoraire" => ANTICLOCKWISE,
            "cw" | "horaire" => CLOCKWISE,
            other => other,
        };
        let is_negated = words.last().is_some_and(|last| last == "anti" || last == "counter");
        if is_negated && word == CLOCKWISE {
            words.pop();
            words.push(ANTICLOCKWISE.to_owned());
        } else {
            words.push(word.to_owned());
        }
    }
    words
}

/// Whether `word` is one of those in `list`, which has spaces between, or the plural of one.
pub fn is_among_or_plural(word: &str, list: &str) -> bool {
    is_among(word, list) || word.strip_suffix('s').is_some_and(|singular| is_among(singular, list))
}

/// Whether a machine has a whole number of what `word` names.
pub fn is_whole_thing(word: &str) -> bool {
    is_among_or_plural(word, WHOLE_THINGS)
}

/// The few words that follow "how many" or "number of" in a question's `words`; none if it has neither.
pub fn counted(words: &[String]) -> &[String] {
    const MOST: usize = 3;
    let start = words.windows(2).position(|pair| pair == ["how", "many"] || pair == ["number", "of"]);
    let after = start.map_or(&[][..], |start| &words[start + 2..]);
    &after[..after.len().min(MOST)]
}

/// Whether `run` stands in `words`, in order and with nothing between.
pub fn has_run(words: &[String], run: &[impl AsRef<str>]) -> bool {
    let is_run = |window: &[String]| window.iter().zip(run).all(|(word, wanted)| word == wanted.as_ref());
    !run.is_empty() && words.windows(run.len()).any(is_run)
}
