//! What is drawn about a machine: arrows, dimensions and angles. Each takes its label, which may be empty.

use crate::kit::labels::without_hidden;
use crate::kit::*;

const HEAD_LENGTH: f64 = 1.8;
const HEAD_HALF_WIDTH: f64 = 0.42;

impl Canvas {
    fn arrowhead(&mut self, tip: Point, heading: Vec2, size: f64) {
        let heading = unit(heading) * size;
        let base = tip - heading * HEAD_LENGTH;
        let across = left_of(heading) * HEAD_HALF_WIDTH;
        self.draw(Pen::Solid, Shape::polygon([tip, base + across, base - across]));
    }

    /// A straight arrow: thick for a force or a velocity, thin for an axis or a radius.
    pub fn arrow(&mut self, pen: Pen, from: Point, to: Point) {
        // The shaft stops short, or its width would blunt the point.
        self.line(pen, from, to - unit(to - from) * HEAD_LENGTH);
        self.arrowhead(to, to - from, head_size(pen));
    }

    fn curved_arrow(&mut self, pen: Pen, centre: Point, radius: f64, start: f64, sweep: f64) {
        let head = (HEAD_LENGTH / radius).copysign(sweep);
        if sweep.abs() < 1.3 * head.abs() {
            return self.draw(pen, Shape::arc(centre, radius, start, sweep));
        }
        let [base, tip] = [sweep - head, sweep].map(|turned| centre + polar(radius, start + turned));
        self.draw(pen, Shape::arc(centre, radius, start, sweep - head));
        self.arrowhead(tip, tip - base, head_size(pen));
    }

    /// A rotation about `centre`, shown on the side at the angle `side`. `sense` is positive for anticlockwise.
    pub fn rotation(&mut self, centre: Point, radius: f64, side: f64, sense: f64, label: &str) {
        let sweep = (9.0 / radius).min(PI).copysign(sense);
        self.curved_arrow(Pen::Outline, centre, radius, side - sweep / 2.0, sweep);
        self.label(label, Placement::outside_arc(centre, radius, side - sweep / 2.0, sweep));
    }

    /// An angle measured from the direction `start`, anticlockwise if `sweep` is positive. A hidden one is not drawn.
    pub fn angle(&mut self, centre: Point, radius: f64, start: f64, sweep: f64, label: &str) {
        if label == HIDDEN {
            return;
        }
        self.angle_arc(centre, radius, start, sweep);
        self.label(label, Placement::outside_arc(centre, radius, start, sweep));
    }

    /// The arc of an [angle](Self::angle), for a figure that knows better where its label goes.
    pub fn angle_arc(&mut self, centre: Point, radius: f64, start: f64, sweep: f64) {
        if sweep != 0.0 {
            self.curved_arrow(Pen::Thin, centre, radius, start, sweep);
        }
    }

    /// The distance between two points, measured square to `offset`, on a line that far from the first of them.
    /// With no label, nothing is drawn.
    pub fn dimension(&mut self, from: Point, to: Point, offset: Vec2, label: &str) {
        if without_hidden(label).is_empty() {
            return;
        }
        let side = unit(offset);
        let start = from + offset;
        let end = to + side * (from + offset - to).dot(side);
        for (feature, foot) in [(from, start), (to, end)] {
            let outward = unit(foot - feature);
            self.line(Pen::Thin, feature + outward * 0.8, foot + outward);
        }
        // Where the heads don't fit between the extension lines, they point in from outside.
        let run = unit(end - start);
        let is_tight = start.distance(end) < 2.6 * HEAD_LENGTH;
        let (overrun, heading) = if is_tight { (run * 1.7 * HEAD_LENGTH, -run) } else { (Vec2::ZERO, run) };
        self.line(Pen::Thin, start - overrun, end + overrun);
        self.arrowhead(start, -heading, 1.0);
        self.arrowhead(end, heading, 1.0);
        let beyond = Placement::beside(end + overrun, run).or(Placement::beside(start - overrun, -run));
        let along = Placement::beside_line(start, end);
        self.label(label, if is_tight { beyond.or(along) } else { along.or(beyond) });
    }
}

fn head_size(pen: Pen) -> f64 {
    if pen == Pen::Thin { 1.0 } else { 1.3 }
}
