//! Comparing one answer with what was expected, and giving it marks.

use flyball_exam::Marks;
use flyball_exam::instance::Comparator;
use flyball_exam::issued::Share;

use super::expected::Expected;
use super::judgement::{Judgement, Match};
use super::key::PartKey;
use super::keywords::{Proposal, Rubric};
use crate::marking::marked::Verdict;
use crate::marking::script::ON_PAPER;
use crate::reading::{Number, ParsedAnswer, Unclear, Unreadable};

/// A part together with the answer to it.
pub struct Response<'t> {
    pub key: &'t PartKey<'t>,
    pub typed: &'t str,
    pub reading: ParsedAnswer<'t>,
}

/// What an answer earns.
pub struct Award {
    pub verdict: Verdict,
    /// `None` while they wait for the instructor.
    pub marks: Option<Marks>,
}

impl Award {
    const FOR_REVIEW: Self = Self { verdict: Verdict::Review, marks: None };

    fn new(verdict: Verdict, marks: Marks) -> Self {
        Self { verdict, marks: Some(marks) }
    }
}

impl Response<'_> {
    /// Whether nobody has typed the answer in from the printed script.
    pub fn is_on_paper(&self) -> bool {
        self.typed == ON_PAPER
    }

    pub fn is_void(&self) -> bool {
        self.key.part.overrides.void.is_some()
    }

    pub fn read_as(&self) -> Option<String> {
        match &self.reading {
            ParsedAnswer::Number(number) if number.is_shown_as(self.typed) => Some(self.key.in_unit(self.typed)),
            reading => reading.read_as(),
        }
    }

    pub fn judge(&self, expected: Expected, is_followed: bool) -> Judgement<'static> {
        let matched = match (&self.reading, &expected, &self.key.comparator) {
            (ParsedAnswer::Number(number), Expected::Number(expected), Some(comparator)) => {
                self.match_number(comparator, number, *expected)
            }
            (ParsedAnswer::WrongUnit { number, .. }, Expected::Number(expected), Some(comparator))
                if comparator.passes(*number, *expected) =>
            {
                Match::NumberOnly
            }
            (ParsedAnswer::Options(chosen), Expected::Options(right), _) => self.match_options(chosen, right),
            _ => Match::Miss,
        };
        Judgement { matched, expected, is_followed, slip: None }
    }

    fn match_number(&self, comparator: &Comparator, number: &Number, expected: f64) -> Match {
        if let Some(why) = number.unclear
            && self.needs_a_person(comparator, why, number.value, expected)
        {
            return Match::Unclear(why);
        }
        let values = || std::iter::once(number.value).chain(number.metric);
        let is_right = values().any(|value| comparator.passes(value, expected));
        let sense_matters = if comparator.is_direction {
            !(number.turns_as_asked && is_right)
        } else {
            !comparator.is_size && (self.key.is_signed || expected < 0.0 || number.value < 0.0)
        };
        let has_right_size = || is_right || values().any(|value| comparator.passes(-value, expected));
        if number.sense.is_some() && sense_matters && has_right_size() {
            Match::WordForSign
        } else if is_right {
            Match::Right
        } else {
            number.doubtful.filter(|value| comparator.passes(*value, expected)).map_or(Match::Miss, Match::OtherMark)
        }
    }

    /// Whether it matters that an answer which was read as `value` is `unclear`.
    fn needs_a_person(&self, comparator: &Comparator, unclear: Unclear, value: f64, expected: f64) -> bool {
        match unclear {
            Unclear::Reference => true,
            // Even for a size the sign counts here, or `100-300` would pass for 200.
            Unclear::Range => !comparator.passes_with_sign(value, expected),
            Unclear::Bracketed => {
                self.key.is_signed && comparator.passes(value, expected) && !comparator.passes(-value, expected)
            }
        }
    }

    /// The share of the right options that were chosen, less the share of the wrong ones, so that choosing
    /// everything earns nothing. An option that is accepted too may stand for a right one, and is never a wrong one.
    fn match_options(&self, chosen: &[usize], right: &[usize]) -> Match {
        if chosen == right {
            return Match::Right;
        }
        let accepted = self.key.accepted(right);
        let misses = chosen.iter().filter(|place| !right.contains(place) && !accepted.contains(place)).count();
        let hits = (chosen.len() - misses).min(right.len());
        if misses == 0 && hits == right.len() {
            return Match::Right;
        }
        let options = self.key.part.answer.options().len();
        let wrong_options = options.saturating_sub(right.len() + accepted.len()).max(1);
        let share = (hits * wrong_options).saturating_sub(misses * right.len());
        if right.len() < 2 || share == 0 {
            return Match::Miss;
        }
        let count = |count: usize| Marks::whole(i32::try_from(count).unwrap_or(i32::MAX));
        Match::Partial(self.key.on_paper.marks.scaled(count(share), count(right.len() * wrong_options)))
    }

    pub fn award(&self, judgement: &Judgement) -> Award {
        let policy = self.key.policy;
        let full = self.key.on_paper.marks;
        if self.is_void() {
            // A blank stays one, so that a question that was left out does not become one that was attempted.
            let is_blank = matches!(self.reading, ParsedAnswer::Blank) || self.is_on_paper();
            return Award::new(if is_blank { Verdict::Blank } else { Verdict::Void }, full);
        }
        let worth = if judgement.is_followed { policy.follow_through_credit.of(full) } else { full };
        match (&self.reading, judgement.matched) {
            (ParsedAnswer::Blank, _) => Award::new(Verdict::Blank, Marks::ZERO),
            (ParsedAnswer::Unreadable(Unreadable::Altered), _) => Award::FOR_REVIEW,
            (ParsedAnswer::Unreadable(_), _) => Award::new(Verdict::Unreadable, Marks::ZERO),
            (_, Match::NumberOnly) => Award::new(Verdict::WrongUnit, policy.wrong_unit_credit.of(worth)),
            (ParsedAnswer::WrongUnit { .. }, _) => Award::new(Verdict::WrongUnit, Marks::ZERO),
            (ParsedAnswer::Prose, _) | (_, Match::OtherMark(_) | Match::WordForSign | Match::Unclear(_)) => {
                Award::FOR_REVIEW
            }
            (_, Match::Right) if judgement.is_followed => Award::new(Verdict::FollowThrough, worth),
            (_, Match::Right) => Award::new(Verdict::Correct, worth),
            (_, Match::Partial(marks)) => Award::new(Verdict::Partial, marks),
            (ParsedAnswer::Options(_), Match::Miss) if policy.negative_marking != Share::NONE => {
                let lost = policy.negative_marking.of(full);
                Award::new(Verdict::Wrong, lost.scaled(Marks::whole(-1), Marks::whole(1)))
            }
            (_, Match::Miss) if judgement.slip.is_some() => Award::new(Verdict::Wrong, policy.slip_credit.of(worth)),
            (_, Match::Miss) => Award::new(Verdict::Wrong, Marks::ZERO),
        }
    }

    /// The marks that its keywords suggest; `None` unless it is a typed, written answer whose rubric has keywords.
    pub fn proposal(&self) -> Option<Proposal> {
        if !matches!(self.reading, ParsedAnswer::Prose) || self.is_void() || self.is_on_paper() {
            return None;
        }
        let rubric = self.key.rubric.get_or_init(|| Rubric::of(self.key.part));
        rubric.propose(self.typed, self.key.part, self.key.on_paper.marks)
    }

    /// Whether other assumptions or earlier answers could do better for this answer than `judgement` does.
    pub fn could_gain(&self, judgement: &Judgement) -> bool {
        let is_read =
            matches!(self.reading, ParsedAnswer::Number(_) | ParsedAnswer::Options(_) | ParsedAnswer::WrongUnit { .. });
        let is_docked = judgement.is_followed && self.key.policy.follow_through_credit != Share::all();
        is_read && (judgement.matched != Match::Right || is_docked) && self.key.is_worked_out()
    }
}
