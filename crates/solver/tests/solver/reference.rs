//! The model reference in `docs/lecturer/models/` is written from the models themselves.
//!
//! After changing a model, run these tests with `FLYBALL_WRITE_DOCS=1`.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use flyball_solver::{Model, Notation, models};

const NOTICE: &str = "<!-- Written from the models by crates/solver/tests/solver/reference.rs. -->\n\n";

fn table(heading: &str, rows: impl IntoIterator<Item = [String; 3]>) -> String {
    let row = |[name, form, about]: [String; 3]| format!("| `{name}` | {form} | {} |\n", escaped(&about));
    let rows: String = rows.into_iter().map(row).collect();
    if rows.is_empty() { rows } else { format!("| {heading} | Form | Meaning |\n|---|---|---|\n{rows}\n") }
}

fn escaped(text: &str) -> String {
    text.replace('|', "\\|").replace('*', "\\*")
}

fn section(model: &'static Model) -> String {
    let inputs = table("Input", model.inputs.iter().map(|i| [i.name.into(), escaped(&i.takes()), i.about.into()]));
    let outputs = table("Output", model.outputs.iter().map(|o| [o.name.into(), escaped(&o.gives()), o.about.into()]));
    let mut steps: Vec<[String; 3]> = Vec::new();
    for example in model.examples() {
        for step in model.read(example).unwrap().explain().unwrap().steps() {
            let name = step.name().split_once('[').map_or(step.name(), |(list, _)| format!("{list}[i]"));
            if model.output(name.trim_end_matches("[i]")).is_none() && steps.iter().all(|[known, ..]| *known != name) {
                let symbol =
                    Some(step.symbol(Notation::Text)).filter(|symbol| !symbol.is_empty() && !name.ends_with(']'));
                let about = symbol.map_or(step.about().to_owned(), |symbol| format!("{}, `{symbol}`", step.about()));
                steps.push([name, escaped(step.unit().name()) + &step.choices().join(" or "), about]);
            }
        }
    }
    let steps = table("Other step", steps);
    let example = model.example_command();
    format!(
        "\n## {}\n\n{}. {}\n\n{inputs}{outputs}{steps}```sh\n{example}\n```\n",
        model.name,
        model.title,
        escaped(model.about)
    )
}

fn pages() -> BTreeMap<String, String> {
    let mut index = format!(
        "{NOTICE}# Models\n\n`flyball solve MODEL` shows the same for one model, and solves it when values follow. An input takes \
         any unit of\nits kind, and must be more than zero unless its form says otherwise. A question may ask for an output or \
         for any\nother step.\n\n| Model | Solves |\n|---|---|\n"
    );
    let mut pages = BTreeMap::new();
    for model in models() {
        let topic = model.topic();
        let file = format!("{}.md", model.topic());
        index += &format!("| [`{}`]({file}#{}) | {} |\n", model.name, model.name.replace('.', ""), model.title);
        *pages.entry(file).or_insert(format!("{NOTICE}# {}{}\n", topic[..1].to_uppercase(), &topic[1..])) +=
            &section(model);
    }
    pages.insert("README.md".to_owned(), index);
    pages
}

#[test]
fn the_reference_is_current() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs/lecturer/models");
    for (file, page) in pages() {
        if std::env::var_os("FLYBALL_WRITE_DOCS").is_some() {
            fs::write(folder.join(&file), &page).unwrap();
        }
        let stored = fs::read_to_string(folder.join(&file)).unwrap_or_default();
        assert!(stored == page, "docs/lecturer/models/{file} is out of date: run this test with FLYBALL_WRITE_DOCS=1");
    }
}
