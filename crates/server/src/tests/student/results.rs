//! Releasing results, and what a student then sees. The spring has ω = √(13000 / 40) = 18.03 rad/s.

use std::sync::Arc;

use flyball_exam::Marks;
use serde_json::{Value, json};
use tokio::task::JoinSet;

use crate::StillSitting;
use crate::tests::support::browser::{Browser, assert_shows, hidden};
use crate::tests::support::commands::{release, why_refused};
use crate::tests::support::photos;
use crate::tests::support::server::{HOSTILE, ONE, SEED, TWO, TestServer, issue};

const SECRETS: [&str; 4] = ["18.03", "1442", "root of stiffness", "forcing matches"];

async fn assert_hidden(server: &TestServer, token: &str) {
    server.call(token, "GET results", Value::Null).await.assert_refused(403, "not-released");
    let (mut browser, _) = Browser::sign_in(server, ONE).await;
    let page = browser.open("/results").await;
    assert_shows(&page, 403, &["not been released"]);
    // The form's random token may have a key's digits in it.
    let text = page.text.replace(hidden(&page)["csrf"], "");
    for secret in SECRETS.into_iter().chain(["out of"]) {
        assert!(!text.contains(secret), "`{secret}` in {text}");
    }
}

#[tokio::test]
async fn results_show_only_between_release_and_undo() {
    let server = TestServer::new().await;
    let exam = &server.issued.id;
    let token = server.sign_in(ONE).await;
    server.submit(&token, json!({ "1a": "18.03", "1b": "1.442", "3": "<b>It shakes</b>" })).await.ok();
    assert_hidden(&server, &token).await;

    release(&server, exam, &[], true).await.unwrap();
    let results = server.get(&token, "results").await;
    assert_eq!(json!([results["total"], results["out_of"], results["provisional"]]), json!([2, 8, true]));
    let said = |part: &str| ["typed", "verdict", "marks", "slip"].map(|field| results["parts"][part][field].clone());
    assert_eq!(json!(said("1a")), json!(["18.03", "correct", 2, null]));
    assert_eq!(json!(said("1b")), json!(["1.442", "wrong", 0, "power-of-ten"]));
    assert_eq!(json!(said("3")), json!(["<b>It shakes</b>", "review", null, null]));
    assert!(!results.to_string().contains(SEED));
    let (_, page) = Browser::sign_in(&server, ONE).await;
    assert_shows(&page, 200, &SECRETS);
    assert_shows(&page, 200, &["<b>2</b> out of 8", "Provisional", "Power of ten", "times too small", "&lt;b&gt;It"]);

    assert!(server.store.withdraw_results(exam).await.unwrap());
    assert_hidden(&server, &token).await;
}

#[tokio::test]
async fn a_release_waits_for_everyone_unless_it_is_forced() {
    let server = TestServer::new().await;
    let one = server.sign_in(ONE).await;
    let two = server.sign_in(TWO).await;
    let absent = server.sign_in(HOSTILE).await;
    server.submit(&one, json!({})).await.ok();
    server.put(&two, "1a", "18", 1).await.ok();
    let sitting = release(&server, &server.issued.id, &[("3", 1)], false).await.unwrap_err();
    assert_eq!((&sitting.writing, &sitting.unstarted), (&vec![TWO.0.to_owned()], &vec![HOSTILE.0.to_owned()]));
    assert_hidden(&server, &one).await;
    assert!(server.column("SELECT marks FROM given_marks").await.is_empty());

    assert_eq!(release(&server, &server.issued.id, &[], true).await, Ok(sitting));
    server.put(&two, "1b", "1442", 1).await.assert_refused(409, "time-up");
    assert_eq!(server.get(&two, "results").await["total"], 2);
    assert_eq!(server.get(&one, "results?student=s2").await["total"], 0);
    server.call("nobody", "GET results", Value::Null).await.assert_refused(401, "signed-out");
    assert_eq!(server.send("GET /results", &[], String::new()).await.header("location"), "/");

    server.call(&absent, "GET paper", Value::Null).await.assert_refused(403, "closed");
    server.put(&absent, "1a", "18", 1).await.assert_refused(403, "closed");
    server.submit(&absent, json!({ "1a": "18" })).await.assert_refused(403, "closed");
    server.call(&absent, "GET results", Value::Null).await.assert_refused(404, "absent");
    let (mut browser, page) = Browser::sign_in(&server, HOSTILE).await;
    assert_shows(&page, 404, &["did not sit"]);
    assert_eq!(browser.post(&page, "/start", &[]).await.status, 403);
    assert_eq!(server.column("SELECT receipt FROM attempts").await.len(), 2);
}

