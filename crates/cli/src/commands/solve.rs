//! `flyball solve`

use flyball_solver::{Explanation, Input, Model, Notation, Step, Value, model, models};
use serde_json::json;

use crate::console::{columns, say};

#[derive(clap::Args)]
pub struct Arguments {
    /// Such as governors.porter; leave it out to list the models
    model: Option<String>,
    /// Such as "speed=600 rpm" "masses=[8 kg, 12 kg]" turn=left; leave them out to see what the model takes
    #[arg(value_name = "NAME=VALUE", value_parser = name_and_value)]
    values: Vec<(String, String)>,
    /// Write JSON, at full precision
    #[arg(long)]
    json: bool,
}

fn name_and_value(text: &str) -> Result<(String, String), String> {
    let hint = "write name=value, and put quotation marks round one with a space in it: \"speed=600 rpm\"";
    text.split_once('=').map(|(name, value)| (name.trim().to_owned(), value.to_owned())).ok_or_else(|| hint.to_owned())
}

pub fn run(arguments: &Arguments) -> anyhow::Result<()> {
    let Some(name) = &arguments.model else {
        list_models(arguments.json);
        return Ok(());
    };
    let model = model(name)?;
    if arguments.values.is_empty() && !arguments.json {
        say(description(model));
        return Ok(());
    }
    let working =
        model.read(arguments.values.iter().map(|(name, value)| (name.as_str(), value.as_str())))?.explain()?;
    if arguments.json {
        say(format_args!("{:#}", as_json(model, &working)));
    } else {
        let outputs = working.solution().outputs(model);
        let results =
            columns("  ", outputs.iter().map(|(output, value)| [output.name.to_owned(), rounded_text(value)]));
        say(format_args!("{}\n\n{working}\nResults\n{results}", model.title));
    }
    Ok(())
}

fn list_models(as_json: bool) {
    if as_json {
        let list: serde_json::Value = models().map(|model| json!({"name": model.name, "title": model.title})).collect();
        say(format_args!("{list:#}"));
    } else {
        say(columns("", models().map(|model| [model.name, model.title].map(str::to_owned))));
        say("\n`flyball solve MODEL` shows what a model takes and gives.");
    }
}

fn rounded_text(value: &Value) -> String {
    if let Value::Word(word) = value {
        return word.clone();
    }
    let quantities: Vec<String> = value.quantities().iter().map(|quantity| quantity.rounded(6)).collect();
    quantities.join(", ").replace('\u{a0}', " ")
}

fn description(model: &Model) -> String {
    let input = |input: &Input| {
        let usual = input.usual_values().map(|usual| format!(" ({usual})")).unwrap_or_default();
        [input.name.to_owned(), input.takes(), format!("{}{usual}", input.about)]
    };
    let inputs = columns("  ", model.inputs.iter().map(input));
    let outputs = columns("  ", model.outputs.iter().map(|o| [o.name.to_owned(), o.gives(), o.about.to_owned()]));
    let Model { title, about, .. } = model;
    format!("{title}\n\n{about}\n\nInputs\n{inputs}\n\nOutputs\n{outputs}\n\nExample\n  {}", model.example_command())
}

fn as_json(model: &Model, working: &Explanation) -> serde_json::Value {
    let bare = |value: &Value| match value {
        Value::Quantity(quantity) => json!(quantity.number()),
        Value::List(items) => items.iter().map(|quantity| quantity.number()).collect(),
        Value::Word(word) => json!(word),
    };
    let step = |step: &Step| {
        json!({
            "name": step.name(),
            "about": step.about(),
            "symbol": step.symbol(Notation::Text),
            "formula": step.formula(Notation::Text),
            "numbers": step.numbers(Notation::Text),
            "value": bare(&step.value()),
            "unit": step.unit().name(),
        })
    };
    let outputs = working.solution().outputs(model);
    let outputs =
        outputs.iter().map(|(output, value)| (output.name, json!({"value": bare(value), "unit": output.unit})));
    json!({"outputs": outputs.collect::<serde_json::Value>(), "steps": working.steps().map(step).collect::<serde_json::Value>()})
}
