//! The rotating vectors of the four forces on a mass in steady vibration.

use super::input_names::*;
use super::single_degree::damping_ratio;
use crate::machines::prelude::*;

pub(super) fn under_force(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    polygon(c, given, solved, &given.label(FORCE_AMPLITUDE))
}

pub(super) fn under_unbalance(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    polygon(c, given, solved, &solved.label("force_amplitude"))
}

fn polygon(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking, applied: &str) -> Option<String> {
    let r = solved.si("frequency_ratio")?;
    let zeta = damping_ratio(given, solved);
    // With no damping all four lie along one line.
    if zeta == 0.0 {
        return None;
    }
    // The displacement points to the right, and the velocity is a quarter turn anticlockwise from it.
    let spring = given.si(STIFFNESS) * solved.si("amplitude")?;
    let forces = [("kX", LEFT * spring), ("cωX", DOWN * (2.0 * zeta * r * spring)), ("mω²X", RIGHT * (r * r * spring))];
    let mut diagram =
        VectorDiagram::polygon(forces.map(|(name, force)| (force, stated(name, length(force), "N"))), applied);
    diagram.remark(&solved.label("phase_lag"));
    diagram.draw(c, "N")?;
    Some("The spring, damping and inertia forces, end to end. The applied force closes the polygon.".to_owned())
}

#[cfg(test)]
mod tests {
    #[test]
    fn at_resonance_the_damper_alone_resists_the_force() {
        let inputs = [
            ("mass", "1 kg"),
            ("stiffness", "100 N/m"),
            ("damping_coefficient", "4 N*s/m"),
            ("force_amplitude", "8 N"),
            ("forcing_angular_frequency", "10 rad/s"),
        ];
        let problem = flyball_solver::model("vibration.forced").unwrap().read(inputs).unwrap();
        let said = crate::machines::solution(&problem).pop().unwrap().alt;
        for label in ["kX = 20 N", "cωX = 8 N", "mω²X = 20 N"] {
            assert!(said.contains(label), "no `{label}` in: {said}");
        }
    }
}
