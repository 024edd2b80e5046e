//! Files that are read from memory, and the kinds by which a page tells their faults apart.

use flyball_exam::{Diagnostic, DiagnosticKind};
use flyball_files::{Mapping, Source};
use flyball_grader::input::roster::Student;
use flyball_grader::input::{codes, roster, sheet};
use flyball_grader::marking::Pending;
use flyball_grader::results::report::{ExportedGradebook, Gradebook};
use tempfile::tempdir;

use crate::support::{assert_says, class, save, script};

fn upload(text: &str) -> Source<'_> {
    Source::Bytes { name: "upload.csv", bytes: text.as_bytes() }
}

#[test]
fn every_kind_of_table_is_read_from_memory() {
    let list = upload("Name,Roll No.\nStudent One,0001\n");
    assert_eq!(roster::read_from(list, &[]).unwrap().students, [Student::new("0001", "Student One")]);
    assert_eq!(roster::layout_of(list, &[]).unwrap().id, Some(1));
    assert_eq!(codes::read_from(upload("student,code\n0001,AB\n")).unwrap(), [("0001".to_owned(), "AB".to_owned())]);

    let issued = class(&["0001"]);
    let answers = upload("student,1a,1b,1c,2\n0001,20,,,It hunts\n");
    let scripts = sheet::read_from(&issued, &[answers], &[]).unwrap().scripts;
    assert_eq!(scripts, [script("0001", "0001", &[("1a", "20"), ("2", "It hunts")])]);
    let marks = upload("student,2 marks\n0001,2\n");
    assert!(sheet::describe_columns_of(&issued, marks, &[]).unwrap().is_marks_only);
    let scripts = sheet::add_marks_from(&issued, scripts, &[marks], &[]).unwrap().scripts;

    let exported = ExportedGradebook::read_from(upload("First name,ID number\nStudent,0001\n")).unwrap();
    let filled = exported.fill(&Gradebook::mark(&issued, &scripts).unwrap(), None).unwrap();
    assert_eq!(String::from_utf8(filled.csv).unwrap().lines().last(), Some("0001,Student,3"));
}

#[test]
fn the_name_of_an_upload_is_never_taken_for_a_path() {
    let folder = tempdir().unwrap();
    save(&folder, "issued.json", r#"{"seed": "another"}"#);
    let text = "student,1a,1b,1c,2\n0001,20,,,It hunts\n";
    let path = save(&folder, "sheet.csv", text);
    let issued = class(&["0001"]);
    let read = |source| sheet::read_from(&issued, &[source], &[]).unwrap();

    let on_disk = read(Source::Path(&path));
    assert_says(&on_disk.warnings, &[(1, "lies in the folder of another issue")]);
    assert_eq!(on_disk.scripts[0].pending, Some(Pending::InDoubt));
    let in_memory = read(Source::Bytes { name: path.to_str().unwrap(), bytes: text.as_bytes() });
    assert_eq!(in_memory.warnings, []);
    assert_eq!(in_memory.scripts[0].pending, None);
}

#[track_caller]
fn assert_kind(found: &[Diagnostic], phrase: &str, kind: DiagnosticKind) {
    let kinds: Vec<_> = found.iter().filter(|one| one.problem.contains(phrase)).map(|one| one.kind).collect();
    assert_eq!(kinds, [kind], "{phrase}: {found:#?}");
}

#[test]
fn a_sheets_faults_say_what_kind_they_are() {
    use DiagnosticKind::{AlteredAnswer, EmptyRows, MapColumn, MissingParts, Other, QuizHasMarks};
    for (text, map, phrase, kind) in [
        ("who,1a\n0001,20\n", None, "no column is headed `student`", MapColumn),
        ("student,speed\n0001,20\n", None, "no column is headed with a part", MapColumn),
        ("student\n0001\n", None, "no column is headed with a part", Other),
        ("student,1a,1a\n0001,20,20\n", None, "a second column", MapColumn),
        ("student,1a,speed\n0001,20,20\n", None, "is no part of this exam", MapColumn),
        ("student,1a\n9,20\n", None, "no row can be matched", MapColumn),
        ("student,1a\n0001,20\n", Some("1b=speed"), "no column is headed `speed`", MapColumn),
        ("student,1a\n0001,20\n", Some("speed=1a"), "no column can stand for", MapColumn),
        ("student,1a\n0001,20\n", None, "are in no sheet", MissingParts),
        ("student,1a\n0001,\n", None, "is empty", EmptyRows),
        ("student,1a\n0001,3-May\n", None, "seems to have changed", AlteredAnswer),
        ("student,Find it. Variant 1-v001\n0001,20\n", None, "Canvas drew its own", QuizHasMarks),
    ] {
        let map: Vec<Mapping> = map.iter().map(|mapping| mapping.parse().unwrap()).collect();
        let read = sheet::read_from(&class(&["0001"]), &[upload(text)], &map);
        assert_kind(&read.map_or_else(|faults| faults.0, |sheets| sheets.warnings), phrase, kind);
    }
}

#[test]
fn a_rosters_faults_say_what_kind_they_are() {
    use DiagnosticKind::{MapColumn, Other};
    for (text, phrase, kind) in [
        ("student,name\n0001,One\n,Two\n", "has no id", MapColumn),
        ("student,name\n0001,One\n0001,Two\n", "is already on line", Other),
        ("student,who\n0001,One\n", "no column of names", MapColumn),
        ("student,name,room\n0001,One,4\n", "were left out", Other),
        ("student,Roll No.,name\n0001,7,One\n", "ids were taken from", MapColumn),
    ] {
        let read = roster::read_from(upload(text), &[]);
        assert_kind(&read.map_or_else(|faults| faults.0, |roster| roster.warnings), phrase, kind);
    }
}
