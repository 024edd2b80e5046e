//! A turning moment that is a mean and a sum of harmonics.

use super::input_names::*;
use super::turning_moment::*;
use crate::machines::prelude::*;

const WIDTH: f64 = 60.0;
/// The sketch's mean line and greatest swing are fixed, so that neither gives a scale for the other.
const MEAN: f64 = 16.0;
const SWING: f64 = 10.0;
/// Enough for several points to each wave of the highest order that the model takes.
const SAMPLES: u32 = 720;

/// The torque's excess over its mean, through one turn.
fn excess(given: &FigureInputs) -> Vec<(f64, f64)> {
    let [orders, sines, cosines] = [ORDERS, SINE_AMPLITUDES, COSINE_AMPLITUDES].map(|name| given.items(name));
    let at_angle = |angle: f64| {
        let parts = orders.iter().zip(&sines).enumerate().map(|(i, (order, sine))| {
            polar(1.0, order.si * angle).dot(Vec2::new(cosines.get(i).map_or(0.0, |cosine| cosine.si), sine.si))
        });
        (angle, parts.sum())
    };
    samples(0.0, TAU, SAMPLES).map(at_angle).collect()
}

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    let excess = excess(given);
    let heights = shares(excess.iter().map(|point| point.1));
    let on_sheet = |(&(angle, torque), share): (&(f64, f64), f64)| {
        at(WIDTH * angle / TAU, MEAN + (SWING * share).copysign(torque))
    };
    c.draw(Pen::Outline, Shape::polyline(excess.iter().zip(heights).map(on_sheet)));
    let end = at(WIDTH + 2.0, MEAN);
    c.line(Pen::Dashed, at(0.0, MEAN), end);
    c.label(&given.label(MEAN_TORQUE), Placement::beside(end, RIGHT));
    sketch_axes(c, ORIGIN, WIDTH + 6.0, MEAN + SWING + 4.0, ["Crank angle $θ$", "Torque"]);
    tick(c, ORIGIN, DOWN, "0");
    tick(c, at(WIDTH, 0.0), DOWN, "One turn");
    c.note("Not to scale");
    "Torque against crank angle over one turn. It rises and falls smoothly about a dashed line at its mean.".to_owned()
}

pub(super) fn diagram(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let mean = given.si(MEAN_TORQUE);
    let points = excess(given).into_iter().map(|(angle, excess)| (angle, mean + excess)).collect();
    let extremes = extremes_of_speed(solved).or_else(|| first_loop(given))?;
    Curve { points, mean }.plot(c, solved, extremes)
}

/// Where an excess of one order first rises through zero, and where it next falls through it.
fn first_loop(given: &FigureInputs) -> Option<[f64; 2]> {
    let order = given.items(ORDERS).first()?.si;
    let [a, b] = [SINE_AMPLITUDES, COSINE_AMPLITUDES].map(|name| given.items(name).iter().map(|item| item.si).sum());
    // a sin nθ + b cos nθ is a sine that lags by this angle.
    let lag = within_turn(-angle_of(Vec2::new(a, b)));
    Some([lag, lag + PI].map(|phase| within_turn(phase / order)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_shaft_gains_speed_through_the_first_loop() {
        let model = flyball_solver::model("flywheels.harmonic-torque").unwrap();
        for (order, sine, cosine, expected) in [
            ("[2]", "[1 N*m]", "[0 N*m]", [0.0, 90.0]),
            ("[2]", "[1 N*m]", "[-1 N*m]", [22.5, 112.5]),
            ("[3]", "[0 N*m]", "[1 N*m]", [90.0, 150.0]),
            ("[1]", "[0 N*m]", "[1 N*m]", [270.0, 90.0]),
        ] {
            let harmonic = [("orders", order), ("sine_amplitudes", sine), ("cosine_amplitudes", cosine)];
            let inputs = harmonic.into_iter().chain([("mean_torque", "5 N*m"), ("mean_speed", "100 rpm")]);
            let problem = model.read(inputs).unwrap();
            let found = first_loop(&FigureInputs::new(model, problem.values(), &[])).unwrap();
            assert_eq!(found.map(|angle| (angle.to_degrees() * 10.0).round() / 10.0), expected);
        }
    }
}
