//! A motorcycle heeling on a level curve.

use super::rotor::{TURNING_RADIUS, VEHICLE_SPEED};
use super::vehicle::*;
use crate::models::prelude::*;

/// A rotating inertia of no more than this fraction of a wheel's has no effect.
const NEGLIGIBLE: f64 = 1e-9;
const EFFECTS: &[&str] = &["tips-outwards", "tips-inwards", "none"];

const GIVEN_VEHICLE_MASS: Input =
    input("vehicle_mass", "m", "kg", "mass of the motorcycle and rider together").optional().usually(120.0, 400.0);
const CG_HEIGHT: Input =
    input("cg_height", "h", "m", "height of their centre of gravity before they lean").optional().usually(0.4, 0.8);

pub(super) static MODEL: Model = Model {
    name: "gyroscopes.two-wheeler",
    title: "Gyroscopic couple and angle of heel of a motorcycle on a curve",
    about: "The road is level and the engine's shaft is parallel to the axles. The wheels' gyroscopic couple tips the \
            machine outwards, and the engine's adds to it or, if the engine spins against them, takes from it. The \
            couples are given for the upright machine. Heeled, each has a factor cos(heel_angle), and the moment of \
            the weight balances their sum; the radius of the turn stays as given. The centrifugal couple and the \
            heel are found only if both vehicle_mass and cg_height are given.",
    inputs: &[
        WHEEL_DIAMETER,
        WHEEL_INERTIA,
        ENGINE_INERTIA,
        GEAR_RATIO,
        DRIVE_SENSE,
        VEHICLE_SPEED.or_zero(),
        TURNING_RADIUS,
        GIVEN_VEHICLE_MASS,
        CG_HEIGHT,
        GRAVITY,
    ],
    outputs: &[
        OUTWARD_COUPLE,
        verdict("effect", EFFECTS, "which way that couple tips it; none if the engine cancels the wheels"),
        output("centrifugal_couple", "N*m", "moment of the centrifugal force about the road, when upright").optional(),
        output("heel_angle", "deg", "angle from the vertical, positive towards the inside of the curve")
            .signed()
            .optional(),
    ],
    examples: &["wheel_diameter=0.62 m; wheel_inertia=1.2 kg*m^2; engine_inertia=0.22 kg*m^2; gear_ratio=4.5; \
                 drive_sense=same; vehicle_speed=70 km/h; turning_radius=55 m; vehicle_mass=240 kg; cg_height=0.58 m"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    w.heading("Gyroscopic couple, with the machine upright");
    let radius = wheel_radius(w);
    let rolling = Rolling::on_wheels(w, radius);
    w.note(TIPPING_RULE);
    let inertia = rotating_inertia(w, 2.0);
    let gyroscopic = gyroscopic_couple(w, rolling.couple(inertia));
    let effect = match inertia.value() {
        net if net.abs() <= NEGLIGIBLE * w.input(WHEEL_INERTIA).value() => "none",
        ..0.0 => "tips-inwards",
        _ => "tips-outwards",
    };
    w.choose("effect", "Effect of the couple, from the sign of I", EFFECTS, effect);

    if let Some((mass, height)) = w.optional(GIVEN_VEHICLE_MASS).zip(w.optional(CG_HEIGHT)) {
        w.heading("Angle of heel");
        let force = rolling.centrifugal_force(w, mass);
        let centrifugal = centrifugal_couple(w, force * height);
        let weight = weight(w, mass);
        w.note("Heeled inwards by θ, the machine is in balance when W·h·sin θ = (C_g + C_c)·cos θ.");
        w.step("heel_angle", "θ", "Angle of heel", "deg", atan((gyroscopic + centrifugal) / (weight * height)));
    }
    Ok(())
}
