//! The follower's motion during its rise and its return.

use flyball_solver::Solution;

use crate::machines::prelude::*;

const STROKE_WIDTH: f64 = 17.0;
const LIFT: f64 = 20.0;

/// A made-up cam, solved after it has turned `angle`, so that no law of motion is written a second time here.
pub(super) fn turned(cam: &[(&str, &str)], angle: f64) -> Option<Solution<'static>> {
    let angle = format!("{angle} rad");
    let inputs = cam.iter().copied().chain([("cam_angle", angle.as_str())]);
    flyball_solver::model("cams.profile").ok()?.read(inputs).ok()?.solve().ok()
}

/// The step `output` against the fraction turned, for a rise by `law` whose lift, angle and speed are all 1.
fn unit_rise(law: &str, output: &str) -> Vec<(f64, f64)> {
    let cam = [
        ("lift", "1 m"),
        ("rise_angle", "1 rad"),
        ("rise_motion", law),
        ("return_angle", "1 rad"),
        ("return_motion", law),
        ("base_radius", "1 m"),
        ("cam_speed", "1 rad/s"),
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
    let [risen, falling] = [corner + RIGHT * STROKE_WIDTH, end + LEFT * STROKE_WIDTH];
    let strokes = [("Rise", "rise", corner, risen), ("Return", "return", end, falling)];
    for (title, stroke, low, high) in strokes {
        let law = given.word(&format!("{stroke}_motion"));
        let curve = unit_rise(law.unwrap_or("uniform-velocity"), "follower_displacement");
        let points = curve.into_iter().map(|(u, s)| low.lerp(high, u) + UP * (LIFT * s));
        c.draw(if law.is_some() { Pen::Outline } else { Pen::Dashed }, Shape::polyline(points));
        c.line(Pen::Thin, high, high + UP * LIFT);
        c.dimension(low, high, DOWN * 6.0, &given.label(&format!("{stroke}_angle")));
        let name = law.map_or(String::new(), |law| law.replace('-', "\n"));
        c.label(&format!("{title}:\n{name}"), Placement::beside(low.midpoint(high) + UP * (LIFT + 0.5), UP));
    }
    if gap > 0.0 {
        c.line(if dwell.is_some() { Pen::Outline } else { Pen::Dashed }, risen + UP * LIFT, falling + UP * LIFT);
        c.dimension(risen, falling, DOWN * 6.0, dwell.unwrap_or_default());
    }
    c.arrow(Pen::Thin, corner, end + RIGHT * 5.0);
    c.label("$θ$", Placement::beside(end + RIGHT * 5.0, RIGHT));
    c.dimension(corner, risen + UP * LIFT, LEFT * 2.5, &given.label("lift"));
}

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    sketch(c, given, ORIGIN, None);
    c.note(&format!("Cam speed {}. Not to scale", given.label("cam_speed")));
    "The displacement of the follower against the angle of the cam, during the rise and the return.".to_owned()
}

pub(super) fn rise(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    motion(c, given, solved, "rise", 1.0)
}

pub(super) fn back(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    motion(c, given, solved, "return", -1.0)
}

/// The velocity and acceleration diagrams of one stroke, side by side. `sense` is positive away from the cam.
fn motion(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking, stroke: &str, sense: f64) -> Option<String> {
    let law = given.word(&format!("{stroke}_motion"))?;
    let angle = given.si(&format!("{stroke}_angle")).to_degrees();
    let plots = [("velocity", "Velocity (m/s)", 0.0), ("acceleration", "Acceleration (m/s²)", 56.0)];
    for (quantity, title, left) in plots {
        let step = format!("max_{stroke}_{quantity}");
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
    Some(format!("The follower's motion during the {stroke}, positive away from the cam, with its greatest sizes."))
}
