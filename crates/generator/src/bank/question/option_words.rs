//! What the words of an option say about where it must stand among the others.

use std::collections::BTreeSet;

use flyball_exam::issued::option_letter;

const SOME: &[&str] = &["both", "either", "any", "each"];
const ALL: &[&str] = &["all", "tous", "toutes", "todas", "todos", "alle"];
const NONE: &[&str] = &["none", "neither", "aucun", "aucune", "ninguna", "ninguno", "nenhuma", "nenhum", "keine"];
/// Words for the options themselves.
const OPTIONS: &[&str] = &["option", "options", "answer", "answers", "choice", "choices", "alternatives"];
/// Words that point back up the list, wherever they stand.
const EARLIER: &[&str] = &[
    "foregoing",
    "preceding",
    "aforementioned",
    "above-mentioned",
    "ci-dessus",
    "précédentes",
    "réponses",
    "anteriores",
    "genannten",
    "obigen",
];
const LATER: &[&str] = &["following", "below"];
/// Words that add nothing to "all", "both" or "none".
const PADDING: &[&str] = &[
    "of",
    "the",
    "these",
    "those",
    "them",
    "above",
    "previous",
    "given",
    "listed",
    "mentioned",
    "other",
    "others",
    "one",
    "two",
    "three",
    "four",
    "is",
    "are",
    "correct",
    "incorrect",
    "true",
    "false",
    "right",
    "wrong",
    "apply",
    "applies",
    "statements",
];
/// Words that add nothing to a letter.
const BESIDE_A_LETTER: &[&str] = &["the", "only", "alone", "at", "in", "on"];
const JOINING: &[&str] = &["and", "or", "nor", "&", "but", "not"];
const ORDINALS: &[&str] = &["first", "second", "third", "fourth", "last", "previous", "next"];
const NUMERALS: [[&str; 2]; 5] = [["1", "i"], ["2", "ii"], ["3", "iii"], ["4", "iv"], ["5", "v"]];

/// How an option bears on the others.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) enum Role {
    /// It may stand anywhere.
    Plain,
    /// It is known by the letter of this place, as `B` and `Link B` are.
    Lettered(usize),
    /// It names others by where they stand, as `Both A and B` does. It holds the places of those that it gives a
    /// letter or a number.
    Pointing(Vec<usize>),
    /// It speaks of all that stand before it, as `None of the above` does.
    Closing,
    /// It speaks of all that stand after it.
    Opening,
}

/// An option's words, without the marks of emphasis, maths and punctuation around them.
pub(super) struct Words<'t> {
    written: Vec<&'t str>,
    lower: Vec<String>,
}

impl<'t> Words<'t> {
    pub fn of(option: &'t str) -> Self {
        let pieces = option.split(|c: char| c.is_whitespace() || ",~".contains(c));
        let trimmed = pieces.map(|piece| piece.trim_matches(|c: char| "$*_()[].:;!\"'\\".contains(c)));
        let written: Vec<&str> = trimmed.filter(|word| !word.is_empty()).collect();
        Self { lower: written.iter().map(|word| word.to_lowercase()).collect(), written }
    }

    /// `all` are the options of its part, with itself among them.
    pub fn role(&self, all: &[Self]) -> Role {
        if let Some(role) = self.pointing(all) {
            role
        } else if self.is_only(&[SOME, ALL, NONE, PADDING, OPTIONS, LATER]) && self.counts() && self.has(LATER) {
            if self.has(&["of", "the"]) { Role::Opening } else { Role::Plain }
        } else if self.closes() {
            Role::Closing
        } else if self.points_by_place() {
            Role::Pointing(Vec::new())
        } else {
            self.letter(all).map_or(Role::Plain, Role::Lettered)
        }
    }

    /// Of options that follow the rest, "both" stands before "all", and that before "none".
    pub fn rank(&self) -> usize {
        [ALL, NONE].iter().rposition(|words| self.has(words)).map_or(0, |place| place + 1)
    }

    /// Whether it is nothing but several different labels of `count` options, as `AB` is. Typed, it chooses those.
    pub fn spells_labels(&self, count: usize) -> bool {
        let letters = self.written.iter().filter(|word| !["and", "&"].contains(word)).flat_map(|word| word.chars());
        let places: Option<Vec<usize>> =
            letters.map(|letter| (0..count).find(|place| option_letter(*place) == letter)).collect();
        places.is_some_and(|places| places.len() > 1 && BTreeSet::from_iter(&places).len() == places.len())
    }

    fn has(&self, words: &[&str]) -> bool {
        self.lower.iter().any(|word| words.contains(&word.as_str()))
    }

    fn has_pair(&self, first: &[&str], second: &[&str]) -> bool {
        self.lower.windows(2).any(|pair| first.contains(&pair[0].as_str()) && second.contains(&pair[1].as_str()))
    }

