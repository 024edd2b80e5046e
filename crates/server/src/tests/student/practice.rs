//! Practice, as a browser with JavaScript off uses it.

use flyball_exam::issued::Issued;
use serde_json::json;
use tempfile::TempDir;

use crate::Practice;
use crate::tests::support::browser::{Browser, assert_shows};
use crate::tests::support::commands::release;
use crate::tests::support::server::{ONE, Reply, TWO, TestServer, codes, issue};

const DOUBLING: &str = "given: {m: {from: 100 kg, to: 900 kg, step: 1 kg}}\ntext: 'A mass of {{ m }}.'
steps: {both: {formula: 2 * m, unit: kg}}\nparts: [{ask: What do two weigh?, answer: both, marks: 2}]";

/// A server whose exam is over, with the topic `own` to practise on.
async fn after_the_exam() -> TestServer {
    let bank = TempDir::new().unwrap();
    std::fs::create_dir(bank.path().join("own")).unwrap();
    std::fs::write(bank.path().join("own/doubling.yaml"), DOUBLING).unwrap();
    let server = TestServer::new().await.with_practice(Practice::load(&[bank.path().to_owned()]).unwrap());
    release(&server, &server.issued.id, &[], true).await.unwrap();
    server
}

/// The address of a fresh question.
async fn draw(server: &TestServer, browser: &Browser<'_>, page: &Reply) -> String {
    let headers = [("cookie", browser.cookie.as_str()), ("content-type", "application/x-www-form-urlencoded")];
    let form = format!("csrf={}&topic=own&kind=numerical&seed=1", crate::tests::support::browser::hidden(page)["csrf"]);
    server.send("POST /practice", &headers, form).await.header("location").to_owned()
}

fn mass(page: &Reply) -> u32 {
    page.text.split_once("A mass of ").unwrap().1[..3].parse().unwrap()
}

/// Another exam, which only Student One sits.
fn next_exam() -> Issued {
    let mut next = issue("next");
    next.papers.truncate(1);
    next
}

#[tokio::test]
async fn practice_is_off_unless_it_is_turned_on() {
    let server = TestServer::new().await;
    release(&server, &server.issued.id, &[], true).await.unwrap();
    let (mut browser, home) = Browser::sign_in(&server, ONE).await;
    assert!(!home.text.contains("/practice"));
    assert_eq!(browser.open("/practice").await.status, 404);
    assert_eq!(browser.post(&home, "/practice", &[("topic", "cams"), ("kind", "choice")]).await.status, 404);
}

#[tokio::test]
async fn a_student_is_marked_at_once_and_tries_again_with_fresh_numbers() {
    let server = after_the_exam().await;
    let (mut browser, home) = Browser::sign_in(&server, ONE).await;
    assert!(home.text.contains("href=\"/practice\""));
    let topics = browser.open("/practice").await;
    assert_shows(&topics, 200, &["Problem: Own", "Quiz: Vibration"]);
    let address = draw(&server, &browser, &topics).await;
    let problem = browser.open(&address).await;
    assert_eq!(problem.text, browser.open(&address).await.text);
    assert!(!problem.text.contains("Worked solution"));

    let right = browser.post(&problem, &address, &[("answer:1", &(2 * mass(&problem)).to_string())]).await;
    assert_shows(&right, 200, &["<b>2</b> out of 2", "Correct", "Worked solution", "<math displaystyle"]);
    let wrong = browser.post(&problem, &address, &[("answer:1", "<i>7")]).await;
    assert_shows(&wrong, 200, &["<b>0</b> out of 2", "&lt;i&gt;7"]);
    assert_eq!(browser.post(&problem, &address, &[("answer:1", &"1".repeat(501))]).await.status, 413);

    // Six draws from 801 values all agree about once in 10¹⁴ runs.
    let mut masses = vec![mass(&problem)];
    for _ in 0..5 {
        masses.push(mass(&browser.post(&right, "/practice", &[("kind", "same")]).await));
    }
    assert!(masses.iter().any(|mass| *mass != masses[0]), "{masses:?}");
    let quiz = browser.post(&topics, "/practice", &[("topic", "vibration"), ("kind", "choice")]).await;
    assert_shows(&quiz, 200, &["value=\"B\""]);
}

#[tokio::test]
async fn a_question_belongs_to_whoever_drew_it_and_cannot_be_made_up() {
    let server = after_the_exam().await;
    let (mut one, ours) = Browser::sign_in(&server, ONE).await;
    let (mut two, theirs) = Browser::sign_in(&server, TWO).await;
    let address = draw(&server, &one, &ours).await;
    assert_eq!((two.open(&address).await.status, two.post(&theirs, &address, &[]).await.status), (404, 404));
    for altered in
        [address.replacen('-', "-0", 1), address.replace("/practice/", "/practice/1"), "/practice/%ff".into()]
    {
        assert_shows(&one.open(&altered).await, 404, &["Pick a topic"]);
    }
    for address in ["/practice", &address] {
        assert_eq!(one.post(&theirs, address, &[]).await.status, 403);
        assert_eq!(server.send(&format!("GET {address}"), &[], String::new()).await.header("location"), "/");
    }
}

#[tokio::test]
async fn any_open_exam_of_theirs_closes_practice_even_after_they_submit() {
    let server = after_the_exam().await;
    let (mut one, page) = Browser::sign_in(&server, ONE).await;
    let (mut two, _) = Browser::sign_in(&server, TWO).await;
    let earlier = draw(&server, &one, &page).await;
    let offered = two.open("/practice").await.text;

    let next = next_exam();
    let code = (ONE.0, "HHHH-5555-JJJJ");
    server.store.add_exam(&next, &codes(&[code])).await.unwrap();
    for _before_and_after_submitting in 0..2 {
        for reply in [
            one.open("/practice").await,
            one.post(&page, "/practice", &[("topic", "own"), ("kind", "numerical")]).await,
            one.open(&earlier).await,
            one.post(&page, &earlier, &[("answer:1", "1")]).await,
        ] {
            assert_shows(&reply, 403, &["Practice is closed"]);
        }
        server.submit(&server.sign_in(code).await, json!({})).await.ok();
    }
    // Another class is offered just what it was before that exam existed.
    assert_eq!(two.open("/practice").await.text, offered);
    release(&server, &next.id, &[], false).await.unwrap();
    assert_eq!(one.post(&page, &earlier, &[("answer:1", "1")]).await.status, 200);
}

#[tokio::test]
async fn an_exam_of_numbered_papers_closes_practice_to_everyone() {
    let server = after_the_exam().await;
    let mut numbered = next_exam();
    numbered.numbered = true;
    server.store.add_exam(&numbered, &[]).await.unwrap();
    assert_eq!(Browser::sign_in(&server, TWO).await.0.open("/practice").await.status, 403);
}

#[tokio::test]
async fn practice_closes_at_the_opening_time_and_opens_after_the_last_extra_time() {
    let server = after_the_exam().await;
    let mut next = issue("next");
    let after = |seconds| Some(server.now() + jiff::SignedDuration::from_secs(seconds));
    next.schedule.opens = after(10);
    next.schedule.closes = after(20);
    server.store.add_exam(&next, &[]).await.unwrap();
    server.store.set_extra_time(&next.id, TWO.0, 10, server.now()).await.unwrap();
    let (mut browser, _) = Browser::sign_in(&server, ONE).await;
    for status in [200, 403, 403, 200] {
        assert_eq!(browser.open("/practice").await.status, status);
        server.wait(10_000);
    }
}
