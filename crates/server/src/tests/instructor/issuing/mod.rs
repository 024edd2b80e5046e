//! Issuing a draft, the exam's folder, uploads, and putting an exam away.

mod cautions;

use std::io::{Cursor, Write};
use std::path::{Path, PathBuf};

use flyball_exam::issued::Issued;
use flyball_generator::amend::{Edit, amend};
use flyball_generator::export::publish;
use flyball_generator::issue::{Candidates, add_papers};
use flyball_grader::input::codes;
use flyball_grader::input::roster::Student;
use serde_json::json;

use super::client::{InstructorClient, assert_shows};
use crate::services::student::has_open_exam;
use crate::tests::support::browser::hidden;
use crate::tests::support::server::{ONE, Reply, TWO, TestServer, connect, issue};

const ISSUE: &str = "/instructor/drafts/1/issue";
const UPLOAD: &str = "/instructor/upload";

async fn add_draft(server: &TestServer, question: &str) {
    let text = format!("title: Quiz\nsections:\n  - questions: [{question}]\n");
    let put = "REPLACE INTO drafts (id, title, text, revision, saved_at, saved_by) VALUES (1, 'Quiz', ?, coalesce((SELECT revision + 1 FROM drafts), 1), 0, 'Lecturer')";
    sqlx::query(put).bind(text).execute(&mut connect(&server.path).await).await.unwrap();
}

async fn with_draft() -> TestServer {
    let server = TestServer::new().await;
    add_draft(&server, "balancing/cause-of-hammer-blow").await;
    server
}

async fn read(client: &mut InstructorClient<'_>, roster: &str) -> Reply {
    client.upload(&format!("{ISSUE}/roster"), &[], &[("file", "class.csv", roster.as_bytes())]).await
}

async fn send(client: &mut InstructorClient<'_>, page: &Reply, more: &[(&str, &str)]) -> Reply {
    let fields: Vec<_> =
        hidden(page).into_iter().filter(|field| field.0 != "csrf").chain(more.iter().copied()).collect();
    client.post(ISSUE, &fields).await
}

fn folders(server: &TestServer) -> Vec<PathBuf> {
    let entries = std::fs::read_dir(server.path.with_file_name("exams")).into_iter().flatten();
    entries.map(|entry| entry.unwrap().path()).collect()
}

fn names_in(folder: &Path) -> Vec<String> {
    let entries = std::fs::read_dir(folder).unwrap();
    let mut names: Vec<_> = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
    names.sort();
    names
}

fn with_late(issued: &Issued, id: &str) -> Issued {
    let mut amended = issued.clone();
    add_papers(&mut amended, &Candidates::Roster(vec![Student::new(id, "")])).unwrap();
    amended
}

