//! Who can write once released results are hidden again. An attempt has 30 minutes.

use jiff::SignedDuration;
use serde_json::json;

use super::marking::{about, logged};
use super::marking_printed::{key, send};
use super::office::{Office, assert_shows};
use crate::tests::hall::{HOSTILE, Hall, ONE, TWO};
use crate::tests::results::release;

async fn release_and_hide(hall: &Hall) {
    release(hall, &hall.issued.id, &[], true).await.unwrap();
    hall.wait(60_000);
    hall.store.withdraw_results(&hall.issued.id).await.unwrap();
}

#[tokio::test]
async fn nobody_who_could_see_a_solution_writes_until_the_instructor_lets_them() {
    let hall = Hall::new().await;
    let exam = &hall.issued.id;
    let mut office = Office::of(&hall, "Lecturer").await;
    let [printed, online, absent] = [hall.sign_in(ONE).await, hall.sign_in(TWO).await, hall.sign_in(HOSTILE).await];
    key(&mut office, "student=21%2FME%2F104", &[("part:1a", "7")]).await;
    hall.put(&online, "1a", "7", 1).await.ok();
    release_and_hide(&hall).await;

    let mut times = hall.store.schedule(exam).await.unwrap();
    times.closes = Some(hall.now() + SignedDuration::from_hours(2));
    assert_eq!(hall.store.set_schedule(exam, &times, hall.now()).await.unwrap(), 0);
    assert!(!hall.store.set_extra_time(exam, TWO.0, 600, hall.now()).await.unwrap());
    let extra = office.post(&office.at("/sitting/student/extra-time?id=s2"), &[("extra", "20"), ("was", "600")]).await;
    assert_shows(&extra, 200, "They still cannot write");
    let reopened = office.post(&office.at("/sitting/student/reopen?id=s2"), &[("length", "5")]).await;
    assert_shows(&reopened, 422, "could see their solution");
    hall.put(&online, "1a", "18", 2).await.assert_refused(409, "time-up");
    hall.put(&printed, "1a", "18", 1).await.assert_refused(403, "closed");
    hall.submit(&printed, json!({ "1a": "18" })).await.assert_refused(403, "closed");
    hall.put(&absent, "1a", "18", 1).await.ok();

    let rest = "/sitting/readmit?id=s2";
    assert_shows(&office.post(&office.at(rest), &[]).await, 409, "this list has changed");
    let asked = office.open(&office.at(rest)).await;
    assert_shows(&asked, 200, "s2 could see the right answers");
    assert_shows(&send(&mut office, &asked, rest, &[]).await, 200, "Attempts that go on now: 1");
    assert_shows(&send(&mut office, &asked, rest, &[]).await, 200, "Nobody here");
    assert_eq!(hall.get(&online, "paper").await["seconds_left"], (30 + 20 - 1) * 60);
    hall.put(&printed, "1a", "18", 1).await.assert_refused(403, "closed");
    let line = "Lecturer|s2||Let them write again, although they could see their solution. Their attempt goes on|";
    assert_eq!(logged(&hall).await.pop().unwrap(), line);

    let asked = office.open(&office.at("/sitting/readmit")).await;
    send(&mut office, &asked, "/sitting/readmit", &[]).await;
    hall.put(&printed, "1a", "18", 1).await.ok();

    release_and_hide(&hall).await;
    assert_eq!(hall.store.barred(exam).await.unwrap(), [ONE.0, TWO.0, HOSTILE.0]);
}

#[tokio::test]
async fn a_printed_script_bars_its_student_only_if_it_was_there_while_the_results_were_out() {
    let hall = Hall::new().await;
    let exam = &hall.issued.id;
    let mut office = Office::of(&hall, "Lecturer").await;
    let mut key_and_remove = async |query: &str, student: &str| {
        key(&mut office, query, &[("part:1a", "7")]).await;
        let address = about(&hall, "/gradebook/remove?", student, true).await;
        let asked = office.open(&address).await;
        office.browser.post(&asked, &address, &[]).await;
    };
    key_and_remove("student=21%2FME%2F104", ONE.0).await;
    hall.wait(1000);
    release(&hall, exam, &[], true).await.unwrap();
    key_and_remove("student=s2", TWO.0).await;
    assert!(hall.store.readmit(exam, &[TWO.0.to_owned()], hall.now()).await.is_err());
    hall.store.withdraw_results(exam).await.unwrap();
    assert_eq!(hall.store.barred(exam).await.unwrap(), [TWO.0]);
    assert_eq!(release(&hall, exam, &[], false).await.unwrap_err().unstarted, [ONE.0, HOSTILE.0]);
}
