//! Machines that work in short bursts, on a motor of steady power.

use super::input_names::*;
use super::turning_moment::sketch_axes;
use crate::machines::prelude::*;

const RPM: f64 = TAU / 60.0;

/// The spacing and the height of the bursts are fixed, since the true ones would give the rate of work.
pub(super) fn riveter(c: &mut Canvas, given: &FigureInputs) -> String {
    let width = 12.0;
    let height = 22.0;
    let motor = 7.0;
    for start in [8.0, 44.0] {
        c.section(Shape::rectangle(at(start + width / 2.0, height / 2.0), width, height));
    }
    let energy = format!("Each operation\n{}", given.label(ENERGY_PER_OPERATION));
    c.label(&energy, Placement::beside(at(44.0 + width / 2.0, height), UP));
    c.dimension(at(8.0, 0.0), at(8.0 + width, 0.0), DOWN * 5.5, &given.label(OPERATION_TIME));
    c.line(Pen::Dashed, at(0.0, motor), at(62.0, motor));
    c.label(&format!("Motor\n{}", given.label(POWER)), Placement::beside(at(62.0, motor), RIGHT));
    sketch_axes(c, ORIGIN, 66.0, height + 5.0, ["Time", "Power"]);
    c.note("Not to scale");
    "Power against time. Each operation is a short block, whose area is its energy, and which stands well above the \
     steady power of the motor."
        .to_owned()
}

pub(super) fn speed_of_riveter(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let times = [given.si(OPERATION_TIME), 1.0 / solved.si("operation_rate")?];
    let speeds = [given.si(MAX_SPEED), solved.si("min_speed")?];
    Some(speed(c, times, speeds))
}

pub(super) fn speed_of_press(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let times = [solved.si("cutting_time").unwrap_or_else(|| given.si(OPERATION_TIME)), solved.si("cycle_time")?];
    Some(speed(c, times, [MAX_SPEED, MIN_SPEED].map(|name| given.si(name))))
}

/// The speed through one `cycle`, which starts with a `burst` of work at a steady rate.
fn speed(c: &mut Canvas, [burst, cycle]: [f64; 2], speeds: [f64; 2]) -> String {
    let [high, low] = speeds.map(|speed| speed / RPM);
    // The kinetic energy changes at a steady rate, and so the square of the speed does.
    let ramp = |start: f64, end: f64, from: f64, to: f64| {
        samples(start, end, 24).zip(samples(from * from, to * to, 24).map(|square| square.max(0.0).sqrt()))
    };
    let points: Vec<_> = ramp(0.0, burst, high, low).chain(ramp(burst, cycle, low, high)).collect();
    let room = 0.1 * (high - low);
    let y = Axis::over("Speed (rpm)", [(low - room).max(0.0), high + room]);
    let plot = Plot::placed(c, ORIGIN, (60.0, 28.0), Axis::over("Time (s)", [0.0, cycle]), y);
    plot.curve(c, Pen::Outline, &points);
    plot.level(c, high, &stated("N_1", high, "rpm"));
    plot.level(c, low, &stated("N_2", low, "rpm"));
    "The speed falls during an operation, and the motor has just restored it when the next begins.".to_owned()
}
