//! The usual ranges of inputs, against the examples and the cases.

use std::collections::BTreeSet;

use flyball_solver::{Input, model, models};

use crate::support::starting_points;

#[test]
fn every_number_has_a_range_of_values_that_it_can_take() {
    for model in models() {
        for input in model.inputs {
            let place = format!("{} of {}", input.name, model.name);
            assert_eq!(input.usual_range.is_some(), input.choices.is_empty(), "{place}");
            let Some(range) = &input.usual_range else { continue };
            assert!(range.start() < range.end(), "{place}");
            for end in [range.start(), range.end()] {
                let written = format!("{end} {}", input.unit);
                let written = if input.list { format!("[{written}]") } else { written };
                assert_eq!(input.check(&written.parse().unwrap()), Ok(()), "{place}");
            }
        }
    }
}

/// A zero stands for a part that is absent or at rest, whatever size it usually has.
fn is_usual(input: &Input, number: f64) -> bool {
    let number = if input.direction { number.rem_euclid(360.0) } else { number };
    number == 0.0 || input.usual_range.as_ref().unwrap().contains(&flyball_solver::number::round(number, 12))
}

#[test]
fn the_examples_the_cases_and_the_defaults_lie_in_the_ranges() {
    let mut outside = BTreeSet::new();
    for model in models() {
        for start in starting_points(model) {
            for (name, value) in model.pose(&start).unwrap().values() {
                let input = model.input(name).unwrap();
                for quantity in value.quantities() {
                    let number = quantity.number_in(&input.unit()).unwrap();
                    if !is_usual(input, number) {
                        outside.insert(format!("{} {name}: {number} is outside {:?}", model.name, input.usual_range));
                    }
                }
            }
        }
    }
    assert!(outside.is_empty(), "{outside:#?}");
}

#[test]
fn a_value_outside_its_range_is_solved() {
    let model = model("vibration.damped-free-from-ratio").unwrap();
    assert!(!is_usual(model.input("mass").unwrap(), 1e9));
    let problem = model.read([("mass", "1e9 kg"), ("stiffness", "4e9 N/m"), ("damping_ratio", "0.1")]).unwrap();
    assert_eq!(problem.solve().unwrap().si("natural_angular_frequency"), Some(2.0));
}

#[test]
fn a_range_is_described_in_its_unit() {
    let described = |name| model("gears.spur-geometry").unwrap().input(name).unwrap().usual_values();
    assert_eq!(described("pressure_angle").as_deref(), Some("usually 14.5 to 25 deg"));
    assert_eq!(described("pinion_teeth").as_deref(), Some("usually 10 to 60"));
}
