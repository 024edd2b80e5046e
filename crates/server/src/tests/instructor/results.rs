//! The class report, release and downloads. The right answers are 18.03 rad/s to 1a, and 1442 N s/m to 1b.

use std::collections::BTreeMap;
use std::io::{Cursor, Read};

use flyball_exam::issued::Issued;
use flyball_generator::export::results;
use flyball_grader::input::sheet;
use serde_json::{Value, json};

use super::amend::rows;
use super::client::{InstructorClient, assert_shows};
use crate::Store;
use crate::tests::support::commands::release;
use crate::tests::support::photos;
use crate::tests::support::server::{HOSTILE, ONE, TWO, TestServer, issue_from_bank};

async fn submit(server: &TestServer, who: (&str, &str), answers: Value) -> String {
    let token = server.sign_in(who).await;
    server.submit(&token, answers).await.ok();
    token
}

async fn unzipped(client: &mut InstructorClient<'_>, what: &str) -> BTreeMap<String, Vec<u8>> {
    let job = client.post(&client.at("/results/pack"), &[("what", what)]).await;
    let mut archive = zip::ZipArchive::new(Cursor::new(client.file_of(&job).await)).unwrap();
    let count = archive.len();
    let file = |index| {
        let mut file = archive.by_index(index).unwrap();
        let mut content = Vec::new();
        file.read_to_end(&mut content).unwrap();
        (file.enclosed_name().unwrap().to_string_lossy().replace('\\', "/"), content)
    };
    (0..count).map(file).collect()
}

#[tokio::test]
async fn the_report_suits_no_script_one_and_a_class_that_agrees_on_another_answer() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer One").await;
    assert_shows(&client.open(&client.at("/report")).await, 200, "no scripts yet");
    submit(&server, ONE, json!({ "1a": "54.08", "1b": "1442", "3": "It shakes" })).await;
    let alone = client.open(&client.at("/report")).await;
    for words in ["<dt>Mean</dt><dd>3</dd>", "<dt>Absent</dt><dd>2</dd>", "await your marks</a>: 1.", "A histogram"] {
        assert_shows(&alone, 200, words);
    }
    assert!(!alone.text.contains("NaN") && !alone.text.contains("Check the key"));

    submit(&server, TWO, json!({ "1a": "54.1" })).await;
    submit(&server, HOSTILE, json!({ "1a": "54" })).await;
    let class = client.open(&client.at("/report")).await;
    assert_shows(&class, 200, "<dt>Mean</dt><dd>1</dd>");
    assert!(rows(&class)[1].starts_with("1a Check the key of 1a Mass on a spring 3 of 3 3"), "{:?}", rows(&class));
    assert_shows(&class, 200, "/mend/0-0\"");
}

#[tokio::test]
async fn a_release_asks_before_it_ends_an_attempt_and_is_logged() {
    let server = TestServer::new().await;
    let one = submit(&server, ONE, json!({ "1a": "18", "3": "It shakes" })).await;
    let two = server.sign_in(TWO).await;
    server.put(&two, "1a", "either 18 or 19", 1).await.ok();
    let mut client = InstructorClient::of(&server, "Lecturer One").await;
    let page = client.open(&client.at("/results")).await;
    for words in [
        "1 in part 1a, 1 in part 3.",
        "Provisional totals: 2",
        "Still writing: 1",
        "Yet to start online: 1",
        "Hidden from",
    ] {
        assert_shows(&page, 200, words);
    }
    let asking = client.post(&client.at("/results/release"), &[]).await;
    assert_shows(&asking, 409, "<bdi>s2</bdi>");
    assert!(!asking.text.contains("<img src=x>"));
    server.call(&one, "GET results", Value::Null).await.assert_refused(403, "not-released");
    server.put(&two, "1a", "18", 2).await.ok();

    assert_shows(&client.post(&client.at("/results/release"), &[("force", "yes")]).await, 200, "Students can see them");
    assert_eq!(server.get(&two, "results").await["total"], 2);
    client.post(&client.at("/results/release"), &[]).await;
    assert_shows(&client.post(&client.at("/results/hide"), &[]).await, 200, "hidden again");
    assert_shows(&client.post(&client.at("/results/hide"), &[]).await, 200, "hidden already");
    server.call(&one, "GET results", Value::Null).await.assert_refused(403, "not-released");
    release(&server, &server.issued.id, &[], true).await.unwrap();
    server.store.withdraw_results(&server.issued.id).await.unwrap();
    assert_eq!(
        server.column("SELECT concat_ws('|', who, student, what) FROM log ORDER BY id").await[1..],
        [
            "Lecturer One|s2|Ended the attempt, to release results",
            "Lecturer One||Released the results, with 1 yet to start",
            "Lecturer One||Hid the results",
            "the command line||Released the results, with 1 yet to start",
            "the command line||Hid the results",
        ]
    );
}

