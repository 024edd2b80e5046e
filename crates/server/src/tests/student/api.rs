//! Sitting an exam through the JSON API.

use serde_json::{Value, json};

use crate::http::common::BODY_LIMIT;
use crate::tests::support::server::{ONE, SEED, TWO, TestServer, issue};

const MINUTE: i64 = 60_000;

async fn signed_in() -> (TestServer, String) {
    let server = TestServer::new().await;
    let token = server.sign_in(ONE).await;
    (server, token)
}

#[tokio::test]
async fn signing_in_forgives_case_and_spaces_but_not_the_code() {
    let server = TestServer::new().await;
    let token = server.sign_in((" 21/me/104 ", "aaaa 2222 cccc")).await;
    assert_eq!(server.get(&token, "paper").await["student"], ONE.0);
    for wrong in [(ONE.0, TWO.1), (ONE.0, ""), ("nobody", ONE.1), ("%", ONE.1)] {
        server.try_sign_in(wrong).await.assert_refused(401, "wrong-code");
    }
}

#[tokio::test]
async fn ids_that_differ_only_in_case_must_be_typed_exactly() {
    let mut issued = issue(SEED);
    issued.papers[0].id = "ab".to_owned();
    issued.papers[1].id = "AB".to_owned();
    let server = TestServer::with(issued, &[("ab", ONE.1), ("AB", TWO.1)]).await;
    assert_eq!(server.get(&server.sign_in((" AB", TWO.1)).await, "paper").await["name"], "Student Two");
    server.try_sign_in(("Ab", TWO.1)).await.assert_refused(401, "wrong-code");
    server.try_sign_in(("ab", TWO.1)).await.assert_refused(401, "wrong-code");
}

#[tokio::test]
async fn the_first_fetch_of_the_paper_starts_the_clock() {
    let (server, token) = signed_in().await;
    assert_eq!(server.get(&token, "answers").await, json!({}));
    server.wait(60 * MINUTE);
    let paper = server.get(&token, "paper").await;
    assert_eq!((&paper["deadline"], &paper["seconds_left"]), (&json!("2030-01-01T10:30:00.000Z"), &json!(1800)));
    let part = &paper["sections"][0]["questions"][0]["items"][0]["parts"][0];
    assert_eq!((&part["label"], &part["unit"], &part["marks"]), (&json!("1a"), &json!("rad/s"), &json!(2)));
    assert!(part["ask_html"].as_str().unwrap().contains("<msqrt>"));
    server.wait(10 * MINUTE);
    assert_eq!(server.get(&server.sign_in(ONE).await, "paper").await["seconds_left"], 1200);
}

#[tokio::test]
async fn a_save_says_how_it_was_read_and_keeps_even_what_cannot_be() {
    let (server, token) = signed_in().await;
    let read = server.put(&token, "1a", " 12.5 ", 1).await.ok();
    assert!(read["read_as"].as_str().unwrap().starts_with("12.5") && read["problem"].is_null(), "{read}");
    assert!(server.put(&token, "1b", "no idea\0", 0).await.ok()["problem"].is_string());
    let saved = json!({ "1a": { "text": " 12.5 ", "revision": 1 }, "1b": { "text": "no idea\0", "revision": 0 } });
    assert_eq!(server.get(&token, "answers").await, saved);
}

#[tokio::test]
async fn the_forms_that_the_instructions_suggest_are_read() {
    let (server, token) = signed_in().await;
    for (revision, text) in (1..).zip(["1.2e3", "1.2 x 10^3", "1.2 kN s/m"]) {
        let read = server.put(&token, "1b", text, revision).await.ok();
        let words: Vec<_> = read["read_as"].as_str().unwrap().split_whitespace().collect();
        assert!(words.ends_with(&["1200", "N·s/m"]) && read["problem"].is_null(), "{read}");
    }
}

