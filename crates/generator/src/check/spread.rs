//! How a question's keys vary from student to student.

use flyball_exam::issued::{Answer, Key, Part, Tolerance, Variant};
use flyball_solver::Quantity;

use super::report::Spread;
use crate::bank::Question;

/// For the part at `place`, if it takes a number. `exam` is the exam's tolerance.
pub(super) fn of_number(
    question: &Question,
    part: &Part,
    variants: &[Variant],
    place: usize,
    exam: Option<&Tolerance>,
) -> Option<Spread> {
    let Answer::Number { step, unit, .. } = &part.answer else { return None };
    let number =
        |variant: &Variant| if let Key::Number(number) = variant.parts.get(place)?.key { Some(number) } else { None };
    let mut keys: Vec<f64> = variants.iter().filter_map(number).collect();
    keys.sort_by(f64::total_cmp);
    let tolerance = question.definition.tolerance_of(part, exam)?;
    let passing = |key: &f64| {
        let margin = tolerance.margin(*key, unit);
        keys.iter().filter(|other| part.answer.gap(**other, *key) <= margin).count().saturating_sub(1)
    };
    let pairs = keys.len() * keys.len().saturating_sub(1);
    let copying = if pairs == 0 { 1.0 } else { keys.iter().map(passing).sum::<usize>() as f64 / pairs as f64 };
    let at = |place: usize| keys.get(place).map(|key| Quantity::new(*key, unit.clone()));
    Some(Spread {
        step: step.clone(),
        least: at(0)?,
        median: at(keys.len() / 2)?,
        greatest: at(keys.len() - 1)?,
        copying,
    })
}

/// For a sense or a verdict that is worked out: its step, and the share of variants that have its commonest key.
pub(super) fn commonest_option(part: &Part, variants: &[Variant], place: usize) -> Option<(String, f64)> {
    let step = part.answer.step().filter(|_| !part.answer.options().is_empty())?;
    let keys = || variants.iter().filter_map(|variant| variant.parts.get(place)).map(|part| &part.key);
    let most = keys().map(|key| keys().filter(|other| *other == key).count()).max()?;
    Some((step.to_owned(), most as f64 / variants.len() as f64))
}
