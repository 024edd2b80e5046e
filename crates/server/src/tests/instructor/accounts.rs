use std::path::Path;
use std::sync::Arc;

use axum::body::Body;
use axum::http::Request;
use jiff::Timestamp;
use tower::ServiceExt;

use super::client::{InstructorClient, PASSWORD, assert_shows};
use crate::http::common::connections::BODY_TIMEOUT;
use crate::router::router;
use crate::state::App;
use crate::tests::support::browser::{Browser, hidden};
use crate::tests::support::server::{ONE, Reply, TestServer};

const DAY: i64 = 24 * 3600 * 1000;
const ACCOUNTS: &str = "/instructor/accounts";

async fn sign_in<'a>(server: &'a TestServer, name: &str, password: &str) -> (Browser<'a>, Reply) {
    let mut browser = Browser::new(server);
    let form = browser.open("/instructor").await;
    let page = browser.post(&form, "/instructor/sign-in", &[("name", name), ("password", password)]).await;
    (browser, page)
}

async fn join(server: &TestServer, link: &str, [name, password, again]: [&str; 3]) -> Reply {
    let mut browser = Browser::new(server);
    let form = browser.open(link).await;
    browser.post(&form, link, &[("name", name), ("password", password), ("again", again)]).await
}

#[tokio::test]
async fn the_first_link_makes_one_account_and_no_password_is_stored() {
    let server = TestServer::new().await;
    let earlier = server.store.first_invitation(server.now()).await.unwrap().unwrap();
    let link = server.store.first_invitation(server.now()).await.unwrap().unwrap();
    assert_shows(&join(&server, &earlier, ["Lecturer", PASSWORD, PASSWORD]).await, 404, "out of date");
    for (typed, fault) in [(["Lecturer", "short", "short"], "too short"), (["Lecturer", PASSWORD, "other"], "differ")] {
        let page = join(&server, &link, typed).await;
        assert_shows(&page, 422, fault);
        assert_shows(&page, 422, "value=\"Lecturer\"");
    }
    assert_shows(&join(&server, &link, ["<b>Lecturer", PASSWORD, PASSWORD]).await, 200, "<bdi>&lt;b&gt;Lecturer</bdi>");
    assert_shows(&join(&server, &link, ["Another", PASSWORD, PASSWORD]).await, 404, "has been used");
    assert_eq!(server.store.first_invitation(server.now()).await.unwrap(), None);
    let stored = server.column("SELECT password FROM instructors").await;
    assert!(stored.len() == 1 && stored[0].starts_with("$argon2id$"), "{stored:?}");
    assert_shows(&sign_in(&server, " <B>lecturer", PASSWORD).await.1, 200, "Sign out");
}

#[tokio::test]
async fn a_colleague_joins_by_a_link_and_is_shut_out_when_removed() {
    let server = TestServer::new().await;
    let mut first = InstructorClient::of(&server, "First").await;
    let mut invite = async || {
        let page = first.post("/instructor/accounts/invite", &[]).await;
        page.text.split("http://localhost").nth(1).unwrap().split('"').next().unwrap().to_owned()
    };
    let link = invite().await;
    let unused = invite().await;
    assert_shows(&join(&server, &link, ["first", PASSWORD, PASSWORD]).await, 422, "has that name already");
    assert_shows(&join(&server, &link, ["Second", PASSWORD, PASSWORD]).await, 200, "Sign out");
    let (mut second, _) = sign_in(&server, "Second", PASSWORD).await;
    server.wait(8 * DAY);
    assert_eq!(second.open(&unused).await.status, 404);

    assert_eq!(first.post("/instructor/accounts/1/remove", &[]).await.status, 404);
    let removal = format!("{ACCOUNTS}/{}/remove", server.store.account_named("Second").await.unwrap().unwrap().id);
    assert_shows(&first.open(&removal).await, 200, "Remove the account of Second?");
    assert_shows(&second.open(ACCOUNTS).await, 200, "Add a colleague");
    assert_shows(&first.post(&removal, &[]).await, 200, "is removed");
    assert_shows(&second.open(ACCOUNTS).await, 200, "sign-in</h1>");
}

#[tokio::test]
async fn a_new_password_ends_the_other_sessions() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    let (mut elsewhere, _) = sign_in(&server, "Lecturer", PASSWORD).await;
    let change = |old| [("old", old), ("password", "some other words"), ("again", "some other words")];
    assert_shows(&client.post("/instructor/accounts/password", &change("a guess")).await, 401, "do not match");
    assert_shows(&client.post("/instructor/accounts/password", &change(PASSWORD)).await, 200, "is changed");
    assert_shows(&elsewhere.open(ACCOUNTS).await, 200, "sign-in</h1>");
    assert_eq!(sign_in(&server, "Lecturer", PASSWORD).await.1.status, 401);

    let reset = server.store.reset_password("lecturer").await.unwrap();
    assert_shows(&client.open(ACCOUNTS).await, 200, "sign-in</h1>");
    assert_shows(&sign_in(&server, "Lecturer", &reset).await.1, 200, "Sign out");
    assert!(server.store.reset_password("nobody").await.unwrap_err().to_string().contains("one of these: Lecturer"));
}

