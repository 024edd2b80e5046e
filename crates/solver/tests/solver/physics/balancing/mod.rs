//! Balancing, checked by adding up the forces of the finished machine.

mod engines;
mod rotors;

use crate::support::assert_near;

/// Unbalance, angle and position along the shaft.
type Mass = [f64; 3];

/// Fails unless the masses have no resultant force and no resultant couple.
#[track_caller]
fn assert_balanced(masses: &[Mass]) {
    let scale: f64 = masses.iter().map(|[unbalance, ..]| unbalance.abs()).sum();
    for part in [f64::cos, f64::sin] {
        assert_near(masses.iter().map(|[u, angle, _]| u * part(*angle)).sum(), 0.0, 1e-9, scale);
        assert_near(masses.iter().map(|[u, angle, z]| u * z * part(*angle)).sum(), 0.0, 1e-9, scale);
    }
}
