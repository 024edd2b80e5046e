//! Marking by hand, overrides and the gradebook. Part 1a is 18.03 for 2 marks, 1b is 1442 for 3, and 3 is written, for 2.

use flyball_exam::Marks;
use flyball_exam::issued::{Amendment, Change, Correction, Key};
use serde_json::json;

use super::steps::{WRITTEN, change, logged, mark, script_address, totals};
use crate::tests::instructor::client::{InstructorClient, assert_shows};
use crate::tests::support::commands::release;
use crate::tests::support::photos;
use crate::tests::support::server::{HOSTILE, ONE, SEED, TWO, TestServer, issue};

#[tokio::test]
async fn a_part_is_marked_across_the_class_with_names_hidden() {
    let server = TestServer::new().await;
    for who in [ONE, HOSTILE] {
        server.submit(&server.sign_in(who).await, json!({ "1a": "18 or 19", "3": "<b>It shakes</b>" })).await.ok();
    }
    let mut client = InstructorClient::of(&server, "Lecturer One").await;
    assert_eq!(client.open(&client.at("/marking")).await.text.matches("0 of 2").count(), 2);
    let first = client.open(&(client.at(WRITTEN) + "&hidden=true")).await;
    for words in ["What is resonance?", "&lt;b&gt;It shakes", "The forcing matches", "0 of 2 marked"] {
        assert_shows(&first, 200, words);
    }
    let refused = mark(&mut client, &first, &[("marks", "2.5"), ("reason", "kept")]).await;
    assert_shows(&refused, 422, "from 0 to 2");
    assert_shows(&refused, 422, "value=\"kept\"");
    let second = mark(&mut client, &refused, &[("point-A", "on")]).await;
    assert_shows(&second, 200, "1 of 2 marked");
    let last = mark(&mut client, &second, &[("marks", "2")]).await;
    assert_shows(&last, 200, "That was the last for 3");
    for page in [first, refused, second, last] {
        assert!(["ME/104", "ME%2F104", "Student One", "DROP", "alert(1)"].iter().all(|id| !page.text.contains(id)));
    }
    assert_eq!(totals(&server).await, [format!("{} 2", ONE.0), format!("{} 2", HOSTILE.0)]);
    assert!(logged(&server).await[0].ends_with("|3|Changed the mark from unmarked to 2, out of 2|Rubric: A."));

    let unreadable = client.open(&client.at("/marking/answer?question=0&part=0")).await;
    for words in ["Student One", "18 or 19", "18.03", "more than one value"] {
        assert_shows(&unreadable, 200, words);
    }
}

#[tokio::test]
async fn a_stale_save_shows_the_other_mark_and_keeps_what_was_typed() {
    let server = TestServer::new().await;
    server.submit(&server.sign_in(ONE).await, json!({ "3": "It shakes" })).await.ok();
    let mut one = InstructorClient::of(&server, "Lecturer One").await;
    let mut two = InstructorClient::of(&server, "Lecturer Two").await;
    let ones = one.open(&one.at(WRITTEN)).await;
    let twos = two.open(&two.at(WRITTEN)).await;
    mark(&mut one, &ones, &[("marks", "2")]).await;
    assert_shows(&mark(&mut two, &twos, &[("marks", "x")]).await, 409, "Lecturer One gave 3 a mark of 2");
    let stale = mark(&mut two, &twos, &[("marks", "0,5")]).await;
    assert_shows(&stale, 409, "value=\"0,5\"");
    assert_eq!(totals(&server).await, ["21/ME/104 2"]);
    mark(&mut two, &stale, &[("marks", "0,5")]).await;
    assert_eq!(totals(&server).await, ["21/ME/104 0.5"]);
    assert_eq!(logged(&server).await[1], "Lecturer Two|21/ME/104|3|Changed the mark from 2 to 0.5, out of 2|");
}

