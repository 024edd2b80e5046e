//! What the database's files hold, and no longer hold, after a stop, a removal or a backup.

use std::io::Cursor;
use std::path::Path;

use image::{ImageFormat, RgbImage};
use serde_json::Value;
use sqlx::{Connection, SqliteConnection};

use crate::services::{command_line, exams};
use crate::tests::support::photos::{add, address, started};
use crate::tests::support::server::{ONE, SEED, TWO, TestServer, codes, connect, issue};
use crate::{Store, StoreError};

/// How often `wanted` is in the database's file and its log. Another process reads them: closing one of these files
/// here would drop the locks that SQLite holds on it.
fn times_stored(path: &Path, wanted: &str) -> usize {
    let files = std::process::Command::new("cat").arg(path).arg(format!("{}-wal", path.display())).output().unwrap();
    String::from_utf8_lossy(&files.stdout).matches(wanted).count()
}

/// The answer to 1a in a copy of the main file alone.
async fn answer_in_main_file(server: &TestServer) -> Option<String> {
    let copy = tempfile::tempdir().unwrap();
    let copy = copy.path().join("copy.db");
    assert!(std::process::Command::new("cp").arg(&server.path).arg(&copy).status().unwrap().success());
    let latest = sqlx::query_scalar("SELECT text FROM revisions WHERE part = '1a' ORDER BY revision DESC");
    latest.fetch_optional(&mut connect(&copy).await).await.unwrap()
}

async fn reader(server: &TestServer) -> SqliteConnection {
    let mut reader = connect(&server.path).await;
    sqlx::raw_sql("BEGIN; SELECT count(*) FROM revisions").execute(&mut reader).await.unwrap();
    reader
}

#[tokio::test]
async fn a_stop_that_a_reader_keeps_from_leaving_one_whole_file_says_so() {
    let server = TestServer::new().await.impatient();
    let token = server.sign_in(ONE).await;
    let reader = reader(&server).await;
    server.put(&token, "1a", "latest", 1).await.ok();
    let refused = server.store.finish_writing().await.unwrap_err();
    assert!(matches!(refused, StoreError::Unsettled { .. }) && refused.to_string().contains("sitting.db-wal"));
    assert_eq!(answer_in_main_file(&server).await, None);

    reader.close().await.unwrap();
    server.store.finish_writing().await.unwrap();
    assert_eq!(answer_in_main_file(&server).await.as_deref(), Some("latest"));
}

#[tokio::test]
async fn a_commands_change_is_in_the_main_file_at_once() {
    let server = TestServer::new().await;
    server.put(&server.sign_in(ONE).await, "1a", "latest", 1).await.ok();
    let command = Store::open_existing(&server.path).await.unwrap();
    command.set_extra_time(&server.issued.id, ONE.0, 600, server.now()).await.unwrap();
    assert_eq!(answer_in_main_file(&server).await.as_deref(), Some("latest"));
}

#[tokio::test]
async fn a_commit_asks_macos_to_flush_the_drive() {
    assert!(TestServer::new().await.store.syncs_fully().await.unwrap());
}

const WORDS: &str = "what the photo shows";

/// A PNG file that spans many pages of the database, each of which has `WORDS`.
fn photo_with_words() -> Vec<u8> {
    let mut file = Cursor::new(Vec::new());
    RgbImage::new(8, 8).write_to(&mut file, ImageFormat::Png).unwrap();
    [file.into_inner(), WORDS.repeat(5000).into_bytes()].concat()
}

#[tokio::test]
async fn a_removed_photo_leaves_both_files_as_soon_as_nobody_is_reading() {
    let server = TestServer::new().await;
    let token = started(&server, ONE).await;
    let photo = add(&server, &token, "3", photo_with_words()).await.ok();
    server.store.finish_writing().await.unwrap();
    let reader = reader(&server).await;
    server.call(&token, &format!("DELETE {}", address(&photo)), Value::Null).await.ok();
    server.store.wipe_removed_photos().await.unwrap();
    assert!(times_stored(&server.path, WORDS) > 4000);

    reader.close().await.unwrap();
    server.store.wipe_removed_photos().await.unwrap();
    assert_eq!(times_stored(&server.path, WORDS), 0);
}

#[tokio::test]
async fn what_the_first_release_deleted_goes_when_its_database_is_brought_up_to_date() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("old.db");
    let mut db = connect(&path).await;
    sqlx::migrate!("../../migrations").run_to(8, &mut db).await.unwrap();
    let insert = "INSERT INTO own_files (path, saved_at, saved_by, content) VALUES ('a.png', 0, '', ?)";
    sqlx::query(insert).bind(photo_with_words()).execute(&mut db).await.unwrap();
    sqlx::query("DELETE FROM own_files").execute(&mut db).await.unwrap();
    db.close().await.unwrap();
    assert!(times_stored(&path, WORDS) > 4000);
    drop(Store::open(&path).await.unwrap());
    assert_eq!(times_stored(&path, WORDS), 0);
}

#[tokio::test]
async fn a_backup_can_print_every_code_that_works_and_no_other() {
    let server = TestServer::with(issue(SEED), &[ONE, TWO]).await;
    let exam = &server.issued.id;
    let new = (TWO.0, "HHHH-5555-JJJJ");
    let by = command_line(server.now());
    exams::codes::replace(&server.store, exam, TWO.0, new.1.to_owned(), "", by).await.unwrap();
    // An old copy of the folder brings back neither the replaced code, nor one that was never given out.
    server.store.note_codes(codes(&[TWO, (ONE.0, "KKKK-6666-MMMM")])).await.unwrap();

    let copy = server.path.with_file_name("copy.db");
    server.store.copy_to(&copy).await.unwrap();
    let restored = Store::open_existing(&copy).await.unwrap();
    assert_eq!(restored.printed_codes(exam).await.unwrap(), codes(&[new, ONE]));
}
