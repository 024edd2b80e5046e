//! The case tables, and seeded problems made from them.

use std::sync::LazyLock;

use flyball_solver::{Infeasible, Model, Problem, Quantity, Solution, Value, Values, model};
use indexmap::IndexMap;
use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};
use serde::Deserialize;

pub type Written = IndexMap<String, serde_yaml::Value>;

#[derive(Deserialize)]
pub struct ModelCases {
    pub model: String,
    pub inputs: IndexMap<String, Declared>,
    pub outputs: IndexMap<String, Declared>,
    pub cases: Vec<Case>,
}

#[derive(Deserialize, Default)]
#[serde(default, deny_unknown_fields)]
pub struct Declared {
    pub unit: String,
    pub choices: Vec<String>,
    pub default: Option<serde_yaml::Value>,
    pub optional: bool,
    pub list: bool,
    pub direction: bool,
}

#[derive(Deserialize, Default)]
#[serde(default)]
pub struct Case {
    pub given: Written,
    pub expect: Written,
    pub printed: Written,
    pub impossible: bool,
}

pub static TABLES: LazyLock<Vec<ModelCases>> = LazyLock::new(|| {
    let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cases")).unwrap();
    let files = folder.map(|entry| entry.unwrap().path()).filter(|path| path.extension().unwrap() == "yaml");
    files
        .flat_map(|path| serde_yaml::from_str::<Vec<ModelCases>>(&std::fs::read_to_string(path).unwrap()).unwrap())
        .collect()
});

pub fn value_of(written: &serde_yaml::Value) -> Value {
    fn text(written: &serde_yaml::Value) -> String {
        match written {
            serde_yaml::Value::String(text) => text.clone(),
            serde_yaml::Value::Number(number) => number.to_string(),
            serde_yaml::Value::Sequence(items) => {
                format!("[{}]", items.iter().map(text).collect::<Vec<_>>().join(", "))
            }
            other => panic!("{other:?} is not a value"),
        }
    }
    text(written).parse().unwrap()
}

pub fn values_of(written: &Written) -> Values {
    written.iter().map(|(name, value)| (name.clone(), value_of(value))).collect()
}

/// Reads `name=value; name=value`.
pub fn values(text: &str) -> Values {
    let pairs = text.split(';').filter_map(|pair| pair.trim().split_once('='));
    pairs.map(|(name, value)| (name.to_owned(), value.parse().unwrap())).collect()
}

/// Every model, or those whose names start with one of the comma-separated prefixes in `FLYBALL_MODELS`.
pub fn chosen_models() -> impl Iterator<Item = &'static Model> {
    let prefixes = std::env::var("FLYBALL_MODELS").unwrap_or_default();
    flyball_solver::models().filter(move |model| prefixes.split(',').any(|prefix| model.name.starts_with(prefix)))
}

pub fn rng() -> ChaCha8Rng {
    ChaCha8Rng::seed_from_u64(1788)
}

/// The inputs of the model's examples, and of its cases that can be solved.
pub fn starting_points(model: &'static Model) -> Vec<Values> {
    let cases = TABLES.iter().filter(|table| table.model == model.name).flat_map(|table| &table.cases);
    let examples =
        model.examples().map(|pairs| pairs.iter().map(|(n, v)| (n.to_string(), v.parse().unwrap())).collect());
    examples.chain(cases.filter(|case| !case.impossible).map(|case| values_of(&case.given))).collect()
}

pub fn with_numbers(value: &Value, mut change: impl FnMut(&Quantity) -> f64) -> Value {
    let mut changed = |quantity: &Quantity| Quantity::new(change(quantity), quantity.unit().clone());
    match value {
        Value::Quantity(quantity) => Value::Quantity(changed(quantity)),
        Value::List(items) => Value::List(items.iter().map(changed).collect()),
        Value::Word(_) => value.clone(),
    }
}

