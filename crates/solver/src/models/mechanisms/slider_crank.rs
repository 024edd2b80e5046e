//! The motion of an engine's piston and connecting rod.
//!
//! B is the crank pin, P the piston pin, and E a point on the rod. x runs along the stroke towards the shaft, and y
//! towards the side that the crank pin takes first.

use crate::models::linkage::crank_acceleration;
use crate::models::linkage::labels::{LinkLabels, PointLabels, link_labels, point_labels};
use crate::models::linkage::link::Turning;
use crate::models::linkage::slider_crank::*;
use crate::models::linkage::{Vector, rubbing_velocity};
use crate::models::prelude::*;

const CRANK_ANGULAR_ACCELERATION: Input =
    input("crank_angular_acceleration", "α", "rad/s^2", "negative if the crank is slowing")
        .default("0 rad/s^2")
        .signed()
        .usually(-2000.0, 2000.0);
const POINT_DISTANCE: Input = input(
    "point_distance",
    "p",
    "mm",
    "along the rod from the crank pin to a point E; negative if away from the piston",
)
.optional()
.signed()
.usually(-500.0, 2000.0);
const SHAFT_DIAMETER: Input =
    input("shaft_diameter", "d_O", "mm", "diameter of the main journal").optional().diameter().usually(20.0, 200.0);
const CRANK_PIN_DIAMETER: Input = input("crank_pin_diameter", "d_B", "mm", "diameter of the pin at the big end")
    .optional()
    .diameter()
    .usually(20.0, 150.0);
const PISTON_PIN_DIAMETER: Input = input("piston_pin_diameter", "d_P", "mm", "diameter of the pin at the small end")
    .optional()
    .diameter()
    .usually(10.0, 100.0);

pub(super) static MODEL: Model = Model {
    name: "mechanisms.slider-crank",
    title: "Velocities and accelerations in a slider-crank",
    about: "The line of stroke passes through the shaft, and the rod is longer than the crank. The crank angle is \
            measured from inner dead centre, where the piston is furthest from the shaft. It and all angular rates \
            are positive in the sense of rotation, and the piston's motion is positive towards the shaft. The \
            approximate method keeps only the first power of crank / rod. By either method, a point on the rod takes \
            its velocity and acceleration in proportion between those of the rod's two pins.",
    inputs: &[
        CRANK_LENGTH,
        ROD_LENGTH,
        CRANK_ANGLE,
        CRANK_SPEED,
        CRANK_ANGULAR_ACCELERATION,
        POINT_DISTANCE,
        SHAFT_DIAMETER,
        CRANK_PIN_DIAMETER,
        PISTON_PIN_DIAMETER,
        METHOD,
    ],
    outputs: &[
        output("piston_displacement", "mm", "how far the piston is from inner dead centre"),
        output("piston_velocity", "m/s", "negative if away from the shaft").signed(),
        output("piston_acceleration", "m/s^2", "negative if away from the shaft").signed(),
        output("rod_angular_velocity", "rad/s", "negative if against the crank's rotation").signed(),
        output("rod_angular_acceleration", "rad/s^2", "negative if against the crank's rotation").signed(),
        output("least_velocity", "m/s", "speed of the slowest point of the rod, between its pins"),
        output("least_velocity_distance", "mm", "from the crank pin to that point; absent if the rod is not turning")
            .optional(),
        output("point_velocity", "m/s", "speed of E; needs point_distance").optional(),
        output("point_acceleration", "m/s^2", "size of the acceleration of E; needs point_distance").optional(),
        output("shaft_rubbing_velocity", "m/s", "speed of sliding on the main journal; needs its diameter").optional(),
        output("crank_pin_rubbing_velocity", "m/s", "speed of sliding on the crank pin; needs its diameter").optional(),
        output("piston_pin_rubbing_velocity", "m/s", "speed of sliding on the piston pin; needs its diameter")
            .optional(),
    ],
    examples: &[
        "crank_length=120 mm; rod_length=480 mm; crank_angle=40 deg; crank_speed=360 rpm; point_distance=180 mm; \
         shaft_diameter=70 mm; crank_pin_diameter=55 mm; piston_pin_diameter=35 mm",
        "crank_length=80 mm; rod_length=360 mm; crank_angle=125 deg; crank_speed=600 rpm; \
         crank_angular_acceleration=150 rad/s^2; point_distance=120 mm; method=approximate",
    ],
    solve,
};

const CRANK: LinkLabels = link_labels!("crank", "", "O", "B");
const CRANK_PIN: PointLabels = point_labels!("crank_pin", "B");
const POINT: PointLabels = point_labels!("point", "E");

