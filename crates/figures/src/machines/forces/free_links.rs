//! The crank, coupler and rocker of a four-bar, drawn apart. F_34 is the force of link 3 on link 4.

use super::four_bar::{LINKS, links, mass_centres, point_on};
use super::input_names::*;
use crate::machines::prelude::*;

const ARROW: f64 = 7.5;
/// Between one link and the next, for their arrows.
const GAP: f64 = 23.0;

/// What acts on a link besides its pins.
#[derive(Default)]
struct Load {
    distance: f64,
    symbol: String,
    /// Anticlockwise positive, and labelled by size.
    couple: Option<(f64, String)>,
}

pub(super) fn with_loads(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let distances = given.items(FORCE_DISTANCES);
    let mut loads = [0, 1, 2].map(|i| Load {
        distance: distances.get(i).map_or(0.0, |distance| distance.si),
        symbol: format!("$P_{}$", i + 1),
        couple: None,
    });
    loads[2].couple = Some((given.si(ROCKER_TORQUE), given.size(ROCKER_TORQUE)));
    draw(c, given, solved, &loads)
}

pub(super) fn with_inertia(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let loads = [0, 1, 2].map(|i| {
        let couple = format!("{}_inertia_couple", LINKS[i].name);
        let couple = solved.si(&couple).map(|signed| (signed, solved.size(&couple)));
        Load { distance: mass_centres(given)[i], symbol: format!("$F_{}$", i + 2), couple }
    });
    draw(c, given, solved, &loads)
}

fn draw(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking, loads: &[Load; 3]) -> Option<String> {
    let applied = LINKS.map(|link| solved.vector(&format!("{}_load", link.name)).unwrap_or_default());
    let at_b = solved.vector("crank_pin_force")?;
    let at_c = solved.vector("rocker_pin_force")?;
    let at_pins = [
        [(-at_b - applied[0], "F_12"), (at_b, "F_32")],
        [(-at_b, "F_23"), (-at_c, "F_43")],
        [(-at_c - applied[2], "F_14"), (at_c, "F_34")],
    ];

    let runs = links(given).map(|[from, to]| to - from);
    let tallest = runs.iter().map(|run| run.y.abs()).fold(0.0, f64::max);
    let scale = (46.0 / runs.iter().map(|run| run.x.abs()).sum::<f64>()).min(22.0 / tallest);
    let mut left = 0.0;
    let mut couples = vec![solved.size("crank_torque")];
    for (i, run) in runs.into_iter().map(|run| run * scale).enumerate() {
        let letters = LINKS[i].letters;
        let load = &loads[i];
        let middle = at(left + run.x.abs() / 2.0, 0.0);
        let ends = [middle - run / 2.0, middle + run / 2.0];
        left += run.x.abs() + GAP;
        c.line(Pen::Link, ends[0], ends[1]);
        for ((end, (force, symbol)), letter) in ends.into_iter().zip(at_pins[i]).zip(letters.chars()) {
            c.pin(end);
            force_at(c, end, force, end - middle, &format!("${symbol}$"));
            c.name(end, left_of(force), &letter.to_string());
        }
        let point = point_on(c, given, &LINKS[i], ends, load.distance);
        if applied[i] != Vec2::ZERO {
            c.dot(point);
        }
        force_at(c, point, applied[i], applied[i], &load.symbol);
        if let Some((couple, label)) = load.couple.as_ref().filter(|couple| couple.0 != 0.0) {
            let symbol = label.split(" = ").next().unwrap_or_default();
            c.rotation(middle, 3.5, angle_of(-applied[i]), *couple, symbol);
            couples.push(label.clone());
        }
        if i == 0 {
            c.rotation(ends[0], 4.5, angle_of(-run), solved.si("crank_torque")?, "$T_2$");
        }
    }
    let sizes = [at_pins[0][0], at_pins[0][1], at_pins[2][1], at_pins[2][0]];
    c.note(&sizes.map(|(force, symbol)| stated(symbol, length(force), "N")).join(", "));
    c.note(&couples.join(", "));
    Some(
        "The three moving links, each with the forces at its pins and its own load. The two forces at a pin are equal \
         and opposite. The arrows have their true directions, but are not to scale."
            .to_owned(),
    )
}

/// A force that pushes or pulls on `point`, whichever puts its arrow on the side `clear`.
fn force_at(c: &mut Canvas, point: Point, force: Vec2, clear: Vec2, symbol: &str) {
    if force.dot(clear) < 0.0 {
        c.push(point - unit(force) * 0.8, force, ARROW, symbol);
    } else if force != Vec2::ZERO {
        c.pull(point + unit(force) * 0.8, force, ARROW, symbol);
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_bearing_takes_its_links_load_as_well_as_the_force_of_the_pin() {
        // A square of upright crank and rocker. The rocker shares 60 N equally between C and D, and the 30 N that
        // reaches the crank is square to the 40 N on it.
        let inputs = "frame_length=1 m; crank_length=1 m; coupler_length=1 m; rocker_length=1 m; crank_angle=90 deg; \
                      link_forces=[40 N, 0 N, 60 N]; force_angles=[270 deg, 0 deg, 180 deg]; \
                      force_distances=[0.5 m, 0 m, 0.5 m]";
        let inputs = inputs.split("; ").filter_map(|pair| pair.split_once('='));
        let problem = flyball_solver::model("forces.four-bar-static").unwrap().read(inputs).unwrap();
        let said = &crate::machines::solution(&problem)[0].alt;
        assert!(said.contains("F 12 = 50 N, F 32 = 30 N, F 34 = 30 N, F 14 = 30 N"), "{said}");
    }
}
