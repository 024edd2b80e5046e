//! What a sheet leaves open. Part 1a is 18.03 for 2 marks, 1b is 1442 for 3, and 3 is written, for 2.

use flyball_exam::issued::Key;

use super::steps::{key, logged, read, script_address, send, standings, upload};
use crate::tests::instructor::client::{InstructorClient, assert_shows};
use crate::tests::support::server::{ONE, SEED, TWO, TestServer, issue, issue_from_bank};

async fn numbered() -> TestServer {
    let mut issued = issue(SEED);
    issued.numbered = true;
    issued.papers.iter_mut().zip(["001", "002", "003"]).for_each(|(paper, id)| paper.id = id.to_owned());
    TestServer::with(issued, &[("001", ONE.1), ("002", TWO.1)]).await
}

#[tokio::test]
async fn an_empty_row_is_named_and_is_no_final_nought_until_the_instructor_says_so() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    let sheet = "student,1a,3 marks\n21/ME/104,18,0\ns2,,\n";
    let page = read(&mut client, sheet).await;
    assert_shows(&page, 200, "<bdi>s2</bdi>.");
    assert_shows(&page, 200, "value=\"later\" checked");
    for (said, expected) in [
        ("later", &["21/ME/104 2 final", "s2 0 provisional"][..]),
        ("absent", &["21/ME/104 2 final"]),
        ("", &["21/ME/104 2 final", "s2 0 provisional"]),
        ("blank", &["21/ME/104 2 final", "s2 0 final"]),
        ("later", &["21/ME/104 2 final", "s2 0 final"]),
    ] {
        let page = read(&mut client, sheet).await;
        send(&mut client, &page, "/scripts", &[("store", "yes"), ("blank", said)]).await;
        assert_eq!(standings(&server).await, expected, "{said}");
    }
}

#[tokio::test]
async fn an_empty_row_gives_way_to_answers_or_to_a_word_on_its_page() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    upload(&mut client, "student,1a\n21/ME/104,\ns2,\n").await;
    assert_shows(&client.open(&client.at("/gradebook")).await, 200, "empty row");
    assert!(!client.open(&client.at("/scripts/key?student=s2")).await.text.contains("stored already"));
    key(&mut client, "student=s2", &[("part:1a", "18"), ("part:3", "-")]).await;
    assert_eq!(standings(&server).await, ["21/ME/104 0 provisional", "s2 2 final"]);

    let page = client.open(&script_address(&server, "/gradebook/script?", ONE.0, true).await).await;
    assert_shows(&page, 200, "may have been absent");
    let form = page.text.split("/gradebook/doubt").nth(1).unwrap();
    let seen = form.split("name=\"seen\" value=\"").nth(1).unwrap().split('"').next().unwrap();
    let address = script_address(&server, "/gradebook/doubt?", ONE.0, true).await;
    assert_shows(&client.post(&address, &[("seen", "another")]).await, 409, "has just changed");
    client.post(&address, &[("seen", seen)]).await;
    assert_eq!(standings(&server).await, ["21/ME/104 0 final", "s2 2 final"]);
}

#[tokio::test]
async fn a_script_with_no_id_is_provisional_until_it_has_a_student() {
    let server = numbered().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    key(&mut client, "student=A7&paper=1", &[("part:3", "0")]).await;
    let saved = key(&mut client, "student=&paper=2", &[("part:1a", "18"), ("part:3", "1")]).await;
    assert_shows(&saved, 200, "3 out of 8 so far. The script has no student");
    key(&mut client, "student=&paper=3", &[("part:1b", "1442"), ("part:3", "2")]).await;
    assert!(server.store.settle_waiting(&server.issued.id, server.now()).await.unwrap().is_empty());
    assert_eq!(standings(&server).await, ["A7 0 final", "002 3 provisional", "003 5 provisional"]);

    let page = client.open(&script_address(&server, "/gradebook/script?", "002", true).await).await;
    let seen = page.text.split("name=\"seen\" value=\"").nth(1).unwrap().split('"').next().unwrap();
    let address = script_address(&server, "/gradebook/doubt?", "002", true).await;
    assert_shows(&client.post(&address, &[("seen", seen), ("student", "a7")]).await, 422, "already, on paper 001");
    assert_shows(&client.post(&address, &[("seen", seen), ("student", "B8")]).await, 200, "the script of B8");
    upload(&mut client, "student,paper,1b\nC9,3,1442\n").await;
    assert_eq!(standings(&server).await, ["A7 0 final", "B8 3 final", "C9 5 final"]);
}

#[tokio::test]
async fn absent_stores_no_script_and_removes_only_an_empty_row() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    upload(&mut client, "student,1a\n21/ME/104,18\ns2,\n").await;
    let page = read(&mut client, "student,1a\n21/ME/104,ABSENT\ns2,ABSENT\n").await;
    assert_shows(&page, 200, "with a script already");
    send(&mut client, &page, "/scripts", &[("store", "yes")]).await;
    assert_eq!(standings(&server).await, ["21/ME/104 2 final"]);
    upload(&mut client, "student,1a,1b,2,3,4\ns2,-,-,-,-,-\n").await;
    assert_eq!(standings(&server).await, ["21/ME/104 2 final", "s2 0 final"]);
}

