//! JSON Schemas, with which an editor completes and checks question and exam files as they are typed.
//!
//! They know the shape of a file. Units, formulas and names are left to loading.

use std::collections::BTreeSet;
use std::io;

use flyball_solver::{Model, Scope, models};
use serde_json::{Value, json};

use super::Bank;
use super::question::topic_of;

pub(crate) fn question() -> io::Result<Value> {
    let mut schema = read(include_str!("../../../../templates/schemas/question.yaml"))?;
    schema["properties"]["model"]["oneOf"] =
        models().map(|model| json!({"const": model.name, "description": model.title})).collect();
    schema["allOf"] = models().map(for_model).collect();
    Ok(schema)
}

/// Suggests the model's inputs under `given`, and its steps as answers.
fn for_model(model: &'static Model) -> Value {
    let inputs = model.inputs.iter().map(|input| {
        (input.name, json!({"description": format!("{} ({})", input.about, input.takes()), "examples": input.choices}))
    });
    let needed: Vec<&str> = model.inputs.iter().filter(|input| input.is_needed()).map(|input| input.name).collect();
    let steps: Value = Scope::steps_of(model).iter().map(|(name, _)| name).collect();
    json!({
        "if": {"required": ["model"], "properties": {"model": {"const": model.name}}},
        "then": {"properties": {
            "given": {"required": needed, "properties": inputs.collect::<Value>()},
            "parts": {"items": {"properties": {"answer": {"examples": steps}}}},
        }},
    })
}

pub(crate) fn exam() -> io::Result<Value> {
    let mut schema = read(include_str!("../../../../templates/schemas/exam.yaml"))?;
    let bank = Bank::with_folders(&[]).map_err(io::Error::other)?;
    schema["definitions"]["id"]["examples"] = bank.ids().collect();
    schema["definitions"]["topic"]["examples"] =
        bank.ids().map(topic_of).collect::<BTreeSet<_>>().into_iter().collect();
    Ok(schema)
}

fn read(yaml: &str) -> io::Result<Value> {
    let parse = |yaml: &str| serde_yaml::from_str::<Value>(yaml).map_err(io::Error::other);
    let mut schema = parse(yaml)?;
    let common = parse(include_str!("../../../../templates/schemas/common.yaml"))?;
    for (name, definition) in common.as_object().into_iter().flatten() {
        schema["definitions"][name] = definition.clone();
    }
    Ok(schema)
}
