//! What a topic lists for each of its models.

use super::prelude::*;

/// Draws a question's figure, and says in a sentence or two what it shows.
pub(super) type Draw = fn(&mut Canvas, &FigureInputs) -> String;

/// Draws a solution's diagram and says what it shows, or declines where it doesn't apply.
pub(super) type DrawDiagram = fn(&mut Canvas, &FigureInputs, &FigureWorking) -> Option<String>;

/// The figure for a model's questions.
pub(super) struct FigureEntry {
    pub model: &'static str,
    pub draw: Draw,
    /// Whether it must warn that it is not to scale.
    pub may_mislead: bool,
}

/// A figure that fixes or bounds its proportions, as nearly all do.
pub(super) const fn schematic(model: &'static str, draw: Draw) -> FigureEntry {
    FigureEntry { model, draw, may_mislead: true }
}

/// A figure that is true to scale, calls itself a sketch, or shows no sizes.
pub(super) const fn not_misleading(model: &'static str, draw: Draw) -> FigureEntry {
    FigureEntry { model, draw, may_mislead: false }
}

/// A diagram for a model's solutions. A model has an entry for each of its diagrams, in order.
pub(super) struct DiagramEntry {
    pub model: &'static str,
    pub caption: &'static str,
    pub draw: DrawDiagram,
}

pub(super) const fn diagram(model: &'static str, caption: &'static str, draw: DrawDiagram) -> DiagramEntry {
    DiagramEntry { model, caption, draw }
}
