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

pub mod class;
mod given;
mod kit;
mod models;
mod solved;

use flyball_solver::Problem;

use given::Given;
use kit::{Canvas, plain_text};
use models::DrawDiagram;
use solved::Solved;

/// A drawing.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Figure {
    /// A whole SVG document, sized in millimetres as it should be printed.
    pub svg: String,
    /// What it shows, for a reader who cannot see it.
    pub alt: String,
}

/// Whether the model of this name has a figure for its question.
pub fn has_figure(model: &str) -> bool {
    models::find(model).is_some()
}

/// The figure that goes with a question, labelled with its values. It never shows an answer, and the inputs named
/// in `hidden` are left unlabelled. `None` if the model has no figure or the machine cannot exist.
pub fn question(problem: &Problem, hidden: &[&str]) -> Option<Figure> {
    let model = problem.model()?;
    let draw = models::find(model.name)?;
    problem.solve().ok()?;

    let given = Given::new(model, problem.values(), hidden);
    let mut canvas = Canvas::default();
    let scene = draw(&mut canvas, &given);
    if models::may_mislead(model.name) && !canvas.words().iter().any(|words| words.contains("to scale")) {
        canvas.note("Not to scale");
    }
    Some(Figure { svg: canvas.finish()?, alt: given.alt(&scene) })
}

/// The diagrams that go with a worked solution, each with its caption in the drawing. They show answers. There are
/// none if the model has none that apply, or the machine cannot exist.
pub fn solution(problem: &Problem) -> Vec<Figure> {
    let listed: Vec<_> = problem.model().into_iter().flat_map(|model| models::diagrams(model.name)).collect();
    if listed.is_empty() {
        return Vec::new();
    }
    let Some(solved) = Solved::new(problem) else { return Vec::new() };
    listed.into_iter().filter_map(|(caption, draw)| diagram(&solved, caption, draw)).collect()
}

fn diagram(solved: &Solved, caption: &str, draw: DrawDiagram) -> Option<Figure> {
    let mut canvas = Canvas::default();
    let scene = draw(&mut canvas, &solved.given(), solved)?;
    let alt = format!("{}. {scene} Labels: {}.", plain_text(caption), canvas.words().join("; "));
    canvas.note(caption);
    Some(Figure { svg: canvas.finish()?, alt })
}
