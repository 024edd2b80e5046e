//! Printed scripts, uploaded and keyed in. Part 1a is 18.03 for 2 marks, 1b is 1442 for 3, and 3 is written, for 2.

use serde_json::json;

use super::steps::{key, logged, read, script_address, send, standings, totals, upload};
use crate::tests::instructor::client::{InstructorClient, assert_shows};
use crate::tests::support::commands::release;
use crate::tests::support::server::{ONE, SEED, TWO, TestServer, issue};

#[tokio::test]
async fn a_sheet_is_stored_only_once_it_is_confirmed() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer One").await;
    assert_shows(&read(&mut client, "").await, 422, "answers.csv");
    assert_shows(&client.post(&client.at("/scripts"), &[]).await, 422, "No file was chosen");
    let page = read(&mut client, "Code;Speed;Essay\nS2;18,03;1.5\nnobody;1;1\n").await;
    assert!(page.status == 422 && !page.text.contains("--map") && !page.text.contains("flyball-scratch"));
    let map = [("column-1", "student"), ("column-2", "1a"), ("column-3", "3 marks")];
    let page = send(&mut client, &page, "/scripts", &map).await;
    assert_shows(&page, 200, "no student “nobody”");
    assert!(totals(&server).await.is_empty());
    let other_map = [map[0], ("column-2", "1b"), map[2], ("store", "yes")];
    assert_shows(&send(&mut client, &page, "/scripts", &other_map).await, 409, "Nothing is stored yet");
    send(&mut client, &page, "/scripts", &[&map[..], &[("store", "yes")]].concat()).await;
    assert_eq!(totals(&server).await, ["s2 3.5"]);

    upload(&mut client, "student,1b\ns2,1442\n").await;
    assert_eq!(totals(&server).await, ["s2 6.5"]);
    let page = read(&mut client, "student,1a,1b\ns2,,1442\n").await;
    assert_shows(&page, 200, "Answer to 1a</td><td class=\"typed\">18,03");
    key(&mut client, "student=s2", &[("part:1a", "18.0"), ("part:1b", "1442"), ("part:3", "1.5")]).await;
    let page = send(&mut client, &page, "/scripts", &[("store", "yes")]).await;
    assert_shows(&page, 409, "Answer to 1a</td><td class=\"typed\">18.0");
    send(&mut client, &page, "/scripts", &[("store", "yes")]).await;
    assert_eq!(totals(&server).await, ["s2 4.5"]);
    let last = "Changed the answer from “18.0” to blank, and the mark from 2 (automatic) to 0 (automatic), out of 2";
    assert_eq!(logged(&server).await.pop().unwrap(), format!("Lecturer One|s2|1a|{last}|Uploaded in answers.csv"));
    let versions = server.column("SELECT coalesce(answers->>'1a', '') FROM printed_scripts ORDER BY id").await;
    assert_eq!(versions, ["18,03", "18,03", "18.0", ""]);
}

#[tokio::test]
async fn empty_rows_and_marks_leave_online_answers_alone() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer One").await;
    server.submit(&server.sign_in(ONE).await, json!({ "1a": "18", "3": "It shakes" })).await.ok();
    let sheet = "student,1a,1b\n21/ME/104,,-\ns2,,\n";
    let page = read(&mut client, sheet).await;
    assert!(!page.text.contains("is empty, so"));
    send(&mut client, &page, "/scripts", &[("store", "yes"), ("blank", "absent")]).await;
    assert_eq!(totals(&server).await, ["21/ME/104 2"]);
    upload(&mut client, sheet).await;
    assert_eq!(standings(&server).await, ["21/ME/104 2 provisional", "s2 0 provisional"]);
    server.submit(&server.sign_in(TWO).await, json!({ "1b": "1442" })).await.ok();
    upload(&mut client, "student,part,typed,marks,verdict\n21/ME/104,3,It shakes,1,review\n").await;
    assert_eq!(totals(&server).await, ["21/ME/104 3", "s2 3"]);
    assert!(server.store.doubts(&server.issued.id).await.unwrap().is_empty());
}

