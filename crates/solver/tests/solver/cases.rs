//! Every model against its table.

use flyball_solver::{Output, Value, model, models};

use crate::support::{Case, Declared, TABLES, value_of, values_of};

fn agrees(output: &Output, found: &Value, expected: &Value, fraction: f64) -> bool {
    let mut pairs = found.quantities().iter().zip(expected.quantities());
    let numbers_agree = pairs.all(|(found, expected)| {
        let expected = expected.number_in(found.unit()).unwrap();
        let difference = (found.number() - expected).abs();
        if output.direction {
            (0.0..360.0).contains(&found.number())
                && difference.min(360.0 - difference) <= fraction * expected.max(10.0)
        } else {
            difference <= fraction * expected.abs()
        }
    });
    let is_word = matches!(expected, Value::Word(_));
    if is_word { found == expected } else { numbers_agree && found.quantities().len() == expected.quantities().len() }
}

fn errors_of(name: &str, case: &Case) -> Vec<String> {
    let Ok(model) = model(name) else { return vec!["there is no such model".to_owned()] };
    let (named, solution) = match model.pose(&values_of(&case.given)).map(|problem| problem.solve()) {
        Ok(Ok(solution)) => (Vec::new(), Ok(solution)),
        Ok(Err(infeasible)) => (infeasible.inputs.clone(), Err(infeasible.to_string())),
        Err(errors) => (errors.0.iter().filter_map(|error| error.input.clone()).collect(), Err(errors.to_string())),
    };
    let names_inputs = !named.is_empty() && named.iter().all(|name| model.input(name).is_some());
    let outputs = match solution {
        Err(message) if case.impossible && names_inputs && !message.contains("cannot be worked out") => return vec![],
        Err(message) => return vec![format!("refused with: {message}")],
        Ok(_) if case.impossible => return vec!["an impossible case was solved".to_owned()],
        Ok(solution) => solution.outputs(model),
    };
    let absent = case.expect.keys().filter(|name| outputs.iter().all(|(output, _)| output.name != *name));
    let mut errors: Vec<String> = absent.map(|name| format!("{name} is absent")).collect();
    for (output, found) in &outputs {
        if !output.signed && found.quantities().iter().any(|quantity| quantity.number() < 0.0) {
            errors.push(format!("{} is negative, so it should be declared `signed`", output.name));
        }
        match case.expect.get(output.name).map(value_of) {
            None => errors.push(format!("{} should be absent", output.name)),
            Some(expected) if agrees(output, found, &expected, 1e-4) => {}
            Some(expected) => errors.push(format!("{} is {found}, not {expected}", output.name)),
        }
        if let Some(printed) = case.printed.get(output.name).map(value_of).filter(|p| !agrees(output, found, p, 0.053))
        {
            errors.push(format!("{} is {found}, but {printed} was published", output.name));
        }
    }
    errors
}

#[test]
fn every_case_agrees_to_one_part_in_ten_thousand() {
    let mut errors = Vec::new();
    for table in TABLES.iter() {
        for (index, case) in table.cases.iter().enumerate() {
            let place = format!("{} case {}", table.model, index + 1);
            errors.extend(errors_of(&table.model, case).into_iter().map(|error| format!("{place}: {error}")));
        }
    }
    assert!(errors.is_empty(), "{}", errors.join("\n"));
}

#[test]
fn every_model_has_the_interface_of_its_table() {
    let declared = |(name, d): (&String, &Declared)| {
        let default = d.default.as_ref().map(|default| value_of(default).to_string());
        format!("{name} {:?}", (&d.unit, &d.choices, default, d.optional, d.list, d.direction))
    };
    for model in models() {
        let table = TABLES.iter().find(|table| table.model == model.name).unwrap_or_else(|| panic!("{}", model.name));
        let inputs = model
            .inputs
            .iter()
            .map(|i| format!("{} {:?}", i.name, (i.unit, i.choices, i.default, i.optional, i.list, i.direction)));
        let outputs = model
            .outputs
            .iter()
            .map(|o| format!("{} {:?}", o.name, (o.unit, o.choices, None::<&str>, o.optional, o.list, o.direction)));
        let expected: Vec<String> = table.inputs.iter().chain(&table.outputs).map(declared).collect();
        assert_eq!(inputs.chain(outputs).collect::<Vec<_>>(), expected, "{}", model.name);
    }
}
