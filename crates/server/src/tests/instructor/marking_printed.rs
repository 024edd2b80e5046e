//! Printed scripts, uploaded and keyed in. Part 1a is 18.03 for 2 marks, 1b is 1442 for 3, and 3 is written, for 2.

use serde_json::json;

use super::marking::{about, logged, standings, totals};
use super::office::{Office, assert_shows};
use crate::tests::hall::{Hall, ONE, Reply, SEED, TWO, issue};
use crate::tests::results::release;

pub async fn read(office: &mut Office<'_>, sheet: &str) -> Reply {
    office.upload(&office.at("/scripts"), &[], &[("sheet", "answers.csv", sheet.as_bytes())]).await
}

pub async fn send(office: &mut Office<'_>, page: &Reply, rest: &str, fields: &[(&str, &str)]) -> Reply {
    let address = office.at(rest);
    office.browser.post(page, &address, fields).await
}

pub async fn upload(office: &mut Office<'_>, sheet: &str) {
    let page = read(office, sheet).await;
    assert_shows(&send(office, &page, "/scripts", &[("store", "yes")]).await, 200, "Stored answers.csv");
}

pub async fn key(office: &mut Office<'_>, whose: &str, fields: &[(&str, &str)]) -> Reply {
    let rest = format!("/scripts/key?{whose}");
    let page = office.open(&office.at(&rest)).await;
    send(office, &page, &rest, fields).await
}

#[tokio::test]
async fn a_sheet_is_stored_only_once_it_is_confirmed() {
    let hall = Hall::new().await;
    let mut office = Office::of(&hall, "Lecturer One").await;
    assert_shows(&read(&mut office, "").await, 422, "answers.csv");
    assert_shows(&office.post(&office.at("/scripts"), &[]).await, 422, "No file was chosen");
    let page = read(&mut office, "Code;Speed;Essay\nS2;18,03;1.5\nnobody;1;1\n").await;
    assert!(page.status == 422 && !page.text.contains("--map") && !page.text.contains("flyball-scratch"));
    let map = [("column-1", "student"), ("column-2", "1a"), ("column-3", "3 marks")];
    let page = send(&mut office, &page, "/scripts", &map).await;
    assert_shows(&page, 200, "no student “nobody”");
    assert!(totals(&hall).await.is_empty());
    let other_map = [map[0], ("column-2", "1b"), map[2], ("store", "yes")];
    assert_shows(&send(&mut office, &page, "/scripts", &other_map).await, 409, "Nothing is stored yet");
    send(&mut office, &page, "/scripts", &[&map[..], &[("store", "yes")]].concat()).await;
    assert_eq!(totals(&hall).await, ["s2 3.5"]);

    upload(&mut office, "student,1b\ns2,1442\n").await;
    assert_eq!(totals(&hall).await, ["s2 6.5"]);
    let page = read(&mut office, "student,1a,1b\ns2,,1442\n").await;
    assert_shows(&page, 200, "Answer to 1a</td><td class=\"typed\">18,03");
    key(&mut office, "student=s2", &[("part:1a", "18.0"), ("part:1b", "1442"), ("part:3", "1.5")]).await;
    let page = send(&mut office, &page, "/scripts", &[("store", "yes")]).await;
    assert_shows(&page, 409, "Answer to 1a</td><td class=\"typed\">18.0");
    send(&mut office, &page, "/scripts", &[("store", "yes")]).await;
    assert_eq!(totals(&hall).await, ["s2 4.5"]);
    let last = "Changed the answer from “18.0” to blank, and the mark from 2 (automatic) to 0 (automatic), out of 2";
    assert_eq!(logged(&hall).await.pop().unwrap(), format!("Lecturer One|s2|1a|{last}|Uploaded in answers.csv"));
    let versions = hall.column("SELECT coalesce(answers->>'1a', '') FROM printed_scripts ORDER BY id").await;
    assert_eq!(versions, ["18,03", "18,03", "18.0", ""]);
}

