//! Exports, read back with an XML parser and answered as Moodle and Canvas would mark them.

mod canvas;
mod moodle;
mod pools;
mod read_moodle;
mod read_qti;

use flyball_exam::issued::{Issued, Paper, PaperPart, Variant};
use flyball_generator::export::lms::{Plan, Target};
use flyball_generator::{Bank, Candidates, Exam};
use flyball_grader::marking::{Answers, mark};
use roxmltree::Node;

use crate::support::{Folder, issue};

/// ω = √(900 / 4) = 15 rad/s, and the spring sags by 4 × 9.81 / 900 = 0.0436 m.
const SPRING: &str = "given: {m: 4 kg, k: 900 N/m, gravity: 9.81 m/s^2}
text: '{{ m }} on {{ k }}, where g is {{ gravity }}.'
steps:
  omega: {formula: sqrt(k / m), unit: rad/s}
  sag: {formula: m * gravity / k, unit: m}
parts:
  - {ask: Find the frequency., answer: omega, marks: 1.5}
  - {ask: Find the sag., answer: sag, marks: 1}
";

fn export(issued: &Issued, target: Target) -> Vec<u8> {
    Plan::new(issued, target, 100).unwrap().write(&|| ()).unwrap_or_else(|fault| panic!("{fault}"))
}

fn losses(issued: &Issued, target: Target) -> String {
    Plan::new(issued, target, 100).unwrap().losses().join("\n")
}

/// An exam of the one `question`, under this `marking`.
fn marked_by(marking: &str, question: &str, papers: usize) -> Issued {
    let exam = format!("title: Test\nbank: [bank]\nmarking: {{{marking}}}\nsections: [{{questions: [own/q]}}]");
    issue(&exam, question, papers).unwrap_or_else(|faults| panic!("{faults}"))
}

fn child<'a>(node: Node<'a, 'a>, name: &str) -> Node<'a, 'a> {
    node.children().find(|child| child.has_tag_name(name)).unwrap_or_else(|| panic!("no {name} in {node:?}"))
}

fn all<'a>(node: Node<'a, 'a>, name: &'a str) -> impl Iterator<Item = Node<'a, 'a>> {
    node.descendants().filter(move |node| node.has_tag_name(name))
}

fn between<'a>(text: &'a str, start: &'a str, end: &'a str) -> impl Iterator<Item = &'a str> {
    text.split(start).skip(1).filter_map(move |rest| Some(rest.split_once(end)?.0))
}

/// The paper, variant and label that the code in a question's text stands for.
fn source<'a>(issued: &'a Issued, html: &'a str) -> (&'a Paper, &'a Variant, &'a str) {
    let (label, number) = between(html, "Variant ", "<").last().unwrap().split_once("-v").unwrap();
    let paper = &issued.papers[number.parse::<usize>().unwrap() - 1];
    let label = label.trim_end_matches("-written");
    let mut variants = paper.questions.iter().flat_map(|question| &question.variants);
    (paper, variants.find(|variant| variant.parts.iter().any(|part| part.label.starts_with(label))).unwrap(), label)
}

/// The share of the part's marks that Flyball gives.
fn earned(issued: &Issued, paper: &Paper, part: &PaperPart, typed: &str) -> f64 {
    let marked = mark(issued, paper, &Answers::from([(part.label.clone(), typed.to_owned())]));
    marked.parts.iter().find(|marked| marked.label == part.label).unwrap().marks.unwrap().to_f64() / part.marks.to_f64()
}

/// Checks that `html` needs nothing that a site would strip or lack, and gives the names of its images in `folder`.
fn images_in<'a>(html: &'a str, folder: &str) -> Vec<&'a str> {
    for unwanted in ["<svg", "<script", "<style", "<mspace", "data:", "cannot be shown online"] {
        assert!(!html.contains(unwanted), "{unwanted} in {html}");
    }
    assert!(html.chars().all(|c| c.len_utf8() < 4), "{html}");
    let name = |image: &'a str| {
        assert!(!between(image, "alt=\"", "\"").next().unwrap().is_empty(), "{image}");
        between(image, "src=\"", "\"").next().unwrap().strip_prefix(folder).unwrap()
    };
    between(html, "<img", ">").map(name).collect()
}

/// Checks that `png` is an image with something drawn in it.
fn check_png(png: &[u8]) {
    let mut reader = png::Decoder::new(std::io::Cursor::new(png)).read_info().unwrap();
    let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
    reader.next_frame(&mut pixels).unwrap();
    assert!(pixels.contains(&0xff) && pixels.iter().filter(|byte| **byte < 0x40).count() > 20);
}

fn check_built_in(id: &str, papers: usize) {
    let folder = Folder::with_question(SPRING);
    let marking = "marking: {also_accept: [{gravity: 10 m/s^2}], negative_marking: 25 %}";
    folder.write("exam.yaml", &format!("title: Test\n{marking}\nsections: [{{questions: [{id}]}}]"));
    let issued = Exam::load(&folder.path("exam.yaml")).unwrap().issue(&Candidates::Numbered(papers), "s").unwrap();
    read_moodle::checked(&issued);
    read_qti::checked(&issued);
}

#[test]
fn built_in_questions_of_each_kind_are_marked_as_flyball_marks_them() {
    let sample = [
        "governors/porter-insensitiveness",
        "gyroscopes/ship-steering-a-curve",
        "vibration/derive-the-natural-frequency",
        "vibration/phase-at-resonance",
    ];
    sample.iter().for_each(|id| check_built_in(id, 1));
}

#[test]
#[ignore = "it takes minutes"]
fn so_is_the_whole_bank() {
    let bank = Bank::with_folders(&[]).unwrap();
    let fails = |id: &&str| std::panic::catch_unwind(|| check_built_in(id, 2)).is_err();
    assert_eq!(bank.ids().filter(fails).collect::<Vec<_>>(), [""; 0]);
}
