//! What a drawing is made of: shapes, each drawn with a pen.

use kurbo::Rect;

use super::geometry::*;
use super::shape::Shape;

/// The kinds of line. Where they cross, the later in this list lies on top.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Pen {
    /// A thick outline filled with white, which hides what was drawn before it.
    Body,
    /// A chain line, for axes and paths.
    Centre,
    /// For another position of a part, or one that is still to be found.
    Dashed,
    /// For dimensions, leaders and hatching.
    Thin,
    /// A thick line.
    Outline,
    /// A bar of a mechanism.
    Link,
    /// Filled with black.
    Solid,
}

/// A shape drawn with a pen, and the room that it takes.
pub(super) struct Stroke {
    pub pen: Pen,
    pub shape: Shape,
    pub edges: Vec<[Point; 2]>,
    pub bounds: Rect,
}

impl Stroke {
    pub fn new(pen: Pen, shape: Shape) -> Self {
        let edges = shape.edges();
        Self { pen, bounds: bounds(edges.iter().flatten().copied()), shape, edges }
    }
}
