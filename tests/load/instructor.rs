//! An instructor at a browser.

use anyhow::Context;

use crate::connection::Connection;
use crate::server::Server;

pub struct Instructor {
    cookie: String,
}

const FORM: &str = "application/x-www-form-urlencoded";

/// The value of a hidden field.
fn hidden<'a>(page: &'a str, name: &str) -> anyhow::Result<&'a str> {
    let rest = page.split_once(&format!("name=\"{name}\" value=\"")).with_context(|| format!("no {name} in {page}"))?.1;
    Ok(rest.split('"').next().unwrap_or(rest))
}

impl Instructor {
    /// Makes the first account.
    pub async fn join(server: &Server) -> anyhow::Result<Self> {
        let line = format!("POST {}", server.invitation);
        let kind = format!("Content-Type: {FORM}");
        let form = "name=Lecturer&password=a+few+plain+words&again=a+few+plain+words";
        let (head, _) = Connection::to(server.address).await?.send(&line, &kind, form, 303).await?;
        let cookie = head.lines().find_map(|line| line.strip_prefix("set-cookie: ")?.split(';').next());
        Ok(Self { cookie: format!("Cookie: {}", cookie.context("no cookie")?) })
    }

    pub async fn open(&self, server: &Server, address: &str) -> anyhow::Result<String> {
        Ok(Connection::to(server.address).await?.send(&format!("GET {address}"), &self.cookie, "", 200).await?.1)
    }

    /// Posts a form that starts long work, and gives the address of its page.
    pub async fn start_job(&self, server: &Server, address: &str) -> anyhow::Result<String> {
        let form = format!("csrf={}", hidden(&self.open(server, "/instructor").await?, "csrf")?);
        let line = format!("POST {address}");
        let headers = format!("{}\r\nContent-Type: {FORM}", self.cookie);
        let (head, _) = Connection::to(server.address).await?.send(&line, &headers, &form, 303).await?;
        Ok(head.lines().find_map(|line| line.strip_prefix("location: ")).context("no job")?.to_owned())
    }

    /// Has `sheet` read, and confirms it.
    pub async fn upload(&self, server: &Server, address: &str, sheet: &str) -> anyhow::Result<()> {
        let headers = format!("{}\r\nContent-Type: multipart/form-data; boundary=edge", self.cookie);
        let line = format!("POST {address}");
        let page = self.open(server, address).await?;
        let part = |name: &str, value: &str| {
            format!("--edge\r\nContent-Disposition: form-data; name={name}\r\n\r\n{value}\r\n")
        };
        let file = part("csrf", hidden(&page, "csrf")?) + &part("sheet; filename=answers.csv", sheet);
        let mut connection = Connection::to(server.address).await?;
        let (_, page) = connection.send(&line, &headers, &format!("{file}--edge--\r\n"), 200).await?;
        let confirmed = file + &part("seen", hidden(&page, "seen")?) + &part("store", "yes") + "--edge--\r\n";
        connection.send(&line, &headers, &confirmed, 303).await.map(drop)
    }
}
