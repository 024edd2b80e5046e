//! The speed, acceleration and torque through one Hooke's joint.

use super::joint::{
    DRIVEN, DRIVING_SPEED, MAX_DRIVEN_SPEED, MIN_DRIVEN_SPEED, SHAFT_ANGLE, extreme_speeds, shaft_angle,
};
use crate::models::prelude::*;

const DRIVING_ANGLE: Input =
    input("driving_angle", "θ", "deg", "how far the driving fork is past the plane of the shafts")
        .direction()
        .optional();
const DRIVEN_MASS: Input =
    input("driven_mass", "m", "kg", "mass of the driven shaft and its load").optional().or_zero().usually(5.0, 100.0);
const RADIUS_OF_GYRATION: Input = input("radius_of_gyration", "k", "mm", "of the driven mass, about its shaft")
    .optional()
    .or_zero()
    .radius()
    .usually(50.0, 300.0);
const RESISTING_TORQUE: Input = input("resisting_torque", "T_R", "N*m", "steady torque against the driven shaft")
    .default("0 N*m")
    .signed()
    .usually(0.0, 1000.0);
const METHOD: Input =
    choice("method", &["exact", "approximate"], "how to find where the acceleration peaks").default("exact");

pub(super) static MODEL: Model = Model {
    name: "couplings.hooke-joint",
    title: "Speed, acceleration and torque through a Hooke's joint",
    about: "A shaft at a steady speed drives another through a frictionless Hooke's (universal) joint. The angles θ \
            of the driving shaft and φ of the driven shaft run in the sense of rotation. Both are zero when the \
            driving fork is in the plane of the shafts, where the driven shaft is at its fastest, so tan θ = \
            cos α·tan φ. The driven shaft has inertia only if both its mass and its radius of gyration are given. \
            The approximate method places the greatest acceleration at cos 2θ = 2·sin²α / (2 − sin²α), which fails \
            beyond α = 54.7 deg, and then uses the exact acceleration at that angle.",
    inputs: &[
        SHAFT_ANGLE,
        DRIVING_SPEED.or_zero(),
        DRIVING_ANGLE,
        DRIVEN_MASS,
        RADIUS_OF_GYRATION,
        RESISTING_TORQUE,
        METHOD,
    ],
    outputs: &[
        MAX_DRIVEN_SPEED,
        MIN_DRIVEN_SPEED,
        output("speed_range", "rpm", "from the slowest to the fastest"),
        output("equal_speed_angle", "deg", "first driving angle at which both shafts have the same speed"),
        output(
            "max_acceleration_angle",
            "deg",
            "first driving angle of peak retardation; acceleration peaks at 180 deg less this",
        ),
        output("max_driven_acceleration", "rad/s^2", "size of that peak"),
        output("max_accelerating_torque", "N*m", "torque for that peak; needs the driven inertia").optional(),
        output("driven_angle", "deg", "how far the driven shaft has turned; needs driving_angle")
            .direction()
            .optional(),
        output("driven_speed", "rpm", "its speed there; needs driving_angle").optional(),
        output("driven_acceleration", "rad/s^2", "its acceleration there, negative if slowing; needs driving_angle")
            .signed()
            .optional(),
        output("accelerating_torque", "N*m", "torque for that acceleration; needs the driven inertia too")
            .signed()
            .optional(),
        output("driving_torque", "N*m", "what the driving shaft must supply there; needs driving_angle").optional(),
    ],
    examples: &[
        "shaft_angle=22 deg; driving_speed=600 rpm; driving_angle=120 deg; driven_mass=20 kg; \
         radius_of_gyration=120 mm; resisting_torque=150 N*m",
        "shaft_angle=18 deg; driving_speed=900 rpm; method=approximate",
    ],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let alpha = shaft_angle(w)?;
    let omega = w.angular_speed("angular_speed", "ω", "Angular speed of the driving shaft", DRIVING_SPEED);
    let inertia = driven_inertia(w);

    w.heading("Speeds");
    w.note("The ratio of the speeds is cos α / (1 − cos²θ·sin²α): greatest at θ = 0°, and least at θ = 90°.");
    let [fastest, slowest] = extreme_speeds(w, DRIVEN, alpha);
    w.step("speed_range", "ΔN", "Total fluctuation of speed", "rpm", fastest - slowest);
    w.slip_in_step(HALF_THE_FLUCTUATION, "speed_range", 0.5);
    w.step("equal_speed_angle", "θ_e", "Driving angle at which the ratio is 1", "deg", atan(sqrt(cos(alpha))));

    w.heading("Greatest acceleration");
    let retardation = |theta: Term, divisor: Term| {
        omega.squared() * cos(alpha) * sin(alpha).squared() * sin(2.0 * theta) / divisor.squared()
    };
    let theta = peak_angle(w, alpha)?;
    let divisor = ratio_divisor(w, ("peak_ratio_divisor", "D_m", "Divisor of the speed ratio there"), alpha, theta);
    let about = "Greatest angular acceleration or retardation";
    let peak = w.step("max_driven_acceleration", "ε_max", about, "rad/s^2", retardation(theta, divisor));
    if let Some(inertia) = inertia {
        w.step("max_accelerating_torque", "T_max", "Greatest accelerating torque", "N*m", inertia * peak);
    }

    let Some(theta) = w.optional(DRIVING_ANGLE) else { return Ok(()) };
    w.heading("At the given driving angle");
    let phi = angle_of(cos(alpha) * cos(theta), sin(theta));
    w.direction("driven_angle", "φ", "Angle of the driven shaft, in the same quadrant as θ", phi);
    let divisor = ratio_divisor(w, ("ratio_divisor", "D", "Divisor of the speed ratio"), alpha, theta);
    let ratio = w.step("speed_ratio", "q", "Driven speed over driving speed", "", cos(alpha) / divisor);
    w.step("driven_speed", "N_1", "Speed of the driven shaft", "rpm", ratio * w.input(DRIVING_SPEED));
    let about = "Angular acceleration of the driven shaft";
    let acceleration = w.step("driven_acceleration", "ε", about, "rad/s^2", -retardation(theta, divisor));
    let mut load = w.input(RESISTING_TORQUE);
    if let Some(inertia) = inertia {
        let accelerating = w.step("accelerating_torque", "T_a", "Accelerating torque", "N*m", inertia * acceleration);
        load = load + accelerating;
    }
    let load = w.step("driven_torque", "T_1", "Whole torque on the driven shaft", "N*m", load);
    w.step("driving_torque", "T", "Torque on the driving shaft, for the same power", "N*m", ratio * load);
    Ok(())
}

