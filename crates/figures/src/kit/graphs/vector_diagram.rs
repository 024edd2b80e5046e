//! Vector diagrams. They are put together in true units, and then scaled to fit the sheet.

use flyball_solver::number;

use super::axis::round_step;
use crate::kit::*;

const SIZE: (f64, f64) = (54.0, 38.0);
/// A shorter vector has no room for a head, and is drawn as a line.
const SHORTEST_ARROW: f64 = 2.6;
const KEY_ROWS: usize = 12;
const KEY_PITCH: f64 = 3.9;
/// The sides of a polygon with more than this many are not labelled.
const MOST_LABELLED: usize = 10;

struct Side {
    pen: Pen,
    ends: [Vec2; 2],
    has_head: bool,
    label: String,
}

/// Of a label such as `v_B = 3.2 m/s`, the symbol stands by its vector and the whole goes in a key on the right.
#[derive(Default)]
pub(crate) struct VectorDiagram {
    sides: Vec<Side>,
    points: Vec<(Vec2, String)>,
    remarks: Vec<String>,
}

impl VectorDiagram {
    /// Vectors head to tail from the pole, and the place where they end.
    pub fn head_to_tail(sides: &[(Vec2, String)]) -> (Self, Vec2) {
        let mut diagram = Self::default();
        let mut tail = Vec2::ZERO;
        for (side, label) in sides {
            diagram.arrow(Pen::Outline, tail, tail + *side, if sides.len() > MOST_LABELLED { "" } else { label });
            tail += *side;
        }
        (diagram, tail)
    }

    /// The same, and a dashed side that closes the polygon by returning to the pole.
    pub fn polygon(sides: impl IntoIterator<Item = (Vec2, String)>, closing: &str) -> Self {
        let (mut diagram, tail) = Self::head_to_tail(&Vec::from_iter(sides));
        diagram.arrow(Pen::Dashed, tail, Vec2::ZERO, closing);
        diagram.point(Vec2::ZERO, "o");
        diagram
    }

    /// A vector between two places, which are measured from the pole.
    pub fn arrow(&mut self, pen: Pen, from: Vec2, to: Vec2, label: &str) {
        self.sides.push(Side { pen, ends: [from, to], has_head: true, label: label.to_owned() });
    }

    /// A line with no head, such as the side of a link's image.
    pub fn line(&mut self, pen: Pen, from: Vec2, to: Vec2) {
        self.sides.push(Side { pen, ends: [from, to], has_head: false, label: String::new() });
    }

    /// A lettered point.
    pub fn point(&mut self, place: Vec2, letter: &str) {
        self.points.push((place, letter.to_owned()));
    }

    /// More lines for the key.
    pub fn remark(&mut self, lines: &str) {
        self.remarks.extend(lines.lines().filter(|line| !line.is_empty()).map(str::to_owned));
    }

    /// Draws it with its pole at the origin, over a scale bar in `unit_name`. `None` if it has no size.
    pub fn draw(&self, c: &mut Canvas, unit_name: &str) -> Option<()> {
        let places = || self.sides.iter().flat_map(|side| side.ends).chain(self.points.iter().map(|point| point.0));
        let extent = bounds(places().map(Vec2::to_point));
        let scale = Some((SIZE.0 / extent.width()).min(SIZE.1 / extent.height())).filter(|scale| scale.is_normal())?;
        let on_sheet = |place: Vec2| ORIGIN + place * scale;
        let area = bounds(places().map(on_sheet));

        self.key(c, at(area.x1 + 9.0, area.center().y));
        let bar = round_step(8.0 / scale);
        let [start, end] = [0.0, bar * scale].map(|run| at(area.x0 + run, area.y0 - 6.5));
        c.draw(Pen::Thin, Shape::polyline([start + UP, start, end, end + UP]));
        c.label_if_room(&format!("{} {unit_name}", number::pretty(bar, 1)), Placement::beside(end + UP * 0.5, RIGHT));

        for (place, letter) in &self.points {
            let point = on_sheet(*place);
            c.draw(Pen::Solid, Shape::circle(point, 0.45));
            c.label(letter, Placement::near(point, 0.5, point - area.center()).close_by());
        }
        for side in &self.sides {
            let [from, to] = side.ends.map(on_sheet);
            if side.has_head && from.distance(to) >= SHORTEST_ARROW {
                c.arrow(side.pen, from, to);
            } else {
                c.line(side.pen, from, to);
            }
            // A vector too short to see is in the key alone.
            if from.distance(to) > 0.5 {
                let symbol = side.label.split(" = ").next().unwrap_or_default();
                c.label(symbol, Placement::along(from, to, from.midpoint(to) - area.center()).close_by());
            }
        }
        Some(())
    }

    fn key(&self, c: &mut Canvas, middle: Point) {
        let stated = self.sides.iter().map(|side| &side.label).filter(|label| label.contains(" = "));
        let rows: Vec<_> = stated.chain(&self.remarks).collect();
        let height = rows.len().div_ceil(rows.len().div_ceil(KEY_ROWS).max(1)).max(1);
        for (i, row) in rows.iter().enumerate() {
            let down = (i % height) as f64 - (height - 1) as f64 / 2.0;
            c.label(
                row,
                Placement::beside(middle + RIGHT * (30.0 * (i / height) as f64) + DOWN * (KEY_PITCH * down), RIGHT),
            );
        }
    }
}
