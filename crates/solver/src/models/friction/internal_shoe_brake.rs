//! A drum brake with one leading and one trailing shoe.
//!
//! The pressure at θ from the hinge is p sin θ. Every moment is proportional to p, so the moments are worked out once
//! for unit pressure and serve both shoes.

use super::contact::FRICTION_COEFFICIENT;
use super::drum::*;
use super::shaft::SPEED;
use crate::models::prelude::*;

const START: Input = input("lining_start_angle", "θ_1", "deg", "from the hinge to the lining's heel")
    .default("0 deg")
    .or_zero()
    .usually(0.0, 45.0);
const END: Input =
    input("lining_end_angle", "θ_2", "deg", "from the hinge to the lining's toe, up to 180°").usually(70.0, 160.0);
const HINGE_DISTANCE: Input =
    input("hinge_distance", "a", "mm", "how far each hinge is from the drum's axis").usually(50.0, 250.0);
const LINING_WIDTH: Input =
    input("lining_width", "b", "mm", "size of the lining along the drum's axis").usually(20.0, 100.0);
const ACTUATING_FORCE: Input =
    input("actuating_force", "F", "N", "push that applies one shoe").or_zero().usually(100.0, 5000.0);
const ACTUATING_ARM: Input =
    input("actuating_arm", "l", "mm", "moment arm of that push about the hinge").usually(100.0, 450.0);

pub(super) static MODEL: Model = Model {
    name: "friction.internal-shoe-brake",
    title: "Pressures and torque of an internal expanding shoe brake",
    about: "Two like shoes, rigid and hinged inside the drum, are spread by forces of the same size. Friction drags \
            the leading shoe on and pushes the trailing shoe off. Angles are taken at the drum's axis, starting from \
            the radius through the shoe's own hinge, and the pressure on the lining varies as the sine of that angle. \
            So it peaks at 90°, or at the end of the lining nearest to 90°. A self-locking shoe is refused.",
    inputs: &[
        DRUM_DIAMETER,
        LINING_WIDTH,
        HINGE_DISTANCE,
        START,
        END,
        FRICTION_COEFFICIENT,
        ACTUATING_FORCE,
        ACTUATING_ARM,
        SPEED.optional(),
    ],
    outputs: &[
        output("leading_max_pressure", "kPa", "peak pressure on the leading shoe"),
        output("trailing_max_pressure", "kPa", "peak pressure on the trailing shoe"),
        output("leading_torque", "N*m", "the leading shoe's share of the braking torque"),
        output("trailing_torque", "N*m", "the trailing shoe's share of the braking torque"),
        BRAKING_TORQUE,
        POWER_ABSORBED,
    ],
    examples: &[
        "drum_diameter=300 mm; lining_width=35 mm; hinge_distance=120 mm; lining_start_angle=25 deg; \
         lining_end_angle=135 deg; friction_coefficient=0.32; actuating_force=900 N; actuating_arm=210 mm; \
         speed=480 rpm",
        "drum_diameter=280 mm; lining_width=45 mm; hinge_distance=115 mm; lining_end_angle=80 deg; \
         friction_coefficient=0.25; actuating_force=700 N; actuating_arm=190 mm",
    ],
    solve,
};

/// What one shoe's steps are called.
struct Shoe {
    heading: &'static str,
    moments: &'static str,
    pressure: Label,
    max_pressure: Label,
    torque: Label,
}

const LEADING: Shoe = Shoe {
    heading: "Leading shoe",
    moments: "Take moments about the hinge. Friction helps to apply this shoe, so its moment is subtracted.",
    pressure: ("leading_pressure_constant", "p_L", "Value of p for the leading shoe"),
    max_pressure: ("leading_max_pressure", "p_Lmax", "Greatest pressure on the leading shoe"),
    torque: ("leading_torque", "T_L", "Torque from the leading shoe"),
};

