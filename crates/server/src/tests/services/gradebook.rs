//! The gradebook's cache, and changes that were worked out from an old state. Part 1a is 18.03, for 2 marks.

use flyball_exam::Marks;
use serde_json::json;

use crate::services::command_line;
use crate::services::gradebook::{PaperScripts, ScriptChanges, all_lines};
use crate::tests::support::server::{ONE, TestServer, connect};

async fn total(server: &TestServer) -> String {
    let issued = server.store.exam(&server.issued.id).await.unwrap();
    all_lines(&server.store, &issued, server.now()).await.unwrap()[0].total.to_string()
}

#[tokio::test]
async fn cached_lines_are_used_only_while_they_can_be_read_and_their_paper_is_unchanged() {
    let server = TestServer::new().await;
    let token = server.sign_in(ONE).await;
    server.put(&token, "1a", "18.03", 1).await.ok();
    assert_eq!(total(&server).await, "2");
    let mut db = connect(&server.path).await;
    let tamper = "UPDATE gradebook_lines SET lines = json_set(lines, '$[0].total', lines->'$[0].out_of')";

    sqlx::query(tamper).execute(&mut db).await.unwrap();
    assert_eq!(total(&server).await, "8");
    server.put(&token, "3", "It shakes", 1).await.ok();
    assert_eq!(total(&server).await, "2");

    sqlx::query(tamper).execute(&mut db).await.unwrap();
    let damage = "UPDATE gradebook_lines SET lines = json_remove(lines, '$[0].by_hand')";
    sqlx::query(damage).execute(&mut db).await.unwrap();
    assert_eq!(total(&server).await, "2");
}

#[tokio::test]
async fn a_mark_for_a_paper_that_has_changed_since_it_was_read_is_neither_stored_nor_logged() {
    let server = TestServer::new().await;
    let issued = server.store.exam(&server.issued.id).await.unwrap();
    let token = server.sign_in(ONE).await;
    server.put(&token, "3", "It shakes", 1).await.ok();
    let give_one_mark = async |on_paper: PaperScripts| {
        let mut script = on_paper.online().unwrap().clone();
        script.give(&issued.papers[0], "3", Some(Marks::whole(1)));
        let mut changes = ScriptChanges::new(issued.clone(), command_line(server.now()), "");
        changes.put(&on_paper, &script);
        server.store.write_scripts(changes.into_writes()).await.unwrap()
    };
    let stored = "SELECT marks FROM given_marks UNION ALL SELECT what FROM log WHERE part = '3'";

    let old = PaperScripts::read(&server.store, &issued, 0).await.unwrap();
    server.submit(&token, json!({ "3": "It shakes a lot" })).await.ok();
    assert!(!give_one_mark(old).await);
    assert!(server.column(stored).await.is_empty());

    assert!(give_one_mark(PaperScripts::read(&server.store, &issued, 0).await.unwrap()).await);
    assert_eq!(server.column(stored).await, ["1", "Changed the mark from unmarked to 1, out of 2"]);
}
