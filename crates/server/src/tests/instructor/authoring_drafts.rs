use super::client::{InstructorClient, assert_shows};
use crate::tests::support::browser::hidden;
use crate::tests::support::server::{Reply, TestServer};

const NEW: &str = "/instructor/drafts/new";
const FIRST: &str = "/instructor/drafts/1";
/// Worth 8, 6 and 1 marks.
const PORTER: &str = "governors/porter-speeds";
const DISC: &str = "balancing/masses-in-one-plane";
const FLYWHEEL: &str = "flywheels/what-a-flywheel-controls";

async fn upload(client: &mut InstructorClient<'_>, exam: &str) -> Reply {
    client.upload(NEW, &[("start", "upload")], &[("files", "test.yaml", exam.as_bytes())]).await
}

#[tokio::test]
async fn the_patterns_have_the_totals_that_they_promise() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    for (start, total) in [
        ("university", "10 questions, 100 marks"),
        ("diploma", "16 questions, 72 marks"),
        ("objective", "30 questions, 30 marks"),
        ("nothing", "0 questions, 0 marks"),
        ("class-test", "Added 1 file"),
        ("class-test", "A machine bouncing on its springs"),
    ] {
        assert_shows(&client.post(NEW, &[("start", start)]).await, 200, total);
    }
    assert_shows(&client.open("/instructor/drafts/6/preview").await, 200, "It is pushed down and let go");
    let pool = format!("sections: [{{questions: [{{pool: [{PORTER}, {DISC}]}}, {FLYWHEEL}]}}]");
    assert_shows(&upload(&mut client, &pool).await, 200, "2 questions, 7 to 9 marks");
    let listed =
        upload(&mut client, &format!("sections: [{{questions: [{{question: {DISC}, marks: [4, 1.5]}}]}}]")).await;
    assert_shows(&listed, 200, "1 question, 5.5 marks");
    assert_shows(&listed, 200, "value=\"4, 1.5\"");
}

#[tokio::test]
async fn buttons_move_join_and_remove_questions() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    client.post(NEW, &[("start", "nothing")]).await;
    let members = [("0-0-0", "a"), ("0-1-0", "b"), ("0-1-1", "c"), ("1-0-0", "d")];
    let fields = members.map(|(at, id)| [(format!("member-{at}.question"), id), (format!("member-{at}.marks"), "")]);
    for (action, expected) in [
        ("", "S - a - - b - c S - d"),
        ("up:0-1", "S - - b - c - a S - d"),
        ("down:0-1", "S - a S - - b - c - d"),
        ("up:1-0", "S - a - - b - c - d S []"),
        ("down:0", "S - d S - a - - b - c"),
        ("down:0-1-0", "S - a - - c - b S - d"),
        ("join:0-1", "S - - a - b - c S - d"),
        ("split:0-1-0", "S - a - b - c S - d"),
        ("remove:0-1-1", "S - a - b S - d"),
        ("remove:0-0-0", "S - - b - c S - d"),
        ("remove:0", "S - d"),
        ("pool:1", "S - a - - b - c S - d - {pool: []}"),
    ]
    .into_iter()
    .chain(
        ["up:0-0", "down:1", "join:0-0", "up:0-9", "split:0-0-0", "remove:7-0-0"]
            .map(|idle| (idle, "S - a - - b - c S - d")),
    ) {
        let revision = server.column("SELECT revision || '' FROM drafts").await.remove(0);
        let mut posted =
            vec![("do", action), ("revision", &revision), ("section-0.title", ""), ("section-1.title", "")];
        posted.extend(fields.iter().flatten().map(|(name, value)| (name.as_str(), *value)));
        assert_eq!(client.post(FIRST, &posted).await.status, 200);
        let file = client.open("/instructor/drafts/1/download").await.text.replace("- questions:", "S");
        assert_eq!(file.split_whitespace().skip(2).collect::<Vec<_>>().join(" "), expected, "{action}");
    }
}

#[tokio::test]
async fn nobody_overwrites_a_colleague_unawares() {
    let server = TestServer::new().await;
    let mut one = InstructorClient::of(&server, "One").await;
    let mut two = InstructorClient::of(&server, "Two").await;
    one.post(NEW, &[("start", "nothing")]).await;
    let titles = async || server.column("SELECT title FROM drafts ORDER BY id").await;
    let save = |title, action| [("revision", "1"), ("title", title), ("do", action)];
    assert_shows(&one.post(FIRST, &save("First", "")).await, 200, "name=\"revision\" value=\"2\"");
    assert_eq!(one.post(FIRST, &save("First", "")).await.status, 200);
    let clash = two.post(FIRST, &save("Second", "")).await;
    for words in ["changed by One", "value=\"Second\"", "value=\"overwrite:2\""] {
        assert_shows(&clash, 409, words);
    }
    assert_eq!(two.post(FIRST, &save("Second", "overwrite:1")).await.status, 409);
    two.post(FIRST, &save("Second", "branch")).await;
    assert_eq!(titles().await, ["First", "Second (copy)"]);
    two.post(FIRST, &save("Second", "overwrite:2")).await;
    assert_shows(&one.open("/instructor/drafts/1/delete").await, 200, "last saved by Two");
    assert_eq!(titles().await, ["Second", "Second (copy)"]);
    let again = one.post("/instructor/drafts/1/delete", &[("seen", "1")]).await;
    assert_shows(&again, 409, "was not deleted");
    assert_shows(&one.browser.post(&again, "/instructor/drafts/1/delete", &[]).await, 200, "draft is deleted");
    assert_shows(&two.post(FIRST, &save("Late", "")).await, 409, "has been deleted");
    assert_eq!(titles().await, ["Second (copy)"]);

    let twice = [("revision", "1"), ("accept-0-0.name", "gravity"), ("accept-0-1.name", "gravity"), ("title", "Kept")];
    let refused = one.post("/instructor/drafts/2", &twice).await;
    assert_shows(&refused, 422, "is given twice");
    assert_shows(&refused, 422, "value=\"Kept\"");
    assert_eq!(titles().await, ["Second (copy)"]);
}

