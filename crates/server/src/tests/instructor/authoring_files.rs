use std::io::{Cursor, Write};

use flyball_generator::project::starter::SAMPLE_QUESTION;
use zip::write::SimpleFileOptions;

use super::client::{InstructorClient, assert_shows};
use crate::tests::support::server::{Reply, TestServer};

const FILES: &str = "/instructor/files";
const SVG: &str = "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/>";
const QUESTION: &str = SAMPLE_QUESTION;

fn with_figure(name: &str) -> String {
    format!("{QUESTION}figure: {{image: '{name}', alt: A pump}}\n")
}

fn zipped(files: &[(&str, &str)]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in files {
        archive.start_file(*name, SimpleFileOptions::default()).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

async fn send(client: &mut InstructorClient<'_>, topic: &str, files: &[(&str, &str)]) -> Reply {
    let files: Vec<_> = files.iter().map(|(name, text)| ("files", *name, text.as_bytes())).collect();
    client.upload(FILES, &[("topic", topic)], &files).await
}

async fn send_zip(client: &mut InstructorClient<'_>, zip: &[u8]) -> Reply {
    client.upload(FILES, &[], &[("files", "all.zip", zip)]).await
}

async fn paths(server: &TestServer) -> Vec<String> {
    server.column("SELECT path FROM own_files ORDER BY path").await
}

/// Sends `files`, which must be asked about, and gives the address that says yes.
async fn ask(client: &InstructorClient<'_>, server: &TestServer, name: &str, text: &str) -> String {
    let part = |names: &str, text: &str| format!("--edge\r\nContent-Disposition: form-data; {names}\r\n\r\n{text}\r\n");
    let body = part("name=\"csrf\"", &client.csrf) + &part(&format!("name=\"files\"; filename=\"{name}\""), text);
    let headers = [("cookie", client.browser.cookie.as_str()), ("content-type", "multipart/form-data; boundary=edge")];
    server.send(&format!("POST {FILES}"), &headers, body + "--edge--\r\n").await.header("location").to_owned()
}

#[tokio::test]
async fn each_file_goes_where_it_belongs() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    send(&mut client, "", &[("early.svg", SVG)]).await;
    send(&mut client, "Pumps", &[("a.yml", &with_figure("img/a.svg")), ("a.svg", SVG), ("crest.svg", SVG)]).await;
    send(&mut client, "", &[("b.yaml", &with_figure("early.svg"))]).await;
    let bank =
        [("Bank/cams/c.yaml", QUESTION), ("x\\questions\\gears\\deep\\d.yaml", QUESTION), ("Bank/notes.txt", "")];
    let litter = [("__MACOSX/Bank/._c.yaml", "\0"), ("Bank/.hidden.yaml", "[")];
    assert_shows(&send_zip(&mut client, &zipped(&[&bank[..], &litter].concat())).await, 200, "Left out: Bank");
    let questions =
        ["cams/c.yaml", "gears/deep/d.yaml", "mine/b.yaml", "mine/early.svg", "pumps/a.yaml", "pumps/img/a.svg"];
    let questions = questions.map(|path| format!("questions/{path}"));
    assert_eq!(paths(&server).await, [&["crest.svg".to_owned(), "early.svg".to_owned()][..], &questions].concat());
    assert_shows(&client.open("/instructor/bank?source=own&topic=pumps").await, 200, "aria-label=\"A pump\"");
    assert_shows(&send(&mut client, "", &[("c.yaml", QUESTION)]).await, 200, "have all of this already");
    assert_shows(&send(&mut client, "governors", &[("porter-speeds.yaml", QUESTION)]).await, 200, "takes the place of");
}

#[tokio::test]
async fn an_exam_brings_its_questions_from_folders_of_any_name() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    let exam = "title: T # ours\nlogo: art/crest.svg\nbank: [new, ../old]\nsections: [{questions: [own/a, own/b]}]";
    let newer = QUESTION.replace("Neglect damping", "Ignore friction");
    let files = [
        ("course/test/exam.yaml", exam),
        ("course/test/art/crest.svg", SVG),
        ("course/test/new/own/a.yaml", &newer),
        ("course/old/own/a.yaml", QUESTION),
        ("course/old/own/b.yaml", QUESTION),
    ];
    let page = send_zip(&mut client, &zipped(&files)).await;
    assert_shows(&page, 200, "but not its comments");
    assert_shows(&page, 200, "It was left out for another own");
    assert_shows(&client.open("/instructor/drafts/1/preview").await, 200, "Ignore friction");

    let exam = "title: Loose\nbank: [elsewhere]\nsections: [{questions: [pumps/c]}]";
    assert_shows(&send(&mut client, "", &[("t.yaml", exam), ("c.yaml", QUESTION)]).await, 200, "1 question, 4 marks");
    let expected = ["crest.svg", "questions/own/a.yaml", "questions/own/b.yaml", "questions/pumps/c.yaml"];
    assert_eq!(paths(&server).await, expected);
    let zip = client.open("/instructor/drafts/2/download").await.text;
    assert!(zip.contains("questions/pumps/c.yaml") && !zip.contains("own/a.yaml") && !zip.contains("crest.svg"));

    let accented = [("caf\u{65}\u{301}.yaml", &*with_figure("\u{e9}.svg")), ("e\u{301}.svg", SVG)];
    assert_shows(&send(&mut client, "", &accented).await, 200, "caf\u{e9}.yaml");

    // As Notepad saves it.
    let utf16: Vec<u8> =
        format!("\u{feff}{exam}").replace('\n', "\r\n").encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_shows(&client.upload(FILES, &[], &[("files", "T.YAML", &utf16)]).await, 200, "1 question, 4 marks");
}

