//! Plots of how a class did.

use crate::figure::Figure;
use crate::kit::*;

const SIZE: (f64, f64) = (110.0, 50.0);
/// Beyond this, labels would hide the dots.
const MOST_LABELLED: usize = 30;

/// A histogram of totals. `counts` are the scripts in each band of `width` marks, from zero.
pub fn totals(width: f64, counts: &[usize], mean: f64) -> Option<Figure> {
    let mut c = Canvas::default();
    let bands = counts.len() as f64;
    let x = Axis::stepped("Total marks", 0.0, bands * width, width);
    // A range of less than this would be marked in fractions of a script.
    let most = counts.iter().copied().max()?.max(4);
    let plot = Plot::placed(&mut c, ORIGIN, SIZE, x, Axis::over("Scripts", [0.0, most as f64]));
    for (band, count) in (0..).map(f64::from).zip(counts).filter(|(_, count)| **count > 0) {
        let left = band * width;
        let right = (band + 1.0) * width;
        let top = *count as f64;
        c.section(Shape::polygon([(left, 0.0), (left, top), (right, top), (right, 0.0)].map(|point| plot.at(point))));
    }
    plot.upright(&mut c, mean, "mean");
    let counts: Vec<String> = counts.iter().map(usize::to_string).collect();
    let alt = format!("A histogram of totals. Scripts in each band of {width} from zero: {}.", counts.join(", "));
    Some(Figure { svg: c.finish()?, alt })
}

/// A dot for each part, given as its label, its difficulty and its discrimination.
pub fn parts(parts: &[(&str, f64, f64)]) -> Option<Figure> {
    let mut c = Canvas::default();
    let lowest = parts.iter().map(|part| part.2).reduce(f64::min)?.min(0.0);
    let x = Axis::stepped("Difficulty (share of the marks earned)", 0.0, 1.0, 0.1);
    let plot = Plot::placed(&mut c, ORIGIN, SIZE, x, Axis::over("Discrimination", [lowest, 1.0]));
    for &(label, difficulty, discrimination) in parts {
        plot.dot(&mut c, (difficulty, discrimination), UP, if parts.len() <= MOST_LABELLED { label } else { "" });
    }
    let alt = "Each part's discrimination against its difficulty. The table of parts has the values.".to_owned();
    Some(Figure { svg: c.finish()?, alt })
}
