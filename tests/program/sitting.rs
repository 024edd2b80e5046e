use serde_json::{Value, json};

use crate::server::Server;
use crate::util::Scratch;

#[test]
fn a_running_server_follows_changes_of_time() {
    let scratch = Scratch::issued();
    let server = Server::start(&scratch);
    let token = &server.sign_in(&scratch, "0001");
    let paper = || server.call("GET /api/v1/paper", token, &Value::Null);

    scratch.refused("sitting --db exam.db --opens 2999-01-01T09:00", &["--time-zone"]);
    let shown = scratch.ok("sitting --db exam.db --opens 2999-01-01T09:00 --time-zone Africa/Lagos").stdout;
    let when = "09:00 on Tuesday 1 January 2999 (Africa/Lagos)";
    assert!(shown.contains(when), "{shown}");
    assert_eq!(paper().1["message"], format!("The exam is not open yet. It opens at {when}."));
    scratch.refused("sitting --db exam.db --closes now", &["close it after it opens"]);

    scratch.ok("sitting --db exam.db --opens none");
    assert_eq!(paper().0, 200);
    scratch.ok("sitting --db exam.db --closes now");
    let save = || server.call("PUT /api/v1/answers/2a", token, &json!({"text": "1", "revision": 1}));
    assert_eq!(save().1["error"], "time-up");

    scratch.refused("sitting --db exam.db --student 0001 --extra-time 20", &["20 min"]);
    scratch.refused("sitting --db exam.db --student 9 --extra-time 20min", &["`9` has no paper"]);
    let run = scratch.ok("sitting --db exam.db --student 0001 --extra-time 20min");
    assert!(run.stdout.contains("20 min for 0001") && run.stderr.contains("can now go on"), "{}", run.stdout);
    assert_eq!(save().0, 200);
}
