//! Drawing one student's values for a question, so that the draw is a fair one.

use std::collections::BTreeMap;

use flyball_grader::Diagnostic;
use flyball_grader::issued::{Answer, Issued, Key, PaperPart, Part, Rules, Tolerance, Variant};
use flyball_solver::{Changes, Fault, Problem, Solution, Values};
use rand::rngs::ChaCha8Rng;
use rand::seq::SliceRandom;

use super::key::{differ, key_of};
use crate::bank::question::Question;
use crate::support::random;
use crate::support::watch::{Watch, Work};

const MOST_TRIES: usize = 5000;
/// How many fair draws are looked at in search of one on which no slip passes.
const MOST_COMPARED: usize = 12;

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

/// What became of the draws so far.
#[derive(Debug, Default)]
pub(crate) struct Tally {
    pub fair: usize,
    rejected: BTreeMap<Rejection, usize>,
}

impl Tally {
    fn commonest(&self) -> Vec<(&Rejection, usize)> {
        let mut commonest: Vec<_> = self.rejected.iter().map(|(why, count)| (why, *count)).collect();
        commonest.sort_by_key(|(_, count)| std::cmp::Reverse(*count));
        commonest
    }

    /// How many draws of `question` were turned away for each reason, the commonest first.
    pub fn reasons(&self, question: &Question) -> Vec<(usize, String)> {
        self.commonest().into_iter().map(|(why, count)| (count, question.explain(why).0)).collect()
    }
}

impl Question {
    /// The variant for `student` in `exam`, which depends only on them, its seed and this question. Its parts have the
    /// bank's marks and no labels.
    pub(crate) fn draw(&self, exam: &Issued, student: &str) -> Result<Variant, Diagnostic> {
        let stream = |purpose: &str| random::stream(&[purpose, &exam.seed, student, self.id()]);
        let tolerance = exam.marking.tolerance.as_ref();
        let mut variant = self.draw_values(&mut stream("values"), tolerance, &mut Tally::default())?;
        self.shuffle(&mut variant, &mut stream("options"), exam.marking_rules);
        Ok(variant)
    }

    /// Of a few fair draws, the first on which fewest slips would pass.
    pub(crate) fn draw_values(
        &self,
        rng: &mut ChaCha8Rng,
        tolerance: Option<&Tolerance>,
        tally: &mut Tally,
    ) -> Result<Variant, Diagnostic> {
        let _watch = Watch::start(Work::Drawing, self.place.clone());
        let mut fair: Vec<(Variant, usize)> = Vec::new();
        for _ in 0..MOST_TRIES {
            match self.try_draw(rng, tolerance) {
                Ok(draw) => fair.push(draw),
                Err(rejection) => *tally.rejected.entry(rejection).or_default() += 1,
            }
            if fair.len() == MOST_COMPARED || fair.last().is_some_and(|(_, slips)| *slips == 0) {
                break;
            }
        }
        tally.fair += fair.len();
        fair.into_iter()
            .min_by_key(|(_, slips)| *slips)
            .map(|(variant, _)| variant)
            .ok_or_else(|| self.no_fair_draw(tally))
    }

    fn no_fair_draw(&self, tally: &Tally) -> Diagnostic {
        // A rule that turns most draws away hides whatever turns away all the rest, so several are named.
        let listed: Vec<String> =
            tally.reasons(self).iter().take(3).map(|(count, why)| format!("{count} {why}")).collect();
        let problem = format!("no fair set of values was found in {MOST_TRIES} draws: {}", listed.join("; "));
        let commonest = tally.commonest().first().map(|(why, _)| *why);
        let place = match commonest {
            Some(Rejection::Rule(rule)) => self.require.get(*rule).map_or(&self.place, |(_, place)| place),
            _ => &self.place,
        };
        place.diagnostic(Fault::new(problem, commonest.map_or("", |why| self.explain(why).1)))
    }

    fn explain(&self, rejection: &Rejection) -> (String, &'static str) {
        let ranges = "change the ranges under `given`";
        match rejection {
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
        }
    }

    /// The model's defaults for the inputs that are not given.
    fn defaults(&self) -> Values {
        let inputs = self.definition.recipe.known_model().into_iter().flat_map(|model| model.inputs);
        let left_out = inputs.filter(|input| self.given.iter().all(|(name, _)| name != input.name));
        left_out.filter_map(|input| Some((input.name.to_owned(), input.default_value()?))).collect()
    }

