//! What an answer is compared with.

/// What would be right.
#[derive(Debug, Clone, PartialEq)]
pub enum Expected {
    /// In the part's unit.
    Number(f64),
    /// Printed places, in rising order.
    Options(Vec<usize>),
    Prose,
}
