//! What kind of four-bar four lengths make, and the limits of its motion.

use super::quick_return::time_ratio;
use crate::models::linkage::facing;
use crate::models::linkage::four_bar::{COUPLER_LENGTH, CRANK_LENGTH, FRAME_LENGTH, ROCKER_LENGTH};
use crate::models::prelude::*;

const CLASSES: &[&str] =
    &["crank-rocker", "rocker-crank", "double-crank", "double-rocker", "change-point", "triple-rocker"];
const LINKS: [Input; 4] = [FRAME_LENGTH, CRANK_LENGTH, COUPLER_LENGTH, ROCKER_LENGTH];
/// A margin within this many metres of zero is taken as zero.
const NO_MARGIN: f64 = 1e-9;

pub(super) static MODEL: Model = Model {
    name: "mechanisms.grashof",
    title: "Grashof's law and the limits of a four-bar linkage",
    about: "AD is fixed, AB drives and DC is driven. If the shortest and longest links add up to less than the other \
            two, the shortest can turn right round: as AB it makes a crank-rocker, as DC a rocker-crank, as AD a \
            double-crank and as BC a double-rocker. Equal sums make a change-point linkage, and a greater sum a \
            triple-rocker. The transmission angle BCD is least and greatest with AB along the frame, unless BC and DC \
            come into line first, at 0 or 180 deg. The longest link must be shorter than the rest put together.",
    inputs: &[FRAME_LENGTH, CRANK_LENGTH, COUPLER_LENGTH, ROCKER_LENGTH],
    outputs: &[
        verdict("linkage_class", CLASSES, "which links can turn right round"),
        output("grashof_margin", "mm", "by how much the two middle links exceed the shortest and longest together")
            .signed(),
        output("min_transmission_angle", "deg", "the smallest that angle BCD becomes"),
        output("max_transmission_angle", "deg", "the largest that angle BCD becomes"),
        output("rocker_swing", "deg", "angle through which DC rocks; only for a crank-rocker").optional(),
        output("time_ratio", "", "time of the slow swing over that of the quick one; only for a crank-rocker")
            .optional(),
    ],
    examples: &[
        "frame_length=180 mm; crank_length=60 mm; coupler_length=200 mm; rocker_length=130 mm",
        "frame_length=250 mm; crank_length=140 mm; coupler_length=60 mm; rocker_length=190 mm",
    ],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let lengths = LINKS.each_ref().map(|input| w.input(input));
    w.heading("Grashof's law");
    let is_crank_rocker = classify(w, lengths)? == "crank-rocker";
    w.heading("Transmission angle");
    transmission_angles(w, lengths);
    if is_crank_rocker {
        w.heading("Limits of the rocker");
        rocker_limits(w, lengths);
    }
    Ok(())
}

fn classify(w: &mut Working, lengths: [Term; 4]) -> Feasible<&'static str> {
    let mut order = [0, 1, 2, 3];
    order.sort_by(|&a, &b| lengths[a].value().total_cmp(&lengths[b].value()));
    let [s, p, q, l] = order.map(|link| lengths[link]);
    w.require(
        l < s + p + q,
        &LINKS,
        "the chain cannot move unless its longest link is shorter than the rest together",
    )?;

    let s = w.step("shortest_link", "s", "Shortest link", "mm", s);
    let p = w.step("second_link", "p", "Next in length", "mm", p);
    let q = w.step("third_link", "q", "Next again", "mm", q);
    let l = w.step("longest_link", "l", "Longest link", "mm", l);
    let extremes = w.step("extreme_links_sum", "S_e", "Shortest and longest links together", "mm", s + l);
    let others = w.step("middle_links_sum", "S_m", "The other two together", "mm", p + q);
    let margin = w.step("grashof_margin", "Δ", "Margin by which Grashof's law is met", "mm", others - extremes);
    let (reason, class) = match order[0] {
        _ if margin.value().abs() <= NO_MARGIN => ("Kind of linkage, since the sums are equal", "change-point"),
        _ if margin < 0.0 => ("Kind of linkage, since the law is not met and no link can revolve", "triple-rocker"),
        0 => ("Kind of linkage, since the law is met and the frame is shortest", "double-crank"),
        1 => ("Kind of linkage, since the law is met and the driving link is shortest", "crank-rocker"),
        2 => ("Kind of linkage, since the law is met and the coupler is shortest", "double-rocker"),
        _ => ("Kind of linkage, since the law is met and the driven link is shortest", "rocker-crank"),
    };
    Ok(w.choose("linkage_class", reason, CLASSES, class))
}

fn transmission_angles(w: &mut Working, [frame, crank, coupler, rocker]: [Term; 4]) {
    w.note("Angle BCD opens as the diagonal BD grows, so its extremes come with AB along the frame.");
    let near = if frame >= crank { frame - crank } else { crank - frame };
    let near = w.step("least_diagonal", "f_min", "BD with AB pointing towards D", "mm", near);
    let least = if near > abs(coupler - rocker) {
        facing(near, coupler, rocker)
    } else {
        w.note("BC and DC fold into line by the time that BD is so short.");
        degrees(0.0)
    };
    w.step("min_transmission_angle", "μ_min", "Least transmission angle", "deg", least);

    let far = w.step("greatest_diagonal", "f_max", "BD with AB pointing away from D", "mm", frame + crank);
    let greatest = if far < coupler + rocker {
        facing(far, coupler, rocker)
    } else {
        w.note("BC and DC stretch into line by the time that BD is so long.");
        degrees(180.0)
    };
    w.step("max_transmission_angle", "μ_max", "Greatest transmission angle", "deg", greatest);
}

fn rocker_limits(w: &mut Working, [frame, crank, coupler, rocker]: [Term; 4]) {
    w.note("The rocker stops when crank and coupler are in line, which leaves the triangle ACD to solve.");
    let far = w.step("extended_reach", "k_1", "AC with crank and coupler stretched out", "mm", coupler + crank);
    let near = w.step("folded_reach", "k_2", "AC with them folded", "mm", coupler - crank);
    let outer =
        w.step("extended_rocker_angle", "ψ_1", "Angle ADC when stretched out", "deg", facing(far, frame, rocker));
    let inner = w.step("folded_rocker_angle", "ψ_2", "Angle ADC when folded", "deg", facing(near, frame, rocker));
    w.step("rocker_swing", "ψ", "Swing of the rocker", "deg", outer - inner);

    let outer =
        w.step("extended_coupler_angle", "β_1", "Angle CAD when stretched out", "deg", facing(rocker, frame, far));
    let inner = w.step("folded_coupler_angle", "β_2", "Angle CAD when folded", "deg", facing(rocker, frame, near));
    let quick = degrees(180.0) - abs(inner - outer);
    time_ratio(w, quick);
}
