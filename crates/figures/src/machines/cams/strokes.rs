//! The follower's motion during its rise and its return.

use flyball_solver::Solution;

use super::input_names::*;
use crate::machines::prelude::*;

const STROKE_WIDTH: f64 = 17.0;
const HEIGHT: f64 = 20.0;

/// The rise or the return.
struct Stroke {
    title: &'static str,
    /// Its word in the names of steps.
    name: &'static str,
    angle: InputName,
    motion: InputName,
    /// Positive away from the cam.
    sense: f64,
}

const RISE: Stroke = Stroke { title: "Rise", name: "rise", angle: RISE_ANGLE, motion: RISE_MOTION, sense: 1.0 };
const RETURN: Stroke =
    Stroke { title: "Return", name: "return", angle: RETURN_ANGLE, motion: RETURN_MOTION, sense: -1.0 };

/// A made-up cam, solved after it has turned `angle`, so that no law of motion is written a second time here.
pub(super) fn turned(cam: &[(InputName, &str)], angle: f64) -> Option<Solution<'static>> {
    let angle = format!("{angle} rad");
    let inputs = cam.iter().copied().chain([(CAM_ANGLE, angle.as_str())]);
    flyball_solver::model("cams.profile")
        .ok()?
        .read(inputs.map(|(input, value)| (input.as_str(), value)))
        .ok()?
        .solve()
        .ok()
}

/// The step `output` against the fraction turned, for a rise by `law` whose lift, angle and speed are all 1.
fn unit_rise(law: &str, output: &str) -> Vec<(f64, f64)> {
    let cam = [
        (LIFT, "1 m"),
        (RISE_ANGLE, "1 rad"),
        (RISE_MOTION, law),
        (RETURN_ANGLE, "1 rad"),
        (RETURN_MOTION, law),
        (BASE_RADIUS, "1 m"),
        (CAM_SPEED, "1 rad/s"),
    ];
    // Each half stops just short of its end, where the acceleration may jump.
    let fractions = samples(0.0, 0.5 - 1e-6, 14).chain(samples(0.5, 1.0 - 1e-6, 14));
    fractions.filter_map(|u| Some((u, turned(&cam, u)?.si(output)?))).collect()
}

/// A displacement diagram, not to scale, with its corner at `corner`. `dwell` labels the dwell between the strokes:
/// it is empty if there is none, and `None` if the problem doesn't say.
pub(super) fn sketch(c: &mut Canvas, given: &FigureInputs, corner: Point, dwell: Option<&str>) {
    let gap = if dwell == Some("") { 0.0 } else { 15.0 };
    let end = corner + RIGHT * (2.0 * STROKE_WIDTH + gap);
    let risen = corner + RIGHT * STROKE_WIDTH;
    let falling = end + LEFT * STROKE_WIDTH;
    for (stroke, low, high) in [(RISE, corner, risen), (RETURN, end, falling)] {
        let law = given.word(stroke.motion);
        let curve = unit_rise(law.unwrap_or("uniform-velocity"), "follower_displacement");
        let points = curve.into_iter().map(|(u, s)| low.lerp(high, u) + UP * (HEIGHT * s));
        c.draw(if law.is_some() { Pen::Outline } else { Pen::Dashed }, Shape::polyline(points));
        c.line(Pen::Thin, high, high + UP * HEIGHT);
        c.dimension(low, high, DOWN * 6.0, &given.label(stroke.angle));
        let name = law.map_or(String::new(), |law| law.replace('-', "\n"));
        c.label(&format!("{}:\n{name}", stroke.title), Placement::beside(low.midpoint(high) + UP * (HEIGHT + 0.5), UP));
    }
    if gap > 0.0 {
        c.line(if dwell.is_some() { Pen::Outline } else { Pen::Dashed }, risen + UP * HEIGHT, falling + UP * HEIGHT);
        c.dimension(risen, falling, DOWN * 6.0, dwell.unwrap_or_default());
    }
    c.arrow(Pen::Thin, corner, end + RIGHT * 5.0);
    c.label("$θ$", Placement::beside(end + RIGHT * 5.0, RIGHT));
    c.dimension(corner, risen + UP * HEIGHT, LEFT * 2.5, &given.label(LIFT));
}

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    sketch(c, given, ORIGIN, None);
    c.note(&format!("Cam speed {}. Not to scale", given.label(CAM_SPEED)));
    "The displacement of the follower against the angle of the cam, during the rise and the return.".to_owned()
}

pub(super) fn rise(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    motion(c, given, solved, &RISE)
}

pub(super) fn back(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    motion(c, given, solved, &RETURN)
}

/// The velocity and acceleration diagrams of one stroke, side by side.
fn motion(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking, stroke: &Stroke) -> Option<String> {
    let law = given.word(stroke.motion)?;
    let angle = given.si(stroke.angle).to_degrees();
    let Stroke { name, sense, .. } = *stroke;
    let plots = [("velocity", "Velocity (m/s)", 0.0), ("acceleration", "Acceleration (m/s²)", 56.0)];
    for (quantity, title, left) in plots {
        let step = format!("max_{name}_{quantity}");
        let Some(greatest) = solved.si(&step) else { continue };
        let shape = unit_rise(law, &format!("follower_{quantity}"));
        let scale = sense * greatest / shape.iter().map(|point| point.1).fold(0.0, f64::max);
        let during = shape.into_iter().map(|(u, value)| (u * angle, value * scale));
        let curve: Vec<_> = [(0.0, 0.0)].into_iter().chain(during).chain([(angle, 0.0)]).collect();
        let x = Axis::stepped("Cam angle into the stroke (°)", 0.0, angle, angle / 2.0);
        // A little room above zero brings the zero line into a plot that is all negative.
        let y = Axis::over(title, curve.iter().map(|point| 1.1 * point.1).chain([0.05 * greatest]));
        Plot::placed(c, at(left, 0.0), (38.0, 24.0), x, y).curve(c, Pen::Outline, &curve);
        c.label(&solved.label(&step), Placement::beside(at(left + 19.0, 25.0), UP));
    }
    Some(format!("The follower's motion during the {name}, positive away from the cam, with its greatest sizes."))
}
