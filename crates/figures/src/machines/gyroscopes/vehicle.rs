//! A vehicle on two lines of wheels, seen along its path, with the centre of the curve to the left.

use super::input_names::*;
use crate::machines::prelude::*;

const HALF_TRACK: f64 = 16.0;
const TYRE: f64 = 3.0;

/// The arrow that leads from `from` to the centre of the curve, with the radius and the speed.
pub(super) fn curve(c: &mut Canvas, given: &FigureInputs, from: Point) {
    let tip = from + LEFT * 20.0;
    c.arrow(Pen::Thin, from, tip);
    c.label("To the centre\nof the curve", Placement::beside(from.midpoint(tip), UP));
    c.label(&given.labels(&[TURNING_RADIUS, VEHICLE_SPEED]), Placement::beside(from.midpoint(tip), DOWN));
}

/// A sentence on the sense in which a part spins, or nothing if that is hidden.
pub(super) fn drive(given: &FigureInputs, part: &str) -> String {
    let way = given.word(DRIVE_SENSE).map(|sense| if sense == "same" { "same sense as" } else { "opposite sense to" });
    way.map(|way| format!("The {part} spins in the {way} the wheels.")).unwrap_or_default()
}

/// The inertias of a road vehicle's wheels and engine, under the drawing.
pub(super) fn running_gear(c: &mut Canvas, given: &FigureInputs) {
    let wheel = format!("Each wheel: {}.", given.label(WHEEL_INERTIA));
    if given.si(ENGINE_INERTIA) > 0.0 {
        let [inertia, ratio] = [ENGINE_INERTIA, GEAR_RATIO].map(|name| given.label(name));
        c.note(&format!("{wheel} Engine: {inertia}, {ratio}.\n{}", drive(given, "engine")));
    } else {
        c.note(&wheel);
    }
}

/// Sizes on paper. The origin is midway between the wheels, where they touch the ground.
struct Vehicle {
    wheel_radius: f64,
    /// The height of the centre of gravity, if there is a body on the axle.
    body: Option<f64>,
    is_on_rails: bool,
    /// Positive when the outer wheel, on the right, is the higher.
    bank: f64,
}

impl Vehicle {
    fn wheelset(given: &FigureInputs) -> Self {
        let wheel_radius = (HALF_TRACK * given.si(WHEEL_DIAMETER) / given.si(TRACK)).clamp(8.0, 13.0);
        Self { wheel_radius, body: None, is_on_rails: true, bank: 0.0 }
    }

    fn car(given: &FigureInputs) -> Self {
        let height = (2.0 * HALF_TRACK * given.si(CG_HEIGHT) / given.si(TRACK)).clamp(15.0, 19.0);
        Self { wheel_radius: 5.5, body: Some(height), is_on_rails: false, bank: 0.0 }
    }

    fn rail_car(given: &FigureInputs) -> Self {
        let angle = given.si(BANK_ANGLE);
        // A real bank is too slight to letter.
        let bank = if angle == 0.0 { 0.0 } else { angle.abs().clamp(0.14, 0.2).copysign(angle) };
        Self { is_on_rails: true, bank, ..Self::car(given) }
    }

    fn point(&self, across: f64, up: f64) -> Point {
        ORIGIN + polar(across, self.bank) + self.normal() * up
    }

    fn normal(&self) -> Vec2 {
        left_of(polar(1.0, self.bank))
    }

    fn centre_of_gravity(&self) -> Point {
        self.point(0.0, self.body.unwrap_or(self.wheel_radius))
    }

    fn outline(&self, c: &mut Canvas) {
        let radius = self.wheel_radius;
        c.shaft(self.point(-HALF_TRACK, radius), self.point(HALF_TRACK, radius), &[]);
        if let Some(height) = self.body {
            let side = HALF_TRACK - 4.0;
            let roof = if self.is_on_rails { 1.0 } else { 0.8 };
            let half = [(side, radius + 0.8), (side, height), (side * roof, height + 8.0)];
            let corners = half.into_iter().chain(half.into_iter().rev().map(|(x, y)| (-x, y)));
            c.draw(Pen::Body, Shape::polygon(corners.map(|(x, y)| self.point(x, y))));
        }
        for x in [-HALF_TRACK, HALF_TRACK] {
            c.draw(Pen::Body, Shape::bar(self.point(x, 0.0), self.point(x, 2.0 * radius), TYRE));
            if self.is_on_rails {
                let inside = x - (TYRE / 2.0 + 0.4).copysign(x);
                c.draw(Pen::Body, Shape::bar(self.point(inside, -1.0), self.point(inside, 2.0 * radius + 1.0), 0.8));
            }
        }
        c.dot(self.centre_of_gravity());
    }

