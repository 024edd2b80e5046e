//! `flyball bank list`

use std::collections::BTreeSet;
use std::path::PathBuf;

use flyball_generator::{Bank, Kind, Question, Search};
use flyball_solver::InputError;
use serde_json::{Value, json};

use crate::console::{columns, say};

#[derive(clap::Subcommand)]
pub enum Arguments {
    /// List the questions
    List {
        /// Only those with all these words in their id, title or text
        words: Vec<String>,
        /// Only those of this topic, such as governors
        #[arg(long)]
        topic: Option<String>,
        /// Only those of this kind
        #[arg(long, value_parser = Kind::NAMES.map(|(name, _)| name))]
        kind: Option<String>,
        /// Only those of this level
        #[arg(long, value_parser = Search::LEVELS)]
        level: Option<String>,
        /// A folder of your own questions to list as well; may be repeated
        #[arg(long, value_name = "DIR")]
        bank: Vec<PathBuf>,
        /// Write JSON
        #[arg(long)]
        json: bool,
    },
}

pub fn run(Arguments::List { words, topic, kind, level, bank, json }: Arguments) -> anyhow::Result<()> {
    let mut questions = Bank::with_folders(&bank)?.list()?;
    if let Some(topic) = topic.as_ref().map(|topic| topic.to_lowercase()) {
        let topics: BTreeSet<&str> = questions.iter().map(Question::topic).collect();
        if !topics.iter().any(|known| known.to_lowercase() == topic) {
            return Err(InputError::unknown("topic", &topic, topics).into());
        }
    }
    let mut search = Search::default();
    search.words = words.join(" ");
    search.kind = kind.unwrap_or_default();
    search.topics = Vec::from_iter(topic);
    search.levels = Vec::from_iter(level);
    questions.retain(|question| search.finds(&question.into()));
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
        "marks": question.marks().to_json(),
    })
}
