//! An engine's shaking forces through one turn of its crank.

use super::input_names::*;
use crate::machines::prelude::*;

/// Plots each force that the problem has against the crank angle, given its step, its pen and its name in the key.
fn through_a_turn(
    c: &mut Canvas,
    given: &FigureInputs,
    solved: &FigureWorking,
    forces: &[(&str, Pen, &str)],
) -> Option<()> {
    let swept = |step| {
        let curve = solved.sweep(CRANK_ANGLE, samples(0.0, TAU, 120), step).into_iter();
        curve.map(|(angle, force)| (angle.to_degrees(), force)).collect::<Vec<_>>()
    };
    let curves = forces.iter().map(|&(step, pen, name)| (swept(step), step, pen, name));
    let curves: Vec<_> = curves.filter(|curve| curve.0.iter().any(|point| point.1.abs() > 0.0)).collect();
    curves.first()?;
    let heights = curves.iter().flat_map(|curve| &curve.0).map(|point| 1.05 * point.1).chain([0.0]);
    let plot = Plot::new(c, Axis::stepped("Crank angle $θ$ (°)", 0.0, 360.0, 90.0), Axis::over("Force (N)", heights));
    let now = within_turn(given.si(CRANK_ANGLE)).to_degrees();
    if given.has(CRANK_ANGLE) {
        plot.upright(c, now, &given.label(CRANK_ANGLE));
    }
    for ((curve, step, pen, name), row) in curves.into_iter().zip(0..) {
        plot.curve(c, pen, &curve);
        let sample = plot.at((360.0, plot.y.high)) + RIGHT * 4.0 + DOWN * (6.0 + 9.0 * f64::from(row));
        c.line(pen, sample, sample + RIGHT * 6.0);
        c.label(&format!("{name}\n{}", solved.label(step)), Placement::beside(sample + RIGHT * 6.5, RIGHT));
        if let Some(force) = solved.si(step) {
            c.dot(plot.at((now, force)));
        }
    }
    Some(())
}

const ORDERS: [(&str, Pen, &str); 2] =
    [("primary_force", Pen::Outline, "Primary"), ("secondary_force", Pen::Dashed, "Secondary")];

pub(super) fn single(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    through_a_turn(c, given, solved, &ORDERS)?;
    Some("Forces along the stroke against crank angle, positive towards the piston, before balancing.".to_owned())
}

pub(super) fn vee(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    through_a_turn(c, given, solved, &ORDERS)?;
    Some(
        "The size of each resultant for both cylinders, against the crank's angle from the middle of the V.".to_owned(),
    )
}

pub(super) fn residual(c: &mut Canvas, _: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let along = solved.si("residual_along_stroke")?;
    let across = solved.si("residual_across_stroke")?;
    if along == 0.0 || across == 0.0 {
        return None;
    }
    // In the figure the crank pin is above the stroke at 90°, so a positive force across the stroke points down.
    let corner = RIGHT * along;
    let tip = RIGHT * along + DOWN * across;
    let mut triangle = VectorDiagram::default();
    triangle.arrow(Pen::Outline, Vec2::ZERO, corner, &solved.size("residual_along_stroke"));
    triangle.arrow(Pen::Outline, corner, tip, &solved.size("residual_across_stroke"));
    triangle.arrow(Pen::Dashed, Vec2::ZERO, tip, &solved.label("residual_force"));
    triangle.draw(c, "N")?;
    Some("The forces left along the stroke and across it, head to tail, with their dashed resultant.".to_owned())
}
