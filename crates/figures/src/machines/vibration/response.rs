//! The steady response of a system with one degree of freedom, against the frequency ratio.

use super::input_names::*;
use super::single_degree::damping_ratio;
use crate::machines::prelude::*;

/// A resonant peak is cut off at this many times the height that the curve starts or ends at, unless the operating
/// point is higher.
const TALLEST_PEAK: f64 = 6.0;
const RATIO: &str = "Frequency ratio $r$ = $ω$/$ω_n$";
const TRANSMISSIBILITY: &str = "Transmissibility $ε$";

fn magnification(zeta: f64, r: f64) -> f64 {
    1.0 / libm::hypot(1.0 - r * r, 2.0 * zeta * r)
}

fn transmissibility(zeta: f64, r: f64) -> f64 {
    magnification(zeta, r) * libm::hypot(1.0, 2.0 * zeta * r)
}

pub(super) fn to_force(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let zeta = damping_ratio(given, solved);
    let label = solved.label("magnification_factor");
    response(c, solved, ("Magnification factor $M$", 1.0), &label, |r| magnification(zeta, r))
}

pub(super) fn to_unbalance(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let zeta = damping_ratio(given, solved);
    // The amplitude at very high speed, in millimetres.
    let limit = 1e3 * given.si(UNBALANCED_MASS) * given.si(ECCENTRICITY) / given.si(MASS);
    let amplitude = |r: f64| limit * r * r * magnification(zeta, r);
    response(c, solved, ("Amplitude $X$ (mm)", limit), &solved.label("amplitude"), amplitude)
}

pub(super) fn to_base(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let zeta = damping_ratio(given, solved);
    response(c, solved, (TRANSMISSIBILITY, 1.0), &solved.label("transmissibility"), |r| transmissibility(zeta, r))
}

pub(super) fn of_isolator(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let zeta = given.si(DAMPING_RATIO);
    let label = given.label(ALLOWED_TRANSMISSIBILITY);
    // What matters is the low tail of the curve, so its peak is cut off early.
    response(c, solved, (TRANSMISSIBILITY, 0.3), &label, |r| transmissibility(zeta, r))
}

/// Plots `height` against the frequency ratio. `axis` is its title, and a height typical of it away from resonance.
fn response(
    c: &mut Canvas,
    solved: &FigureWorking,
    (title, typical): (&str, f64),
    label: &str,
    height: impl Fn(f64) -> f64,
) -> Option<String> {
    let r = solved.si("frequency_ratio")?;
    let x = Axis::over(RATIO, [0.0, (1.2 * r).max(3.0)]);
    // Most of the points go round resonance, where the curve bends sharply.
    let beyond = samples(libm::log(1.5), libm::log(x.high), 40).map(libm::exp);
    let mut ratios: Vec<_> = samples(0.0, 1.5, 75).chain(beyond).chain([0.99, 0.999, 1.001, 1.01, r]).collect();
    ratios.sort_by(f64::total_cmp);
    let curve: Vec<_> = ratios.into_iter().map(|r| (r, height(r))).collect();

    let peak = curve.iter().map(|point| point.1).fold(0.0, f64::max);
    let plot = Plot::new(c, x, Axis::over(title, [0.0, (1.05 * peak).min(TALLEST_PEAK * typical), 1.1 * height(r)]));
    plot.curve(c, Pen::Outline, &curve);
    plot.upright(c, 1.0, "Resonance");
    let side = if r < 1.0 { LEFT } else { RIGHT };
    plot.mark(c, (r, height(r)), UP + side, &format!("{}\n{label}", solved.label("frequency_ratio")));
    Some(
        "The steady response against the frequency ratio, for this damping. A dot marks the operating point."
            .to_owned(),
    )
}

pub(super) fn near_resonance(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let zeta = damping_ratio(given, solved);
    let steady = 1e3 * solved.si("static_deflection")?;
    let point = |r: f64| (r, steady * magnification(zeta, r));
    let curve: Vec<_> = samples(0.0, 2.0, 200).map(point).collect();
    let y = Axis::over("Amplitude $X$ (mm)", curve.iter().map(|point| 1.1 * point.1).chain([0.0]));
    let plot = Plot::new(c, Axis::over(RATIO, [0.0, 2.0]), y);
    plot.curve(c, Pen::Outline, &curve);
    plot.upright(c, 1.0, "Resonance");
    plot.dot(c, point(1.0), RIGHT, &solved.label("resonant_amplitude"));
    if let Some(r) = solved.si("peak_frequency_ratio") {
        plot.dot(c, point(r), UP + LEFT, &solved.label("peak_amplitude"));
    }
    Some("Amplitude against the frequency ratio. Dots mark resonance, and the peak if there is one.".to_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_curves_pass_through_their_landmarks() {
        for zeta in [0.05, 0.3, 1.2] {
            assert!((magnification(zeta, 0.0) - 1.0).abs() < 1e-12);
            assert!((magnification(zeta, 1.0) - 0.5 / zeta).abs() < 1e-12);
            assert!((transmissibility(zeta, std::f64::consts::SQRT_2) - 1.0).abs() < 1e-12);
        }
    }
}
