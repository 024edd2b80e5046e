//! A student or an instructor at a browser with JavaScript off.

use indexmap::IndexMap;

use super::server::{Reply, TestServer};

pub struct Browser<'a> {
    server: &'a TestServer,
    pub cookie: String,
}

const FORM: &str = "application/x-www-form-urlencoded";

impl<'a> Browser<'a> {
    pub fn new(server: &'a TestServer) -> Self {
        Self { server, cookie: String::new() }
    }

    /// Signs in, and gives the page that follows.
    pub async fn sign_in(server: &'a TestServer, (student, code): (&str, &str)) -> (Self, Reply) {
        let mut browser = Self::new(server);
        let form = browser.open("/").await;
        let page = browser.post(&form, "/", &[("student", student), ("code", code)]).await;
        (browser, page)
    }

    /// Signs in and starts, and gives the questions.
    pub async fn start(server: &'a TestServer, who: (&str, &str)) -> (Self, Reply) {
        let (mut browser, instructions) = Self::sign_in(server, who).await;
        let paper = browser.post(&instructions, "/start", &[]).await;
        (browser, paper)
    }

    pub async fn open(&mut self, address: &str) -> Reply {
        self.follow(format!("GET {address}"), FORM, Vec::new()).await
    }

    /// Posts the hidden fields of `page` with what is `typed`.
    pub async fn post(&mut self, page: &Reply, address: &str, typed: &[(&str, &str)]) -> Reply {
        let mut fields = hidden(page);
        fields.retain(|name, _| typed.iter().all(|field| field.0 != *name));
        let encode = |text: &str| text.bytes().map(|byte| format!("%{byte:02X}")).collect::<String>();
        let fields = fields.into_iter().chain(typed.iter().copied());
        let body: Vec<_> = fields.map(|(name, value)| format!("{}={}", encode(name), encode(value))).collect();
        self.follow(format!("POST {address}"), FORM, body.join("&").into()).await
    }

    pub async fn follow(&mut self, mut line: String, kind: &str, mut body: Vec<u8>) -> Reply {
        for _ in 0..5 {
            let headers = [("cookie", self.cookie.as_str()), ("content-type", kind)];
            let reply = self.server.send(&line, &headers, std::mem::take(&mut body)).await;
            if let Some((cookie, _)) = reply.header("set-cookie").split_once(';') {
                self.cookie = cookie.to_owned();
            }
            if reply.status != 303 {
                return reply;
            }
            line = format!("GET {}", reply.header("location"));
        }
        panic!("the redirects never end");
    }
}

pub fn hidden(page: &Reply) -> IndexMap<&str, &str> {
    let fields = page.text.split("type=\"hidden\" name=\"").skip(1).map(|rest| rest.split('"').collect::<Vec<_>>());
    fields.map(|pieces| (pieces[0], pieces[2])).collect()
}

#[track_caller]
pub fn assert_shows(page: &Reply, status: u16, texts: &[&str]) {
    assert_eq!(page.status, status, "{}", page.text);
    for text in texts {
        assert!(page.text.contains(text), "no `{text}` in {}", page.text);
    }
}
