//! Photos through the API and the pages' routes. The browser tests cover the pages themselves.

use flyball_grader::marking::{Verdict, mark};
use image::ImageFormat;
use serde_json::{Value, json};

use crate::tests::support::browser::{Browser, hidden};
use crate::tests::support::photos::{add, address, picture, png, started};
use crate::tests::support::server::{ONE, TWO, TestServer, issue_from_bank};

#[tokio::test]
async fn a_photo_is_judged_by_its_content() {
    let server = TestServer::new().await;
    let token = started(&server, ONE).await;
    for format in [ImageFormat::Jpeg, ImageFormat::Png, ImageFormat::WebP] {
        let photo = add(&server, &token, "3", picture(8, format)).await.ok();
        let shown = server.call(&token, &format!("GET {}", address(&photo)), Value::Null).await;
        assert_eq!(shown.header("content-type"), format.to_mime_type());
    }
    let svg = b"<svg xmlns='http://www.w3.org/2000/svg'/>".to_vec();
    let cut = png(8)[..45].to_vec();
    let disguised = b"\xff\xd8\xff<html>".to_vec();
    for content in [Vec::new(), svg, cut, disguised] {
        add(&server, &token, "question-1", content).await.assert_refused(415, "not-a-photo");
    }
    for place in ["1a", "question-9", "..%2Fx"] {
        add(&server, &token, place, png(8)).await.assert_refused(404, "unknown-part");
    }
    assert_eq!(server.column("SELECT ending FROM photos ORDER BY rowid").await, ["jpg", "png", "webp"]);
}

#[tokio::test]
async fn photos_are_limited_in_size_and_number() {
    let server = TestServer::new().await;
    let token = started(&server, ONE).await;
    let mut padded = png(1);
    padded.resize(10 << 20, 0);
    let first = add(&server, &token, "3", padded.clone()).await.ok();
    for more in [1, 5000] {
        padded.extend(vec![0; more]);
        add(&server, &token, "3", padded.clone()).await.assert_refused(413, "too-long");
    }
    // A small file whose header claims 16,000 pixels a side.
    let mut vast = picture(8, ImageFormat::Jpeg);
    let frame = vast.windows(2).position(|marker| marker == [0xff, 0xc0]).unwrap();
    vast[frame + 5..frame + 9].copy_from_slice(&[0x3e, 0x80, 0x3e, 0x80]);
    add(&server, &token, "3", vast).await.assert_refused(413, "too-long");

    for width in [2, 3, 4, 4] {
        add(&server, &token, "3", png(width)).await.ok();
    }
    add(&server, &token, "3", png(5)).await.assert_refused(409, "too-many-photos");
    let left = server.call(&token, &format!("DELETE {}", address(&first)), Value::Null).await.ok();
    assert_eq!(left.as_array().unwrap().len(), 3);
    add(&server, &token, "3", png(5)).await.ok();
}

#[tokio::test]
async fn a_photo_alone_answers_a_written_part_and_outlives_a_restart() {
    let server = TestServer::new().await;
    let token = started(&server, ONE).await;
    add(&server, &token, "3", png(8)).await.ok();
    add(&server, &token, "question-1", png(9)).await.ok();
    let server = server.restart().await;
    assert_eq!(server.submit(&token, json!({})).await.ok()["answered"], 1);
    let script = server.store.scripts(&server.issued.id).await.unwrap().remove(0);
    let marked = mark(&server.issued, &server.issued.papers[0], &script.answers);
    let given: Vec<_> = marked.parts.iter().filter(|part| part.verdict != Verdict::Blank).collect();
    assert_eq!(given.iter().map(|part| (&*part.label, part.verdict)).collect::<Vec<_>>(), [("3", Verdict::Review)]);
    let (student, photo) = server.store.photos(&server.issued.id).await.unwrap().remove(1);
    assert_eq!((&*student, server.store.photo_content(&photo).await.unwrap()), (ONE.0, Some(png(9))));
}

