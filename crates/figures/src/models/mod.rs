//! The figure and the diagrams of each model, a folder to a topic. See `docs/developer/figures-guide.md`.

mod balancing;
mod cams;
mod couplings;
mod dynamometers;
mod flywheels;
mod forces;
mod friction;
mod gears;
mod governors;
mod gyroscopes;
mod mechanisms;
mod steering;
mod vibration;

use prelude::*;

/// What every figure's file uses.
mod prelude {
    pub(super) use crate::given::Given;
    pub(super) use crate::kit::*;
    pub(super) use crate::solved::Solved;
}

/// Draws a question's figure, and says in a sentence or two what it shows.
type Draw = fn(&mut Canvas, &Given) -> String;

/// Draws a solution's diagram and says what it shows, or declines where it doesn't apply.
pub(crate) type DrawDiagram = fn(&mut Canvas, &Given, &Solved) -> Option<String>;

/// Models' names, with their figures.
type Topic = &'static [(&'static str, Draw)];

/// Models' names, with a caption and a diagram. A model has an entry for each of its diagrams, in order.
type Diagrams = &'static [(&'static str, &'static str, DrawDiagram)];

static TOPICS: &[(Topic, Diagrams)] = &[
    (balancing::FIGURES, balancing::DIAGRAMS),
    (cams::FIGURES, cams::DIAGRAMS),
    (couplings::FIGURES, couplings::DIAGRAMS),
    (dynamometers::FIGURES, dynamometers::DIAGRAMS),
    (flywheels::FIGURES, flywheels::DIAGRAMS),
    (forces::FIGURES, forces::DIAGRAMS),
    (friction::FIGURES, friction::DIAGRAMS),
    (gears::FIGURES, gears::DIAGRAMS),
    (governors::FIGURES, governors::DIAGRAMS),
    (gyroscopes::FIGURES, gyroscopes::DIAGRAMS),
    (mechanisms::FIGURES, mechanisms::DIAGRAMS),
    (steering::FIGURES, steering::DIAGRAMS),
    (vibration::FIGURES, vibration::DIAGRAMS),
];

/// How the names start of the models whose figures are true to scale, call themselves sketches, or show no sizes.
const NOT_MISLEADING: &[&str] = &[
    "flywheels.four-stroke",
    "flywheels.loop-areas",
    "flywheels.torque-curve",
    "forces.four-bar",
    "vibration.base-excitation",
    "vibration.damped-free",
    "vibration.forced",
    "vibration.free-response",
    "vibration.isolator",
    "vibration.resonance",
    "vibration.spring-mass",
];

/// Whether the model's figure must warn that it is not to scale. Nearly all fix or bound their proportions.
pub(crate) fn may_mislead(model: &str) -> bool {
    !NOT_MISLEADING.iter().any(|start| model.starts_with(start))
}

pub(crate) fn find(model: &str) -> Option<Draw> {
    TOPICS.iter().flat_map(|topic| topic.0).find(|(name, _)| *name == model).map(|&(_, draw)| draw)
}

/// The model's diagrams, with their captions.
pub(crate) fn diagrams(model: &str) -> impl Iterator<Item = (&'static str, DrawDiagram)> {
    let listed = TOPICS.iter().flat_map(|topic| topic.1);
    listed.filter(move |(name, ..)| *name == model).map(|&(_, caption, draw)| (caption, draw))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_figure_is_listed_under_a_model() {
        for (name, _) in TOPICS.iter().flat_map(|topic| topic.0) {
            assert!(flyball_solver::model(name).is_ok(), "there is no model `{name}`");
        }
    }

    /// A diagram that asks for a step by a wrong name would otherwise just never appear.
    #[test]
    fn every_diagram_is_drawn_for_an_example() {
        for &(name, caption, draw) in TOPICS.iter().flat_map(|topic| topic.1) {
            let model = flyball_solver::model(name).unwrap();
            let is_drawn = model.examples().any(|example| {
                let problem = model.read(example).unwrap();
                crate::diagram(&Solved::new(&problem).unwrap(), caption, draw).is_some()
            });
            assert!(is_drawn, "`{caption}` is drawn for no example of {name}");
        }
    }
}
