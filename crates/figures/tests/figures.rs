//! What must hold of every figure. A new figure is tested here as soon as it is listed.
#![cfg(test)]

mod problems;
mod svg_reader;

use flyball_figures::{Figure, has_figure, question, solution};
use flyball_solver::{Model, Problem, Quantity, model};

use problems::{examples, extreme, models_named, ordinary};
use svg_reader::{Drawing, read};

/// Every model, or those that `FLYBALL_MODELS` picks.
fn chosen_models() -> impl Iterator<Item = &'static Model> {
    models_named(std::env::var("FLYBALL_MODELS").unwrap_or_default())
}

fn models_with_figures() -> impl Iterator<Item = &'static Model> {
    chosen_models().filter(|model| has_figure(model.name))
}

/// Those with a figure or a diagram.
fn models_with_drawings() -> impl Iterator<Item = &'static Model> {
    chosen_models().filter(|model| examples(model).iter().any(|problem| !drawings(problem).is_empty()))
}

/// The question's figure, then the solution's diagrams.
fn drawings(problem: &Problem) -> Vec<Figure> {
    let figure = question(problem, &[]);
    assert_eq!(figure.is_some(), has_figure(problem.model().unwrap().name), "no figure of {}", case(problem));
    figure.into_iter().chain(solution(problem)).collect()
}

fn case(problem: &Problem) -> String {
    let values: Vec<_> = problem.values().iter().map(|(name, value)| format!("{name}={value}")).collect();
    format!("{} with {}", problem.model().unwrap().name, values.join("; "))
}

fn figure(name: &str, inputs: &str, hidden: &[&str]) -> Option<Figure> {
    let inputs = inputs.split("; ").filter_map(|pair| pair.split_once('='));
    question(&model(name).unwrap().read(inputs).unwrap(), hidden)
}

/// With every kind of space made an ordinary one.
fn spaced(text: &str) -> String {
    text.replace(char::is_whitespace, " ")
}

fn words(figure: &Figure) -> Vec<String> {
    read(&figure.svg).texts.into_iter().map(|text| spaced(&text.words)).collect()
}

fn check_legible(figure: &Figure, problem: &Problem) -> Drawing {
    let case = format!("`{:.40}` of {}", figure.alt, case(problem));
    let drawing = read(&figure.svg);
    assert!(!figure.svg.contains("NaN") && !figure.alt.contains("NaN"), "not a number: {case}");
    assert!(drawing.printed[0] <= 120.0 && drawing.printed[1] <= 60.0, "too large: {case}");
    assert!(!drawing.ink.is_empty() && !drawing.texts.is_empty(), "empty: {case}");
    assert!(drawing.ink.iter().all(|&point| drawing.view.contains(point)), "a line is cut off: {case}");
    for (i, text) in drawing.texts.iter().enumerate() {
        let words = &text.words;
        let outline = text.outline();
        assert!(outline.iter().all(|&point| drawing.view.contains(point)), "`{words}` is cut off: {case}");
        assert!(!text.covers(&drawing.ink), "`{words}` is on a line: {case}");
        for (_, other) in drawing.texts.iter().enumerate().filter(|&(j, _)| j != i) {
            assert!(!other.covers(&outline), "`{words}` overlaps `{}`: {case}", other.words);
        }
    }
    drawing
}

#[test]
fn ordinary_figures_are_legible_and_nearly_full_size() {
    for model in models_with_drawings() {
        let problems = ordinary(model, 40);
        assert_eq!(problems.len(), 40, "too few of the perturbed examples of {} solve", model.name);
        for problem in examples(model).iter().chain(&problems) {
            for figure in drawings(problem) {
                let drawing = check_legible(&figure, problem);
                let scale = drawing.printed[0] / drawing.view.width();
                assert!(scale > 0.9, "`{:.40}` is shrunk to {scale}: {}", figure.alt, case(problem));
            }
        }
    }
}

#[test]
fn extreme_figures_are_legible() {
    for model in models_with_drawings() {
        let problems = extreme(model);
        assert!(!problems.is_empty(), "{}", model.name);
        for problem in &problems {
            for figure in drawings(problem) {
                check_legible(&figure, problem);
            }
        }
    }
}

