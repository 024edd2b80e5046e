use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Stdio};

use serde_json::{Value, json};

use crate::grade::key_of;
use crate::util::{Scratch, column};

/// A running server, which is killed without warning when it is dropped.
pub struct Server {
    process: Child,
    pub address: String,
}

impl Server {
    pub fn start(scratch: &Scratch) -> Self {
        let mut command = scratch.command(&["serve", "issued", "--db", "exam.db", "--listen", "127.0.0.1:0"]);
        let mut process = command.stdout(Stdio::piped()).spawn().unwrap();
        let mut lines = BufReader::new(process.stdout.take().unwrap()).lines().map(Result::unwrap);
        let address =
            lines.find_map(|line| Some(line.split_once("http://")?.1.trim_end_matches('/').to_owned())).unwrap();
        Self { process, address }
    }

    pub fn call(&self, request: &str, token: &str, body: &Value) -> (u16, Value) {
        try_call(&self.address, request, token, body).unwrap()
    }

    /// The token of a student of the example roster, or of a numbered paper.
    pub fn sign_in(&self, scratch: &Scratch, student: &str) -> String {
        let code = &column(&scratch.rows("issued/access-codes.csv"), student, "code")[0];
        let (_, session) = self.call("POST /api/v1/sessions", "", &json!({"student": student, "code": code}));
        session["token"].as_str().unwrap().to_owned()
    }
}

/// `None` if no whole reply comes.
pub fn try_call(address: &str, request: &str, token: &str, body: &Value) -> Option<(u16, Value)> {
    let (mut stream, body, mut reply) = (TcpStream::connect(address).ok()?, body.to_string(), String::new());
    let headers =
        format!("Authorization: Bearer {token}\r\nContent-Type: application/json\r\nContent-Length: {}", body.len());
    stream.write_all(format!("{request} HTTP/1.0\r\n{headers}\r\n\r\n{body}").as_bytes()).ok()?;
    stream.read_to_string(&mut reply).ok()?;
    Some((reply.get(9..12)?.parse().ok()?, serde_json::from_str(reply.split_once("\r\n\r\n")?.1).ok()?))
}

impl Drop for Server {
    fn drop(&mut self) {
        self.process.kill().unwrap();
        self.process.wait().unwrap();
    }
}

#[test]
fn online_answers_outlive_a_restart_and_get_the_marks_of_a_sheet() {
    let scratch = Scratch::issued();
    let key = key_of(&scratch, "0001");

    let server = Server::start(&scratch);
    let token = &server.sign_in(&scratch, "0001");
    assert_eq!(server.call("GET /api/v1/paper", token, &Value::Null).0, 200);
    assert_eq!(server.call("PUT /api/v1/answers/2a", token, &json!({"text": key[1].1, "revision": 1})).0, 200);
    drop(server);

    let server = Server::start(&scratch);
    assert_eq!(server.call("GET /api/v1/answers", token, &Value::Null).1["2a"]["text"], key[1].1);
    assert_eq!(server.call("POST /api/v1/submit", token, &json!({"answers": {"1": key[0].1, "2b": "7 kg"}})).0, 200);
    drop(server);

    scratch.ok("results --db exam.db --out online");
    scratch.write("sheet.csv", &format!("student,1,2a,2b\n0001,{},{},7 kg\n", key[0].1, key[1].1));
    scratch.ok("grade issued sheet.csv --out printed");
    assert_eq!(column(&scratch.rows("online/marks.csv"), "0001", "total"), ["3"]);
    assert_eq!(scratch.rows("online/parts.csv"), scratch.rows("printed/parts.csv"));

    scratch.write("mine.csv", "student,Awarded\n0001,0.5\n");
    scratch.ok("results --db exam.db --marks mine.csv --map 2b_marks=Awarded --out online");
    assert_eq!(column(&scratch.rows("online/marks.csv"), "0001", "total"), ["3.5"]);

    scratch.ok("amend issued --marks 2a=5");
    scratch.ok("results issued --db exam.db --out online");
    assert_eq!(column(&scratch.rows("online/marks.csv"), "0001", "total"), ["6.5"]);
    drop(Server::start(&scratch));
    assert_eq!(scratch.ok("results --db exam.db --out online").stderr, "");
    assert_eq!(column(&scratch.rows("online/marks.csv"), "0001", "total"), ["6.5"]);
}

#[test]
fn results_of_a_database_that_is_not_there_are_refused_without_making_one() {
    let scratch = Scratch::new();
    scratch.refused("results --db typo.db --out marks", &["typo.db"]);
    assert!(!scratch.path("typo.db").exists());
}