#[tokio::test]
async fn a_mark_does_not_outlast_its_answer() {
    let server = TestServer::new().await;
    let token = server.sign_in(ONE).await;
    let mut client = InstructorClient::of(&server, "Lecturer One").await;
    server.put(&token, "3", "It shakes", 1).await.ok();
    let page = client.open(&client.at(WRITTEN)).await;
    server.put(&token, "3", "It shakes a lot", 2).await.ok();
    let page = mark(&mut client, &page, &[("marks", "1")]).await;
    assert_shows(&page, 409, "the answer to 3, or what it is worth, changed");
    server.put(&token, "1a", "18", 1).await.ok();
    mark(&mut client, &page, &[("marks", "1")]).await;
    assert_eq!(totals(&server).await, ["21/ME/104 3"]);

    server.put(&token, "3", "It stands still", 3).await.ok();
    assert_eq!(totals(&server).await, ["21/ME/104 2"]);
    assert_eq!(server.store.scripts(&server.issued.id).await.unwrap()[0].taken_back, ["3"]);
    assert_shows(&client.open(&client.at("/gradebook")).await, 200, "to 3 has changed since it was marked");
    let page = client.open(&client.at(WRITTEN)).await;
    assert_shows(&page, 200, "that mark is not used");
    mark(&mut client, &page, &[("marks", "1")]).await;
    assert!(server.store.doubts(&server.issued.id).await.unwrap().is_empty());
    assert_eq!(totals(&server).await, ["21/ME/104 3"]);
}

#[tokio::test]
async fn an_override_needs_a_reason_and_can_be_taken_back() {
    let server = TestServer::new().await;
    server.submit(&server.sign_in(ONE).await, json!({ "1a": "18", "1b": "1.442" })).await.ok();
    let mut client = InstructorClient::of(&server, "Lecturer One").await;
    let address = script_address(&server, "/gradebook/script?", ONE.0, false).await;
    let page = client.open(&address).await;
    assert_shows(&page, 200, "Power of ten");
    assert_shows(&change(&mut client, &page, &address, "1b", &[("marks", "2.5")]).await, 422, "value=\"2.5\"");
    let page = change(&mut client, &page, &address, "1b", &[("marks", "2.5"), ("reason", "It is in kN")]).await;
    assert_shows(&page, 200, "<b>4.5</b> out of 8");
    assert_eq!(totals(&server).await, ["21/ME/104 4.5"]);
    change(&mut client, &page, &address, "1b", &[("take-back", "yes")]).await;
    assert_eq!(totals(&server).await, ["21/ME/104 2"]);
    release(&server, &server.issued.id, &[("1a", 1)], true).await.unwrap();
    assert_eq!(
        logged(&server).await.into_iter().filter(|line| line.contains("Changed the mark")).collect::<Vec<_>>(),
        [
            "Lecturer One|21/ME/104|1b|Changed the mark from 0 (automatic) to 2.5, out of 3|It is in kN",
            "Lecturer One|21/ME/104|1b|Changed the mark from 2.5 to 0 (automatic), out of 3|",
            "the command line|21/ME/104|1a|Changed the mark from 2 (automatic) to 1, out of 2|Given with the release of results",
        ]
    );
    assert_eq!(server.store.scripts(&server.issued.id).await.unwrap()[0].given["1a"], Marks::whole(1));
    assert_eq!(client.open(&client.at("/gradebook/script?script=none")).await.status, 404);
}