#[tokio::test]
async fn the_instructors_latest_mark_counts_everywhere() {
    let mut issued = issue(SEED);
    issued.papers.truncate(1);
    let server = TestServer::with(issued, &[ONE]).await;
    let token = server.sign_in(ONE).await;
    server.submit(&token, json!({ "1a": "18", "3": "It shakes" })).await.ok();
    for (marks, total) in [(&[("3", 2)][..], 4), (&[("3", 1)], 3), (&[], 3), (&[("3", 1), ("1a", 0)], 1)] {
        assert_eq!(release(&server, &server.issued.id, marks, false).await, Ok(StillSitting::default()));
        let results = server.get(&token, "results").await;
        assert_eq!(json!([results["total"], results["provisional"]]), json!([total, false]));
    }
    assert_eq!(server.store.scripts(&server.issued.id).await.unwrap()[0].given["3"], Marks::whole(1));
    assert_eq!(server.column("SELECT marks FROM given_marks ORDER BY id").await, ["2", "1", "0"]);
}

#[tokio::test]
async fn the_absent_hold_up_a_release_until_closing_and_extra_time_reopens_nothing_after_it() {
    let server = TestServer::new().await;
    let exam = &server.issued.id;
    let token = server.sign_in(ONE).await;
    let mut times = server.store.schedule(exam).await.unwrap();
    times.closes = Some(server.now() + jiff::SignedDuration::from_secs(60));
    server.store.set_schedule(exam, &times, server.now()).await.unwrap();
    server.store.set_extra_time(exam, TWO.0, 30, server.now()).await.unwrap();
    server.put(&token, "1a", "18", 1).await.ok();
    server.wait(60_000);
    assert_eq!(release(&server, exam, &[], false).await.unwrap_err().unstarted, [TWO.0]);
    server.wait(30_000);
    assert_eq!(release(&server, exam, &[], false).await, Ok(StillSitting::default()));

    assert_eq!(
        why_refused(server.store.set_extra_time(exam, ONE.0, 600, server.now()).await),
        "the results of this exam are out"
    );
    assert_eq!(
        why_refused(server.store.set_schedule(exam, &Default::default(), server.now()).await),
        "the results of this exam are out"
    );
    server.put(&token, "1b", "1442", 1).await.assert_refused(409, "time-up");
}

#[tokio::test]
async fn a_student_sees_their_own_photos_with_their_results() {
    let server = TestServer::new().await;
    let token = server.sign_in(ONE).await;
    server.get(&token, "paper").await;
    let mut pictures = Vec::new();
    for (place, width) in [("3", 8), ("question-1", 9)] {
        let photo = photos::add(&server, &token, place, photos::png(width)).await.ok();
        pictures.push(format!("/photos/{place}/{}", photo["id"].as_str().unwrap()));
    }
    server.submit(&server.sign_in(TWO).await, json!({})).await.ok();
    release(&server, &server.issued.id, &[], true).await.unwrap();
    let (mut one, own) = Browser::sign_in(&server, ONE).await;
    let (mut two, other) = Browser::sign_in(&server, TWO).await;
    for picture in pictures {
        assert_shows(&own, 200, &[&format!("<img src=\"{picture}\"")]);
        assert_eq!((one.open(&picture).await.status, two.open(&picture).await.status), (200, 404));
    }
    assert!(other.text.contains("out of 8") && !other.text.contains("/photos/") && !own.text.contains("Remove"));
}

#[tokio::test]
async fn a_class_that_looks_all_at_once_is_not_turned_away() {
    let mut issued = issue(SEED);
    let paper = issued.papers[0].clone();
    let ids = Vec::from_iter((0..40).map(|number| format!("s{number}")));
    issued.papers.clear();
    for id in &ids {
        issued.papers.push(paper.clone());
        let own = issued.papers.last_mut().unwrap();
        own.id = id.clone();
        own.file = id.clone();
    }
    let class = Vec::from_iter(ids.iter().map(|id| (id.as_str(), ONE.1)));
    let server = Arc::new(TestServer::with(issued, &class).await);
    let mut tokens = Vec::new();
    for student in class {
        tokens.push(server.sign_in(student).await);
        server.submit(tokens.last().unwrap(), json!({ "1a": "18" })).await.ok();
    }
    server.store.release(&server.issued.id, Vec::new(), false, server.now()).await.unwrap().unwrap();
    let mut looking = JoinSet::new();
    for token in tokens.iter().cycle().take(3 * tokens.len()) {
        let server = server.clone();
        let token = token.clone();
        looking.spawn(async move { server.get(&token, "results").await["total"].clone() });
    }
    assert_eq!(looking.join_all().await, vec![json!(2); 120]);
}
