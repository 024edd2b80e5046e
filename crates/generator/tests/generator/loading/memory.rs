//! The same files give the same exam, and the same diagnostics, from a folder and from memory.

use std::path::MAIN_SEPARATOR;
use std::time::UNIX_EPOCH;

use flyball_exam::Diagnostic;
use flyball_generator::project::starter::SAMPLE_QUESTION;
use flyball_generator::{Candidates, Exam};

use super::{DRAWING, EXAM, QUESTION, WRITTEN, in_memory, load};
use crate::support::ONE_QUESTION;

/// All that can be seen of loading an exam.
#[derive(Debug, Default, PartialEq)]
struct Outcome {
    issued_json: String,
    faults: Vec<Diagnostic>,
    warnings: Vec<Diagnostic>,
}

impl Outcome {
    fn of(loaded: Result<Exam, flyball_exam::Diagnostics>) -> Self {
        match loaded {
            Ok(exam) => Self {
                issued_json: exam.issue(&Candidates::Numbered(3), "seed").unwrap().to_json().unwrap(),
                warnings: [exam.warnings(), &exam.cautions_in_file(UNIX_EPOCH)].concat(),
                ..Self::default()
            },
            Err(faults) => Self { faults: faults.0, ..Self::default() },
        }
    }
}

/// Loads `files` both ways, and gives what both must agree on.
#[track_caller]
fn both_ways(files: &[(&str, impl AsRef<[u8]>)]) -> Outcome {
    let folder = tempfile::tempdir().unwrap();
    let root = folder.path().canonicalize().unwrap();
    for (name, bytes) in files {
        std::fs::create_dir_all(root.join(name).parent().unwrap()).unwrap();
        std::fs::write(root.join(name), bytes).unwrap();
    }
    let mut from_disk = Outcome::of(Exam::load_within(&root.join(EXAM), &root));
    let prefix = format!("{}{MAIN_SEPARATOR}", root.display());
    for diagnostic in from_disk.faults.iter_mut().chain(&mut from_disk.warnings) {
        diagnostic.file = diagnostic.file.replace(&prefix, "");
        diagnostic.problem = diagnostic.problem.replace(&prefix, "");
    }
    let from_memory = Outcome::of(load(&in_memory(files)));
    // Written out, since diagnostics that are equal may still have different paths.
    assert_eq!(format!("{from_memory:?}"), format!("{from_disk:?}"));
    from_disk
}

#[track_caller]
fn first_fault(files: &[(&str, impl AsRef<[u8]>)]) -> String {
    let outcome = both_ways(files);
    outcome.faults.first().unwrap_or_else(|| panic!("no fault")).to_string().replace('\\', "/")
}

fn with_figure(name: &str) -> String {
    format!("figure: {{image: '{name}', alt: A pump}}\n{WRITTEN}")
}

#[test]
fn an_exam_with_banks_pictures_and_a_template_is_issued_byte_for_byte_alike() {
    let exam = "title: T\nbank: [./first, second]\nlogo: art\\crest.svg\ntemplate: print/own.typ
sections: [{questions: [own/bounce, {topic: drawn, count: 2}, cams/kinds-of-follower]}]";
    let outcome = both_ways(&[
        (EXAM, exam),
        ("art/crest.svg", DRAWING),
        ("print/own.typ", "A template of our own"),
        ("first/own/bounce.yaml", SAMPLE_QUESTION),
        ("second/own/bounce.yaml", "hidden by the earlier bank"),
        ("second/cams/kinds-of-follower.YML", &format!("title: In place of the built-in one\n{WRITTEN}")),
        ("second/drawn/a.yaml", &with_figure("art/pump.svg")),
        ("second/drawn/b.yaml", &with_figure("art/../art/./pump.svg")),
        ("second/drawn/art/pump.svg", DRAWING),
        ("second/drawn/.hidden.yaml", "no question"),
        ("second/drawn/~lock.yaml", "no question"),
        ("second/drawn-apart.yaml", "in no topic"),
    ]);
    assert_eq!(outcome.faults, []);
    for part in ["A template of our own", "In place of the built-in one", "drawn/a", "drawn/b", "A pump", "Logo"] {
        assert!(outcome.issued_json.contains(part), "{part}");
    }
}

