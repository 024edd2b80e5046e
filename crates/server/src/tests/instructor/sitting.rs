//! Watching a sitting, and changing it. The server's exam allows 30 minutes, and its clock starts at 09:00 UTC.

use flyball_generator::amend::{Edit, amend};
use flyball_generator::issue::{Candidates, add_papers};
use flyball_grader::input::roster::Student;
use serde_json::json;

use super::client::{InstructorClient, assert_shows};
use crate::tests::support::browser::hidden;
use crate::tests::support::server::{HOSTILE, ONE, Reply, SEED, TWO, TestServer, codes, connect, issue};

const MINUTE: i64 = 60_000;

fn listed(page: &Reply) -> Vec<&str> {
    page.text.split("data-key=\"").skip(1).map(|rest| rest.split('"').next().unwrap()).collect()
}

fn code_on(page: &Reply) -> String {
    page.text.split_once("class=\"access-code\">").unwrap().1[..14].to_owned()
}

async fn seconds_left(server: &TestServer, token: &str) -> i64 {
    server.get(token, "paper").await["seconds_left"].as_i64().unwrap()
}

async fn set_times(client: &mut InstructorClient<'_>, typed: &[(&str, &str)]) -> Reply {
    let address = client.at("/sitting/times");
    let form = client.open(&address).await;
    client.browser.post(&form, &address, typed).await
}

#[tokio::test]
async fn the_list_counts_searches_filters_and_pages() {
    let mut issued = issue(SEED);
    add_papers(&mut issued, &Candidates::Roster((0..100).map(|n| Student::new(format!("n{n}"), "")).collect()))
        .unwrap();
    let server = TestServer::with(issued, &[ONE, TWO, HOSTILE]).await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    server.put(&server.sign_in(HOSTILE).await, "1a", "1", 1).await.ok();
    server.wait(25 * MINUTE);
    server.put(&server.sign_in(TWO).await, "1a", "1", 1).await.ok();
    server.submit(&server.sign_in(ONE).await, json!({})).await.ok();
    server.wait(7 * MINUTE);

    let page = client.open(&client.at("/sitting")).await;
    for count in ["103</b> Everyone", "100</b> Not started", "1</b> Writing", "1</b> Submitted", "1</b> Out of time"] {
        assert_shows(&page, 200, &format!("<b>{count}"));
    }
    assert_shows(&page, 200, "<td>09:25</td><td>7 min ago</td><td>09:55</td>");
    assert!(!page.text.contains("<img src=x") && !page.text.contains("<script>alert"));
    assert_eq!(listed(&page).len(), 100);
    for (query, expected) in [
        ("only=writing", &["s2"][..]),
        ("find=+STUDENT+t", &["s2"]),
        ("find=student&only=not-started", &[]),
        ("skip=100", &["n97", "n98", "n99"]),
    ] {
        assert_eq!(listed(&client.open(&client.at(&format!("/sitting/roll?{query}"))).await), expected, "{query}");
    }
}