#[tokio::test]
async fn everything_downloads_and_the_answers_mark_the_same_again() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "=Lecturer").await;
    assert_shows(&client.post(&client.at("/results/pack"), &[("what", "photos")]).await, 422, "No student has added");
    assert_shows(&client.post(&client.at("/results/pack"), &[("what", "feedback")]).await, 422, "no scripts yet");
    let token = server.sign_in(ONE).await;
    server.get(&token, "paper").await;
    photos::add(&server, &token, "3", photos::png(8)).await.ok();
    server.submit(&token, json!({ "1a": "=18.03", "1b": "1442", "3": "It \"shakes\",\nbadly" })).await.ok();
    submit(&server, HOSTILE, json!({ "1b": "1,442.2" })).await;
    release(&server, &server.issued.id, &[("3", 1)], true).await.unwrap();
    client.post(&client.at("/results/hide"), &[]).await;

    let all = unzipped(&mut client, "everything").await;
    let folder = tempfile::tempdir().unwrap();
    let text = |name: &str| String::from_utf8(all[name].clone()).unwrap();
    let page = client.open(&client.at("/results")).await;
    let names = Vec::from_iter(page.text.split("/results/files/").skip(1).map(|rest| rest.split('"').next().unwrap()));
    assert_eq!(names.len(), 9);
    for name in names {
        let alone = server.bytes(&client.at(&format!("/results/files/{name}")), &client.browser.cookie).await;
        assert!(alone == all[name], "{name}");
    }
    assert!(text("marks.csv").contains("\n21/ME/104,Student One,6,8,final"), "{}", text("marks.csv"));
    assert!(text("log.csv").ends_with("\n2030-01-01T09:00:00Z,'=Lecturer,,,Hid the results,\n"), "{}", text("log.csv"));
    assert_eq!(all["student-photos/21_ME_104_3_1.png"], photos::png(8));

    let issued = Issued::from_json(&text("issued.json")).unwrap();
    let path = folder.path().join("answers.csv");
    std::fs::write(&path, &all["answers.csv"]).unwrap();
    let read = sheet::read(&issued, &[path]).unwrap();
    assert_eq!(read.warnings, []);
    let mut with_feedback = results::Options::default();
    with_feedback.feedback = true;
    results::write(&issued, &read.scripts, folder.path(), &with_feedback, &|| {}).unwrap();
    for name in ["marks.csv", "parts.csv"] {
        assert_eq!(std::fs::read_to_string(folder.path().join(name)).unwrap(), text(name));
    }

    let own = server.bytes(&client.at("/results/feedback?student=21%2Fme%2F104+"), &client.browser.cookie).await;
    assert!(own == std::fs::read(folder.path().join("feedback/21_ME_104.pdf")).unwrap());
    assert!(own == all["feedback/21_ME_104.pdf"]);
    assert_shows(&client.open(&client.at("/results/feedback?student=s2")).await, 422, "value=\"s2\"");
    assert_eq!(unzipped(&mut client, "feedback").await.len(), 2);
    assert_eq!(Vec::from_iter(unzipped(&mut client, "photos").await.keys()), ["21_ME_104_3_1.png", "index.csv"]);
    assert_eq!(client.open(&client.at("/results/files/..%2Fissued.json")).await.status, 404);

    let job = client.post(&client.at("/results/backup"), &[]).await;
    let copy = folder.path().join("copy.db");
    std::fs::write(&copy, client.file_of(&job).await).unwrap();
    let restored = Store::open_existing(copy).await.unwrap().scripts(&issued.id).await.unwrap();
    assert_eq!((restored.len(), restored), (2, server.store.scripts(&issued.id).await.unwrap()));
}

#[tokio::test]
async fn the_report_lists_a_script_that_has_another_papers_keys() {
    let questions = "[balancing/masses-in-one-plane, gyroscopes/aeroplane-in-a-turn, governors/porter-speeds]";
    let server = TestServer::with(issue_from_bank(questions), &[ONE, TWO]).await;
    let theirs = server.issued.papers[1].parts().map(|part| (part.label.clone(), part.key.written_out()));
    submit(&server, ONE, Value::from_iter(theirs)).await;
    let mut client = InstructorClient::of(&server, "Lecturer One").await;
    let page = client.open(&client.at("/report")).await;
    assert_shows(&page, 200, "Wrong answers that match");
    assert!(rows(&page).iter().any(|row| row.replace("&#x2F;", "/").starts_with("21/ME/104 s2 ")), "{:?}", rows(&page));
}