#[test]
fn a_bank_is_a_folder_below_the_exam() {
    for (bank, expected) in [
        ("nowhere", "exam.yaml:2: there is no folder nowhere"),
        ("bank/own/q.yaml", "exam.yaml:2: there is no folder bank/own/q.yaml"),
        ("ban", "exam.yaml:2: there is no folder ban"),
        ("../bank", "exam.yaml:2: `../bank` is outside the exam's own folder"),
        ("/bank", "exam.yaml:2: `/bank` is outside the exam's own folder"),
    ] {
        let exam = ONE_QUESTION.replace("[bank]", bank);
        let fault = first_fault(&[(EXAM, exam.as_str()), (QUESTION, WRITTEN)]);
        assert!(fault.starts_with(&format!("{expected}\n")), "{fault}");
    }
}

#[test]
fn a_picture_is_a_file_in_or_below_its_questions_folder() {
    for name in ["../other.svg", "../../../other.svg", "/bank/own/pump.svg", "none/../pump.svg", "art", "pump.svg/x"] {
        let fault = first_fault(&[
            (EXAM, ONE_QUESTION),
            (QUESTION, &with_figure(name)),
            ("bank/other.svg", DRAWING),
            ("bank/own/pump.svg", DRAWING),
            ("bank/own/art/pump.svg", DRAWING),
        ]);
        assert!(fault.starts_with(&format!("{QUESTION}:1: there is no file `{name}`")), "{fault}");
    }
}

#[test]
fn the_limits_are_the_same() {
    let padded = |text: &str, length: usize| text.to_owned() + &" ".repeat(length - text.len());
    let picture_of = |length| {
        both_ways(&[(EXAM, ONE_QUESTION), (QUESTION, &with_figure("a.svg")), ("bank/own/a.svg", &padded("x", length))])
    };
    assert_eq!(picture_of(2_000_000).faults[0].problem, "this is not an image that can be used");
    assert_eq!(picture_of(2_000_001).faults[0].problem, "`a.svg` is larger than 2 MB");

    let too_long = padded("", 1_000_001);
    let with_template = format!("{ONE_QUESTION}template: own.typ");
    let too_deep = "bank/own/2/3/4/5/6/7/8/9.yaml/q.yaml";
    let deep_pick = ONE_QUESTION.replace("own/q", "{topic: own}");
    for (files, expected) in [
        (vec![(EXAM, too_long.as_str())], "exam.yaml: it is larger than 1 MB"),
        (vec![(EXAM, ONE_QUESTION), (QUESTION, &too_long)], "bank/own/q.yaml: it is larger than 1 MB"),
        (vec![(EXAM, &with_template), (QUESTION, WRITTEN), ("own.typ", &too_long)], "used: it is larger than 1 MB"),
        (vec![(EXAM, &deep_pick), (too_deep, WRITTEN)], "8/9.yaml: it is not a plain file"),
        (vec![(QUESTION, WRITTEN)], "exam.yaml: there is no such file in the folder"),
    ] {
        let fault = first_fault(&files);
        assert!(fault.contains(expected), "{fault}");
    }
}

#[test]
fn encodings_are_guessed_and_refused_alike() {
    let in_a_code_page = [b"title: Le r\xe9gulateur \xe0 boules\n", WRITTEN.as_bytes()].concat();
    let outcome = both_ways(&[(EXAM, ONE_QUESTION.as_bytes()), (QUESTION, &in_a_code_page)]);
    assert!(outcome.issued_json.contains("Le régulateur à boules"));
    assert!(matches!(&outcome.warnings[..], [warning] if warning.problem.starts_with("it is not in UTF-8")));
    let fault = first_fault(&[(EXAM, ONE_QUESTION), (QUESTION, "title: a long enough title with \0 in it")]);
    assert!(fault.starts_with("bank/own/q.yaml: it is not a text file"), "{fault}");
}

#[test]
fn a_name_in_memory_that_leads_outside_is_never_reached() {
    for name in ["../bank/own/q.yaml", "/bank/own/q.yaml", "bank/../bank/own/q.yaml", ""] {
        let faults = load(&in_memory(&[(EXAM, ONE_QUESTION), (name, WRITTEN)])).unwrap_err();
        assert_eq!(faults.0[0].problem, "there is no folder bank", "{name}");
    }
}

#[test]
fn memory_never_falls_back_on_the_disk() {
    // Tests run in the crate's folder, which has both of these.
    assert!(["tests", "Cargo.toml"].iter().all(|name| std::path::Path::new(name).exists()));
    let exam = "title: T\nbank: tests\ntemplate: Cargo.toml\nsections: [{questions: [cams/kinds-of-follower]}]";
    let faults = load(&in_memory(&[(EXAM, exam)])).unwrap_err();
    let problems: Vec<&str> = faults.0.iter().map(|fault| fault.problem.as_str()).collect();
    assert_eq!(problems, ["there is no folder tests", "there is no file `Cargo.toml` in this file's folder"]);
}
