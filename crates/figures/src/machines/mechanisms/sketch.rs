//! A linkage drawn as bars and lettered pins. Its lengths go in a key, since beside so many bars they would be mistaken.

use super::input_names::*;
use crate::machines::prelude::*;

/// From the outermost pin to the first dimension line, and from each such line to the next.
const DIMENSION_GAPS: (f64, f64) = (8.5, 5.0);

pub(super) struct Sketch<'a> {
    pub c: &'a mut Canvas,
    given: &'a FigureInputs<'a>,
    /// The points that the drawing reaches.
    outline: Vec<Point>,
    /// The side of the drawing that each dimension stands on.
    dimensions: Vec<Vec2>,
    pins: Vec<(Point, &'static str)>,
    key: Vec<String>,
}

/// The far end of a rod from `pin` to a guide that runs in the direction `run`, `offset` to the left of the origin.
/// The rod is drawn short, so that the slider's place cannot be measured.
pub(super) fn slider_at(pin: Point, rod: f64, run: Vec2, offset: f64) -> Point {
    let gap = offset - pin.to_vec2().dot(left_of(run));
    pin + left_of(run) * gap + run * (0.8 * leg(rod, gap))
}

/// The same, on the guide that `slide_angle` and `slide_offset` describe.
pub(super) fn stated_slider_at(given: &FigureInputs, pin: Point, rod: InputName) -> Point {
    slider_at(pin, given.si(rod), polar(1.0, given.si(SLIDE_ANGLE)), given.si(SLIDE_OFFSET))
}

pub(super) fn is_guide_sloping(given: &FigureInputs) -> bool {
    libm::sin(2.0 * given.si(SLIDE_ANGLE)).abs() > 1e-9
}

impl<'a> Sketch<'a> {
    pub fn new(c: &'a mut Canvas, given: &'a FigureInputs<'a>, outline: &[Point]) -> Self {
        Self { c, given, outline: outline.to_vec(), dimensions: Vec::new(), pins: Vec::new(), key: Vec::new() }
    }

    /// Puts an input in the key, under the name that it has on the drawing.
    pub fn list(&mut self, name: &str, input: InputName) {
        if self.given.has(input) {
            self.key.push(format!("{name} = {}", self.size(input)));
        }
    }

    /// Puts a signed input in the key, with its sense in words.
    pub fn list_signed(&mut self, input: InputName, sense: &str) {
        if self.given.shows(input) {
            self.key.push(format!("{},\n{sense}", self.given.size(input)));
        }
    }

    pub fn bar(&mut self, from: Point, to: Point, name: &str, input: InputName) {
        self.c.line(Pen::Link, from, to);
        self.list(name, input);
    }

    pub fn pin(&mut self, centre: Point, letter: &'static str) {
        self.pins.push((centre, letter));
    }

    /// A fixed pivot, with its bracket on the side away from `neighbour`.
    pub fn pivot(&mut self, centre: Point, neighbour: Point, letter: &'static str) {
        self.c.pivot(centre, if neighbour.y < centre.y - 1e-6 { UP } else { DOWN });
        self.pin(centre, letter);
    }

    /// The angle and the speed of the link that drives, as far as they are given.
    pub fn drive(&mut self, centre: Point, angle: InputName, speed: InputName) {
        let turned = within_turn(self.given.si(angle));
        if self.given.has(angle) {
            // A reflex angle has to pass outside the bracket.
            let radius = if turned > PI { 6.6 } else { 5.0 };
            self.c.line(Pen::Thin, centre, centre + RIGHT * (radius + 2.5));
            self.c.angle(centre, radius, 0.0, turned, &self.given.value(angle));
        }
        if self.given.has(speed) {
            let side = if (2.2..4.4).contains(&turned) { -0.7 } else { PI };
            let symbol = if self.given.shows(speed) { "$N$" } else { "" };
            self.c.rotation(centre, 9.0, side, self.given.si(speed), symbol);
            self.key.push(self.given.size(speed));
        }
    }

    /// The same for the crank of a model that lets it gain speed.
    pub fn accelerating_drive(&mut self, centre: Point) {
        self.drive(centre, CRANK_ANGLE, CRANK_SPEED);
        self.list_signed(CRANK_ANGULAR_ACCELERATION, sense_name(self.given.si(CRANK_ANGULAR_ACCELERATION)));
    }

    /// A block on a fixed guide, which lies on the side away from the pin that `rod_end` is.
    pub fn slider(&mut self, centre: Point, run: Vec2, rod_end: Point, letter: &str) {
        let open = left_of(run) * 1f64.copysign(left_of(run).dot(rod_end - centre));
        self.c.slider(centre, run, &[-open]);
        self.c.label(letter, Placement::near(centre, 2.6, open).or(Placement::near(centre, 4.6, open)));
        self.pin(centre, "");
    }

    /// A [slider](Self::slider) on the guide that `slide_angle` and `slide_offset` describe.
    pub fn stated_slider(&mut self, centre: Point, rod_end: Point, letter: &str) {
        let run = polar(1.0, self.given.si(SLIDE_ANGLE));
        self.slider(centre, run, rod_end, letter);
        if self.given.has(SLIDE_OFFSET) {
            self.distance(ORIGIN, centre, run, SLIDE_OFFSET);
        } else {
            self.c.line(Pen::Centre, ORIGIN, centre);
        }
        if is_guide_sloping(self.given) {
            self.list("Guide angle", SLIDE_ANGLE);
        }
    }

    /// Dimensions an input between two points, clear of the drawing on its `side`.
    pub fn distance(&mut self, from: Point, to: Point, side: Vec2, input: InputName) {
        if self.given.shows(input) && self.given.si(input) != 0.0 {
            let offset = side * (self.clear_on(side) - from.to_vec2().dot(side));
            self.c.dimension(from, to, offset, &self.size(input));
            self.dimensions.push(side);
        }
    }

    /// How far out on one side the next dimension would stand.
    fn clear_on(&self, side: Vec2) -> f64 {
        let reach = self.outline.iter().map(|point| point.to_vec2().dot(side)).fold(f64::MIN, f64::max);
        let taken = self.dimensions.iter().filter(|other| other.dot(side) > 0.7).count();
        // Height is scarce, and only to left and right is there a crank's arrow to clear.
        reach + DIMENSION_GAPS.0 + 2.0 * side.x.abs() + DIMENSION_GAPS.1 * taken as f64
    }

    fn size(&self, input: InputName) -> String {
        self.given.value(input).trim_start_matches('−').to_owned()
    }

    /// Adds the pins, which lie on top of their bars, and the key.
    pub fn finish(mut self) {
        let middle = |side: Vec2| (self.clear_on(side) - self.clear_on(-side)) / 2.0;
        let middle = at(middle(RIGHT), middle(UP));
        let margin = self.clear_on(RIGHT) + 2.0;
        for &(centre, letter) in &self.pins {
            self.c.pin(centre);
            self.c.name(centre, centre - middle, letter);
        }
        self.key.push("Not to scale".to_owned());
        self.c.label(&self.key.join("\n"), Placement::beside(at(margin, middle.y), RIGHT));
    }
}
