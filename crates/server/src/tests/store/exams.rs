//! Taking exams in, reading them back, and opening and closing the file.

use std::io::{Read, Write};

use flyball_exam::issued::OpenError;
use flyball_generator::Candidates;
use flyball_generator::issue::add_papers;
use flyball_grader::input::roster::Student;
use serde_json::json;
use sqlx::Connection;
use tempfile::TempDir;

use crate::services::command_line;
use crate::services::exams::archive::set_archived;
use crate::tests::support::server::{HOSTILE, ONE, SEED, TWO, TestServer, codes, connect, issue};
use crate::{ExamSummary, Store, StoreError, serve};

#[tokio::test]
async fn adding_an_exam_again_only_adds_codes() {
    let server = TestServer::with(issue(SEED), &[ONE]).await;
    let token = server.sign_in(ONE).await;
    server.put(&token, "1a", "kept", 1).await.ok();
    let further = (ONE.0, "HHHH-5555-JJJJ");
    server.store.add_exam(&server.issued, &codes(&[ONE, further])).await.unwrap();
    for who in [ONE, further] {
        assert_eq!(server.get(&server.sign_in(who).await, "answers").await["1a"]["text"], "kept");
    }
    assert_eq!(server.store.exams().await.unwrap(), std::slice::from_ref(&server.issued));
}

#[tokio::test]
async fn amendments_are_taken_in_unless_they_conflict() {
    let server = TestServer::new().await;
    let token = server.sign_in(ONE).await;
    server.put(&token, "1a", "kept", 1).await.ok();
    let with = |id: &str, name: &str| {
        let mut copy = server.issued.clone();
        add_papers(&mut copy, &Candidates::Roster(vec![Student::new(id, name)])).unwrap();
        copy
    };
    let late = ("late", "HHHH-5555-JJJJ");
    let later = ("later", "KKKK-6666-MMMM");
    server.store.add_exam(&with(late.0, "Student Four"), &codes(&[late])).await.unwrap();
    // Neither a copy that was amended apart from the first, nor one that never was, takes anything away.
    server.store.add_exam(&with(later.0, ""), &codes(&[later])).await.unwrap();
    server.store.add_exam(&server.issued, &[]).await.unwrap();
    let refused = server.store.add_exam(&with(late.0, "Student Five"), &[]).await;
    assert!(matches!(refused, Err(StoreError::Conflict { .. })));

    for who in [late, later] {
        server.put(&server.sign_in(who).await, "1a", "12", 1).await.ok();
    }
    assert_eq!(server.get(&token, "answers").await["1a"]["text"], "kept");
    let stored = server.store.exams().await.unwrap();
    assert_eq!((stored[0].papers.len(), stored[0].paper(late.0).unwrap().name.as_str()), (5, "Student Four"));
}

#[tokio::test]
async fn a_code_tells_exams_apart() {
    let server = TestServer::new().await;
    let mut resit = issue("another seed");
    resit.title = "Resit".to_owned();
    let code = (ONE.0, "HHHH-5555-JJJJ");
    for bad in [TWO, ("nobody", code.1), (TWO.0, " ")] {
        let refused = server.store.add_exam(&resit, &codes(&[code, bad])).await;
        assert!(matches!(refused, Err(StoreError::Code { student, .. }) if student == bad.0));
    }
    assert_eq!(server.store.exams().await.unwrap().len(), 1);

    server.store.add_exam(&resit, &codes(&[code])).await.unwrap();
    server.put(&server.sign_in(ONE).await, "1a", "first exam", 1).await.ok();
    let token = server.sign_in(code).await;
    assert_eq!(server.get(&token, "paper").await["title"], "Resit");
    assert_eq!(server.get(&token, "answers").await, json!({}));
    resit.id.clone_from(&server.issued.id);
    assert!(matches!(server.store.add_exam(&resit, &[]).await, Err(StoreError::Differs(_))));
}