#[test]
fn figures_can_stand_inline_under_a_strict_policy() {
    for Figure { svg, .. } in chosen_models().flat_map(examples).flat_map(|problem| drawings(&problem)) {
        for node in roxmltree::Document::parse(&svg).unwrap().descendants().filter(roxmltree::Node::is_element) {
            assert!(["svg", "g", "path", "text", "tspan"].contains(&node.tag_name().name()), "{svg}");
            assert!(!["style", "id", "class"].iter().any(|&name| node.has_attribute(name)), "{svg}");
        }
    }
}

#[test]
fn hidden_values_are_in_neither_the_labels_nor_the_alt_text() {
    for model in models_with_figures() {
        let every_input: Vec<_> = model.inputs.iter().map(|input| input.name).collect();
        for problem in ordinary(model, 5) {
            let values = problem.values().values().flat_map(|value| value.quantities());
            // A bare digit could be a subscript.
            let values: Vec<_> = values.map(Quantity::pretty).filter(|value| value.len() > 1).collect();
            let shows_a_value =
                |text: &str| values.iter().any(|value| spaced(text).contains(spaced(value).trim_start_matches('−')));
            for (hidden, expected) in [(&[][..], true), (&every_input, false)] {
                let figure = question(&problem, hidden).unwrap();
                assert_eq!(shows_a_value(&words(&figure).join("|")), expected, "{}", figure.svg);
                assert!(!figure.alt.contains(char::is_control), "{}", figure.alt);
                assert_eq!(shows_a_value(&figure.alt), expected, "{}", figure.alt);
            }
        }
    }
}

#[test]
fn neither_a_hidden_input_nor_a_zero_default_is_labelled() {
    let inputs = "mass=60 kg; stiffness=24 kN/m; force_amplitude=0.2 kN; forcing_angular_frequency=300 rpm";
    let figure = figure("vibration.forced", inputs, &["stiffness"]).unwrap();
    let mut labels = words(&figure);
    labels.sort();
    assert_eq!(labels, ["F0 = 0.2 kN", "F0 sin ωt", "m = 60 kg", "x", "ω = 300 rpm"]);
    assert!(!figure.alt.contains("damp"), "{}", figure.alt);
}

#[test]
fn a_hidden_input_takes_its_caption_with_it() {
    let inputs =
        "reciprocating_mass=1 kg; crank_length=50 mm; rod_length=200 mm; vee_angle=70 deg; crank_speed=900 rpm";
    let says = |hidden, start| {
        words(&figure("balancing.v-engine", inputs, hidden).unwrap()).iter().any(|words| words.starts_with(start))
    };
    assert!(says(&[], "Crank") && !says(&["crank_length"], "Crank"));
    assert!(says(&["crank_length"], "Each rod") && says(&[], "Not to scale"));
}

#[test]
fn a_hidden_choice_makes_no_difference_to_the_figure() {
    let aeroplane = |choices: &str, hidden: &[&str]| {
        let numbers = "rotor_mass=380 kg; radius_of_gyration=0.3 m; rotor_speed=2400 rpm; vehicle_speed=210 km/h";
        figure("gyroscopes.aeroplane", &format!("{numbers}; turning_radius=80 m; {choices}"), hidden).unwrap()
    };
    let first = "rotor_sense=clockwise; turn=left";
    for (other, name) in [
        ("rotor_sense=anticlockwise; turn=left", "rotor_sense"),
        ("rotor_sense=clockwise; turn=right", "turn"),
        ("rotor_sense=clockwise; turn=left; viewed_from=front", "viewed_from"),
    ] {
        assert_ne!(aeroplane(first, &[]).svg, aeroplane(other, &[]).svg);
        assert_eq!(aeroplane(first, &[name]), aeroplane(other, &[name]));
    }
}

#[test]
fn there_is_no_figure_of_what_cannot_exist() {
    let resonant = "mass=1 kg; stiffness=100 N/m; force_amplitude=5 N; forcing_angular_frequency=10 rad/s";
    assert_eq!(figure("vibration.forced", resonant, &[]), None);
    assert!(!has_figure("vibration"));
}