fn zipped(files: &[(&str, &str)]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in files {
        archive.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

#[tokio::test]
async fn a_roster_is_read_by_chosen_columns_and_issued_once() {
    let server = with_draft().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    let page = read(&mut client, "Name,Campus code,Given,Family\nTutor,007,First,One\nTutor,<b>8,Second,Two\n").await;
    assert_shows(&page, 422, "No column is headed");
    assert_shows(&page, 422, "<b>class.csv, line 1:</b>");
    assert_shows(&page, 422, "choose other columns or worksheets below");
    assert!(!page.text.contains("--map"));
    let chosen = |columns| format!("{ISSUE}?roster={}&{columns}", hidden(&page)["roster"]);
    assert_shows(&client.open(&chosen("id=1&name=1")).await, 422, "the same column");
    assert_shows(&client.open(&chosen("id=1")).await, 200, "<bdi>007</bdi></td><td><bdi></bdi>");
    let page = client.open(&chosen("id=1&name=2&surname=3")).await;
    assert_shows(&page, 200, "<bdi>&lt;b&gt;8</bdi></td><td><bdi>Second Two</bdi>");

    let mut again = InstructorClient::of(&server, "Another").await;
    let (first, second) = tokio::join!(send(&mut client, &page, &[]), send(&mut again, &page, &[]));
    for page in [first, second, send(&mut client, &page, &[]).await] {
        assert_shows(&page, 200, "Issued 2 papers");
    }
    let (exams, [folder]) = (server.store.exams().await.unwrap(), &folders(&server)[..]) else {
        panic!("not one folder")
    };
    assert_eq!((exams.len(), &exams[1]), (2, &Issued::open(folder).unwrap()));
    let all = ".stamp access-codes.csv answer-sheet.csv code-slips.pdf issued.json key.csv marking-scheme.pdf papers print solutions";
    assert_eq!(names_in(folder).join(" "), all);
    #[cfg(unix)]
    assert_eq!(std::os::unix::fs::MetadataExt::mode(&folder.metadata().unwrap()) & 0o777, 0o700);

    let (student, code) = &codes::read(folder).unwrap()[0];
    assert_eq!(server.get(&server.sign_in((student, code)).await, "paper").await["name"], "First One");
    assert!(server.store.printed_codes(&exams[1].id).await.unwrap().contains(&(student.clone(), code.clone())));
    assert_shows(&client.open(ISSUE).await, 200, "has been issued already");
}

#[tokio::test]
async fn several_worksheets_are_read_by_their_own_headings() {
    let server = with_draft().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    let book = zipped(&[("A.csv", "student,name\n1,Student One\n"), ("B.csv", "name,student\nStudent Two,2\n")]);
    let page = client.upload(&format!("{ISSUE}/roster"), &[], &[("file", "class.zip", &book)]).await;
    assert_shows(&page, 200, "“B.csv” lists students too");
    assert_shows(&page, 200, "value=\"A.csv\" checked");
    let both = format!("{ISSUE}?roster={}&worksheet=A.csv&worksheet=B.csv&id=0&name=1", hidden(&page)["roster"]);
    let page = client.open(&both).await;
    assert_shows(&page, 200, "Issue 2 papers");
    assert_shows(&page, 200, "<bdi>2</bdi></td><td><bdi>Student Two</bdi>");
}

#[tokio::test]
async fn an_issue_that_fails_leaves_nothing() {
    let server = with_draft().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    assert_shows(&read(&mut client, "").await, 422, "It is empty");
    assert_shows(&read(&mut client, "student\n1\n1\n").await, 422, "class.csv, line 3");
    assert_shows(&client.open(&format!("{ISSUE}?roster=gone")).await, 422, "Upload it again");
    let page = client.open(ISSUE).await;
    assert_shows(&send(&mut client, &page, &[("papers", "lots")]).await, 422, "value=\"lots\"");

    add_draft(&server, "no/such-question").await;
    let page = send(&mut client, &page, &[("papers", "1")]).await;
    assert_shows(&page, 409, "has been changed");
    assert_shows(&send(&mut client, &page, &[("papers", "1")]).await, 422, "such-question");

    add_draft(&server, "balancing/cause-of-hammer-blow").await;
    let page = client.open(ISSUE).await;
    let mut db = connect(&server.path).await;
    let refuse = "CREATE TRIGGER refuse BEFORE INSERT ON exams BEGIN SELECT raise(ABORT, 'no room'); END";
    sqlx::query(refuse).execute(&mut db).await.unwrap();
    assert_shows(&send(&mut client, &page, &[("papers", "1")]).await, 503, "no room");
    assert_eq!((folders(&server), server.store.exams().await.unwrap().len()), (Vec::new(), 1));
    sqlx::query("DROP TRIGGER refuse").execute(&mut db).await.unwrap();
    let page = send(&mut client, &page, &[("papers", "1")]).await;
    assert_shows(&page, 200, "1 numbered paper ");

    let late = format!("/instructor/exams/{}/sitting/late", server.store.exams().await.unwrap()[1].id);
    assert_shows(&client.post(&late, &[("papers", "1"), ("was", "1")]).await, 200, "Paper <bdi>002");
    assert_shows(&client.post(&late, &[("papers", "1"), ("was", "1")]).await, 409, "there are now 2");
    assert_shows(&client.post(&late, &[("papers", "501"), ("was", "2")]).await, 422, "at most 500 at a time");
}

#[tokio::test]
async fn the_folder_follows_the_database() {
    let server = TestServer::with(issue("folder"), &[ONE, TWO]).await;
    // An older database has only hashes of its codes.
    sqlx::query("DELETE FROM printed_codes").execute(&mut connect(&server.path).await).await.unwrap();
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    let make = client.at("/files");
    let take_in = client.at("/take-in");
    assert_shows(&client.open(&client.at("")).await, 200, "cannot show the access codes of 3 papers");
    assert_shows(&client.open(&client.at("/files/code-slips.pdf")).await, 422, "none of this exam");
    assert_shows(&client.post(&make, &[]).await, 200, "Print file 1");
    assert_shows(&client.post(&client.at("/codes"), &[]).await, 200, "Made 3 new codes");
    let folder = &folders(&server)[0];
    let new = codes::read(folder).unwrap();
    server.sign_in((&new[1].0, &new[1].1)).await;
    server.sign_in(TWO).await;
    assert_shows(&client.open(&client.at("/files/code-slips.pdf")).await, 200, "Preparing code-slips.pdf");
    let paper = server.bytes(&client.at("/files/paper?id=s2"), &client.browser.cookie).await;
    let in_folder = |name: &str| std::fs::read(folder.join(name)).unwrap();
    assert!(paper == in_folder("papers/s2.pdf") && paper != in_folder("papers/21_ME_104.pdf"));
    assert_eq!(client.open(&client.at("/files/..%2Fsitting.db")).await.status, 404);

    let amended = with_late(&server.issued, "late");
    server.store.add_exam(&amended, &[]).await.unwrap();
    assert_shows(&client.post(&make, &[]).await, 200, "Print file 2");
    assert_eq!(Issued::open(folder).unwrap(), amended);

    // As `flyball amend` would.
    let ahead = with_late(&amended, "later");
    publish::update(&amended, &ahead, folder, &|| {}).unwrap();
    assert_shows(&client.post(&make, &[]).await, 422, "the server lacks those changes");
    assert_shows(&client.open(&client.at("")).await, 200, "Take in the folder");
    assert_shows(&client.post(&take_in, &[]).await, 200, "Took in 1 amendment");
    let (student, code) = codes::read(folder).unwrap().pop().unwrap();
    assert_eq!(student, "later");
    server.sign_in((&student, &code)).await;

    std::fs::remove_dir_all(folder.join("print")).unwrap();
    std::fs::write(folder.join("answer-sheet.csv"), "student,1a\ns2,12\n").unwrap();
    assert_shows(&client.post(&make, &[]).await, 200, "written afresh");
    assert_eq!(std::fs::read_to_string(folder.join("replaced-1/answer-sheet.csv")).unwrap(), "student,1a\ns2,12\n");
    assert_shows(&client.post(&client.at("/delete"), &[]).await, 200, "so it was left");
    assert!(folder.join("replaced-1").exists());
}

#[tokio::test]
async fn an_issued_exam_is_uploaded_as_files_or_a_zip() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    let other = issue("another seed");
    let json = other.to_json().unwrap();
    let codes = "student,code\ns2,HHHH-5555-JJJJ\n";
    let two_exams = zipped(&[("a/issued.json", &json), ("b/issued.json", &json)]);
    let renamed = json.replace(&other.id, &server.issued.id);
    for (files, fault) in [
        (vec![("exam.yaml", json.as_bytes())], "not one of an issued exam"),
        (vec![("access-codes.csv", codes.as_bytes())], "no issued.json"),
        (vec![("issued.json", &json.as_bytes()[..99])], "is damaged"),
        (vec![("issued.json", renamed.as_bytes())], "a different exam"),
        (vec![("issued.json", json.as_bytes()), ("codes.csv", b"student,code\nnobody,X\n")], "belongs to no paper"),
        (vec![("issued.json", b"\xff".as_slice())], "Cannot read issued.json"),
        (vec![("issued.json", json.as_bytes()), ("issued (1).JSON", json.as_bytes())], "Two .json files"),
        (vec![("issued.json", json.as_bytes()), ("exam.zip", &two_exams)], "Both a zip and an issued.json"),
        (vec![("issued.json", json.as_bytes()), ("mine.csv", b"student,code\ns2,\n")], "access-codes.csv, line 2"),
        (vec![("exam.zip", json.as_bytes())], "zip cannot be used"),
        (vec![("exam.zip", &two_exams)], "several exams"),
    ] {
        let files: Vec<_> = files.into_iter().map(|(name, content)| ("files", name, content)).collect();
        assert_shows(&client.upload(UPLOAD, &[], &files).await, 422, fault);
    }
    assert_eq!((folders(&server), server.store.exams().await.unwrap().len()), (Vec::new(), 1));

    let zip = zipped(&[("x/replaced-1/issued.json", "old"), ("x/issued.json", &json), ("x/access-codes.csv", codes)]);
    assert_shows(&client.upload(UPLOAD, &[], &[("files", "X.ZIP", &zip)]).await, 200, "with 3 papers");
    server.sign_in(("s2", "HHHH-5555-JJJJ")).await;
    let amended = with_late(&other, "late").to_json().unwrap();
    for notice in ["Took in 1 amendment", "here already"] {
        assert_shows(
            &client.upload(UPLOAD, &[], &[("files", "issued (1).json", amended.as_bytes())]).await,
            200,
            notice,
        );
    }
    let at = format!("/instructor/exams/{}", other.id);
    assert_shows(&client.open(&format!("{at}/files/access-codes.csv")).await, 200, "s2,HHHH-5555-JJJJ");

    assert_shows(&client.open(&format!("{at}/delete")).await, 200, "printed papers may be out");
    assert_shows(&client.post(&format!("{at}/delete"), &[]).await, 200, "is deleted.</p>");
    assert_eq!((folders(&server), client.open(&at).await.status), (Vec::new(), 404));
    server.try_sign_in(("s2", "HHHH-5555-JJJJ")).await.assert_refused(401, "wrong-code");
}

#[tokio::test]
async fn a_correction_renews_the_solutions_and_no_paper() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    client.post(&client.at("/files"), &[]).await;
    let folder = &folders(&server)[0];
    let files =
        || ["papers/s2.pdf", "solutions/s2.pdf", "key.csv"].map(|name| std::fs::read(folder.join(name)).unwrap());
    let before = files();
    let mut corrected = server.issued.clone();
    amend(&mut corrected, None, &[Edit::Marks("1a=7".to_owned())], "").unwrap();
    server.store.add_exam(&corrected, &[]).await.unwrap();

    let page = client.open(&client.at("/files/key.csv")).await;
    let page = client.wait_for_job(page).await;
    let address = page.text.split('"').find(|piece| piece.ends_with("/file")).unwrap();
    let keys = client.open(address).await.text;
    assert!(keys.lines().any(|line| line.starts_with("s2,1a,") && line.ends_with(",7")), "{keys}");
    assert_eq!(before.iter().zip(files()).map(|(old, new)| *old == new).collect::<Vec<_>>(), [true, false, false]);
}

