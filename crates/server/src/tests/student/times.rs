//! Opening, closing, extra time, and the end of an attempt. The clock starts at 09:00 UTC, and 30 minutes are allowed.

use flyball_exam::issued::Schedule;
use serde_json::{Value, json};

use crate::Store;
use crate::tests::support::browser::{Browser, assert_shows};
use crate::tests::support::commands::why_refused;
use crate::tests::support::server::{ONE, SEED, TWO, TestServer, codes, issue};

const MINUTE: i64 = 60_000;

/// India's clocks are 5 h 30 min ahead, so there the test starts at 14:30.
fn between(opens: &str, closes: &str) -> Schedule {
    let mut schedule = Schedule::default();
    schedule.set_time_zone("Asia/Kolkata").unwrap();
    let read = |time| schedule.read_time(&format!("2030-01-01 {time}")).ok();
    let opens = read(opens);
    let closes = read(closes);
    schedule.opens = opens;
    schedule.closes = closes;
    schedule
}

async fn open_between(opens: &str, closes: &str) -> (TestServer, String, String) {
    let mut issued = issue(SEED);
    issued.schedule = between(opens, closes);
    let server = TestServer::with(issued, &[ONE, TWO]).await;
    let one = server.sign_in(ONE).await;
    let two = server.sign_in(TWO).await;
    (server, one, two)
}

#[tokio::test]
async fn before_the_opening_nothing_of_the_paper_is_given_and_no_clock_starts() {
    let (server, token, _) = open_between("15:00", "17:00").await;
    server.wait(30 * MINUTE - 1);
    server.call(&token, "GET paper", Value::Null).await.assert_refused(403, "not-open");
    for part in ["1a", "9z"] {
        server.put(&token, part, "1", 1).await.assert_refused(403, "not-open");
        server.submit(&token, json!({ part: "1" })).await.assert_refused(403, "not-open");
    }
    let (mut browser, page) = Browser::sign_in(&server, ONE).await;
    let when = "It opens at 15:00 on Tuesday 1 January 2030 (Asia";
    assert!(!page.text.contains("/start"));
    assert_shows(&browser.post(&page, "/start", &[]).await, 403, &[when]);
    for address in ["/", "/paper", "/submit", "/receipt"] {
        assert_shows(&browser.open(address).await, 200, &[when]);
    }
    assert!(server.totals().await.is_empty());
    assert!(!server.store.is_open(&server.issued.id, server.now()).await.unwrap());
    server.wait(1);
    assert!(server.store.is_open(&server.issued.id, server.now()).await.unwrap());
    assert_eq!(server.get(&token, "paper").await["seconds_left"], 1800);
}

#[tokio::test]
async fn the_closing_cuts_an_attempt_short_and_keeps_latecomers_out() {
    let (server, one, two) = open_between("14:00", "14:40").await;
    assert_eq!(server.get(&one, "paper").await["seconds_left"], 600);
    server.wait(10 * MINUTE);
    server.put(&one, "1a", "1", 1).await.assert_refused(409, "time-up");
    assert_eq!(server.get(&one, "paper").await["receipt"]["ending"], "time-up");
    server.call(&two, "GET paper", Value::Null).await.assert_refused(403, "closed");
    assert!(!server.store.is_open(&server.issued.id, server.now()).await.unwrap());
}

#[tokio::test]
async fn extra_time_moves_one_students_clock_and_closing_time() {
    let (server, one, two) = open_between("14:00", "15:05").await;
    let command = Store::open_existing(&server.path).await.unwrap();
    let exam = &server.issued.id;
    server.get(&one, "paper").await;
    for _ in 0..2 {
        assert!(!command.set_extra_time(exam, "21/me/104", 600, server.now()).await.unwrap());
    }
    assert_eq!(server.put(&one, "1a", "1", 1).await.ok()["seconds_left"], 2400);
    assert_eq!(
        why_refused(command.set_extra_time(exam, "nobody", 600, server.now()).await),
        "`nobody` has no paper in this exam"
    );
    server.wait(36 * MINUTE);
    assert!(server.store.is_open(exam, server.now()).await.unwrap());
    server.call(&two, "GET paper", Value::Null).await.assert_refused(403, "closed");
    command.set_extra_time(exam, TWO.0, 300, server.now()).await.unwrap();
    assert_eq!(server.get(&two, "paper").await["seconds_left"], 240);
}

#[tokio::test]
async fn new_times_move_deadlines_but_never_into_the_past_and_outlive_adding_the_exam_again() {
    let (server, one, two) = open_between("14:00", "14:40").await;
    let exam = &server.issued.id;
    server.get(&one, "paper").await;
    server.submit(&two, json!({})).await.ok();
    server.wait(15 * MINUTE);
    assert_eq!(server.totals().await, ["0", "0"]);
    assert_eq!(server.store.set_schedule(exam, &between("14:00", "16:00"), server.now()).await.unwrap(), 1);
    server.store.add_exam(&server.issued, &codes(&[ONE])).await.unwrap();
    assert_eq!(server.store.schedule(exam).await.unwrap(), between("14:00", "16:00"));
    assert_eq!(server.put(&one, "1a", "18.03", 1).await.ok()["seconds_left"], 900);
    server.put(&two, "1a", "1", 1).await.assert_refused(409, "submitted");

    server.wait(MINUTE);
    server.store.set_schedule(exam, &between("14:00", "14:35"), server.now()).await.unwrap();
    assert_eq!(server.get(&one, "paper").await["receipt"]["ended_at"], "2030-01-01T09:16:00Z");
    server.wait(MINUTE);
    assert_eq!(server.totals().await, ["2", "0"]);
    assert_eq!(
        why_refused(server.store.set_schedule(exam, &between("15:00", "14:00"), server.now()).await),
        "the exam would close at 14:00 on Tuesday 1 January 2030 (Asia/Kolkata), \
         but opens at 15:00 on Tuesday 1 January 2030 (Asia/Kolkata)"
    );
}

#[tokio::test]
async fn a_server_that_was_down_at_the_deadline_ends_the_attempt_for_good_and_marks_it() {
    let (server, token, _) = open_between("14:00", "17:00").await;
    // sqrt(13000 / 40) = 18.03 rad/s, for 2 marks.
    server.put(&token, "1a", "18.03", 1).await.ok();
    assert_eq!(server.totals().await, ["unmarked"]);
    server.wait(60 * MINUTE);
    let server = server.restart().await;
    assert_eq!(server.totals().await, ["2"]);
    server.wait(-50 * MINUTE);
    server.put(&token, "1a", "0", 2).await.assert_refused(409, "time-up");
}
