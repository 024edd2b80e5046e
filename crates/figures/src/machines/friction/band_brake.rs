//! Band brakes. The drum drags the band along with it, so the end that it turns away from is the tight one.

use super::input_names::*;
use super::parts::{key, schematic_key};
use super::wrap::{RADIUS, lapped_wheel, pulled_ends};
use crate::machines::prelude::*;

const DRUM_RADIUS: f64 = 11.5;
/// From the drum's axis to the fulcrum, along the line that halves the gap in the band.
const FULCRUM_DEPTH: f64 = 19.0;
const DRAWN_LEVER_LENGTH: f64 = 50.0;

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    pulled_ends(c, given.si(LAP_ANGLE), &given.label(LAP_ANGLE), &given.label(TIGHT_TENSION), "$T_2$");
    c.rotation(ORIGIN, RADIUS + 2.5, FRAC_PI_2, -1.0, &given.label(SPEED));
    key(c, at(RADIUS + 4.0, 6.0), &given.labels(&[DRUM_DIAMETER, FRICTION_COEFFICIENT]));
    "A band laps a drum that turns clockwise. Its tight end is on the left.".to_owned()
}

pub(super) fn tension_curve(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let lap = given.si(LAP_ANGLE);
    let mu = given.si(FRICTION_COEFFICIENT);
    let tight = given.si(TIGHT_TENSION);
    let slack = solved.si("slack_tension")?;
    let points: Vec<_> =
        samples(0.0, lap, 40).map(|to| (to.to_degrees(), tight * libm::exp(mu * (to - lap)))).collect();
    let x = Axis::over("Angle from the slack end (°)", [0.0, lap.to_degrees()]);
    let plot = Plot::new(c, x, Axis::over("Tension (N)", [0.0, 1.1 * tight]));
    plot.curve(c, Pen::Outline, &points);
    plot.dot(c, (0.0, slack), DOWN + RIGHT, &solved.label("slack_tension"));
    plot.mark(c, (lap.to_degrees(), tight), UP, &given.label(TIGHT_TENSION));
    Some("The tension grows exponentially from the slack end of the band to the tight end.".to_owned())
}

/// One end of the band, which meets its arm of the lever at a right angle.
struct End {
    arm: InputName,
    tension: &'static str,
    /// From the drum's axis to where the band leaves it, of length 1.
    outward: Vec2,
    pin: Point,
}

impl End {
    fn leaving(&self) -> Point {
        ORIGIN + self.outward * DRUM_RADIUS
    }

    /// The way that the band pulls on its pin.
    fn pull(&self) -> Vec2 {
        unit(self.leaving() - self.pin)
    }
}

/// The lever lies level with the effort pressing down on its right, and the end with the greater arm is on the right.
/// The lap is drawn at whatever angle then brings both ends square to their arms.
struct Lever {
    fulcrum: Point,
    handle: Point,
    left: End,
    right: End,
    lap: f64,
    /// Of the drum, positive for anticlockwise.
    sense: f64,
}

impl Lever {
    fn new(given: &FigureInputs) -> Self {
        let tight = (TIGHT_ARM, "tight_tension");
        let slack = (SLACK_ARM, "slack_tension");
        let (left, right, sense) =
            if given.si(TIGHT_ARM) <= given.si(SLACK_ARM) { (tight, slack, -1.0) } else { (slack, tight, 1.0) };
        let (left_arm, right_arm) = match given.si(left.0) / given.si(right.0) {
            share if share < 0.0 => (-6.0, 11.0),
            share if share > 0.0 => (11.0 * share.clamp(0.55, 1.0), 11.0),
            _ => (0.0, 13.0),
        };
        let lean = libm::asin((2.0 * DRUM_RADIUS + left_arm - right_arm) / (2.0 * FULCRUM_DEPTH));
        let aside = -(left_arm + right_arm) / (2.0 * libm::cos(lean));
        let fulcrum = ORIGIN + polar(FULCRUM_DEPTH, lean - FRAC_PI_2) + polar(aside, lean);
        let end =
            |(arm, tension), outward: Vec2, reach: f64| End { arm, tension, outward, pin: fulcrum + outward * reach };
        let lap = PI + 2.0 * lean;
        let left = end(left, polar(1.0, lap), -left_arm);
        let right = end(right, RIGHT, right_arm);
        Self { fulcrum, handle: fulcrum + RIGHT * DRAWN_LEVER_LENGTH, left, right, lap, sense }
    }

