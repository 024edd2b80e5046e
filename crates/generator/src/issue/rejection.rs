//! Why draws of a question's values were turned away.

use std::collections::BTreeMap;

use flyball_exam::Diagnostic;
use flyball_solver::InputError;

use crate::bank::question::Question;

/// How many reasons an error names. A rule that turns most draws away hides whatever turns away all the rest.
const MOST_NAMED: usize = 3;

/// Why one draw was turned away.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Rejection {
    /// The formula of this derived value gave nothing.
    Formula(String),
    /// It broke the rule at this place under `require`.
    Rule(usize),
    /// The model refused it, for this reason.
    Impossible(String),
    /// The solution lacks this step.
    Absent(String),
    /// This step came to zero.
    Zero(String),
    /// A student who rounds would get this step wrong.
    Rounding(String),
}

impl Rejection {
    /// What the draws did, to follow their number.
    fn in_words(&self, question: &Question) -> String {
        match self {
            Self::Formula(name) => format!("had no value for `{name}`"),
            Self::Rule(place) => {
                let rule = question.require.get(*place).map(|(formula, _)| formula.to_string()).unwrap_or_default();
                format!("broke the rule `{rule}`")
            }
            Self::Impossible(why) => format!("were refused ({why})"),
            Self::Absent(step) => format!("had no `{step}`"),
            Self::Zero(step) => format!("made `{step}` zero"),
            Self::Rounding(step) => format!("would fail a student who rounds to four figures, at `{step}`"),
        }
    }

    fn hint(&self) -> &'static str {
        match self {
            Self::Formula(_) | Self::Impossible(_) => "change the ranges under `given`",
            Self::Rule(_) => "loosen the rule, or change the ranges under `given`",
            Self::Absent(_) => "give the inputs that it needs, or ask for something else",
            Self::Zero(_) => {
                "a key of zero has no sense, and needs a tolerance with a unit, such as `tolerance: 0.5 N`"
            }
            Self::Rounding(_) => {
                "widen that part's tolerance, or change the ranges so that no nearly equal numbers are subtracted"
            }
        }
    }
}

/// What became of the draws so far.
#[derive(Debug, Default)]
pub(crate) struct Tally {
    pub fair: usize,
    rejected: BTreeMap<Rejection, usize>,
}

impl Tally {
    pub(super) fn reject(&mut self, why: Rejection) {
        *self.rejected.entry(why).or_default() += 1;
    }

    fn commonest_first(&self) -> Vec<(&Rejection, &usize)> {
        let mut rejected: Vec<_> = self.rejected.iter().collect();
        rejected.sort_by_key(|(_, count)| std::cmp::Reverse(**count));
        rejected
    }

    /// How many draws of `question` were turned away for each reason, the commonest first.
    pub fn reasons(&self, question: &Question) -> Vec<(usize, String)> {
        self.commonest_first().into_iter().map(|(why, count)| (*count, why.in_words(question))).collect()
    }

    /// The error for a `question` of which none of so many `tries` was fair.
    pub(super) fn no_fair_draw(&self, question: &Question, tries: usize) -> Diagnostic {
        let reasons = self.reasons(question).into_iter().take(MOST_NAMED);
        let listed: Vec<String> = reasons.map(|(count, why)| format!("{count} {why}")).collect();
        let problem = format!("no fair set of values was found in {tries} draws: {}", listed.join("; "));
        let commonest = self.commonest_first().first().map(|(why, _)| *why);
        let place = match commonest {
            Some(Rejection::Rule(rule)) => question.require.get(*rule).map_or(&question.place, |(_, place)| place),
            _ => &question.place,
        };
        place.diagnostic(InputError::new(problem, commonest.map_or("", Rejection::hint)))
    }
}
