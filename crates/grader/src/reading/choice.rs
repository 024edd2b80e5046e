//! Options, chosen by letter or by their text.

use std::collections::BTreeMap;

use flyball_exam::issued::{Answer, option_letter};
use flyball_exam::vocabulary;
use flyball_exam::vocabulary::{ANTICLOCKWISE, CLOCKWISE};
use flyball_solver::Values;

use super::tidy::{after, tidy};
use super::unreadable::Unreadable;

/// In bytes: room for the text of several long options.
const LONGEST: usize = 4000;

/// The printed places that `text` chooses, in rising order. `order` gives each one's place among the author's options.
pub(super) fn read(text: &str, answer: &Answer, order: &[usize], values: &Values) -> Result<Vec<usize>, Unreadable> {
    if text.len() > LONGEST {
        return Err(Unreadable::TooLong);
    }
    // Some forms give each chosen option a line.
    let listed = tidy(&text.trim().replace('\n', ";"));
    let text = tidy(text);
    let lettered = letters(&text, order.len());
    // Capitals and lone letters are always letters, even where an option's own text is `A`. But `bad` may be a word.
    let is_surely_letters = lettered.as_ref().is_some_and(|all| all.len() == 1 || !text.contains(char::is_lowercase));
    let worded = || {
        let printed = PrintedOptions::new(answer, order, values);
        let one = printed.find(&text).or_else(|| by_sense(&text, answer, order));
        one.map(|place| vec![place]).or_else(|| printed.find_several(&listed))
    };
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

/// The one option that has the sense of turning which `text` gives, in any spelling: `ACW`, `counter-clockwise`.
fn by_sense(text: &str, answer: &Answer, order: &[usize]) -> Option<usize> {
    let [sense] = <[String; 1]>::try_from(vocabulary::split(text)).ok()?;
    let has_sense = |place: &usize| {
        let option = answer.options().get(order[*place]);
        option.is_some_and(|option| vocabulary::split(option).contains(&sense))
    };
    let mut having = (0..order.len()).filter(|_| sense == ANTICLOCKWISE || sense == CLOCKWISE).filter(has_sense);
    having.next().filter(|_| having.next().is_none())
}

/// The spellings of each printed option.
struct PrintedOptions(Vec<Vec<String>>);

impl PrintedOptions {
    fn new(answer: &Answer, order: &[usize], values: &Values) -> Self {
        let words = if let Answer::Word { words, .. } = answer { words.as_slice() } else { &[] };
        let spellings = |&place: &usize| {
            let texts = [answer.options().get(place), words.get(place)];
            texts.into_iter().flatten().map(|text| normalise(&tidy(&filled(text, values)))).collect()
        };
        Self(order.iter().map(spellings).collect())
    }

    /// The options that `text` lists, if there is only one way to take it.
    fn find_several(&self, text: &str) -> Option<Vec<usize>> {
        let text = text.trim_matches([';', ',', ' ']);
        let split_at = |sign: &str| text.split(sign).map(|piece| self.find(piece)).collect::<Option<Vec<_>>>();
        match self.ways_to_list(&normalise(text)).as_slice() {
            [] => [";", ",", " and "].into_iter().find_map(split_at),
            [only] => Some(only.clone()),
            _ => None,
        }
    }

    /// Up to two ways in which normalised `text` is whole options with separators between. Options may hold those signs too.
    fn ways_to_list(&self, text: &str) -> Vec<Vec<usize>> {
        const SEPARATORS: [&str; 7] = [";", ",", ",and", "and", "&", "|", ";;"];
        // For each place in the text, the ways of reaching it.
        let mut ways: BTreeMap<usize, Vec<Vec<usize>>> = BTreeMap::from([(0, vec![Vec::new()])]);
        while let Some((start, so_far)) = ways.pop_first() {
            if start == text.len() {
                return so_far.into_iter().filter(|way| !way.is_empty()).collect();
            }
            for (place, spellings) in self.0.iter().enumerate() {
                let spellings = spellings.iter().filter(|spelling| !spelling.is_empty());
                for rest in spellings.filter_map(|spelling| text[start..].strip_prefix(spelling.as_str())) {
                    let rest = rest.trim_start_matches('.');
                    let nexts =
                        SEPARATORS.iter().filter_map(|sign| rest.strip_prefix(sign)).filter(|next| !next.is_empty());
                    for next in nexts.chain(rest.is_empty().then_some(rest)) {
                        let reached = ways.entry(text.len() - next.len()).or_default();
                        for way in so_far.iter().filter(|way| !way.contains(&place)) {
                            let longer = [way.as_slice(), &[place]].concat();
                            if reached.len() < 2 && !reached.contains(&longer) {
                                reached.push(longer);
                            }
                        }
                    }
                }
            }
        }
        Vec::new()
    }

    /// The one option that `text` spells out, with or without its own letter in front.
    fn find(&self, text: &str) -> Option<usize> {
        let whole = normalise(text);
        let mut spelt = (0..self.0.len()).filter(|&place| self.0[place].contains(&whole));
        if let Some(place) = spelt.next() {
            return spelt.next().is_none().then_some(place);
        }
        let (letter, rest) = text.trim_start_matches([' ', '(']).split_once([')', '.', ':', ' '])?;
        let [place] = letters(letter, self.0.len())?[..] else { return None };
        self.0[place].contains(&normalise(rest)).then_some(place)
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
fn normalise(text: &str) -> String {
    let chars: Vec<char> = text.trim().trim_end_matches('.').to_lowercase().chars().collect();
    let is_letter = |at: Option<usize>| at.and_then(|at| chars.get(at)).is_some_and(|c| c.is_alphabetic());
    let is_hyphen = |at: usize| chars[at] == '-' && is_letter(at.checked_sub(1)) && is_letter(Some(at + 1));
    (0..chars.len()).filter(|&at| !" $*_\\\"".contains(chars[at]) && !is_hyphen(at)).map(|at| chars[at]).collect()
}