    fn is_only(&self, lists: &[&[&str]]) -> bool {
        self.lower.iter().all(|word| is_in(lists, word))
    }

    fn counts(&self) -> bool {
        self.has(SOME) || self.has(ALL) || self.has(NONE)
    }

    fn closes(&self) -> bool {
        let is_bare = self.is_only(&[SOME, ALL, NONE, PADDING, OPTIONS]);
        let points_back = self.has_pair(&["the", "of"], &["above"])
            || self.has_pair(&["of"], &["these"])
            || self.has(EARLIER)
            || self.has_pair(&["the", "other", "these", "above", "given"], OPTIONS);
        let phrase = self.lower.join(" ");
        let counts_some = ["of these", "of the above"].iter().any(|end| phrase.ends_with(end)) && !self.has(ORDINALS);
        self.counts() && (is_bare || points_back) || counts_some || phrase == "something else"
    }

    fn points_by_place(&self) -> bool {
        let is_bare = self.is_only(&[SOME, NONE, PADDING, OPTIONS, ORDINALS, JOINING, BESIDE_A_LETTER]);
        self.has_pair(ORDINALS, OPTIONS)
            || self.has_pair(&["the", "as", "option", "answer"], &["above"])
            || is_bare && (self.has_pair(ORDINALS, &["two", "three"]) || self.has(ORDINALS) && self.counts())
    }

    /// The role of an option that gives letters or numbers, where those may be the labels of other options.
    fn pointing(&self, all: &[Self]) -> Option<Role> {
        let is_label = |word: &str| place_of_numeral(word).or_else(|| place_of_letter(word));
        // "A" may be the article, as in "the answer a student gives".
        let after_option = self.written.windows(2).zip(&self.lower).filter(|(pair, _)| pair[1] != "a");
        let named = after_option.filter(|(_, first)| OPTIONS.contains(&first.as_str()));
        let named: Vec<usize> = named.filter_map(|(pair, _)| is_label(&pair[1].to_lowercase())).collect();

        let lists = [SOME, ALL, NONE, PADDING, OPTIONS, JOINING, BESIDE_A_LETTER];
        let labels: Vec<&String> = self.lower.iter().filter(|word| !is_in(&lists, word)).collect();
        let places: Option<Vec<usize>> = labels.iter().map(|word| is_label(word)).collect();
        let Some(places) = places.filter(|places| places.len() > 1 && self.has(JOINING)) else {
            let is_more_than_a_name = self.lower.len() > 2;
            return (!named.is_empty() && is_more_than_a_name).then_some(Role::Pointing(named));
        };
        // Numbers are more often those of links, or of statements in the question.
        let are_numbers = labels.iter().all(|word| place_of_numeral(word).is_some());
        let is_shared = all.iter().filter(|other| other.lower.contains(labels[0])).count() > 1;
        let are_labels = !are_numbers || !named.is_empty() || self.counts() && !is_shared;
        match (are_labels && places.iter().all(|place| place + 1 < all.len()), self.counts()) {
            (true, _) => Some(Role::Pointing(places)),
            (false, true) => Some(Role::Closing),
            (false, false) => None,
        }
    }

    /// The place of the label that it could be taken for.
    fn letter(&self, all: &[Self]) -> Option<usize> {
        let (name, letter) = self.name_and_letter()?;
        let is_word = |word: &str| word.len() > 1 && word.chars().all(char::is_alphabetic);
        let is_shared = || all.iter().filter_map(Self::name_and_letter).filter(|other| other.0 == name).count() > 1;
        let is_known_by_it = match name[..] {
            [] => true,
            _ if letter.chars().any(char::is_lowercase) => false,
            [only] => is_word(only),
            [.., last] => is_word(last) && is_shared(),
        };
        place_of_letter(letter).filter(|place| is_known_by_it && *place < all.len())
    }

    fn name_and_letter(&self) -> Option<(Vec<&str>, &'t str)> {
        let pairs = self.lower.iter().zip(&self.written);
        let mut kept: Vec<_> = pairs.filter(|(word, _)| !BESIDE_A_LETTER.contains(&word.as_str())).collect();
        let (_, letter) = kept.pop().filter(|(word, _)| place_of_letter(word).is_some())?;
        Some((kept.into_iter().map(|(word, _)| word.as_str()).collect(), *letter))
    }
}

fn is_in(lists: &[&[&str]], word: &str) -> bool {
    lists.iter().any(|list| list.contains(&word))
}

/// The place of the option that the lone letter `word` would choose.
pub(crate) fn place_of_letter(word: &str) -> Option<usize> {
    let &[letter] = word.as_bytes() else { return None };
    letter.is_ascii_alphabetic().then(|| usize::from(letter.to_ascii_uppercase() - b'A'))
}

fn place_of_numeral(word: &str) -> Option<usize> {
    NUMERALS.iter().position(|spellings| spellings.contains(&word))
}
