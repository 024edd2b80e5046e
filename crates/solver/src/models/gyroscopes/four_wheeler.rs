//! A four-wheeled vehicle on a level curve.

use super::rotor::{TURNING_RADIUS, VEHICLE_SPEED};
use super::vehicle::*;
use crate::models::prelude::*;

const CG_HEIGHT: Input =
    input("cg_height", "h", "m", "height of its centre of gravity from the ground").or_zero().usually(0.3, 1.5);

pub(super) static MODEL: Model = Model {
    name: "gyroscopes.four-wheeler",
    title: "Wheel reactions and limiting speed of a four-wheeler on a curve",
    about: "The road is level, each wheel bears a quarter of the weight, and the engine's shaft is parallel to the \
            axles. The centrifugal couple tips the vehicle outwards, and so does the gyroscopic couple of whatever \
            spins as the wheels do; an engine that spins against them works the other way. The two couples move \
            load from one side to the other, equally at the front and the back. The tyres never skid. A speed at \
            which a wheel would have to be held down is refused.",
    inputs: &[
        VEHICLE_MASS,
        CG_HEIGHT,
        TRACK,
        WHEEL_DIAMETER,
        WHEEL_INERTIA,
        ENGINE_INERTIA,
        GEAR_RATIO,
        DRIVE_SENSE,
        TURNING_RADIUS,
        VEHICLE_SPEED.or_zero().optional(),
        GRAVITY,
    ],
    outputs: &[
        output("limiting_speed", "km/h", "speed at which two wheels are about to lift"),
        OUTWARD_COUPLE.optional(),
        output("centrifugal_couple", "N*m", "moment of the centrifugal force about the ground").optional(),
        output("inner_wheel_reaction", "N", "load on one inner wheel at vehicle_speed").optional(),
        output("outer_wheel_reaction", "N", "load on one outer wheel at vehicle_speed").optional(),
    ],
    examples: &["vehicle_mass=1600 kg; cg_height=0.55 m; track=1.45 m; wheel_diameter=0.64 m; \
                 wheel_inertia=1.8 kg*m^2; engine_inertia=0.9 kg*m^2; gear_ratio=4; drive_sense=same; \
                 turning_radius=70 m; vehicle_speed=65 km/h"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let mass = w.input(VEHICLE_MASS);
    let height = w.input(CG_HEIGHT);
    let track = w.input(TRACK);
    w.heading("The vehicle");
    let weight = weight(w, mass);
    let share = w.step("static_reaction", "R_0", "Reaction on each wheel due to the weight", "N", weight / 4.0);
    let radius = wheel_radius(w);
    w.note(TIPPING_RULE);
    let inertia = rotating_inertia(w, 4.0);

    if w.is_stated(VEHICLE_SPEED) {
        w.heading("Couples at the given speed");
        let rolling = Rolling::on_wheels(w, radius);
        let gyroscopic = gyroscopic_couple(w, rolling.couple(inertia));
        let force = rolling.centrifugal_force(w, mass);
        let centrifugal = centrifugal_couple(w, force * height);

        w.heading("Reactions at the given speed");
        let about = "Load that the couples move from each inner wheel to each outer wheel";
        let transfer = w.step("load_transfer", "P", about, "N", (gyroscopic + centrifugal) / (2.0 * track));
        let inner = w.step("inner_wheel_reaction", "R_i", "Reaction on each inner wheel", "N", share - transfer);
        let outer = w.step("outer_wheel_reaction", "R_o", "Reaction on each outer wheel", "N", share + transfer);
        let reason = "this is above the limiting speed for the curve, so the wheels of one side would leave the ground";
        w.require(inner >= 0.0 && outer >= 0.0, &[VEHICLE_SPEED, TURNING_RADIUS], reason)?;
    }

    w.heading("Limiting speed");
    w.note("At any speed v, the gyroscopic couple is I·(v / r)·(v / R) and the centrifugal couple is m·v²·h / R.");
    let curve = w.input(TURNING_RADIUS);
    let gyroscopic =
        w.step("gyroscopic_coefficient", "k_g", "Gyroscopic couple over v²", "kg", inertia / (radius * curve));
    let centrifugal =
        w.step("centrifugal_coefficient", "k_c", "Centrifugal couple over v²", "kg", mass * height / curve);
    let tipping = gyroscopic + centrifugal;
    let reason = "the two couples add up to nothing, so no speed lifts a wheel and there is no limiting speed";
    w.require(tipping != 0.0, &[CG_HEIGHT, WHEEL_INERTIA, ENGINE_INERTIA, GEAR_RATIO], reason)?;
    let (reason, tipping) = if tipping > 0.0 {
        ("The inner wheels lift when the load taken from each, (k_g + k_c)·v² / (2·x), reaches R₀.", tipping)
    } else {
        ("The net couple is inwards, so the outer wheels lift, when |k_g + k_c|·v² / (2·x) reaches R₀.", abs(tipping))
    };
    w.note(reason);
    w.step("limiting_speed", "V_max", "Limiting speed", "km/h", sqrt(2.0 * track * share / tipping));
    Ok(())
}
