//! One connection, which stays open as a browser's does.

use std::net::SocketAddr;

use anyhow::{Context, ensure};
use tokio::io::{AsyncBufReadExt, AsyncReadExt, AsyncWriteExt, BufReader};
use tokio::net::TcpStream;

pub struct Connection(BufReader<TcpStream>);

impl Connection {
    pub async fn to(server: SocketAddr) -> anyhow::Result<Self> {
        Ok(Self(BufReader::new(TcpStream::connect(server).await?)))
    }

    /// `line` is a method and an address. Gives the head and body of a reply, which must have this `status`.
    pub async fn send(
        &mut self,
        line: &str,
        headers: &str,
        body: &str,
        status: u16,
    ) -> anyhow::Result<(String, String)> {
        let request =
            format!("{line} HTTP/1.1\r\nHost: localhost\r\n{headers}\r\nContent-Length: {}\r\n\r\n{body}", body.len());
        self.0.write_all(request.as_bytes()).await?;
        let mut head = String::new();
        while !head.ends_with("\r\n\r\n") {
            ensure!(self.0.read_line(&mut head).await? > 0, "{line}: the server hung up");
        }
        let length = head.lines().find_map(|line| line.strip_prefix("content-length: ")).context("no length")?;
        let mut reply = vec![0; length.parse()?];
        self.0.read_exact(&mut reply).await?;
        let reply = String::from_utf8(reply)?;
        ensure!(head.starts_with(&format!("HTTP/1.1 {status}")), "{line}: {head}{reply}");
        Ok((head, reply))
    }
}
