//! SQLite itself refusing to write.

use serde_json::json;

use crate::tests::support::browser::{Browser, assert_shows};
use crate::tests::support::server::{ONE, TestServer, connect};

#[tokio::test]
async fn a_full_disk_gives_not_saved_until_there_is_room() {
    let server = TestServer::new().await;
    let (mut browser, paper) = Browser::start(&server, ONE).await;
    let token = server.sign_in(ONE).await;
    let essay = "word ".repeat(4000);
    server.put(&token, "1a", "before", 1).await.ok();

    server.store.fill_disk().await.unwrap();
    server.put(&token, "3", &essay, 1).await.assert_refused(503, "unavailable");
    server.store.fill_disk().await.unwrap();
    server.submit(&token, json!({ "1b": "1", "3": essay })).await.assert_refused(503, "unavailable");
    server.store.fill_disk().await.unwrap();
    assert_shows(&browser.post(&paper, "/paper", &[("answer:3", &essay)]).await, 503, &["not saved", &essay]);
    assert_eq!(server.column("SELECT text FROM revisions").await, ["before"]);

    server.put(&token, "3", &essay, 1).await.ok();
    assert_eq!(server.submit(&token, json!({})).await.ok()["answered"], 2);
    assert_eq!(server.column("PRAGMA integrity_check").await, ["ok"]);
}

#[tokio::test]
async fn a_locked_database_gives_not_saved_until_it_is_let_go() {
    let server = TestServer::new().await.impatient();
    let token = server.sign_in(ONE).await;
    server.put(&token, "1a", "before", 1).await.ok();
    let mut other = connect(&server.path).await;
    sqlx::query("BEGIN IMMEDIATE").execute(&mut other).await.unwrap();

    let (save, submit) =
        tokio::join!(server.put(&token, "1a", "during", 2), server.submit(&token, json!({ "2": "A" })));
    for refused in [save, submit] {
        refused.assert_refused(503, "unavailable");
        assert!(refused.text.contains("not saved"));
    }
    assert_eq!(server.get(&token, "answers").await["1a"]["text"], "before");

    sqlx::query("ROLLBACK").execute(&mut other).await.unwrap();
    server.put(&token, "1a", "after", 2).await.ok();
    assert_eq!(server.column("SELECT text FROM revisions").await, ["before", "after"]);
}
