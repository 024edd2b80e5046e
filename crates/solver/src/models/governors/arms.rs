//! The jointed arms of a Porter or Proell governor.
//!
//! An upper arm hangs from a pivot on the spindle and a lower arm rises from a pin on the sleeve. Their angles are
//! measured from the vertical.

use super::parts::lift_step;
use crate::models::prelude::*;

pub(super) const UPPER_ARM_LENGTH: Input =
    input("upper_arm_length", "l_u", "mm", "from an upper arm's pivot to the joint").usually(120.0, 450.0);
pub(super) const LOWER_ARM_LENGTH: Input =
    input("lower_arm_length", "l_l", "mm", "from the joint to the pin on the sleeve").usually(120.0, 450.0);
pub(super) const UPPER_PIVOT_OFFSET: Input =
    input("upper_pivot_offset", "e_u", "mm", "from the axis out to an upper arm's pivot; negative if the arms cross")
        .default("0 mm")
        .signed()
        .usually(-60.0, 60.0);
pub(super) const LOWER_PIVOT_OFFSET: Input =
    input("lower_pivot_offset", "e_l", "mm", "from the axis out to a lower arm's pin; negative if the arms cross")
        .default("0 mm")
        .signed()
        .usually(-60.0, 60.0);

pub(super) const MOMENTS: &str =
    "Moments about the instantaneous centre of the lower arm give the speed of equilibrium.";

/// What the steps for one position of the sleeve are called.
pub(super) struct Labels {
    upper_angle: Label,
    lower_angle: Label,
    pub height: Label,
    tangent_ratio: Label,
    sleeve_depth: Label,
}

macro_rules! labels {
    ($ending:literal, $mark:literal, $position:literal) => {
        Labels {
            upper_angle: (
                concat!("upper_arm_angle", $ending),
                concat!("α", $mark),
                "Angle of the upper arm to the vertical",
            ),
            lower_angle: (
                concat!("lower_arm_angle", $ending),
                concat!("β", $mark),
                "Angle of the lower arm to the vertical",
            ),
            height: (
                concat!("height", $ending),
                concat!("h", $mark),
                "Height of the governor, up to where the line of the upper arm meets the axis",
            ),
            tangent_ratio: (
                concat!("tangent_ratio", $ending),
                concat!("q", $mark),
                "Ratio of the tangents of these angles",
            ),
            sleeve_depth: (
                concat!("sleeve_depth", $ending),
                concat!("H", $mark),
                concat!("Depth of the sleeve below the upper pivots, ", $position),
            ),
        }
    };
}

pub(super) const LOWEST: Labels = labels!("_at_min_speed", "_1", "at its lowest");
pub(super) const HIGHEST: Labels = labels!("_at_max_speed", "_2", "at its highest");
pub(super) const BEFORE_RISE: Labels = labels!("_before_rise", "_1", "before the speed rises");
pub(super) const AFTER_RISE: Labels = labels!("_after_rise", "_2", "after the speed rises");

/// The governor's height h, and q = tan β / tan α.
pub(super) struct Geometry {
    pub h: Term,
    pub q: Term,
}

/// The arms in one position of the sleeve.
pub(super) struct Arms {
    labels: &'static Labels,
    pub radius: Term,
    pub upper_angle: Term,
    pub lower_angle: Term,
}

impl Arms {
    /// The arms when their joint is as far from the axis as the input `radius` says.
    pub fn at(w: &mut Working, labels: &'static Labels, radius: &Input) -> Feasible<Self> {
        Self::reaching(w, labels, w.input(radius), radius)
    }

    /// The same for a `radius` that was worked out. The input `cause` is at fault if the arms cannot take it.
    pub fn reaching(w: &mut Working, labels: &'static Labels, radius: Term, cause: &Input) -> Feasible<Self> {
        let upper_angle = arm_angle(w, labels.upper_angle, radius, [cause, &UPPER_ARM_LENGTH, &UPPER_PIVOT_OFFSET])?;
        let lower_angle = arm_angle(w, labels.lower_angle, radius, [cause, &LOWER_ARM_LENGTH, &LOWER_PIVOT_OFFSET])?;
        Ok(Self { labels, radius, upper_angle, lower_angle })
    }

    pub fn geometry(&self, w: &mut Working) -> Geometry {
        let tan_alpha = tan(self.upper_angle);
        let h = w.labelled(self.labels.height, "mm", self.radius / tan_alpha);
        let q = w.labelled(self.labels.tangent_ratio, "", tan(self.lower_angle) / tan_alpha);
        Geometry { h, q }
    }

    /// How far the sleeve rises while the arms open from here to `higher`.
    pub fn lift_to(&self, w: &mut Working, higher: &Self) -> Term {
        let upper = w.input(UPPER_ARM_LENGTH);
        let lower = w.input(LOWER_ARM_LENGTH);
        let [before, after] = [self, higher].map(|arms| {
            w.labelled(arms.labels.sleeve_depth, "mm", upper * cos(arms.upper_angle) + lower * cos(arms.lower_angle))
        });
        lift_step(w, before - after)
    }
}

/// `at_fault` holds the inputs for the radius, the arm's length and its pivot's offset.
fn arm_angle(w: &mut Working, label: Label, radius: Term, at_fault: [&Input; 3]) -> Feasible<Term> {
    let [cause, length, offset] = at_fault;
    let reach = radius - w.input(offset);
    let arm = w.input(length);
    w.require(reach > 0.0, &[cause, offset], "the joint of the arms must be further from the axis than their pivots")?;
    let at_fault = if w.is_stated(offset) { &at_fault[..] } else { &at_fault[..2] };
    w.require(reach < arm, at_fault, "the arm would have to lie level, or be longer, to reach so far from the axis")?;
    Ok(w.labelled(label, "deg", asin(reach / arm)))
}