#[tokio::test]
async fn a_written_part_that_a_sheet_leaves_empty_waits_and_its_mark_outlasts_another_upload() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    let sheet = "student,1a,1b,2,3 marks,4\n21/ME/104,18,,,,\ns2,,1442,,,\n";
    upload(&mut client, sheet).await;
    assert_eq!(standings(&server).await, ["21/ME/104 2 provisional", "s2 3 provisional"]);
    assert_shows(&client.open(&client.at("/marking")).await, 200, "0 of 2");
    upload(&mut client, "student,3 marks\ns2,1.5\n").await;
    assert_shows(&read(&mut client, sheet).await, 200, "<dt>Stored already</dt><dd>2</dd>");
    upload(&mut client, &sheet.replace("18,,,,", "18,,,-,")).await;
    assert_eq!(standings(&server).await, ["21/ME/104 2 final", "s2 4.5 final"]);
}

#[tokio::test]
async fn two_scripts_that_name_one_paper_wait_until_they_are_settled_or_mended() {
    let server = numbered().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    let sheet = "student,paper,1a\nA7,1,18\nB8,1,18\n";
    assert_shows(&read(&mut client, sheet).await, 200, "In doubt:");
    upload(&mut client, sheet).await;
    assert_eq!(standings(&server).await, ["A7 2 provisional", "B8 2 provisional"]);
    upload(&mut client, "student,paper,1b\nA7,1,1442\n").await;
    upload(&mut client, "student,paper,1a\nB8,2,18\n").await;
    assert_eq!(standings(&server).await, ["A7 5 provisional", "B8 2 final"]);
    server.store.settle_waiting(&server.issued.id, server.now()).await.unwrap();
    assert_eq!(standings(&server).await, ["A7 5 final", "B8 2 final"]);
}

#[tokio::test]
async fn a_script_on_another_students_paper_is_its_writers_and_is_marked_by_that_paper() {
    let server = TestServer::with(issue_from_bank("[governors/porter-speeds]"), &[ONE, TWO]).await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    let [own, other] = [0, 1].map(|place| server.issued.papers[place].parts().next().unwrap());
    let (Key::Number(own_key), Key::Number(key)) = (&own.key, &other.key) else { panic!("1a is not a number") };
    assert!((own_key / key - 1.0).abs() > 0.02);
    upload(&mut client, &format!("student,paper,1a\n21/ME/104,s2,{key}\n")).await;
    server.submit(&server.sign_in(TWO).await, serde_json::json!({})).await.ok();
    let swapped = [format!("21/ME/104 {} final", other.marks), "s2 0 final".to_owned()];
    assert_eq!(standings(&server).await, swapped);
    assert!(logged(&server).await[0].starts_with("Lecturer|21/ME/104||Added a printed script on the paper of s2"));
    for address in [client.at("/gradebook"), script_address(&server, "/gradebook/script?", ONE.0, true).await] {
        assert_shows(&client.open(&address).await, 200, "on the paper of <bdi>s2</bdi>");
    }

    // Neither a sheet that says nothing of papers, nor one of marks, nor keying moves it back.
    upload(&mut client, "student,1b\n21/ME/104,1\n").await;
    upload(&mut client, "student,1c marks\n21/ME/104,0\n").await;
    super::steps::key(&mut client, "student=21%2FME%2F104", &[("part:1a", &key.to_string())]).await;
    assert_eq!(standings(&server).await, swapped);
    server.store.release(&server.issued.id, Vec::new(), true, server.now()).await.unwrap().unwrap();
    let results = server.get(&server.sign_in(ONE).await, "results").await;
    assert_eq!(results["total"], other.marks.to_json(), "the student sees the marks for the paper that they sat");
    let back = read(&mut client, &format!("student,paper,1a\n21/ME/104,,{key}\n")).await;
    assert_shows(&back, 200, "<td>The paper</td>");
    send(&mut client, &back, "/scripts", &[("store", "yes")]).await;
    assert!(standings(&server).await[0].starts_with("21/ME/104 0 "));
}

#[tokio::test]
async fn a_paper_that_has_a_stored_script_is_queried_unless_papers_must_be_shared() {
    let server = numbered().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    let keying = client.at("/scripts/key?student=D1&paper=1");
    upload(&mut client, "student,paper,1a\nA7,1,18\n").await;
    assert_shows(&client.open(&keying).await, 200, "has a script already, of <bdi>A7</bdi>");
    let sheet = "student,paper,1a\nB8,1,18\nC9,2,18\n";
    assert_shows(&read(&mut client, sheet).await, 200, "These name a paper that has another student");
    for _ in 0..2 {
        upload(&mut client, sheet).await;
        assert_eq!(standings(&server).await, ["A7 2 final", "B8 2 provisional", "C9 2 final"]);
    }

    assert!(!client.open(&keying).await.text.contains("has a script already"));
    upload(&mut client, "student,paper,1a\nD1,2,18\n").await;
    assert_eq!(standings(&server).await[3], "D1 2 final");
}

#[tokio::test]
async fn a_remedy_that_names_a_file_of_the_commands_names_a_page_instead() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    for (sheet, remedy) in [
        ("student,1a\ns2,#NAME?\n", "type the answer again, or give its marks under Marking"),
        (
            "student,part,answer,verdict,slip,marks\ns2,1a,18,correct,,2\n",
            "Keep only the rows that you marked, or give the marks under Marking instead.",
        ),
    ] {
        assert_shows(&read(&mut client, sheet).await, 200, remedy);
    }
}
