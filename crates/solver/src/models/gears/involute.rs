//! The pressure angle of involute teeth.

use crate::models::prelude::*;

pub(super) const PRESSURE_ANGLE: Input =
    input("pressure_angle", "φ", "deg", "angle from the pitch circles' common tangent to the line of action")
        .default("20 deg");

pub(super) fn pressure_angle(w: &Working) -> Feasible<Term> {
    let angle = w.input(PRESSURE_ANGLE.name);
    w.require(angle < degrees(90.0), &[PRESSURE_ANGLE.name], "teeth have no base circle unless it is under 90°")?;
    Ok(angle)
}
