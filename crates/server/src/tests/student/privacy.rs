//! What must stay out of the wrong hands, and text that must stay text.

use serde_json::json;

use crate::tests::support::browser::{Browser, assert_shows, hidden};
use crate::tests::support::server::{HOSTILE, ONE, SEED, TWO, TestServer, issue};

#[tokio::test]
async fn the_api_needs_a_token_and_reaches_only_its_holders_attempt() {
    let server = TestServer::new().await;
    let one = server.sign_in(ONE).await;
    let two = server.sign_in(TWO).await;
    let answer = json!({ "text": "1", "revision": 1 });
    for line in ["GET paper", "GET answers", "PUT answers/1a", "POST submit"] {
        server.call(&one[1..], line, answer.clone()).await.assert_refused(401, "signed-out");
        let line = line.replace(' ', " /api/v1/");
        let cookie = format!("flyball={one}");
        server.send(&line, &[("cookie", &cookie)], answer.to_string()).await.assert_refused(401, "signed-out");
    }
    server.submit(&one, json!({ "1a": "mine" })).await.ok();
    assert_eq!(server.get(&two, "answers").await, json!({}));
    assert_eq!(server.get(&two, "paper?student=21/ME/104").await["name"], "Student Two");
    server.put(&two, "1a", "theirs", 1).await.ok();
    assert_eq!(server.get(&one, "answers").await["1a"]["text"], "mine");
}

#[tokio::test]
async fn a_form_served_to_someone_else_does_nothing() {
    let server = TestServer::new().await;
    let (_, theirs) = Browser::start(&server, TWO).await;
    let (mut browser, ours) = Browser::sign_in(&server, ONE).await;
    for address in ["/", "/start", "/paper", "/submit", "/sign-out"] {
        let reply = browser.post(&theirs, address, &[("student", TWO.0), ("code", TWO.1), ("answer:1a", "1")]).await;
        assert_eq!((reply.status, reply.header("set-cookie")), (403, ""), "{address}");
    }
    let save = async |token| {
        let headers = [("cookie", browser.cookie.as_str()), ("x-csrf-token", token)];
        server.send("PUT /paper/1b", &headers, json!({ "text": "2", "revision": 1 }).to_string()).await
    };
    save(hidden(&theirs)["csrf"]).await.assert_refused(403, "out-of-date");
    assert_eq!(server.column("SELECT receipt FROM attempts").await.len(), 1);
    save(hidden(&ours)["csrf"]).await.ok();
    assert_eq!(server.column("SELECT text FROM revisions").await, ["2"]);
}

/// Two exams that differ only in their keys and seed must look the same from a student's seat.
#[tokio::test]
async fn no_reply_depends_on_the_keys_or_the_seed() {
    use flyball_exam::issued::Key;
    let mut altered = issue(SEED);
    altered.seed = "another".to_owned();
    for part in altered.papers[0]
        .questions
        .iter_mut()
        .flat_map(|question| &mut question.variants)
        .flat_map(|variant| &mut variant.parts)
    {
        match &mut part.key {
            Key::Number(key) => *key *= 7.0,
            Key::Choice { right, order } => {
                right.iter_mut().for_each(|place| *place = (*place + 1) % order.len());
                right.sort_unstable();
            }
            _ => {}
        }
    }
    let mut seen = Vec::new();
    for issued in [issue(SEED), altered] {
        let server = TestServer::with(issued, &[ONE]).await;
        let (mut browser, instructions) = Browser::sign_in(&server, ONE).await;
        let token = server.sign_in(ONE).await;
        let mut all = instructions.text.clone() + &server.get(&token, "paper").await.to_string();
        for (part, text) in [("1a", "18 rad/s"), ("1b", "1,440"), ("2", "A"), ("4", "AB")] {
            all += &server.put(&token, part, text, 1).await.text;
        }
        all += &(browser.open("/paper").await.text + &browser.open("/submit").await.text);
        let receipt = server.submit(&token, json!({})).await.ok();
        all += &(receipt.to_string() + &browser.open("/receipt").await.text);
        // What is random goes first, since it may have a key's digits in it.
        let page = browser.open("/receipt").await.text;
        let all = all.replace(&page.split_once("data-owner=\"").unwrap().1[..16], "");
        let all = all.replace(hidden(&instructions)["csrf"], "").replace(receipt["receipt"].as_str().unwrap(), "");
        for secret in [SEED, "18.027", "1442", "root of stiffness", "forcing matches"] {
            assert!(!all.contains(secret), "{secret}");
        }
        seen.push(all);
    }
    assert_eq!(seen[0], seen[1]);
}

#[tokio::test]
async fn hostile_names_and_answers_stay_text() {
    let server = TestServer::new().await;
    let markup = "</textarea>\"><img src=x>";
    let refused = Browser::sign_in(&server, (HOSTILE.0, markup)).await.1;
    let (mut browser, blank) = Browser::start(&server, HOSTILE).await;
    assert_shows(&blank, 200, &["&lt;script&gt;alert(1)", "{{ csrf }}", "Springs &lt;test&gt;", "&lt;b&gt;notes"]);
    let paper = browser.post(&blank, "/paper", &[("answer:1a", markup), ("answer:3", markup)]).await;
    let forged = browser.post(&blank, "/paper", &[("csrf", ""), (&format!("answer:{markup}"), markup)]).await;
    let review = browser.open("/submit").await;
    let receipt = browser.post(&review, "/submit", &[]).await;
    for page in [refused, paper, forged, review, receipt] {
        assert!(page.text.contains("&lt;/textarea&gt;") || page.text.contains("&lt;&#x2F;textarea"), "{}", page.text);
        assert!(!page.text.contains("<img src=x") && !page.text.contains("<script>"), "{}", page.text);
    }
    assert_eq!(server.store.scripts(&server.issued.id).await.unwrap()[0].student, HOSTILE.0);
}

#[tokio::test]
async fn replies_carry_the_protective_headers() {
    let server = TestServer::new().await;
    for line in ["GET /", "GET /nothing", "GET /paper", "GET /api/v1/paper"] {
        let reply = server.send(line, &[], String::new()).await;
        assert_eq!(reply.header("cache-control"), "no-store", "{line}");
        let policy = reply.header("content-security-policy");
        assert!(policy.starts_with("default-src 'none'") && !policy.contains("unsafe"), "{line}");
    }
    for (scheme, ending) in [("http", "HttpOnly; SameSite=Lax"), ("https", "HttpOnly; SameSite=Lax; Secure")] {
        let reply = server.send("GET /", &[("x-forwarded-proto", scheme)], String::new()).await;
        assert!(reply.header("set-cookie").ends_with(ending));
    }
}

#[tokio::test]
async fn the_file_holds_no_token_and_only_its_owner_can_read_it() {
    let server = TestServer::new().await;
    let token = server.sign_in(ONE).await;
    server.store.finish_writing().await.unwrap();
    let file = String::from_utf8_lossy(&std::fs::read(&server.path).unwrap()).into_owned();
    assert!(file.contains(ONE.0) && !file.contains(&token));
    server.store.copy_to(&server.path.with_file_name("copy.db")).await.unwrap();
    #[cfg(unix)]
    for name in ["sitting.db", "sitting.db-wal", "copy.db"] {
        let facts = server.path.with_file_name(name).metadata().unwrap();
        assert_eq!(std::os::unix::fs::MetadataExt::mode(&facts) & 0o777, 0o600, "{name}");
    }
}
