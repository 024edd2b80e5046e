//! `flyball new`

use std::path::PathBuf;

use clap::builder::{PossibleValue, PossibleValuesParser};
use flyball_generator::project::starter::{FILES, PATTERNS};

use crate::console::{columns, say};

#[derive(clap::Args)]
pub struct Arguments {
    /// The folder to start
    #[arg(value_name = "DIR")]
    folder: PathBuf,
    /// The kind of paper
    #[arg(long, default_value = PATTERNS[0].name, value_parser = patterns())]
    pattern: String,
}

fn patterns() -> PossibleValuesParser {
    PossibleValuesParser::new(PATTERNS.iter().map(|pattern| PossibleValue::new(pattern.name).help(pattern.about)))
}

pub fn run(Arguments { folder, pattern }: &Arguments) -> anyhow::Result<()> {
    PATTERNS.iter().filter(|known| known.name == pattern).try_for_each(|pattern| pattern.write(folder))?;
    say(format_args!("Started {}", folder.display()));
    say(columns("  ", FILES.map(|(file, about)| [file, about].map(str::to_owned))));
    say(
        "\nIn that folder, run\n  flyball preview exam.yaml\n  flyball generate exam.yaml --roster roster.csv --out issued",
    );
    Ok(())
}
