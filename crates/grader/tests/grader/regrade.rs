//! Marking again into a folder that has results.

use std::fs;

use flyball_exam::issued::{Amendment, Change, Correction, Issued, Key, Void};
use flyball_grader::marking::{Pending, Script};
use flyball_grader::results::report;
use flyball_grader::results::report::Summary;
use tempfile::{TempDir, tempdir};

use crate::support::{class, in_order, strings};

fn script(student: &str, typed: &[&str], given: Option<&str>) -> Script {
    let mut script = in_order(student, student, typed);
    script.given.extend(given.map(|marks| ("2".to_owned(), marks.parse().unwrap())));
    script
}

fn essay(typed: &str, given: Option<&str>) -> Vec<Script> {
    vec![script("01", &["", "", "", typed], given)]
}

/// Amends the first part of a `question` by way of `edit`.
fn corrected(issued: &Issued, question: usize, edit: impl Fn(&mut Issued)) -> Issued {
    let mut after = issued.clone();
    let mut amended = issued.clone();
    let mut change = Change::default();
    edit(&mut after);
    change.question = Some(question);
    change.part = Some(0);
    change.what = "mended".to_owned();
    amended.amend(Amendment::Mend(Box::new(Correction::between(issued, &after, "oops", vec![change])))).unwrap();
    amended
}

fn essay_worth(issued: &Issued, marks: &str) -> Issued {
    corrected(issued, 1, |exam| exam.papers[0].questions[1].variants[0].parts[0].marks = marks.parse().unwrap())
}

fn mark(issued: &Issued, scripts: &[Script], out: &TempDir) -> Summary {
    report::write(issued, scripts, out.path()).unwrap()
}

fn rows(out: &TempDir, name: &str, columns: usize) -> Vec<String> {
    let mut file = csv::Reader::from_path(out.path().join(name)).unwrap();
    file.records().map(|row| row.unwrap().iter().take(columns).collect::<Vec<_>>().join("|")).collect()
}

#[test]
fn only_those_whose_marks_change_are_listed_with_the_cause() {
    let issued = class(&["01", "02", "03", "04", "05", "06"]);
    let out = tempdir().unwrap();
    let one = |student, typed| script(student, &[typed], None);
    mark(&issued, &[one("01", "20"), one("02", "70"), one("03", "7"), one("04", "7"), one("05", "20")], &out);
    let rekey = |exam: &mut Issued| {
        exam.papers.iter_mut().for_each(|paper| paper.questions[0].variants[0].parts[0].key = Key::Number(70.0));
    };
    let scripts = [one("01", "20"), one("02", "70"), one("03", "8"), one("04", "70"), one("06", "70")];
    let changes = mark(&corrected(&issued, 0, rekey), &scripts, &out).changes;
    assert_eq!((changes.students, changes.amendments), (5, strings(&["amendment 1 (oops)"])));
    let expected = [
        "01|1a|1|0|1|1|1|0|By amendment 1 (oops): mended.",
        "02|1a|0|1|1|1|0|1|By amendment 1 (oops): mended.",
        "04|1a|0|1|1|1|0|1|The answer was `7`, and is now `70`.",
        "06|||||||1|The script is new.",
        "05||||||1||The script is no longer there.",
    ];
    assert_eq!(rows(&out, "changes.csv", 9), expected);
    assert!(mark(&issued, &scripts, &out).warnings[0].problem.contains("amendment 1, which this copy"));
}

#[test]
fn with_nothing_changed_nothing_changes() {
    let issued = class(&["01"]);
    let out = tempdir().unwrap();
    let files = || {
        let paths = fs::read_dir(out.path()).unwrap().map(|file| file.unwrap().path());
        paths.map(|path| (path.clone(), fs::read(path).unwrap())).collect::<std::collections::BTreeMap<_, _>>()
    };
    mark(&issued, &essay("\"words\",\n=é", Some("1/3")), &out);
    let first = files();
    for given in [Some("1/3"), Some("0.33"), None] {
        assert_eq!(mark(&issued, &essay("\"words\",\n=é", given), &out).changes.students, 0);
        assert!(files() == first, "{given:?}");
    }
}

#[test]
fn a_given_mark_is_kept_while_the_answer_is_the_same() {
    for (worth, typed, given, total, warnings, why) in [
        ("2", "words", None, "1.5", 0, None),
        ("2", " words ", None, "1.5", 0, None),
        ("2", "other words", None, "0", 1, Some("The answer was")),
        ("2", "words", Some("0"), "0", 0, Some("The instructor")),
        ("4", "words", None, "3", 0, Some("By amendment 1")),
        ("1", "words", None, "0.75", 0, Some("By amendment 1")),
        ("4", "words", Some("1.5"), "3", 1, Some("By amendment 1")),
        ("4", "words", Some("3"), "3", 0, Some("By amendment 1")),
        ("4", "words", Some("2"), "2", 0, Some("The instructor")),
    ] {
        let issued = class(&["01"]);
        let out = tempdir().unwrap();
        fs::write(out.path().join("review.csv"), "student,part,marks\n01,2,1.5\n").unwrap();
        mark(&issued, &essay("words", Some("1.5")), &out);
        let summary = mark(&essay_worth(&issued, worth), &essay(typed, given), &out);
        let case = format!("{worth} {typed} {given:?}");
        let listed = rows(&out, "changes.csv", 9);
        assert_eq!(rows(&out, "marks.csv", 3), [format!("01|Student 01|{total}")], "{case}");
        assert_eq!((summary.warnings.len(), listed.len()), (warnings, usize::from(why.is_some())), "{case}");
        assert!(why.is_none_or(|why| listed[0].contains(why)), "{case}: {listed:?}");
    }
}