#[tokio::test]
async fn two_scripts_of_one_student_are_flagged_until_one_is_chosen() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer One").await;
    let exam = &server.issued.id;
    let saved = key(&mut client, "student=s2", &[("part:1b", "1442"), ("part:3", "2")]).await;
    assert_shows(&saved, 200, "Saved the script of s2: 5 out of 8.");
    let token = server.sign_in(TWO).await;
    server.get(&token, "paper").await;
    assert_eq!(totals(&server).await, ["s2 5"]);
    server.wait(1000);
    server.submit(&token, json!({ "1a": "18" })).await.ok();
    assert_eq!(standings(&server).await, ["s2 5 provisional"]);
    assert_shows(&client.open(&client.at("/gradebook")).await, 200, "two scripts");
    assert_shows(&read(&mut client, "student,1a\ns2,1\n").await, 200, "Sat online too");

    let page = client.open(&script_address(&server, "/gradebook/script?", "s2", false).await).await;
    let choice = script_address(&server, "/gradebook/choice?", "s2", true).await;
    assert_shows(&page, 200, "Which counts?");
    client.post(&choice, &[("choice", "printed"), ("seen", "null")]).await;
    assert_eq!(client.post(&choice, &[("choice", "online"), ("seen", "null")]).await.status, 409);
    assert_eq!(standings(&server).await, ["s2 5 final"]);
    assert!(server.store.doubts(exam).await.unwrap().is_empty());

    let remove = script_address(&server, "/gradebook/remove?", "s2", true).await;
    let asked = client.open(&remove).await;
    client.browser.post(&asked, &remove, &[]).await;
    assert_eq!(totals(&server).await, ["s2 2"]);

    // The script that was removed does not make this one the first.
    server.wait(1000);
    let saved = key(&mut client, "student=s2", &[("part:1b", "1442")]).await;
    assert_shows(&saved, 200, "3 out of 8 so far. The paper of s2");
    assert_eq!(standings(&server).await, ["s2 2 provisional"]);
}

#[tokio::test]
async fn an_attempt_that_was_only_opened_does_not_come_before_a_printed_script() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer One").await;
    let token = server.sign_in(TWO).await;
    server.put(&token, "1a", " ", 1).await.ok();
    server.wait(1000);
    key(&mut client, "student=s2", &[("part:1b", "1442"), ("part:3", "2")]).await;
    server.wait(1000);
    server.put(&token, "1a", "18", 2).await.ok();
    server.wait(1000);
    // A correction does not make it the later one.
    key(&mut client, "student=s2", &[("part:1a", "7"), ("part:1b", "1442"), ("part:3", "2")]).await;
    assert_eq!(standings(&server).await, ["s2 5 provisional"]);
}

#[tokio::test]
async fn a_written_part_is_keyed_as_a_mark_as_not_attempted_or_as_waiting() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer One").await;
    for (typed, standing, box_holds) in [
        ("", "s2 3 provisional", "?"),
        ("1.5", "s2 4.5 final", "1.5"),
        ("", "s2 3 provisional", "?"),
        ("–", "s2 3 final", "-"),
        ("?", "s2 3 provisional", "?"),
        ("0", "s2 3 final", "0"),
    ] {
        key(&mut client, "student=s2", &[("part:1b", "1442"), ("part:3", typed)]).await;
        assert_eq!(standings(&server).await, [standing], "{typed}");
        let again = client.open(&client.at("/scripts/key?student=s2")).await;
        assert_shows(&again, 200, &format!("name=\"part:3\" value=\"{box_holds}\""));
    }
}

