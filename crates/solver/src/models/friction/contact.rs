//! Surfaces that rub: a belt or band wrapped round a wheel, and a cone in its seat.

use crate::models::prelude::*;

pub(super) const FRICTION_COEFFICIENT: Input =
    input("friction_coefficient", "μ", "", "coefficient of friction between the rubbing surfaces")
        .or_zero()
        .usually(0.01, 0.6);
pub(super) const GROOVE_ANGLE: Input =
    input("groove_angle", "ψ", "deg", "angle from wall to wall of the groove of a V-belt or rope; omit it if flat")
        .optional()
        .usually(30.0, 60.0);
pub(super) const AXIAL_FORCE: Input =
    input("axial_force", "W", "N", "thrust along the shaft that holds the surfaces in contact")
        .or_zero()
        .usually(100.0, 20_000.0);
pub(super) const SEMI_CONE_ANGLE: Input =
    input("semi_cone_angle", "α", "deg", "slope of the rubbing surface to the axis, up to 90° for a flat one")
        .usually(8.0, 90.0);

pub(super) const TENSION_RATIO: Output = output("tension_ratio", "", "the tight tension over the slack");

/// The ratio of tensions at which a belt or band slips over the angle `lap`, in a groove if it has one.
pub(super) fn tension_ratio(w: &mut Working, lap: Term, groove: Option<Term>) -> Feasible<Term> {
    let lap = w.radians("lap_angle_in_radians", "θ_rad", "Angle of lap in radians", lap);
    let mut exponent = w.input(FRICTION_COEFFICIENT) * lap;
    if let Some(groove) = groove {
        w.require(groove <= degrees(180.0), &[GROOVE_ANGLE], "a groove cannot open wider than 180°, which is flat")?;
        exponent =
            exponent / sin(w.step("semi_groove_angle", "β", "Half the angle of the groove", "deg", groove / 2.0));
    }
    Ok(w.step(TENSION_RATIO.name, "k", "Ratio of tensions T₁ / T₂ at slipping", "", exp(exponent)))
}

pub(super) fn semi_cone_angle(w: &Working) -> Feasible<Term> {
    let alpha = w.input(SEMI_CONE_ANGLE);
    let reason = "half the angle of a cone cannot exceed 90°, at which the cone is flat";
    w.require(alpha <= degrees(90.0), &[SEMI_CONE_ANGLE], reason)?;
    Ok(alpha)
}

/// The whole force at right angles to a cone of semi-angle `alpha`.
pub(super) fn force_on_cone(w: &mut Working, alpha: Term) -> Term {
    w.note("The axial part of the normal force balances the thrust.");
    w.step("normal_force", "W_n", "Normal force on the cone", "N", w.input(AXIAL_FORCE) / sin(alpha))
}
