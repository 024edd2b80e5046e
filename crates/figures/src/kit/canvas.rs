//! The sheet that a figure is drawn on. It has no edges: it is cropped to its contents at the end.

use super::geometry::*;
use super::labels::{LabelRequest, LabelText, Placement, place_all, plain_text};
use super::shape::Shape;
use super::stroke::{Pen, Stroke};
use super::svg;

const HATCH_PITCH: f64 = 1.1;

#[derive(Default)]
pub(crate) struct Canvas {
    strokes: Vec<Stroke>,
    labels: Vec<LabelRequest>,
    notes: Vec<LabelText>,
    /// What the labels and notes say, for alt text.
    words: Vec<String>,
}

impl Canvas {
    pub fn draw(&mut self, pen: Pen, shape: Shape) {
        self.strokes.push(Stroke::new(pen, shape));
    }

    pub fn line(&mut self, pen: Pen, from: Point, to: Point) {
        self.draw(pen, Shape::line(from, to));
    }

    /// Fills a shape with thin lines at 45°, without drawing its outline.
    pub fn hatch(&mut self, shape: &Shape) {
        let edges = shape.edges();
        // Each line is y − x = level. They are counted from the origin, so that neighbouring areas match.
        let level_of = |point: Point| (point.y - point.x) / (HATCH_PITCH * std::f64::consts::SQRT_2);
        let levels = bounds(edges.iter().flatten().map(|&point| at(level_of(point), 0.0)));
        for level in (levels.x0.ceil() as i32..=levels.x1.floor() as i32).take(500).map(f64::from) {
            let crossing = |&[from, to]: &[Point; 2]| {
                let before = level_of(from) - level;
                let after = level_of(to) - level;
                ((before < 0.0) != (after < 0.0)).then(|| from.lerp(to, before / (before - after)))
            };
            let mut crossings: Vec<_> = edges.iter().filter_map(crossing).collect();
            crossings.sort_by(|a, b| a.x.total_cmp(&b.x));
            for &[from, to] in crossings.as_chunks().0 {
                self.line(Pen::Thin, from, to);
            }
        }
    }

    /// A part that is cut through: outlined and hatched.
    pub fn section(&mut self, shape: Shape) {
        self.draw(Pen::Body, shape.clone());
        self.hatch(&shape);
    }

    /// Asks for a label, which is placed once everything is drawn. Earlier labels get first choice.
    ///
    /// `$ω_n$` in the text is a symbol, and `\n` starts a line. Empty lines and empty labels are left out.
    pub fn label(&mut self, text: &str, place: Placement) {
        self.words.push(plain_text(text));
        self.labels.extend(LabelText::parse(text).map(|text| LabelRequest { text, place, is_needed: true }));
    }

    /// A label that can be done without, such as the number of a tick. It is left out if its place is taken.
    pub fn label_if_room(&mut self, text: &str, place: Placement) {
        self.labels.extend(LabelText::parse(text).map(|text| LabelRequest { text, place, is_needed: false }));
    }

    /// What the labels and notes say, in plain words.
    pub fn words(&self) -> Vec<&str> {
        self.words.iter().map(String::as_str).filter(|words| !words.is_empty()).collect()
    }

    /// Text under the drawing, for what belongs to no one part of it.
    pub fn note(&mut self, text: &str) {
        self.words.push(plain_text(text));
        self.notes.extend(LabelText::parse(text));
    }

    /// The SVG document. `None` if the sizes were beyond what arithmetic can hold.
    pub fn finish(mut self) -> Option<String> {
        if !self.strokes.iter().all(|stroke| stroke.shape.0.is_finite()) {
            return None;
        }
        let labels = place_all(&mut self.strokes, self.labels, self.notes);
        Some(svg::write(&self.strokes, &labels))
    }
}
