//! One student, on a connection of their own.

use std::net::SocketAddr;

use anyhow::{Context, ensure};
use serde_json::{Value, json};

use crate::connection::Connection;

pub struct Student {
    connection: Connection,
    token: String,
    parts: Vec<String>,
    saves: usize,
}

impl Student {
    /// Signs in and fetches the paper.
    pub async fn arrive(server: SocketAddr, id: String, code: String) -> anyhow::Result<Self> {
        let connection = Connection::to(server).await?;
        let mut student = Self { connection, token: String::new(), parts: Vec::new(), saves: 0 };
        let session = student.call("POST", "sessions", json!({ "student": id, "code": code }).to_string()).await?;
        student.token = session["token"].as_str().context("no token")?.to_owned();
        let paper = student.call("GET", "paper", String::new()).await?;
        let mut level = vec![&paper];
        for name in ["sections", "questions", "items", "parts"] {
            level = level.iter().filter_map(|above| above[name].as_array()).flatten().collect();
        }
        student.parts = level.iter().filter_map(|part| part["label"].as_str().map(str::to_owned)).collect();
        ensure!(paper["student"] == id && !student.parts.is_empty(), "{id} did not get their paper");
        Ok(student)
    }

    /// Answers the next part.
    pub async fn save(&mut self) -> anyhow::Result<()> {
        let address = format!("answers/{}", self.parts[self.saves % self.parts.len()]);
        self.saves += 1;
        let answer = json!({ "text": format!("{}.25", self.saves), "revision": self.saves });
        self.call("PUT", &address, answer.to_string()).await.map(drop)
    }

    /// Submits with an answer to every part that has none yet, so the receipt shows whether any save was lost.
    pub async fn submit(self) -> anyhow::Result<()> {
        let rest: Value = self.parts.iter().skip(self.saves).map(|part| (part.clone(), "12.5")).collect();
        self.hand_in(rest).await
    }

    pub async fn hand_in(mut self, answers: Value) -> anyhow::Result<()> {
        let receipt = self.call("POST", "submit", json!({ "answers": answers }).to_string()).await?;
        ensure!(receipt["answered"] == self.parts.len(), "answers are missing from {receipt}");
        Ok(())
    }

    async fn call(&mut self, method: &str, address: &str, body: String) -> anyhow::Result<Value> {
        let line = format!("{method} /api/v1/{address}");
        let bearer = format!("Authorization: Bearer {}", self.token);
        Ok(serde_json::from_str(&self.connection.send(&line, &bearer, &body, 200).await?.1)?)
    }
}
