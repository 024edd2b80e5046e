//! An upright shaft whose thrust is taken on its end, or on collars.

use super::input_names::*;
use super::parts::schematic_key;
use crate::machines::prelude::*;

const RADIUS: f64 = 12.0;
const HOUSING: f64 = RADIUS + 5.0;
const MOST_COLLARS: f64 = 6.0;

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    let share = given.si(INNER_DIAMETER) / given.si(OUTER_DIAMETER);
    let inner = if given.has(INNER_DIAMETER) { RADIUS * share.clamp(0.3, 0.75) } else { 0.0 };
    let is_flat = given.si(SEMI_CONE_ANGLE) > FRAC_PI_2 - 1e-9;
    let Shaft { top, scene } =
        if is_flat && inner > 0.0 { collars(c, given, inner) } else { pivot(c, given, inner, is_flat) };
    c.push(at(0.0, top), DOWN, 7.0, &given.label(AXIAL_FORCE));
    let count = if given.si(COLLARS) > 1.0 { given.label(COLLARS) } else { String::new() };
    schematic_key(
        c,
        at(HOUSING + 3.0, top - 2.0),
        &format!("{count}\n{}", given.labels(&[FRICTION_COEFFICIENT, SPEED])),
    );
    scene.to_owned()
}

/// What was drawn.
struct Shaft {
    /// The height of its top.
    top: f64,
    scene: &'static str,
}

fn collars(c: &mut Canvas, given: &FigureInputs, shaft: f64) -> Shaft {
    let count = given.si(COLLARS).min(MOST_COLLARS);
    let pitch = (25.0 / count).min(8.0);
    let top = pitch * count + 3.0;
    c.draw(Pen::Body, Shape::bar(at(0.0, -pitch / 2.0 - 1.0), at(0.0, top), 2.0 * shaft));
    for seat in (0..count as u8).map(|i| pitch * f64::from(i)) {
        for side in [1.0, -1.0] {
            let level = seat - 0.2 * pitch;
            c.section(Shape::bar(at(side * (shaft + 0.9), level), at(side * HOUSING, level), 0.4 * pitch));
        }
        c.draw(Pen::Body, Shape::bar(at(0.0, seat), at(0.0, seat + 0.4 * pitch), 2.0 * RADIUS));
    }
    let foot = -pitch / 2.0 - 1.0;
    let rim = -0.4 * pitch;
    c.dimension(at(-shaft, foot), at(shaft, foot), DOWN * 5.5, &given.label(INNER_DIAMETER));
    c.dimension(at(-RADIUS, rim), at(RADIUS, rim), DOWN * (rim - foot + 13.5), &given.label(OUTER_DIAMETER));
    Shaft { top, scene: "An upright shaft carries its thrust on flat collars, each of which rests on a fixed ring." }
}

/// A shaft that stands on its end, which may be cut off at the radius `inner`.
fn pivot(c: &mut Canvas, given: &FigureInputs, inner: f64, is_flat: bool) -> Shaft {
    let slope = if is_flat { FRAC_PI_2 } else { given.si(SEMI_CONE_ANGLE).clamp(0.55, 1.3) };
    let depth = (RADIUS - inner) / libm::tan(slope);
    let top = 14.0;
    let face = |side: f64| [at(side * RADIUS, 0.0), at(side * inner, -depth)];
    let foot = -depth - 4.0;
    c.section(Shape::bar(at(0.0, foot), ORIGIN, 2.0 * HOUSING));
    if inner > 0.0 {
        c.draw(Pen::Body, Shape::bar(at(0.0, foot), at(0.0, -depth), 2.0 * inner));
    }
    let end = face(1.0).into_iter().chain(face(-1.0).into_iter().rev());
    c.draw(Pen::Body, Shape::polygon(end.chain([at(-RADIUS, top), at(RADIUS, top)])));
    for side in [1.0, -1.0] {
        c.arrow(Pen::Thin, at(0.0, 8.0), at(side * RADIUS, 8.0));
    }
    c.label(&given.label(OUTER_DIAMETER), Placement::on(at(0.0, 10.3)).or(Placement::beside(at(-RADIUS, 8.0), LEFT)));
    c.dimension(at(-inner, foot), at(inner, foot), DOWN * 5.0, &given.label(INNER_DIAMETER));
    if is_flat {
        return Shaft { top, scene: "The flat end of an upright shaft stands on a fixed bearing." };
    }
    // The slope is measured from the shaft's side, which is parallel to the axis.
    let corner = at(-RADIUS, 0.0);
    c.line(Pen::Thin, corner, corner + polar(11.0, FRAC_PI_2 + slope));
    c.angle(corner, 9.0, FRAC_PI_2, slope, &given.label(SEMI_CONE_ANGLE));
    Shaft { top, scene: "The conical end of an upright shaft stands in a fixed seat. Its face slopes to the axis." }
}
