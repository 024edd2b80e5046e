//! The record of a free vibration, with the two peaks that were measured.

use super::input_names::*;
use crate::machines::prelude::*;

const LENGTH: f64 = 60.0;
const FIRST_PEAK: f64 = 14.0;
/// More cycles than this would run together.
const MOST_CYCLES: f64 = 10.0;

pub(super) fn untimed(c: &mut Canvas, given: &FigureInputs) -> String {
    let system = given.labels(&[MASS, STIFFNESS]);
    record(c, given, "", &in_a_row(&system))
}

pub(super) fn timed(c: &mut Canvas, given: &FigureInputs) -> String {
    record(c, given, &given.label(DAMPED_PERIOD), &given.label(MASS))
}

fn record(c: &mut Canvas, given: &FigureInputs, period: &str, system: &str) -> String {
    let cycles = given.si(CYCLES).min(MOST_CYCLES);
    let fall = (given.si(FINAL_AMPLITUDE) / given.si(INITIAL_AMPLITUDE)).clamp(0.12, 0.9);
    let rate = -libm::log(fall) / cycles;
    let pitch = LENGTH / (cycles + 0.75);
    // `n` counts cycles. The sine term puts the peaks on whole values of it.
    let trace = |n: f64| {
        let swing = libm::cos(TAU * n) + rate / TAU * libm::sin(TAU * n);
        at(pitch * n, FIRST_PEAK * libm::exp(-rate * n) * swing)
    };
    c.draw(Pen::Outline, Shape::polyline(samples(0.0, cycles + 0.75, 32 * (cycles as u32 + 1)).map(trace)));
    c.arrow(Pen::Thin, ORIGIN, at(LENGTH + 5.0, 0.0));
    c.label("$t$", Placement::beside(at(LENGTH + 5.0, 0.0), RIGHT));
    c.arrow(Pen::Thin, at(0.0, -FIRST_PEAK), at(0.0, FIRST_PEAK + 10.0));
    c.label("$x$", Placement::beside(at(-0.5, FIRST_PEAK + 9.0), LEFT));

    let first = trace(0.0);
    let last = trace(cycles);
    c.dot(first);
    c.name(first, LEFT, &given.label(INITIAL_AMPLITUDE));
    c.dot(last);
    // A single cycle is not dimensioned, so nothing would say what n is.
    let peak = given.label(FINAL_AMPLITUDE);
    c.name(last, UP + RIGHT, &if cycles > 1.0 { peak } else { peak.replace("_n$", "_1$") });
    if cycles > 1.0 {
        c.dimension(first, last, UP * 5.0, &format!("{} cycles", given.label(CYCLES)));
    }
    if !period.is_empty() {
        let trough = trace(0.5);
        let [from, to] = if cycles > 1.0 { [trough, trace(1.5)] } else { [first, last] };
        c.dimension(from, to, if cycles > 1.0 { DOWN * 4.0 } else { UP * 5.0 }, period);
    }
    c.note(system);
    c.note(if given.si(CYCLES) > MOST_CYCLES { "Not every cycle is drawn" } else { "Not to scale" });
    "A record of displacement against time dies away. Two peaks on the same side are marked.".to_owned()
}
