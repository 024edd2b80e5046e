//! An uncoupled two-cylinder locomotive, partly balanced in its driving wheels.

use super::cylinder::*;
use super::rotating_sum::COUNTER_RADIUS;
use crate::models::prelude::*;

const CYLINDER_SPACING: Input =
    input("cylinder_spacing", "a", "m", "from one line of stroke to the other").or_zero().usually(0.5, 2.2);
const WHEEL_SPACING: Input =
    input("wheel_spacing", "d", "m", "from the plane of one wheel to that of the other").usually(1.0, 1.8);
const WHEEL_LOAD: Input = input("wheel_load", "W", "kN", "weight that one driving wheel puts on the rail")
    .optional()
    .or_zero()
    .weight()
    .usually(20.0, 120.0);
const WHEEL_DIAMETER: Input =
    input("wheel_diameter", "D", "m", "across the tread of a driving wheel").optional().diameter().usually(1.0, 2.2);

pub(super) static MODEL: Model = Model {
    name: "balancing.locomotive",
    title: "Counter masses, hammer blow and sway of a two-cylinder locomotive",
    about: "Two cylinders drive one uncoupled pair of wheels. They lie equally far from the centre line, between \
            the wheels or outside them. Angles run anticlockwise from the first crank, and the second crank is at \
            90 deg. The first wheel is the one on the side of the first cylinder. A counter mass in each wheel \
            cancels the force and couple of all the revolving mass and a fraction of the reciprocating mass, taken \
            at the crank pins. Only the share of it that is there for the reciprocating mass gives a hammer blow. \
            Hammer blow, tractive variation and swaying couple are each the swing to one side of the mean. Secondary \
            forces are ignored.",
    inputs: &[
        RECIPROCATING_MASS,
        REVOLVING_MASS,
        CRANK_LENGTH,
        BALANCED_FRACTION,
        CYLINDER_SPACING,
        WHEEL_SPACING,
        COUNTER_RADIUS,
        CRANK_SPEED,
        WHEEL_LOAD,
        WHEEL_DIAMETER,
    ],
    outputs: &[
        output("counter_mass", "kg", "the mass that each wheel needs"),
        output("first_counter_angle", "deg", "where it goes in the first wheel").direction(),
        output("second_counter_angle", "deg", "where it goes in the second wheel").direction(),
        output("hammer_blow", "kN", "most that one wheel's force on the rail departs from its load"),
        output("tractive_variation", "kN", "most that the tractive force departs from its mean"),
        output("swaying_couple", "kN*m", "peak of the couple about a vertical axis"),
        output("lift_off_speed", "rpm", "axle speed that lifts a wheel; needs wheel_load and a fraction above 0")
            .optional(),
        output("lift_off_vehicle_speed", "km/h", "track speed that lifts a wheel; needs wheel_diameter too").optional(),
    ],
    examples: &[
        "reciprocating_mass=260 kg; revolving_mass=180 kg; crank_length=320 mm; balanced_fraction=0.65; \
         cylinder_spacing=0.7 m; wheel_spacing=1.55 m; counter_radius=650 mm; crank_speed=250 rpm; wheel_load=40 kN; \
         wheel_diameter=1.8 m",
        "reciprocating_mass=300 kg; crank_length=300 mm; balanced_fraction=0.5; cylinder_spacing=1.9 m; \
         wheel_spacing=1.5 m; counter_radius=750 mm; crank_speed=200 rpm",
    ],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let m = w.input(RECIPROCATING_MASS);
    let r = w.input(CRANK_LENGTH);
    let c = balanced_fraction(w)?;
    w.slip_in_input(STROKE_FOR_CRANK, CRANK_LENGTH, 2.0);
    let a = w.input(CYLINDER_SPACING);
    let r_b = w.input(COUNTER_RADIUS);

    w.heading("Couples about the first wheel, L");
    let balanced = balanced_mass(w, c);
    let counter_mass = counter_masses(w, balanced);

    w.heading("Hammer blow");
    let omega = crank_angular_speed(w);
    w.note("The share of a counter mass that balances reciprocating mass has nothing to cancel its vertical pull.");
    let share = if balanced > 0.0 { counter_mass * c * m / balanced } else { counter_mass };
    let share = w.step("reciprocating_counter_mass", "m_H", "That share of each counter mass", "kg", share);
    w.step("hammer_blow", "H", "Hammer blow", "kN", share * r_b * omega.squared());

    w.heading("Tractive force and sway");
    let left = (1.0 - c) * m * r * omega.squared();
    let left = w.step("unbalanced_primary_force", "F", "Peak primary force left in each cylinder", "kN", left);
    w.note("The cylinders give F·cos θ and −F·sin θ. Their sum and their difference both peak at √2·F.");
    w.step("tractive_variation", "ΔF_T", "Variation of tractive force, either way", "kN", sqrt(2.0) * left);
    w.step("swaying_couple", "T", "Greatest swaying couple", "kN*m", left * a / sqrt(2.0));

    if let Some(load) = w.optional(WHEEL_LOAD).filter(|_| share > 0.0) {
        w.heading("Lifting of a wheel");
        let about = "Angular speed at which the hammer blow equals the wheel load";
        let limit = w.step("lift_off_angular_speed", "ω_lift", about, "rad/s", sqrt(load / (share * r_b)));
        w.rpm("lift_off_speed", "N_lift", "Speed of the axle", limit);
        if let Some(diameter) = w.optional(WHEEL_DIAMETER) {
            w.step("lift_off_vehicle_speed", "v_lift", "Speed along the track", "km/h", limit * diameter / 2.0);
        }
    }
    Ok(())
}

/// The counter mass in each wheel, and where it goes, for the mass `balanced` at each crank pin.
fn counter_masses(w: &mut Working, balanced: Term) -> Term {
    let a = w.input(CYLINDER_SPACING);
    let d = w.input(WHEEL_SPACING);
    let unbalance = w.step("crank_unbalance", "U", "Unbalance of each crank", "kg*m", balanced * w.input(CRANK_LENGTH));
    if a > d {
        w.note("The cylinders are outside the wheels, so the first is at a negative distance from L.");
    }
    let l_1 = w.step("first_cylinder_distance", "l_1", "Distance from L to the first cylinder", "m", (d - a) / 2.0);
    let l_2 = w.step("second_cylinder_distance", "l_2", "Distance from L to the second cylinder", "m", (d + a) / 2.0);
    let c_1 =
        w.step("first_couple", "C_1", "Couple of the first crank at 0°, divided by ω²", "kg*m^2", unbalance * l_1);
    let c_2 = w.step("second_couple", "C_2", "Couple of the second crank at 90°, likewise", "kg*m^2", unbalance * l_2);
    let couple = w.step("resultant_couple", "C", "Resultant couple", "kg*m^2", hypot(c_1, c_2));
    // The distances give the same direction as the couples, and still give one when there is nothing to balance.
    let angle = w.direction("couple_angle", "θ_C", "Its direction, since C₂ / C₁ = l₂ / l₁", angle_of(l_1, l_2));

    w.note("The counter mass in the second wheel, M, cancels this couple. By symmetry, L needs an equal mass.");
    let mass =
        w.step("counter_mass", "m_B", "Counter mass in each wheel", "kg", couple / (w.input(COUNTER_RADIUS) * d));
    let in_m =
        w.direction("second_counter_angle", "θ_M", "In M it goes opposite the resultant", angle + degrees(180.0));
    let about = "In L it is the mirror image, about the line midway between the cranks";
    w.direction("first_counter_angle", "θ_L", about, degrees(90.0) - in_m);
    mass
}