/// What divides cos α to give the ratio of the speeds.
fn ratio_divisor(w: &mut Working, label: Label, alpha: Term, theta: Term) -> Term {
    w.labelled(label, "", 1.0 - cos(theta).squared() * sin(alpha).squared())
}

/// The driving angle at which the driven shaft slows most sharply.
fn peak_angle(w: &mut Working, alpha: Term) -> Feasible<Term> {
    let estimate = 2.0 * sin(alpha).squared() / (2.0 - sin(alpha).squared());
    let estimate = w.step("approximate_peak_cosine", "c_0", "Approximate value of cos 2θ at the peak", "", estimate);
    let cosine = if w.word(METHOD) == "approximate" {
        let reason =
            "the approximate method finds no peak when the shafts are over 54.7 deg out of line; use the exact one";
        w.require(estimate < 1.0, &[SHAFT_ANGLE, METHOD], reason)?;
        estimate
    } else {
        w.note("The exact value is the positive root of c = c₀·(1 − c² / 2).");
        let root = 2.0 * estimate / (1.0 + sqrt(1.0 + 2.0 * estimate.squared()));
        w.step("peak_cosine", "c", "Exact value of cos 2θ at the peak", "", root)
    };
    let about = "Driving angle of greatest retardation; the greatest acceleration is at 180° less this";
    Ok(w.step("max_acceleration_angle", "θ_m", about, "deg", acos(cosine) / 2.0))
}

fn driven_inertia(w: &mut Working) -> Option<Term> {
    match (w.optional(DRIVEN_MASS), w.optional(RADIUS_OF_GYRATION)) {
        (Some(m), Some(k)) => {
            Some(w.step("driven_inertia", "I", "Moment of inertia on the driven shaft", "kg*m^2", m * k.squared()))
        }
        (None, None) => None,
        _ => {
            w.note("The driven shaft's inertia is taken as zero, since it needs both a mass and a radius of gyration.");
            None
        }
    }
}
