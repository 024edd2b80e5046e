//! The inertia forces of a moving four-bar, and the torque on its crank that overcomes them.

use super::equilibrium::*;
use crate::models::linkage::Vector;
use crate::models::linkage::four_bar::*;
use crate::models::linkage::labels::{LinkLabels, PointLabels, link_labels, point_labels};
use crate::models::linkage::link::{Link, Turning};
use crate::models::prelude::*;

const CRANK_MASS: Input = input("crank_mass", "m_2", "kg", "the crank's mass").or_zero().usually(0.1, 20.0);
const COUPLER_MASS: Input = input("coupler_mass", "m_3", "kg", "the coupler's mass").or_zero().usually(0.1, 30.0);
const ROCKER_MASS: Input = input("rocker_mass", "m_4", "kg", "the rocker's mass").or_zero().usually(0.1, 30.0);
const CRANK_MASS_CENTRE: Input =
    input("crank_mass_centre", "r_G", "mm", "from A towards B, to the crank's mass centre; otherwise halfway")
        .optional()
        .signed()
        .usually(0.0, 300.0);
const CRANK_INERTIA: Input =
    input("crank_inertia", "I_2", "kg*m^2", "the crank's, about its mass centre; otherwise m l² / 12")
        .optional()
        .or_zero()
        .usually(0.0001, 1.0);

pub(super) static MODEL: Model = Model {
    name: "forces.four-bar-inertia",
    title: "Inertia forces and driving torque of a four-bar linkage",
    about: "A torque on the crank AB drives the linkage against its own inertia, with no load, friction or weight. A \
            is the origin, the rocker DC turns about D on the +x axis, and the coupler is BC. Angles, angular rates \
            and torques are anticlockwise positive, from +x. Looking from B to D, C is to the left in the open \
            assembly and to the right in the crossed one. The coupler and rocker are thin uniform bars, with a \
            moment of inertia of m l² / 12 about their midpoints, and so is the crank unless it is said otherwise. A \
            position that the links cannot reach, or reach only with coupler and rocker in line, is refused.",
    inputs: &[
        FRAME_LENGTH,
        CRANK_LENGTH,
        COUPLER_LENGTH,
        ROCKER_LENGTH,
        CRANK_ANGLE,
        CRANK_SPEED,
        CRANK_ANGULAR_ACCELERATION,
        ASSEMBLY,
        CRANK_MASS,
        COUPLER_MASS,
        ROCKER_MASS,
        CRANK_MASS_CENTRE,
        CRANK_INERTIA,
    ],
    outputs: &[
        CRANK_TORQUE,
        output("crank_inertia_force", "N", "how large m a is for the crank"),
        output("coupler_inertia_force", "N", "how large m a is for the coupler"),
        output("rocker_inertia_force", "N", "how large m a is for the rocker"),
        output("coupler_inertia_couple", "N*m", "−I α of the coupler, about its mass centre; negative if clockwise")
            .signed(),
        output("rocker_inertia_couple", "N*m", "−I α of the rocker, about its mass centre; negative if clockwise")
            .signed(),
        output("shaking_force", "N", "how large the resultant of the three inertia forces is"),
    ],
    examples: &[
        "frame_length=400 mm; crank_length=120 mm; coupler_length=360 mm; rocker_length=250 mm; crank_angle=50 deg; \
         crank_speed=240 rpm; crank_mass=1.2 kg; coupler_mass=2.5 kg; rocker_mass=1.8 kg; crank_mass_centre=40 mm",
        "frame_length=300 mm; crank_length=90 mm; coupler_length=260 mm; rocker_length=180 mm; crank_angle=130 deg; \
         crank_speed=-100 rpm; crank_angular_acceleration=35 rad/s^2; assembly=crossed; crank_mass=0.6 kg; \
         coupler_mass=1.4 kg; rocker_mass=1 kg",
    ],
    solve,
};

/// What the steps of one link's inertia are called.
struct BodyLabels {
    heading: &'static str,
    mass: Input,
    /// The line from the link's base to its mass centre.
    arm: LinkLabels,
    centre: PointLabels,
    acceleration: Label,
    force: Label,
    direction: Label,
    inertia: Label,
    couple: Label,
}

