//! Drawing a problem: the figure for its question, and the diagrams for its solution.

use flyball_solver::Problem;

use super::catalogue;
use super::entry::DiagramEntry;
use super::inputs::FigureInputs;
use super::working::FigureWorking;
use crate::figure::Figure;
use crate::kit::{Canvas, plain_text};

/// Whether the model of this name has a figure for its question.
pub fn has_figure(model: &str) -> bool {
    catalogue::figure(model).is_some()
}

/// The figure that goes with a question, labelled with its values. It never shows an answer, and the inputs named
/// in `hidden` are left unlabelled. `None` if the model has no figure or the machine cannot exist.
pub fn question(problem: &Problem, hidden: &[&str]) -> Option<Figure> {
    let model = problem.model()?;
    let entry = catalogue::figure(model.name)?;
    problem.solve().ok()?;

    let given = FigureInputs::new(model, problem.values(), hidden);
    let mut canvas = Canvas::default();
    let scene = (entry.draw)(&mut canvas, &given);
    if entry.may_mislead && !canvas.words().iter().any(|words| words.contains("to scale")) {
        canvas.note("Not to scale");
    }
    Some(Figure { svg: canvas.finish()?, alt: given.alt(&scene) })
}

/// The diagrams that go with a worked solution, each with its caption in the drawing. They show answers. There are
/// none if the model has none that apply, or the machine cannot exist.
pub fn solution(problem: &Problem) -> Vec<Figure> {
    let listed: Vec<_> = problem.model().into_iter().flat_map(|model| catalogue::diagrams(model.name)).collect();
    if listed.is_empty() {
        return Vec::new();
    }
    let Some(solved) = FigureWorking::new(problem) else { return Vec::new() };
    listed.into_iter().filter_map(|entry| diagram(&solved, entry)).collect()
}

pub(super) fn diagram(solved: &FigureWorking, entry: &DiagramEntry) -> Option<Figure> {
    let mut canvas = Canvas::default();
    let scene = (entry.draw)(&mut canvas, &solved.given(), solved)?;
    let alt = format!("{}. {scene} Labels: {}.", plain_text(entry.caption), canvas.words().join("; "));
    canvas.note(entry.caption);
    Some(Figure { svg: canvas.finish()?, alt })
}
