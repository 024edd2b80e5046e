//! Theory of Machines problems, solved with their working.
//!
//! A [`Model`] is one kind of machine. Give it values and it poses a [`Problem`], which can be solved for numbers
//! alone, explained line by line, or solved again with [`StepOverrides`] to its steps.
//!
//! ```
//! let model = flyball_solver::model("vibration.damped-free-from-ratio")?;
//! let problem = model.read([("mass", "25 kg"), ("stiffness", "15 kN/m"), ("damping_ratio", "0.15")])?;
//!
//! let hertz = problem.solve()?.si("natural_frequency").unwrap();
//! assert!((hertz - 3.898).abs() < 0.001);
//!
//! let working = problem.explain()?.to_string();
//! assert!(working.contains("ω_n = √(k / m) = √(15000 / 25) = 24.49 rad/s"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! An author's own [`Formula`]s go through the same machinery, by way of a [`Recipe`].
//!
//! Each module uses only those before it: `units`, `expr`, `working`, `formula`, `problem`, `mistakes`, `models`,
//! `recipe`.
//!
//! The crate does no input or output and draws no random numbers.

mod compat;
mod expr;
mod formula;
mod mistakes;
mod models;
mod problem;
mod recipe;
mod units;
mod working;

pub use compat::*;
pub use expr::Notation;
pub use formula::{Formula, Scope, ValueKind};
pub use mistakes::Slip;
#[doc(hidden)]
pub use models::input_name;
pub use models::{model, models};
pub use problem::{AuthorStep, Model, Problem};
pub use recipe::Recipe;
pub use units::{InputError, InputErrors, Quantity, Unit, Value, Values, nearest, number};
pub use working::{
    Explanation, GivenValue, Infeasible, Input, Meaning, Output, Sign, Solution, Step, StepOverrides, WorkingColumn,
    WorkingLine, WorkingTable,
};
