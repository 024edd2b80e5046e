//! The two ends of a governor's travel, and the range of speed between them.

use crate::models::prelude::*;

pub(super) const SLEEVE_FRICTION: Input =
    input("sleeve_friction", "F", "N", "all friction, as one force on the sleeve").default("0 N").or_zero();

pub(super) const MIN_SPEED: Output = output("min_speed", "rpm", "speed at which the sleeve rests at its lowest");
pub(super) const MAX_SPEED: Output = output("max_speed", "rpm", "speed at which the sleeve rests at its highest");
pub(super) const SPEED_RANGE: Output = output("speed_range", "rpm", "max_speed minus min_speed");
pub(super) const SENSITIVENESS: Output = output("sensitiveness", "%", "the range as a share of the mean speed");

/// An end of the sleeve's travel. Friction opposes the motion that brings the sleeve there.
#[derive(Clone, Copy)]
pub(super) enum End {
    Lowest,
    Highest,
}

impl End {
    /// What presses the sleeve down here: `load`, and friction if there is any.
    pub fn with_friction(self, w: &mut Working, load: Term) -> Term {
        if !w.is_stated(SLEEVE_FRICTION.name) {
            return load;
        }
        let friction = w.input(SLEEVE_FRICTION.name);
        match self {
            Self::Lowest => w.step(
                "sleeve_load_at_min_speed",
                "S_1",
                "Load on the falling sleeve, which friction holds up",
                "N",
                load - friction,
            ),
            Self::Highest => w.step(
                "sleeve_load_at_max_speed",
                "S_2",
                "Load on the rising sleeve, which friction holds down",
                "N",
                load + friction,
            ),
        }
    }

    /// Records the angular speed `omega` of equilibrium here, and gives it in rpm.
    pub fn speed(self, w: &mut Working, omega: Term) -> Term {
        let (angular, (name, symbol, about)) = match self {
            Self::Lowest => {
                (("min_angular_speed", "ω_1", "Least angular speed"), (MIN_SPEED.name, "N_1", "Least speed"))
            }
            Self::Highest => {
                (("max_angular_speed", "ω_2", "Greatest angular speed"), (MAX_SPEED.name, "N_2", "Greatest speed"))
            }
        };
        let omega = w.labelled(angular, "rad/s", omega);
        w.rpm(name, symbol, about, omega)
    }
}

/// The range between two speeds in rpm, and the sensitiveness.
pub(super) fn range(w: &mut Working, min: Term, max: Term) {
    let range = w.step(SPEED_RANGE.name, "ΔN", "Range of speed", "rpm", max - min);
    let mean = w.step("mean_speed", "N", "Mean speed", "rpm", (min + max) / 2.0);
    w.step(SENSITIVENESS.name, "s", "Sensitiveness", "%", range / mean);
}