#[tokio::test]
async fn one_bad_file_changes_nothing() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    let good = [("good.yaml", QUESTION), ("exam.yaml", "title: T\nsections: []")];
    for (name, text, fault) in [
        ("bad.yaml", "title: [", "<b>bad.yaml, line"),
        ("bad.yaml", &QUESTION.replace("n * k", "n * q"), "bad.yaml, line 14"),
        ("bad.yaml", &format!("{QUESTION}require: [n > 9]"), "bad.yaml, line"),
        ("bad.yaml", &with_figure("missing.png"), "There is no file"),
        ("bad.yaml", &with_figure("/etc/passwd"), "There is no file"),
        ("bad.yaml", &with_figure("../../../(sent)/0"), "There is no file"),
        ("bad.yaml", &QUESTION.replace("Neglect damping", "#read(\"/etc/passwd\")"), "bad.yaml, line"),
        ("paper.typ", "\n", "It is empty"),
        ("GOOD.yaml", QUESTION, "only in capitals"),
        ("good.yaml", "title: Other", "Two different files"),
        ("other.yaml", "sections: []", "both exams"),
        ("other.yaml", "sections: []\ncolour: red", "other.yaml, line 2"),
        ("crest.png", "not a picture", "<b>crest.png:</b> This is not an image"),
        ("paper.typ", "\n#read(\"../exam.yaml\")", "paper.typ, line 2"),
        ("test.docx", "PK", "kind of file cannot be used"),
        ("all.zip", "PK", "zip cannot be read"),
    ] {
        let page = send(&mut client, "kept", &[good[0], good[1], (name, text)]).await;
        assert_shows(&page, 422, fault);
        assert_shows(&page, 422, "value=\"kept\"");
        assert!(!["flyball-scratch", "(checked)", "(opened)", "root:"].iter().any(|leak| page.text.contains(leak)));
    }
    let names: Vec<String> = (0..=1000).map(|number| format!("{number}.svg")).collect();
    for (files, fault) in [
        (vec![good[0], ("../up.yaml", QUESTION)], "leads outside"),
        (vec![("/root.yaml", QUESTION)], "leads outside"),
        (vec![("big.svg", &" ".repeat(20_000_001))], "20 MB"),
        (names.iter().map(|name| (name.as_str(), "")).collect(), "1000 files"),
        (vec![("a/b/c/d/e/f/g/h/i.yaml", QUESTION)], "too many folders"),
        (vec![("notes.txt", "")], "no question, exam"),
    ] {
        assert_shows(&send_zip(&mut client, &zipped(&files)).await, 422, fault);
    }
    assert_shows(&client.post("/instructor/drafts/new", &[("start", "upload")]).await, 422, "Choose a file");
    assert!(paths(&server).await.is_empty() && server.column("SELECT title FROM drafts").await.is_empty());
}

