//! Guessing, flooding and stalling.

use std::io::Write;
use std::time::Duration;

use jiff::Timestamp;
use serde_json::Value;

use crate::state::App;
use crate::tests::support::browser::Browser;
use crate::tests::support::server::{ONE, TWO, TestServer};

#[tokio::test]
async fn guessing_is_slowed_and_keeps_nobody_out() {
    let server = TestServer::new().await;
    for _ in 0..10 {
        server.try_sign_in((ONE.0, "guess")).await.assert_refused(401, "wrong-code");
    }
    let (api, (_, page)) =
        tokio::join!(server.try_sign_in(("21/me/104 ", "guess")), Browser::sign_in(&server, (ONE.0, "guess")));
    for slowed in [api, page] {
        assert_eq!((slowed.status, slowed.header("retry-after")), (429, "6"));
    }
    server.sign_in(ONE).await;
    server.try_sign_in((TWO.0, "slip")).await.assert_refused(401, "wrong-code");

    for stranger in 13..1000 {
        server.try_sign_in((&stranger.to_string(), "guess")).await.assert_refused(401, "wrong-code");
    }
    server.try_sign_in(("one more", "guess")).await.assert_refused(429, "too-many");
    server.sign_in(TWO).await;
    server.wait(6000);
    server.try_sign_in((ONE.0, "guess")).await.assert_refused(401, "wrong-code");
}

#[tokio::test]
async fn a_flood_stops_only_its_own_token_and_only_for_as_long_as_it_is_told() {
    let server = TestServer::new().await;
    let token = server.sign_in(ONE).await;
    for _ in 0..1000 {
        server.get(&token, "answers").await;
    }
    for clock_set_back in [0, 3_600_000] {
        server.wait(-clock_set_back);
        let refused = server.put(&token, "1a", "1", 1).await;
        refused.assert_refused(429, "too-many");
        assert_eq!(refused.header("retry-after"), "1");
    }
    server.call(&server.sign_in(TWO).await, "GET answers", Value::Null).await.ok();
    server.wait(1000);
    server.put(&token, "1a", "1", 1).await.ok();
}

#[tokio::test(flavor = "multi_thread")]
async fn a_body_that_never_ends_is_given_up_on() {
    let server = TestServer::new().await;
    let app = App::new(server.store.clone(), std::sync::Arc::new(Timestamp::now), None);
    let router = crate::router::router(app, None, Duration::ZERO).unwrap();
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
    let address = listener.local_addr().unwrap();
    tokio::spawn(crate::http::common::connections::accept(listener, router, std::future::pending()));
    for (path, expected) in [("/api/v1/sessions", "\"too-slow\""), ("/", "<html")] {
        let mut client = std::net::TcpStream::connect(address).unwrap();
        let head = "Content-Type: application/x-www-form-urlencoded\r\nContent-Length: 99";
        write!(client, "POST {path} HTTP/1.1\r\nHost: localhost\r\n{head}\r\n\r\nhalf").unwrap();
        let reply = std::io::read_to_string(client).unwrap();
        assert!(reply.starts_with("HTTP/1.1 408") && reply.contains(expected), "{reply}");
    }
}
