//! Drawing one student's values for a question, and working out their keys.

use std::collections::BTreeMap;

use flyball_grader::Diagnostic;
use flyball_grader::issued::{Answer, Key, PaperPart, Part, Tolerance, Variant};
use flyball_solver::{Changes, Fault, Solution, Value, Values};
use rand::rngs::ChaCha8Rng;
use rand::seq::SliceRandom;

use super::Question;
use crate::chance;

const MOST_TRIES: usize = 5000;

/// Why a draw was turned away.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Rejection {
    Formula(String),
    Rule(usize),
    Impossible(String),
    Absent(String),
    Zero(String),
    Rounding(String),
}

impl Question {
    /// The variant for `student`, which depends only on them, the seed and this question. Its parts have the bank's
    /// marks and no labels. `tolerance` is the exam's.
    pub(crate) fn draw(&self, seed: &str, student: &str, tolerance: Option<&Tolerance>) -> Result<Variant, Diagnostic> {
        let mut rng = chance::stream(&["values", seed, student, self.id()]);
        let mut rejections: BTreeMap<Rejection, usize> = BTreeMap::new();
        for _ in 0..MOST_TRIES {
            match self.try_draw(&mut rng, tolerance) {
                Ok(mut variant) => {
                    self.shuffle(&mut variant, &mut chance::stream(&["options", seed, student, self.id()]));
                    return Ok(variant);
                }
                Err(rejection) => *rejections.entry(rejection).or_default() += 1,
            }
        }
        // A rule that turns most draws away hides whatever turns away all the rest.
        let mut commonest: Vec<(Rejection, usize)> = rejections.into_iter().collect();
        commonest.sort_by_key(|(_, count)| std::cmp::Reverse(*count));
        let reasons: Vec<(String, &str)> =
            commonest.iter().take(3).map(|(why, count)| self.explain(why, *count)).collect();
        let listed: Vec<&str> = reasons.iter().map(|(reason, _)| reason.as_str()).collect();
        let problem = format!("no fair set of values was found in {MOST_TRIES} draws: {}", listed.join("; "));
        let place = match commonest.first() {
            Some((Rejection::Rule(rule), _)) => self.require.get(*rule).map_or(&self.place, |(_, place)| place),
            _ => &self.place,
        };
        Err(place.diagnostic(Fault::new(problem, reasons.first().map_or("", |(_, hint)| hint))))
    }

    fn explain(&self, rejection: &Rejection, count: usize) -> (String, &'static str) {
        let ranges = "change the ranges under `given`";
        let (reason, hint) = match rejection {
            Rejection::Formula(name) => (format!("had no value for `{name}`"), ranges),
            Rejection::Rule(rule) => {
                let rule = self.require.get(*rule).map(|(formula, _)| formula.to_string()).unwrap_or_default();
                (format!("broke the rule `{rule}`"), "loosen the rule, or change the ranges under `given`")
            }
            Rejection::Impossible(why) => (format!("were refused ({why})"), ranges),
            Rejection::Absent(step) => {
                (format!("had no `{step}`"), "give the inputs that it needs, or ask for something else")
            }
            Rejection::Zero(step) => (
                format!("made `{step}` zero"),
                "a key of zero has no sense, and needs a tolerance with a unit, such as `tolerance: 0.5 N`",
            ),
            Rejection::Rounding(step) => (
                format!("would fail a student who rounds to four figures, at `{step}`"),
                "widen that part's tolerance, or change the ranges so that no nearly equal numbers are subtracted",
            ),
        };
        (format!("{count} {reason}"), hint)
    }