#[tokio::test]
async fn a_starting_server_lists_every_exam_and_finds_one_that_cannot_be_opened() {
    let server = TestServer::new().await;
    let mut resit = issue("another seed");
    resit.title = "Resit".to_owned();
    resit.papers.truncate(2);
    server.store.add_exam(&resit, &[]).await.unwrap();
    set_archived(&server.store, &resit.id, true, command_line(server.now())).await.unwrap();
    let first = &server.issued;
    assert_eq!(
        server.store.preload_exams().await.unwrap(),
        [
            ExamSummary { id: first.id.clone(), title: first.title.clone(), papers: 3, is_archived: false },
            ExamSummary { id: resit.id.clone(), title: "Resit".to_owned(), papers: 2, is_archived: true },
        ]
    );

    let damage = sqlx::query("UPDATE exams SET issued = '{' WHERE id = ?").bind(&resit.id);
    damage.execute(&mut connect(&server.path).await).await.unwrap();
    let refused = server.store.preload_exams().await;
    assert!(matches!(refused, Err(StoreError::Exam(OpenError::Damaged(_)))), "{refused:?}");
}

#[tokio::test]
async fn results_are_read_beside_a_running_server() {
    let server = TestServer::new().await;
    server.sign_in(HOSTILE).await;
    let two = server.sign_in(TWO).await;
    server.put(&two, "1a", "first", 9).await.ok();
    server.put(&two, "1a", "latest", 10).await.ok();
    server.submit(&server.sign_in(ONE).await, json!({ "2": "B" })).await.ok();

    let store = Store::open_existing(&server.path).await.unwrap();
    let scripts = store.scripts(&server.issued.id).await.unwrap();
    let seen: Vec<_> = scripts.iter().map(|script| json!([script.student, script.paper, script.answers])).collect();
    assert_eq!(seen, [json!([ONE.0, ONE.0, { "2": "B" }]), json!([TWO.0, TWO.0, { "1a": "latest" }])]);
    let counts = async || {
        let progress = store.progress(&server.issued.id).await.unwrap();
        (progress.submitted, progress.timed_out, progress.writing)
    };
    let mut db = connect(&server.path).await;
    for (deadline, expected) in [(4_000_000_000_000_i64, (1, 0, 1)), (0, (1, 1, 0))] {
        sqlx::query("UPDATE attempts SET deadline = ?").bind(deadline).execute(&mut db).await.unwrap();
        assert_eq!(counts().await, expected);
    }
    assert!(matches!(store.scripts("other").await, Err(StoreError::NoExam(_))));
}

#[tokio::test]
async fn a_failed_write_is_never_acknowledged_and_the_next_one_works() {
    let server = TestServer::new().await;
    let token = server.sign_in(ONE).await;
    let fail = "CREATE TRIGGER fail BEFORE INSERT ON revisions WHEN new.text = 'lost'
                BEGIN SELECT raise(ROLLBACK, 'as a full disk does'); END";
    sqlx::query(fail).execute(&mut connect(&server.path).await).await.unwrap();
    server.put(&token, "1a", "lost", 1).await.assert_refused(503, "unavailable");
    server.submit(&token, json!({ "1b": "1", "1a": "lost" })).await.assert_refused(503, "unavailable");
    server.put(&token, "1a", "kept", 1).await.ok();
    assert_eq!(server.column("SELECT text FROM revisions").await, ["kept"]);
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
    let server = TestServer::new().await;
    let token = server.sign_in(ONE).await;
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
    let mut client = std::net::TcpStream::connect(listener.local_addr().unwrap()).unwrap();
    let (stop, stopped) = tokio::sync::oneshot::channel();
    let serving = tokio::spawn(serve(server.store.clone(), None, listener, async { stopped.await.unwrap() }));

    // The server says "100 Continue" once its handler is waiting for the body.
    let body = json!({ "text": "last words", "revision": 1 }).to_string();
    let head = format!("Authorization: Bearer {token}\r\nExpect: 100-continue\r\nContent-Length: {}", body.len());
    write!(client, "PUT /api/v1/answers/3 HTTP/1.1\r\nHost: localhost\r\n{head}\r\n\r\n").unwrap();
    client.read_exact(&mut [0; "HTTP/1.1 100 Continue\r\n\r\n".len()]).unwrap();
    stop.send(()).unwrap();
    client.write_all(body.as_bytes()).unwrap();
    let reply = std::io::read_to_string(client).unwrap();
    assert!(reply.starts_with("HTTP/1.1 200"), "{reply}");
    serving.await.unwrap().unwrap();

    let copy = server.path.with_file_name("copy.db");
    std::fs::copy(&server.path, &copy).unwrap();
    let scripts = Store::open_existing(copy).await.unwrap().scripts(&server.issued.id).await.unwrap();
    assert_eq!(scripts[0].answers["3"], "last words");
}
