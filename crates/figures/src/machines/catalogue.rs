//! Which function draws each model, gathered from the topics' lists.

use super::*;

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
pub(super) fn may_mislead(model: &str) -> bool {
    !NOT_MISLEADING.iter().any(|start| model.starts_with(start))
}

pub(super) fn find(model: &str) -> Option<Draw> {
    TOPICS.iter().flat_map(|topic| topic.0).find(|(name, _)| *name == model).map(|&(_, draw)| draw)
}

/// The model's diagrams, with their captions.
pub(super) fn diagrams(model: &str) -> impl Iterator<Item = (&'static str, DrawDiagram)> {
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
                drawing::diagram(&FigureWorking::new(&problem).unwrap(), caption, draw).is_some()
            });
            assert!(is_drawn, "`{caption}` is drawn for no example of {name}");
        }
    }
}
