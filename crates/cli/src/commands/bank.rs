//! `flyball bank list`

use std::path::PathBuf;

use flyball_generator::{Bank, Question};
use serde_json::{Value, json};

use crate::console::{columns, say};

#[derive(clap::Subcommand)]
pub enum Arguments {
    /// List the questions
    List {
        /// A folder of your own questions to list as well; may be repeated
        #[arg(long, value_name = "DIR")]
        bank: Vec<PathBuf>,
        /// Write JSON
        #[arg(long)]
        json: bool,
    },
}

pub fn run(Arguments::List { bank, json }: Arguments) -> anyhow::Result<()> {
    let questions = Bank::with_folders(&bank)?.list()?;
    if json {
        say(format_args!("{:#}", questions.iter().map(as_json).collect::<Value>()));
    } else {
        let row = |q: &Question| [q.id(), q.kind().name(), &q.marks().to_string(), q.title()].map(str::to_owned);
        let heading = ["id", "kind", "marks", "title"].map(str::to_owned);
        say(columns("", std::iter::once(heading).chain(questions.iter().map(row))));
    }
    Ok(())
}

fn as_json(question: &Question) -> Value {
    json!({
        "id": question.id(),
        "title": question.title(),
        "topic": question.topic(),
        "kind": question.kind().name(),
        "model": question.model(),
        "marks": question.marks().to_string().parse::<Value>().ok(),
    })
}
