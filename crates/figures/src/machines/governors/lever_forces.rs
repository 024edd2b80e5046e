//! The arm or crank that carries the right-hand ball, at each end of the sleeve's travel. Only the forces that have a
//! moment about the marked point are shown, and their arrows are not to scale.

use super::input_names::*;
use super::spindle::BALL_RADIUS;
use crate::machines::prelude::*;

const ARROW: f64 = 8.0;

/// One end of the sleeve's travel.
struct End {
    /// As it is written in the names of steps.
    word: &'static str,
    position: &'static str,
    /// Where its drawing starts.
    origin: Point,
}

const ENDS: [End; 2] = [
    End { word: "min", position: "lowest", origin: ORIGIN },
    End { word: "max", position: "highest", origin: at(57.0, 0.0) },
];

impl End {
    /// The name of a step at this end, which goes where `pattern` has a star.
    fn name(&self, pattern: &str) -> String {
        pattern.replace('*', self.word)
    }

    /// Says which end this is, with the values of some steps, at `below` under the origin.
    fn caption(&self, c: &mut Canvas, solved: &FigureWorking, below: f64, steps: &[&str]) {
        let values: Vec<_> = steps.iter().map(|step| solved.label(&self.name(step))).collect();
        let lines: Vec<_> = values.chunks(2).map(|pair| pair.join(", ")).collect();
        let text = format!("Sleeve {}\n{}", self.position, lines.join("\n"));
        c.label(&text, Placement::beside(self.origin + Vec2::new(16.0, -below), DOWN));
    }
}

/// A ball with its centrifugal force, and its weight unless that has no label.
fn loaded_ball(c: &mut Canvas, centre: Point, centrifugal: &str, weight: &str) {
    c.ball(centre, BALL_RADIUS, RIGHT, "");
    c.pull(centre + RIGHT * BALL_RADIUS, RIGHT, ARROW, centrifugal);
    if !weight.is_empty() {
        c.pull(centre + DOWN * BALL_RADIUS, DOWN, ARROW, weight);
    }
}

fn moment_centre(c: &mut Canvas, point: Point, toward: Vec2, letter: &str) {
    c.dot(point);
    c.name(point, toward, letter);
}

pub(super) fn watt(c: &mut Canvas, _: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let [r1, h1, r2, h2] =
        ["min_radius", "height_at_min_speed", "max_radius", "height_at_max_speed"].map(|step| solved.si(step));
    let [_, corners @ ..] = fit([ORIGIN, at(r1?, h1?), at(r2?, h2?)], 26.0, 26.0);
    for (end, corner) in ENDS.iter().zip(corners) {
        let apex = end.origin + UP * corner.y;
        let ball = end.origin + RIGHT * corner.x;
        c.line(Pen::Centre, end.origin + DOWN * 3.0, apex + UP * 3.0);
        c.line(Pen::Link, apex, ball);
        loaded_ball(c, ball, "$m ω² r$", "$m g$");
        moment_centre(c, apex, UP + RIGHT, "O");
        c.dimension(end.origin, apex, LEFT * 4.0, "$h$");
        c.dimension(end.origin, ball, DOWN * 5.5, "$r$");
        end.caption(c, solved, 16.0, &["*_radius", "height_at_*_speed"]);
    }
    Some("A ball, and the line of its arm up to O on the axis. The moments of its weight and centrifugal force about O balance.".to_owned())
}