    /// A fair variant, with the number of slips that would pass on it.
    fn try_draw(&self, rng: &mut ChaCha8Rng, tolerance: Option<&Tolerance>) -> Result<(Variant, usize), Rejection> {
        let mut values = self.defaults();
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
        let problem = self.definition.recipe.pose(&variant.values).map_err(|faults| impossible(&faults))?;
        let solution = problem.solve().map_err(|refusal| impossible(&refusal))?;
        if let Some(rule) =
            self.require.iter().position(|(rule, _)| rule.holds(problem.values(), Some(&solution)) != Some(true))
        {
            return Err(Rejection::Rule(rule));
        }
        let rounded = problem.solve_as_far_as_possible(&Changes::new().round_to(4));
        for part in &self.definition.parts {
            variant.parts.push(PaperPart::new("", part.marks, self.fair_key(part, &solution, &rounded, tolerance)?));
        }
        let slips = self.passing_slips(&problem, &solution, &variant.parts, tolerance);
        Ok((variant, slips))
    }

    /// The key to `part`, if a student who rounds every step, and so gets `rounded`, earns its marks.
    fn fair_key(
        &self,
        part: &Part,
        solution: &Solution,
        rounded: &Solution,
        exam: Option<&Tolerance>,
    ) -> Result<Key, Rejection> {
        let step = || part.answer.step().unwrap_or_default().to_owned();
        let is_zero = part.answer.step().and_then(|step| solution.si(step)) == Some(0.0);
        let has_margin = matches!(self.tolerance(part, exam), Some(Tolerance::Absolute(_) | Tolerance::Decimals(_)));
        if is_zero && !has_margin {
            return Err(Rejection::Zero(step()));
        }
        let key = key_of(&part.answer, solution).ok_or_else(|| Rejection::Absent(step()))?;
        let passes = key_of(&part.answer, rounded).is_some_and(|found| self.passes(part, &key, &found, exam));
        if passes { Ok(key) } else { Err(Rejection::Rounding(step())) }
    }

    /// How many times a slip on the way to a number would still earn its marks.
    fn passing_slips(
        &self,
        problem: &Problem,
        solution: &Solution,
        keys: &[PaperPart],
        exam: Option<&Tolerance>,
    ) -> usize {
        let numeric =
            || self.definition.parts.iter().zip(keys).filter(|(part, _)| matches!(part.answer, Answer::Number { .. }));
        let passing = |slip: &flyball_solver::Slip| {
            let [slipped, disturbed] =
                [slip, &slip.arbitrary()].map(|slip| problem.solve_slipped(slip, &Changes::new()));
            let is_missed = |(part, PaperPart { key, .. }): &(&Part, &PaperPart)| {
                key_of(&part.answer, &slipped).is_some_and(|found| self.passes(part, key, &found, exam))
                    && key_of(&part.answer, &disturbed).is_some_and(|found| differ(part, key, &found))
            };
            numeric().filter(is_missed).count()
        };
        // An answer of the wrong sign passes where the key is within its margin of zero.
        let either_sign = |(part, PaperPart { key, .. }): &(&Part, &PaperPart)| matches!(key, Key::Number(number) if *number != 0.0 && self.passes(part, key, &Key::Number(-number), exam));
        let slips = problem.slips_for_drawing(solution);
        slips.iter().map(passing).sum::<usize>() + numeric().filter(either_sign).count()
    }

    /// Shuffles the options that the author marked right and wrong. Words and senses keep their natural order.
    fn shuffle(&self, variant: &mut Variant, rng: &mut ChaCha8Rng, rules: Rules) {
        for (at, (part, on_paper)) in self.definition.parts.iter().zip(&mut variant.parts).enumerate() {
            if let (Answer::Choice { right: authors, .. }, Key::Choice { order, right }) =
                (&part.answer, &mut on_paper.key)
            {
                // Pinned options are shuffled too and then put back, so that they change no later part's order.
                order.shuffle(rng);
                if rules >= Rules::SECOND
                    && let Some((_, pinned)) = self.pinned.iter().find(|(part, _)| *part == at)
                {
                    *order = pinned.arrange(order);
                }
                *right = (0..order.len()).filter(|place| authors.contains(&order[*place])).collect();
            }
        }
    }
}