#[tokio::test]
async fn a_start_clears_away_an_issue_that_was_cut_short() {
    let server = TestServer::new().await;
    let exams = server.path.with_file_name("exams");
    for name in [".issuing-abc/papers", "quiz-0123456789/papers"] {
        std::fs::create_dir_all(exams.join(name)).unwrap();
    }
    assert_eq!(folders(&server.restart().await), [exams.join("quiz-0123456789")]);
}

#[tokio::test]
async fn exams_that_were_stored_before_the_list_existed_are_on_it() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("old.db");
    let issued = with_late(&issue("old"), "late");
    let mut db = connect(&path).await;
    sqlx::migrate!("../../migrations").run_to(4, &mut db).await.unwrap();
    let insert = sqlx::query("INSERT INTO exams VALUES (?, ?, 0)").bind(&issued.id).bind(issued.to_json().unwrap());
    insert.execute(&mut db).await.unwrap();
    let store = crate::Store::open(&path).await.unwrap();
    store.add_exam(with_late(&issued, "later"), &[]).await.unwrap();
    let heading = store.heading(&issued.id, jiff::Timestamp::now()).await.unwrap();
    assert_eq!((heading.title, heading.course, heading.papers), (issued.title, Some("ME 301".to_owned()), 5));
}

#[tokio::test]
async fn a_printed_script_keeps_an_exam_from_being_deleted() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    let keying = client.at("/scripts/key?student=s2");
    let form = client.open(&keying).await;
    client.browser.post(&form, &keying, &[("part:1a", "18")]).await;
    assert_shows(&client.post(&client.at("/delete"), &[]).await, 409, "cannot be deleted");
}

