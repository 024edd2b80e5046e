//! What turning moment diagrams share: the bare axes of a question's sketch, and the graph of a solution.

use crate::machines::prelude::*;

/// Axes with no scale, so that nothing can be measured off them. Their titles stand at their heads.
pub(super) fn sketch_axes(c: &mut Canvas, corner: Point, width: f64, height: f64, titles: [&str; 2]) {
    for ((heading, length), title) in [(RIGHT, width), (UP, height)].into_iter().zip(titles) {
        let head = corner + heading * length;
        c.arrow(Pen::Thin, corner, head);
        c.label(title, Placement::beside(head, heading));
    }
}

/// A mark on the `side` of a sketch's axis, with its value. Close values stand aside for each other.
pub(super) fn tick(c: &mut Canvas, foot: Point, side: Vec2, value: &str) {
    c.line(Pen::Thin, foot, foot + side);
    c.label(value, Placement::beside(foot + side, side).or(Placement::near(foot + side, 1.0, side)));
}

/// Torque in N·m against crank angle in radians, from zero.
pub(super) struct Curve {
    pub points: Vec<(f64, f64)>,
    pub mean: f64,
}

impl Curve {
    /// Plots it in degrees, and hatches the fluctuation of energy, which lies between the `extremes` of speed: the
    /// angles at which the shaft is slowest and fastest.
    pub fn plot(&self, c: &mut Canvas, solved: &FigureWorking, extremes: [f64; 2]) -> Option<String> {
        let points: Vec<_> = self.points.iter().map(|&(angle, torque)| (angle.to_degrees(), torque)).collect();
        let end = points.last()?.0;
        let title = "Crank angle (°)";
        let divides = |step: &f64| end / step < 8.5 && (end / step - (end / step).round()).abs() < 1e-6 && end > *step;
        let x = match [15.0, 30.0, 45.0, 90.0, 180.0].into_iter().find(divides) {
            Some(step) => Axis::stepped(title, 0.0, end, step),
            None => Axis::over(title, [0.0, end]),
        };
        let plot = Plot::new(c, x, Axis::over("Torque (N·m)", points.iter().map(|point| point.1)));
        plot.curve(c, Pen::Outline, &points);
        plot.level(c, self.mean, &stated("T_m", self.mean, "N·m"));

        let [slowest, fastest] = extremes.map(f64::to_degrees);
        plot.shade(c, &between(&points, slowest.min(fastest), slowest.max(fastest)), self.mean);
        plot.dot(c, (slowest, self.mean), UP + LEFT, "L");
        plot.dot(c, (fastest, self.mean), UP + RIGHT, "H");
        c.note(&format!(
            "The speed is lowest at L and highest at H.\nThe net area between them is {}.",
            solved.label("energy_fluctuation")
        ));
        Some("Torque against crank angle, hatched to its mean line between the extremes of speed.".to_owned())
    }
}

/// The angles at which a model has found the shaft to be slowest and fastest.
pub(super) fn extremes_of_speed(solved: &FigureWorking) -> Option<[f64; 2]> {
    Some([solved.si("angle_of_min_speed")?, solved.si("angle_of_max_speed")?])
}

/// The part of a curve from one angle to another.
fn between(points: &[(f64, f64)], start: f64, end: f64) -> Vec<(f64, f64)> {
    let pieces = points.iter().zip(points.iter().skip(1)).filter(|(from, to)| from.0.max(start) < to.0.min(end));
    let cut = |(from, to): (&(f64, f64), &(f64, f64))| {
        [from.0.max(start), to.0.min(end)].map(|x| (x, from.1 + (to.1 - from.1) * (x - from.0) / (to.0 - from.0)))
    };
    pieces.flat_map(cut).collect()
}
