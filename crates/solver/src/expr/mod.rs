//! Arithmetic that records itself, and the printing of that record as a formula.

mod operations;
mod print;
pub(crate) mod shown_units;
pub(crate) mod symbol;
mod tape;
pub(crate) mod term;
mod tree;

pub(crate) use operations::{Fold, Function, Operator};
pub use print::Notation;
pub(crate) use print::{LeafStyle, Printer};
pub(crate) use tape::Recording;
pub(crate) use term::{PI, Term};
pub(crate) use tree::{Expr, Leaf};
