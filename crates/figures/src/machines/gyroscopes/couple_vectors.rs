//! The vectors of spin, precession and couple, on a vehicle's axes seen from its right side.

use super::input_names::*;
use crate::machines::prelude::*;

const REACH: f64 = 19.0;
/// The vehicle's left is away from the viewer, and is drawn on a slant.
const AWAY: Vec2 = Vec2::new(0.68, 0.5);

/// Each way that a vector is drawn, with the working's words for it. An axle is seen as in the question's figure.
const DIRECTIONS: [(&[&str], Vec2); 6] = [
    (&["forwards", "towards-the-second", "away-from-the-pivot"], RIGHT),
    (&["backwards", "towards-the-first", "towards-the-pivot"], LEFT),
    (&["upwards"], UP),
    (&["downwards"], DOWN),
    (&["to-the-left"], AWAY),
    (&["to-the-right"], Vec2::new(-AWAY.x, -AWAY.y)),
];

/// For any model with the steps named here.
pub(super) fn draw(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let size = |names: &[&str]| names.iter().map(|name| solved.size(name)).find(|label| !label.is_empty());
    let precession = size(&["precession_rate", "max_precession_speed", "precession_speed"])
        .unwrap_or_else(|| given.label(PRECESSION_SPEED));
    let (couple, kind, rule) = match solved.word("active_couple_vector") {
        Some(word) => (word, "Active couple", "The spin vector swings towards the active couple."),
        None => (solved.word("couple_vector")?, "Reactive couple", "The reactive couple is spin × precession."),
    };
    let vectors = [
        (solved.word("spin_vector")?, "Spin", solved.size("spin_speed")),
        (solved.word("precession_vector")?, "Precession", precession),
        (couple, kind, size(&["gyroscopic_couple", "max_gyroscopic_couple"])?),
    ];
    for (words, heading) in DIRECTIONS {
        let tip = ORIGIN + heading * REACH;
        let side = if heading.x == 0.0 { heading } else { RIGHT * heading.x };
        if let Some((word, name, size)) = vectors.iter().find(|vector| words.contains(&vector.0)) {
            c.arrow(Pen::Link, ORIGIN, tip);
            c.label(&format!("{name}, {}\n{size}", word.replace('-', " ")), Placement::near(tip, 0.5, side));
        } else {
            c.line(Pen::Centre, ORIGIN, ORIGIN + heading * (0.5 * REACH));
        }
    }
    c.dot(ORIGIN);
    c.note(&solved.word("effect").map(|effect| format!("Effect: {}", effect.replace('-', " "))).unwrap_or_default());
    Some(format!("Three vectors square to one another, by the right-hand rule. {rule}"))
}
