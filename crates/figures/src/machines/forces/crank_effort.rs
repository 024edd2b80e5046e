//! The forces on a piston, and how the connecting rod carries them to the crank. Arrows show true senses.

use super::engine::Linkage;
use super::input_names::*;
use crate::machines::prelude::*;

const ARROW: f64 = 11.0;

/// The direction from the shaft to the piston.
fn outwards(given: &FigureInputs) -> Vec2 {
    if given.is(ORIENTATION, "vertical") { UP } else { LEFT }
}

pub(super) fn of_slider_crank(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let effort = (given.si(PISTON_EFFORT), given.size(PISTON_EFFORT));
    resolved(c, solved, &Linkage::new(given, LEFT, 16.0), effort)
}

pub(super) fn of_engine(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let out = outwards(given);
    let effort = (solved.si("piston_effort")?, solved.size("piston_effort"));
    resolved(c, solved, &Linkage::new(given, out, if out == UP { 9.5 } else { 16.0 }), effort)
}

fn resolved(
    c: &mut Canvas,
    solved: &FigureWorking,
    linkage: &Linkage,
    (effort, label): (f64, String),
) -> Option<String> {
    let &Linkage { out, pin, piston, .. } = linkage;
    c.block(piston, out, 6.0, 5.0);
    linkage.draw(c);
    if effort < 0.0 {
        c.pull(piston + out * 3.0, out, 8.0, &label);
    } else {
        c.push(piston + out * 3.0, -out, 8.0, &label);
    }
    let state = if solved.si("rod_thrust")? < 0.0 { "tension" } else { "compression" };
    let inwards = unit(ORIGIN - pin);
    // Each with its positive direction. The wall pushes towards the side on which the crank pin starts its turn.
    for (name, point, heading) in [
        ("side_thrust", piston, -left_of(out)),
        ("crank_effort", pin, left_of(inwards)),
        ("bearing_thrust", pin, inwards),
    ] {
        let force = solved.si(name)?;
        let label = solved.size(name);
        let heading = heading * force.signum();
        match name {
            _ if force == 0.0 => c.note(&label),
            "side_thrust" => c.push(point - heading * 2.5, heading, 8.0, &label),
            // An arrow along the crank itself would be lost in it.
            "bearing_thrust" if force > 0.0 => c.push(point - heading * 0.8, heading, ARROW, &label),
            _ => c.pull(point + heading * 0.8, heading, ARROW, &label),
        }
    }
    c.note(&format!("The rod is in {state}: {}. Not to scale.", solved.size("rod_thrust")));
    Some(
        "The piston effort and the push of the wall act on the piston. The force that the rod puts on the crank pin \
         is shown as its parts across the crank and along it."
            .to_owned(),
    )
}

/// One bar for each force that makes up the piston effort, and one for their sum.
pub(super) fn on_piston(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let gas = solved.si("gas_force")?;
    let inertia = solved.si("inertia_force")?;
    let effort = solved.si("piston_effort")?;
    let weight = solved.si("reciprocating_weight").unwrap_or(0.0);
    let is_moving = libm::sin(given.si(CRANK_ANGLE)).abs() > 1e-9;
    let friction = if given.has(FRICTION_FORCE) && is_moving { effort - (gas - inertia + weight) } else { 0.0 };
    let forces = [
        ("Gas", gas, solved.size("gas_force")),
        ("Inertia", -inertia, solved.size("inertia_force")),
        ("Weight", weight, solved.size("reciprocating_weight")),
        ("Friction", friction, given.label(FRICTION_FORCE)),
        ("Piston effort", effort, solved.size("piston_effort")),
    ];
    let forces: Vec<_> = forces.into_iter().filter(|force| force.1 != 0.0).collect();
    let mut row = ORIGIN;
    for ((name, force, label), share) in forces.iter().zip(shares(forces.iter().map(|force| force.1))) {
        let heading = RIGHT * force.signum();
        row += DOWN * 5.0;
        c.arrow(Pen::Outline, row, row + heading * (30.0 * share).max(3.0));
        c.label(&format!("{name}: {label}"), Placement::beside(row - heading * 0.5, -heading));
    }
    c.line(Pen::Thin, at(0.0, -2.0), row + DOWN * 3.0);
    c.label("Towards the shaft", Placement::beside(at(2.0, 0.0), RIGHT));
    c.label("Away from it", Placement::beside(at(-2.0, 0.0), LEFT));
    (!forces.is_empty()).then(|| "An arrow for each force on the piston, and last for their sum.".to_owned())
}
