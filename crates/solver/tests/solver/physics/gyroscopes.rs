//! The couple on the frame is minus the rate of change of the rotor's angular momentum.

use crate::support::{Solved, assert_near};

#[test]
fn an_aeroplane_feels_the_reaction_to_turning_its_rotor() {
    for solved in Solved::many("gyroscopes.aeroplane") {
        // The aeroplane heads north. A rotor whose top moves east has its angular momentum to the north.
        let top_moves_east = (solved.word("rotor_sense") == "clockwise") == (solved.word("viewed_from") == "rear");
        let inertia = solved.given("rotor_mass") * solved.given("radius_of_gyration").powi(2);
        let momentum = inertia * solved.given("rotor_speed") * if top_moves_east { 1.0 } else { -1.0 };
        let (dt, eastwards) = (1e-5, if solved.word("turn") == "right" { 1.0 } else { -1.0 });
        let bearing = eastwards * solved.given("vehicle_speed") * dt / solved.given("turning_radius");
        // A couple about the eastward axis lifts whatever lies to the north.
        let lifting_couple = -momentum * bearing.sin() / dt;
        let sign = if solved.solution.word("effect") == Some("nose-rises") { 1.0 } else { -1.0 };
        assert_near(sign * solved.found("gyroscopic_couple"), lifting_couple, 1e-8, lifting_couple);
    }
}
