//! A four-bar held still against forces on its links and a torque on its rocker.

use super::equilibrium::*;
use crate::models::linkage::Vector;
use crate::models::linkage::four_bar::*;
use crate::models::prelude::*;

const LINK_FORCES: Input = input("link_forces", "P", "N", "how large the force on each link is")
    .list()
    .default("[0 N, 0 N, 0 N]")
    .or_zero()
    .usually(0.0, 2000.0);
const FORCE_ANGLES: Input = input("force_angles", "φ", "deg", "from +x anticlockwise to the arrow of each force")
    .list()
    .default("[0 deg, 0 deg, 0 deg]")
    .direction();
const FORCE_DISTANCES: Input =
    input("force_distances", "d", "mm", "to each force: from A towards B, from B towards C, from D towards C")
        .list()
        .default("[0 mm, 0 mm, 0 mm]")
        .signed()
        .usually(0.0, 800.0);
const ROCKER_TORQUE: Input =
    input("rocker_torque", "T_4", "N*m", "torque that loads the rocker; negative if clockwise")
        .default("0 N*m")
        .signed()
        .usually(-300.0, 300.0);

pub(super) static MODEL: Model = Model {
    name: "forces.four-bar-static",
    title: "Static forces in a four-bar linkage",
    about: "A torque on the crank AB holds the linkage still. Friction and weight are left out. A is the origin, the \
            rocker DC turns about D on the +x axis, and the coupler is BC. Angles and torques are anticlockwise \
            positive, from +x. Looking from B to D, C is to the left in the open assembly and to the right in the \
            crossed one. Each list has three entries: crank, coupler, rocker. Each force acts at a point on the line \
            through its link's pins. A position that the links cannot reach, or reach only with coupler and rocker \
            in line, is refused.",
    inputs: &[
        FRAME_LENGTH,
        CRANK_LENGTH,
        COUPLER_LENGTH,
        ROCKER_LENGTH,
        CRANK_ANGLE,
        ASSEMBLY,
        LINK_FORCES,
        FORCE_ANGLES,
        FORCE_DISTANCES,
        ROCKER_TORQUE,
    ],
    outputs: &[
        CRANK_TORQUE,
        output("crank_bearing_force", "N", "how large the force in the bearing A is"),
        output("crank_pin_force", "N", "how large the force in the pin B is"),
        output("rocker_pin_force", "N", "how large the force in the pin C is"),
        output("rocker_bearing_force", "N", "how large the force in the bearing D is"),
    ],
    examples: &[
        "frame_length=600 mm; crank_length=250 mm; coupler_length=500 mm; rocker_length=400 mm; crank_angle=70 deg; \
         link_forces=[60 N, 120 N, 90 N]; force_angles=[290 deg, 250 deg, 170 deg]; \
         force_distances=[150 mm, 200 mm, 260 mm]",
        "frame_length=300 mm; crank_length=90 mm; coupler_length=260 mm; rocker_length=180 mm; crank_angle=130 deg; \
         assembly=crossed; rocker_torque=25 N*m",
    ],
    solve,
};

const BEARING_A: [Label; 3] = [
    ("crank_bearing_force_x", "F_12x", "Force of the frame on the crank at A, along x"),
    ("crank_bearing_force_y", "F_12y", "Force of the frame on the crank at A, along y"),
    ("crank_bearing_force", "F_A", "Force in the bearing A"),
];
const BEARING_D: [Label; 3] = [
    ("rocker_bearing_force_x", "F_14x", "Force of the frame on the rocker at D, along x"),
    ("rocker_bearing_force_y", "F_14y", "Force of the frame on the rocker at D, along y"),
    ("rocker_bearing_force", "F_D", "Force in the bearing D"),
];

fn solve(w: &mut Working) -> Feasible {
    let sizes = for_each_link(w, &LINK_FORCES)?;
    let directions = for_each_link(w, &FORCE_ANGLES)?;
    let distances = for_each_link(w, &FORCE_DISTANCES)?;
    let chain = position(w)?;

    let has_forces = w.is_stated(LINK_FORCES);
    if has_forces {
        w.heading("Loads");
        w.note("P₁ acts on the crank (link 2), P₂ on the coupler (link 3), and P₃ on the rocker (link 4).");
    }
    let links = [&chain.crank, &chain.pair.coupler, &chain.pair.rocker];
    let couples = [None, None, Some(w.input(ROCKER_TORQUE))];
    let loads = [0, 1, 2].map(|i| {
        let force = has_forces.then(|| Force { size: sizes[i], direction: directions[i], distance: distances[i] });
        Load::on(w, links[i], &LOADS[i], force, couples[i])
    });
    let CouplerForces { on_crank, on_rocker } = balance(w, &chain, &loads);

    w.heading("Forces at the joints");
    let at_b = w.step("crank_pin_force", "F_B", "Force in the pin B", "N", on_crank.size());
    let at_c = w.step("rocker_pin_force", "F_C", "Force in the pin C", "N", on_rocker.size());
    if has_forces {
        bearing(w, BEARING_A, on_crank, loads[0].force);
        bearing(w, BEARING_D, on_rocker, loads[2].force);
    } else {
        w.note("No other force acts on the crank or the rocker, so each bearing takes the force of its link's pin.");
        w.labelled(BEARING_A[2], "N", at_b);
        w.labelled(BEARING_D[2], "N", at_c);
    }
    Ok(())
}

fn for_each_link(w: &Working, list: &Input) -> Feasible<Vec<Term>> {
    let entries = w.list(list);
    let reason = "give three entries, for the crank, the coupler and the rocker, with 0 for a link that has no force";
    w.require(entries.len() == 3, &[list], reason)?;
    Ok(entries)
}

/// The frame's reaction to the forces on a link, from its `pin` and its `load`.
fn bearing(w: &mut Working, [x, y, size]: [Label; 3], pin: Vector, load: Vector) {
    let reaction = Vector { x: -sum(&[pin.x, load.x]), y: -sum(&[pin.y, load.y]) }.record(w, [x, y], "N");
    w.labelled(size, "N", reaction.size());
}
