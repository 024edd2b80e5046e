//! `flyball-figures`, as it was released.

use std::fmt::Debug;

use flyball_figures::{Figure, class, has_figure, question, solution};
use flyball_solver as solver;

use crate::AutoTraits;

fn items_of_root() {
    let _: fn(&str) -> bool = has_figure;
    let _: fn(&solver::Problem<'_>, &[&str]) -> Option<Figure> = question;
    let _: fn(&solver::Problem<'_>) -> Vec<Figure> = solution;
}

fn struct_figure(it: Figure) {
    let _: String = it.svg;
    let _: String = it.alt;
    implements!(Figure: AutoTraits + Clone + Debug + PartialEq);
}

fn items_of_class() {
    let _: fn(&[(&str, f64, f64)]) -> Option<Figure> = class::parts;
    let _: fn(f64, &[usize], f64) -> Option<Figure> = class::totals;
}