#[tokio::test]
async fn keying_loses_nothing_and_its_student_sees_the_results() {
    let mut issued = issue(SEED);
    issued.papers.truncate(1);
    let server = TestServer::with(issued, &[ONE]).await;
    let mut client = InstructorClient::of(&server, "Lecturer One").await;
    let rest = "/scripts/key?student=21%2Fme%2F104";
    assert_shows(&client.open(&client.at("/scripts/key?student=s9")).await, 422, "value=\"s9\"");
    let empty = client.open(&client.at(rest)).await;
    let refused = send(&mut client, &empty, rest, &[("part:1a", "2.87 Hz"), ("part:3", "7")]).await;
    for words in ["value=\"2.87 Hz\"", "Read as 2.87", "cannot be the mark for 3"] {
        assert_shows(&refused, 422, words);
    }
    let saved = send(&mut client, &refused, rest, &[("part:1a", "2.87 Hz"), ("part:3", "?")]).await;
    assert_shows(&saved, 200, "2 out of 8 so far");
    let stale = send(&mut client, &empty, rest, &[("part:1b", "1442")]).await;
    assert_shows(&stale, 409, "Stored: 2.87 Hz");
    assert_shows(&stale, 409, "value=\"1442\"");

    release(&server, &server.issued.id, &[("3", 1)], false).await.unwrap();
    let results = server.get(&server.sign_in(ONE).await, "results").await;
    assert_eq!(json!([results["total"], results["parts"]["1a"]["typed"]]), json!([3, "2.87 Hz"]));
}

#[tokio::test]
async fn students_share_numbered_papers_and_have_one_script_each() {
    let mut issued = issue(SEED);
    issued.numbered = true;
    issued.papers.iter_mut().zip(["001", "002", "003"]).for_each(|(paper, id)| paper.id = id.to_owned());
    let server = TestServer::with(issued, &[("001", ONE.1), ("002", TWO.1)]).await;
    let mut client = InstructorClient::of(&server, "Lecturer One").await;
    upload(&mut client, "student,paper,1a\nA7,1,18\nB8,001,5\nC9,1,18\n,002,\n").await;
    assert_shows(&client.open(&client.at("/scripts/key?student=b8&paper=2")).await, 200, "a script on paper 001");
    key(&mut client, "student=B8&paper=2", &[("part:1b", "1442")]).await;
    upload(&mut client, "student,3 marks\na7,1\n").await;
    assert_eq!(totals(&server).await, ["A7 3", "C9 2", "B8 3"]);

    release(&server, &server.issued.id, &[], true).await.unwrap();
    assert_eq!(server.get(&server.sign_in(("002", TWO.1)).await, "results").await["total"], 3);
    let shared = server.sign_in(("001", ONE.1)).await;
    server.call(&shared, "GET results", json!(null)).await.assert_refused(404, "absent");
}

#[tokio::test]
async fn a_script_that_a_colleague_has_just_corrected_is_not_removed() {
    let server = TestServer::new().await;
    let mut one = InstructorClient::of(&server, "One").await;
    let mut two = InstructorClient::of(&server, "Two").await;
    key(&mut one, "student=s2", &[("part:1a", "18")]).await;
    let remove = script_address(&server, "/gradebook/remove?", "s2", true).await;
    let asked = one.open(&remove).await;
    key(&mut two, "student=s2", &[("part:1a", "18"), ("part:1b", "1442")]).await;
    assert_shows(&one.browser.post(&asked, &remove, &[]).await, 409, "was not removed");
    assert_eq!(totals(&server).await, ["s2 5"]);
}

#[tokio::test]
async fn two_scripts_are_not_passed_over_in_silence_by_an_export_or_a_reopening() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    server.submit(&server.sign_in(TWO).await, json!({ "1a": "18" })).await.ok();
    key(&mut client, "student=s2", &[("part:1b", "1442")]).await;
    let export = client.at("/lms/totals");
    let student = client.at("/sitting/student?id=s2");
    assert_shows(&client.post(&export, &[("to", "Moodle")]).await, 200, "sat both in print and online");
    assert!(!client.open(&student).await.text.contains("chosen to count"));

    client
        .post(
            &script_address(&server, "/gradebook/choice?", "s2", true).await,
            &[("choice", "printed"), ("seen", "null")],
        )
        .await;
    assert!(!client.post(&export, &[("to", "Moodle")]).await.text.contains("sat both"));
    assert_shows(&client.open(&student).await, 200, "nothing that they write online does");
}