macro_rules! body_labels {
    ($name:literal, $mass:ident, $centre_name:literal, $mark:literal, $base:literal, $centre:literal) => {
        BodyLabels {
            heading: concat!("Inertia of the ", $name, ", whose mass centre is ", $centre),
            mass: $mass,
            arm: link_labels!($centre_name, $mark, $base, $centre),
            centre: point_labels!($centre_name, $centre),
            acceleration: (
                concat!($centre_name, "_acceleration"),
                concat!("a_", $centre),
                concat!("Size of the acceleration of ", $centre),
            ),
            force: (concat!($name, "_inertia_force"), concat!("F_", $mark), concat!("Inertia force of the ", $name)),
            direction: (
                concat!($name, "_inertia_force_angle"),
                concat!("φ_", $mark),
                "Its direction, opposite to the acceleration",
            ),
            inertia: (
                concat!($name, "_moment_of_inertia"),
                concat!("I_", $mark),
                concat!("Moment of inertia about ", $centre),
            ),
            couple: (concat!($name, "_inertia_couple"), concat!("C_", $mark), concat!("Inertia couple of the ", $name)),
        }
    };
}

static BODIES: [BodyLabels; 3] = [
    body_labels!("crank", CRANK_MASS, "crank_centre", "2", "A", "G"),
    body_labels!("coupler", COUPLER_MASS, "coupler_centre", "3", "B", "H"),
    body_labels!("rocker", ROCKER_MASS, "rocker_centre", "4", "D", "K"),
];

/// A link in motion. It is a uniform bar, but for a `centre` or an `inertia` that is given.
struct Body<'a> {
    link: &'a Link,
    base_acceleration: Vector,
    turning: Turning,
    centre: Option<Term>,
    inertia: Option<Term>,
}

fn solve(w: &mut Working) -> Feasible {
    let chain = position(w)?;
    w.heading("Velocities");
    let drive = FourBar::drive(w);
    let velocities = chain.velocities(w, drive);
    w.heading("Accelerations");
    let accelerations = chain.accelerations(w, drive, &velocities);
    w.note("By D'Alembert's principle, the links are in equilibrium once each is loaded with −m a and −I α.");

    let bar = |link, base_acceleration, omega, alpha| {
        let turning = Turning { omega, alpha };
        Body { link, base_acceleration, turning, centre: None, inertia: None }
    };
    let crank = bar(&chain.crank, Vector::zero(), drive.omega, drive.alpha);
    let bodies = [
        Body { centre: w.optional(CRANK_MASS_CENTRE), inertia: w.optional(CRANK_INERTIA), ..crank },
        bar(&chain.pair.coupler, accelerations.crank_pin, velocities.coupler, Some(accelerations.coupler)),
        bar(&chain.pair.rocker, Vector::zero(), velocities.rocker, Some(accelerations.rocker)),
    ];
    let loads = [0, 1, 2].map(|i| bodies[i].inertia_load(w, &BODIES[i], &LOADS[i]));
    balance(w, &chain, &loads);

    w.heading("Shaking force on the frame");
    let total = Vector { x: sum(&loads.map(|load| load.force.x)), y: sum(&loads.map(|load| load.force.y)) };
    let labels = [
        ("shaking_force_x", "F_sx", "Sum of the inertia forces along x"),
        ("shaking_force_y", "F_sy", "Sum of the inertia forces along y"),
    ];
    let total = total.record(w, labels, "N");
    w.step("shaking_force", "F_s", "Shaking force", "N", total.size());
    Ok(())
}

impl Body<'_> {
    fn inertia_load(&self, w: &mut Working, labels: &'static BodyLabels, load: &LoadLabels) -> Load {
        w.heading(labels.heading);
        let mass = w.input(&labels.mass);
        let length = self.link.length;
        let distance = self.centre.unwrap_or_else(|| length / 2.0);
        let arm = Link::new(&labels.arm, distance, self.link.angle);
        let acceleration = arm.tip_acceleration(w, &labels.centre, self.base_acceleration, self.turning);
        let size = w.labelled(labels.acceleration, "m/s^2", acceleration.size());
        let size = w.labelled(labels.force, "N", mass * size);
        let Vector { x, y } = acceleration;
        let force = (x != 0.0 || y != 0.0).then(|| {
            let (name, symbol, about) = labels.direction;
            Force { size, direction: w.direction(name, symbol, about, opposite(acceleration)), distance }
        });
        let couple = self.turning.alpha.map(|alpha| {
            let inertia =
                self.inertia.unwrap_or_else(|| w.labelled(labels.inertia, "kg*m^2", mass * length.squared() / 12.0));
            w.labelled(labels.couple, "N*m", -inertia * alpha)
        });
        Load::on(w, self.link, load, force, couple)
    }
}

/// The direction against `vector`. Reversing both parts leaves their ratio alone, so it prints with no extra signs.
fn opposite(Vector { x, y }: Vector) -> Term {
    if x < 0.0 { atan(y / x) } else { degrees(180.0) + angle_of(x, y) }
}
