//! Scripts written out as an answer sheet, and read back.

use flyball_exam::Marks;
use flyball_exam::issued::Issued;
use flyball_grader::input::sheet;
use flyball_grader::marking::{Marker, Script};
use tempfile::tempdir;

use crate::support::{class, save, script};

/// Each is one way to type, or to mistype, 20.
const TYPED: [&str; 22] = [
    "20", " +20 ", "-20", "=20", "=10*2", "'+20", "'20", "\"20\"", "=\"20\"", "20,0", "20; 21", "\"20", "2\n0", "@20",
    "```", "", "2\x000", "\0=20", "\0", "absent", "AB", "2",
];

fn read_back(issued: &Issued, scripts: &[Script]) -> (String, Vec<Script>) {
    let folder = tempdir().unwrap();
    let mut file = Vec::new();
    sheet::write_filled(issued, scripts, &mut file).unwrap();
    let read = sheet::read(issued, &[save(&folder, "answers.csv", &file)]).unwrap();
    assert_eq!(read.warnings, []);
    (String::from_utf8(file).unwrap(), read.scripts)
}

#[test]
fn whatever_was_typed_is_judged_alike_from_the_sheet() {
    let ids = Vec::from_iter((0..TYPED.len()).map(|number| format!("{number:04}")));
    let mut issued = class(&Vec::from_iter(ids.iter().map(String::as_str)));
    for numbered in [false, true] {
        issued.numbered = numbered;
        let script = |(id, typed): (&String, &str)| {
            let student = if numbered { format!("s{id}") } else { id.clone() };
            Script::new(student, id, ["1a", "2"].map(|label| (label.to_owned(), typed.to_owned())).into())
        };
        let judged = |script: &Script| {
            let marked =
                Marker::new(&issued, issued.paper(&script.paper).unwrap()).mark(&script.answers, &script.given);
            let parts = Vec::from_iter(marked.parts.into_iter().map(|part| (part.verdict, part.read_as, part.marks)));
            (script.student.clone(), script.paper.clone(), parts)
        };
        let scripts = Vec::from_iter(ids.iter().zip(TYPED).map(script));
        let (text, read) = read_back(&issued, &scripts);
        assert_eq!(Vec::from_iter(read.iter().map(judged)), Vec::from_iter(scripts.iter().map(judged)));
        assert!(text.contains(",'=10*2,") && !text.contains(",=") && !text.contains(",@"), "{text}");
    }
}

#[test]
fn the_instructors_marks_come_back_closely_enough_to_add_up_alike() {
    let mut issued = class(&["0001"]);
    issued.papers[0].questions[1].variants[0].parts[0].marks = "2/3".parse().unwrap();
    let mut script = Script::new("0001", "0001", Default::default());
    let given = [("1a", "1/3"), ("1b", "1/3"), ("1c", "0"), ("2", "2/3")];
    script.given.extend(given.map(|(label, marks)| (label.to_owned(), marks.parse().unwrap())));
    let read = read_back(&issued, &[script]).1.remove(0).given;
    assert_eq!((read.len(), String::from(read["2"])), (4, "2/3".to_owned()));
    assert!((read.into_values().sum::<Marks>().to_f64() - 4.0 / 3.0).abs() < 1e-8);
}

#[test]
fn blank_answers_and_swapped_papers_come_back_as_they_were() {
    let issued = class(&["1", "2", "3"]);
    let scripts = [script("1", "2", &[("1a", "20")]), script("2", "1", &[]), script("3", "3", &[("1b", "5")])];
    let mut file = Vec::new();
    sheet::write_filled(&issued, &scripts, &mut file).unwrap();
    assert_eq!(sheet::read(&issued, &[save(&tempdir().unwrap(), "answers.csv", &file)]).unwrap().scripts, scripts);
}
