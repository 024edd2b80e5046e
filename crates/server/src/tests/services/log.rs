//! The words that the log gets for each change to an exam. They are stored, and a migration reads some of them.

use flyball_exam::issued::Schedule;
use jiff::SignedDuration;
use serde_json::json;

use crate::services::exams::{archive, codes, release, times};
use crate::store::Actor;
use crate::tests::support::commands::why_refused;
use crate::tests::support::server::{ONE, TWO, TestServer, connect};

const MINUTE: i64 = 60_000;

fn lecturer(server: &TestServer) -> Actor {
    Actor { who: "Lecturer".to_owned(), at: server.now() }
}

/// Each line as its student, what was done and why.
async fn log(server: &TestServer) -> Vec<String> {
    server.column("SELECT concat_ws('|', student, what, reason) FROM log WHERE who = 'Lecturer' ORDER BY id").await
}

#[tokio::test]
async fn changes_of_time_are_logged_and_refusals_are_not() {
    let server = TestServer::new().await;
    let store = &server.store;
    let exam = &server.issued.id;
    let reopen = async |student, reason| times::reopen(store, exam, student, 300, reason, lecturer(&server)).await;
    let mut schedule = Schedule::default();
    schedule.closes = Some(server.now() + SignedDuration::from_hours(2));
    times::change(store, exam, &schedule, lecturer(&server)).await.unwrap();
    times::give_extra_time(store, exam, "S2", 600, "Injured hand", lecturer(&server)).await.unwrap();
    times::give_extra_time(store, exam, TWO.0, 0, "", lecturer(&server)).await.unwrap();

    assert_eq!(why_refused(reopen(TWO.0, "").await), "there is no attempt to reopen");
    server.submit(&server.sign_in(ONE).await, json!({})).await.ok();
    server.put(&server.sign_in(TWO).await, "1a", "18", 1).await.ok();
    assert_eq!(why_refused(reopen(TWO.0, "").await), "this attempt is under way already");
    server.wait(31 * MINUTE);
    reopen(ONE.0, "Pressed by mistake").await.unwrap();
    reopen(TWO.0, "").await.unwrap();
    assert_eq!(
        log(&server).await,
        [
            "|Changed the times. Opens: not set. Closes: 11:00 on Tuesday 1 January 2030 (UTC)|",
            "s2|Set the extra time to 10 min|Injured hand",
            "s2|Took away the extra time|",
            "21/ME/104|Reopened the attempt for 5 min. It was submitted at 09:00 on Tuesday 1 January 2030 (UTC)|\
             Pressed by mistake",
            "s2|Reopened the attempt for 5 min. It ran out of time at 09:30 on Tuesday 1 January 2030 (UTC)|",
        ]
    );
}

#[tokio::test]
async fn releasing_hiding_and_archiving_are_logged_only_when_they_change_something() {
    let server = TestServer::new().await;
    let store = &server.store;
    let exam = &server.issued.id;
    server.put(&server.sign_in(TWO).await, "1a", "18", 1).await.ok();
    for _ in 0..2 {
        release::release(store, exam, Vec::new(), true, lecturer(&server)).await.unwrap().unwrap();
    }
    for were_out in [true, false] {
        assert_eq!(release::hide(store, exam, lecturer(&server)).await.unwrap(), were_out);
    }
    let refused = times::reopen(store, exam, TWO.0, 300, "", lecturer(&server)).await;
    assert_eq!(why_refused(refused), "they could see their solution while the results were out");
    release::readmit(store, exam, &[ONE.0.to_owned(), TWO.0.to_owned()], lecturer(&server)).await.unwrap();
    for is_archived in [true, true, false, false, true] {
        archive::set_archived(store, exam, is_archived, lecturer(&server)).await.unwrap();
    }
    assert_eq!(
        log(&server).await,
        [
            "s2|Ended the attempt, to release results|",
            "|Released the results, with 2 yet to start|",
            "|Hid the results|",
            "s2|Let them write again, although they could see their solution. Their attempt goes on|",
            "|Archived the exam, which ended the attempts under way (1)|",
            "|Restored the exam from the archive|",
            "|Archived the exam|",
        ]
    );
}

#[tokio::test]
async fn a_change_that_cannot_be_logged_is_not_made() {
    let server = TestServer::new().await;
    let store = &server.store;
    let exam = &server.issued.id;
    let token = server.sign_in(TWO).await;
    server.put(&token, "1a", "18", 1).await.ok();
    server.submit(&server.sign_in(ONE).await, json!({})).await.ok();
    let fail = "CREATE TRIGGER fail BEFORE INSERT ON log BEGIN SELECT raise(ABORT, 'no room in the log'); END";
    sqlx::query(fail).execute(&mut connect(&server.path).await).await.unwrap();

    let by = || lecturer(&server);
    for failed in [
        times::give_extra_time(store, exam, TWO.0, 600, "", by()).await.map(drop),
        times::reopen(store, exam, ONE.0, 300, "", by()).await,
        codes::replace(store, exam, TWO.0, "HHHH-5555-JJJJ".to_owned(), "", by()).await,
        release::release(store, exam, Vec::new(), true, by()).await.map(drop),
        archive::set_archived(store, exam, true, by()).await,
    ] {
        assert!(failed.unwrap_err().to_string().contains("no room in the log"));
    }
    assert_eq!(server.put(&token, "1a", "19", 2).await.ok()["seconds_left"], 1800);
    server.put(&server.sign_in(ONE).await, "1a", "19", 1).await.assert_refused(409, "submitted");
    assert!(!store.is_released(exam).await.unwrap() && !store.is_archived(exam).await.unwrap());
}
