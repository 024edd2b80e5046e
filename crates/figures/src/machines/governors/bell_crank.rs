//! The spring governors whose balls ride on bell cranks. The cranks' pivots are on the line y = 0.

use super::input_names::*;
use super::spindle::*;
use crate::machines::prelude::*;

/// From the axis to a roller.
const ROLLER: f64 = 4.0;
const ROLLER_RADIUS: f64 = 1.1;
/// The top of the collar that rests on the rollers.
const COLLAR_TOP: f64 = ROLLER_RADIUS + 1.8;

pub(super) fn hartnell(c: &mut Canvas, given: &FigureInputs) -> String {
    let crank = Crank::new(given, SLEEVE_ARM_LENGTH, UP);
    let top = crank.ball.y + 2.0;
    spindle(c, -14.0, top);
    sleeve(c, -8.0, &given.labels(&[SLEEVE_MASS, SLEEVE_FRICTION]));
    coil(c, COLLAR_TOP, top - 1.0);
    on_both_sides(c, Pen::Outline, &[at(6.5, top), at(6.5, 7.0), crank.pivot]);
    c.block(at(0.0, top), RIGHT, 13.0, 2.0);
    crank.draw(c, given);
    crank.travel(c, given, top + 1.0);
    "A Hartnell governor. A frame on the spindle carries two bell cranks, each with a ball on its upright arm. Their \
     level arms lift the sleeve against a spring round the spindle. A dashed ball shows the greatest radius."
        .to_owned()
}

pub(super) fn hartung(c: &mut Canvas, given: &FigureInputs) -> String {
    let crank = Crank::new(given, SLEEVE_ARM_LENGTH, UP);
    let top = crank.ball.y + 9.0;
    let wall = crank.ball.x + 23.0;
    spindle(c, -14.0, top);
    sleeve(c, -8.0, &given.labels(&[SLEEVE_MASS, SLEEVE_FRICTION]));
    on_both_sides(c, Pen::Outline, &[at(0.0, top), at(wall, top), at(wall, 7.0), at(wall - 7.0, 0.0), crank.pivot]);
    c.block(at(0.0, top), RIGHT, 5.0, 2.4);
    let inner = crank.ball + RIGHT * BALL_RADIUS;
    let outer = at(wall, crank.ball.y);
    c.spring(inner, outer, UP, &given.label(SPRING_STIFFNESS));
    c.spring(mirror(inner), mirror(outer), UP, "");
    crank.draw(c, given);
    c.dimension(at(0.0, top + 1.0), crank.ball, UP * 3.0, &given.label(MID_RADIUS));
    "A Hartung governor in its mid position. A frame on the spindle carries two bell cranks, whose level arms lift \
     the sleeve. The ball on each upright arm presses outwards on a level spring, which bears on the frame."
        .to_owned()
}

pub(super) fn wilson_hartnell(c: &mut Canvas, given: &FigureInputs) -> String {
    const SLEEVE_LEVER: f64 = 26.0;
    let crank = Crank::new(given, SLEEVE_ARM_LENGTH, UP);
    spindle(c, -14.0, 8.0);
    sleeve(c, -11.5, "");
    on_both_sides(c, Pen::Outline, &[at(0.0, 8.0), at(6.5, 8.0), crank.pivot]);
    c.block(at(0.0, 8.0), RIGHT, 5.0, 2.4);
    c.spring(mirror(crank.ball), crank.ball, DOWN, "");
    let main = format!("Two springs,\n{} each", given.value(MAIN_SPRING_STIFFNESS));
    c.label(&main, Placement::near(at(-4.0, crank.ball.y + 2.0), 0.4, UP + LEFT));
    crank.draw(c, given);
    crank.travel(c, given, crank.ball.y + 3.0);

    let fork = at(0.0, -9.0);
    let fulcrum = at(SLEEVE_LEVER, -9.0);
    let end = fulcrum + RIGHT * SLEEVE_LEVER * given.si(LEVER_RATIO).clamp(0.6, 1.6);
    c.line(Pen::Link, fork, end);
    c.spring(end, end + UP * 17.0, RIGHT, "Auxiliary\nspring");
    c.wall(end + UP * 17.0, UP, 8.0);
    c.pivot(fulcrum, DOWN);
    c.pin(fork);
    c.pin(end);
    let under_fulcrum = fulcrum + DOWN * 4.5;
    c.dimension(under_fulcrum, fork + DOWN * 5.0, DOWN * 4.5, "$y$");
    c.dimension(under_fulcrum, end, DOWN * 4.5, &format!("{} $y$", given.value(LEVER_RATIO)));
    "A Wilson-Hartnell governor. Two main springs, one behind the other, join the balls of two bell cranks. The cranks \
     lift the sleeve, which an auxiliary spring holds down through a lever. A dashed ball shows the greatest radius."
        .to_owned()
}

