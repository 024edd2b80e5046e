//! Marks that the keywords in a written answer suggest. The instructor has the last word.

use flyball_exam::Marks;
use flyball_exam::issued::{Answer, RubricPoint};
use rust_stemmers::{Algorithm, Stemmer};

use super::part::Attempt;
use crate::reading::Reading;
use crate::reading::tidy::tidy;

/// In characters: several pages. It bounds the time that one answer takes.
const LONGEST: usize = 20_000;

/// What the keywords of an answer come to.
pub(super) struct Proposal {
    pub marks: Marks,
    /// The places in the rubric of the points that were found.
    pub points: Vec<usize>,
}

/// For each point of a rubric, its lists of phrases. A point needs a phrase from each list.
pub(super) struct Rubric(Vec<Vec<Vec<Phrase>>>);

type Phrase = Vec<Word>;

struct Word {
    spelling: String,
    stem: String,
}

/// `None` unless the answer is written and some point of its rubric has keywords.
pub(super) fn propose(attempt: &Attempt) -> Option<Proposal> {
    let target = attempt.target;
    let (Reading::Prose, Answer::Written { rubric }) = (&attempt.reading, &target.part.answer) else { return None };
    if rubric.iter().all(|point| point.keywords.is_empty()) {
        return None;
    }
    let Rubric(keywords) = target.rubric.get_or_init(|| Rubric(rubric.iter().map(lists).collect()));
    let text = words(attempt.typed);
    let is_made = |lists: &Vec<Vec<Phrase>>| {
        !lists.is_empty() && lists.iter().all(|list| list.iter().any(|phrase| contains(&text, phrase)))
    };
    let made = rubric.iter().zip(keywords).enumerate().filter(|(_, (_, lists))| is_made(lists));
    let (points, worth): (Vec<usize>, Vec<Marks>) = made.map(|(place, (point, _))| (place, point.marks)).unzip();
    let in_the_bank = worth.into_iter().sum::<Marks>().min(target.part.marks);
    Some(Proposal { marks: target.on_paper.marks.scaled(in_the_bank, target.part.marks), points })
}

fn lists(point: &RubricPoint) -> Vec<Vec<Phrase>> {
    point.keywords.iter().map(|list| list.iter().map(|phrase| words(phrase)).collect()).collect()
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
