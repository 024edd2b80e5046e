//! The height of a Watt governor at two speeds.

use super::arms::{HIGHEST, LOWEST};
use super::speed_range::*;
use super::watt::{HIGHEST_HEIGHT, LOWEST_HEIGHT};
use crate::models::prelude::*;

pub(super) static MODEL: Model = Model {
    name: "governors.watt-height",
    title: "Change in the height of a Watt governor between two speeds",
    about: "When only the balls have weight and nothing has friction, a Watt governor's height is h = g / ω². It is \
            measured from the balls up to the point where the arms, produced if need be, cut the axis. The spindle \
            must be turning, and the second speed is at least the first.",
    inputs: &[GIVEN_MIN_SPEED, GIVEN_MAX_SPEED, GRAVITY],
    outputs: &[
        LOWEST_HEIGHT,
        HIGHEST_HEIGHT,
        output("height_change", "mm", "how much the height falls as the speed rises"),
    ],
    examples: &["min_speed=70 rpm; max_speed=74 rpm"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    w.require(
        w.input(GIVEN_MAX_SPEED) >= w.input(GIVEN_MIN_SPEED),
        &[GIVEN_MIN_SPEED, GIVEN_MAX_SPEED],
        "the sleeve rises with the speed, so the second speed cannot be the smaller",
    )?;
    let [lowest, highest] = End::BOTH.map(|end| {
        end.heading(w);
        let omega = end.given_speed(w);
        w.note("Moments about the point where the arms meet the axis give m ω² r h = m g r.");
        w.labelled(end.pick(&LOWEST, &HIGHEST).height, "mm", w.input(GRAVITY) / omega.squared())
    });
    w.heading("Change");
    w.step("height_change", "Δh", "Fall in the height", "mm", lowest - highest);
    Ok(())
}
