use std::io::{Read, Write};

use flyball_generator::{Candidates, add_papers};
use flyball_grader::roster::Student;
use serde_json::json;
use sqlx::Connection;
use tempfile::TempDir;

use super::hall::{HOSTILE, Hall, ONE, SEED, TWO, codes, connect, issue};
use crate::{Store, StoreError, serve};

#[tokio::test]
async fn adding_an_exam_again_only_adds_codes() {
    let hall = Hall::with(issue(SEED), &[ONE]).await;
    let token = hall.sign_in(ONE).await;
    hall.put(&token, "1a", "kept", 1).await.ok();
    let further = (ONE.0, "HHHH-5555-JJJJ");
    hall.store.add_exam(&hall.issued, &codes(&[ONE, further])).await.unwrap();
    for who in [ONE, further] {
        assert_eq!(hall.get(&hall.sign_in(who).await, "answers").await["1a"]["text"], "kept");
    }
    assert_eq!(hall.store.exams().await.unwrap(), std::slice::from_ref(&hall.issued));
}

#[tokio::test]
async fn amendments_are_taken_in_unless_they_conflict() {
    let hall = Hall::new().await;
    let token = hall.sign_in(ONE).await;
    hall.put(&token, "1a", "kept", 1).await.ok();
    let with = |id: &str, name: &str| {
        let mut copy = hall.issued.clone();
        add_papers(&mut copy, &Candidates::Roster(vec![Student::new(id, name)])).unwrap();
        copy
    };
    let (late, later) = (("late", "HHHH-5555-JJJJ"), ("later", "KKKK-6666-MMMM"));
    hall.store.add_exam(&with(late.0, "Student Four"), &codes(&[late])).await.unwrap();
    // Neither a copy that was amended apart from the first, nor one that never was, takes anything away.
    hall.store.add_exam(&with(later.0, ""), &codes(&[later])).await.unwrap();
    hall.store.add_exam(&hall.issued, &[]).await.unwrap();
    let refused = hall.store.add_exam(&with(late.0, "Student Five"), &[]).await;
    assert!(matches!(refused, Err(StoreError::Conflict { .. })));

    for who in [late, later] {
        hall.put(&hall.sign_in(who).await, "1a", "12", 1).await.ok();
    }
    assert_eq!(hall.get(&token, "answers").await["1a"]["text"], "kept");
    let stored = hall.store.exams().await.unwrap();
    assert_eq!((stored[0].papers.len(), stored[0].paper(late.0).unwrap().name.as_str()), (5, "Student Four"));
}

#[tokio::test]
async fn a_code_tells_exams_apart() {
    let hall = Hall::new().await;
    let mut resit = issue("another seed");
    resit.title = "Resit".to_owned();
    let code = (ONE.0, "HHHH-5555-JJJJ");
    for bad in [TWO, ("nobody", code.1), (TWO.0, " ")] {
        let refused = hall.store.add_exam(&resit, &codes(&[code, bad])).await;
        assert!(matches!(refused, Err(StoreError::Code { student, .. }) if student == bad.0));
    }
    assert_eq!(hall.store.exams().await.unwrap().len(), 1);

    hall.store.add_exam(&resit, &codes(&[code])).await.unwrap();
    hall.put(&hall.sign_in(ONE).await, "1a", "first exam", 1).await.ok();
    let token = hall.sign_in(code).await;
    assert_eq!(hall.get(&token, "paper").await["title"], "Resit");
    assert_eq!(hall.get(&token, "answers").await, json!({}));
    resit.id.clone_from(&hall.issued.id);
    assert!(matches!(hall.store.add_exam(&resit, &[]).await, Err(StoreError::Differs(_))));
}