    /// Draws it on its road or rails, with its sizes.
    fn standing(&self, c: &mut Canvas, given: &FigureInputs, masses: &[InputName]) {
        self.outline(c);
        let bed = if self.is_on_rails { -2.4 } else { 0.0 };
        let across = polar(1.0, self.bank);
        if self.is_on_rails {
            for x in [-HALF_TRACK, HALF_TRACK] {
                c.draw(Pen::Solid, Shape::bar(self.point(x, bed), self.point(x, 0.0), 1.6));
            }
        }
        c.ground(self.point(-HALF_TRACK - 4.0, bed), self.point(HALF_TRACK + 4.0, bed));
        let [inner, outer] = [-HALF_TRACK, HALF_TRACK].map(|x| self.point(x, bed - 1.4));
        c.dimension(inner, outer, self.normal() * -5.5, &given.label(TRACK));

        let centre = self.centre_of_gravity();
        let rim = HALF_TRACK + TYRE / 2.0;
        let tread = self.point(rim, 0.0);
        let crown = self.point(rim, 2.0 * self.wheel_radius);
        if self.body.is_some() {
            c.dimension(tread, centre, across * 12.0, &given.label(CG_HEIGHT));
            let [tread, crown] = [0.0, 2.0 * self.wheel_radius].map(|up| self.point(-rim, up));
            level_dimension(c, tread, crown, across * -4.0, given, WHEEL_DIAMETER);
        } else {
            c.dimension(tread, crown, across * 7.0, &given.label(WHEEL_DIAMETER));
        }
        let place = Placement::near(centre, 1.0, UP);
        let place = if self.body.is_some() { Placement::on(centre + self.normal() * 3.8).or(place) } else { place };
        c.label(&given.labels(masses), place);
        curve(c, given, at(-HALF_TRACK - 5.0, centre.y + if self.body.is_some() { 4.0 } else { 0.0 }));
    }

    /// Draws it clear of the ground, under the loads of the working.
    fn loaded(&self, c: &mut Canvas, solved: &FigureWorking, [inner, outer]: [&str; 2]) -> Option<String> {
        solved.si(inner)?;
        self.outline(c);
        for (x, name) in [(-HALF_TRACK, inner), (HALF_TRACK, outer)] {
            c.push(self.point(x, 0.0), self.normal(), 8.0, &solved.label(name));
        }
        let centre = self.centre_of_gravity();
        c.pull(centre, DOWN, centre.y + 1.0, &solved.label("weight"));
        c.pull(centre, RIGHT, HALF_TRACK + 8.0, &solved.label("centrifugal_force"));
        let lateral = solved.si("lateral_force").or(solved.si("centrifugal_force"))?;
        let side = 1f64.copysign(lateral);
        let label = if self.is_on_rails { solved.size("lateral_force") } else { "Friction".to_owned() };
        c.push(self.point(side * (HALF_TRACK + TYRE / 2.0), 0.0), polar(-side, self.bank), 8.0, &label);
        reactive_couple(c, solved, centre, 11.5, FRAC_PI_2)?;
        let scene = "Weight, centrifugal force and the reactive gyroscopic couple, balanced by the forces on the \
                     wheels. The centre of the curve is to the left.";
        Some(scene.to_owned())
    }
}

/// A dimension too short for its label to lie along it.
fn level_dimension(c: &mut Canvas, from: Point, to: Point, offset: Vec2, given: &FigureInputs, input: InputName) {
    if !given.shows(input) {
        return;
    }
    let middle = from.midpoint(to) + offset;
    for end in [from, to] {
        c.line(Pen::Thin, end + unit(offset) * 0.8, end + offset + unit(offset));
        c.arrow(Pen::Thin, middle, end + offset);
    }
    c.label(&given.label(input), Placement::near(middle, 0.5, offset));
}

/// The gyroscopic couple about `centre`. Outwards is clockwise.
pub(super) fn reactive_couple(
    c: &mut Canvas,
    solved: &FigureWorking,
    centre: Point,
    radius: f64,
    side: f64,
) -> Option<()> {
    let couple = solved.si("gyroscopic_couple")?;
    if couple != 0.0 {
        c.rotation(centre, radius, side, -couple, &solved.size("gyroscopic_couple"));
    }
    Some(())
}

const RAILS: [&str; 2] = ["inner_rail_reaction", "outer_rail_reaction"];

pub(super) fn four_wheeler(c: &mut Canvas, given: &FigureInputs) -> String {
    Vehicle::car(given).standing(c, given, &[VEHICLE_MASS]);
    running_gear(c, given);
    "A four-wheeled vehicle seen along a level road, with the centre of the curve to the left.".to_owned()
}

pub(super) fn four_wheeler_loads(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    c.note("Each reaction acts on both of the wheels on its side.");
    Vehicle::car(given).loaded(c, solved, ["inner_wheel_reaction", "outer_wheel_reaction"])
}

pub(super) fn wheelset(c: &mut Canvas, given: &FigureInputs) -> String {
    Vehicle::wheelset(given).standing(c, given, &[WHEELSET_MASS, RADIUS_OF_GYRATION]);
    "An axle and two flanged wheels seen along level rails, with the centre of the curve to the left.".to_owned()
}

pub(super) fn wheelset_loads(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    Vehicle::wheelset(given).loaded(c, solved, RAILS)
}

pub(super) fn rail_car(c: &mut Canvas, given: &FigureInputs) -> String {
    let car = Vehicle::rail_car(given);
    car.standing(c, given, &[VEHICLE_MASS]);
    if car.bank != 0.0 {
        // The angle is marked beyond the outer rail, between the bed of the track and the level.
        let corner = car.point(HALF_TRACK + 4.0, -2.4);
        c.line(Pen::Thin, corner, corner + polar(26.0, car.bank));
        c.line(Pen::Thin, corner, corner + RIGHT * 26.0);
        c.angle(corner, 24.0, 0.0, car.bank, &given.size(BANK_ANGLE));
    }
    let [mass, gyration] = [WHEELSET_MASS, RADIUS_OF_GYRATION].map(|name| given.label(name));
    c.note(&format!("Each wheelset: {mass}, {gyration}. Not to scale."));
    "A four-wheeled rail car seen along its banked track, with the centre of the curve to the left.".to_owned()
}

pub(super) fn rail_car_loads(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    Vehicle::rail_car(given).loaded(c, solved, RAILS)
}