#[tokio::test]
async fn faults_name_the_control_and_speak_of_no_file() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    let one = |entries: &str| format!("title: T\nsections: [{{questions: [{entries}]}}]\n");
    let cases = [
        ("sections: []".to_owned(), &["#title\">Title", "has no title", "has no section"][..]),
        (one(""), &["#section-0\">Section 1", "has no questions"]),
        (one("{pool: []}, {}, {topic: nothing}"), &["pool is empty", "Choose a topic", "Untick it"]),
        (one(&format!("{DISC}, {DISC}, no/such")), &["#member-0-1-0\">Question 2", "Remove one", "or upload it"]),
        (one(&format!("{{pool: [{DISC}], count: 2}}, {{kind: choice, count: x}}")), &["Ask for fewer", "1 to 500"]),
        (one(&format!("{{pool: [{DISC}, {PORTER}]}}")), &["Marks each"]),
        (one(&format!("{DISC}, {PORTER}")).replace("{q", "{answer: 1, q"), &["all the same marks"]),
        (
            one(&format!("{{question: {DISC}, marks: '1,5'}}, {{question: {FLYWHEEL}, marks: [1, 2]}}")),
            &["Type a total", "has 1 part"],
        ),
        (one(DISC).replace("{q", "{answer: 2, q"), &["cannot answer that many"]),
        (one(DISC) + "opens: 2030-05-14 09:30\nlogo: gone.png", &["time zone below", "not among your files"]),
        (one(DISC) + "opens: 2030-10-27 01:30\ntime_zone: Europe/London", &["Choose a time before"]),
        (one(DISC) + "marking: {also_accept: [{gravity: }], tolerance: 2}", &["has no value", "#tolerance\">"]),
    ];
    for ((exam, expected), id) in cases.iter().zip(1..) {
        assert_eq!(upload(&mut client, exam).await.status, 200, "{exam}");
        let found = client.open(&format!("/instructor/drafts/{id}/findings")).await;
        expected.iter().for_each(|words| assert_shows(&found, 200, words));
        assert!(!found.text.contains('`') && !found.text.contains("yaml"), "{}", found.text);
    }
    for (id, status, words) in [(2, 422, "<b>Section 1:</b> It has no questions"), (6, 200, "Marks each")] {
        let address = format!("/instructor/drafts/{id}/issue");
        let form = client.open(&address).await;
        let issued = client.post(&address, &[("version", hidden(&form)["version"]), ("papers", "1")]).await;
        assert_shows(&issued, status, words);
    }
    assert_shows(&client.open("/instructor/drafts/1/preview.pdf").await, 200, "no paper to show");
    assert_shows(&client.post(FIRST, &[("revision", "1"), ("do", "issue")]).await, 200, "no paper to show or issue");
}

#[tokio::test]
async fn the_bank_is_searched_shown_and_added_from() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    let search = "/instructor/bank?words=limiting+PORTER+friction&topic=governors&kind=numerical";
    let list = client.open(&format!("{search}&level=apply")).await;
    assert_shows(&list, 200, "Find the lift of the sleeve");
    assert!(!list.text.contains("class=\"step\""));
    assert_shows(&client.open(&format!("{search}&level=remember")).await, 200, "No question fits");
    assert_shows(&client.open(&format!("{search}&source=own")).await, 200, "No question fits");
    assert_eq!(client.open("/instructor/bank?question=no/such").await.status, 404);
    let mut drawn = async |numbers: u32| {
        let page = client.open(&format!("/instructor/bank?question={PORTER}&numbers={numbers}")).await;
        assert_shows(&page, 200, "class=\"step\"");
        page.text.split_once("class=\"item\"").unwrap().1.to_owned()
    };
    assert!(drawn(0).await == drawn(0).await && drawn(0).await != drawn(1).await);

    upload(&mut client, "title: T\nsections: [{title: A, questions: [{pool: []}]}]").await;
    let mut add =
        async |to: &str, id| client.post(&format!("/instructor/bank?words=zzz&to={to}"), &[("add", id)]).await;
    assert_shows(&add("1-0", PORTER).await, 200, "is added to A");
    assert_shows(&add("1-0", PORTER).await, 200, "already");
    assert_shows(&add("1-0-0-0", DISC).await, 200, "2 questions, 14 marks");
    for gone in ["1-1", "1-0-1-0", "1", ""] {
        assert_shows(&add(gone, FLYWHEEL).await, 422, "no longer there");
    }
    let file = client.open("/instructor/drafts/1/download").await;
    assert_shows(&file, 200, &format!("- {{pool: [{DISC}]}}\n      - {PORTER}\n"));
}