const TRAILING: Shoe = Shoe {
    heading: "Trailing shoe",
    moments: "Take moments about the hinge. Friction pushes this shoe off, so its moment is added.",
    pressure: ("trailing_pressure_constant", "p_T", "Value of p for the trailing shoe"),
    max_pressure: ("trailing_max_pressure", "p_Tmax", "Greatest pressure on the trailing shoe"),
    torque: ("trailing_torque", "T_T", "Torque from the trailing shoe"),
};

fn solve(w: &mut Working) -> Feasible {
    let b = w.input(LINING_WIDTH);
    let a = w.input(HINGE_DISTANCE);
    let mu = w.input(FRICTION_COEFFICIENT);
    w.heading("Moments on a shoe");
    let r = drum_radius(w);
    w.require(a < r, &[HINGE_DISTANCE, DRUM_DIAMETER], "the hinge must be inside the drum")?;
    let [sine, sine_squared, sine_cosine] = lining_integrals(w)?;
    let about = "Moment of the normal forces about the hinge, for unit p";
    let normal = w.step("unit_normal_moment", "m_N", about, "m^3", b * r * a * sine_squared);
    let about = "Moment of the friction forces about the hinge, for unit p";
    let friction = w.step("unit_friction_moment", "m_F", about, "m^3", mu * b * r * (r * sine - a * sine_cosine));
    w.require(
        friction < normal,
        &[FRICTION_COEFFICIENT, HINGE_DISTANCE, DRUM_DIAMETER, START, END],
        "the leading shoe locks itself: friction alone is enough to hold it on the drum",
    )?;

    let about = "Torque of the friction forces on the drum, for unit p";
    let torque = w.step("unit_torque", "m_T", about, "m^3", mu * b * r.squared() * sine);

    let [leading, trailing] = [(LEADING, normal - friction), (TRAILING, normal + friction)].map(|(shoe, moment)| {
        w.heading(shoe.heading);
        w.note(shoe.moments);
        let p = w.labelled(shoe.pressure, "kPa", w.input(ACTUATING_FORCE) * w.input(ACTUATING_ARM) / moment);
        max_pressure(w, shoe.max_pressure, p);
        w.labelled(shoe.torque, "N*m", p * torque)
    });
    w.heading("Both shoes");
    braking(w, leading + trailing);
    Ok(())
}

/// The integrals of sin θ, sin² θ and sin θ cos θ over the lining.
fn lining_integrals(w: &mut Working) -> Feasible<[Term; 3]> {
    let start = w.input(START);
    let end = w.input(END);
    w.require(start < end, &[START, END], "the lining must end further from the hinge than it starts")?;
    w.require(end <= degrees(180.0), &[END], "a lining more than 180° from its hinge moves away from the drum")?;
    let arc = w.step("lining_arc", "φ", "Arc of the lining", "deg", end - start);
    let arc = w.radians("lining_arc_in_radians", "φ_rad", "Arc of the lining in radians", arc);

    w.note("The pressure at an angle θ from the hinge is p·sin θ, and acts on an area b·r·dθ.");
    let heel = if start == 0.0 { 1.0.into() } else { cos(start) };
    let sine = w.step("sine_integral", "A", "Integral of sin θ over the lining", "", heel - cos(end));
    let squared = arc / 2.0 - (sin(2.0 * end) - sin(2.0 * start)) / 4.0;
    let squared = w.step("sine_squared_integral", "B", "Integral of sin² θ", "", squared);
    let product = (sin(end).squared() - sin(start).squared()) / 2.0;
    Ok([sine, squared, w.step("sine_cosine_integral", "C", "Integral of sin θ·cos θ", "", product)])
}

fn max_pressure(w: &mut Working, label: Label, p: Term) {
    let start = w.input(START);
    let end = w.input(END);
    let (place, peak) = if end < degrees(90.0) {
        ("The lining stops short of 90°, so its pressure peaks at the toe.", p * sin(end))
    } else if start > degrees(90.0) {
        ("The lining starts beyond 90°, so its pressure peaks at the heel.", p * sin(start))
    } else {
        ("The pressure peaks at 90° from the hinge, where sin θ is 1.", p)
    };
    w.note(place);
    w.labelled(label, "kPa", peak);
}
