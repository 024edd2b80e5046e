//! The spread of the totals.

use serde::Serialize;

const MOST_BANDS: f64 = 20.0;

/// The totals of the scripts, with nothing for answers that await the instructor.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Spread {
    /// How many there are.
    pub scripts: usize,
    /// The most that any paper can earn.
    pub out_of: f64,
    /// Their mean.
    pub mean: f64,
    /// Their standard deviation, dividing by their number, since the class is not a sample.
    pub deviation: f64,
    /// The lowest, the lower quartile, the median, the upper quartile and the highest.
    pub quartiles: [f64; 5],
    /// The width of a band, in marks.
    pub band_width: f64,
    /// How many lie in each band from zero. A band holds its lower edge, and the last holds both. The first also
    /// holds any total below zero.
    pub bands: Vec<usize>,
}

impl Spread {
    pub(super) fn of(mut totals: Vec<f64>, out_of: f64) -> Option<Self> {
        let last = totals.len().checked_sub(1)?;
        totals.sort_unstable_by(f64::total_cmp);
        let count = totals.len() as f64;
        let mean = totals.iter().sum::<f64>() / count;
        let deviation = (totals.iter().map(|total| (total - mean) * (total - mean)).sum::<f64>() / count).sqrt();
        let quartiles = [0, 1, 2, 3, 4].map(|quarters| {
            let below = last * quarters / 4;
            let beyond = (last * quarters % 4) as f64 / 4.0;
            totals[below] + beyond * (totals[last.min(below + 1)] - totals[below])
        });

        let round = [1.0, 2.0, 5.0, 10.0, 20.0, 50.0].into_iter().find(|width| width * MOST_BANDS >= out_of);
        let band_width = round.unwrap_or((out_of / MOST_BANDS).ceil());
        let top = ((out_of / band_width).ceil() as usize).saturating_sub(1);
        let mut bands = vec![0; top + 1];
        for total in &totals {
            bands[top.min((total / band_width) as usize)] += 1;
        }
        Some(Self { scripts: totals.len(), out_of, mean, deviation, quartiles, band_width, bands })
    }

    /// Each figure with its name, for a table.
    pub fn figures(&self) -> Vec<(&'static str, f64)> {
        let named = [("Scripts", self.scripts as f64), ("Out of", self.out_of), ("Mean", self.mean)];
        let quartiles =
            ["Lowest", "Lower quartile", "Median", "Upper quartile", "Highest"].into_iter().zip(self.quartiles);
        named.into_iter().chain([("Standard deviation", self.deviation)]).chain(quartiles).collect()
    }
}
