//! The pressure angle of involute teeth.

use crate::models::prelude::*;

pub(super) const PRESSURE_ANGLE: Input =
    input("pressure_angle", "φ", "deg", "angle from the pitch circles' common tangent to the line of action")
        .default("20 deg")
        .usually(14.5, 25.0);

pub(super) fn pressure_angle(w: &Working) -> Feasible<Term> {
    let angle = w.input(PRESSURE_ANGLE);
    w.require(angle < degrees(90.0), &[PRESSURE_ANGLE], "teeth have no base circle unless it is under 90°")?;
    Ok(angle)
}
