//! The description against the server, and every route as the wrong person.

use std::collections::BTreeSet;

use serde_json::{Value, json};

use crate::tests::support::browser::{Browser, hidden};
use crate::tests::support::server::{ONE, Reply, TWO, TestServer};

const METHODS: [&str; 5] = ["GET", "POST", "PUT", "PATCH", "DELETE"];

/// The addresses that `source` routes. Axum cannot list them.
fn routes_in(source: &str) -> BTreeSet<&str> {
    source.split(".route(").skip(1).filter_map(|call| call.split('"').nth(1)).collect()
}

/// `address` with a real part's label for each parameter.
fn filled(address: &str) -> String {
    address.split('/').map(|piece| if piece.starts_with('{') { "1a" } else { piece }).collect::<Vec<_>>().join("/")
}

fn resolved<'a>(description: &'a Value, node: &'a Value) -> &'a Value {
    node["$ref"].as_str().map_or(node, |place| description.pointer(&place[1..]).unwrap())
}

/// Stricter than JSON Schema, in that a field which the description leaves out is a fault.
fn fits(description: &Value, schema: &Value, value: &Value) -> bool {
    let schema = resolved(description, schema);
    let listed = |key: &str| schema[key].as_array().map_or(&[][..], Vec::as_slice);
    let is = |kind: &str| schema["type"] == kind || listed("type").contains(&json!(kind));
    let field_fits = |(name, field): (&String, &Value)| {
        fits(description, schema["properties"].get(name).unwrap_or(&schema["additionalProperties"]), field)
    };
    listed("anyOf").iter().any(|schema| fits(description, schema, value))
        || match value {
            Value::Null => is("null"),
            Value::Bool(_) => is("boolean"),
            Value::Number(number) => is("number") || (is("integer") && number.is_i64()),
            Value::String(_) => is("string") && (listed("enum").is_empty() || listed("enum").contains(value)),
            Value::Array(items) => is("array") && items.iter().all(|item| fits(description, &schema["items"], item)),
            Value::Object(fields) => {
                let has = |name: &Value| fields.contains_key(name.as_str().unwrap());
                is("object") && listed("required").iter().all(has) && fields.iter().all(field_fits)
            }
        }
}

#[track_caller]
fn assert_described(description: &Value, operation: &Value, reply: &Reply) {
    let response = resolved(description, &operation["responses"][reply.status.to_string()]);
    let schema = &response["content"]["application/json"]["schema"];
    assert!(fits(description, schema, &reply.json()), "{}: {} {}", operation["summary"], reply.status, reply.text);
}

#[tokio::test]
async fn the_description_has_just_the_routes_and_each_refuses_all_but_a_live_token() {
    let server = TestServer::new().await;
    let description = server.get("", "openapi.json").await;
    let paths = description["paths"].as_object().unwrap();
    let routed: BTreeSet<_> =
        routes_in(include_str!("../../http/api/mod.rs")).iter().map(|path| &path["/v1".len()..]).collect();
    assert_eq!(routed, paths.keys().map(String::as_str).collect::<BTreeSet<_>>());

    let live = server.sign_in(ONE).await;
    let spent = server.sign_in(ONE).await;
    server.store.sign_out(&spent).await.unwrap();
    let strangers = [
        ("accept", "*/*".to_owned()),
        ("authorization", format!("Bearer {spent}")),
        ("authorization", format!("Bearer {}", ONE.1)),
        ("cookie", format!("flyball={live}")),
    ];
    for (path, operations) in paths {
        for method in METHODS {
            for (header, value) in &strangers {
                let reply =
                    server.send(&format!("{method} /api/v1{}", filled(path)), &[(header, value)], String::new()).await;
                match operations.get(method.to_lowercase()) {
                    None => reply.assert_refused(405, "wrong-method"),
                    Some(open) if open["security"] == json!([]) => assert!([200, 400].contains(&reply.status)),
                    Some(operation) => {
                        reply.assert_refused(401, "signed-out");
                        assert_described(&description, operation, &reply);
                    }
                }
            }
        }
    }
}

#[tokio::test]
async fn a_whole_sitting_is_as_described() {
    let server = TestServer::new().await;
    let description = server.get("", "openapi.json").await;
    let token = server.sign_in(ONE).await;
    for (method, path, body, status) in [
        ("post", "/sessions", json!({ "student": ONE.0, "code": ONE.1 }), 200),
        ("post", "/sessions", json!({ "student": ONE.0, "code": TWO.1 }), 401),
        ("get", "/paper", Value::Null, 200),
        ("put", "/answers/{part}", json!({ "text": "1", "revision": 1 }), 200),
        ("put", "/answers/{part}", json!({ "text": "2", "revision": 1 }), 409),
        ("get", "/answers", Value::Null, 200),
        ("post", "/submit", json!({ "answers": { "9": "A" } }), 404),
        ("post", "/submit", json!({ "answers": { "2": "A", "1b": { "text": "1", "revision": 1 } } }), 200),
        ("get", "/paper", Value::Null, 200),
    ] {
        let operation = &description["paths"][path][method];
        let takes = &operation["requestBody"]["content"]["application/json"]["schema"];
        assert!(body.is_null() || fits(&description, takes, &body), "{body}");
        let reply = server.call(&token, &format!("{} {}", method.to_uppercase(), &filled(path)[1..]), body).await;
        assert_eq!(reply.status, status, "{}", reply.text);
        assert_described(&description, operation, &reply);
    }
    crate::tests::support::commands::release(&server, &server.issued.id, &[], true).await.unwrap();
    let results = server.call(&token, "GET results", Value::Null).await;
    assert_eq!(results.status, 200);
    assert_described(&description, &description["paths"]["/results"]["get"], &results);
}

#[tokio::test]
async fn no_page_shows_or_changes_an_attempt_for_anyone_but_its_owner() {
    let server = TestServer::new().await;
    let (_, paper) = Browser::start(&server, ONE).await;
    let token = server.sign_in(ONE).await;
    server.put(&token, "1a", "private", 1).await.ok();
    let (classmate, _) = Browser::start(&server, TWO).await;
    // Each stranger has the owner's form token, and the owner's API token where a page must not look for it.
    let csrf = hidden(&paper)["csrf"];
    let bearer = format!("Bearer {token}");
    let form = format!("csrf={csrf}&student=21/ME/104&answer:1a=forged&revision:1a=1");
    let bodies = [form, json!({ "text": "forged", "revision": 2 }).to_string()];
    for path in routes_in(include_str!("../../http/student/mod.rs")) {
        for cookie in ["", "flyball=abc123", &classmate.cookie] {
            let kind = "application/x-www-form-urlencoded";
            let headers = [
                ("cookie", cookie),
                ("x-csrf-token", csrf),
                ("authorization", bearer.as_str()),
                ("content-type", kind),
            ];
            for (method, body) in METHODS.iter().flat_map(|method| bodies.iter().map(move |body| (method, body))) {
                let line = format!("{method} {}?student=21/ME/104", filled(path));
                let reply = server.send(&line, &headers, body.clone()).await;
                assert!(!reply.text.contains("private") && !reply.text.contains("Student One"), "{line}");
                assert!(*method == "GET" || reply.status >= 300, "{line}");
            }
        }
    }
    assert_eq!(server.column("SELECT text FROM revisions").await, ["private"]);
    assert_eq!(server.get(&token, "paper").await["receipt"], Value::Null);
}
