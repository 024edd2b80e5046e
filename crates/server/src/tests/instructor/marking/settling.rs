//! When a total is final. Part 1a is 18.03 for 2 marks, 1b is 1442 for 3, and 3 is written, for 2. An attempt has 30 min.

use flyball_grader::marking::Pending;
use serde_json::json;

use super::steps::{change, key, logged, script_address, send, standings, upload};
use crate::tests::instructor::client::{InstructorClient, assert_shows};
use crate::tests::support::commands::release;
use crate::tests::support::server::{HOSTILE, ONE, TWO, TestServer};

const SETTLE: &str = "/gradebook/settle";

async fn download(server: &TestServer, client: &InstructorClient<'_>, name: &str) -> String {
    String::from_utf8(server.bytes(&client.at(&format!("/results/files/{name}")), &client.browser.cookie).await)
        .unwrap()
}

#[tokio::test]
async fn a_total_is_provisional_while_its_student_writes_though_no_answer_changes() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    server.put(&server.sign_in(TWO).await, "1a", "18", 1).await.ok();
    assert_eq!(standings(&server).await, ["s2 2 provisional"]);
    assert_eq!(server.store.scripts(&server.issued.id).await.unwrap()[0].pending, Some(Pending::StillWriting));
    assert_shows(&client.open(&client.at("/gradebook")).await, 200, "still writing");
    assert_shows(
        &client.open(&script_address(&server, "/gradebook/script?", TWO.0, false).await).await,
        200,
        "Provisional",
    );
    assert!(download(&server, &client, "marks.csv").await.contains("s2,Student Two,2,8,provisional"));
    assert!(!download(&server, &client, "gradebook-moodle.csv").await.contains("s2"));

    server.wait(30 * 60_000);
    assert_eq!(standings(&server).await, ["s2 2 final"]);
    assert!(download(&server, &client, "gradebook-moodle.csv").await.contains("s2"));
    client.post(&client.at("/sitting/student/reopen?id=s2"), &[("length", "5")]).await;
    assert_eq!(standings(&server).await, ["s2 2 provisional"]);
    release(&server, &server.issued.id, &[], true).await.unwrap();
    assert_eq!(standings(&server).await, ["s2 2 final"]);
}

#[tokio::test]
async fn one_step_settles_all_but_those_who_still_write_and_only_as_it_was_seen() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    server.submit(&server.sign_in(ONE).await, json!({ "1a": "18 or 19", "1b": "1442", "3": "It shakes" })).await.ok();
    let writer = server.sign_in(HOSTILE).await;
    server.put(&writer, "3", "It", 1).await.ok();
    key(&mut client, "student=s2", &[("part:1b", "1442"), ("part:3", "2")]).await;
    let early = client.open(&client.at(SETTLE)).await;
    server.wait(1000);
    server.submit(&server.sign_in(TWO).await, json!({ "1a": "18" })).await.ok();

    let page = send(&mut client, &early, SETTLE, &[]).await;
    for words in [
        "Not marked: 1a and 3.",
        "The printed script (5) counts, and not the online one (2).",
        "The student is still writing.",
        "2 answers will get 0",
    ] {
        assert_shows(&page, 409, words);
    }
    assert!(!page.text.contains("<img src=x>") && !page.text.contains("<script>alert"));
    assert!(standings(&server).await.iter().all(|standing| standing.ends_with("provisional")));

    server.put(&writer, "3", "It shakes", 2).await.ok();
    let earlier = logged(&server).await.len();
    assert_shows(&send(&mut client, &page, SETTLE, &[]).await, 200, "Settled what was waiting in 2 scripts");
    assert_shows(&send(&mut client, &page, SETTLE, &[]).await, 200, "Nothing was left to settle");
    assert_eq!(standings(&server).await, ["21/ME/104 3 final", "s2 5 final", &format!("{} 0 provisional", HOSTILE.0)]);
    let lines = logged(&server).await.split_off(earlier);
    let places = Vec::from_iter(lines.iter().map(|line| Vec::from_iter(line.split('|').take(3)).join(" ")));
    assert_eq!(places, ["Lecturer 21/ME/104 1a", "Lecturer 21/ME/104 3", "Lecturer s2 "]);
    assert!(lines.iter().all(|line| line.ends_with("|Settled with all that was waiting")));

    // What was seen before does not cover a script that has been handed in since.
    server.submit(&writer, json!({})).await.ok();
    assert_shows(&send(&mut client, &page, SETTLE, &[]).await, 409, "Not marked: 3.");
}

#[tokio::test]
async fn settling_asks_what_an_empty_row_means() {
    for (said, expected) in [("absent", &[][..]), ("blank", &["s2 0 final"])] {
        let server = TestServer::new().await;
        let mut client = InstructorClient::of(&server, "Lecturer").await;
        upload(&mut client, "student,1a\ns2,\n").await;
        let page = client.open(&client.at(SETTLE)).await;
        assert_shows(&send(&mut client, &page, SETTLE, &[]).await, 422, "what the empty rows mean");
        assert_shows(&send(&mut client, &page, SETTLE, &[("empty", said)]).await, 200, "Nothing waits");
        assert_eq!(standings(&server).await, expected);
    }
}

#[tokio::test]
async fn an_override_of_an_answer_that_has_since_changed_waits_too() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    key(&mut client, "student=s2", &[("part:1b", "1.442"), ("part:3", "-")]).await;
    let address = script_address(&server, "/gradebook/script?", TWO.0, true).await;
    let page = client.open(&address).await;
    change(&mut client, &page, &address, "1b", &[("marks", "2"), ("reason", "It is in kN")]).await;
    key(&mut client, "student=s2", &[("part:1b", "1442"), ("part:3", "-")]).await;
    assert_eq!(standings(&server).await, ["s2 3 provisional"]);
    assert_shows(&client.open(&client.at(SETTLE)).await, 200, "Changed since you marked it: 1b.");
    assert_eq!(server.store.settle_waiting(&server.issued.id, server.now()).await.unwrap(), ["s2"]);
    assert_eq!(standings(&server).await, ["s2 3 final"]);
}
