//! Velocity and acceleration diagrams. A mechanism is gone through in the same way for both, so each is written once.

use super::input_names::*;
use crate::machines::prelude::*;

/// Which derivative of position a diagram shows.
pub(super) const VELOCITY: u8 = 1;
pub(super) const ACCELERATION: u8 = 2;

pub(super) struct Images<'a, const ORDER: u8> {
    pub diagram: VectorDiagram,
    solved: &'a FigureWorking<'a>,
}

/// The link whose rates are the steps `NAME_angular_velocity` and `NAME_angular_acceleration`.
pub(super) fn driven(solved: &FigureWorking, name: &str, letters: &'static str, arm: Vec2) -> Option<TurningLink> {
    let rate = |kind: &str| solved.si(&format!("{name}_angular_{kind}"));
    Some(TurningLink { letters, arm, omega: rate("velocity")?, alpha: rate("acceleration")? })
}

/// The crank, turning steadily.
pub(super) fn crank(given: &FigureInputs, solved: &FigureWorking, letters: &'static str) -> Option<TurningLink> {
    let arm = polar(given.si(CRANK_LENGTH), given.si(CRANK_ANGLE));
    Some(TurningLink { letters, arm, omega: solved.si("crank_angular_velocity")?, alpha: 0.0 })
}

impl<'a, const ORDER: u8> Images<'a, ORDER> {
    const KIND: &'static str = if ORDER == VELOCITY { "velocity" } else { "acceleration" };
    const UNIT: &'static str = if ORDER == VELOCITY { "m/s" } else { "m/s²" };

    /// `fixed` has the letters of the points that stand still, whose images are at the pole.
    pub fn new(solved: &'a FigureWorking<'a>, fixed: &str) -> Self {
        let mut images = Self { diagram: VectorDiagram::default(), solved };
        images.letter(Vec2::ZERO, fixed);
        images
    }

    pub fn letter(&mut self, image: Vec2, letters: &str) {
        let prime = if ORDER == VELOCITY { "" } else { "′" };
        let letters: Vec<_> = letters.chars().map(|letter| format!("{}{prime}", letter.to_ascii_lowercase())).collect();
        self.diagram.point(image, &letters.join(", "));
    }

    /// Adds the motion of a link's tip about its base, and returns the image of the tip.
    pub fn turn(&mut self, link: TurningLink, base: Vec2) -> Vec2 {
        if ORDER == VELOCITY { self.diagram.velocity_of(link, base) } else { self.diagram.acceleration_of(link, base) }
    }

    /// The same, and letters the tip.
    pub fn link(&mut self, link: TurningLink, base: Vec2) -> Vec2 {
        let tip = self.turn(link, base);
        self.letter(tip, link.letters.get(..1).unwrap_or_default());
        tip
    }

    /// Adds sliding at `rates` along the link `slot`, after its Coriolis component, and returns where they end.
    pub fn slide_at(&mut self, slot: TurningLink, base: Vec2, rates: [f64; 2]) -> Vec2 {
        let [velocity, acceleration] = rates.map(|rate| unit(slot.arm) * rate);
        let coriolis = left_of(velocity) * (2.0 * slot.omega);
        let parts: &[_] =
            if ORDER == VELOCITY { &[(velocity, "v_s")] } else { &[(coriolis, "a_c"), (acceleration, "a_s")] };
        parts.iter().fold(base, |tail, &(part, symbol)| {
            self.diagram.measured(Pen::Outline, tail, tail + part, symbol, Self::UNIT);
            tail + part
        })
    }

    /// The same, at the rates of sliding that the model found.
    pub fn slide(&mut self, slot: TurningLink, base: Vec2) -> Option<Vec2> {
        let rates = [self.solved.si("sliding_velocity")?, self.solved.si("sliding_acceleration")?];
        Some(self.slide_at(slot, base, rates))
    }

    /// Adds an arrow from the pole, labelled with the step `NAME_velocity` or `NAME_acceleration`.
    pub fn absolute(&mut self, pen: Pen, image: Vec2, name: &str) {
        self.diagram.arrow(pen, Vec2::ZERO, image, &self.solved.size(&format!("{name}_{}", Self::KIND)));
    }

    /// Adds the image of the point `name`, if the model found its motion, joined to those of its link's other points.
    pub fn carried(&mut self, name: &str, letter: &str, others: &[Vec2]) -> Option<Vec2> {
        let image = self.solved.vector(&format!("{name}_{}", Self::KIND))?;
        for &other in others {
            self.diagram.line(Pen::Thin, other, image);
        }
        self.letter(image, letter);
        Some(image)
    }

    /// Adds a rod of this length from the image `pin`, and the slider that it drives on a guide at the angle `guide`.
    pub fn slider(
        &mut self,
        [rod, slider, letters]: [&'static str; 3],
        length: f64,
        guide: f64,
        pin: Vec2,
    ) -> Option<Vec2> {
        let arm = polar(length, guide + self.solved.si(&format!("{rod}_obliquity"))?);
        let image = self.link(driven(self.solved, rod, letters, arm)?, pin);
        self.absolute(Pen::Outline, image, slider);
        Some(image)
    }

    /// Says which point Q is: the one on `link` that the point `under` covers at this instant.
    pub fn explain_coincident(&mut self, link: &str, under: &str) {
        self.diagram.remark(&format!("Q is on the {link}, at {under}"));
    }

    /// `scene` says how the images are placed.
    pub fn draw(&self, c: &mut Canvas, scene: &str) -> Option<String> {
        self.diagram.draw(c, Self::UNIT)?;
        let rule = if ORDER == VELOCITY {
            "Each turning link adds a velocity square to itself."
        } else {
            "Each turning link adds a radial part along itself and a tangential part square to it."
        };
        Some(format!("The images of fixed points are at the pole. {rule} {scene}"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_block_sliding_outwards_is_pushed_the_way_that_its_link_turns() {
        let problem = flyball_solver::model("mechanisms.rotating-link").unwrap();
        let problem = problem.read([("radius", "1 m"), ("crank_speed", "1 rad/s")]).unwrap();
        let solved = FigureWorking::new(&problem).unwrap();
        let link = TurningLink { letters: "QO", arm: RIGHT, omega: 3.0, alpha: 0.0 };
        let end = Images::<ACCELERATION>::new(&solved, "O").slide_at(link, Vec2::ZERO, [2.0, 5.0]);
        assert_eq!(end, Vec2::new(5.0, 12.0));
    }
}
