//! Marks that the keywords in a written answer suggest. The instructor has the last word.

use flyball_exam::Marks;
use flyball_exam::issued::{Answer, Part, RubricPoint};
use rust_stemmers::{Algorithm, Stemmer};

use crate::reading::tidy::tidy;

/// In characters: several pages. It bounds the time that one answer takes.
const LONGEST: usize = 20_000;

/// What the keywords of an answer come to.
pub struct Proposal {
    pub marks: Marks,
    /// The places in the rubric of the points that were found.
    pub points: Vec<usize>,
}

/// The keywords of each point of a part's rubric.
pub struct Rubric(Vec<Point>);

struct Point {
    marks: Marks,
    /// An answer that makes the point has a phrase from each of these lists.
    lists: Vec<Vec<Phrase>>,
}

type Phrase = Vec<Word>;

struct Word {
    spelling: String,
    stem: String,
}

impl Rubric {
    pub fn of(part: &Part) -> Self {
        let Answer::Written { rubric } = &part.answer else { return Self(Vec::new()) };
        Self(rubric.iter().map(Point::of).collect())
    }

    /// The marks for `typed`, where `part` is worth `out_of` on the paper; `None` if no point has keywords.
    pub fn propose(&self, typed: &str, part: &Part, out_of: Marks) -> Option<Proposal> {
        if self.0.iter().all(|point| point.lists.is_empty()) {
            return None;
        }
        let text = words(typed);
        let points: Vec<usize> = (0..self.0.len()).filter(|place| self.0[*place].is_made_in(&text)).collect();
        let earned: Marks = points.iter().map(|place| self.0[*place].marks).sum();
        Some(Proposal { marks: out_of.scaled(earned.min(part.marks), part.marks), points })
    }
}

impl Point {
    fn of(point: &RubricPoint) -> Self {
        let phrases = |list: &Vec<String>| list.iter().map(|phrase| words(phrase)).collect();
        Self { marks: point.marks, lists: point.keywords.iter().map(phrases).collect() }
    }

    fn is_made_in(&self, text: &[Word]) -> bool {
        !self.lists.is_empty() && self.lists.iter().all(|list| list.iter().any(|phrase| contains(text, phrase)))
    }
}

/// The words, numbers and signs of `text`, without case or punctuation.
fn words(text: &str) -> Vec<Word> {
    let text = tidy(&text.chars().take(LONGEST).collect::<String>()).to_lowercase().replace("'s", "s");
    let stemmer = Stemmer::create(Algorithm::English);
    let is_greek = |c: char| ('\u{370}'..='\u{3ff}').contains(&c);
    let mut words = Vec::new();
    let mut rest = text.as_str();
    while let Some(first) = rest.chars().next() {
        let goes_on = |c: char| match first {
            '0'..='9' => c.is_ascii_digit() || c == '.',
            // A Greek symbol ends a word, as in `cosθ`.
            _ => first.is_alphabetic() && c.is_alphabetic() && is_greek(first) == is_greek(c),
        };
        let (word, after) = rest.split_at(rest.find(|c| !goes_on(c)).unwrap_or(rest.len()).max(first.len_utf8()));
        if !" -.,;:!?'\"()".contains(first) {
            let spelling = word.trim_end_matches('.');
            words.push(Word { spelling: spelling.to_owned(), stem: stemmer.stem(spelling).into_owned() });
        }
        rest = after;
    }
    words
}

fn contains(text: &[Word], phrase: &[Word]) -> bool {
    let in_order = |run: &[Word]| run.iter().zip(phrase).all(|(word, keyword)| word.is_form_of(keyword));
    // `fly wheel` for `flywheel`, and `deadweight` for `dead weight`.
    let joins = |whole: &Word, halves: &[Word]| match halves {
        [first, second] => whole.spelling.strip_prefix(&first.spelling).is_some_and(|rest| {
            rest.starts_with(char::is_alphabetic) && [&second.spelling, &second.stem].iter().any(|half| *half == rest)
        }),
        _ => false,
    };
    match phrase {
        [] => false,
        [keyword] if text.windows(2).any(|halves| joins(keyword, halves)) => true,
        _ => text.windows(phrase.len()).any(in_order) || text.iter().any(|word| joins(word, phrase)),
    }
}

impl Word {
    fn is_form_of(&self, keyword: &Self) -> bool {
        // A misspelling seldom changes the first letter, and an opposite often does: unstable, decrease.
        if self.spelling.chars().next() != keyword.spelling.chars().next() {
            return false;
        } else if keyword.spelling.starts_with(|c: char| c.is_ascii_digit()) {
            let has_more_decimals = keyword.spelling.contains('.') && self.spelling.starts_with(&keyword.spelling);
            return has_more_decimals || self.spelling == keyword.spelling;
        }
        let is_misspelling = |typed: &str, meant: &str| {
            let errors = match meant.chars().count() {
                ..5 => return typed == meant,
                5..9 => 1,
                _ => 2,
            };
            typed.chars().count().abs_diff(meant.chars().count()) <= errors
                && strsim::osa_distance(typed, meant) <= errors
        };
        is_misspelling(&self.stem, &keyword.stem) || is_misspelling(&self.spelling, &keyword.spelling)
    }
}
