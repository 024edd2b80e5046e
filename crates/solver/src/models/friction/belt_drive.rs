//! An open or crossed belt between two pulleys.

use super::belt::*;
use super::contact::{FRICTION_COEFFICIENT, GROOVE_ANGLE, TENSION_RATIO, tension_ratio};
use crate::models::prelude::*;

const CENTRE_DISTANCE: Input =
    input("centre_distance", "x", "m", "from one shaft's axis to the other's").usually(0.4, 8.0);
const LAYOUT: Input =
    choice("layout", &["open", "crossed"], "whether the straight runs cross between the pulleys").default("open");
const METHOD: Input =
    choice("method", &["exact", "approximate"], "approximate takes the length, and only that, from the usual series")
        .default("exact");

pub(super) static MODEL: Model = Model {
    name: "friction.belt-drive",
    title: "Length, tensions and power of an open or crossed belt",
    about: "A belt of no thickness joins pulleys on parallel shafts. Its tight side is at max_tension, and it is on \
            the point of slipping on the smaller pulley, where T₁ / T₂ = exp(μ θ), or exp(μ θ / sin β) in a groove of \
            half-angle β. T₁ and T₂ leave out the centrifugal tension, which must be less than max_tension. The \
            pulleys must stand clear of each other.",
    inputs: &[
        DRIVER_DIAMETER,
        DRIVEN_DIAMETER,
        DRIVER_SPEED.or_zero(),
        CENTRE_DISTANCE,
        LAYOUT,
        FRICTION_COEFFICIENT,
        GROOVE_ANGLE,
        MAX_TENSION,
        MASS_PER_LENGTH.default("0 kg/m").or_zero(),
        METHOD,
    ],
    outputs: &[
        output("belt_length", "m", "length of the whole loop"),
        output("lap_angle", "deg", "arc of the smaller pulley that the belt touches"),
        output("belt_speed", "m/s", "speed of the driver's rim"),
        TENSION_RATIO,
        CENTRIFUGAL_TENSION,
        TIGHT_TENSION,
        SLACK_TENSION,
        output("initial_tension", "N", "tension to which the belt is set at rest"),
        POWER,
    ],
    examples: &[
        "driver_diameter=300 mm; driven_diameter=750 mm; driver_speed=960 rpm; centre_distance=2.4 m; \
         friction_coefficient=0.3; max_tension=1800 N; mass_per_length=0.8 kg/m",
        "driver_diameter=450 mm; driven_diameter=200 mm; driver_speed=240 rpm; centre_distance=1.9 m; layout=crossed; \
         friction_coefficient=0.25; max_tension=1200 N; method=approximate",
        "driver_diameter=280 mm; driven_diameter=160 mm; driver_speed=1440 rpm; centre_distance=0.8 m; \
         friction_coefficient=0.2; groove_angle=38 deg; max_tension=700 N; mass_per_length=0.25 kg/m",
    ],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    w.heading("Length and lap");
    let r1 = w.radius_step("driver_radius", "r_1", "Radius of the driver", "m", w.input(DRIVER_DIAMETER) / 2.0);
    let r2 = w.radius_step("driven_radius", "r_2", "Radius of the driven pulley", "m", w.input(DRIVEN_DIAMETER) / 2.0);
    let lap = length_and_lap(w, r1, r2)?;

    w.heading("Tensions and power");
    let ratio = tension_ratio(w, lap, w.optional(GROOVE_ANGLE))?;
    let omega = driver_angular_speed(w);
    let v = w.step("belt_speed", "v", "Speed of the belt", "m/s", omega * r1);
    let greatest = w.input(MAX_TENSION);
    let m = w.input(MASS_PER_LENGTH);
    if !w.is_stated(MASS_PER_LENGTH) {
        w.note("The mass of the belt is neglected.");
    }
    let tensions = Tensions::new(w, greatest, m * v.squared(), ratio);
    w.require(
        tensions.centrifugal < greatest,
        &[MAX_TENSION, MASS_PER_LENGTH, DRIVER_SPEED, DRIVER_DIAMETER],
        "at this speed the centrifugal tension uses up all that the belt may carry, and leaves none to grip with",
    )?;
    w.note("The belt keeps its length, so the tight side gains as much tension as the slack side loses.");
    let initial = (tensions.tight + tensions.slack) / 2.0 + tensions.centrifugal;
    w.step("initial_tension", "T_0", "Initial tension", "N", initial);
    tensions.power(w, v);
    Ok(())
}

/// Records the length of the belt, and gives its lap on the smaller pulley.
fn length_and_lap(w: &mut Working, r1: Term, r2: Term) -> Feasible<Term> {
    let x = w.input(CENTRE_DISTANCE);
    w.require(
        x > r1 + r2,
        &[CENTRE_DISTANCE, DRIVER_DIAMETER, DRIVEN_DIAMETER],
        "the pulleys would touch: the shafts must be further apart than the sum of the radii",
    )?;
    let is_crossed = w.word(LAYOUT) == "crossed";
    let (about, offset) = if is_crossed {
        ("Sum of the radii, as the belt is crossed", r1 + r2)
    } else {
        ("Difference of the radii, as the belt is open", if r1 < r2 { r2 - r1 } else { r1 - r2 })
    };
    let e = w.radius_step("radius_offset", "e", about, "m", offset);
    let alpha = w.step("run_angle", "α", "Angle of each straight run to the line of centres", "deg", asin(e / x));

    let half_turns = PI * if is_crossed { e } else { r1 + r2 };
    let length = if w.word(METHOD) == "exact" {
        let in_radians = w.radians("run_angle_in_radians", "α_rad", "Angle of the runs in radians", alpha);
        half_turns + 2.0 * e * in_radians + 2.0 * x * cos(alpha)
    } else {
        w.note("The approximate formula for the length takes α to be small.");
        half_turns + 2.0 * x + e.squared() / x
    };
    w.step("belt_length", "L", "Length of the belt", "m", length);

    let (about, lap) = if is_crossed {
        ("Angle of lap, the same on both pulleys", degrees(180.0) + 2.0 * alpha)
    } else {
        ("Angle of lap on the smaller pulley, where the belt slips first", degrees(180.0) - 2.0 * alpha)
    };
    Ok(w.step("lap_angle", "θ", about, "deg", lap))
}
