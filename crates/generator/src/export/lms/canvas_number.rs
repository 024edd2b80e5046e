//! Asking for a number in a way that survives Canvas's cutting of every answer to four decimals.

use flyball_solver::Unit;

use super::bands::Band;

const STEPS_IN_ONE: f64 = 1e4;
/// Ten of Canvas's steps, so that cutting an answer moves it by a tenth of the margin at most.
const LEAST_MARGIN: f64 = 1e-3;
/// What stands before a unit, and what stands there for one that is a thousand times smaller.
const PREFIXES: [(&str, &str); 5] = [("G", "M"), ("M", "k"), ("k", ""), ("", "m"), ("m", "µ")];

/// How a number is asked for.
pub(super) struct ScaledAnswer {
    /// What the key is multiplied by.
    pub scale: f64,
    /// The unit in which it is that much larger, if there is one.
    pub smaller: Option<Unit>,
}

impl ScaledAnswer {
    pub fn of(key: f64, margin: f64, unit: &Unit) -> Self {
        // A key with no margin is a count, or as good as one.
        let margin = if margin > 0.0 { margin } else { key.abs() / 100.0 };
        let thousands =
            (0..8).find(|&count| margin == 0.0 || margin * 1e3_f64.powi(count) >= LEAST_MARGIN).unwrap_or(0);
        let smaller = (0..thousands).try_fold(unit.clone(), |unit, _| smaller(&unit));
        Self { scale: 1e3_f64.powi(thousands), smaller: smaller.filter(|_| thousands > 0) }
    }

    /// The ends of a band, moved outwards to four decimals so that no right answer is cut to a wrong one.
    pub fn ends(&self, band: &Band) -> [String; 2] {
        let steps = |end: f64| end * self.scale * STEPS_IN_ONE;
        // The nudge keeps 19.8 that was worked out as 19.79999… where it is.
        let ends = [(steps(band.value - band.margin) + 1e-6).floor(), (steps(band.value + band.margin) - 1e-6).ceil()];
        ends.map(|steps| format!("{:.4}", steps / STEPS_IN_ONE + 0.0))
    }
}

fn smaller(unit: &Unit) -> Option<Unit> {
    let spellings = PREFIXES.iter().filter_map(|(from, to)| Some(format!("{to}{}", unit.name().strip_prefix(from)?)));
    let is_thousandth = |other: &Unit| unit.convert(1.0, other).is_some_and(|factor| (factor - 1e3).abs() < 1e-6);
    spellings.filter_map(|name| Unit::parse_like(&name, unit).ok()).find(is_thousandth)
}