#[tokio::test]
async fn photos_change_only_while_the_attempt_is_under_way() {
    let server = TestServer::new().await;
    add(&server, &server.sign_in(ONE).await, "3", png(8)).await.assert_refused(409, "not-started");
    let one = started(&server, ONE).await;
    let two = started(&server, TWO).await;
    let photo = add(&server, &one, "3", png(8)).await.ok();
    add(&server, &two, "3", png(8)).await.ok();
    server.submit(&one, json!({})).await.ok();
    server.wait(30 * 60_000);
    for (token, error) in [(one, "submitted"), (two, "time-up")] {
        add(&server, &token, "3", png(9)).await.assert_refused(409, error);
        server.call(&token, &format!("DELETE {}", address(&photo)), Value::Null).await.assert_refused(409, error);
        assert_eq!(server.get(&token, "photos").await, json!([photo]));
    }
}

#[tokio::test]
async fn only_its_owner_sees_or_removes_a_photo() {
    let server = TestServer::new().await;
    let (mut owner, _) = Browser::start(&server, ONE).await;
    let (mut other, theirs) = Browser::start(&server, TWO).await;
    let one = server.sign_in(ONE).await;
    let two = server.sign_in(TWO).await;
    let photo = add(&server, &one, "3", png(8)).await.ok();
    let at = address(&photo);
    for line in ["GET photos", "POST photos/3", &format!("GET {at}"), &format!("DELETE {at}")] {
        server.call("nobody", line, Value::Null).await.assert_refused(401, "signed-out");
    }
    server.call(&two, &format!("GET {at}"), Value::Null).await.assert_refused(404, "not-found");
    assert_eq!(server.call(&two, &format!("DELETE {at}"), Value::Null).await.ok(), json!([]));
    assert_eq!(other.open(&format!("/{at}")).await.status, 404);
    for line in ["GET /photos/3", "POST /photos/3", &format!("GET /{at}")] {
        assert_eq!(server.send(line, &[], Vec::new()).await.header("location"), "/", "{line}");
    }
    server.send("GET /clock", &[], Vec::new()).await.assert_refused(401, "signed-out");

    // The owner's cookie, with a page that was served to someone else.
    let token = hidden(&theirs)["csrf"];
    let field =
        |name, value: &str| format!("--x\r\nContent-Disposition: form-data; name=\"{name}\"\r\n\r\n{value}\r\n");
    let form = field("csrf", token) + &field("remove", photo["id"].as_str().unwrap()) + "--x--\r\n";
    let headers =
        [("cookie", &*owner.cookie), ("x-csrf-token", token), ("content-type", "multipart/form-data; boundary=x")];
    for line in ["POST /photos/3", "PUT /photos/3", &format!("DELETE /{at}")] {
        assert_eq!(server.send(line, &headers, form.clone()).await.status, 403, "{line}");
    }
    assert_eq!(owner.open(&format!("/{at}")).await.header("content-type"), "image/png");
}

#[tokio::test]
async fn a_paper_takes_forty_photos_however_many_places_it_has() {
    let server = TestServer::with(
        issue_from_bank("[{topic: [flywheels, governors, vibration], kind: choice, count: 11}]"),
        &[ONE],
    )
    .await;
    let token = server.sign_in(ONE).await;
    server.put(&token, "1", "A", 1).await.ok();
    for (question, width) in (1..=10).flat_map(|question| (1..=4).map(move |width| (question, width))) {
        add(&server, &token, &format!("question-{question}"), png(width)).await.ok();
    }
    add(&server, &token, "question-11", png(1)).await.assert_refused(409, "too-many-photos");
    let first = server.get(&token, "photos").await[0].clone();
    server.call(&token, &format!("DELETE {}", address(&first)), Value::Null).await.ok();
    add(&server, &token, "question-11", png(1)).await.ok();
}
