//! The curves of a system with one degree of freedom: free decay, and steady response.

use crate::models::prelude::*;

/// A resonant peak is cut off at this height, unless the operating point is higher.
const TALLEST_PEAK: f64 = 6.0;

pub(super) fn decay_from_ratio(c: &mut Canvas, given: &Given, solved: &Solved) -> Option<String> {
    let scene =
        decay(c, solved.si("natural_angular_frequency")?, given.si("damping_ratio"), &solved.label("damped_period"));
    c.note(&solved.labels(&["logarithmic_decrement", "amplitude_ratio"]).trim().replace('\n', ", "));
    Some(scene)
}

/// The motion after release from rest. `period` labels the first cycle, and is empty if there is no oscillation.
pub(super) fn decay(c: &mut Canvas, omega_n: f64, zeta: f64, period: &str) -> String {
    let axes = |c: &mut Canvas, end: f64, lowest: f64| {
        Plot::new(c, Axis::over("Time $t$ (s)", [0.0, end]), Axis::over("Displacement $x$/$x_0$", [lowest, 1.0]))
    };
    let trace = |c: &mut Canvas, plot: &Plot, pen, x: &dyn Fn(f64) -> f64| {
        plot.curve(c, pen, &samples(0.0, plot.x.high, 200).map(|t| (t, x(t))).collect::<Vec<_>>());
    };
    if period.is_empty() {
        // Critical damping is taken as a little more, so that the two roots differ.
        let spread = zeta + leg(zeta, 1.0).max(1e-4);
        let (slow, fast) = (omega_n / spread, omega_n * spread);
        let plot = axes(c, 6.0 / slow, 0.0);
        trace(c, &plot, Pen::Outline, &|t| (fast * libm::exp(-slow * t) - slow * libm::exp(-fast * t)) / (fast - slow));
        return "Released from rest, the mass creeps back without oscillating.".to_owned();
    }

    let (rate, omega_d) = (zeta * omega_n, omega_n * leg(1.0, zeta));
    let (cycle, peaks) = (TAU / omega_d, |t: f64| libm::exp(-rate * t));
    let plot = axes(c, (3.0 / rate).clamp(1.5 * cycle, 5.0 * cycle), -1.0);
    trace(c, &plot, Pen::Outline, &|t| peaks(t) * (libm::cos(omega_d * t) + rate / omega_d * libm::sin(omega_d * t)));
    trace(c, &plot, Pen::Dashed, &peaks);
    let second = (cycle, peaks(cycle));
    c.dimension(plot.at((0.0, 1.0)), plot.at(second), UP * 3.0, period);
    plot.dot(c, second, UP + RIGHT, "$x_1$");
    "Released from rest, the mass oscillates. A dashed curve joins its peaks, which are one period apart.".to_owned()
}

pub(super) fn forced_response(c: &mut Canvas, _: &Given, solved: &Solved) -> Option<String> {
    response(c, solved, "forcing_angular_frequency", "magnification_factor", "Magnification factor $M$")
}

/// The step `output`, a pure number, against the frequency ratio, as the input `frequency` is varied.
pub(super) fn response(c: &mut Canvas, solved: &Solved, frequency: &str, output: &str, title: &str) -> Option<String> {
    let (omega_n, point) =
        (solved.si("natural_angular_frequency")?, (solved.si("frequency_ratio")?, solved.si(output)?));
    let x = Axis::over("Frequency ratio $r$ = $ω$/$ω_n$", [0.0, (1.2 * point.0).max(3.0)]);
    // Most of the points go round resonance, where the curve bends sharply.
    let beyond = samples(libm::log(1.5), libm::log(x.high), 40).map(libm::exp);
    let mut ratios: Vec<_> = samples(0.0, 1.5, 75).chain(beyond).chain([0.99, 0.999, 1.001, 1.01, point.0]).collect();
    ratios.sort_by(f64::total_cmp);
    let swept = solved.sweep(frequency, ratios.iter().map(|ratio| ratio * omega_n), output);
    let curve: Vec<_> = swept.iter().map(|&(omega, y)| (omega / omega_n, y)).collect();

    let peak = curve.iter().map(|point| point.1).fold(0.0, f64::max);
    let plot = Plot::new(c, x, Axis::over(title, [0.0, (1.05 * peak).min(TALLEST_PEAK), 1.1 * point.1]));
    plot.curve(c, Pen::Outline, &curve);
    plot.upright(c, 1.0, "Resonance");
    let side = if point.0 < 1.0 { LEFT } else { RIGHT };
    plot.mark(c, point, UP + side, &solved.labels(&["frequency_ratio", output]));
    Some(
        "The steady response against the frequency ratio, for this damping. A dot marks the operating point."
            .to_owned(),
    )
}
