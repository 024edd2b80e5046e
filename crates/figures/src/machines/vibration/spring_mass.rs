//! A mass that hangs on springs.

use super::input_names::*;
use super::single_degree;
use crate::machines::prelude::*;

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    let springs = given.items(SPRING_STIFFNESSES);
    let count = springs.len() as f64;
    let is_series = given.is(ARRANGEMENT, "series");
    // Between three springs or more there must be room for a label.
    let pitch = if count > 2.0 { (84.0 / count).clamp(5.0, 27.0) } else { 14.0 };
    let (span, drop) = if is_series { (0.0, (14.0 * count).max(20.0)) } else { (pitch * (count - 1.0), 22.0) };

    for (spring, place) in springs.iter().zip((0..).map(f64::from)) {
        if is_series {
            let [top, foot] = [place, place + 1.0].map(|end| at(0.0, -drop * end / count));
            c.spring(top, foot, RIGHT, &spring.label);
            if place > 0.0 {
                c.dot(top);
            }
        } else {
            let x = pitch * place - span / 2.0;
            c.spring(at(x, 0.0), at(x, -drop), if place == 0.0 { LEFT } else { RIGHT }, &spring.label);
        }
    }
    let width = (span + 8.0).max(22.0);
    c.wall(ORIGIN, UP, width + 4.0);
    single_degree::mass(c, given, at(0.0, -drop - 4.5), width);
    if given.has(AMPLITUDE) {
        single_degree::coordinate(c, at(width / 2.0, -drop - 4.5), &given.label(AMPLITUDE));
    }
    let arrangement = match springs.len() {
        1 => "a spring".to_owned(),
        count => format!("{count} springs, {}", if is_series { "end to end" } else { "side by side" }),
    };
    format!("A mass hangs from a fixed support on {arrangement}.")
}
