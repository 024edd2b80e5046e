//! Revolving masses, seen along their shaft.

use crate::models::prelude::*;

const LONGEST_ARM: f64 = 18.0;
/// Short arms are drawn longer than scale, to stay clear of the arcs.
const SHORTEST_ARM: f64 = 13.0;

/// Draws the inputs `masses`, `radii` and `angles` about the origin, and returns how far left the masses reach.
pub(super) fn draw(c: &mut Canvas, given: &Given) -> f64 {
    let [masses, radii, angles] = ["masses", "radii", "angles"].map(|name| given.items(name));
    let (bulks, reaches) = (shares(masses.iter().map(|mass| mass.si)), shares(radii.iter().map(|radius| radius.si)));
    c.line(Pen::Centre, ORIGIN, at(SHORTEST_ARM + 1.0, 0.0));

    // Wider angles take smaller arcs, so each arc is the outermost over its last stretch, where its label goes.
    let mut turns: Vec<_> = angles.iter().map(|angle| (within_turn(angle.si), &angle.value)).collect();
    turns.sort_by(|a, b| a.0.total_cmp(&b.0));
    turns.dedup();
    turns.retain(|&(turn, label)| turn > 0.0 && !label.is_empty());
    let pitch = (6.0 / turns.len() as f64).min(2.0);
    let mut previous = 0.0;
    for (i, &(turn, label)) in turns.iter().enumerate() {
        let radius = 4.0 + pitch * (turns.len() - 1 - i) as f64 + 3.0 / turns.len() as f64;
        let stretch = (turn - previous).min(FRAC_PI_2);
        c.angle_arc(ORIGIN, radius, 0.0, turn);
        let outside = |radius| Place::outside_arc(ORIGIN, radius, turn - stretch, stretch);
        c.label(label, outside(radius).or(outside(radius + 2.0)));
        previous = turn;
    }

    let arm = |i: usize| polar((LONGEST_ARM * reaches[i]).max(SHORTEST_ARM), angles[i].si);
    for i in 0..masses.len() {
        c.line(Pen::Outline, ORIGIN, ORIGIN + arm(i));
    }
    c.section(Shape::circle(ORIGIN, 1.6));
    for (i, (mass, radius)) in masses.iter().zip(&radii).enumerate() {
        // Labels go to the sides where they can, since height is dearer than width on a paper.
        let side = RIGHT * arm(i).x + UP * (0.25 * arm(i).y);
        c.ball(ORIGIN + arm(i), 1.5 + bulks[i], side, &format!("{}\n{}", mass.label, radius.label));
    }
    (0..masses.len()).map(|i| arm(i).x).fold(0.0, f64::min)
}
