//! Writes figures and diagrams to be looked at: `gallery FOLDER [PREFIX,PREFIX] [--all]`.

#[path = "../tests/problems/mod.rs"]
mod problems;

use std::error::Error;
use std::path::PathBuf;
use std::{env, fs};

use flyball_solver::{Model, Problem};

fn main() -> Result<(), Box<dyn Error>> {
    let (flags, words): (Vec<_>, Vec<_>) = env::args().skip(1).partition(|word| word == "--all");
    let folder = PathBuf::from(words.first().ok_or("usage: gallery FOLDER [PREFIX,PREFIX] [--all]")?);
    fs::create_dir_all(&folder)?;

    for model in problems::models_named(words.get(1).cloned().unwrap_or_default()) {
        let every_input: Vec<_> = model.inputs.iter().map(|input| input.name).collect();
        let mut sets = vec![
            ("example", problems::examples(model), &[][..]),
            ("low", lopsided(model, 0.2), &[]),
            ("high", lopsided(model, 5.0), &[]),
        ];
        if !flags.is_empty() {
            sets.push(("hidden", problems::examples(model), &every_input));
            sets.push(("ordinary", problems::ordinary(model, 12), &[]));
            sets.push(("extreme", problems::extreme(model), &[]));
        }
        for (set, problems, hidden) in sets {
            for (i, problem) in problems.iter().enumerate() {
                let question = flyball_figures::question(problem, hidden).map(|figure| ("question".to_owned(), figure));
                let diagrams = if hidden.is_empty() { flyball_figures::solution(problem) } else { Vec::new() };
                let diagrams = diagrams.into_iter().zip(1..).map(|(figure, n)| (format!("solution{n}"), figure));
                for (kind, figure) in question.into_iter().chain(diagrams) {
                    let name = format!("{}-{kind}-{set}-{i:02}", model.name);
                    fs::write(folder.join(format!("{name}.svg")), figure.svg)?;
                    println!("{name}: {}", figure.alt);
                }
            }
        }
    }
    Ok(())
}

/// The last example with every other input multiplied by `factor`, as far as it still solves. Scaling them all
/// would leave its proportions as they were.
fn lopsided(model: &'static Model, factor: f64) -> Vec<Problem<'static>> {
    let Some(mut values) = problems::stated(model).pop() else { return Vec::new() };
    for (name, value) in values.clone().into_iter().step_by(2) {
        let mut changed = values.clone();
        changed.insert(name, problems::renumbered(&value, |quantity| quantity.number() * factor));
        if problems::solvable(model, &changed).is_some() {
            values = changed;
        }
    }
    problems::solvable(model, &values).into_iter().collect()
}