pub(super) fn proell(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    for end in &ENDS {
        let steps = ["centre_distance_at_*_speed", "ball_reach_at_*_speed", "ball_height_at_*_speed"];
        let [d, x, y] = steps.map(|step| solved.si(&end.name(step)));
        let beta = solved.si(&end.name("lower_arm_angle_at_*_speed"))?;
        let joint = ORIGIN + polar(given.si(LOWER_ARM_LENGTH), FRAC_PI_2 - beta);
        let [pin, joint, ball, centre] =
            fit([ORIGIN, joint, at(x?, y?), at(d?, 0.0)], 36.0, 29.0).map(|point| end.origin + point.to_vec2());
        c.draw(Pen::Link, Shape::polyline([pin, joint, ball]));
        c.draw(Pen::Dashed, Shape::polyline([pin, centre, joint]));
        loaded_ball(c, ball, "$m ω² r$", "");
        c.push(ball + UP * BALL_RADIUS, DOWN, 6.0, "");
        c.label("$w$", Placement::beside(ball + UP * 7.0, RIGHT));
        c.push(pin + UP, DOWN, ARROW, "$W$/2");
        c.pin(pin);
        c.pin(joint);
        moment_centre(c, centre, RIGHT, "I");
        c.dimension(pin, centre, DOWN * 5.0, "$D$");
        end.caption(c, solved, 6.5, &steps);
    }
    Some(
        "A lower arm with its ball, which is X outwards and Y upwards from the sleeve's pin. The instantaneous centre I \
         is level with that pin, on the line of the upper arm."
            .to_owned(),
    )
}

pub(super) fn hartnell(c: &mut Canvas, _: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    for end in &ENDS {
        upright_crank(c, end);
        end.caption(c, solved, 5.0, &["*_centrifugal_force", "sleeve_load_at_*_speed"]);
    }
    Some("A bell crank. The centrifugal force on its ball balances half of the load on the sleeve.".to_owned())
}

pub(super) fn hartung(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    for end in &ENDS {
        let ball = upright_crank(c, end);
        c.pull(ball + LEFT * BALL_RADIUS, LEFT, ARROW, "$P$");
        end.caption(c, solved, 5.0, &["*_controlling_force", "*_spring_force"]);
    }
    let friction = if given.has(SLEEVE_FRICTION) { ", with friction" } else { "" };
    c.note(&format!("$S$ is the weight of the sleeve{friction}."));
    Some(
        "A bell crank. The centrifugal force on its ball balances the spring and half of the load on the sleeve."
            .to_owned(),
    )
}

/// A crank whose tilt is ignored. Gives the centre of its ball.
fn upright_crank(c: &mut Canvas, end: &End) -> Point {
    let roller = end.origin + RIGHT * 3.0;
    let pivot = end.origin + RIGHT * 20.0;
    let ball = pivot + UP * 21.0;
    c.link(roller, pivot, DOWN, "$b$");
    c.label("$a$", Placement::beside(pivot.midpoint(ball), RIGHT));
    c.line(Pen::Link, pivot, ball);
    loaded_ball(c, ball, "$F_c$", "");
    c.push(roller + UP, DOWN, ARROW, "$S$/2");
    c.pin(roller);
    moment_centre(c, pivot, RIGHT, "O");
    ball
}

pub(super) fn spring_gravity(c: &mut Canvas, _: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    for (end, turn) in ENDS.iter().zip([0.0, solved.si("crank_angle")?]) {
        let pivot = end.origin + Vec2::new(18.0, 19.0);
        let roller = pivot + polar(16.0, PI + turn);
        let ball = pivot + polar(19.0, turn - FRAC_PI_2);
        let centre = at(roller.x, pivot.y);
        c.link(roller, pivot, DOWN, "$b$");
        c.line(Pen::Link, pivot, ball);
        c.label("$a$", Placement::near(pivot.midpoint(ball), 0.3, RIGHT));
        if turn > 0.0 {
            c.draw(Pen::Dashed, Shape::polyline([pivot, centre, roller]));
            c.line(Pen::Centre, pivot, pivot + DOWN * 15.0);
            c.angle_arc(pivot, 13.0, -FRAC_PI_2, turn);
            c.label("$φ$", Placement::beside(pivot + DOWN * 13.0, LEFT));
        }
        loaded_ball(c, ball, "$F_c$", "$w$");
        c.push(pivot + UP, DOWN, 6.0, "$S$/2");
        c.pin(pivot);
        c.pin(roller);
        moment_centre(c, centre, UP + LEFT, "I");
        end.caption(c, solved, 15.5, &["*_centrifugal_force", "sleeve_load_at_*_speed"]);
    }
    Some(
        "A bell crank, with half of the sleeve's load on its pivot. The instantaneous centre I is level with the pivot, \
         and in line vertically with the roller."
            .to_owned(),
    )
}
