//! Going back to an answer that has a mark. Part 3 is written, and worth 2.

use flyball_exam::Marks;
use flyball_exam::issued::Answer;
use serde_json::json;

use super::steps::{WRITTEN, change, key, logged, mark, script_address, standings, upload};
use crate::tests::instructor::client::{InstructorClient, assert_shows};
use crate::tests::support::server::{ONE, Reply, SEED, TWO, TestServer, issue};

/// `TWO` has answered part 3, whose points A, B and C are worth 0.5, 0.5 and 1.
async fn answered() -> TestServer {
    let mut issued = issue(SEED);
    let Answer::Written { rubric } = &mut issued.questions[2].parts[0].answer else { panic!("3 is not written") };
    *rubric = vec![rubric[0].clone(); 3];
    for (point, marks) in rubric.iter_mut().zip(["0.5", "0.5", "1"]) {
        point.marks = marks.parse::<Marks>().unwrap();
    }
    let server = TestServer::with(issued, &[ONE, TWO]).await;
    server.submit(&server.sign_in(TWO).await, json!({ "3": "It shakes" })).await.ok();
    server
}

fn ticks(page: &Reply) -> String {
    let boxes = page.text.split("name=\"point-").skip(1).map(|rest| rest.split('>').next().unwrap());
    boxes.filter(|tag| tag.ends_with(" checked")).map(|tag| &tag[..1]).collect()
}

#[tokio::test]
async fn a_reopened_rubric_has_its_ticks_and_a_further_one_never_lowers_the_mark() {
    let server = answered().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    // Each row is what the box and the ticks hold as the form is sent with no JavaScript, and what is then stored.
    for (in_box, sent, marks, stored) in [
        ("", "AB", "1", "AB"),
        ("1", "AB", "1", "AB"),
        ("1", "ABC", "2", "ABC"),
        ("2", "C", "1", "C"),
        ("1.5", "C", "1.5", ""),
        ("1.5", "A", "1.5", ""),
    ] {
        let names = Vec::from_iter(sent.chars().map(|letter| format!("point-{letter}")));
        let fields = Vec::from_iter(names.iter().map(|name| (name.as_str(), "on")).chain([("marks", in_box)]));
        let page = client.open(&client.at(WRITTEN)).await;
        mark(&mut client, &page, &fields).await;
        assert_eq!(standings(&server).await, [format!("s2 {marks} final")], "{sent}");
        assert_eq!(ticks(&client.open(&client.at(WRITTEN)).await), stored);
    }
    assert_eq!(server.column("SELECT marks FROM given_marks ORDER BY id").await, ["1", "2", "1", "3/2"]);
}

#[tokio::test]
async fn a_new_reason_for_the_same_mark_is_kept() {
    let server = answered().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    for note in ["Vague", "Moderated", ""] {
        let page = client.open(&client.at(WRITTEN)).await;
        mark(&mut client, &page, &[("point-C", "on"), ("marks", "1"), ("reason", note)]).await;
    }
    let address = script_address(&server, "/gradebook/script?", TWO.0, false).await;
    let page = client.open(&address).await;
    assert_shows(&page, 200, "“Rubric: C. Moderated”");
    let page = change(&mut client, &page, &address, "3", &[("marks", "1"), ("reason", "Appeal refused")]).await;
    assert_shows(&page, 200, "“Appeal refused”");
    assert_eq!(
        logged(&server).await,
        [
            "Lecturer|s2|3|Changed the mark from unmarked to 1, out of 2|Rubric: C. Vague",
            "Lecturer|s2|3|Gave a new reason for the mark of 1, out of 2|Rubric: C. Moderated",
            "Lecturer|s2|3|Gave a new reason for the mark of 1, out of 2|Appeal refused",
        ]
    );
}

#[tokio::test]
async fn a_keyed_or_uploaded_mark_that_is_taken_back_waits_in_the_list() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    key(&mut client, "student=s2", &[("part:3", "2")]).await;
    upload(&mut client, "student,1a,3 marks\n21/ME/104,18,1\n").await;
    assert_eq!(standings(&server).await, ["21/ME/104 3 final", "s2 2 final"]);

    let page = client.open(&client.at(WRITTEN)).await;
    assert_shows(&mark(&mut client, &page, &[("take-back", "yes")]).await, 200, "See the printed script");
    let address = script_address(&server, "/gradebook/script?", TWO.0, true).await;
    let page = client.open(&address).await;
    change(&mut client, &page, &address, "3", &[("take-back", "yes")]).await;
    assert_shows(&client.open(&client.at("/marking")).await, 200, "0 of 2");
    assert_eq!(standings(&server).await, ["21/ME/104 2 provisional", "s2 0 provisional"]);
}