/// A row that still refers to a deleted exam would fail the whole batch of writes, students' saves included.
#[tokio::test]
async fn deleting_knows_of_every_table_that_refers_to_an_exam() {
    let server = TestServer::new().await;
    let tables = "SELECT DISTINCT name FROM sqlite_schema, pragma_foreign_key_list(name)
                  WHERE \"table\" IN ('exams', 'candidates') AND on_delete <> 'CASCADE'";
    let tables = server.column(tables).await;
    let source = include_str!("../../../store/exams/headings.rs");
    assert!(tables.len() >= 9);
    for table in tables {
        assert!(source.contains(&format!("FROM {table} WHERE")), "{table}");
    }
}

#[tokio::test]
async fn an_exam_with_answers_is_archived_and_cannot_be_sat_until_restored() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    let one = server.sign_in(ONE).await;
    let two = server.sign_in(TWO).await;
    server.put(&one, "1a", "12", 1).await.ok();
    assert_shows(&client.open("/instructor").await, 200, "1 writing");
    assert_shows(&client.post(&client.at("/delete"), &[]).await, 409, "Archive it instead");
    assert_shows(&client.open(&client.at("/archive")).await, 200, "This ends 1 attempt under way");
    assert_shows(&client.post(&client.at("/archive"), &[]).await, 200, "Archived (1)");

    server.store.add_exam(&server.issued, &[]).await.unwrap();
    server.put(&one, "1a", "13", 2).await.assert_refused(409, "time-up");
    server.submit(&two, json!({})).await.assert_refused(403, "closed");
    let refusal = server.store.set_extra_time(&server.issued.id, ONE.0, 600, server.now()).await.unwrap_err();
    assert_eq!(refusal.diagnostic().problem, "this exam is archived");
    assert_shows(&client.post(&client.at("/sitting/late"), &[("id", "late")]).await, 409, "Restore it first");
    let candidate = server.store.candidate(&two).await.unwrap().unwrap();
    assert!(!has_open_exam(&server.store, &candidate, server.now()).await.unwrap());

    assert_shows(&client.post(&client.at("/restore"), &[]).await, 200, "is restored");
    assert!(has_open_exam(&server.store, &candidate, server.now()).await.unwrap());
    server.put(&two, "1a", "14", 1).await.ok();
    assert_eq!(server.get(&one, "answers").await["1a"]["text"], "12");
}