    fn draw(&self, c: &mut Canvas, given: &FigureInputs) {
        c.draw(Pen::Link, Shape::polyline([self.left.pin, self.fulcrum, self.handle]));
        c.push(self.handle, DOWN, 9.0, &given.label(EFFORT));
        c.pivot(self.fulcrum, DOWN);
        c.pin(self.left.pin);
        c.pin(self.right.pin);
        c.dimension(self.fulcrum, self.handle, DOWN * 14.5, &given.label(LEVER_LENGTH));
        c.dimension(self.fulcrum, self.right.pin, DOWN * 6.5, &given.size_or_symbol(self.right.arm));
        if given.si(self.left.arm) != 0.0 {
            // This one stands on the band's side of the lever, clear of the other two.
            c.dimension(self.fulcrum, self.left.pin, self.left.pull() * 3.5, &given.size_or_symbol(self.left.arm));
        }
    }
}

pub(super) fn draw_with_lever(c: &mut Canvas, given: &FigureInputs) -> String {
    let lever = Lever::new(given);
    lapped_wheel(c, DRUM_RADIUS, 0.0, lever.lap, &given.label(LAP_ANGLE));
    for end in [&lever.left, &lever.right] {
        c.line(Pen::Outline, end.leaving(), end.pin);
    }
    lever.draw(c, given);
    c.rotation(ORIGIN, DRUM_RADIUS + 2.5, 0.8 * PI, lever.sense, &given.label(SPEED));
    schematic_key(c, at(DRUM_RADIUS + 4.0, 5.0), &given.labels(&[DRUM_DIAMETER, FRICTION_COEFFICIENT]));
    let left_end = match given.si(lever.left.arm) {
        arm if arm < 0.0 => "is pinned to the lever beyond the fulcrum, where its pull helps the effort",
        arm if arm > 0.0 => "is pinned to a second arm of the lever, where its pull resists the effort too",
        _ => "is anchored at the fulcrum",
    };
    format!(
        "A band passes over a drum that turns {}, and down to a lever whose right end is pressed down. The band's \
         right end is pinned between the fulcrum and the effort. Its left end {left_end}.",
        sense_name(lever.sense)
    )
}

pub(super) fn lever_forces(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let lever = Lever::new(given);
    for end in [&lever.left, &lever.right] {
        c.pull(end.pin, end.pull(), 13.0, &solved.label(end.tension));
    }
    lever.draw(c, given);
    Some("The effort and the pulls of the band's two ends, whose moments about the fulcrum balance.".to_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_end_is_tangent_to_the_drum_and_turns_the_lever_as_its_arm_says() {
        let model = flyball_solver::model("friction.band-brake-lever").unwrap();
        for (tight, slack) in [(-30, 140), (140, -30), (0, 90), (90, 0), (60, 60), (20, 90)] {
            let inputs = format!(
                "drum_diameter=500 mm; lap_angle=230 deg; friction_coefficient=0.25; effort=240 N; \
                 lever_length=600 mm; tight_arm={tight} mm; slack_arm={slack} mm"
            );
            let problem = model.read(inputs.split("; ").filter_map(|pair| pair.split_once('='))).unwrap();
            let given = FigureInputs::new(model, problem.values(), &[]);
            let lever = Lever::new(&given);
            for end in [&lever.left, &lever.right] {
                assert!(end.pull().dot(end.outward).abs() < 1e-9, "{inputs}");
                // The effort's moment is clockwise, so an end that resists it has a positive one.
                let moment = (end.pin - lever.fulcrum).cross(end.pull());
                assert_eq!(moment.partial_cmp(&0.0), given.si(end.arm).partial_cmp(&0.0), "{inputs}");
                let runs_on_to_drum = left_of(end.outward).dot(end.pull()) * lever.sense > 0.0;
                assert_eq!(runs_on_to_drum, end.tension == "tight_tension", "{inputs}");
            }
        }
    }
}