#[tokio::test]
async fn the_gradebook_is_searched_sorted_and_kept_across_a_restart() {
    let server = TestServer::new().await;
    server.submit(&server.sign_in(ONE).await, json!({ "1a": "18", "3": "It shakes" })).await.ok();
    server.submit(&server.sign_in(TWO).await, json!({ "1b": "1442" })).await.ok();
    server.totals().await;
    let server = server.restart().await;
    assert_eq!(server.column("SELECT stamp FROM gradebook_lines").await.len(), 2);
    let mut client = InstructorClient::of(&server, "Lecturer One").await;
    for (query, names) in [
        ("", &["Student One", "Student Two", "&lt;script"][..]),
        ("sort=-total", &["Student Two", "Student One", "&lt;script"]),
        ("sort=1", &["&lt;script", "Student One", "Student Two"]),
        ("search=TWO+stu", &["Student Two"]),
        ("search=21%2Fme", &["Student One"]),
        ("only=provisional", &["Student One"]),
        ("only=absent&sort=99", &["&lt;script"]),
        ("skip=18446744073709551615", &[]),
    ] {
        let page = client.open(&client.at(&format!("/gradebook?{query}"))).await;
        assert_shows(&page, 200, "0 printed, 2 online, 1 absent");
        let rows: Vec<&str> = page.text.split("<th scope=\"row\">").skip(1).collect();
        assert!(rows.len() == names.len() && rows.iter().zip(names).all(|(row, name)| row.contains(name)), "{query}");
    }
}

#[tokio::test]
async fn a_replaced_photo_is_a_changed_answer() {
    let server = TestServer::new().await;
    let token = photos::started(&server, ONE).await;
    let mut client = InstructorClient::of(&server, "Lecturer One").await;
    let first = photos::add(&server, &token, "3", photos::png(8)).await.ok();
    let page = client.open(&client.at(WRITTEN)).await;
    mark(&mut client, &page, &[("marks", "2")]).await;
    photos::add(&server, &token, "question-3", photos::png(9)).await.ok();
    assert_eq!(totals(&server).await, ["21/ME/104 2"]);
    assert_eq!(client.open(&client.at(WRITTEN)).await.text.matches("class=\"photo\"").count(), 2);
    server.call(&token, &format!("DELETE {}", photos::address(&first)), json!(null)).await.ok();
    photos::add(&server, &token, "3", photos::png(10)).await.ok();
    assert_eq!(totals(&server).await, ["21/ME/104 0"]);
}

#[tokio::test]
async fn a_mending_reaches_the_gradebook_and_an_open_form() {
    let server = TestServer::new().await;
    server.submit(&server.sign_in(ONE).await, json!({ "3": "It shakes" })).await.ok();
    let mut client = InstructorClient::of(&server, "Lecturer One").await;
    let page = client.open(&client.at(WRITTEN)).await;
    mark(&mut client, &page, &[("marks", "1")]).await;
    let page = client.open(&client.at(WRITTEN)).await;

    let mut after = server.issued.clone();
    let mut amended = server.issued.clone();
    let mut change = Change::default();
    after.papers.iter_mut().for_each(|paper| paper.questions[2].variants[0].parts[0].marks = Marks::whole(6));
    change.question = Some(2);
    change.part = Some(0);
    amended.amend(Amendment::Mend(Box::new(Correction::between(&server.issued, &after, "", vec![change])))).unwrap();
    server.store.add_exam(amended, &[]).await.unwrap();
    assert_shows(&mark(&mut client, &page, &[("marks", "2")]).await, 409, "Mark, out of 6");
    assert_eq!(totals(&server).await, ["21/ME/104 3"]);
}

#[tokio::test]
async fn the_gradebook_warns_of_a_key_that_the_working_does_not_give_until_its_answers_are_marked() {
    let mut issued = issue(SEED);
    for paper in &mut issued.papers {
        paper.questions[0].variants[0].parts[1].key = Key::Number(900.0);
    }
    let server = TestServer::with(issued, &[ONE, TWO]).await;
    server.submit(&server.sign_in(ONE).await, json!({ "1a": "18.03", "1b": "900" })).await.ok();
    server.submit(&server.sign_in(TWO).await, json!({ "1a": "18.03", "1b": "777" })).await.ok();
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    let gradebook = client.at("/gradebook");
    assert_shows(&client.open(&gradebook).await, 200, "in full for 1b. The students are <bdi>s2</bdi>.");

    let address = script_address(&server, "/gradebook/script?", TWO.0, false).await;
    let page = client.open(&address).await;
    change(&mut client, &page, &address, "1b", &[("marks", "1"), ("reason", "Right method")]).await;
    assert!(!client.open(&gradebook).await.text.contains("no longer gives the key"));
}
