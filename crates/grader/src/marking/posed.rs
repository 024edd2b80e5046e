//! A question solved under one set of assumptions, once for all the scripts of a paper.

use std::sync::OnceLock;

use flyball_exam::issued::{Question, Variant};
use flyball_solver::{Problem, Slip, Solution, Values};

use super::assumptions;
use super::part::{Expected, Target};

pub(super) struct Posed<'a> {
    /// The values that differ from the paper's own.
    pub assumed: Values,
    pub problem: Problem<'a>,
    pub solution: Solution<'a>,
    /// What each part should be; `None` where the working has no say.
    pub keys: Vec<Option<Expected>>,
    slips: OnceLock<Vec<Slipped>>,
}

/// A slip in the working, with what it makes of each part; `None` where it changes nothing.
#[derive(Debug, PartialEq)]
pub(super) struct Slipped {
    pub slip: Slip,
    pub answers: Vec<Option<Expected>>,
}

impl<'a> Posed<'a> {
    /// With the paper's own values; `None` if the question can no longer be solved.
    pub fn own(question: &'a Question, variant: &Variant, targets: &[Target]) -> Option<Self> {
        let mut own = Self::solved(question, variant, Values::new())?;
        // Where the working does not lead to the stored key, the key stands and the working has no say.
        let key = |target: &Target| {
            target.agree(&target.expected_from(&own.solution)?, &target.key).then(|| target.key.clone())
        };
        own.keys = targets.iter().map(key).collect();
        Some(own)
    }

    /// The same question with the `assumed` values; `None` if they change no key, or make it impossible.
    pub fn other(
        &self,
        question: &'a Question,
        variant: &Variant,
        targets: &[Target],
        assumed: Values,
    ) -> Option<Self> {
        let mut other = Self::solved(question, variant, assumed)?;
        let key = |(target, own): (&Target, &Option<Expected>)| {
            let worked = own.as_ref().and(target.expected_from(&self.solution))?;
            target.expected_from(&other.solution).filter(|key| *key != worked).or_else(|| own.clone())
        };
        other.keys = targets.iter().zip(&self.keys).map(key).collect();
        (other.keys != self.keys).then_some(other)
    }

    fn solved(question: &'a Question, variant: &Variant, assumed: Values) -> Option<Self> {
        let problem = question.recipe.pose(&assumptions::values(question, variant, &assumed)).ok()?;
        Some(Self { assumed, solution: problem.solve().ok()?, problem, keys: Vec::new(), slips: OnceLock::new() })
    }

    /// Every slip in the working that changes some answer.
    pub fn slips(&self, targets: &[Target]) -> &[Slipped] {
        self.slips.get_or_init(|| {
            let mut slips = self.problem.slips(&self.solution);
            slips.extend(self.problem.own_slips());
            let slipped = |(slip, solution): (&Slip, Solution)| {
                let answer = |(target, key): (&Target, &Option<Expected>)| {
                    let (answer, key) = (target.expected_from(&solution)?, key.as_ref()?);
                    (!target.agree(&answer, key)).then_some(answer)
                };
                let answers: Vec<_> = targets.iter().zip(&self.keys).map(answer).collect();
                answers.iter().any(Option::is_some).then(|| Slipped { slip: slip.clone(), answers })
            };
            slips.iter().zip(self.problem.solve_each(&slips)).filter_map(slipped).collect()
        })
    }
}