#[tokio::test]
async fn a_reopened_attempt_keeps_its_answers_and_its_deadline_and_is_marked_again() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    let token = server.sign_in(TWO).await;
    let reopen = client.at("/sitting/student/reopen?id=s2");
    assert_shows(&client.post(&reopen, &[("length", "5")]).await, 422, "no attempt to reopen");
    server.submit(&token, json!({ "3": "As first written" })).await.ok();
    assert_eq!(server.totals().await, ["0"]);
    set_times(&mut client, &[("now", "closes")]).await;
    server.wait(MINUTE);

    assert_shows(&client.post(&reopen, &[("length", "soon"), ("reason", "A slip")]).await, 422, "value=\"A slip\"");
    assert_shows(
        &client.post(&reopen, &[("length", "5"), ("reason", "A slip")]).await,
        200,
        "Reopened the attempt for 5 min. It was submitted at 09:00",
    );
    assert_shows(&client.post(&reopen, &[("length", "50")]).await, 422, "under way already");
    assert_eq!(server.totals().await, ["unmarked"]);
    for closes in ["2030-01-01T12:00", "2030-01-01T09:02"] {
        assert_shows(&set_times(&mut client, &[("closes", closes), ("zone", "UTC")]).await, 200, "times are saved");
        assert_eq!(seconds_left(&server, &token).await, 300);
    }
    server.store.set_extra_time(&server.issued.id, "S2", 120, server.now()).await.unwrap();
    assert_eq!(seconds_left(&server, &token).await, 420);
    let part = server.issued.papers[1].parts().next().unwrap();
    server.put(&token, "1a", &part.key.written_out(), 1).await.ok();

    server.wait(8 * MINUTE);
    assert_eq!(server.totals().await, [String::from(part.marks)]);
    assert_shows(&set_times(&mut client, &[]).await, 200, "No closing time");
    server.put(&token, "1b", "1", 1).await.assert_refused(409, "time-up");
    assert_shows(&client.post(&reopen, &[("length", "1")]).await, 200, "It ran out of time at 09:08");
    assert_eq!(seconds_left(&server, &token).await, 60);
    assert_eq!(server.get(&token, "answers").await["3"], json!({ "text": "As first written", "revision": 1 }));
    let logged = server.column("SELECT who || ': ' || what FROM log WHERE what LIKE '%extra%'").await;
    assert_eq!(logged, ["the command line: Set the extra time to 2 min"]);
}

#[tokio::test]
async fn times_and_extra_time_are_not_overwritten_or_cut_short_unawares() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    let token = server.sign_in(TWO).await;
    let extra = client.at("/sitting/student/extra-time?id=s2");
    assert_shows(&client.post(&extra, &[("extra", "20"), ("was", "0")]).await, 200, "is now 20 min");
    assert_shows(&client.post(&extra, &[("extra", "5"), ("was", "0")]).await, 409, "made their extra time 20 min");
    assert_shows(&client.post(&extra, &[("extra", "-5"), ("was", "1200")]).await, 422, "value=\"-5\"");
    assert_eq!(seconds_left(&server, &token).await, 3000);
    client.post(&extra, &[("extra", "0"), ("was", "1200")]).await;

    let address = client.at("/sitting/times");
    let in_india = ("zone", "Asia/Kolkata");
    let old_form = client.open(&address).await;
    assert_shows(&set_times(&mut client, &[("closes", "2030-01-01T14:40")]).await, 422, "needs a time zone");
    assert_shows(&set_times(&mut client, &[("closes", "2030-01-01T14:40"), in_india]).await, 200, "14:40 on Tuesday");
    assert_eq!(seconds_left(&server, &token).await, 600);
    let late = client.browser.post(&old_form, &address, &[("closes", "2030-01-01T16:00"), in_india]).await;
    assert_shows(&late, 409, "value=\"2030-01-01T16:00\"");
    assert_ne!(hidden(&late)["was"], hidden(&old_form)["was"]);

    let passed = set_times(&mut client, &[("closes", "2030-01-01T14:00"), in_india]).await;
    assert_shows(&passed, 422, "has passed, and closing now would cut short the 1 attempt under way");
    assert_shows(&passed, 422, "press “Close and end them”");
    assert_shows(&set_times(&mut client, &[("now", "closes")]).await, 422, "cut short the 1 attempt");
    server.put(&token, "1a", "1", 1).await.ok();
    assert_shows(&set_times(&mut client, &[("end", "now")]).await, 200, "<b>1</b> Out of time");
}

