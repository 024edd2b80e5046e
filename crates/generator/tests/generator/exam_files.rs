//! What an exam file can say, and its faults.

mod marks;

use std::time::{Duration, UNIX_EPOCH};

use flyball_generator::Exam;

use crate::support::{Folder, check_faults, issue};

const THIRDS: &str = "parts: [{ask: A, rubric: [a]}, {ask: B, rubric: [b]}, {ask: C, rubric: [c]}]";

#[test]
fn a_pick_never_repeats_a_question() {
    let exam = "title: T\nbank: bank\nsections:\n  - questions:\n    - {topic: own}\n    - own/q";
    check_faults(exam, THIRDS, &[(5, "already in the exam")]);
}

#[test]
fn a_duration_is_read_as_people_write_it() {
    for (written, seconds) in
        [("90 min", 5400), ("3 hours", 10800), ("1 h 30 min", 5400), ("1.5 Hrs", 5400), ("2 s", 2)]
    {
        let exam = format!("title: T\nbank: bank\nduration: {written}\nsections: [{{questions: [own/q]}}]");
        assert_eq!(issue(&exam, THIRDS, 1).unwrap().duration, Some(seconds), "{written}");
    }
}

#[test]
fn every_fault_in_an_exam_file_comes_at_once() {
    let exam = "\
duration: 90
bank: [bank, nowhere]
marking:
  tolerance: 0.01
  decimal_mark: coma
  also_accept:
    - {gravty: 10 m/s^2}
    - {gravity: 10 kg}
sections:
  - answer: 9
    questions:
      - own/q
      - own/q
      - {topic: flywheel}
      - {topic: own, kind: choice}
      - {topic: own, marks: 0}
";
    let expected = [
        (1, "`title` is missing"),
        (1, "such as `90 min`"),
        (2, "no folder"),
        (4, "such as `1 %`"),
        (5, "did you mean `comma`?"),
        (7, "did you mean `gravity`?"),
        (8, "is a mass, not an acceleration"),
        (10, "from 1 to 5"),
        (13, "twice"),
        (14, "did you mean `flywheels`?"),
        (15, "no choice questions"),
        (16, "more than 0"),
    ];
    check_faults(exam, THIRDS, &expected);
}

fn timed(lines: &str) -> String {
    format!("title: T\nbank: bank\nsections: [{{questions: [own/q]}}]\n{lines}")
}

#[test]
fn times_are_read_in_the_named_zone() {
    // India is 5 h 30 min ahead of UTC. Britain is 1 h ahead until 01:00 UTC on the last Sunday of October.
    for (zone, written, utc) in [
        ("asia/kolkata", "2030-05-14 9:30", "2030-05-14T04:00:00Z"),
        ("Europe/London", "2030-07-01T09:00:30", "2030-07-01T08:00:30Z"),
        ("Europe/London", "2030-12-02 09:00", "2030-12-02T09:00:00Z"),
        ("Europe/London", "2030-10-27 01:30+01", "2030-10-27T00:30:00Z"),
    ] {
        let issued = issue(&timed(&format!("opens: {written}\ntime_zone: {zone}")), THIRDS, 1).unwrap();
        let frozen = flyball_exam::issued::Issued::from_json(&issued.to_json().unwrap()).unwrap();
        assert_eq!(frozen.schedule.opens.unwrap().to_string(), utc);
    }
}

#[test]
fn a_time_that_is_not_one_moment_is_a_fault() {
    for (lines, expected) in [
        ("opens: 2030-03-31 01:30\ntime_zone: Europe/London", "clocks go forward"),
        ("opens: 2030-10-27 01:30\ntime_zone: Europe/London", "`2030-10-27 01:30+01` for the first"),
        ("closes: 2030-05-14\ntime_zone: UTC", "not a date with a time"),
        ("closes: 2030-05-14 2:30 pm\ntime_zone: UTC", "24-hour"),
        ("closes: 2030-05-14 09:30", "time_zone: Asia/Kolkata"),
        ("time_zone: IST\nopens: 2030-05-14 09:30", "a region and a city"),
        ("closes: 2030-05-14 09:30\nopens: 2030-05-14 09:30\ntime_zone: UTC", "close it after it opens"),
    ] {
        check_faults(&timed(lines), THIRDS, &[(4, expected)]);
    }
}

#[test]
fn a_closing_time_that_has_passed_is_a_caution() {
    // 2030 begins 21,915 days after 1970 does, and in India 5 h 30 min before that.
    let closes = UNIX_EPOCH + Duration::from_secs(21_915 * 86_400 - 19_800);
    let folder = Folder::with_question(THIRDS);
    folder.write("exam.yaml", &timed("closes: 2030-01-01 00:00\ntime_zone: Asia/Kolkata"));
    let exam = Exam::load(&folder.path("exam.yaml")).unwrap();
    assert_eq!(exam.cautions(closes - Duration::from_secs(1)), []);
    let [caution] = &exam.cautions(closes)[..] else { panic!("not one caution") };
    assert!(caution.line == Some(4) && caution.problem.contains("1 January 2030 (Asia/Kolkata), has passed"));
}
