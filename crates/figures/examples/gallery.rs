//! Writes figures over a spread of values, to be looked at: `gallery FOLDER [MODEL-OR-TOPIC]`.

#[path = "../tests/spread/mod.rs"]
mod spread;

use std::error::Error;
use std::path::PathBuf;
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    let folder = PathBuf::from(env::args().nth(1).ok_or("usage: gallery FOLDER [MODEL-OR-TOPIC]")?);
    let wanted = env::args().nth(2).unwrap_or_default();
    fs::create_dir_all(&folder)?;

    for model in spread::models_with_figures().filter(|model| model.name.starts_with(&wanted)) {
        let every_input: Vec<_> = model.inputs.iter().map(|input| input.name).collect();
        let sets = [
            ("example", spread::examples(model), &[][..]),
            ("hidden", spread::examples(model), &every_input),
            ("ordinary", spread::ordinary(model, 12), &[]),
            ("extreme", spread::extreme(model), &[]),
        ];
        for (set, problems, hidden) in sets {
            for (i, problem) in problems.iter().enumerate() {
                let name = format!("{}-{set}-{i:02}", model.name);
                let figure = flyball_figures::question(problem, hidden).ok_or(format!("{name} has no figure"))?;
                fs::write(folder.join(format!("{name}.svg")), figure.svg)?;
                println!("{name}: {}", figure.alt);
            }
        }
    }
    Ok(())
}
