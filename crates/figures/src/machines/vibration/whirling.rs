//! A shaft that carries discs between two bearings.

use super::input_names::*;
use crate::machines::prelude::*;

const SPAN: f64 = 84.0;
const DISC_RADIUS: f64 = 6.5;
const DIMENSION_PITCH: f64 = 5.4;

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    let masses = given.items(DISC_MASSES);
    let mut ends = Vec::new();
    c.shaft(at(-3.0, 0.0), at(SPAN + 3.0, 0.0), &[]);
    for x in [0.0, SPAN] {
        c.bearing(at(x, 0.0), RIGHT);
    }
    for (mass, position) in masses.iter().zip(given.items(DISC_POSITIONS)) {
        let x = (SPAN * position.si / given.si(LENGTH)).clamp(5.0, SPAN - 5.0);
        c.disc(at(x, 0.0), RIGHT, DISC_RADIUS, &mass.label);
        ends.push((at(x, -DISC_RADIUS), position.label));
    }
    ends.retain(|(_, label)| !label.is_empty());
    ends.sort_by(|a, b| a.0.x.total_cmp(&b.0.x));
    ends.push((at(SPAN, -3.0), given.label(LENGTH)));
    for ((end, label), row) in ends.iter().zip(1..) {
        c.dimension(at(0.0, -3.0), *end, DOWN * (DISC_RADIUS - 2.5 + DIMENSION_PITCH * f64::from(row)), label);
    }
    let shaft = [OUTER_DIAMETER, INNER_DIAMETER, YOUNGS_MODULUS, MASS_PER_LENGTH].map(|name| given.label(name));
    let stated: Vec<_> = shaft.into_iter().filter(|label| !label.is_empty()).collect();
    c.note(&format!("Shaft: {}", stated.join(", ")));
    let discs = if masses.len() == 1 { "a disc".to_owned() } else { format!("{} discs", masses.len()) };
    format!("A shaft in two end bearings carries {discs}. Distances are from the left bearing.")
}

/// The sag at `x` of a simply supported beam of unit span, as a share of the sag under its one load, which is at `a`.
fn sag(a: f64, x: f64) -> f64 {
    let (a, x) = if x > a { (1.0 - a, 1.0 - x) } else { (a, x) };
    let b = 1.0 - a;
    x * (1.0 - b * b - x * x) / (2.0 * a * a * b)
}

pub(super) fn deflections(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let span = given.si(LENGTH);
    let positions = given.items(DISC_POSITIONS);
    // Sags are plotted downwards, in millimetres.
    let sags = solved.list("static_deflections").into_iter().map(|sag| -1e3 * sag);
    let loads: Vec<_> = positions.iter().map(|position| position.si).zip(sags).collect();
    let curve = |&(a, under): &(f64, f64)| samples(0.0, 1.0, 40).map(move |x| (x * span, under * sag(a / span, x)));
    if loads.len() > 6 || loads.iter().all(|load| load.1 == 0.0) {
        return None;
    }
    let y = Axis::over("Height (mm)", loads.iter().flat_map(curve).map(|point| 1.15 * point.1));
    let plot = Plot::new(c, Axis::over("Distance from the left bearing (m)", [0.0, span]), y);
    for (load, number) in loads.iter().zip(1..) {
        plot.curve(c, Pen::Outline, &curve(load).collect::<Vec<_>>());
        plot.dot(c, *load, DOWN, &format!("$δ_{number}$"));
        c.note(&solved.label(&format!("static_deflections[{number}]")));
    }
    Some("The bent shape of the shaft under each disc alone, with a dot at the disc.".to_owned())
}

#[cfg(test)]
mod tests {
    use super::sag;

    #[test]
    fn a_beam_sags_as_the_tables_say() {
        // A central load gives 11/16 of its own sag at the quarter points.
        for (a, x, share) in [(0.5, 0.25, 11.0 / 16.0), (0.5, 0.75, 11.0 / 16.0), (0.3, 0.3, 1.0), (0.3, 1.0, 0.0)] {
            assert!((sag(a, x) - share).abs() < 1e-12, "{a}, {x}");
        }
    }
}
