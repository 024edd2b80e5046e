//! Line drawings of problems, as SVG that serves both print and the web.
//!
//! ```
//! let given = [("mass", "25 kg"), ("stiffness", "15 kN/m"), ("damping_ratio", "0.15")];
//! let problem = flyball_solver::model("vibration.damped-free-from-ratio")?.read(given)?;
//!
//! let figure = flyball_figures::question(&problem, &["stiffness"]).unwrap();
//! assert!(figure.svg.contains("25") && !figure.svg.contains("kN/m"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub mod charts;
mod compat;
mod figure;
mod kit;
mod machines;

pub use compat::*;
pub use figure::Figure;
pub use machines::{has_figure, question, solution};
