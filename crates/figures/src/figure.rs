//! What every drawing function returns.

/// A drawing.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Figure {
    /// A whole SVG document, sized in millimetres as it should be printed.
    pub svg: String,
    /// What it shows, for a reader who cannot see it.
    pub alt: String,
}
