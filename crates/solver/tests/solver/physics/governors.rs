//! A governor's forces do no virtual work at its speed.

use crate::support::{Solved, assert_near, assert_refused};

/// How far the joint and the sleeve hang below the upper pivots, by Pythagoras.
fn depths(solved: &Solved, radius: f64) -> [f64; 2] {
    let [upper, lower] = ["upper", "lower"].map(|arm| {
        let reach = radius - solved.given(&format!("{arm}_pivot_offset"));
        (solved.given(&format!("{arm}_arm_length")).powi(2) - reach * reach).sqrt()
    });
    [upper, upper + lower]
}

#[test]
fn a_porter_governor_is_in_equilibrium_at_both_ends() {
    for solved in Solved::many("governors.porter") {
        let (m, g, nudge) = (solved.given("ball_mass"), solved.given("gravity"), 1e-7);
        for (end, friction_sense) in [("min", -1.0), ("max", 1.0)] {
            let (radius, omega) = (solved.given(&format!("{end}_radius")), solved.found(&format!("{end}_speed")));
            let load = solved.given("sleeve_mass") * g + friction_sense * solved.given("sleeve_friction");
            let ([ball_in, sleeve_in], [ball_out, sleeve_out]) =
                (depths(&solved, radius - nudge), depths(&solved, radius + nudge));
            let centrifugal_work = 2.0 * m * omega * omega * radius * 2.0 * nudge;
            let lifting_work = 2.0 * m * g * (ball_in - ball_out) + load * (sleeve_in - sleeve_out);
            assert_near(centrifugal_work, lifting_work, 1e-6, lifting_work);
        }
        let [lowest, highest] = ["min_radius", "max_radius"].map(|radius| depths(&solved, solved.given(radius))[1]);
        assert_near(solved.found("sleeve_lift"), lowest - highest, 1e-9, lowest);
    }
}

#[test]
fn with_equal_radii_only_friction_gives_a_range() {
    let governor = "ball_mass=2 kg; sleeve_mass=0 kg; upper_arm_length=250 mm; lower_arm_length=250 mm; \
                    min_radius=150 mm; max_radius=0.15 m; gravity=10 m/s^2";
    // The height is 0.2 m, so ω² = (20 N ± friction) / (2 kg × 0.2 m).
    let solved = Solved::one("governors.porter", &format!("{governor}; sleeve_friction=10 N")).unwrap();
    assert_near(solved.found("min_speed"), 5.0, 1e-12, 1.0);
    assert_near(solved.found("max_speed"), 75f64.sqrt(), 1e-12, 1.0);
    assert_eq!(solved.found("sleeve_lift"), 0.0);
    assert_eq!(Solved::one("governors.porter", governor).unwrap().found("speed_range"), 0.0);
    assert_refused("governors.porter", &format!("{governor}; sleeve_friction=20 N"), "sleeve_friction");
    assert_refused("governors.porter", &format!("{governor}; lower_pivot_offset=150 mm"), "lower_pivot_offset");
    assert_refused("governors.porter", &format!("{governor}; upper_pivot_offset=-100 mm"), "upper_arm_length");
    assert_refused("governors.porter", &format!("{governor}; max_radius=149 mm"), "max_radius");
}
