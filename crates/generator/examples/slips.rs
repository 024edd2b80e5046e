//! Measures how often real mistakes are named, and how often a guess is taken for more than it is.
//!
//! `cargo run -p flyball-generator --example slips` fails if guesses earn marks 2 % of the time or more.

use std::collections::BTreeMap;
use std::error::Error;
use std::f64::consts::TAU;

use flyball_exam::Marks;
use flyball_exam::issued::{
    Answer, Issued, Key, Paper, PaperPart, PaperQuestion, Part, Question, Rules, Section, Tolerance, Variant,
};
use flyball_generator::{Bank, Candidates, Exam};
use flyball_grader::marking::{Answers, Given, MarkedPart, Marker, Verdict, mark};
use flyball_solver::{Value, model};
use indexmap::IndexMap;
use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};
use serde::Deserialize;

const PAPERS: usize = 5;
const GUESSES: usize = 40;

type Outcome<T = ()> = Result<T, Box<dyn Error>>;
type Written = IndexMap<String, serde_yaml::Value>;

#[derive(Deserialize)]
struct Table {
    model: String,
    cases: Vec<Case>,
}

#[derive(Deserialize, Default)]
#[serde(default)]
struct Case {
    given: Written,
    expect: Written,
    misprinted: Written,
}

fn main() -> Outcome {
    misprints()?;
    guesses()
}

/// Marks the wrong answers that were published for each case, as the answers to one question.
fn misprints() -> Outcome {
    let mut tables = Vec::new();
    for entry in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../solver/tests/cases"))? {
        let path = entry?.path();
        if path.extension().is_some_and(|ending| ending == "yaml") {
            tables.extend(serde_yaml::from_str::<Vec<Table>>(&std::fs::read_to_string(path)?)?);
        }
    }
    tables.sort_by(|a, b| a.model.cmp(&b.model));
    for tolerance in [Tolerance::Relative(1.0), Tolerance::Graphical] {
        let mut counts = BTreeMap::<&str, usize>::new();
        for (table, case) in tables.iter().flat_map(|table| table.cases.iter().map(move |case| (table, case))) {
            if case.misprinted.is_empty() {
                continue;
            }
            let mut issued = exam_of(&table.model, case)?;
            issued.marking.tolerance = Some(tolerance.clone());
            let answers: Answers = case.misprinted.iter().map(|(name, value)| (name.clone(), text(value))).collect();
            for part in issued.papers.iter().flat_map(|paper| mark(&issued, paper, &answers).parts) {
                *counts.entry(if part.slip.is_some() { "named" } else { part.verdict.name() }).or_default() += 1;
                if tolerance != Tolerance::Graphical {
                    println!("{} {}: {} {}", table.model, part.label, part.verdict, part.slip.unwrap_or_default());
                }
            }
        }
        println!("{} misprinted answers, tolerance {tolerance}: {counts:?}", counts.values().sum::<usize>());
    }
    Ok(())
}

fn text(written: &serde_yaml::Value) -> String {
    match written {
        serde_yaml::Value::Sequence(items) => format!("[{}]", items.iter().map(text).collect::<Vec<_>>().join(", ")),
        serde_yaml::Value::Number(number) => number.to_string(),
        other => other.as_str().unwrap_or_default().to_owned(),
    }
}

/// An exam that asks for the misprinted outputs of `case`, each labelled with its name.
fn exam_of(name: &str, case: &Case) -> Outcome<Issued> {
    let mut question = Question::default();
    let mut variant = Variant::default();
    question.recipe.model = Some(name.to_owned());
    for (input, value) in &case.given {
        variant.values.insert(input.clone(), text(value).parse()?);
    }
    for (step, key) in case.expect.iter().filter(|(step, _)| case.misprinted.contains_key(*step)) {
        let Value::Quantity(key) = text(key).parse()? else { continue };
        let direction = model(name)?.output(step).is_some_and(|output| output.direction);
        let answer = Answer::Number { step: step.clone(), unit: key.unit().clone(), direction, size: false };
        question.parts.push(Part::new("", Marks::whole(1), answer));
        variant.parts.push(PaperPart::new(step, Marks::whole(1), Key::Number(key.number())));
    }
    let mut issued = Issued::default();
    let mut paper = Paper::default();
    let mut on_paper = PaperQuestion::default();
    issued.marking_rules = Rules::LATEST;
    on_paper.variants = vec![variant];
    paper.questions = vec![on_paper];
    issued.sections = vec![Section::default()];
    issued.questions = vec![question];
    issued.papers = vec![paper];
    Ok(issued)
}

#[derive(Default)]
struct Tally {
    guesses: usize,
    earning: usize,
    named: usize,
}

impl Tally {
    fn add(&mut self, part: &MarkedPart) {
        self.guesses += usize::from(part.verdict != Verdict::Blank);
        self.earning += usize::from(part.marks > Some(Marks::ZERO));
        self.named += usize::from(part.slip.is_some());
    }
}

/// Guesses at every numeric part of the built-in bank, with g = 10 m/s² accepted too.
fn guesses() -> Outcome {
    let ids = Bank::with_folders(&[])?.ids().collect::<Vec<_>>().join(", ");
    let file = tempfile::tempdir()?;
    let path = file.path().join("exam.yaml");
    let marking = "marking: {also_accept: [{gravity: 10 m/s^2}]}";
    std::fs::write(&path, format!("title: All\n{marking}\nsections: [{{questions: [{ids}]}}]"))?;
    let issued = Exam::load(&path)?.issue(&Candidates::Numbered(PAPERS), "guesses")?;

    let mut random = ChaCha8Rng::seed_from_u64(1);
    let mut alone = Tally::default();
    let mut together = Tally::default();
    for paper in &issued.papers {
        let marker = Marker::new(&issued, paper);
        for _ in 0..GUESSES {
            let variants = paper.questions.iter().flat_map(|question| &question.variants);
            let guessed: Vec<_> = variants.map(|variant| guess(&issued, variant, &mut random)).collect();
            let marked = |answers: Answers| marker.mark(&answers, &Given::new()).parts;
            marked(guessed.iter().flatten().cloned().collect()).iter().for_each(|part| together.add(part));
            for place in 0..guessed.iter().map(Vec::len).max().unwrap_or(0) {
                let one_each = guessed.iter().filter_map(|answers| answers.get(place).cloned());
                marked(one_each.collect()).iter().for_each(|part| alone.add(part));
            }
        }
    }
    for (how, Tally { guesses, earning, named }) in [("alone", alone), ("together", together)] {
        let [earning, named] = [earning, named].map(|count| 100.0 * count as f64 / guesses as f64);
        println!("{guesses} guesses {how}: {earning:.2} % earn marks, {named:.1} % get a named slip");
        if earning >= 2.0 {
            return Err("guessing pays too well".into());
        }
    }
    Ok(())
}

/// For each numeric part, any direction, or a number that is log-uniform within a factor of 10 of the key.
fn guess(issued: &Issued, variant: &Variant, random: &mut ChaCha8Rng) -> Vec<(String, String)> {
    let parts = issued.question(variant).into_iter().flat_map(|question| &question.parts).zip(&variant.parts);
    let guess_at = |(part, on_paper): (&Part, &PaperPart)| {
        let (Answer::Number { unit, direction, .. }, Key::Number(key)) = (&part.answer, &on_paper.key) else {
            return None;
        };
        let number = if *direction {
            unit.number_of(random.random_range(0.0..TAU))
        } else {
            key * 10_f64.powf(random.random_range(-1.0..1.0))
        };
        Some((on_paper.label.clone(), number.to_string()))
    };
    parts.filter_map(guess_at).collect()
}
