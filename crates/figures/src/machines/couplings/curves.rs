//! Speed and acceleration after a Hooke's joint, through one turn of the driving shaft.

use super::input_names::*;
use crate::machines::prelude::*;

fn one_turn() -> Axis {
    Axis::stepped("Angle of the driving shaft $θ$ (°)", 0.0, 360.0, 90.0)
}

fn in_rpm(speed: f64) -> f64 {
    speed * 60.0 / TAU
}

/// The speed, as a multiple of the driving speed, of a shaft for which that multiple peaks at `peak` when θ is 0.
/// One joint has a peak of 1 / cos α, and two joints in series act as one with the product of their peaks.
fn speed_ratio(peak: f64, theta: f64) -> f64 {
    let way = polar(1.0, theta);
    peak / (way.x * way.x + peak * peak * way.y * way.y)
}

/// Plots the speed of each shaft whose steps are `max_NAME_speed` and `min_NAME_speed`.
fn speeds(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking, shafts: &[(&str, Pen)]) -> Option<Plot> {
    let driving = Some(given.si(DRIVING_SPEED)).filter(|&speed| speed > 0.0)?;
    let steps = |shaft| ["max", "min"].map(|end| format!("{end}_{shaft}_speed"));
    let extremes = shafts.iter().flat_map(|shaft| steps(shaft.0)).filter_map(|step| solved.si(&step));
    let plot = Plot::new(c, one_turn(), Axis::over("Speed (rpm)", extremes.map(in_rpm)));
    plot.level(c, in_rpm(driving), &given.label(DRIVING_SPEED));
    for &(shaft, pen) in shafts {
        let [fastest, slowest] = steps(shaft);
        let peak = solved.si(&fastest)? / driving;
        let point = |theta: f64| (theta.to_degrees(), in_rpm(driving * speed_ratio(peak, theta)));
        plot.curve(c, pen, &samples(0.0, TAU, 120).map(point).collect::<Vec<_>>());
        let line = if pen == Pen::Thin { "thin" } else { "thick" };
        let key = if shafts.len() > 1 { format!("The {shaft} shaft ({line} line): ") } else { String::new() };
        c.note(&format!("{key}{}, {}", solved.label(&fastest), solved.label(&slowest)));
    }
    Some(plot)
}

pub(super) fn driven_speed(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let plot = speeds(c, given, solved, &[("driven", Pen::Outline)])?;
    if let Some(angle) = solved.si("equal_speed_angle") {
        let point = (angle.to_degrees(), in_rpm(given.si(DRIVING_SPEED)));
        plot.dot(c, point, UP + RIGHT, &solved.label("equal_speed_angle"));
    }
    Some("The driven speed swings above and below the steady driving speed twice in each turn.".to_owned())
}

pub(super) fn double_joint_speeds(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    speeds(c, given, solved, &[("intermediate", Pen::Thin), ("driven", Pen::Outline)])?;
    Some("The speeds of the intermediate and driven shafts through one turn of the steady driving shaft.".to_owned())
}

pub(super) fn driven_acceleration(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let peak = solved.si("max_driven_acceleration").filter(|&peak| peak > 0.0)?;
    let swept = solved.sweep(DRIVING_ANGLE, samples(0.0, TAU, 120), "driven_acceleration");
    let curve: Vec<_> = swept.into_iter().map(|(theta, acceleration)| (theta.to_degrees(), acceleration)).collect();
    let plot = Plot::new(c, one_turn(), Axis::over("Acceleration (rad/s²)", [-1.25 * peak, 1.25 * peak]));
    plot.curve(c, Pen::Outline, &curve);
    let angle = 180.0 - solved.si("max_acceleration_angle")?.to_degrees();
    plot.dot(c, (angle, peak), UP, &solved.label("max_driven_acceleration"));
    if let Some(acceleration) = solved.si("driven_acceleration") {
        let now = within_turn(given.si(DRIVING_ANGLE)).to_degrees();
        c.dot(plot.at((now, acceleration)));
        c.line(Pen::Dashed, plot.at((now, acceleration)), plot.at((now, plot.y.low)));
        c.note(&format!("At {}: {}", given.label(DRIVING_ANGLE), solved.label("driven_acceleration")));
    }
    Some("The driven shaft slows and speeds up twice in each turn. A dot marks its greatest acceleration.".to_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_speed_curve_agrees_with_the_model() {
        let inputs = [("shaft_angle", "60 deg"), ("driving_speed", "1 rad/s")];
        let problem = flyball_solver::model("couplings.hooke-joint").unwrap().read(inputs).unwrap();
        for (theta, speed) in
            FigureWorking::new(&problem).unwrap().sweep(DRIVING_ANGLE, samples(0.0, TAU, 17), "driven_speed")
        {
            assert!((speed_ratio(2.0, theta) - speed).abs() < 1e-9, "at {theta}");
        }
    }
}
