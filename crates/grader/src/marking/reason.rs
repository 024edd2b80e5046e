//! Why a part got its marks, in words that a student can check.

use std::borrow::Cow;

use flyball_exam::issued::{Share, Tolerance};
use flyball_solver::{Values, number};

use super::ON_PAPER;
use super::keywords::Proposal;
use super::part::{Attempt, Expected, Fit, Judgement, Target};
use super::slips::Mistake;
use crate::reading::{Reading, Unclear, letters};

/// As many as `key.csv` has.
const FIGURES: usize = 6;

/// The reason for `judgement`, reached with any `assumed` values in place of the paper's.
pub(super) fn of(attempt: &Attempt, judgement: &Judgement, assumed: Option<&Values>) -> String {
    let (target, policy) = (attempt.target, attempt.target.policy);
    if let Some(void) = target.part.overrides.void {
        return void.notice().to_owned();
    }
    let mut reason = match attempt.reading {
        Reading::Blank => return "No answer was given.".to_owned(),
        Reading::Prose if attempt.typed == ON_PAPER => {
            return "Any answer is on the printed script, for the instructor to mark.".to_owned();
        }
        Reading::Options(ref chosen) if is_accepted(target, chosen, judgement) => {
            return format!("Accepted as well as the key, {}.", target.on_paper.key.written_out());
        }
        Reading::Prose => return "A written answer, for the instructor to mark.".to_owned(),
        _ => attempt.reading.problem().unwrap_or_else(|| comparison(target, judgement, assumed)),
    };
    let mut credit = |what: &str, share: Share, usual: Share| {
        if share != usual {
            reason += &format!(" {what} {share} of the marks.");
        }
    };
    match (judgement.fit, &attempt.reading) {
        (Fit::NumberOnly, _) => credit("The right number alone earns", policy.wrong_unit_credit, Share::NONE),
        (Fit::Miss, Reading::Options(_)) => credit("A wrong choice loses", policy.negative_marking, Share::NONE),
        (Fit::Miss, _) if judgement.slip.is_some() => credit("A slip earns", policy.slip_credit, Share::NONE),
        _ => {}
    }
    if judgement.is_followed {
        credit("Follow-through earns", policy.follow_through_credit, Share::all());
    }
    reason
}

/// Whether the `chosen` options are right only because an amendment accepts one of them.
fn is_accepted(target: &Target, chosen: &[usize], judgement: &Judgement) -> bool {
    let Expected::Options(right) = &judgement.expected else { return false };
    judgement.fit == Fit::Right && target.accepted(right).iter().any(|place| chosen.contains(place))
}

/// The reason for a written answer in which keywords were looked for.
pub(super) fn of_proposal(Proposal { marks, points }: Proposal) -> String {
    let numbers: Vec<String> = points.iter().map(|place| (place + 1).to_string()).collect();
    let found = match numbers.as_slice() {
        [] => "no point".to_owned(),
        [one] => format!("point {one}"),
        [most @ .., last] => format!("points {} and {last}", most.join(", ")),
    };
    format!("A written answer, for the instructor to mark. It has the keywords of {found}, which would earn {marks}.")
}

fn comparison(target: &Target, judgement: &Judgement, assumed: Option<&Values>) -> String {
    // A slip that is made again in writing an answer down leaves the key as the thing to compare with.
    let is_repeat = judgement.fit == Fit::Right && judgement.slip.is_some_and(|s| !matches!(s, Mistake::Working(_)));
    let is_followed = judgement.is_followed && !is_repeat;
    let in_words = || {
        let value = match &judgement.expected {
            Expected::Number(value) => quantity(target, *value),
            Expected::Options(right) => letters(right),
            Expected::Prose => String::new(),
        };
        let (before, after) =
            if is_followed { ("", ", which follows from the earlier answers") } else { ("the key, ", "") };
        [&nearness(target, &judgement.expected), before, &value, after].concat()
    };
    let is_key = judgement.expected == target.key;
    let mut words = match is_key && !is_followed {
        true => Cow::from(target.key_in_words.get_or_init(in_words)),
        false => Cow::from(in_words()),
    };
    if let Some(assumed) = assumed.filter(|_| !is_key || judgement.slip.is_some()) {
        let each = assumed.iter().map(|(name, value)| format!("{} = {}", name.replace('_', " "), value.pretty()));
        *words.to_mut() += &format!(", taking {} for the whole question", each.collect::<Vec<_>>().join(" and "));
    }
    match (judgement.fit, judgement.slip.map(Mistake::reason)) {
        (Fit::Right, Some(slip)) if is_repeat => {
            format!("It would be {words}, but {slip}. That slip has already cost marks in this question.")
        }
        (Fit::Right, Some(slip)) => format!("It is {words} if {slip}. That slip has already cost marks."),
        (Fit::Right, None) => {
            let mut sentence = [&words, "."].concat();
            sentence.get_mut(..1).into_iter().for_each(str::make_ascii_uppercase);
            sentence
        }
        (Fit::Miss | Fit::NumberOnly, Some(slip)) => ["Not ", &words, ". It seems that ", &slip, "."].concat(),
        (Fit::Miss | Fit::NumberOnly, None) => ["Not ", &words, "."].concat(),
        (Fit::Some(_), _) => format!("Partly {words}."),
        (Fit::OtherMark(other), _) => format!("Only if it means {} is it {words}.", quantity(target, other)),
        (Fit::WordForSign, _) => format!("The sense is given in words. But for its sign, it is {words}."),
        (Fit::Unclear(Unclear::Bracketed), _) => format!("It is {words}, unless its brackets stand for a minus sign."),
        (Fit::Unclear(_), _) => format!("This may be a range. One value was asked for, {words}."),
    }
}

/// How near to `expected` an answer must be, as words that lead up to it.
fn nearness(target: &Target, expected: &Expected) -> String {
    let (Some(gauge), Expected::Number(expected)) = (&target.gauge, expected) else { return "the same as ".to_owned() };
    match &gauge.tolerance {
        Tolerance::Absolute(margin) => format!("within {} of ", margin.pretty()),
        share @ Tolerance::Relative(_) => format!("within {share} of "),
        Tolerance::Exact if Tolerance::is_whole(*expected) => "the same as ".to_owned(),
        Tolerance::Exact => format!("within {} of ", quantity(target, Tolerance::Exact.margin(*expected, gauge.unit))),
        digits => format!("within {} ({digits}) of ", quantity(target, digits.margin(*expected, gauge.unit))),
    }
}

fn quantity(target: &Target, value: f64) -> String {
    target.in_unit(&number::pretty(value, FIGURES))
}
