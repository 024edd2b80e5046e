//! A rail car on a banked curve.

use super::rotor::{TURNING_RADIUS, VEHICLE_SPEED};
use super::vehicle::*;
use crate::models::prelude::*;

const CG_HEIGHT: Input = input("cg_height", "h", "m", "distance of its centre of gravity from the plane of the rails")
    .or_zero()
    .usually(0.4, 1.8);
const BANK_ANGLE: Input =
    input("bank_angle", "θ", "deg", "tilt of the track, positive when the outer rail is the higher")
        .signed()
        .usually(0.0, 15.0);

pub(super) static MODEL: Model = Model {
    name: "gyroscopes.banked-rail-car",
    title: "Rail reactions of a four-wheeled car on a banked curve",
    about: "The car runs on two like wheelsets, with its centre of gravity over the middle of the track. Weight and \
            the horizontal centrifugal force are resolved at right angles to the track and across it. The rails \
            share the first equally. The moment of the second, and the gyroscopic couple of both wheelsets, move \
            load to the outer rail. Banking tilts the axles, so that couple has a factor cos(bank_angle). A car that \
            would lift off either rail is refused.",
    inputs: &[
        VEHICLE_MASS,
        CG_HEIGHT,
        TRACK,
        WHEEL_DIAMETER,
        WHEELSET_MASS.or_zero(),
        WHEELSET_GYRATION,
        BANK_ANGLE,
        VEHICLE_SPEED.or_zero(),
        TURNING_RADIUS,
        GRAVITY,
    ],
    outputs: &[
        OUTWARD_COUPLE,
        INNER_RAIL_REACTION,
        OUTER_RAIL_REACTION,
        output("total_rail_reaction", "N", "sum of the two reactions"),
        output(
            "lateral_force",
            "N",
            "sideways push on the rails along the slope, positive away from the curve's centre",
        )
        .signed(),
    ],
    examples: &["vehicle_mass=2600 kg; cg_height=0.9 m; track=1.435 m; wheel_diameter=0.76 m; wheelset_mass=240 kg; \
                 radius_of_gyration=0.27 m; bank_angle=6 deg; vehicle_speed=48 km/h; turning_radius=45 m"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let mass = w.input(VEHICLE_MASS);
    let bank = w.input(BANK_ANGLE);
    w.require(abs(bank) <= degrees(90.0), &[BANK_ANGLE], "a track cannot be banked by more than 90°")?;

    w.heading("Gyroscopic couple");
    let radius = wheel_radius(w);
    let rolling = Rolling::on_wheels(w, radius);
    let inertia = wheelset_inertia(w);
    w.note(TIPPING_RULE);
    w.note("There are two wheelsets, and only the part ω_p·cos θ of the precession is at right angles to their axles.");
    let couple = gyroscopic_couple(w, rolling.couple(2.0 * inertia) * cos(bank));

    w.heading("Forces at the centre of gravity");
    let weight = weight(w, mass);
    let force = rolling.centrifugal_force(w, mass);
    let about = "Force at right angles to the track, which the two rails carry between them";
    let total = w.step("total_rail_reaction", "R_t", about, "N", weight * cos(bank) + force * sin(bank));
    let about = "Force across the track, outwards positive";
    let lateral = w.step("lateral_force", "F_l", about, "N", force * cos(bank) - weight * sin(bank));

    w.heading("Reactions");
    let about = "Moment of that force about the rails";
    let moment = w.step("lateral_couple", "C_l", about, "N*m", lateral * w.input(CG_HEIGHT));
    let RailReactions { inner, outer } = rail_reactions(w, total, moment + couple);
    let at_fault = &[VEHICLE_SPEED, TURNING_RADIUS, BANK_ANGLE];
    w.require(inner >= 0.0, at_fault, "the car is too fast for this curve, and would lift off the inner rail")?;
    w.require(outer >= 0.0, at_fault, "the bank is too steep for this speed, and the car would lift off the outer rail")
}
