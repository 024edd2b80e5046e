//! What band brakes have in common.

use super::drum::{braking, drum_radius};
use crate::models::prelude::*;

pub(super) const LAP_ANGLE: Input =
    input("lap_angle", "θ", "deg", "arc of the drum that the band touches").usually(120.0, 330.0);

pub(super) const TIGHT_TENSION: Output = output("tight_tension", "N", "pull at the band's tight end");
pub(super) const SLACK_TENSION: Output = output("slack_tension", "N", "pull at the band's slack end");

pub(super) fn slack_tension(w: &mut Working, formula: Term) -> Term {
    w.step(SLACK_TENSION.name, "T_2", "Tension at the slack end", "N", formula)
}

pub(super) fn band_braking(w: &mut Working, tight: Term, slack: Term) {
    let r = drum_radius(w);
    braking(w, (tight - slack) * r);
}
