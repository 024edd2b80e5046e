//! Governors that are controlled by springs.

use flyball_solver::Value;

use super::{ENDS, slope};
use crate::support::{Solved, assert_near, assert_refused};

/// Fails unless the centrifugal force on two balls at `radius` matches the rate at which they store `energy`.
#[track_caller]
fn assert_balanced(solved: &Solved, omega: f64, radius: f64, energy: impl Fn(f64) -> f64) {
    let outwards = 2.0 * solved.given("ball_mass") * omega * omega * radius;
    assert_near(slope(energy, radius), outwards, 1e-6, outwards);
}

fn leverage(solved: &Solved) -> f64 {
    solved.given("sleeve_arm_length") / solved.given("ball_arm_length")
}

fn sleeve_load(solved: &Solved, friction_sense: f64) -> f64 {
    solved.given("sleeve_mass") * solved.given("gravity") + friction_sense * solved.given("sleeve_friction")
}

/// The energy in the central spring that the model chose, at a `lift` of the sleeve.
fn spring_energy(solved: &Solved, lift: f64) -> f64 {
    solved.found("spring_stiffness") * (solved.found("initial_compression") + lift).powi(2) / 2.0
}

#[test]
fn a_hartnell_governor_with_its_spring_runs_at_the_given_speeds() {
    for solved in Solved::many("governors.hartnell") {
        let ends = ENDS
            .map(|(end, sense)| (solved.given(&format!("{end}_speed")), solved.given(&format!("{end}_radius")), sense));
        let between = solved.optional("radius").map(|radius| (solved.found("equilibrium_speed"), radius, 0.0));
        for (omega, radius, sense) in ends.into_iter().chain(between) {
            assert_balanced(&solved, omega, radius, |radius| {
                let lift = (radius - solved.given("min_radius")) * leverage(&solved);
                spring_energy(&solved, lift) + sleeve_load(&solved, sense) * lift
            });
        }
    }
}

#[test]
fn a_hartnell_governor_may_be_badly_set_while_its_spring_force_still_rises() {
    let governor = "ball_mass=1 kg; ball_arm_length=100 mm; sleeve_arm_length=100 mm; min_radius=100 mm; \
                    max_radius=200 mm; min_speed=50 rad/s; max_speed=40 rad/s";
    // The two balls pull with 500 N and then with 640 N, 0.1 m further out.
    assert_near(Solved::one("governors.hartnell", governor).unwrap().found("spring_stiffness"), 1400.0, 1e-12, 1400.0);
    assert_refused("governors.hartnell", &format!("{governor}; sleeve_friction=70 N"), "sleeve_friction");
    assert_refused("governors.hartnell", &format!("{governor}; radius=201 mm"), "radius");
    assert_refused("governors.hartnell", &format!("{governor}; max_radius=0.1 m"), "max_radius");
}

#[test]
fn a_hartung_governor_is_in_equilibrium_in_all_three_positions() {
    for solved in Solved::many("governors.hartung") {
        let mid = solved.given("mid_radius");
        for (place, sense) in ENDS.into_iter().chain([("mid", 0.0)]) {
            let radius = mid + sense * solved.given("sleeve_lift") / 2.0 / leverage(&solved);
            assert_balanced(&solved, solved.found(&format!("{place}_speed")), radius, |radius| {
                solved.given("spring_stiffness") * (solved.given("mid_compression") + radius - mid).powi(2)
                    + sleeve_load(&solved, sense) * radius * leverage(&solved)
            });
        }
    }
}

#[test]
fn a_hartung_governor_needs_no_lift_but_must_be_able_to_close() {
    let governor = "ball_mass=1 kg; sleeve_mass=0 kg; ball_arm_length=100 mm; sleeve_arm_length=100 mm; \
                    spring_stiffness=1 N/mm; mid_radius=100 mm; mid_compression=250 mm; sleeve_lift=0 mm";
    assert_eq!(Solved::one("governors.hartung", governor).unwrap().found("speed_range"), 0.0);
    // The line of force meets r = 0 above the origin.
    assert!(
        Solved::one("governors.hartung", &format!("{governor}; sleeve_lift=20 mm")).unwrap().found("speed_range") < 0.0
    );
    assert_refused("governors.hartung", &format!("{governor}; sleeve_lift=200 mm"), "mid_radius");
    assert_refused("governors.hartung", &format!("{governor}; sleeve_friction=500 N"), "sleeve_friction");
}