/// Solvable problems near the starting points: sizes moved by up to a fifth, any direction, any choice.
pub fn nearby_problems(model: &'static Model) -> Vec<Problem<'static>> {
    let mut rng = rng();
    let starts = starting_points(model);
    let mut problems: Vec<Problem> = starts.iter().map(|start| model.pose(start).unwrap()).collect();
    for start in starts.iter().cycle().take(60) {
        let mut values = start.clone();
        for input in model.inputs {
            if !input.choices.is_empty() {
                let word = input.choices[rng.random_range(0..input.choices.len())];
                values.insert(input.name.to_owned(), Value::Word(word.to_owned()));
            } else if let Some(value) = values.get_mut(input.name).filter(|_| rng.random_bool(0.6)) {
                *value = with_numbers(value, |quantity| match (input.direction, input.whole) {
                    (true, _) => f64::from(rng.random_range(0..72) * 5),
                    (_, true) => quantity.number() + f64::from(rng.random_range(0..2) * 2),
                    _ => flyball_solver::number::round(quantity.number() * rng.random_range(0.8..1.2), 3),
                });
            }
        }
        problems.extend(model.pose(&values).ok().filter(|problem| problem.solve().is_ok()));
    }
    problems
}

/// A solved problem, read in plain SI, for checking its physics.
pub struct Solved {
    problem: Problem<'static>,
    pub solution: Solution<'static>,
}

impl Solved {
    /// Seeded problems of the model `name`.
    pub fn many(name: &str) -> Vec<Self> {
        let problems = nearby_problems(model(name).unwrap());
        assert!(problems.len() >= 15, "{name} has only {} problems to check", problems.len());
        problems.into_iter().map(|problem| Self { solution: problem.solve().unwrap(), problem }).collect()
    }

    /// The problem `name=value; name=value`, where a later value replaces an earlier one.
    pub fn one(name: &str, given: &str) -> Result<Self, Infeasible> {
        let problem = model(name).unwrap().pose(&values(given)).unwrap();
        Ok(Self { solution: problem.solve()?, problem })
    }

    pub fn optional(&self, name: &str) -> Option<f64> {
        self.problem.values().contains_key(name).then(|| self.given(name))
    }

    pub fn given(&self, name: &str) -> f64 {
        self.list(name)[0]
    }

    pub fn list(&self, name: &str) -> Vec<f64> {
        self.problem.values()[name].quantities().iter().map(Quantity::si).collect()
    }

    pub fn word(&self, name: &str) -> String {
        self.problem.values()[name].to_string()
    }

    pub fn found(&self, name: &str) -> f64 {
        self.solution.si(name).unwrap_or_else(|| panic!("no {name} for {:?}", self.problem.values()))
    }
}

/// Fails unless `a` and `b` agree to within `fraction` of `scale`.
#[track_caller]
pub fn assert_near(a: f64, b: f64, fraction: f64, scale: f64) {
    assert!((a - b).abs() <= fraction * scale.abs(), "{a} is not {b}, to within {fraction} of {scale}");
}

/// Fails unless the model refuses the problem `given` in its own words, and names `input`.
#[track_caller]
pub fn assert_refused(model: &str, given: &str, input: &str) {
    let Err(infeasible) = Solved::one(model, given) else { panic!("{model} solved {given}") };
    let is_foreseen = !infeasible.to_string().contains("cannot be worked out");
    assert!(is_foreseen && infeasible.inputs.iter().any(|name| name == input), "{infeasible}");
}

/// Fails unless the model `name` solves the problem `given`, with every output that it promises.
#[track_caller]
pub fn assert_solved(name: &str, given: &str) {
    let solved = Solved::one(name, given).unwrap();
    for output in model(name).unwrap().outputs.iter().filter(|output| !output.optional) {
        assert!(solved.solution.value(output.name).is_some(), "{name} gives no {} for {given}", output.name);
    }
}
