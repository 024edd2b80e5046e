//! The flywheel's energy wherever the torque crosses its mean line.

use crate::machines::prelude::*;

const SQUARE_MM: f64 = 1e-6;
/// More levels than this are drawn without their values.
const MOST_LABELLED: usize = 12;

pub(super) fn of_loop_areas(c: &mut Canvas, _: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let levels: Vec<_> = solved.list("energy_levels").iter().map(|level| level / SQUARE_MM).collect();
    let scene = draw(c, &levels, "mm²", &solved.label("fluctuation_area"));
    c.note(&format!("{}, so {}", solved.label("energy_scale"), solved.label("energy_fluctuation")));
    Some(scene)
}

/// `levels` is the energy after each loop, from zero at the start. `range` labels the highest less the lowest.
pub(super) fn draw(c: &mut Canvas, levels: &[f64], unit_name: &str, range: &str) -> String {
    let points: Vec<_> = (0..).map(f64::from).zip([0.0].into_iter().chain(levels.iter().copied())).collect();
    let (low, high) = levels.iter().fold((0.0_f64, 0.0_f64), |(low, high), &level| (low.min(level), high.max(level)));
    let count = levels.len() as f64;
    let room = 0.15 * (high - low);
    let x = Axis::stepped("Loops passed", 0.0, count, (count / 12.0).ceil());
    let plot = Plot::new(c, x, Axis::over(&format!("Energy ({unit_name})"), [low - room, high + room]));
    plot.curve(c, Pen::Outline, &points);
    plot.level(c, high, "$E_max$");
    plot.level(c, low, "$E_min$");
    let [bottom, top] = [low, high].map(|level| plot.at((count, level)) + RIGHT * 9.0);
    c.dimension(bottom, top, RIGHT * 4.0, range);
    for pair in points.windows(2).filter(|_| levels.len() <= MOST_LABELLED) {
        let side = if pair[1].1 > pair[0].1 { UP } else { DOWN };
        plot.dot(c, pair[1], side, &flyball_solver::number::pretty(pair[1].1, 4));
    }
    "The energy after each loop in turn, counted from the start of the cycle. Dashed lines mark the highest and the \
     lowest, whose difference is the fluctuation."
        .to_owned()
}
