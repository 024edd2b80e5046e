//! SQLite itself refusing to write.

use serde_json::json;

use super::hall::{Hall, ONE, connect};
use super::pages::{Browser, assert_shows};

#[tokio::test]
async fn a_full_disk_gives_not_saved_until_there_is_room() {
    let hall = Hall::new().await;
    let (mut browser, paper) = Browser::start(&hall, ONE).await;
    let (token, essay) = (hall.sign_in(ONE).await, "word ".repeat(4000));
    hall.put(&token, "1a", "before", 1).await.ok();

    hall.store.fill_disk().await.unwrap();
    hall.put(&token, "3", &essay, 1).await.assert_refused(503, "unavailable");
    hall.store.fill_disk().await.unwrap();
    hall.submit(&token, json!({ "1b": "1", "3": essay })).await.assert_refused(503, "unavailable");
    hall.store.fill_disk().await.unwrap();
    assert_shows(&browser.post(&paper, "/paper", &[("answer:3", &essay)]).await, 503, &["not saved", &essay]);
    assert_eq!(hall.column("SELECT text FROM revisions").await, ["before"]);

    hall.put(&token, "3", &essay, 1).await.ok();
    assert_eq!(hall.submit(&token, json!({})).await.ok()["answered"], 2);
    assert_eq!(hall.column("PRAGMA integrity_check").await, ["ok"]);
}

#[tokio::test]
async fn a_locked_database_gives_not_saved_until_it_is_let_go() {
    let hall = Hall::new().await;
    let token = hall.sign_in(ONE).await;
    hall.put(&token, "1a", "before", 1).await.ok();
    let mut other = connect(&hall.path).await;
    sqlx::query("BEGIN IMMEDIATE").execute(&mut other).await.unwrap();

    let (save, submit) = tokio::join!(hall.put(&token, "1a", "during", 2), hall.submit(&token, json!({ "2": "A" })));
    for refused in [save, submit] {
        refused.assert_refused(503, "unavailable");
        assert!(refused.text.contains("not saved"));
    }
    assert_eq!(hall.get(&token, "answers").await["1a"]["text"], "before");

    sqlx::query("ROLLBACK").execute(&mut other).await.unwrap();
    hall.put(&token, "1a", "after", 2).await.ok();
    assert_eq!(hall.column("SELECT text FROM revisions").await, ["before", "after"]);
}
