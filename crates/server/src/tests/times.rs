//! Opening, closing, extra time, and the end of an attempt. The clock starts at 09:00 UTC, and 30 minutes are allowed.

use flyball_grader::issued::Schedule;
use serde_json::{Value, json};

use super::hall::{Hall, ONE, SEED, TWO, codes, issue};
use super::pages::{Browser, assert_shows};
use crate::Store;

const MINUTE: i64 = 60_000;

/// India's clocks are 5 h 30 min ahead, so there the test starts at 14:30.
fn between(opens: &str, closes: &str) -> Schedule {
    let mut schedule = Schedule::default();
    schedule.set_time_zone("Asia/Kolkata").unwrap();
    let read = |time| schedule.read_time(&format!("2030-01-01 {time}")).ok();
    (schedule.opens, schedule.closes) = (read(opens), read(closes));
    schedule
}

async fn hall(opens: &str, closes: &str) -> (Hall, String, String) {
    let mut issued = issue(SEED);
    issued.schedule = between(opens, closes);
    let hall = Hall::with(issued, &[ONE, TWO]).await;
    let (one, two) = (hall.sign_in(ONE).await, hall.sign_in(TWO).await);
    (hall, one, two)
}

#[tokio::test]
async fn before_the_opening_nothing_of_the_paper_is_given_and_no_clock_starts() {
    let (hall, token, _) = hall("15:00", "17:00").await;
    hall.wait(30 * MINUTE - 1);
    hall.call(&token, "GET paper", Value::Null).await.assert_refused(403, "not-open");
    for part in ["1a", "9z"] {
        hall.put(&token, part, "1", 1).await.assert_refused(403, "not-open");
        hall.submit(&token, json!({ part: "1" })).await.assert_refused(403, "not-open");
    }
    let (mut browser, page) = Browser::sign_in(&hall, ONE).await;
    let when = "It opens at 15:00 on Tuesday 1 January 2030 (Asia";
    assert!(!page.text.contains("/start"));
    assert_shows(&browser.post(&page, "/start", &[]).await, 403, &[when]);
    for address in ["/", "/paper", "/submit", "/receipt"] {
        assert_shows(&browser.open(address).await, 200, &[when]);
    }
    assert!(hall.totals().await.is_empty());
    assert!(!hall.store.is_open(&hall.issued.id, hall.now()).await.unwrap());
    hall.wait(1);
    assert!(hall.store.is_open(&hall.issued.id, hall.now()).await.unwrap());
    assert_eq!(hall.get(&token, "paper").await["seconds_left"], 1800);
}

#[tokio::test]
async fn the_closing_cuts_an_attempt_short_and_keeps_latecomers_out() {
    let (hall, one, two) = hall("14:00", "14:40").await;
    assert_eq!(hall.get(&one, "paper").await["seconds_left"], 600);
    hall.wait(10 * MINUTE);
    hall.put(&one, "1a", "1", 1).await.assert_refused(409, "time-up");
    assert_eq!(hall.get(&one, "paper").await["receipt"]["ending"], "time-up");
    hall.call(&two, "GET paper", Value::Null).await.assert_refused(403, "closed");
    assert!(!hall.store.is_open(&hall.issued.id, hall.now()).await.unwrap());
}

#[tokio::test]
async fn extra_time_moves_one_students_clock_and_closing_time() {
    let (hall, one, two) = hall("14:00", "15:05").await;
    let (office, exam) = (Store::open_existing(&hall.path).await.unwrap(), &hall.issued.id);
    hall.get(&one, "paper").await;
    for _ in 0..2 {
        assert!(!office.set_extra_time(exam, "21/me/104", 600, hall.now()).await.unwrap());
    }
    assert_eq!(hall.put(&one, "1a", "1", 1).await.ok()["seconds_left"], 2400);
    assert!(office.set_extra_time(exam, "nobody", 600, hall.now()).await.is_err());
    hall.wait(36 * MINUTE);
    assert!(hall.store.is_open(exam, hall.now()).await.unwrap());
    hall.call(&two, "GET paper", Value::Null).await.assert_refused(403, "closed");
    office.set_extra_time(exam, TWO.0, 300, hall.now()).await.unwrap();
    assert_eq!(hall.get(&two, "paper").await["seconds_left"], 240);
}

#[tokio::test]
async fn new_times_move_deadlines_but_never_into_the_past_and_outlive_adding_the_exam_again() {
    let (hall, one, two) = hall("14:00", "14:40").await;
    let exam = &hall.issued.id;
    hall.get(&one, "paper").await;
    hall.submit(&two, json!({})).await.ok();
    hall.wait(15 * MINUTE);
    assert_eq!(hall.totals().await, ["0", "0"]);
    assert_eq!(hall.store.set_schedule(exam, &between("14:00", "16:00"), hall.now()).await.unwrap(), 1);
    hall.store.add_exam(&hall.issued, &codes(&[ONE])).await.unwrap();
    assert_eq!(hall.store.schedule(exam).await.unwrap(), between("14:00", "16:00"));
    assert_eq!(hall.put(&one, "1a", "18.03", 1).await.ok()["seconds_left"], 900);
    hall.put(&two, "1a", "1", 1).await.assert_refused(409, "submitted");

    hall.wait(MINUTE);
    hall.store.set_schedule(exam, &between("14:00", "14:35"), hall.now()).await.unwrap();
    assert_eq!(hall.get(&one, "paper").await["receipt"]["ended_at"], "2030-01-01T09:16:00Z");
    hall.wait(MINUTE);
    assert_eq!(hall.totals().await, ["2", "0"]);
    assert!(hall.store.set_schedule(exam, &between("15:00", "14:00"), hall.now()).await.is_err());
}

#[tokio::test]
async fn a_server_that_was_down_at_the_deadline_ends_the_attempt_for_good_and_marks_it() {
    let (hall, token, _) = hall("14:00", "17:00").await;
    // sqrt(13000 / 40) = 18.03 rad/s, for 2 marks.
    hall.put(&token, "1a", "18.03", 1).await.ok();
    assert_eq!(hall.totals().await, ["unmarked"]);
    hall.wait(60 * MINUTE);
    let hall = hall.restart().await;
    assert_eq!(hall.totals().await, ["2"]);
    hall.wait(-50 * MINUTE);
    hall.put(&token, "1a", "0", 2).await.assert_refused(409, "time-up");
}
