//! Why a part got its marks, in words that a student can check.

use flyball_solver::{Values, number};

use super::part::{Attempt, Expected, Fit, Judgement};
use crate::issued::Tolerance;
use crate::typed::{Reading, letters};

/// As many as `key.csv` has.
const FIGURES: usize = 6;

/// The reason for `judgement`, reached with the `assumed` values in place of the paper's.
pub(super) fn of(attempt: &Attempt, judgement: &Judgement, assumed: &Values) -> String {
    match attempt.reading {
        Reading::Blank => return "No answer was given.".to_owned(),
        Reading::Prose => return "A written answer, for the instructor to mark.".to_owned(),
        _ => {}
    }
    if let Some(problem) = attempt.reading.problem() {
        return problem;
    }
    let quantity = |value: f64| {
        let digits = number::pretty(value, FIGURES);
        attempt.gauge.as_ref().map_or_else(|| digits.clone(), |gauge| gauge.unit.after(&digits))
    };
    let value = match &judgement.expected {
        Expected::Number(value) => quantity(*value),
        Expected::Options(right) => letters(right),
        Expected::Prose => String::new(),
    };
    let mut target = match judgement.is_followed {
        true => format!("{value}, which follows from the earlier answers"),
        false => format!("the key, {value}"),
    };
    if !assumed.is_empty() && judgement.expected != attempt.key() {
        let each = assumed.iter().map(|(name, value)| format!("{} = {}", name.replace('_', " "), value.pretty()));
        target += &format!(", taking {} for the whole question", each.collect::<Vec<_>>().join(" and "));
    }
    let margin = attempt.gauge.as_ref().map(|gauge| match &gauge.tolerance {
        Tolerance::Absolute(margin) => margin.pretty(),
        share => share.to_string(),
    });
    match (judgement.fit, margin) {
        (Fit::Right, Some(margin)) => format!("Within {margin} of {target}."),
        (Fit::Right, None) => format!("The same as {target}."),
        (Fit::Miss, Some(margin)) => format!("Not within {margin} of {target}."),
        (Fit::Miss, None) => format!("Not the same as {target}."),
        (Fit::Some(_), _) => format!("Partly the same as {target}."),
        (Fit::OtherMark(other), _) => format!("Right only if it means {}. Compare {target}.", quantity(other)),
        (Fit::WordForSign, _) => format!("The size is right, but the sense is given in words. Compare {target}."),
    }
}
