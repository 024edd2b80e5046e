//! A balanced rotor sums to zero.

use crate::support::{Solved, assert_near};

/// Unbalance, angle and position of each given mass.
fn masses(solved: &Solved, positions: &[f64]) -> Vec<[f64; 3]> {
    let (masses, radii, angles) = (solved.list("masses"), solved.list("radii"), solved.list("angles"));
    (0..masses.len()).map(|i| [masses[i] * radii[i], angles[i], positions.get(i).copied().unwrap_or(0.0)]).collect()
}

fn counter(solved: &Solved, prefix: &str, position: f64) -> [f64; 3] {
    let unbalance = solved.found(&format!("{prefix}_mass")) * solved.given(&format!("{prefix}_radius"));
    [unbalance, solved.solution.si(&format!("{prefix}_angle")).unwrap_or(0.0), position]
}

fn assert_balanced(masses: &[[f64; 3]]) {
    let scale: f64 = masses.iter().map(|[unbalance, ..]| unbalance).sum();
    for part in [f64::cos, f64::sin] {
        assert_near(masses.iter().map(|[u, angle, _]| u * part(*angle)).sum(), 0.0, 1e-9, scale);
        assert_near(masses.iter().map(|[u, angle, z]| u * z * part(*angle)).sum(), 0.0, 1e-9, scale);
    }
}

#[test]
fn one_counter_mass_leaves_no_force() {
    for solved in Solved::many("balancing.single-plane") {
        assert_balanced(&[masses(&solved, &[]), vec![counter(&solved, "counter", 0.0)]].concat());
    }
}

#[test]
fn two_counter_masses_leave_no_force_and_no_couple() {
    for solved in Solved::many("balancing.two-plane") {
        let counters = ["first_counter", "second_counter"];
        let counters = counters.map(|name| counter(&solved, name, solved.given(&format!("{name}_position"))));
        assert_balanced(&[masses(&solved, &solved.list("positions")), counters.to_vec()].concat());
    }
}
