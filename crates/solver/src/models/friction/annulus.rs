//! A ring of rubbing surface under an axial force, by uniform wear or uniform pressure.

use crate::models::prelude::*;

pub(super) const OUTER_DIAMETER: Input =
    input("outer_diameter", "d_1", "mm", "across the outside of the rubbing surface").diameter().usually(50.0, 600.0);
pub(super) const INNER_DIAMETER: Input = input("inner_diameter", "d_2", "mm", "across the hole in the rubbing surface")
    .or_zero()
    .diameter()
    .usually(0.0, 450.0);
pub(super) const THEORY: Input = choice(
    "theory",
    &["uniform-wear", "uniform-pressure"],
    "run-in surfaces wear evenly, with pressure inversely as the radius; new ones press evenly",
);

pub(super) const FRICTION_RADIUS: Output = output("friction_radius", "mm", "moment arm of the whole friction force");

pub(super) struct Annulus {
    pub outer: Term,
    pub inner: Term,
    pub wears_evenly: bool,
    pub friction_radius: Term,
}

impl Annulus {
    pub fn from_inputs(w: &mut Working) -> Feasible<Self> {
        let d1 = w.input(OUTER_DIAMETER);
        let d2 = w.input(INNER_DIAMETER);
        let reason = "the hole must be smaller than the outside, or there is no surface to rub";
        w.require(d2 < d1, &[INNER_DIAMETER, OUTER_DIAMETER], reason)?;
        let outer = w.radius_step("outer_radius", "r_1", "Outer radius", "mm", d1 / 2.0);
        let is_solid = d2 == 0.0;
        let inner = if is_solid {
            Term::omitted()
        } else {
            w.radius_step("inner_radius", "r_2", "Inner radius", "mm", d2 / 2.0)
        };
        let wears_evenly = w.word(THEORY) == "uniform-wear";
        let radius = if wears_evenly {
            (outer + inner) / 2.0
        } else if is_solid {
            2.0 * outer / 3.0
        } else {
            2.0 * (outer.pow(3.0) - inner.pow(3.0)) / (3.0 * (outer.squared() - inner.squared()))
        };
        let about =
            if wears_evenly { "Friction radius for uniform wear" } else { "Friction radius for uniform pressure" };
        Ok(Self {
            outer,
            inner,
            wears_evenly,
            friction_radius: w.radius_step(FRICTION_RADIUS.name, "R", about, "mm", radius),
        })
    }

    pub fn area(&self, w: &mut Working) -> Term {
        let area = PI * (self.outer.squared() - self.inner.squared());
        w.step("face_area", "A", "Area of one surface, seen along the axis", "m^2", area)
    }
}
