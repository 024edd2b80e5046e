//! An author's formula: parsed, checked, worked out and printed.

#![no_main]

use std::sync::LazyLock;

use flyball_fuzz::assert_finite;
use flyball_fuzz::exams::values;
use flyball_solver::{AuthorStep, Formula, Notation, Recipe, Scope, Unit, Values};

static GIVEN: LazyLock<Values> = LazyLock::new(|| {
    let lengths = [("r", "200 mm"), ("z", "0 m"), ("masses", "[8 kg, 12 kg, 5 kg]"), ("turn", "left"), ("x", "2/3")];
    let others = [("m", "25 kg"), ("k", "10 kN/m"), ("N", "600 rpm"), ("f", "5 Hz"), ("theta", "-30 deg")];
    values(&[lengths, others].concat())
});

const UNITS: [&str; 10] = ["", "%", "deg", "mm", "kg", "s", "N", "rpm", "Hz", "m/s"];

fn check_step(formula: &Formula, unit: Unit, text: &str) {
    let mut recipe = Recipe::default();
    recipe.steps.push(AuthorStep::new("y", formula.clone(), unit.clone()));
    let problem = recipe.pose(&GIVEN).unwrap();
    match (problem.solve(), problem.explain()) {
        (Ok(solution), Ok(working)) => {
            let si = solution.si("y").unwrap();
            assert!(unit.number_of(si).is_finite(), "{text:?} gives {si}");
            assert_eq!(working.solution().si("y"), Some(si), "{text:?} changes on being explained");
            assert_finite(&working.to_string(), "");
            working.steps().for_each(|step| assert_finite(&step.chain(Notation::Typst).join(" = "), ""));
        }
        (Err(refusal), Err(_)) => assert_finite(&refusal.to_string(), text),
        _ => panic!("{text:?} can be only one of solved and explained"),
    }
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    let formula: Formula = match text.parse() {
        Ok(formula) => formula,
        Err(fault) => return assert!(!fault.hint.is_empty(), "{fault}"),
    };
    assert_eq!(formula.to_string().parse().as_ref(), Ok(&formula), "{text:?} does not read back");
    assert!(formula.value(&GIVEN).is_none_or(f64::is_finite));
    let scope = Scope::of(&GIVEN);
    if formula.check_condition(&scope).is_ok()
        && let Ok(opposite) = format!("not ({text})").parse::<Formula>()
    {
        assert_eq!(opposite.holds(&GIVEN, None), formula.holds(&GIVEN, None).map(|holds| !holds), "{text:?}");
    }
    for unit in UNITS.map(|unit| unit.parse().unwrap()) {
        match formula.check_number(&scope, &unit) {
            Ok(()) => check_step(&formula, unit, text),
            Err(fault) => assert_finite(&fault.to_string(), text),
        }
    }
});
