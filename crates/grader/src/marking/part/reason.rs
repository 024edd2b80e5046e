//! Why a part got its marks, in words that a student can check.

use std::borrow::Cow;

use flyball_exam::issued::{Share, Tolerance};
use flyball_exam::words::in_prose;
use flyball_solver::{Values, number};

use super::expected::Expected;
use super::judgement::{Judgement, Match};
use super::key::PartKey;
use super::keywords::Proposal;
use super::mistake::Mistake;
use super::response::Response;
use crate::reading::{ParsedAnswer, Unclear, letters};

/// As many as `key.csv` has.
const FIGURES: usize = 6;

/// Added to the reason of an answer that lost marks while the working of its question could not be trusted.
pub const KEY_DISAGREES: &str = " Follow-through and slips could not be checked in full, because a key of this question \
                                 is not what its working gives. The instructor can check them.";

/// The reason for `judgement`, reached with any `assumed` values in place of the paper's.
pub fn of(response: &Response, judgement: &Judgement, assumed: Option<&Values>) -> String {
    let key = response.key;
    let policy = key.policy;
    if let Some(void) = key.part.overrides.void {
        return void.notice().to_owned();
    }
    let mut reason = match response.reading {
        ParsedAnswer::Blank => return "No answer was given.".to_owned(),
        ParsedAnswer::Prose if response.is_on_paper() => {
            return "Any answer is on the printed script, for the instructor to mark.".to_owned();
        }
        ParsedAnswer::Options(ref chosen) if is_accepted(key, chosen, judgement) => {
            return format!("Accepted as well as the key, {}.", key.on_paper.key.written_out());
        }
        ParsedAnswer::Prose => return "A written answer, for the instructor to mark.".to_owned(),
        _ => response.reading.problem().unwrap_or_else(|| comparison(key, judgement, assumed)),
    };
    let mut credit = |what: &str, share: Share, usual: Share| {
        if share != usual {
            reason += &format!(" {what} {share} of the marks.");
        }
    };
    match (judgement.matched, &response.reading) {
        (Match::NumberOnly, _) => credit("The right number alone earns", policy.wrong_unit_credit, Share::NONE),
        (Match::Miss, ParsedAnswer::Options(_)) => credit("A wrong choice loses", policy.negative_marking, Share::NONE),
        (Match::Miss, _) if judgement.slip.is_some() => credit("A slip earns", policy.slip_credit, Share::NONE),
        _ => {}
    }
    if judgement.is_followed {
        credit("Follow-through earns", policy.follow_through_credit, Share::all());
    }
    reason
}

/// Whether the `chosen` options are right only because an amendment accepts one of them.
fn is_accepted(key: &PartKey, chosen: &[usize], judgement: &Judgement) -> bool {
    let Expected::Options(right) = &judgement.expected else { return false };
    judgement.matched == Match::Right && key.accepted(right).iter().any(|place| chosen.contains(place))
}

/// The reason for a written answer in which keywords were looked for.
pub fn of_proposal(Proposal { marks, points }: Proposal) -> String {
    let numbers: Vec<String> = points.iter().map(|place| (place + 1).to_string()).collect();
    let found = match numbers.as_slice() {
        [] => "no point".to_owned(),
        [one] => format!("point {one}"),
        several => format!("points {}", in_prose(several)),
    };
    format!("A written answer, for the instructor to mark. It has the keywords of {found}, which would earn {marks}.")
}

fn comparison(key: &PartKey, judgement: &Judgement, assumed: Option<&Values>) -> String {
    // A slip that is made again in writing an answer down leaves the key as the thing to compare with.
    let is_repeat =
        judgement.matched == Match::Right && judgement.slip.is_some_and(|s| !matches!(s, Mistake::Working(_)));
    let is_followed = judgement.is_followed && !is_repeat;
    let in_words = || expectation(key, &judgement.expected, is_followed);
    let is_key = judgement.expected == key.expected;
    let mut words =
        if is_key && !is_followed { Cow::from(key.key_in_words.get_or_init(in_words)) } else { Cow::from(in_words()) };
    if let Some(assumed) = assumed.filter(|_| !is_key || judgement.slip.is_some()) {
        let each = assumed.iter().map(|(name, value)| format!("{} = {}", name.replace('_', " "), value.pretty()));
        *words.to_mut() += &format!(", taking {} for the whole question", each.collect::<Vec<_>>().join(" and "));
    }
    match (judgement.matched, judgement.slip.map(Mistake::reason)) {
        (Match::Right, Some(slip)) if is_repeat => {
            format!("It would be {words}, but {slip}. That slip has already cost marks in this question.")
        }
        (Match::Right, Some(slip)) => format!("It is {words} if {slip}. That slip has already cost marks."),
        (Match::Right, None) => {
            let mut sentence = [&words, "."].concat();
            sentence.get_mut(..1).into_iter().for_each(str::make_ascii_uppercase);
            sentence
        }
        (Match::Miss | Match::NumberOnly, Some(slip)) => ["Not ", &words, ". It seems that ", &slip, "."].concat(),
        (Match::Miss | Match::NumberOnly, None) => ["Not ", &words, "."].concat(),
        (Match::Partial(_), _) => format!("Partly {words}."),
        (Match::OtherMark(other), _) => format!("Only if it means {} is it {words}.", quantity(key, other)),
        (Match::WordForSign, _) => format!("The sense is given in words. But for its sign, it is {words}."),
        (Match::Unclear(Unclear::Bracketed), _) => {
            format!("It is {words}, unless its brackets stand for a minus sign.")
        }
        (Match::Unclear(_), _) => format!("This may be a range. One value was asked for, {words}."),
    }
}

/// Such as `within 1 % of the key, 24.5 rad/s`.
fn expectation(key: &PartKey, expected: &Expected, is_followed: bool) -> String {
    let nearness = nearness(key, expected);
    let value = match expected {
        Expected::Number(value) => quantity(key, *value),
        Expected::Options(right) => letters(right),
        Expected::Prose => String::new(),
    };
    if is_followed {
        [&nearness, &value, ", which follows from the earlier answers"].concat()
    } else {
        [&nearness, "the key, ", &value].concat()
    }
}

/// How near to `expected` an answer must be, as words that lead up to it.
fn nearness(key: &PartKey, expected: &Expected) -> String {
    let (Some(comparator), Expected::Number(expected)) = (&key.comparator, expected) else {
        return "the same as ".to_owned();
    };
    match &comparator.tolerance {
        Tolerance::Absolute(margin) => format!("within {} of ", margin.pretty()),
        share @ Tolerance::Relative(_) => format!("within {share} of "),
        Tolerance::Exact if Tolerance::is_whole(*expected) => "the same as ".to_owned(),
        Tolerance::Exact => format!("within {} of ", quantity(key, comparator.margin(*expected))),
        digits => format!("within {} ({digits}) of ", quantity(key, comparator.margin(*expected))),
    }
}

fn quantity(key: &PartKey, value: f64) -> String {
    key.in_unit(&number::pretty(value, FIGURES))
}
