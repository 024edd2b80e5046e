//! Where a sum of sine waves is highest.

use std::f64::consts::TAU;

/// The first search has this many cells to the shortest wave.
const CELLS_PER_WAVE: f64 = 4.0;
/// After this many halvings, the height is right to about 10⁻¹¹ of the waves' amplitudes.
const HALVINGS: usize = 18;
/// More cells than this stay in the running only where the top is flat, and any of them will do.
const MOST_CELLS: usize = 4096;

/// `sine` sin nθ + `cosine` cos nθ, where n is the `order`.
#[derive(Clone, Copy)]
pub(super) struct Wave {
    pub order: f64,
    pub sine: f64,
    pub cosine: f64,
}

impl Wave {
    fn at(self, angle: f64) -> f64 {
        let (sin, cos) = libm::sincos(self.order * angle);
        self.sine * sin + self.cosine * cos
    }

    fn derivative(self) -> Self {
        Self { sine: -self.order * self.cosine, cosine: self.order * self.sine, ..self }
    }

    pub fn integral(self) -> Self {
        Self { sine: self.cosine / self.order, cosine: -self.sine / self.order, ..self }
    }

    pub fn reversed(self) -> Self {
        Self { sine: -self.sine, cosine: -self.cosine, ..self }
    }
}

/// The least angle from 0 at which the sum of `waves` is highest.
///
/// The curve is level at its peak, so the middle of the cell that holds the peak is lower by no more than the
/// curve's sharpest bend allows. Any cell further below the best is dropped, and the others are halved.
pub(super) fn highest(waves: impl Iterator<Item = Wave>) -> f64 {
    let waves = by_order(waves);
    let total = |part: fn(Wave) -> Wave, angle: f64| waves.iter().map(|&wave| part(wave).at(angle)).sum::<f64>();
    let bend: f64 = waves.iter().map(|wave| wave.order * wave.order * libm::hypot(wave.sine, wave.cosine)).sum();
    if bend == 0.0 {
        return 0.0;
    }
    let count = CELLS_PER_WAVE * waves.iter().map(|wave| wave.order).fold(1.0, f64::max);
    let cell = |middle: f64| (middle, total(|wave| wave, middle));
    let mut half_width = TAU / count / 2.0;
    let mut cells: Vec<_> = (0..count as u32).map(|i| cell(f64::from(2 * i + 1) * half_width)).collect();
    for halving in 0..=HALVINGS {
        let best = cells.iter().map(|cell| cell.1).fold(f64::NEG_INFINITY, f64::max);
        cells.retain(|cell| cell.1 >= best - bend * half_width * half_width / 2.0);
        if halving == HALVINGS || cells.len() > MOST_CELLS {
            break;
        }
        half_width /= 2.0;
        cells = cells.iter().flat_map(|&(middle, _)| [middle - half_width, middle + half_width].map(cell)).collect();
    }
    let near = cells.first().map_or(0.0, |cell| cell.0);
    let newton = total(Wave::derivative, near) / total(|wave| wave.derivative().derivative(), near);
    let angle = if newton.abs() < 100.0 * half_width { near - newton } else { near };
    // To a millionth of a degree, so that a peak at 90° has a cosine of exactly zero.
    ((angle.to_degrees() * 1e6).round() / 1e6).to_radians()
}

/// Waves of one order are added first. They may cancel, and would then overstate the bend.
fn by_order(waves: impl Iterator<Item = Wave>) -> Vec<Wave> {
    let mut merged: Vec<Wave> = Vec::new();
    for wave in waves {
        match merged.iter_mut().find(|same| same.order == wave.order) {
            Some(same) => (same.sine, same.cosine) = (same.sine + wave.sine, same.cosine + wave.cosine),
            None => merged.push(wave),
        }
    }
    merged
}
