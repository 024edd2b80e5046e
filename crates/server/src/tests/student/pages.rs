//! The pages, as a browser with JavaScript off uses them.

use flyball_generator::Candidates;
use flyball_generator::issue::add_papers;
use flyball_grader::input::roster::Student;
use serde_json::json;

use crate::tests::support::browser::{Browser, assert_shows, hidden};
use crate::tests::support::commands::release;
use crate::tests::support::server::{ONE, SEED, TWO, TestServer, issue};

async fn saved(server: &TestServer) -> Vec<String> {
    server.column("SELECT part || '=' || text FROM revisions ORDER BY part, revision").await
}

#[tokio::test]
async fn a_whole_exam_is_sat_with_forms_alone() {
    let server = TestServer::new().await;
    let (mut browser, instructions) = Browser::sign_in(&server, ONE).await;
    assert_shows(&instructions, 200, &["Student One", "30 minutes", "<dd>8</dd>"]);
    assert_shows(&browser.open("/paper").await, 200, &["Start the exam"]);
    assert!(server.column("SELECT receipt FROM attempts").await.is_empty());

    let paper = browser.post(&instructions, "/start", &[]).await;
    assert_shows(&paper, 200, &["<math", "rad/s", "3 marks", "30 min 0 s left", "class=\"rule\"", "type=\"checkbox\""]);
    let mut typed = vec![("answer:1a", "18.03"), ("answer:3", "\r\nOne\r\nTwo"), ("answer:4", "A"), ("answer:4", "C")];
    let paper = browser.post(&paper, "/paper", &typed).await;
    assert_shows(&paper, 200, &["were saved", "Read as 18.03", ">\n\nOne\nTwo</textarea>", "value=\"C\" checked"]);

    typed.extend([("answer:2", "B"), ("then", "review")]);
    let review = browser.post(&paper, "/paper", &typed).await;
    assert_shows(&review, 200, &["Ready to submit?", "No answer"]);
    let receipt = browser.post(&review, "/submit", &[]).await;
    assert_shows(&receipt, 200, &["are submitted", "4 of 5 parts", "2030-01-01 09:00:00 UTC"]);
    assert_eq!(browser.post(&review, "/submit", &[]).await.text, receipt.text);
    assert_eq!(saved(&server).await, ["1a=18.03", "2=B", "3=\nOne\nTwo", "4=AC"]);

    let cookie = browser.cookie.clone();
    assert_shows(&browser.post(&receipt, "/sign-out", &[]).await, 200, &["Access code"]);
    browser.cookie = cookie;
    assert_shows(&browser.open("/receipt").await, 200, &["Access code"]);
}

#[tokio::test]
async fn an_old_form_overwrites_nothing_and_keeps_what_was_typed() {
    let server = TestServer::new().await;
    let (mut browser, old) = Browser::start(&server, ONE).await;
    browser.post(&old, "/paper", &[("answer:1a", "11"), ("answer:1b", "22")]).await;
    let mut typed = vec![("answer:1a", "33"), ("answer:1b", ""), ("answer:3", "fresh"), ("then", "review")];
    let refused = browser.post(&old, "/paper", &typed).await;
    assert_shows(&refused, 409, &["value=\"33\"", ">11</blockquote>", "value=\"22\"", "Another tab"]);
    assert_eq!(saved(&server).await, ["1a=11", "1b=22", "3=fresh"]);

    // Having seen both, the student may choose.
    typed[1].1 = "22";
    let review = browser.post(&refused, "/paper", &typed).await;
    assert_eq!(saved(&server).await, ["1a=11", "1a=33", "1b=22", "3=fresh"]);
    server.put(&server.sign_in(ONE).await, "2", "A", 1).await.ok();
    let review = browser.post(&review, "/submit", &[]).await;
    assert_shows(&review, 409, &["Not submitted"]);
    assert_shows(&browser.post(&review, "/submit", &[]).await, 200, &["are submitted"]);
}

#[tokio::test]
async fn any_refused_form_keeps_what_was_typed() {
    let server = TestServer::new().await;
    assert_shows(&Browser::sign_in(&server, (TWO.0, "WRONG")).await.1, 401, &["do not match", "\"s2\"", "\"WRONG\""]);
    let (mut browser, paper) = Browser::start(&server, ONE).await;
    let long = "9".repeat(501);
    let refused = browser.post(&paper, "/paper", &[("answer:1a", &long), ("answer:1b", "5")]).await;
    assert_shows(&refused, 413, &[&long, "longer than 500"]);

    let late = [("answer:3", "my essay")];
    assert_shows(&browser.post(&paper, "/paper", &[late[0], ("csrf", "")]).await, 403, &["my essay"]);
    server.wait(30 * 60_000);
    assert_shows(&browser.post(&paper, "/paper", &late).await, 409, &["Time is up", "my essay"]);
    assert_shows(&browser.open("/paper").await, 200, &["Time is up", "1 of 5 parts"]);
    browser.cookie.clear();
    assert_shows(&browser.post(&paper, "/paper", &late).await, 401, &["not signed in", "my essay"]);
    assert_eq!(saved(&server).await, ["1b=5"]);
}

#[tokio::test]
async fn signing_out_of_an_untimed_numbered_paper_saves_it_first() {
    let mut issued = issue(SEED);
    issued.duration = None;
    issued.numbered = true;
    issued.papers[0].id = "001".to_owned();
    let server = TestServer::with(issued, &[("001", ONE.1)]).await;
    let (mut browser, paper) = Browser::start(&server, ("001", ONE.1)).await;
    assert_shows(&paper, 200, &["Paper <bdi>001"]);
    assert!(!paper.text.contains("id=\"clock\""));
    let after = browser.post(&paper, "/paper", &[("answer:1a", "7"), ("then", "sign-out")]).await;
    assert_shows(&after, 200, &["Access code"]);
    assert_eq!(saved(&server).await, ["1a=7"]);
}