#[tokio::test]
async fn no_file_is_kept_where_another_needs_a_folder() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    let outer = ("questions/own/a.yaml", QUESTION);
    let inner = ("questions/own/a.yaml/b.yaml", QUESTION);
    assert_shows(&send_zip(&mut client, &zipped(&[outer, inner])).await, 422, "It cannot be kept");
    assert_shows(&send_zip(&mut client, &zipped(&[inner])).await, 200, "Added 1 file");
    assert_shows(&send_zip(&mut client, &zipped(&[outer])).await, 422, "It cannot be kept");
    assert_eq!(paths(&server).await, [inner.0]);
}

#[tokio::test]
async fn a_question_is_tried_with_its_stored_figure_and_a_download_holds_both() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    let question = with_figure("img/a.svg");
    send(&mut client, "pumps", &[("a.yaml", &question), ("a.svg", SVG)]).await;
    let exam = "title: T\nbank: [questions]\nsections:\n  - questions:\n      - pumps/b\n";
    assert_shows(&send(&mut client, "pumps", &[("b.yaml", &question), ("exam.yaml", exam)]).await, 200, "Added 1 file");

    let download = client.open("/instructor/drafts/1/download").await;
    let mut archive = zip::ZipArchive::new(Cursor::new(download.bytes)).unwrap();
    let expected = [("exam.yaml", exam), ("questions/pumps/b.yaml", &question), ("questions/pumps/img/a.svg", SVG)];
    assert_eq!(archive.len(), expected.len());
    for (name, text) in expected {
        assert_eq!(std::io::read_to_string(archive.by_name(name).unwrap()).unwrap(), text);
    }
}

#[tokio::test]
async fn replacing_and_deleting_ask_first_and_name_the_drafts() {
    let server = TestServer::new().await;
    let mut one = InstructorClient::of(&server, "One").await;
    let mut two = InstructorClient::of(&server, "Two").await;
    let exam = "title: Quiz\nbank: q\nsections: [{questions: [{topic: pumps}]}]";
    let question = with_figure("a.svg");
    send(&mut one, "pumps", &[("exam.yaml", exam), ("a.yaml", &question), ("a.svg", SVG)]).await;
    let version = |mark: &str| format!("{question}# {mark}");
    let first = ask(&one, &server, "a.yaml", &version("one")).await;
    let second = ask(&two, &server, "a.yaml", &version("two")).await;
    assert_shows(&two.open(&second).await, 200, "affects the draft “Quiz”");
    assert_eq!(one.open("/instructor/files/2").await.text, question);
    assert_shows(&one.post(&first, &[]).await, 200, "Replaced 1 file");
    assert_shows(&one.post(&first, &[]).await, 422, "no longer waiting");
    assert_shows(&two.post(&second, &[]).await, 422, "Someone has changed");
    assert_eq!(two.post("/instructor/files/2/delete", &[]).await.status, 404);
    assert_eq!(one.open("/instructor/files/3").await.text, version("one"));

    assert_eq!(one.open("/instructor/files/1").await.header("content-type"), "application/octet-stream");
    assert_shows(&one.post("/instructor/files/1/delete", &[]).await, 422, "is the figure of");
    assert_shows(&one.open("/instructor/files/3/delete").await, 200, "affects the draft “Quiz”");
    assert_eq!(paths(&server).await.len(), 2);
    one.post("/instructor/files/3/delete", &[]).await;
    assert_eq!(paths(&server).await, ["questions/pumps/a.svg"]);
    assert_shows(&one.open("/instructor/drafts/1/findings").await, 200, "Unknown topic");
}
