//! What must hold for every model, over seeded problems.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use flyball_solver::{Explanation, Model, Notation, Problem, Scope, Step, StepOverrides, Unit, Value};

use crate::calculator::calculate;
use crate::support::{chosen_models, nearby_problems, starting_points, with_numbers};

type Workings = Vec<(Problem<'static>, Explanation<'static>)>;

static WORKINGS: LazyLock<Vec<(&Model, Workings)>> = LazyLock::new(|| {
    let explained = |problem: Problem<'static>| (problem.clone(), problem.explain().unwrap());
    chosen_models().map(|model| (model, nearby_problems(model).into_iter().map(explained).collect())).collect()
});

/// Runs `check` on many workings of every model, and fails with the first complaint about each step.
fn check_steps(check: impl Fn(&'static Model, &Problem, &Explanation, &Step) -> Option<String>) {
    let mut complaints = std::collections::BTreeMap::new();
    for (model, workings) in WORKINGS.iter() {
        for (problem, working) in workings {
            for step in working.steps() {
                if let Some(complaint) = check(model, problem, working, step) {
                    let line = step.chain(Notation::Text).join(" = ");
                    complaints
                        .entry(format!("{} {}", model.name, step.name()))
                        .or_insert(format!("{complaint}: {line}"));
                }
            }
        }
    }
    assert!(complaints.is_empty(), "{complaints:#?}");
}

#[test]
fn every_step_has_the_dimension_that_it_declares() {
    check_steps(|_, _, working, step| {
        // A unit that cannot be read would leave the step a pure number, whose value is not the one recorded.
        let is_recorded = working.solution().value(&step.name()) == Some(step.value());
        (!step.is_dimensionally_sound() || !is_recorded).then(|| format!("not in `{}`", step.unit()))
    });
}

#[test]
fn every_printed_line_comes_out_on_a_calculator() {
    check_steps(|_, _, working, step| {
        let numbers = step.numbers(Notation::Text)?;
        let result = step.result(Notation::Text);
        let first = result.split(" = ").next().unwrap();
        let digits = first.split(|c: char| c.is_alphabetic() || c == '%').next().unwrap();
        let keyed = calculate(&numbers);
        let shown = calculate(digits);
        let is_zero = working.solution().si(&step.name()) == Some(0.0);
        // Terms that cancel exactly leave on a calculator the rounding of the largest of them.
        let largest =
            numbers.split(|c: char| !c.is_ascii_digit() && c != '.').filter_map(|n| n.parse().ok()).fold(1.0, f64::max);
        let allowed = if is_zero { 3e-3 * largest } else { 2e-3 * shown.abs() };
        ((keyed - shown).abs() > allowed || keyed.is_nan()).then(|| format!("a calculator gives {keyed}"))
    });
}

#[test]
fn no_formula_hides_a_computed_number() {
    check_steps(|_, _, _, step| {
        let formula = step.formula(Notation::Text)?;
        let mut numbers = formula.split(|c: char| !c.is_ascii_digit() && c != '.');
        numbers.any(|number| number.contains('.') && number.len() > 6).then(|| "make the number a step".to_owned())
    });
}

#[test]
fn no_formula_works_an_earlier_step_out_again() {
    let mut complaints = BTreeSet::new();
    for (model, workings) in WORKINGS.iter() {
        for (_, working) in workings {
            let mut earlier: Vec<(String, String)> = Vec::new();
            for step in working.steps() {
                let Some(formula) = step.formula(Notation::Text) else { continue };
                for (name, copied) in &earlier {
                    if formula == *copied || formula.contains(&format!("({copied})")) {
                        complaints.insert(format!("{} {}: use the step {name} in {formula}", model.name, step.name()));
                    }
                }
                if step.numbers(Notation::Text).is_some() {
                    earlier.push((step.name(), formula));
                }
            }
        }
    }
    assert!(complaints.is_empty(), "{complaints:#?}");
}

#[test]
fn names_and_symbols_are_not_shared() {
    check_steps(|model, _, working, step| {
        let name = step.name();
        let symbol = step.symbol(Notation::Text);
        let same =
            |other: &&Step| other.name() == name || (!symbol.is_empty() && other.symbol(Notation::Text) == symbol);
        let hides_input = model.input(&name).is_some() && model.output(&name).is_none();
        (working.steps().filter(same).count() > 1 || hides_input).then(|| "its name or symbol is taken".to_owned())
    });
}

#[test]
fn outputs_are_steps_as_declared() {
    check_steps(|model, _, _, step| {
        let output = model.output(step.name().split('[').next().unwrap())?;
        let declared = (output.unit, output.direction, output.choices, output.list);
        let recorded = (step.unit().name(), step.is_direction(), step.choices(), step.name().contains('['));
        (declared != recorded).then(|| format!("declared as {declared:?}"))
    });
}

#[test]
fn the_examples_reach_every_step() {
    let scopes: Vec<(&str, Scope)> = chosen_models().map(|model| (model.name, Scope::steps_of(model))).collect();
    check_steps(|model, _, _, step| {
        let (_, scope) = scopes.iter().find(|(name, _)| *name == model.name)?;
        scope.find("step", &step.name()).err().map(|_| "no example reaches it".to_owned())
    });
}

#[test]
fn replacing_a_step_by_its_own_value_changes_nothing() {
    check_steps(|_, problem, working, step| {
        let name = step.name();
        let solution = working.solution();
        let changes = match step.value() {
            Value::Word(word) => StepOverrides::new().choose(&name, &word),
            _ => StepOverrides::new().set(&name, solution.si(&name).unwrap()),
        };
        (problem.solve_with(&changes).as_ref() != Ok(solution)).then(|| "the solution changed".to_owned())
    });
}

#[test]
fn odd_inputs_give_finite_outputs_or_a_refusal_that_names_inputs() {
    let mut complaints = BTreeSet::new();
    for model in chosen_models() {
        assert!(model.inputs.iter().all(|input| input.unit.parse::<Unit>().unwrap().name() == input.unit));
        for start in starting_points(model) {
            for (name, factor) in
                start.keys().flat_map(|name| [0.0, -1.0, 1e-300, 1e-6, 0.1, 10.0, 1e6, 1e300].map(|f| (name, f)))
            {
                let mut values = start.clone();
                values[name] = with_numbers(&start[name], |quantity| quantity.number() * factor);
                let is_sound = match model.pose(&values).map(|problem| problem.explain()) {
                    Err(errors) => errors.0.iter().all(|error| error.input.as_ref() == Some(name)),
                    Ok(Err(infeasible)) => {
                        !infeasible.inputs.is_empty() && infeasible.inputs.iter().all(|i| model.input(i).is_some())
                    }
                    Ok(Ok(working)) => {
                        let outputs = working.solution().outputs(model);
                        let has = |name: &str| outputs.iter().any(|(output, _)| output.name == name);
                        outputs.iter().flat_map(|(_, value)| value.quantities()).all(|q| q.number().is_finite())
                            && model.outputs.iter().all(|output| output.optional || has(output.name))
                    }
                };
                if !is_sound {
                    complaints.insert(format!("{} with {name} times {factor:e}", model.name));
                }
            }
        }
    }
    assert!(complaints.is_empty(), "{complaints:#?}");
}

#[test]
fn a_models_own_slips_name_values_that_it_has_and_do_not_disturb_each_other() {
    for (model, workings) in WORKINGS.iter() {
        for (problem, working) in workings.iter().take(3) {
            let mut slips = problem.own_slips();
            for slip in &slips {
                let subject = slip.subject();
                let is_known = problem.values().contains_key(subject) || working.solution().value(subject).is_some();
                assert!(is_known, "{} has no {subject}", model.name);
            }
            slips.extend(problem.slips(working.solution()));
            for (slip, solution) in slips.iter().zip(problem.solve_each(&slips)) {
                assert_eq!(solution, problem.solve_slipped(slip, &StepOverrides::new()), "{} {slip:?}", model.name);
            }
        }
    }
}
