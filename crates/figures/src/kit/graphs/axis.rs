//! The axes of a plot, and round numbers to mark them with.

use flyball_solver::number;

/// The least of 1, 2 or 5 times a power of ten that is at least `size`.
pub(super) fn round_step(size: f64) -> f64 {
    let power = libm::pow(10.0, libm::log10(size).floor());
    [1.0, 2.0, 5.0].into_iter().map(|lead| lead * power).find(|&step| step >= size * 0.999).unwrap_or(10.0 * power)
}

/// A title, and a range that starts and ends on a tick. Numbers are in whatever unit the title names.
pub(crate) struct Axis {
    pub(super) title: String,
    pub low: f64,
    pub high: f64,
    step: f64,
}

impl Axis {
    /// One that covers the values, in up to about six round steps. Put 0 among them to have it shown.
    pub fn over(title: &str, values: impl IntoIterator<Item = f64>) -> Self {
        let finite = values.into_iter().filter(|value| value.is_finite());
        let (low, high) =
            finite.map(|value| (value, value)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1))).unwrap_or_default();
        // Ticks any closer than this would need too many figures to tell apart.
        let span = (high - low).max(1e-3 * low.abs().max(high.abs()));
        let step = round_step(if span > 1e-200 { span / 6.0 } else { 1.0 });
        let first = (low / step + 1e-6).floor();
        let last = (high / step - 1e-6).ceil().max(first + 1.0);
        Self { title: title.to_owned(), low: first * step, high: last * step, step }
    }

    /// One with ticks of your own choosing, such as every 90° from 0 to 360°.
    pub fn stepped(title: &str, low: f64, high: f64, step: f64) -> Self {
        Self { title: title.to_owned(), low, high, step }
    }

    /// How far along it a value lies, from 0 to 1 if it is in range.
    pub(super) fn share(&self, value: f64) -> f64 {
        (value - self.low) / (self.high - self.low)
    }

    pub(super) fn ticks(&self) -> impl Iterator<Item = (f64, String)> {
        let count = ((self.high - self.low) / self.step + 1e-6).clamp(0.0, 24.0) as u8;
        let values = (0..=count).map(|i| self.low + self.step * f64::from(i));
        let values = values.map(|value| if value.abs() < 1e-6 * self.step { 0.0 } else { value });
        values.map(|value| (value, number::pretty(value, 6)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ticks_are_round_and_cover_the_values() {
        let ticks = |values: &[f64]| {
            Axis::over("", values.iter().copied()).ticks().map(|tick| tick.1).collect::<Vec<_>>().join(" ")
        };
        assert_eq!(ticks(&[0.0, 2.6, f64::NAN]), "0 0.5 1 1.5 2 2.5 3");
        assert_eq!(ticks(&[-0.3, 0.3]), "−0.3 −0.2 −0.1 0 0.1 0.2 0.3");
        assert_eq!(ticks(&[212.0, 287.0]), "200 220 240 260 280 300");
        assert_eq!(ticks(&[0.0]), "0 1");
    }
}
