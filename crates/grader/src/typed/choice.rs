//! Options, chosen by letter or by their text.

use flyball_solver::Values;

use super::Unreadable;
use super::tidy::{after, tidy};
use crate::issued::{Answer, option_letter};

/// In bytes: room for the text of several long options.
const LONGEST: usize = 4000;

/// The printed places that `text` chooses, in rising order. `order` gives each one's place among the author's options.
pub(super) fn read(text: &str, answer: &Answer, order: &[usize], values: &Values) -> Result<Vec<usize>, Unreadable> {
    if text.len() > LONGEST {
        return Err(Unreadable::TooLong);
    }
    let text = tidy(text);
    let lettered = letters(&text, order.len());
    // Capitals and lone letters are always letters, even where an option's own text is `A`. But `bad` may be a word.
    let is_surely_letters = lettered.as_ref().is_some_and(|all| all.len() == 1 || !text.contains(char::is_lowercase));
    let worded = || Printed::new(answer, order, values).find_all(&text);
    let places = if is_surely_letters { lettered } else { worded().or(lettered) };
    let mut places = places.ok_or(Unreadable::NoOption(option_letter(order.len().saturating_sub(1))))?;
    places.sort_unstable();
    places.dedup();
    Ok(places)
}

/// Reads `b`, `(B)`, `option B`, `AC`, `A, C` and `a and c`.
fn letters(text: &str, options: usize) -> Option<Vec<usize>> {
    let is_filler =
        |word: &&str| ["and", "option", "options", "ans", "answer"].iter().any(|w| after(word, w) == Some(""));
    let words = text.split(|c: char| " ,;&+().:'\"".contains(c)).filter(|word| !is_filler(word));
    let mut places = Vec::new();
    for letter in words.flat_map(str::chars) {
        let place = (0..options).find(|&place| option_letter(place) == letter.to_ascii_uppercase());
        places.push(place.filter(|place| letter.is_ascii_alphabetic() && !places.contains(place))?);
    }
    (!places.is_empty()).then_some(places)
}

/// The spellings of each printed option.
struct Printed(Vec<Vec<String>>);

impl Printed {
    fn new(answer: &Answer, order: &[usize], values: &Values) -> Self {
        let words = if let Answer::Word { words, .. } = answer { words.as_slice() } else { &[] };
        let spellings = |&place: &usize| {
            let texts = [answer.options().get(place), words.get(place)];
            texts.into_iter().flatten().map(|text| gist(&tidy(&filled(text, values)))).collect()
        };
        Self(order.iter().map(spellings).collect())
    }

    fn find_all(&self, text: &str) -> Option<Vec<usize>> {
        let split_at = |sign: &str| text.split(sign).map(|piece| self.find(piece)).collect::<Option<Vec<_>>>();
        self.find(text).map(|place| vec![place]).or_else(|| [";", ",", " and "].into_iter().find_map(split_at))
    }

    /// The one option that `text` spells out, with or without its own letter in front.
    fn find(&self, text: &str) -> Option<usize> {
        let whole = gist(text);
        let mut spelt = (0..self.0.len()).filter(|&place| self.0[place].contains(&whole));
        if let Some(place) = spelt.next() {
            return spelt.next().is_none().then_some(place);
        }
        let (letter, rest) = text.trim_start_matches([' ', '(']).split_once([')', '.', ':', ' '])?;
        let [place] = letters(letter, self.0.len())?[..] else { return None };
        self.0[place].contains(&gist(rest)).then_some(place)
    }
}

/// An option's markup with the paper's values in place of each `{{ name }}`.
fn filled(markup: &str, values: &Values) -> String {
    let mut pieces = markup.split("{{");
    let start = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(start, |text, piece| {
        let known = piece.split_once("}}").and_then(|(name, rest)| Some(values.get(name.trim())?.pretty() + rest));
        text + known.as_deref().unwrap_or(piece)
    })
}

/// What is left of a text without its case, spaces, emphasis, hyphens and final stop. A minus sign stays.
fn gist(text: &str) -> String {
    let chars: Vec<char> = text.trim().trim_end_matches('.').to_lowercase().chars().collect();
    let is_letter = |at: Option<usize>| at.and_then(|at| chars.get(at)).is_some_and(|c| c.is_alphabetic());
    let is_hyphen = |at: usize| chars[at] == '-' && is_letter(at.checked_sub(1)) && is_letter(Some(at + 1));
    (0..chars.len()).filter(|&at| !" $*_\\\"".contains(chars[at]) && !is_hyphen(at)).map(|at| chars[at]).collect()
}