#[tokio::test]
async fn empty_rows_and_marks_leave_online_answers_alone() {
    let hall = Hall::new().await;
    let mut office = Office::of(&hall, "Lecturer One").await;
    hall.submit(&hall.sign_in(ONE).await, json!({ "1a": "18", "3": "It shakes" })).await.ok();
    let sheet = "student,1a,1b\n21/ME/104,,-\ns2,,\n";
    let page = read(&mut office, sheet).await;
    assert!(!page.text.contains("is empty, so"));
    send(&mut office, &page, "/scripts", &[("store", "yes"), ("blank", "absent")]).await;
    assert_eq!(totals(&hall).await, ["21/ME/104 2"]);
    upload(&mut office, sheet).await;
    assert_eq!(standings(&hall).await, ["21/ME/104 2 provisional", "s2 0 provisional"]);
    hall.submit(&hall.sign_in(TWO).await, json!({ "1b": "1442" })).await.ok();
    upload(&mut office, "student,part,typed,marks,verdict\n21/ME/104,3,It shakes,1,review\n").await;
    assert_eq!(totals(&hall).await, ["21/ME/104 3", "s2 3"]);
    assert!(hall.store.doubts(&hall.issued.id).await.unwrap().is_empty());
}

#[tokio::test]
async fn two_scripts_of_one_student_are_flagged_until_one_is_chosen() {
    let hall = Hall::new().await;
    let (mut office, exam) = (Office::of(&hall, "Lecturer One").await, &hall.issued.id);
    let saved = key(&mut office, "student=s2", &[("part:1b", "1442"), ("part:3", "2")]).await;
    assert_shows(&saved, 200, "Saved the script of s2: 5 out of 8.");
    let token = hall.sign_in(TWO).await;
    hall.get(&token, "paper").await;
    assert_eq!(totals(&hall).await, ["s2 5"]);
    hall.wait(1000);
    hall.submit(&token, json!({ "1a": "18" })).await.ok();
    assert_eq!(standings(&hall).await, ["s2 5 provisional"]);
    assert_shows(&office.open(&office.at("/gradebook")).await, 200, "two scripts");
    assert_shows(&read(&mut office, "student,1a\ns2,1\n").await, 200, "Sat online too");

    let page = office.open(&about(&hall, "/gradebook/script?", "s2", false).await).await;
    let choice = about(&hall, "/gradebook/choice?", "s2", true).await;
    assert_shows(&page, 200, "Which counts?");
    office.post(&choice, &[("choice", "printed"), ("seen", "null")]).await;
    assert_eq!(office.post(&choice, &[("choice", "online"), ("seen", "null")]).await.status, 409);
    assert_eq!(standings(&hall).await, ["s2 5 final"]);
    assert!(hall.store.doubts(exam).await.unwrap().is_empty());

    let remove = about(&hall, "/gradebook/remove?", "s2", true).await;
    let asked = office.open(&remove).await;
    office.browser.post(&asked, &remove, &[]).await;
    assert_eq!(totals(&hall).await, ["s2 2"]);

    // The script that was removed does not make this one the first.
    hall.wait(1000);
    let saved = key(&mut office, "student=s2", &[("part:1b", "1442")]).await;
    assert_shows(&saved, 200, "3 out of 8 so far. The paper of s2");
    assert_eq!(standings(&hall).await, ["s2 2 provisional"]);
}

#[tokio::test]
async fn an_attempt_that_was_only_opened_does_not_come_before_a_printed_script() {
    let hall = Hall::new().await;
    let mut office = Office::of(&hall, "Lecturer One").await;
    let token = hall.sign_in(TWO).await;
    hall.put(&token, "1a", " ", 1).await.ok();
    hall.wait(1000);
    key(&mut office, "student=s2", &[("part:1b", "1442"), ("part:3", "2")]).await;
    hall.wait(1000);
    hall.put(&token, "1a", "18", 2).await.ok();
    hall.wait(1000);
    // A correction does not make it the later one.
    key(&mut office, "student=s2", &[("part:1a", "7"), ("part:1b", "1442"), ("part:3", "2")]).await;
    assert_eq!(standings(&hall).await, ["s2 5 provisional"]);
}

#[tokio::test]
async fn a_written_part_is_keyed_as_a_mark_as_not_attempted_or_as_waiting() {
    let hall = Hall::new().await;
    let mut office = Office::of(&hall, "Lecturer One").await;
    for (typed, standing, box_holds) in [
        ("", "s2 3 provisional", "?"),
        ("1.5", "s2 4.5 final", "1.5"),
        ("", "s2 3 provisional", "?"),
        ("–", "s2 3 final", "-"),
        ("?", "s2 3 provisional", "?"),
        ("0", "s2 3 final", "0"),
    ] {
        key(&mut office, "student=s2", &[("part:1b", "1442"), ("part:3", typed)]).await;
        assert_eq!(standings(&hall).await, [standing], "{typed}");
        let again = office.open(&office.at("/scripts/key?student=s2")).await;
        assert_shows(&again, 200, &format!("name=\"part:3\" value=\"{box_holds}\""));
    }
}

