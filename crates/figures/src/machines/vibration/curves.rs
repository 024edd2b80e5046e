//! The curves of a free vibration with one degree of freedom.

use super::input_names::*;
use super::single_degree::damping_ratio;
use crate::machines::prelude::*;

pub(super) fn decay(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let omega_n = solved.si("natural_angular_frequency")?;
    let zeta = damping_ratio(given, solved);
    let scene = released(c, omega_n, zeta, &solved.label("damped_period"));
    c.note(&in_a_row(&solved.labels(&["logarithmic_decrement", "amplitude_ratio"])));
    Some(scene)
}

/// The motion after release from rest. `period` labels the first cycle, and is empty if there is no oscillation.
fn released(c: &mut Canvas, omega_n: f64, zeta: f64, period: &str) -> String {
    let axes = |c: &mut Canvas, end: f64, lowest: f64| {
        Plot::new(c, Axis::over("Time $t$ (s)", [0.0, end]), Axis::over("Displacement $x$/$x_0$", [lowest, 1.0]))
    };
    let trace = |c: &mut Canvas, plot: &Plot, pen, x: &dyn Fn(f64) -> f64| {
        plot.curve(c, pen, &samples(0.0, plot.x.high, 200).map(|t| (t, x(t))).collect::<Vec<_>>());
    };
    if period.is_empty() {
        // Critical damping is taken as a little more, so that the two roots differ.
        let spread = zeta + leg(zeta, 1.0).max(1e-4);
        let slow = omega_n / spread;
        let fast = omega_n * spread;
        let plot = axes(c, 6.0 / slow, 0.0);
        trace(c, &plot, Pen::Outline, &|t| (fast * libm::exp(-slow * t) - slow * libm::exp(-fast * t)) / (fast - slow));
        return "Released from rest, the mass creeps back without oscillating.".to_owned();
    }

    let rate = zeta * omega_n;
    let omega_d = omega_n * leg(1.0, zeta);
    let cycle = TAU / omega_d;
    let peaks = |t: f64| libm::exp(-rate * t);
    let plot = axes(c, (3.0 / rate).clamp(1.5 * cycle, 5.0 * cycle), -1.0);
    trace(c, &plot, Pen::Outline, &|t| peaks(t) * (libm::cos(omega_d * t) + rate / omega_d * libm::sin(omega_d * t)));
    trace(c, &plot, Pen::Dashed, &peaks);
    let second = (cycle, peaks(cycle));
    c.dimension(plot.at((0.0, 1.0)), plot.at(second), UP * 3.0, period);
    plot.dot(c, second, UP + RIGHT, "$x_1$");
    "Released from rest, the mass oscillates. A dashed curve joins its peaks, which are one period apart.".to_owned()
}

pub(super) fn history(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let time = given.si(TIME);
    let cycle = TAU / solved.si("natural_angular_frequency")?;
    // Long after the start, only the nearest cycles can be told apart.
    let start = (time - 8.0 * cycle).max(0.0);
    let x = Axis::over("Time $t$ (s)", [start, (time + 0.25 * cycle).max(cycle)]);
    if x.high - x.low > 16.0 * cycle {
        return None;
    }
    let in_mm = |(t, x): (f64, f64)| (t, 1e3 * x);
    let swept = solved.sweep(TIME, samples(x.low, x.high, 200), "displacement");
    let curve: Vec<_> = swept.into_iter().map(in_mm).collect();
    let y = Axis::over("Displacement $x$ (mm)", curve.iter().map(|point| point.1).chain([0.0]));
    let plot = Plot::new(c, x, y);
    plot.curve(c, Pen::Outline, &curve);
    plot.mark(c, in_mm((time, solved.si("displacement")?)), UP + RIGHT, &solved.label("displacement"));
    Some("The displacement of the mass as time passes. A dot marks the given time.".to_owned())
}
