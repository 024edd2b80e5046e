//! A seed keeps drawing what it drew when Flyball was released. The files in `tests/fixtures/pins` came from that program.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use flyball_exam::issued::{Issued, Key, Rules, Variant};
use flyball_generator::issue::add_papers;
use flyball_generator::{Bank, Candidates, Exam};
use flyball_grader::input::roster::Student;
use serde_json::Value;
use sha2::{Digest, Sha256};

use crate::support::Folder;

const SEEDS: [&str; 3] = ["1", "spring term", "K7QM-3XWD-9PTA"];
const PAPERS: usize = 2;

fn fixture(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/fixtures").join(name)
}

fn variants(issued: &Issued) -> impl Iterator<Item = (&str, &Variant)> {
    let variants = issued.papers.iter().flat_map(|paper| &paper.questions).flat_map(|question| &question.variants);
    variants.map(|variant| (issued.questions[variant.question].id.as_str(), variant))
}

/// Ten figures of a number, or the right options in the author's order.
fn key_as_text(key: &Key) -> String {
    match key {
        Key::Number(number) => format!("{number:.9e}"),
        Key::Choice { order, right } => {
            let mut authors: Vec<usize> = right.iter().map(|place| order[*place]).collect();
            authors.sort_unstable();
            format!("{authors:?}")
        }
        _ => "written".to_owned(),
    }
}

fn digest(lines: &[String]) -> String {
    Sha256::digest(lines.join("\n"))[..6].iter().map(|byte| format!("{byte:02x}")).collect()
}

#[derive(Default)]
struct Drawn {
    values: Vec<String>,
    keys: Vec<String>,
    /// Their printed order, on late papers of an exam that was issued under the first rules.
    options: Vec<String>,
}

#[test]
fn every_built_in_question_draws_the_values_keys_and_options_that_it_did() {
    let bank = Bank::with_folders(&[]).unwrap();
    let folder = Folder::with_question("");
    let ids = bank.ids().collect::<Vec<_>>().join(", ");
    folder.write("exam.yaml", &format!("title: All\nsections: [{{questions: [{ids}]}}]"));
    let exam = Exam::load(&folder.path("exam.yaml")).unwrap();

    let mut drawn = BTreeMap::<String, Drawn>::new();
    for seed in SEEDS {
        let mut issued = exam.issue(&Candidates::Numbered(PAPERS), seed).unwrap();
        for (id, variant) in variants(&issued) {
            let own = drawn.entry(id.to_owned()).or_default();
            own.values.push(serde_json::to_string(&variant.values).unwrap());
            own.keys.extend(variant.parts.iter().map(|part| key_as_text(&part.key)));
        }
        issued.marking_rules = Rules::FIRST;
        issued.papers.clear();
        add_papers(&mut issued, &Candidates::Numbered(PAPERS)).unwrap();
        for (id, variant) in variants(&issued) {
            for part in &variant.parts {
                if let Key::Choice { order, .. } = &part.key {
                    drawn.get_mut(id).unwrap().options.push(format!("{order:?}"));
                }
            }
        }
    }

    let row = |(id, own): (&String, &Drawn)| {
        format!("{id}\t{}\t{}\t{}", digest(&own.values), digest(&own.keys), digest(&own.options))
    };
    let found: Vec<String> = drawn.iter().map(row).collect();
    let pinned = std::fs::read_to_string(fixture("pins/bank.tsv")).unwrap();
    let pinned: Vec<&str> = pinned.lines().skip(1).collect();
    let changed: Vec<_> = pinned.iter().filter(|row| !found.iter().any(|own| own == *row)).collect();
    assert!(changed.is_empty(), "these no longer draw as they did: {changed:#?}");
    let new: Vec<&str> = found.iter().map(String::as_str).filter(|row| !pinned.contains(row)).collect();
    assert!(new.is_empty(), "add these new questions to pins/bank.tsv:\n{}", new.join("\n"));
}

#[test]
fn a_late_paper_of_a_kept_exam_is_the_one_that_its_release_gave() {
    for release in ["6e90a83", "0.1.0"] {
        let mut issued = Issued::open(&fixture(release).join("issued")).unwrap();
        add_papers(&mut issued, &Candidates::Roster(vec![Student::new("S6", "")])).unwrap();
        let pinned = std::fs::read_to_string(fixture(&format!("pins/late-paper-{release}.json"))).unwrap();
        let pinned: Value = serde_json::from_str(&pinned).unwrap();
        assert_eq!(serde_json::to_value(issued.paper("S6").unwrap()).unwrap(), pinned, "{release}");
    }
}
