use serde_json::{Value, json};

use crate::server::Server;
use crate::util::{Scratch, column};

#[track_caller]
fn assert_not_released((status, body): (u16, Value)) {
    assert_eq!((status, body["error"].as_str()), (403, Some("not-released")));
}

#[test]
fn results_are_released_beside_a_running_server_with_the_instructors_marks() {
    let scratch = Scratch::issued();
    let server = Server::start(&scratch);
    let token = &server.sign_in(&scratch, "0001");
    let results = || server.call("GET /api/v1/results", token, &Value::Null);
    assert_eq!(server.call("PUT /api/v1/answers/3a", token, &json!({"text": "It swings", "revision": 1})).0, 200);

    scratch.refused("release --db exam.db", &["1 still writing: 0001", "2 yet to start", "--force"]);
    assert_not_released(results());
    let said = scratch.ok("release --db exam.db --force").stdout;
    assert!(said.contains("Ended, with what was saved: 0001") && said.contains("1 total as provisional"), "{said}");
    assert_eq!(results().1["provisional"], true);

    for marks in ["2", "1.5"] {
        scratch.write("review.csv", &format!("student,part,typed,marks\n0001,3a,It swings,{marks}\n"));
        scratch.ok("release --db exam.db --marks review.csv");
        assert_eq!(results().1["total"].to_string(), marks);
        scratch.ok("results --db exam.db --out marks");
        assert_eq!(column(&scratch.rows("marks/marks.csv"), "0001", "total"), [marks]);
    }
    scratch.refused("release --db exam.db --marks missing.csv", &["missing.csv"]);
    scratch.ok("release --db exam.db --undo");
    assert_not_released(results());
}

#[test]
fn one_flag_settles_what_waits_once_nobody_is_writing() {
    let scratch = Scratch::issued();
    let server = Server::start(&scratch);
    let token = &server.sign_in(&scratch, "0001");
    for (part, text) in [("2a", "5 or 6"), ("3a", "It swings")] {
        let address = format!("PUT /api/v1/answers/{part}");
        assert_eq!(server.call(&address, token, &json!({"text": text, "revision": 1})).0, 200);
    }
    let status = || {
        scratch.ok("results --db exam.db --out marks");
        column(&scratch.rows("marks/marks.csv"), "0001", "status").join("")
    };
    scratch.refused("release --db exam.db --settle", &["1 still writing: 0001"]);
    assert_eq!(status(), "provisional");

    scratch.write("review.csv", "student,part,typed,marks\n0001,3a,It swings,1.5\n");
    let said = scratch.ok("release --db exam.db --force --settle --marks review.csv").stdout;
    assert!(said.contains("waiting in 1 script: 0001") && !said.contains("provisional"), "{said}");
    let results = server.call("GET /api/v1/results", token, &Value::Null).1;
    assert_eq!(json!([results["total"], results["provisional"]]), json!([1.5, false]));
    assert_eq!(status(), "final");
    assert!(scratch.ok("release --db exam.db --settle").stdout.contains("Nothing was left to settle"));
}

#[test]
fn hidden_results_let_nobody_write_again_unless_they_are_reopened() {
    let scratch = Scratch::issued();
    let server = Server::start(&scratch);
    let tokens = ["0001", "0002"].map(|student| server.sign_in(&scratch, student));
    let save = |token: &String| server.call("PUT /api/v1/answers/3a", token, &json!({"text": "It", "revision": 1})).0;
    assert_eq!(tokens.each_ref().map(save), [200, 200]);
    scratch.ok("release --db exam.db --force");
    let said = scratch.ok("release --db exam.db --undo").stdout;
    assert!(said.contains("cannot write again: 0001, 0002") && said.contains("--reopen"), "{said}");
    scratch.ok("sitting --db exam.db --student 0001 --extra-time 20min");
    scratch.ok("sitting --db exam.db --opens now");
    assert_eq!(tokens.each_ref().map(save), [409, 409]);

    scratch.refused("release --db exam.db --undo --reopen 0002 --reopen nobody", &["`nobody` has no paper"]);
    scratch.misused("release --db exam.db --reopen 0002", &["not provided:\n  --undo"]);
    assert!(scratch.ok("release --db exam.db --undo --reopen 0002").stdout.contains("their attempts: 0002"));
    assert_eq!(tokens.each_ref().map(save), [409, 200]);
    scratch.ok("release --db exam.db --undo --reopen-all");
    assert_eq!(tokens.each_ref().map(save), [200, 200]);
}

#[test]
fn released_results_and_the_instructors_marks_follow_an_amendment() {
    let scratch = Scratch::issued();
    let server = Server::start(&scratch);
    let token = &server.sign_in(&scratch, "0001");
    assert_eq!(server.call("PUT /api/v1/answers/3a", token, &json!({"text": "It swings", "revision": 1})).0, 200);
    scratch.write("review.csv", "student,part,typed,marks\n0001,3a,It swings,1.5\n");
    scratch.ok("release --db exam.db --marks review.csv --force");
    drop(server);

    // 1.5 of 2 becomes 3 of 4, and the voided choice gives everyone its one mark.
    scratch.ok("amend issued --marks 3a=4");
    scratch.ok("amend issued --void 1 --give-marks");
    scratch.ok("results issued --db exam.db --out marks");
    assert_eq!(column(&scratch.rows("marks/marks.csv"), "0001", "total"), ["4"]);
    assert_eq!(Server::start(&scratch).call("GET /api/v1/results", token, &Value::Null).1["total"], 4);
}

#[test]
fn a_faulty_practice_question_stops_the_server_from_starting() {
    let scratch = Scratch::issued();
    scratch.write("own/cams/bad.yaml", "parts: [{ask: Which, right: this, worng: [that]}]");
    scratch.refused("serve issued --listen 127.0.0.1:0 --practice --bank own", &["bad.yaml", "worng"]);
    scratch.misused("serve issued --listen 127.0.0.1:0 --bank own", &["not provided:\n  --practice"]);
}
