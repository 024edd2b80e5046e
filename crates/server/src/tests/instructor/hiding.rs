//! Who can write once released results are hidden again. An attempt has 30 minutes.

use jiff::SignedDuration;
use serde_json::json;

use super::client::{InstructorClient, assert_shows};
use super::marking::steps::{key, logged, script_address, send};
use crate::tests::support::commands::release;
use crate::tests::support::server::{HOSTILE, ONE, TWO, TestServer};

async fn release_and_hide(server: &TestServer) {
    release(server, &server.issued.id, &[], true).await.unwrap();
    server.wait(60_000);
    server.store.withdraw_results(&server.issued.id).await.unwrap();
}

#[tokio::test]
async fn nobody_who_could_see_a_solution_writes_until_the_instructor_lets_them() {
    let server = TestServer::new().await;
    let exam = &server.issued.id;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    let [printed, online, absent] =
        [server.sign_in(ONE).await, server.sign_in(TWO).await, server.sign_in(HOSTILE).await];
    key(&mut client, "student=21%2FME%2F104", &[("part:1a", "7")]).await;
    server.put(&online, "1a", "7", 1).await.ok();
    release_and_hide(&server).await;

    let mut times = server.store.schedule(exam).await.unwrap();
    times.closes = Some(server.now() + SignedDuration::from_hours(2));
    assert_eq!(server.store.set_schedule(exam, &times, server.now()).await.unwrap(), 0);
    assert!(!server.store.set_extra_time(exam, TWO.0, 600, server.now()).await.unwrap());
    let extra = client.post(&client.at("/sitting/student/extra-time?id=s2"), &[("extra", "20"), ("was", "600")]).await;
    assert_shows(&extra, 200, "They still cannot write");
    let reopened = client.post(&client.at("/sitting/student/reopen?id=s2"), &[("length", "5")]).await;
    assert_shows(&reopened, 422, "could see their solution");
    server.put(&online, "1a", "18", 2).await.assert_refused(409, "time-up");
    server.put(&printed, "1a", "18", 1).await.assert_refused(403, "closed");
    server.submit(&printed, json!({ "1a": "18" })).await.assert_refused(403, "closed");
    server.put(&absent, "1a", "18", 1).await.ok();

    let rest = "/sitting/readmit?id=s2";
    assert_shows(&client.post(&client.at(rest), &[]).await, 409, "this list has changed");
    let asked = client.open(&client.at(rest)).await;
    assert_shows(&asked, 200, "s2 could see the right answers");
    assert_shows(&send(&mut client, &asked, rest, &[]).await, 200, "Attempts that go on now: 1");
    assert_shows(&send(&mut client, &asked, rest, &[]).await, 200, "Nobody here");
    assert_eq!(server.get(&online, "paper").await["seconds_left"], (30 + 20 - 1) * 60);
    server.put(&printed, "1a", "18", 1).await.assert_refused(403, "closed");
    let line = "Lecturer|s2||Let them write again, although they could see their solution. Their attempt goes on|";
    assert_eq!(logged(&server).await.pop().unwrap(), line);

    let asked = client.open(&client.at("/sitting/readmit")).await;
    send(&mut client, &asked, "/sitting/readmit", &[]).await;
    server.put(&printed, "1a", "18", 1).await.ok();

    release_and_hide(&server).await;
    assert_eq!(server.store.barred(exam).await.unwrap(), [ONE.0, TWO.0, HOSTILE.0]);
}

#[tokio::test]
async fn a_printed_script_bars_its_student_only_if_it_was_there_while_the_results_were_out() {
    let server = TestServer::new().await;
    let exam = &server.issued.id;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    let mut key_and_remove = async |query: &str, student: &str| {
        key(&mut client, query, &[("part:1a", "7")]).await;
        let address = script_address(&server, "/gradebook/remove?", student, true).await;
        let asked = client.open(&address).await;
        client.browser.post(&asked, &address, &[]).await;
    };
    key_and_remove("student=21%2FME%2F104", ONE.0).await;
    server.wait(1000);
    release(&server, exam, &[], true).await.unwrap();
    key_and_remove("student=s2", TWO.0).await;
    let refusal = server.store.readmit(exam, &[TWO.0.to_owned()], server.now()).await.unwrap_err();
    assert_eq!(refusal.diagnostic().problem, "the results of this exam are out");
    server.store.withdraw_results(exam).await.unwrap();
    assert_eq!(server.store.barred(exam).await.unwrap(), [TWO.0]);
    assert_eq!(release(&server, exam, &[], false).await.unwrap_err().unstarted, [ONE.0, HOSTILE.0]);
}