#[test]
fn a_given_mark_outlasts_a_missing_script_and_a_void() {
    let issued = class(&["01"]);
    let out = tempdir().unwrap();
    mark(&issued, &essay("words", Some("1.5")), &out);
    mark(&issued, &[], &out);
    let void = corrected(&issued, 1, |exam| exam.questions[1].parts[0].overrides.void = Some(Void::FullMarks));
    let restored = corrected(&void, 1, |exam| exam.questions[1].parts[0].overrides.void = None);
    for (exam, given, total) in [(&void, Some("1.5"), "2"), (&restored, None, "1.5")] {
        mark(exam, &essay("words", given), &out);
        assert_eq!(rows(&out, "marks.csv", 3), [format!("01|Student 01|{total}")]);
    }
}

#[test]
fn another_exam_replaces_results_only_if_no_given_mark_would_be_lost() {
    for given in [None, Some("1")] {
        let mut issued = class(&["01"]);
        let out = tempdir().unwrap();
        mark(&issued, &essay("words", given), &out);
        issued.id = "another".to_owned();
        let written = report::write(&issued, &essay("", None), out.path());
        match given {
            None => assert_eq!(written.unwrap().changes.students, 0),
            Some(_) => {
                assert!(written.unwrap_err().problem.starts_with("it keeps marks that you gave in another exam"))
            }
        }
    }
}

#[test]
fn copies_merge_only_if_one_is_behind_the_other() {
    let issued = class(&["01"]);
    let four = essay_worth(&issued, "4");
    let five = essay_worth(&issued, "5");
    let back_and_forth = essay_worth(&essay_worth(&four, "2"), "4");
    assert_eq!(four.clone().merged_with(&back_and_forth).unwrap(), back_and_forth);
    assert_eq!(four.clone().merged_with(&issued).unwrap(), four);
    let conflict = |one: &Issued, other: &Issued| one.clone().merged_with(other).unwrap_err().to_string();
    let differently = "the two copies were amended in different ways";
    assert_eq!(conflict(&four, &five), differently);

    let mut longer = issued.clone();
    let mut late = issued.papers[0].clone();
    late.id = "02".to_owned();
    late.file = "02".to_owned();
    longer.amend(Amendment::AddPaper(late)).unwrap();
    assert_eq!(conflict(&four, &longer), differently);
    assert_eq!(conflict(&longer, &four), differently);
}

#[test]
fn a_mark_that_was_taken_back_does_not_return_from_the_last_marking() {
    let issued = class(&["01"]);
    let out = tempdir().unwrap();
    let mut scripts = essay("It hunts.", None);
    mark(&issued, &essay("It hunts.", Some("1")), &out);
    assert_eq!(mark(&issued, &scripts, &out).awaiting_review, 0);
    scripts[0].taken_back.push("2".to_owned());
    assert_eq!(mark(&issued, &scripts, &out).awaiting_review, 1);
}

#[test]
fn the_record_keeps_its_format() {
    let mut issued = class(&["01"]);
    issued.id = "test".to_owned();
    let out = tempdir().unwrap();
    mark(&issued, &[script("01", &[" 20 ", "", "", "It hunts."], Some("1"))], &out);
    let record = fs::read_to_string(out.path().join("marking-record.jsonl")).unwrap();
    let header = r#"{"exam":"test","mendings":0,"given":{"01":{"2":{"paper":"01","typed":"It hunts.","marks":"1","out_of":"2"}}}}"#;
    let parts = [
        r#"["1a","20","1","1",true,false]"#,
        r#"["1b","","0","1",true,false]"#,
        r#"["1c","","0","1",true,false]"#,
        r#"["2","It hunts.","1","2",true,true]"#,
    ];
    assert_eq!(record, format!("{header}\n[\"01\",\"01\",\"2\",[{}]]\n", parts.join(",")));
}

#[test]
fn settling_names_only_the_students_for_whom_something_waited() {
    let issued = class(&["01", "02", "03", "04", "05", "06"]);
    let pending = |student, cause| {
        let mut script = script(student, &["20"], None);
        script.pending = Some(cause);
        script
    };
    let scripts = [
        script("01", &["20", "", "", "It hunts."], Some("1")),
        script("02", &["20", "", "", "It hunts."], None),
        script("03", &["no idea"], Some("1")),
        pending("04", Pending::InDoubt),
        pending("05", Pending::StillWriting),
    ];
    let out = tempdir().unwrap();
    let summary = report::stage_settled(&issued, &scripts, out.path()).unwrap().summary;
    assert_eq!(summary.settled, ["02", "03", "04"]);
    assert_eq!(summary.pending, [("05".to_owned(), Pending::StillWriting)]);
    assert_eq!(summary.provisional, 1);
    assert!(mark(&issued, &scripts, &out).settled.is_empty());
}
