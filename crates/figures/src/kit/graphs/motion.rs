//! What a turning link adds to a velocity or an acceleration diagram.

use crate::kit::*;

/// A link at one instant, in plain SI. Its rates are positive anticlockwise.
#[derive(Clone, Copy)]
pub(crate) struct TurningLink {
    /// Its tip and then its base, as in `v_CB`.
    pub letters: &'static str,
    /// From its base to its tip.
    pub arm: Vec2,
    pub omega: f64,
    pub alpha: f64,
}

impl TurningLink {
    /// Of its tip, relative to its base.
    pub fn velocity(self) -> Vec2 {
        left_of(self.arm) * self.omega
    }

    /// The radial and the tangential acceleration of its tip, relative to its base.
    pub fn acceleration(self) -> [Vec2; 2] {
        [self.arm * -(self.omega * self.omega), left_of(self.arm) * self.alpha]
    }
}

impl VectorDiagram {
    /// A vector labelled with its own size.
    pub fn measured(&mut self, pen: Pen, from: Vec2, to: Vec2, symbol: &str, unit_name: &str) {
        // What is left when two equal vectors cancel is only rounding.
        let size = Some(length(to - from)).filter(|&size| size > 1e-12 * length(from)).unwrap_or(0.0);
        self.arrow(pen, from, to, &stated(symbol, size, unit_name));
    }

    /// Adds the velocity of the link's tip about its base, whose image is at `base`, and returns the tip's image.
    pub fn velocity_of(&mut self, link: TurningLink, base: Vec2) -> Vec2 {
        let tip = base + link.velocity();
        self.measured(Pen::Outline, base, tip, &format!("v_{}", link.letters), "m/s");
        tip
    }

    /// The same for acceleration: the radial part, then the tangential, and a thin line for the two together.
    pub fn acceleration_of(&mut self, link: TurningLink, base: Vec2) -> Vec2 {
        let [radial, tangential] = link.acceleration();
        let corner = base + radial;
        let tip = base + radial + tangential;
        self.measured(Pen::Outline, base, corner, &format!("a_{}^r", link.letters), "m/s²");
        if link.alpha != 0.0 {
            self.measured(Pen::Outline, corner, tip, &format!("a_{}^t", link.letters), "m/s²");
            self.line(Pen::Thin, base, tip);
        }
        tip
    }
}
