//! Solving a variant, reading its keys, and comparing numbers with them.
#![allow(clippy::unwrap_used, reason = "a test fails by panicking")]

use std::f64::consts::TAU;

use flyball_exam::Marks;
use flyball_exam::instance::{Comparator, Instance, KeyReader, Unsolvable, derivations};
use flyball_exam::issued::{Answer, Key, Part, Question, Variant};
use flyball_exam::sampling::{Derived, Distribution, Sampling};
use flyball_solver::{Notation, Values};

fn values(written: &[(&str, &str)]) -> Values {
    written.iter().map(|(name, value)| ((*name).to_owned(), value.parse().unwrap())).collect()
}

fn number(step: &str, unit: &str, size: bool) -> Part {
    let answer = Answer::Number { step: step.to_owned(), unit: unit.parse().unwrap(), direction: false, size };
    Part::new("Find it.", Marks::whole(1), answer)
}

fn derived(formula: &str, unit: &str, round: Option<f64>) -> Derived {
    Derived { formula: formula.parse().unwrap(), unit: unit.parse().unwrap(), round }
}

/// With 25 kg on 10 kN/m, ω = √(10000 / 25) = 20 rad/s. It is asked for in Hz.
fn spring() -> (Question, Variant) {
    let mut question = Question::default();
    question.recipe.model = Some("vibration.damped-free-from-ratio".to_owned());
    question.parts = vec![number("natural_angular_frequency", "Hz", false), number("no_such_step", "Hz", false)];
    let mut variant = Variant::default();
    variant.values = values(&[("mass", "25 kg"), ("stiffness", "10 kN/m"), ("damping_ratio", "0.1")]);
    (question, variant)
}

#[test]
fn a_key_is_read_in_its_parts_unit_and_can_be_put_back() {
    let (question, variant) = spring();
    let instance = Instance::of(&question, &variant).unwrap();
    let keys = instance.keys();
    assert!(matches!(keys[..], [Some(Key::Number(hertz)), None] if (hertz - 20.0 / TAU).abs() < 1e-12), "{keys:?}");
    let step = KeyReader::new(&question.parts[0].answer).step_value(1.0, instance.solution()).unwrap();
    assert!((step - TAU).abs() < 1e-12, "{step}");
}

#[test]
fn values_that_the_model_does_not_take_are_named() {
    let (question, variant) = spring();
    let error = Instance::assuming(&question, &variant, &values(&[("mass", "-1 kg")])).unwrap_err();
    assert!(matches!(&error, Unsolvable::Inputs(errors) if errors.0[0].input.as_deref() == Some("mass")), "{error}");
}

#[test]
fn a_derived_value_is_cut_to_four_figures_only_for_the_paper() {
    let given = values(&[("stroke", "100 mm")]);
    for (formula, round, on_paper, worked_out) in [
        ("stroke / 3", None, "33.33 mm", "33.3333333333 mm"),
        ("stroke / 3", Some(5.0), "35 mm", "35 mm"),
        ("stroke / 64", None, "1.5625 mm", "1.5625 mm"),
    ] {
        let derived = derived(formula, "mm", round);
        assert_eq!(derived.on_paper(&given).unwrap().to_string(), on_paper);
        assert_eq!(derived.worked_out(&given).unwrap().to_string(), worked_out);
    }
}

#[test]
fn the_working_of_a_derived_value_says_what_it_was_taken_as() {
    let (mut question, mut variant) = spring();
    let mut sampling = Sampling::default();
    sampling.given.push(("mass".to_owned(), Distribution::Derived(derived("total / 3", "kg", Some(5.0)))));
    sampling.store_in(&mut question);
    variant.values.extend(values(&[("total", "74 kg")]));
    assert!(derivations(&question, &variant, Notation::Text).is_empty(), "the mass is printed");

    question.unlabelled.push("mass".to_owned());
    let working = derivations(&question, &variant, Notation::Text).remove(0);
    assert_eq!(working.chain.last().unwrap().replace('\u{a0}', " "), "24.67 kg");
    assert_eq!(working.taken_as.unwrap().to_string(), "25 kg");
}

#[test]
fn a_size_passes_with_either_sign_unless_the_sign_is_to_count() {
    let size = number("force", "N", true);
    let comparator = Comparator::for_drawing(&Question::default(), &size, None).unwrap();
    assert_eq!([98.9, 99.0, -101.0, -101.1].map(|value| comparator.passes(value, 100.0)), [false, true, true, false]);
    assert_eq!([101.0, -101.0].map(|value| comparator.passes_with_sign(value, 100.0)), [true, false]);
}
