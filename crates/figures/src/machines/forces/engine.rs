//! A slider-crank with a load on its piston. The crank turns clockwise from inner dead centre.

use super::input_names::*;
use crate::machines::prelude::*;

/// Half the bore, on paper.
const DRAWN_BORE_RADIUS: f64 = 5.0;

/// The crank OB and the rod BP on paper, with O at the origin.
pub(super) struct Linkage {
    /// The direction from the shaft to the piston.
    pub out: Vec2,
    pub pin: Point,
    pub piston: Point,
    /// Square to the stroke, towards the crank pin.
    side: Vec2,
    turned: f64,
}

impl Linkage {
    /// The rod is drawn short, so that its obliquity cannot be measured.
    pub fn new(given: &FigureInputs, out: Vec2, crank: f64) -> Self {
        let ratio = (0.4 + 0.6 * given.si(ROD_LENGTH) / given.si(CRANK_LENGTH)).min(2.8);
        let turned = within_turn(given.si(CRANK_ANGLE));
        let arm = polar(crank, angle_of(out) - turned);
        let piston = ORIGIN + out * (arm.dot(out) + leg(crank * ratio, arm.cross(out)));
        Self { out, pin: ORIGIN + arm, piston, side: left_of(out) * if turned > PI { 1.0 } else { -1.0 }, turned }
    }

    /// Draws the links and their pins, over whatever slides at P.
    pub fn draw(&self, c: &mut Canvas) {
        c.line(Pen::Centre, ORIGIN, self.piston);
        c.draw(Pen::Link, Shape::polyline([ORIGIN, self.pin, self.piston]));
        c.pivot(ORIGIN, if self.out == UP && self.pin.y > 0.0 { DOWN } else { -self.side });
        c.pin(self.pin);
        c.pin(self.piston);
    }

    /// Draws it with its letters and the crank's angle.
    fn draw_lettered(&self, c: &mut Canvas, given: &FigureInputs) {
        self.draw(c);
        c.name(self.pin, self.side, "B");
        c.name(ORIGIN, RIGHT, "O");
        let radius = (0.55 * self.pin.distance(ORIGIN)).min(7.0);
        c.angle(ORIGIN, radius, angle_of(self.out), -self.turned, &given.value(CRANK_ANGLE));
    }
}

fn lengths(given: &FigureInputs) -> String {
    format!("OB = {}\nBP = {}", given.value(CRANK_LENGTH), given.value(ROD_LENGTH))
}

pub(super) fn held(c: &mut Canvas, given: &FigureInputs) -> String {
    let linkage = Linkage::new(given, LEFT, 16.0);
    let piston = linkage.piston;
    let effort = given.size(PISTON_EFFORT);
    c.slider(piston, RIGHT, &[-linkage.side]);
    c.label("P", Placement::near(piston, 2.5, linkage.side));
    linkage.draw_lettered(c, given);
    let face = piston + LEFT * 4.0;
    let sense = if given.si(PISTON_EFFORT) < 0.0 {
        c.pull(face, LEFT, 11.0, &effort);
        "away from"
    } else {
        c.push(face, RIGHT, 11.0, &effort);
        "towards"
    };
    c.note(&format!("{}\nNot to scale", in_a_row(&lengths(given))));
    format!(
        "A slider-crank. The slider P lies to the left of the shaft O, on a level line through it, and a force acts on \
         it {sense} the shaft. The angle of the crank OB is measured clockwise from OP."
    )
}

pub(super) fn running(c: &mut Canvas, given: &FigureInputs) -> String {
    let is_vertical = given.is(ORIENTATION, "vertical");
    let has_crosshead = given.has(PISTON_ROD_DIAMETER);
    let crank = if !is_vertical {
        14.0
    } else if has_crosshead {
        7.0
    } else {
        10.5
    };
    let linkage = Linkage::new(given, if is_vertical { UP } else { LEFT }, crank);
    if has_crosshead {
        double_acting(c, given, &linkage)
    } else {
        trunk_piston(c, given, &linkage)
    }
    linkage.draw_lettered(c, given);
    let clear_side = if is_vertical { PI } else { 0.0 };
    c.rotation(ORIGIN, crank + 4.0, clear_side, -1.0, &given.label(CRANK_SPEED));

    let names = [PRESSURE, BACK_PRESSURE, PISTON_ROD_DIAMETER, RECIPROCATING_MASS, FRICTION_FORCE];
    let listed = format!("{}\n{}", lengths(given), given.labels(&names));
    if is_vertical {
        c.label(&format!("{listed}\nNot to scale"), Placement::beside(at(crank + 12.0, linkage.piston.y), RIGHT));
    } else {
        let items: Vec<_> = listed.lines().filter(|line| !line.is_empty()).collect();
        c.note(&items.chunks(4).map(|line| line.join(", ")).collect::<Vec<_>>().join("\n"));
        c.note("Not to scale");
    }
    let place = if is_vertical { "above" } else { "to the left of" };
    let slider = if has_crosshead { "a crosshead P, which a piston rod joins to the piston" } else { "the piston P" };
    format!(
        "An engine with its cylinder {place} the shaft O. The crank OB turns clockwise, and its angle is measured from \
         inner dead centre. The connecting rod joins B to {slider}."
    )
}

fn trunk_piston(c: &mut Canvas, given: &FigureInputs, &Linkage { out, piston, side, .. }: &Linkage) {
    c.block(piston, out, 6.0, 2.0 * DRAWN_BORE_RADIUS - 1.0);
    cylinder(c, given, piston - out * 4.0, piston + out * 8.5, None);
    c.label("P", Placement::near(piston, 0.8, -side));
    if given.has(BACK_PRESSURE) {
        c.label("$p_2$", Placement::near(piston - out * 5.0 - side * 2.5, 0.0, -out));
    }
}

fn double_acting(c: &mut Canvas, given: &FigureInputs, &Linkage { out, piston: crosshead, side, .. }: &Linkage) {
    let along = |distance: f64| crosshead + out * distance;
    c.draw(Pen::Body, Shape::bar(crosshead, along(12.0), 1.2));
    c.block(along(12.0), out, 2.0, 2.0 * DRAWN_BORE_RADIUS - 1.0);
    c.block(crosshead, out, 5.0, 4.0);
    c.wall(crosshead - side * 2.4, -side, 7.0);
    c.label("P", Placement::near(crosshead, 2.2, side));
    cylinder(c, given, along(6.0), along(18.0), Some(1.1));
    if given.has(BACK_PRESSURE) {
        c.label("$p_2$", Placement::on(along(8.5) + side * 2.8));
    }
}

/// A cylinder from its `mouth` to its `cover`. With a `gland` of that radius, the mouth is closed too.
fn cylinder(c: &mut Canvas, given: &FigureInputs, mouth: Point, cover: Point, gland: Option<f64>) {
    let out = unit(cover - mouth);
    let across = left_of(out);
    for wall in [across, -across] {
        let lip = mouth + wall * gland.unwrap_or(DRAWN_BORE_RADIUS);
        c.draw(
            Pen::Link,
            Shape::polyline([lip, mouth + wall * DRAWN_BORE_RADIUS, cover + wall * DRAWN_BORE_RADIUS, cover]),
        );
    }
    c.label("$p_1$", Placement::on(cover - out * 2.7));
    c.dimension(cover + across * DRAWN_BORE_RADIUS, cover - across * DRAWN_BORE_RADIUS, out * 3.0, &given.label(BORE));
}