fn solve(w: &mut Working) -> Feasible {
    w.heading("Crank and rod");
    let mechanism = SliderCrank::by_chosen_method(w)?;
    let omega = SliderCrank::crank_angular_velocity(w);
    let drive = Turning { omega, alpha: crank_acceleration(w, &CRANK_ANGULAR_ACCELERATION) };

    w.heading("Piston");
    mechanism.piston_displacement(w);
    let [piston_velocity, piston_acceleration] = mechanism.piston_motion(w, drive);

    w.heading("Turning of the rod, positive in the sense of the crank");
    let rod_omega = mechanism.rod_angular_velocity(w, drive.omega);
    mechanism.rod_angular_acceleration(w, drive);

    w.heading("The crank pin B");
    w.note("x runs along the stroke towards the shaft O, and y across it, towards where B is at 90°.");
    let speed = w.step("crank_pin_velocity", "v_B", "Speed of B", "m/s", drive.omega * mechanism.r);
    let pin_velocity = Vector { x: speed * mechanism.sin_theta, y: speed * mechanism.cos_theta };
    let pin_velocity = pin_velocity.record(w, CRANK_PIN.velocity, "m/s");

    if let Some(distance) = w.optional(POINT_DISTANCE) {
        let pin_acceleration = crank_pin_acceleration(w, &mechanism, drive);
        w.heading("The point E on the rod");
        let share =
            w.step("point_fraction", "λ", "Fraction of the way from B to the piston", "", distance / mechanism.l);
        let velocity = between(pin_velocity, piston_velocity, share).record(w, POINT.velocity, "m/s");
        w.step("point_velocity", "v_E", "Speed of E", "m/s", velocity.size());
        let acceleration = between(pin_acceleration, piston_acceleration, share).record(w, POINT.acceleration, "m/s^2");
        w.step("point_acceleration", "a_E", "Size of the acceleration of E", "m/s^2", acceleration.size());
    }

    w.heading("The slowest point of the rod");
    slowest_point(w, mechanism.l, (speed, pin_velocity), piston_velocity);

    let pins = [
        (("shaft_rubbing_velocity", "u_O", "Velocity of rubbing at the main journal"), &SHAFT_DIAMETER, drive.omega),
        (
            ("crank_pin_rubbing_velocity", "u_B", "Velocity of rubbing at the crank pin"),
            &CRANK_PIN_DIAMETER,
            drive.omega - rod_omega,
        ),
        (
            ("piston_pin_rubbing_velocity", "u_P", "Velocity of rubbing at the piston pin"),
            &PISTON_PIN_DIAMETER,
            rod_omega,
        ),
    ];
    if pins.iter().any(|&(_, diameter, _)| w.is_stated(diameter)) {
        w.heading("Rubbing at the pins");
    }
    for (label, diameter, relative) in pins {
        rubbing_velocity(w, label, diameter, relative);
    }
    Ok(())
}

fn crank_pin_acceleration(w: &mut Working, mechanism: &SliderCrank, Turning { omega, alpha }: Turning) -> Vector {
    let SliderCrank { r, sin_theta, cos_theta, .. } = *mechanism;
    let radial = w.labelled(CRANK.radial_acceleration, "m/s^2", omega.squared() * r);
    let tangential =
        alpha.map_or_else(Term::omitted, |alpha| w.labelled(CRANK.tangential_acceleration, "m/s^2", alpha * r));
    let x = radial * cos_theta + tangential * sin_theta;
    let y = tangential * cos_theta - radial * sin_theta;
    Vector { x, y }.record(w, CRANK_PIN.acceleration, "m/s^2")
}

/// The motion of the point that is `share` of the way from the crank pin to the piston, which moves only along x.
fn between(crank_pin: Vector, piston: Term, share: Term) -> Vector {
    Vector { x: crank_pin.x + share * (piston - crank_pin.x), y: (1.0 - share) * crank_pin.y }
}

/// The velocities of the rod's points end on one line of the velocity diagram, and the least is square to that line.
fn slowest_point(w: &mut Working, rod_length: Term, (pin_speed, pin): (Term, Vector), piston: Term) {
    let least = |w: &mut Working, speed| w.step("least_velocity", "v_min", "Speed of the slowest point", "m/s", speed);
    if pin.y == 0.0 {
        w.note("The rod is not turning at this instant, so all of it moves as fast as the crank pin.");
        least(w, pin_speed);
        return;
    }
    let relative = w.step(
        "rod_relative_velocity",
        "v_PB",
        "Speed of the piston relative to B",
        "m/s",
        hypot(piston - pin.x, pin.y),
    );
    w.note("In the velocity diagram, the slowest point is at the foot of the perpendicular from the pole to the rod's image.");
    let foot = (pin.y.squared() - pin.x * (piston - pin.x)) / relative.squared();
    let share = w.step(
        "least_velocity_fraction",
        "λ_min",
        "Fraction of the way from B to the piston at which it falls",
        "",
        foot,
    );
    let (distance, speed) = if share >= 1.0 {
        w.note("The foot is at or beyond the piston, so the slowest point of the rod is the piston pin.");
        (rod_length, abs(piston))
    } else if share <= 0.0 {
        w.note("The foot is at or before B, so the slowest point of the rod is the crank pin.");
        (0.0.into(), pin_speed)
    } else {
        (share * rod_length, between(pin, piston, share).size())
    };
    w.step("least_velocity_distance", "p_min", "Distance of the slowest point from B", "mm", distance);
    least(w, speed);
}