    fn try_draw(&self, rng: &mut ChaCha8Rng, tolerance: Option<&Tolerance>) -> Result<Variant, Rejection> {
        let mut values = Values::new();
        let defaults =
            self.model().and_then(|name| flyball_solver::model(name).ok()).into_iter().flat_map(|model| model.inputs);
        let defaults = defaults.filter(|input| self.given(input.name).is_none());
        values.extend(defaults.filter_map(|input| Some((input.name.to_owned(), input.default?.parse().ok()?))));
        let default_count = values.len();
        for (name, given) in &self.given {
            given.draw(name, &mut values, rng).ok_or_else(|| Rejection::Formula(name.clone()))?;
        }
        // Rules on the given values come first, since they are often there to keep out impossible machines.
        if let Some(rule) = self.require.iter().position(|(rule, _)| rule.holds(&values, None) == Some(false)) {
            return Err(Rejection::Rule(rule));
        }
        let mut variant = Variant::default();
        variant.values = values.split_off(default_count);
        variant.defaults = values;

        let impossible = |why: &dyn std::fmt::Display| {
            Rejection::Impossible(why.to_string().lines().next().unwrap_or("").to_owned())
        };
        let problem = self.frozen.recipe.pose(&variant.values).map_err(|faults| impossible(&faults))?;
        let solution = problem.solve().map_err(|refusal| impossible(&refusal))?;
        if let Some(rule) =
            self.require.iter().position(|(rule, _)| rule.holds(problem.values(), Some(&solution)) != Some(true))
        {
            return Err(Rejection::Rule(rule));
        }
        let rounded = problem.solve_as_far_as_possible(&Changes::new().round_to(4));
        for part in &self.frozen.parts {
            let key = key_of(&part.answer, &solution)?;
            self.check_fair(part, &key, &rounded, tolerance)?;
            variant.parts.push(PaperPart::new("", part.marks, key));
        }
        Ok(variant)
    }

    /// Checks that a student who rounds every step, and so gets `rounded`, earns the marks for `part`.
    fn check_fair(
        &self,
        part: &Part,
        key: &Key,
        rounded: &Solution,
        exam: Option<&Tolerance>,
    ) -> Result<(), Rejection> {
        let step = || part.answer.step().unwrap_or_default().to_owned();
        let passes = match (&part.answer, key, key_of(&part.answer, rounded)) {
            (Answer::Number { unit, direction, .. }, Key::Number(key), Ok(Key::Number(found))) => {
                let settings = [part.tolerance.as_ref(), self.frozen.tolerance.as_ref(), exam];
                let tolerance = Tolerance::first_suiting(settings, unit, *direction);
                if *key == 0.0 && matches!(tolerance, Tolerance::Relative(_)) {
                    return Err(Rejection::Zero(step()));
                }
                let (gap, turn) = ((found - key).abs(), unit.number_of(std::f64::consts::TAU));
                let gap = if *direction { gap.min((turn - gap).abs()) } else { gap };
                gap <= tolerance.margin(*key, unit) + 1e-9 * key.abs()
            }
            (_, key, found) => found.as_ref() == Ok(key),
        };
        if passes { Ok(()) } else { Err(Rejection::Rounding(step())) }
    }

    /// Shuffles the options that the author marked right and wrong. Words and senses keep their natural order.
    fn shuffle(&self, variant: &mut Variant, rng: &mut ChaCha8Rng) {
        for (part, on_paper) in self.frozen.parts.iter().zip(&mut variant.parts) {
            if let (Answer::Choice { right: authors, .. }, Key::Choice { order, right }) =
                (&part.answer, &mut on_paper.key)
            {
                order.shuffle(rng);
                *right = (0..order.len()).filter(|place| authors.contains(&order[*place])).collect();
            }
        }
    }
}

fn key_of(answer: &Answer, solution: &Solution) -> Result<Key, Rejection> {
    let choice = |right: Vec<usize>| Key::Choice { order: (0..answer.options().len()).collect(), right };
    let key = match (answer, answer.step().and_then(|step| solution.value(step))) {
        (Answer::Number { unit, size, .. }, Some(Value::Quantity(found))) => {
            found.number_in(unit).map(|number| Key::Number(if *size { number.abs() } else { number }))
        }
        (Answer::Sense { step, .. }, Some(Value::Quantity(found))) if found.number() == 0.0 => {
            return Err(Rejection::Zero(step.clone()));
        }
        (Answer::Sense { .. }, Some(Value::Quantity(found))) => Some(choice(vec![usize::from(found.number() < 0.0)])),
        (Answer::Word { words, .. }, Some(Value::Word(word))) => {
            words.iter().position(|known| *known == word).map(|place| choice(vec![place]))
        }
        (Answer::Choice { right, .. }, _) => Some(choice(right.clone())),
        (Answer::Written { .. }, _) => Some(Key::Written),
        _ => None,
    };
    key.ok_or_else(|| Rejection::Absent(answer.step().unwrap_or_default().to_owned()))
}