#[tokio::test]
async fn guessing_is_held_to_ten_a_minute() {
    let server = TestServer::new().await;
    InstructorClient::of(&server, "Lecturer").await;
    for _ in 0..20 {
        assert_shows(&sign_in(&server, "Lecturer", "a guess").await.1, 401, "value=\"Lecturer\"");
    }
    assert_shows(&sign_in(&server, "Lecturer", PASSWORD).await.1, 429, "Wait 6 s");
    server.wait(6000);
    assert_shows(&sign_in(&server, "Lecturer", PASSWORD).await.1, 200, "Sign out");
}

#[tokio::test]
async fn a_form_outlives_its_session() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    let form = client.open(ACCOUNTS).await;
    server.wait(15 * DAY);
    let kept = client.browser.post(&form, "/instructor/accounts/invite", &[("note", "as typed")]).await;
    assert_eq!((kept.status, hidden(&kept)["note"]), (401, "as typed"));
    let (mut again, _) = sign_in(&server, "Lecturer", PASSWORD).await;
    assert_shows(&again.post(&kept, "/instructor/accounts/invite", &[]).await, 200, "Send your colleague");
}

/// Every address under `/instructor` that the source names, with a value for each parameter. Axum cannot list them.
fn addresses(exam: &str) -> Vec<String> {
    let source = walkdir::WalkDir::new(Path::new(env!("CARGO_MANIFEST_DIR")).join("src/http/instructor"));
    let files = source.into_iter().flatten().filter_map(|file| std::fs::read_to_string(file.path()).ok());
    let all: String = files.collect();
    let named = all.split('"').filter(|text| text.starts_with("/instructor") && !text.contains([' ', '?', '#']));
    let fill = |piece| {
        if piece == "{exam}" {
            exam
        } else if str::starts_with(piece, '{') {
            "1"
        } else {
            piece
        }
    };
    named.map(|address| address.split('/').map(fill).collect::<Vec<_>>().join("/")).collect()
}

#[tokio::test]
async fn no_page_is_for_a_student_and_no_form_for_another_site() {
    let server = TestServer::new().await;
    let client = InstructorClient::of(&server, "Lecturer").await;
    let (student, _) = Browser::start(&server, ONE).await;
    let as_instructor = student.cookie.replace("flyball=", "flyball-instructor=");
    let mut addresses = addresses(&server.issued.id);
    addresses.retain(|address| !address.contains("/sign-in") && !address.contains("/join/"));
    assert!(addresses.contains(&client.at("/log")));
    for address in addresses {
        let send = async |method: &str, cookie: &str, csrf: &str| {
            let headers = [("cookie", cookie), ("content-type", "application/x-www-form-urlencoded")];
            server.send(&format!("{method} {address}"), &headers, format!("csrf={csrf}")).await
        };
        for cookie in ["", &student.cookie, &as_instructor] {
            let page = send("GET", cookie, "").await;
            let form = send("POST", cookie, &client.csrf).await;
            assert!(page.header("location").starts_with("/instructor") || page.status >= 404, "{address}: {page:?}");
            assert!([401, 404, 405].contains(&form.status), "{address}: {form:?}");
        }
        let forged = send("POST", &client.browser.cookie, "a guess").await;
        assert!([403, 404, 405].contains(&forged.status), "{address}: {forged:?}");
    }
}

#[tokio::test]
async fn an_address_that_cannot_be_read_gets_a_page() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer").await;
    let others = ["/instructor/drafts/x", "/instructor/bank?numbers=-1", "/instructor/join/%ff"].map(str::to_owned);
    for address in others.into_iter().chain([client.at("/gradebook?skip=x")]) {
        assert_shows(&client.open(&address).await, 400, "This address cannot be read.");
    }
}

#[tokio::test]
async fn the_students_sign_in_page_leads_to_the_instructors() {
    let server = TestServer::new().await;
    let mut browser = Browser::new(&server);
    assert_shows(&browser.open("/").await, 200, "<a href=\"/instructor\">Instructors sign in here.");
    assert_shows(&browser.open("/instructor").await, 200, "Instructors' sign-in");
}

#[tokio::test]
async fn a_server_without_the_instructors_pages_has_nothing_at_their_addresses() {
    let server = TestServer::new().await;
    let app = App::new(server.store.clone(), Arc::new(Timestamp::now), None);
    let router = router(app, None, BODY_TIMEOUT).unwrap();
    let invitation = server.store.first_invitation(Timestamp::now()).await.unwrap().unwrap();
    for address in ["/instructor", "/instructor/sign-in", ACCOUNTS, &invitation] {
        let request = Request::get(address).body(Body::empty()).unwrap();
        assert_eq!(router.clone().oneshot(request).await.unwrap().status(), 404, "{address}");
    }
}
