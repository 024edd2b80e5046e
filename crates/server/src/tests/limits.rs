//! Guessing, flooding and stalling.

use std::io::Write;
use std::time::Duration;

use jiff::Timestamp;
use serde_json::Value;

use super::hall::{Hall, ONE, TWO};
use super::pages::Browser;
use crate::app::App;

#[tokio::test]
async fn guessing_is_slowed_and_keeps_nobody_out() {
    let hall = Hall::new().await;
    for _ in 0..10 {
        hall.try_sign_in((ONE.0, "guess")).await.assert_refused(401, "wrong-code");
    }
    let (api, (_, page)) =
        tokio::join!(hall.try_sign_in(("21/me/104 ", "guess")), Browser::sign_in(&hall, (ONE.0, "guess")));
    for slowed in [api, page] {
        assert_eq!((slowed.status, slowed.header("retry-after")), (429, "6"));
    }
    hall.sign_in(ONE).await;
    hall.try_sign_in((TWO.0, "slip")).await.assert_refused(401, "wrong-code");

    for stranger in 13..1000 {
        hall.try_sign_in((&stranger.to_string(), "guess")).await.assert_refused(401, "wrong-code");
    }
    hall.try_sign_in(("one more", "guess")).await.assert_refused(429, "too-many");
    hall.sign_in(TWO).await;
    hall.wait(6000);
    hall.try_sign_in((ONE.0, "guess")).await.assert_refused(401, "wrong-code");
}

#[tokio::test]
async fn a_flood_stops_only_its_own_token_and_only_for_as_long_as_it_is_told() {
    let hall = Hall::new().await;
    let token = hall.sign_in(ONE).await;
    for _ in 0..1000 {
        hall.get(&token, "answers").await;
    }
    for clock_set_back in [0, 3_600_000] {
        hall.wait(-clock_set_back);
        let refused = hall.put(&token, "1a", "1", 1).await;
        refused.assert_refused(429, "too-many");
        assert_eq!(refused.header("retry-after"), "1");
    }
    hall.call(&hall.sign_in(TWO).await, "GET answers", Value::Null).await.ok();
    hall.wait(1000);
    hall.put(&token, "1a", "1", 1).await.ok();
}

#[tokio::test(flavor = "multi_thread")]
async fn a_body_that_never_ends_is_given_up_on() {
    let hall = Hall::new().await;
    let mut app = App::new(hall.store.clone(), Timestamp::now).unwrap();
    app.body_patience = Duration::ZERO;
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
    let address = listener.local_addr().unwrap();
    tokio::spawn(crate::connections::accept(listener, app.router(), std::future::pending()));
    for (path, expected) in [("/api/v1/sessions", "\"too-slow\""), ("/", "<html")] {
        let mut client = std::net::TcpStream::connect(address).unwrap();
        let head = "Content-Type: application/x-www-form-urlencoded\r\nContent-Length: 99";
        write!(client, "POST {path} HTTP/1.1\r\nHost: localhost\r\n{head}\r\n\r\nhalf").unwrap();
        let reply = std::io::read_to_string(client).unwrap();
        assert!(reply.starts_with("HTTP/1.1 408") && reply.contains(expected), "{reply}");
    }
}
