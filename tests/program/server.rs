//! `flyball serve` on a free port, and calls to it.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Stdio};

use serde_json::{Value, json};

use crate::util::{Scratch, column};

/// A running server, which is killed without warning when it is dropped.
pub struct Server {
    pub process: Child,
    pub address: String,
}

impl Server {
    pub fn start(scratch: &Scratch) -> Self {
        Self::start_on(scratch, "exam.db")
    }

    pub fn start_on(scratch: &Scratch, database: &str) -> Self {
        Self::start_with(scratch, &["issued", "--db", database])
    }

    /// Returns as soon as the server has printed its address.
    pub fn start_with(scratch: &Scratch, arguments: &[&str]) -> Self {
        let mut command = scratch.command(&[&["serve", "--listen", "127.0.0.1:0"], arguments].concat());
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
    let headers = format!("Authorization: Bearer {token}\r\nContent-Type: application/json");
    let reply = String::from_utf8(exchange(address, request, &headers, &body.to_string())?).ok()?;
    Some((reply.get(9..12)?.parse().ok()?, serde_json::from_str(reply.split_once("\r\n\r\n")?.1).ok()?))
}

/// The reply as it came, with its head.
pub fn exchange(address: &str, request: &str, headers: &str, body: &str) -> Option<Vec<u8>> {
    let mut stream = TcpStream::connect(address).ok()?;
    let mut reply = Vec::new();
    let head = format!("{request} HTTP/1.0\r\n{headers}\r\nContent-Length: {}", body.len());
    stream.write_all(format!("{head}\r\n\r\n{body}").as_bytes()).ok()?;
    stream.read_to_end(&mut reply).ok().map(|_| reply)
}

impl Drop for Server {
    fn drop(&mut self) {
        self.process.kill().unwrap();
        self.process.wait().unwrap();
    }
}
