//! Theory of Machines problems, solved with their working.
//!
//! A [`Model`] is one kind of machine. Give it values and it poses a [`Problem`], which can be solved for numbers
//! alone, explained line by line, or solved again with [`Changes`] to its steps.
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
//! The crate does no input or output and draws no random numbers.

mod description;
mod fault;
mod formula;
mod model;
mod models;
pub mod number;
mod problem;
mod recipe;
mod slips;
mod unit;
mod value;
mod working;

pub use fault::{Fault, Faults, Refusal, nearest};
pub use formula::{Formula, Kind, Scope};
pub use model::{Input, Model, Output, Sign};
pub use models::{model, models};
pub use problem::Problem;
pub use recipe::{OwnStep, Recipe};
pub use slips::Slip;
pub use unit::Unit;
pub use value::{Quantity, Value, Values};
pub use working::{Changes, Column, Explanation, Given, Line, Notation, Solution, Step, Table};