#[tokio::test]
async fn a_new_code_ends_the_old_one_for_good() {
    let server = TestServer::new().await;
    let old = server.sign_in(TWO).await;
    let other = server.sign_in(ONE).await;
    server.put(&old, "1a", "12", 1).await.ok();
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    let code = code_on(&client.post(&client.at("/sitting/student/code?id=s2"), &[]).await);
    server.put(&old, "1a", "13", 2).await.assert_refused(401, "signed-out");
    server.put(&other, "1a", "1", 1).await.ok();

    let json = server.issued.to_json().unwrap();
    let old_codes = format!("student,code\ns2,{}\n", TWO.1);
    let files = [("files", "issued.json", json.as_bytes()), ("files", "access-codes.csv", old_codes.as_bytes())];
    assert_shows(&client.upload("/instructor/upload", &[], &files).await, 200, "never works again");
    assert_eq!(code_on(&client.open(&client.at("/sitting/student?id=s2")).await), code);

    let server = server.restart().await;
    server.store.add_exam(&server.issued, &codes(&[ONE, TWO])).await.unwrap();
    server.try_sign_in(TWO).await.assert_refused(401, "wrong-code");
    assert_eq!(server.get(&server.sign_in(("s2", &code)).await, "answers").await["1a"]["text"], "12");
    assert_eq!(server.column("SELECT what FROM log WHERE student = 's2'").await, ["Replaced the access code"]);
}

#[tokio::test]
async fn a_late_student_can_sit_at_once() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    let late = client.at("/sitting/late");
    assert_shows(&client.post(&late, &[("id", " "), ("name", "Student Four")]).await, 422, "value=\"Student Four\"");
    assert_shows(&client.post(&late, &[("id", "S2")]).await, 422, "already has a paper");
    let page = client.post(&late, &[("id", "22/ME & 7"), ("name", "Student Four")]).await;
    assert_shows(&page, 200, "<td>Added a paper</td>");
    assert_eq!(
        server.get(&server.sign_in(("22/ME & 7", &code_on(&page))).await, "paper").await["name"],
        "Student Four"
    );
    assert_eq!(server.store.exams().await.unwrap()[0].papers[..3], server.issued.papers);
}

#[tokio::test]
async fn a_warning_about_a_late_students_pdfs_is_offered_until_it_is_read() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "One").await;
    let mut other = InstructorClient::of(&server, "Two").await;
    client.post(&client.at("/files"), &[]).await;
    // No font has a character that Unicode leaves unassigned.
    client.post(&client.at("/sitting/late"), &[("id", "late"), ("name", "Student \u{378}")]).await;
    while client.open("/instructor").await.text.contains("Work under way") {
        tokio::time::sleep(std::time::Duration::from_millis(20)).await;
    }
    let page = client.open(&client.at("/sitting")).await;
    let job = page.text.split_once("to tell you: <a href=\"").unwrap().1.split('"').next().unwrap();
    assert!(!other.open("/instructor").await.text.contains("to tell you"));
    assert_shows(&client.open(&job.replace("&#x2F;", "/")).await, 200, "No font has");
    assert!(!client.open("/instructor").await.text.contains("to tell you"));
}

#[tokio::test]
async fn a_late_paper_that_crosses_a_correction_is_drawn_with_the_corrected_key() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    let mut corrected = server.issued.clone();
    amend(&mut corrected, None, &[Edit::Key("1a=2 * omega".to_owned())], "Misprint").unwrap();
    // The correction waits for the disk while the late paper is being drawn from the exam as it was.
    let mut holder = connect(&server.path).await;
    sqlx::query("BEGIN IMMEDIATE").execute(&mut holder).await.unwrap();
    let let_go = async {
        // The exam's folder is made once the paper is drawn, and before it is stored.
        while !server.path.with_file_name("exams").exists() {
            tokio::time::sleep(std::time::Duration::from_millis(5)).await;
        }
        sqlx::query("COMMIT").execute(&mut holder).await.unwrap();
    };
    let late = client.at("/sitting/late");
    let (stored, page, ()) =
        tokio::join!(server.store.add_exam(&corrected, &[]), client.post(&late, &[("id", "late")]), let_go);
    stored.unwrap();
    assert_shows(&page, 200, "Added a paper");
    let exam = server.store.exam(&server.issued.id).await.unwrap();
    // Twice √(13000 / 40).
    assert!(exam.paper("late").unwrap().parts().next().unwrap().key.written_out().starts_with("36.05"));
}
