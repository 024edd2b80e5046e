//! Keywords in written answers, and the instructor's own marks.

use flyball_exam::Marks;
use flyball_exam::issued::{Answer, Issued, Key, RubricPoint};
use flyball_grader::marking::{Answers, Given, Marker};

use crate::support::{Draft, exam, marked, springs, strings, written};

/// A part of two marks, with a point of one mark for each entry.
fn rubric(points: &[&[&[&str]]]) -> Issued {
    let point = |lists: &&[&[&str]]| {
        let mut point = RubricPoint::default();
        point.marks = Marks::whole(1);
        point.keywords = lists.iter().map(|list| strings(list)).collect();
        point
    };
    exam([Draft::default().part(2, Answer::Written { rubric: points.iter().map(point).collect() }, Key::Written)])
}

fn proposed(issued: &Issued, typed: &str) -> Option<String> {
    marked(issued, &[typed]).parts[0].proposed.map(|marks| marks.to_string())
}

#[test]
fn a_keyword_is_found_misspelt_or_in_another_form() {
    for (keyword, found, missed) in [
        ("fluctuate", &["It FLUCTUATES.", "fluctuation", "flactuating", "fluctaute"][..], &["flutter"][..]),
        ("sensitive", &["sensitivity", "sensative", "over-sensitive"], &["insensitive", "sense"]),
        ("stable", &["stabel"], &["unstable", "table"]),
        ("maximum", &["maximun"], &["minimum"]),
        ("mass", &["masses"], &["mast", "pass"]),
        ("flywheel", &["fly wheel", "fly-wheels", "the flywheel's rim"], &["wheel"]),
        ("dead weight", &["dead-weights", "deadweight"], &["weight dead"]),
        ("cos", &["mω²r cosθ", "Cos(2θ)"], &["cost"]),
        ("180", &["180°", "180deg", "at 180."], &["1800", "18", "180.5"]),
        ("1.41", &["r > 1.414"], &["1.4", "11.41"]),
    ] {
        let issued = rubric(&[&[&[keyword]]]);
        for (texts, marks) in [(found, "1"), (missed, "0")] {
            for text in texts {
                assert_eq!(proposed(&issued, text).as_deref(), Some(marks), "{keyword} in {text}");
            }
        }
    }
}

#[test]
fn a_proposal_is_capped_and_rescaled_and_stays_under_review() {
    let mut issued = rubric(&[&[&["speed"], &["rise", "fall"]], &[&["sleeve"]], &[&["fuel"]], &[]]);
    issued.papers[0].questions[0].variants[0].parts[0].marks = Marks::whole(5);
    for (typed, marks) in [("speed speed", "0"), ("The speed falls.", "2.5"), ("Speed, sleeve and fuel rise.", "5")] {
        let script = marked(&issued, &[typed]);
        assert_eq!(proposed(&issued, typed).as_deref(), Some(marks), "{typed}");
        assert_eq!((script.parts[0].marks, script.total, script.provisional), (None, Marks::ZERO, true));
    }
    assert_eq!([proposed(&issued, ""), proposed(&rubric(&[&[]]), "Anything.")], [None, None]);
}

#[test]
fn the_instructors_marks_settle_any_part() {
    let issued = exam([springs(), written(2)]);
    let marker = Marker::new(&issued, &issued.papers[0]);
    let answers: Answers =
        [("1a", "20"), ("1b", "-1000"), ("2", "It hunts.")].map(|(a, b)| (a.to_owned(), b.to_owned())).into();
    for (label, given, verdict, total, provisional) in [
        ("2", "1.5", "partial", "2.5", false),
        ("2", "0", "wrong", "1", false),
        ("2", "9", "correct", "3", false),
        ("1a", "0", "wrong", "0", true),
        ("1b", "1", "correct", "2", true),
        ("1c", "0", "blank", "1", true),
        ("1c", "1", "correct", "2", true),
    ] {
        let script = marker.mark(&answers, &Given::from([(label.to_owned(), given.parse().unwrap())]));
        let settled: Vec<_> = script.parts.iter().filter(|part| part.by_instructor).collect();
        let [part] = settled[..] else { panic!("{settled:?}") };
        assert_eq!((part.label.as_str(), part.verdict.name(), part.slip), (label, verdict, None));
        assert_eq!((script.total.to_string().as_str(), script.provisional), (total, provisional), "{label} {given}");
    }
}