pub(super) fn spring_gravity(c: &mut Canvas, given: &FigureInputs) -> String {
    let crank = Crank::new(given, ROLLER_ARM_LENGTH, DOWN);
    let cap = -ROLLER_RADIUS - 0.9;
    let floor = crank.ball.y - 4.0;
    spindle(c, floor - 6.0, cap);
    c.block(at(0.0, cap), RIGHT, 12.0, 1.8);
    c.label("Cap", Placement::beside(at(0.0, 1.2), UP));
    coil(c, floor + 1.5, cap - 0.9);
    on_both_sides(c, Pen::Outline, &[at(7.0, floor), at(7.0, -7.0), crank.pivot]);
    c.block(at(0.0, floor), RIGHT, 14.0, 3.0);
    c.label(&given.label(SLEEVE_MASS), Placement::near(at(-7.0, floor - 1.5), 0.0, DOWN + LEFT));
    crank.draw(c, given);
    c.dimension(at(0.0, floor - 6.0), crank.ball, DOWN * 3.0, &given.label(MIN_RADIUS));
    "A spring-controlled gravity governor with its sleeve lowest. The sleeve carries two bell cranks. A ball hangs on \
     the upright arm of each, and a roller on the level arm rests on a cap on the spindle. A spring under the cap \
     pushes the sleeve down."
        .to_owned()
}

/// A sleeve that hangs by its collar on the rollers.
fn sleeve(c: &mut Canvas, bottom: f64, label: &str) {
    c.draw(Pen::Body, Shape::bar(at(0.0, bottom), at(0.0, ROLLER_RADIUS), 4.4));
    c.block(at(0.0, COLLAR_TOP - 0.9), RIGHT, 11.0, 1.8);
    c.label(label, Placement::near(at(2.2, bottom + 1.5), 0.4, RIGHT));
}

/// A spring wound round the spindle.
fn coil(c: &mut Canvas, bottom: f64, top: f64) {
    let sides = [-3.4, 3.4].into_iter().cycle();
    c.draw(Pen::Outline, Shape::polyline(sides.zip(samples(bottom, top, 11)).map(|(x, y)| at(x, y))));
}

/// The right-hand bell crank.
struct Crank {
    pivot: Point,
    ball: Point,
    /// The input that is the length of the level arm.
    level_arm: InputName,
}

impl Crank {
    /// Its arms are in proportion, as far as leaves room for the other parts.
    fn new(given: &FigureInputs, level_arm: InputName, toward_ball: Vec2) -> Self {
        let [_, corner] = fit([ORIGIN, at(given.si(level_arm), given.si(BALL_ARM_LENGTH))], 20.0, 21.0);
        let pivot = at(ROLLER + corner.x.max(16.0), 0.0);
        Self { pivot, ball: pivot + toward_ball * corner.y.max(17.0), level_arm }
    }

    /// Both cranks, with the sizes on the left one.
    fn draw(&self, c: &mut Canvas, given: &FigureInputs) {
        let roller = at(ROLLER, 0.0);
        let toward_ball = unit(self.ball - self.pivot);
        on_both_sides(c, Pen::Link, &[roller, self.pivot, self.ball]);
        pins(c, &[self.pivot]);
        for centre in [roller, mirror(roller)] {
            c.ball(centre, ROLLER_RADIUS, UP, "");
        }
        balls(c, self.ball, "");
        c.label(&given.label(BALL_MASS), Placement::near(mirror(self.ball), BALL_RADIUS, toward_ball + LEFT * 0.5));
        c.label(
            &given.value(BALL_ARM_LENGTH),
            Placement::along(mirror(self.pivot), mirror(self.ball - toward_ball * BALL_RADIUS), LEFT),
        );
        c.dimension(mirror(self.pivot), mirror(roller), toward_ball * -5.5, &given.value(self.level_arm));
        c.note("Not to scale");
    }

    /// The ball swung out, and both radii dimensioned above the height `top`.
    fn travel(&self, c: &mut Canvas, given: &FigureInputs, top: f64) {
        let swung = self.pivot + Vec2::new(7.0, leg(self.ball.y, 7.0));
        dashed_arm(c, self.pivot, swung, BALL_RADIUS);
        c.line(Pen::Centre, at(0.0, top - 0.5), at(0.0, top + 1.0));
        c.dimension(at(0.0, top), self.ball, UP * 2.5, &given.label(MIN_RADIUS));
        c.dimension(at(0.0, top), swung, UP * 8.3, &given.label(MAX_RADIUS));
    }
}