#[test]
fn a_wilson_hartnell_governor_preloaded_for_one_speed_reaches_the_other() {
    for solved in Solved::many("governors.wilson-hartnell") {
        let start = solved.given("min_radius");
        let preload = 2.0 * solved.given("ball_mass") * solved.given("min_speed").powi(2) * start;
        assert_balanced(&solved, solved.given("max_speed"), solved.given("max_radius"), |radius| {
            let moved = radius - start;
            let auxiliary_stretch = moved * leverage(&solved) * solved.given("lever_ratio");
            preload * moved
                + solved.given("main_spring_stiffness") * (2.0 * moved).powi(2)
                + solved.found("auxiliary_spring_stiffness") * auxiliary_stretch.powi(2) / 2.0
        });
    }
}

#[test]
fn a_pickering_leaf_shortens_and_stores_energy_as_its_curve_says() {
    const STRIPS: u32 = 2000;
    for solved in Solved::many("governors.pickering") {
        let half = solved.given("spring_length") / 2.0;
        let strip = half / f64::from(STRIPS);
        let along_leaf = |f: &dyn Fn(f64) -> f64| {
            2.0 * (0..STRIPS).map(|i| f((f64::from(i) + 0.5) / f64::from(STRIPS)) * strip).sum::<f64>()
        };
        // Each half is the cubic δ (3 s² − 2 s³), which is level at the clamp and at the ball.
        let deflection = solved.found("deflection");
        let shortening = along_leaf(&|s| (deflection * 6.0 * (s - s * s) / half).powi(2) / 2.0);
        assert_near(shortening, solved.given("sleeve_lift"), 1e-6, shortening);
        let rigidity =
            solved.given("youngs_modulus") * solved.given("spring_width") * solved.given("spring_thickness").powi(3)
                / 12.0;
        let rest = solved.given("rest_radius");
        assert_balanced(&solved, solved.found("equilibrium_speed"), rest + deflection, |radius| {
            2.0 * along_leaf(&|s| rigidity * ((radius - rest) * (6.0 - 12.0 * s) / (half * half)).powi(2) / 2.0)
        });
    }
}

#[test]
fn a_spring_gravity_governor_with_its_spring_runs_at_the_given_speeds() {
    for solved in Solved::many("governors.spring-gravity") {
        let arm = solved.given("ball_arm_length");
        let g = solved.given("gravity");
        let start = solved.given("min_radius");
        let lift = |radius: f64| (radius - start) * solved.given("roller_arm_length") / arm;
        assert_near(lift(solved.found("max_radius")), solved.given("sleeve_lift"), 1e-9, arm);
        for (speed, radius) in [("min_speed", start), ("max_speed", solved.found("max_radius"))] {
            assert_balanced(&solved, solved.given(speed), radius, |radius| {
                let ball_height = lift(radius) - (arm * arm - (radius - start).powi(2)).sqrt();
                spring_energy(&solved, lift(radius))
                    + g * (solved.given("sleeve_mass") * lift(radius) + 2.0 * solved.given("ball_mass") * ball_height)
            });
        }
    }
    let governor = "ball_mass=2 kg; sleeve_mass=8 kg; ball_arm_length=120 mm; roller_arm_length=50 mm; \
                    min_radius=60 mm; sleeve_lift=10 mm; min_speed=250 rpm; max_speed=260 rpm";
    assert_refused("governors.spring-gravity", &format!("{governor}; min_speed=100 rpm"), "min_speed");
    assert_refused("governors.spring-gravity", &format!("{governor}; max_speed=200 rpm"), "max_speed");
}

#[test]
fn stability_follows_the_speeds_and_the_adjustment_makes_them_equal() {
    for solved in Solved::many("governors.controlling-force") {
        let rise = solved.found("max_speed") - solved.found("min_speed");
        let word = if rise.abs() < 1e-9 {
            "isochronous"
        } else if rise > 0.0 {
            "stable"
        } else {
            "unstable"
        };
        assert_eq!(solved.solution.value("stability"), Some(Value::Word(word.to_owned())));
        for (end, _) in ENDS {
            let adjusted = solved.given(&format!("{end}_controlling_force")) + solved.found("isochronous_adjustment");
            let radius = solved.given(&format!("{end}_radius"));
            assert_balanced(&solved, solved.found("isochronous_speed"), radius, |radius| 2.0 * adjusted * radius);
        }
    }
}
