//! A question solved with one paper's values: the one place where keys come from.
//!
//! Drawing a paper, checking a question, printing a solution, amending, exporting and marking all start from an
//! [`Instance`], read its answers with a [`KeyReader`], and ask a [`Comparator`] whether a number passes.

mod amended;
mod comparator;
mod derivations;
mod key;
mod values;

pub use amended::bring_up_to_date;
pub use comparator::Comparator;
pub use derivations::{Derivation, derivations};
use flyball_solver::{Explanation, Infeasible, InputErrors, Problem, Slip, Solution, Values};
pub use key::{KeyReader, WorkedAnswer, key_of};
pub use values::{METHOD, other_assumptions, other_values, values};

use crate::issued::{Key, Question, Variant};

/// A question with its values put in, and solved.
#[derive(Debug, Clone)]
pub struct Instance<'q> {
    question: &'q Question,
    problem: Problem<'q>,
    solution: Solution<'q>,
}

/// Why a question has no solution with some values.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Unsolvable {
    /// The model does not take them.
    #[error(transparent)]
    Inputs(#[from] InputErrors),
    /// No machine has them.
    #[error(transparent)]
    Machine(#[from] Infeasible),
}

impl<'q> Instance<'q> {
    /// The question as it stands on a paper.
    pub fn of(question: &'q Question, variant: &Variant) -> Result<Self, Unsolvable> {
        Self::assuming(question, variant, &Values::new())
    }

    /// The same with the `assumed` values in place of the paper's: one of its [`other_assumptions`].
    pub fn assuming(question: &'q Question, variant: &Variant, assumed: &Values) -> Result<Self, Unsolvable> {
        Self::with_values(question, &values::assuming(question, variant, assumed))
    }

    /// The question with values that are on no paper yet, or are only being tried.
    pub fn with_values(question: &'q Question, values: &Values) -> Result<Self, Unsolvable> {
        let problem = question.recipe.pose(values)?;
        let solution = problem.solve()?;
        Ok(Self { question, problem, solution })
    }

    /// The problem, for drawing its figure or for solving it again with a student's values.
    pub fn problem(&self) -> &Problem<'q> {
        &self.problem
    }

    /// The value of every step.
    pub fn solution(&self) -> &Solution<'q> {
        &self.solution
    }

    /// Every step with its words and formulas.
    pub fn explain(&self) -> Result<Explanation<'q>, Unsolvable> {
        Ok(self.problem.explain()?)
    }

    /// The key of each part, as [`key_of`] gives it.
    pub fn keys(&self) -> Vec<Option<Key>> {
        self.question.parts.iter().map(|part| key_of(&part.answer, &self.solution)).collect()
    }

    /// Every slip that could be made in its working: the common ones, and then its model's own.
    pub fn slips(&self) -> Vec<Slip> {
        let mut slips = self.problem.slips(&self.solution);
        slips.extend(self.problem.own_slips());
        slips
    }
}