#[tokio::test]
async fn the_binary_carries_everything_that_a_page_loads() {
    let server = TestServer::new().await;
    let (mut browser, _) = Browser::start(&server, ONE).await;
    for name in ["style.css", "icon.svg", "page.js", "paper.js", "review.js", "receipt.js", "clock.js"] {
        assert_eq!(browser.open(&format!("/assets/{name}")).await.status, 200, "{name}");
    }
    assert!(browser.open("/assets/maths.otf").await.text.starts_with("OTTO"));
    for name in ["figures-regular.woff2", "figures-italic.woff2"] {
        assert!(browser.open(&format!("/assets/{name}")).await.text.starts_with("wOF2"));
    }
    assert_shows(&browser.open("/assets/base.html").await, 404, &["<h1>", "nothing at this address"]);
}

#[tokio::test]
async fn the_questions_carry_their_script_and_say_that_they_are_not_saving_until_it_runs() {
    let server = TestServer::new().await;
    let (_, paper) = Browser::start(&server, ONE).await;
    assert_shows(&paper, 200, &["not saving by itself"]);
    assert!(paper.script.contains("class Part") && !paper.text.contains(".js"));
    assert!(paper.script.lines().all(|line| !line.starts_with("import ") && !line.starts_with("export ")));
    // Wherever the page is cut short, a revision that it can post has its whole box before it.
    let (before, _) = paper.text.split_once("name=\"revision:3\"").unwrap();
    assert!(before.contains("</textarea>"));
}

#[tokio::test]
async fn a_second_tap_on_sign_in_goes_where_the_first_did() {
    let server = TestServer::new().await;
    let mut browser = Browser::new(&server);
    let form = browser.open("/").await;
    for _ in 0..2 {
        let page = browser.post(&form, "/", &[("student", ONE.0), ("code", ONE.1)]).await;
        assert_shows(&page, 200, &["Student One", "Start the exam"]);
    }
    // Someone else at that old form is not let into the first student's exam.
    for (student, code) in [TWO, (ONE.0, TWO.1)] {
        assert_shows(&browser.post(&form, "/", &[("student", student), ("code", code)]).await, 403, &["out of date"]);
    }
}

#[tokio::test]
async fn an_id_signs_in_with_or_without_a_spreadsheets_apostrophe() {
    let ids = ["+44x", "'=7", "007", "O'Neil", "d’Arc", "Zoé", "'a", "a"];
    let codes = ids.map(|id| format!("CODE-{}", crate::secrets::hex(id.as_bytes())));
    let pairs: Vec<(&str, &str)> = ids.into_iter().zip(codes.iter().map(String::as_str)).collect();
    let mut issued = issue(SEED);
    add_papers(&mut issued, &Candidates::Roster(ids.map(|id| Student::new(id, "")).to_vec())).unwrap();
    let server = TestServer::with(issued, &pairs).await;
    let typings: [&[&str]; 8] = [
        &["+44x", "'+44x", " ’+44X "],
        &["'=7", "=7", "‘=7"],
        &["007", "'007"],
        &["O'Neil", "o’neil"],
        &["d’Arc", "d'Arc"],
        &["Zoe\u{301}"],
        &["'a"],
        &["a"],
    ];
    for ((id, code), typings) in pairs.iter().zip(typings) {
        for typed in typings {
            assert_eq!(server.get(&server.sign_in((typed, code)).await, "paper").await["student"], *id, "{typed}");
        }
    }
    server.try_sign_in(("44x", &codes[0])).await.assert_refused(401, "wrong-code");
}

#[tokio::test]
async fn the_clock_tells_a_page_from_an_earlier_sign_in_that_it_is_out_of_date() {
    let server = TestServer::new().await;
    let (_, old) = Browser::start(&server, ONE).await;
    let (browser, new) = Browser::sign_in(&server, ONE).await;
    let ask = async |page| {
        let headers = [("cookie", browser.cookie.as_str()), ("x-csrf-token", hidden(page)["csrf"])];
        server.send("GET /clock", &headers, String::new()).await
    };
    ask(&old).await.assert_refused(403, "out-of-date");
    assert_eq!(ask(&new).await.ok(), json!({ "seconds_left": 1800, "over": false }));
}

#[tokio::test]
async fn results_say_which_answers_keep_the_total_provisional() {
    let server = TestServer::new().await;
    server.submit(&server.sign_in(ONE).await, json!({ "1a": "about eighteen?", "3": "It shakes" })).await.ok();
    let unread = "What you typed for 1a could not be read";
    release(&server, &server.issued.id, &[], true).await.unwrap();
    let (mut browser, page) = Browser::sign_in(&server, ONE).await;
    assert_shows(&page, 200, &["Provisional", "yet to mark 3.", unread, "Up to 2 marks"]);

    release(&server, &server.issued.id, &[("3", 1)], true).await.unwrap();
    let page = browser.open("/results").await;
    assert_shows(&page, 200, &["Provisional", unread]);
    assert!(!page.text.contains("yet to mark"));

    release(&server, &server.issued.id, &[("1a", 0)], true).await.unwrap();
    let page = browser.open("/results").await;
    assert_shows(&page, 200, &["<b>1</b> out of 8"]);
    assert!(["Provisional", "may change", "o be marked"].iter().all(|words| !page.text.contains(words)));
}
