//! What an instructor sees before an exam is issued or closed. The server's clock starts at 09:00 UTC on 1 January 2030.

use super::{ISSUE, UPLOAD, read, send};
use crate::tests::instructor::client::{InstructorClient, assert_shows};
use crate::tests::support::server::{Reply, TestServer, issue};

const DRAFT: &str = "/instructor/drafts/1";
const LEVER: &str = "given: {crank: {from: 40 mm, to: 90 mm, step: 5 mm}}
steps: {stroke: {formula: 2 * crank, unit: mm}}\nparts: [{ask: Find the stroke., answer: stroke}]";

async fn start(client: &mut InstructorClient<'_>, exam: &str) -> Reply {
    client.upload("/instructor/drafts/new", &[("start", "upload")], &[("files", "exam.yaml", exam.as_bytes())]).await
}

async fn add_question(client: &mut InstructorClient<'_>, topic: &str, name: &str, text: &str) {
    let page = client.upload("/instructor/files", &[("topic", topic)], &[("files", name, text.as_bytes())]).await;
    assert_shows(&page, 200, "Added 1 file");
}

fn agreement(page: &Reply) -> &str {
    page.text.split_once("name=\"agreed\" value=\"").unwrap().1.split('"').next().unwrap()
}

fn picks(page: &Reply) -> &str {
    page.text.split_once("class=\"picks\">").unwrap().1.split_once("</ul>").unwrap().0
}

#[tokio::test]
async fn a_draft_with_cautions_is_issued_only_if_the_instructor_agrees_to_those_that_stand() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    add_question(&mut client, "mine", "lever.yaml", LEVER).await;
    let exam =
        "title: T\ncloses: 2030-01-01 09:01\ntime_zone: UTC\nbank: questions\nsections: [{questions: [mine/lever]}]";
    start(&mut client, exam).await;
    for address in ["findings", "preview", "issue"].map(|page| format!("{DRAFT}/{page}")) {
        assert_shows(&client.open(&address).await, 200, "lever.yaml, line 1:</b>\n    “crank” changes an answer");
    }
    let page = read(&mut client, "student,name\n1,Student One\n").await;
    assert_shows(&send(&mut client, &page, &[]).await, 422, "Nothing was issued");

    server.wait(60_000);
    let later = send(&mut client, &page, &[("agreed", agreement(&page))]).await;
    assert_shows(&later, 422, "#closes\">Closes</a>:\n    \n    The closing time, 09:01 on Tuesday");
    assert_eq!(server.store.exams().await.unwrap().len(), 1);
    assert_shows(&send(&mut client, &later, &[("agreed", agreement(&later))]).await, 200, "Issued 1 paper");
}

#[tokio::test]
async fn a_draft_is_issued_with_the_picks_of_its_preview() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    start(&mut client, "title: T\nbank: questions\nsections: [{questions: [{topic: flywheels, count: 4}]}]").await;
    let first = client.open(&format!("{DRAFT}/preview")).await;
    assert_eq!(picks(&client.open(&format!("{DRAFT}/preview?numbers=3")).await), picks(&first));
    let again = client.post(&format!("{DRAFT}/pick-again"), &[]).await;
    assert_ne!(picks(&again), picks(&first));

    for (exams, preview) in [(2, again), (3, first)] {
        let page = client.open(ISSUE).await;
        assert_eq!(picks(&page), picks(&preview));
        assert_shows(&send(&mut client, &page, &[("papers", "1")]).await, 200, "Issued 1 paper");
        let issued = server.store.exams().await.unwrap().remove(exams - 1);
        assert_shows(&preview, 200, &format!("out of {}.", issued.out_of(&issued.papers[0])));
        let titles = issued.questions.iter().map(|question| question.title.replace('\'', "&#39;"));
        titles.for_each(|title| assert!(picks(&preview).contains(&title), "{title}"));
        // The draft as it was before it was picked again.
        super::add_draft(&server, "{topic: flywheels, count: 4}").await;
    }

    start(&mut client, "title: T\nbank: questions\nsections: [{questions: [{topic: flywheels}]}]").await;
    let page = client.open("/instructor/drafts/2/issue").await;
    add_question(&mut client, "flywheels", "new.yaml", "parts: [{ask: Why?, rubric: [So.]}]").await;
    let stale = client.browser.post(&page, "/instructor/drafts/2/issue", &[("papers", "1")]).await;
    assert_shows(&stale, 409, "one of its files has been changed");
}

#[tokio::test]
async fn a_rewording_is_not_dropped_in_silence() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    add_question(&mut client, "cams", "kinds-of-follower.yaml", "parts: [{ask: In my words., rubric: [So.]}]").await;
    client.post("/instructor/drafts/new", &[("start", "nothing")]).await;
    let member = [("member-0-0-0.question", "cams/kinds-of-follower"), ("member-0-0-0.marks", "")];
    for (revision, own) in [("1", "on"), ("2", "")] {
        let fields = [&member[..], &[("revision", revision), ("title", "T"), ("section-0.title", ""), ("own", own)]];
        let draft = client.post(DRAFT, &fields.concat()).await;
        let page = client.open(ISSUE).await;
        assert_eq!(draft.text.contains("students get the built-in wording"), own.is_empty());
        assert_eq!(page.text.contains("not your own version of cams"), own.is_empty());
        let status = send(&mut client, &page, &[("papers", "1")]).await.status;
        assert_eq!(status, if own.is_empty() { 422 } else { 200 });
    }
    assert_shows(&client.open("/instructor/files/1/delete").await, 200, "built-in question will take its place");
}

#[tokio::test]
async fn a_closing_time_that_has_passed_is_saved_only_if_it_is_meant() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    let address = client.at("/sitting/times");
    let closes = async || server.store.schedule(&server.issued.id).await.unwrap().closes;
    let form = client.open(&address).await;
    let typed = [("closes", "2029-01-01T11:00"), ("zone", "UTC")];
    let asked = client.browser.post(&form, &address, &typed).await;
    assert_shows(&asked, 422, "11:00 on Monday 1 January 2029 (UTC), has passed");
    assert_eq!(closes().await, None);
    let saved = client.browser.post(&asked, &address, &[typed[0], typed[1], ("end", "as typed")]).await;
    assert_shows(&saved, 200, "times are saved");

    let form = client.open(&address).await;
    assert_shows(&client.browser.post(&form, &address, &[("now", "closes")]).await, 200, "times are saved");
    assert_eq!(closes().await, Some(server.now()));

    let mut closed = issue("closed");
    closed.schedule.closes = Some(server.now());
    let taken = client.upload(UPLOAD, &[], &[("files", "issued.json", closed.to_json().unwrap().as_bytes())]).await;
    assert_shows(&taken, 200, "2030 (UTC), has passed");
}