#[tokio::test]
async fn results_are_read_beside_a_running_server() {
    let hall = Hall::new().await;
    hall.sign_in(HOSTILE).await;
    let two = hall.sign_in(TWO).await;
    hall.put(&two, "1a", "first", 9).await.ok();
    hall.put(&two, "1a", "latest", 10).await.ok();
    hall.submit(&hall.sign_in(ONE).await, json!({ "2": "B" })).await.ok();

    let store = Store::open_existing(&hall.path).await.unwrap();
    let scripts = store.scripts(&hall.issued.id).await.unwrap();
    let seen: Vec<_> = scripts.iter().map(|script| json!([script.student, script.paper, script.answers])).collect();
    assert_eq!(seen, [json!([ONE.0, ONE.0, { "2": "B" }]), json!([TWO.0, TWO.0, { "1a": "latest" }])]);
    let counts = async || {
        let progress = store.progress(&hall.issued.id).await.unwrap();
        (progress.submitted, progress.timed_out, progress.writing)
    };
    let mut db = connect(&hall.path).await;
    for (deadline, expected) in [(4_000_000_000_000_i64, (1, 0, 1)), (0, (1, 1, 0))] {
        sqlx::query("UPDATE attempts SET deadline = ?").bind(deadline).execute(&mut db).await.unwrap();
        assert_eq!(counts().await, expected);
    }
    assert!(matches!(store.scripts("other").await, Err(StoreError::NoExam(_))));
}

#[tokio::test]
async fn a_failed_write_is_never_acknowledged_and_the_next_one_works() {
    let hall = Hall::new().await;
    let token = hall.sign_in(ONE).await;
    let fail = "CREATE TRIGGER fail BEFORE INSERT ON revisions WHEN new.text = 'lost'
                BEGIN SELECT raise(ROLLBACK, 'as a full disk does'); END";
    sqlx::query(fail).execute(&mut connect(&hall.path).await).await.unwrap();
    hall.put(&token, "1a", "lost", 1).await.assert_refused(503, "unavailable");
    hall.submit(&token, json!({ "1b": "1", "1a": "lost" })).await.assert_refused(503, "unavailable");
    hall.put(&token, "1a", "kept", 1).await.ok();
    assert_eq!(hall.column("SELECT text FROM revisions").await, ["kept"]);
}

#[tokio::test]
async fn a_file_that_is_not_ours_to_open_is_left_untouched() {
    let folder = TempDir::new().unwrap();
    let [missing, newer, other, text] =
        ["missing.db", "newer.db", "other.db", "marks.csv"].map(|name| folder.path().join(name));
    assert!(matches!(Store::open_existing(&missing).await, Err(StoreError::Missing(_))));
    assert!(!missing.exists());

    drop(Store::open(&newer).await.unwrap());
    for (path, sql) in
        [(&newer, "UPDATE _sqlx_migrations SET version = version + 9000"), (&other, "CREATE TABLE t (x)")]
    {
        let mut db = connect(path).await;
        sqlx::query(sql).execute(&mut db).await.unwrap();
        db.close().await.unwrap();
    }
    std::fs::write(&text, "student,total\n".repeat(50)).unwrap();
    for (path, why) in [(newer, "newer Flyball"), (other, "not a Flyball database"), (text, "not a Flyball database")] {
        let before = std::fs::read(&path).unwrap();
        for refused in [Store::open(&path).await, Store::open_existing(&path).await] {
            assert!(refused.unwrap_err().to_string().contains(why), "{why}");
        }
        assert_eq!(std::fs::read(&path).unwrap(), before);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn shutdown_finishes_a_save_under_way_and_leaves_one_whole_file() {
    let hall = Hall::new().await;
    let token = hall.sign_in(ONE).await;
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
    let mut client = std::net::TcpStream::connect(listener.local_addr().unwrap()).unwrap();
    let (stop, stopped) = tokio::sync::oneshot::channel();
    let server = tokio::spawn(serve(hall.store.clone(), None, listener, async { stopped.await.unwrap() }));

    // The server says "100 Continue" once its handler is waiting for the body.
    let body = json!({ "text": "last words", "revision": 1 }).to_string();
    let head = format!("Authorization: Bearer {token}\r\nExpect: 100-continue\r\nContent-Length: {}", body.len());
    write!(client, "PUT /api/v1/answers/3 HTTP/1.1\r\nHost: localhost\r\n{head}\r\n\r\n").unwrap();
    client.read_exact(&mut [0; "HTTP/1.1 100 Continue\r\n\r\n".len()]).unwrap();
    stop.send(()).unwrap();
    client.write_all(body.as_bytes()).unwrap();
    let reply = std::io::read_to_string(client).unwrap();
    assert!(reply.starts_with("HTTP/1.1 200"), "{reply}");
    server.await.unwrap().unwrap();

    let copy = hall.path.with_file_name("copy.db");
    std::fs::copy(&hall.path, &copy).unwrap();
    let scripts = Store::open_existing(copy).await.unwrap().scripts(&hall.issued.id).await.unwrap();
    assert_eq!(scripts[0].answers["3"], "last words");
}
