//! The vectors of spin, precession and reactive couple, on a vehicle's axes seen from its right side.

use crate::models::prelude::*;

const REACH: f64 = 19.0;
/// The vehicle's left is away from the viewer, and is drawn on a slant.
const AWAY: Vec2 = Vec2::new(0.68, 0.5);

/// The working's words for directions, with the way that each is drawn.
const DIRECTIONS: [(&str, Vec2); 6] = [
    ("forwards", RIGHT),
    ("backwards", LEFT),
    ("upwards", UP),
    ("downwards", DOWN),
    ("to-the-left", AWAY),
    ("to-the-right", Vec2::new(-AWAY.x, -AWAY.y)),
];

/// For any model with the steps named here.
pub(super) fn draw(c: &mut Canvas, _: &Given, solved: &Solved) -> Option<String> {
    let vectors = [
        (solved.word("spin_vector")?, "Spin", "spin_speed"),
        (solved.word("precession_vector")?, "Precession", "precession_speed"),
        (solved.word("couple_vector")?, "Reactive couple", "gyroscopic_couple"),
    ];
    for (direction, heading) in DIRECTIONS {
        let (tip, words) = (ORIGIN + heading * REACH, direction.replace('-', " "));
        let side = if heading.x == 0.0 { heading } else { RIGHT * heading.x };
        if let Some((_, name, size)) = vectors.iter().find(|vector| vector.0 == direction) {
            c.arrow(Pen::Link, ORIGIN, tip);
            c.label(&format!("{name}, {words}\n{}", solved.size(size)), Place::near(tip, 0.5, side));
        } else {
            c.line(Pen::Centre, ORIGIN, ORIGIN + heading * (0.5 * REACH));
        }
    }
    c.dot(ORIGIN);
    c.note(&solved.word("effect").map(|effect| format!("Effect: {}", effect.replace('-', " "))).unwrap_or_default());
    Some(
        "Three vectors square to one another, by the right-hand rule. The reactive couple is spin × precession."
            .to_owned(),
    )
}
