//! The equilibrium of a loaded four-bar, link by link. Inertia forces are loads like any other, by D'Alembert.
//!
//! F_34 is the force of link 3 on link 4. Moments are anticlockwise positive.

use crate::models::linkage::Vector;
use crate::models::linkage::four_bar::*;
use crate::models::linkage::link::Link;
use crate::models::prelude::*;

pub(super) const CRANK_TORQUE: Output =
    output("crank_torque", "N*m", "torque that the shaft must give the crank; negative if clockwise").signed();

/// What the steps of one link's load are called.
pub(super) struct LoadLabels {
    parts: [Label; 2],
    moment: Label,
}

macro_rules! load_labels {
    ($name:literal, $mark:literal, $base:literal) => {
        LoadLabels {
            parts: [
                (concat!($name, "_load_x"), concat!("F_", $mark, "x"), concat!("Load on the ", $name, " along x")),
                (concat!($name, "_load_y"), concat!("F_", $mark, "y"), concat!("Load on the ", $name, " along y")),
            ],
            moment: (
                concat!($name, "_load_moment"),
                concat!("M_", $mark),
                concat!("Moment about ", $base, " of the load on the ", $name),
            ),
        }
    };
}

/// For the crank, the coupler and the rocker.
pub(super) const LOADS: [LoadLabels; 3] =
    [load_labels!("crank", "2", "A"), load_labels!("coupler", "3", "B"), load_labels!("rocker", "4", "D")];

/// A force that acts on a link's centre line, `distance` from its base.
#[derive(Clone, Copy)]
pub(super) struct Force {
    pub size: Term,
    pub direction: Term,
    pub distance: Term,
}

/// All that acts on a link but its pins: a force, and a moment about its base.
#[derive(Clone, Copy)]
pub(super) struct Load {
    pub force: Vector,
    moment: Option<Term>,
}

impl Load {
    pub fn on(w: &mut Working, link: &Link, labels: &LoadLabels, force: Option<Force>, couple: Option<Term>) -> Self {
        let Some(Force { size, direction, distance }) = force else {
            return Self { force: Vector::zero(), moment: couple };
        };
        let force = Vector { x: size * cos(direction), y: size * sin(direction) }.record(w, labels.parts, "N");
        let moment = size * sin(direction - link.angle) * distance + couple.unwrap_or_else(Term::omitted);
        Self { force, moment: Some(w.labelled(labels.moment, "N*m", moment)) }
    }

    fn moment(&self) -> Term {
        self.moment.unwrap_or_else(Term::omitted)
    }
}

/// The forces that the coupler puts on its neighbours.
pub(super) struct CouplerForces {
    pub on_crank: Vector,
    pub on_rocker: Vector,
}

/// The chain in its position, with D along x.
pub(super) fn position(w: &mut Working) -> Feasible<FourBar> {
    w.heading("Position");
    w.note("A is the origin and D lies along x. Angles and moments are positive anticlockwise.");
    FourBar::on_level_frame(w)
}

/// Works from the rocker back to the torque on the crank.
pub(super) fn balance(w: &mut Working, chain: &FourBar, [crank, coupler, rocker]: &[Load; 3]) -> CouplerForces {
    let on_rocker = force_on_rocker(w, chain, coupler, rocker);

    w.heading("Equilibrium of the crank");
    w.note("The coupler passes on to the crank whatever part of its load the rocker does not take.");
    let labels = [
        ("crank_pin_force_x", "F_32x", "Force of the coupler on the crank at B, along x"),
        ("crank_pin_force_y", "F_32y", "Force of the coupler on the crank at B, along y"),
    ];
    let on_crank = Vector { x: coupler.force.x - on_rocker.x, y: coupler.force.y - on_rocker.y }.record(w, labels, "N");
    let Link { length, angle, .. } = chain.crank;
    let moment = length * (on_crank.y * cos(angle) - on_crank.x * sin(angle));
    let moment = w.step("crank_pin_moment", "M_32", "Moment of that force about A", "N*m", moment);
    w.step(
        CRANK_TORQUE.name,
        "T_2",
        "Torque on the crank, from moments about A",
        "N*m",
        -sum(&[moment, crank.moment()]),
    );
    CouplerForces { on_crank, on_rocker }
}

fn force_on_rocker(w: &mut Working, chain: &FourBar, coupler: &Load, rocker: &Load) -> Vector {
    w.heading("Equilibrium of the coupler and the rocker");
    let bc = &chain.pair.coupler;
    let dc = &chain.pair.rocker;
    let between = dc.angle - bc.angle;
    let (across, along) = if let Some(moment) = coupler.moment {
        w.note("The coupler's force on the rocker at C has a part along BC, and a part 90° anticlockwise from BC.");
        let about = "Part square to BC, from the coupler's moments about B";
        let across = w.step("coupler_shear", "F_34^t", about, "N", moment / bc.length);
        (across, (rocker.moment() / dc.length + across * cos(between)) / sin(between))
    } else {
        w.note("The coupler is loaded only at its pins, so its force on the rocker acts along BC.");
        (Term::omitted(), rocker.moment() / (dc.length * sin(between)))
    };
    let along = w.step("coupler_thrust", "F_34^r", "Thrust along BC, from the rocker's moments about D", "N", along);
    let cos = cos(bc.angle);
    let sin = sin(bc.angle);
    let labels = [
        ("rocker_pin_force_x", "F_34x", "Force of the coupler on the rocker at C, along x"),
        ("rocker_pin_force_y", "F_34y", "Force of the coupler on the rocker at C, along y"),
    ];
    Vector { x: along * cos - across * sin, y: along * sin + across * cos }.record(w, labels, "N")
}