#[tokio::test]
async fn keying_loses_nothing_and_its_student_sees_the_results() {
    let mut issued = issue(SEED);
    issued.papers.truncate(1);
    let hall = Hall::with(issued, &[ONE]).await;
    let (mut office, rest) = (Office::of(&hall, "Lecturer One").await, "/scripts/key?student=21%2Fme%2F104");
    assert_shows(&office.open(&office.at("/scripts/key?student=s9")).await, 422, "value=\"s9\"");
    let empty = office.open(&office.at(rest)).await;
    let refused = send(&mut office, &empty, rest, &[("part:1a", "2.87 Hz"), ("part:3", "7")]).await;
    for words in ["value=\"2.87 Hz\"", "Read as 2.87", "cannot be the mark for 3"] {
        assert_shows(&refused, 422, words);
    }
    let saved = send(&mut office, &refused, rest, &[("part:1a", "2.87 Hz"), ("part:3", "?")]).await;
    assert_shows(&saved, 200, "2 out of 8 so far");
    let stale = send(&mut office, &empty, rest, &[("part:1b", "1442")]).await;
    assert_shows(&stale, 409, "Stored: 2.87 Hz");
    assert_shows(&stale, 409, "value=\"1442\"");

    release(&hall, &hall.issued.id, &[("3", 1)], false).await.unwrap();
    let results = hall.get(&hall.sign_in(ONE).await, "results").await;
    assert_eq!(json!([results["total"], results["parts"]["1a"]["typed"]]), json!([3, "2.87 Hz"]));
}

#[tokio::test]
async fn students_share_numbered_papers_and_have_one_script_each() {
    let mut issued = issue(SEED);
    issued.numbered = true;
    issued.papers.iter_mut().zip(["001", "002", "003"]).for_each(|(paper, id)| paper.id = id.to_owned());
    let hall = Hall::with(issued, &[("001", ONE.1), ("002", TWO.1)]).await;
    let mut office = Office::of(&hall, "Lecturer One").await;
    upload(&mut office, "student,paper,1a\nA7,1,18\nB8,001,5\nC9,1,18\n,002,\n").await;
    assert_shows(&office.open(&office.at("/scripts/key?student=b8&paper=2")).await, 200, "a script on paper 001");
    key(&mut office, "student=B8&paper=2", &[("part:1b", "1442")]).await;
    upload(&mut office, "student,3 marks\na7,1\n").await;
    assert_eq!(totals(&hall).await, ["A7 3", "C9 2", "B8 3"]);

    release(&hall, &hall.issued.id, &[], true).await.unwrap();
    assert_eq!(hall.get(&hall.sign_in(("002", TWO.1)).await, "results").await["total"], 3);
    let shared = hall.sign_in(("001", ONE.1)).await;
    hall.call(&shared, "GET results", json!(null)).await.assert_refused(404, "absent");
}

#[tokio::test]
async fn a_script_that_a_colleague_has_just_corrected_is_not_removed() {
    let hall = Hall::new().await;
    let (mut one, mut two) = (Office::of(&hall, "One").await, Office::of(&hall, "Two").await);
    key(&mut one, "student=s2", &[("part:1a", "18")]).await;
    let remove = about(&hall, "/gradebook/remove?", "s2", true).await;
    let asked = one.open(&remove).await;
    key(&mut two, "student=s2", &[("part:1a", "18"), ("part:1b", "1442")]).await;
    assert_shows(&one.browser.post(&asked, &remove, &[]).await, 409, "was not removed");
    assert_eq!(totals(&hall).await, ["s2 5"]);
}

#[tokio::test]
async fn two_scripts_are_not_passed_over_in_silence_by_an_export_or_a_reopening() {
    let hall = Hall::new().await;
    let mut office = Office::of(&hall, "Lecturer").await;
    hall.submit(&hall.sign_in(TWO).await, json!({ "1a": "18" })).await.ok();
    key(&mut office, "student=s2", &[("part:1b", "1442")]).await;
    let (export, student) = (office.at("/lms/totals"), office.at("/sitting/student?id=s2"));
    assert_shows(&office.post(&export, &[("to", "Moodle")]).await, 200, "sat both in print and online");
    assert!(!office.open(&student).await.text.contains("chosen to count"));

    office
        .post(&about(&hall, "/gradebook/choice?", "s2", true).await, &[("choice", "printed"), ("seen", "null")])
        .await;
    assert!(!office.post(&export, &[("to", "Moodle")]).await.text.contains("sat both"));
    assert_shows(&office.open(&student).await, 200, "nothing that they write online does");
}
