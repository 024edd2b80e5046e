//! The two ends of a governor's travel, and the range of speed between them.

use super::parts::BALL_MASS;
use crate::models::prelude::*;

pub(super) const SLEEVE_FRICTION: Input =
    input("sleeve_friction", "F", "N", "all friction, as one force on the sleeve")
        .default("0 N")
        .or_zero()
        .usually(0.0, 60.0);
pub(super) const GIVEN_MIN_SPEED: Input = input(MIN_SPEED.name, "N_1", "rpm", MIN_SPEED.about).usually(50.0, 900.0);
pub(super) const GIVEN_MAX_SPEED: Input = input(MAX_SPEED.name, "N_2", "rpm", MAX_SPEED.about).usually(50.0, 1000.0);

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
    pub const BOTH: [Self; 2] = [Self::Lowest, Self::Highest];

    /// The one of two things that belongs to this end.
    pub fn pick<T>(self, lowest: T, highest: T) -> T {
        match self {
            Self::Lowest => lowest,
            Self::Highest => highest,
        }
    }

    pub fn heading(self, w: &mut Working) {
        w.heading(self.pick("Sleeve at its lowest", "Sleeve at its highest"));
    }

    /// Records how far the balls are from the axis here.
    pub fn radius(self, w: &mut Working, formula: Term) -> Term {
        let (name, symbol) = self.pick(("min_radius", "r_1"), ("max_radius", "r_2"));
        w.radius_step(name, symbol, "Radius of the balls", "mm", formula)
    }

    /// Records the load on the sleeve here.
    pub fn sleeve_load(self, w: &mut Working, about: &str, formula: Term) -> Term {
        let (name, symbol) = self.pick(("sleeve_load_at_min_speed", "S_1"), ("sleeve_load_at_max_speed", "S_2"));
        w.step(name, symbol, about, "N", formula)
    }

    /// What presses the sleeve down here: `load`, and friction if there is any.
    pub fn with_friction(self, w: &mut Working, load: Term) -> Term {
        if !w.is_stated(SLEEVE_FRICTION) {
            return load;
        }
        let friction = w.input(SLEEVE_FRICTION);
        match self {
            Self::Lowest => self.sleeve_load(w, "Load on the falling sleeve, which friction holds up", load - friction),
            Self::Highest => {
                self.sleeve_load(w, "Load on the rising sleeve, which friction holds down", load + friction)
            }
        }
    }

    /// Records the angular speed `omega` of equilibrium here, and gives it in rpm.
    pub fn speed(self, w: &mut Working, omega: Term) -> Term {
        let omega = w.labelled(self.angular_label(), "rad/s", omega);
        let (name, symbol, about) = self.pick(
            (MIN_SPEED.name, "N_1", "Speed with the sleeve lowest"),
            (MAX_SPEED.name, "N_2", "Speed with the sleeve highest"),
        );
        w.rpm(name, symbol, about, omega)
    }

    /// Records the speed that was given for this end, in rad/s.
    pub fn given_speed(self, w: &mut Working) -> Term {
        let (name, symbol, about) = self.angular_label();
        w.angular_speed(name, symbol, about, self.pick(&GIVEN_MIN_SPEED, &GIVEN_MAX_SPEED))
    }

    /// Records the given speed, and the centrifugal force that it puts on a ball at `radius`.
    pub fn centrifugal_force(self, w: &mut Working, radius: Term) -> Term {
        let omega = self.given_speed(w);
        let (name, symbol) = self.pick(("min_centrifugal_force", "F_c1"), ("max_centrifugal_force", "F_c2"));
        w.step(name, symbol, "Centrifugal force on each ball", "N", w.input(BALL_MASS) * omega.squared() * radius)
    }

    fn angular_label(self) -> Label {
        self.pick(
            ("min_angular_speed", "ω_1", "Angular speed with the sleeve lowest"),
            ("max_angular_speed", "ω_2", "Angular speed with the sleeve highest"),
        )
    }
}

/// Records the range between two speeds in rpm and the sensitiveness, and gives the range.
pub(super) fn range(w: &mut Working, min: Term, max: Term) -> Term {
    w.heading("Range and sensitiveness");
    let range = w.step(SPEED_RANGE.name, "ΔN", "Range of speed", "rpm", max - min);
    let mean = w.step("mean_speed", "N", "Mean speed", "rpm", (min + max) / 2.0);
    w.step(SENSITIVENESS.name, "s", "Sensitiveness", "%", range / mean);
    range
}
