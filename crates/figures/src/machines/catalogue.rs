//! Which function draws each model, gathered from the topics' lists.

use super::entry::{DiagramEntry, FigureEntry};
use super::*;

static FIGURES: &[&[FigureEntry]] = &[
    balancing::FIGURES,
    cams::FIGURES,
    couplings::FIGURES,
    dynamometers::FIGURES,
    flywheels::FIGURES,
    forces::FIGURES,
    friction::FIGURES,
    gears::FIGURES,
    governors::FIGURES,
    gyroscopes::FIGURES,
    mechanisms::FIGURES,
    steering::FIGURES,
    vibration::FIGURES,
];

static DIAGRAMS: &[&[DiagramEntry]] = &[
    balancing::DIAGRAMS,
    cams::DIAGRAMS,
    couplings::DIAGRAMS,
    dynamometers::DIAGRAMS,
    flywheels::DIAGRAMS,
    forces::DIAGRAMS,
    friction::DIAGRAMS,
    gears::DIAGRAMS,
    governors::DIAGRAMS,
    gyroscopes::DIAGRAMS,
    mechanisms::DIAGRAMS,
    steering::DIAGRAMS,
    vibration::DIAGRAMS,
];

pub(super) fn figure(model: &str) -> Option<&'static FigureEntry> {
    FIGURES.iter().copied().flatten().find(|entry| entry.model == model)
}

pub(super) fn diagrams(model: &str) -> impl Iterator<Item = &'static DiagramEntry> {
    DIAGRAMS.iter().copied().flatten().filter(move |entry| entry.model == model)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::machines::working::FigureWorking;

    #[test]
    fn every_figure_is_listed_under_a_model() {
        for entry in FIGURES.iter().copied().flatten() {
            assert_eq!(flyball_solver::model(entry.model).map(|model| model.name), Ok(entry.model));
        }
    }

    /// A diagram that asks for a step by a wrong name would otherwise just never appear.
    #[test]
    fn every_diagram_is_drawn_for_an_example() {
        for entry in DIAGRAMS.iter().copied().flatten() {
            let model = flyball_solver::model(entry.model).unwrap();
            let is_drawn = model.examples().any(|example| {
                let problem = model.read(example).unwrap();
                drawing::diagram(&FigureWorking::new(&problem).unwrap(), entry).is_some()
            });
            assert!(is_drawn, "`{}` is drawn for no example of {}", entry.caption, entry.model);
        }
    }
}
