//! Line drawings of problems, as SVG that serves both print and the web.

use flyball_solver::Problem;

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
pub fn has_figure(_model: &str) -> bool {
    false
}

/// The figure that goes with a question, labelled with its values. It never shows an answer, and the inputs named
/// in `hidden` are labelled by symbol alone. `None` if the model has no figure or the machine cannot exist.
pub fn question(_problem: &Problem, _hidden: &[&str]) -> Option<Figure> {
    None
}