#[tokio::test]
async fn only_a_newer_revision_replaces_an_answer_and_all_are_kept() {
    let (server, token) = signed_in().await;
    server.put(&token, "1a", "five", 5).await.ok();
    server.wait(1000);
    server.put(&token, "1a", "five", 5).await.ok();
    for (text, revision) in [("other", 5), ("four", 4), ("five", 4)] {
        let reply = server.put(&token, "1a", text, revision).await;
        reply.assert_refused(409, "stale");
        assert_eq!(reply.json()["stored"], json!({ "text": "five", "revision": 5 }));
    }
    server.put(&token, "1a", "six", 6).await.ok();
    let kept = server.column("SELECT text || ' ' || time(saved_at / 1000, 'unixepoch') FROM revisions").await;
    assert_eq!(kept, ["five 09:00:00", "six 09:00:01"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn of_many_saves_at_one_revision_exactly_one_wins() {
    let (server, token) = signed_in().await;
    let server = std::sync::Arc::new(server);
    let mut tabs = tokio::task::JoinSet::new();
    for text in (0..40).map(|tab| tab.to_string()) {
        let server = server.clone();
        let token = token.clone();
        tabs.spawn(async move { (server.put(&token, "1a", &text, 1).await.status, text) });
    }
    let (won, lost): (Vec<_>, Vec<_>) = tabs.join_all().await.into_iter().partition(|tab| tab.0 == 200);
    assert_eq!((won.len(), lost.iter().filter(|tab| tab.0 == 409).count()), (1, 39));
    assert_eq!(server.get(&token, "answers").await["1a"]["text"], won[0].1);
}

#[tokio::test]
async fn submitting_stores_marks_and_ends_and_a_repeat_changes_nothing() {
    let (server, token) = signed_in().await;
    server.put(&token, "1a", "1", 7).await.ok();
    // sqrt(13000 / 40) = 18.03 rad/s for 2 marks, and 2 sqrt(13000 x 40) = 1442 N s/m for 3.
    let receipt = server.submit(&token, json!({ "1a": "18.03", "1b": { "text": "1442", "revision": 3 } })).await.ok();
    assert_eq!((&receipt["ending"], &receipt["answered"]), (&json!("submitted"), &json!(2)));
    assert_eq!(server.totals().await, ["5"]);

    server.wait(60 * MINUTE);
    assert_eq!(server.submit(&token, json!({ "1a": "0", "2": "A", "9": "" })).await.ok(), receipt);
    server.put(&token, "1a", "0", 99).await.assert_refused(409, "submitted");
    let saved = json!({ "1a": { "text": "18.03", "revision": 8 }, "1b": { "text": "1442", "revision": 3 } });
    assert_eq!(server.get(&token, "answers").await, saved);
    assert_eq!(server.get(&token, "paper").await["receipt"], receipt);
}

#[tokio::test]
async fn a_refused_submission_stores_nothing_and_leaves_the_attempt_open() {
    let (server, token) = signed_in().await;
    server.put(&token, "1b", "new", 2).await.ok();
    for (text, revision) in [("old", 1), ("other", 2), ("", 0)] {
        let answers = json!({ "1a": "1", "1b": { "text": text, "revision": revision } });
        server.submit(&token, answers).await.assert_refused(409, "stale");
    }
    server.submit(&token, json!({ "1a": "1", "9z": "1" })).await.assert_refused(404, "unknown-part");
    server.submit(&token, json!({ "1a": 1 })).await.assert_refused(400, "malformed");
    server.call(&token, "POST submit", json!({ "1a": "1" })).await.assert_refused(400, "malformed");
    assert_eq!(server.get(&token, "answers").await, json!({ "1b": { "text": "new", "revision": 2 } }));
    server.put(&token, "1b", "newer", 3).await.ok();
    server.submit(&token, json!({ "1b": { "text": "newer", "revision": 3 } })).await.ok();
}

#[tokio::test]
async fn at_the_deadline_what_was_saved_stands() {
    let (server, token) = signed_in().await;
    server.get(&token, "paper").await;
    server.wait(30 * MINUTE - 1);
    assert_eq!(server.put(&token, "1a", "in time", 1).await.ok()["seconds_left"], 1);
    server.wait(1);
    server.put(&token, "1a", "late", 2).await.assert_refused(409, "time-up");
    server.submit(&token, json!({ "1a": "late" })).await.assert_refused(409, "time-up");
    assert_eq!(server.get(&token, "answers").await["1a"]["text"], "in time");
    let receipt = &server.get(&token, "paper").await["receipt"];
    assert_eq!((&receipt["ending"], &receipt["ended_at"]), (&json!("time-up"), &json!("2030-01-01T09:30:00Z")));
}

#[tokio::test]
async fn an_exam_with_no_duration_has_no_clock() {
    let mut issued = issue(SEED);
    issued.duration = None;
    let server = TestServer::with(issued, &[ONE]).await;
    let token = server.sign_in(ONE).await;
    assert_eq!(server.get(&token, "paper").await["deadline"], Value::Null);
    server.wait(1_000_000 * MINUTE);
    assert_eq!(server.put(&token, "1a", "1", 1).await.ok()["seconds_left"], Value::Null);
}

#[tokio::test]
async fn tokens_answers_and_the_clock_outlive_a_restart() {
    let (server, token) = signed_in().await;
    server.put(&token, "3", "Two\nlines", 1).await.ok();
    server.wait(5 * MINUTE);
    let server = server.restart().await;
    assert_eq!(server.get(&token, "answers").await["3"]["text"], "Two\nlines");
    assert_eq!(server.get(&token, "paper").await["seconds_left"], 1500);
    let bearer = format!("bearer {token}");
    let receipt = server.send("POST /api/v1/submit", &[("authorization", &bearer)], String::new()).await.ok();
    assert_eq!(server.restart().await.submit(&token, json!({})).await.ok(), receipt);
}

#[tokio::test]
async fn bad_requests_get_one_shape_of_error() {
    let (server, token) = signed_in().await;
    for (part, limit) in [("1a", 500), ("3", 20_000)] {
        server.put(&token, part, &"é".repeat(limit), 1).await.ok();
        server.put(&token, part, &"é".repeat(limit + 1), 2).await.assert_refused(413, "too-long");
    }
    server.try_sign_in((ONE.0, &"x".repeat(BODY_LIMIT))).await.assert_refused(413, "too-long");
    server.put(&token, "1", "1", 1).await.assert_refused(404, "unknown-part");
    server.put(&token, "%ff", "1", 1).await.assert_refused(404, "not-found");
    for revision in [-1, i64::MAX] {
        server.put(&token, "1b", "1", revision).await.assert_refused(400, "malformed");
    }
    server.call(&token, "PUT answers/1b", json!({ "text": "1" })).await.assert_refused(400, "malformed");
    server.send("POST /api/v1/sessions", &[], "{".to_owned()).await.assert_refused(400, "malformed");
    server.call(&token, "GET keys", Value::Null).await.assert_refused(404, "not-found");
    server.call(&token, "DELETE answers/1a", Value::Null).await.assert_refused(405, "wrong-method");
}
