//! What a numeric part asks for, as the student sees it.

use flyball_solver::Unit;

#[derive(Clone, Copy)]
pub struct NumericPrompt<'a> {
    pub unit: &'a Unit,
    pub is_direction: bool,
    /// The words of the part.
    pub ask: &'a str,
    /// The words of its question.
    pub text: &'a str,
}
