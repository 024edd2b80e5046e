//! An instructor at a browser.

use crate::services::account_recovery::invitation_path;
use crate::tests::support::browser::Browser;
use crate::tests::support::server::{Reply, TestServer};

pub const PASSWORD: &str = "a few plain words";

pub struct InstructorClient<'a> {
    pub browser: Browser<'a>,
    pub csrf: String,
    server: &'a TestServer,
}

impl<'a> InstructorClient<'a> {
    /// Makes an account called `name`, and signs in.
    pub async fn of(server: &'a TestServer, name: &str) -> Self {
        let link = invitation_path(&server.store.invite(None, server.now()).await.unwrap());
        let mut browser = Browser::new(server);
        let form = browser.open(&link).await;
        browser.post(&form, &link, &[("name", name), ("password", PASSWORD), ("again", PASSWORD)]).await;
        Self { browser, csrf: server.store.account_named(name).await.unwrap().unwrap().form_key, server }
    }

    /// The address of a page of the server's exam; `rest` is empty or starts with `/`.
    pub fn at(&self, rest: &str) -> String {
        format!("/instructor/exams/{}{rest}", self.server.issued.id)
    }

    pub async fn open(&mut self, address: &str) -> Reply {
        self.browser.open(address).await
    }

    /// Gives the page that follows, after any job has ended.
    pub async fn post(&mut self, address: &str, fields: &[(&str, &str)]) -> Reply {
        self.upload(address, fields, &[]).await
    }

    /// The same, with `files`: each a field, a name and its content.
    pub async fn upload(&mut self, address: &str, fields: &[(&str, &str)], files: &[(&str, &str, &[u8])]) -> Reply {
        let csrf = [("csrf", self.csrf.as_str())];
        let fields = csrf.iter().chain(fields).map(|(name, value)| (format!("name=\"{name}\""), value.as_bytes()));
        let files =
            files.iter().map(|(field, name, content)| (format!("name=\"{field}\"; filename=\"{name}\""), *content));
        let mut body = Vec::new();
        for (names, content) in fields.chain(files) {
            let head = format!("--edge-of-a-part\r\nContent-Disposition: form-data; {names}\r\n\r\n");
            body.extend([head.as_bytes(), content, b"\r\n"].concat());
        }
        body.extend(b"--edge-of-a-part--\r\n");
        let kind = "multipart/form-data; boundary=edge-of-a-part";
        let page = self.browser.follow(format!("POST {address}"), kind, body).await;
        self.wait_for_job(page).await
    }

    /// The file that a job has made, from the `page` that shows its end.
    pub async fn file_of(&self, page: &Reply) -> Vec<u8> {
        let end = page.text.find("/file\"").unwrap_or_else(|| panic!("{page:?}"));
        let address = page.text[..end].rsplit('"').next().unwrap().replace("&#x2F;", "/") + "/file";
        self.server.bytes(&address, &self.browser.cookie).await
    }

    /// If `page` is that of a job, gives the one that comes when it has ended.
    pub async fn wait_for_job(&mut self, mut page: Reply) -> Reply {
        while let Some((_, rest)) = page.text.split_once("data-stage=\"") {
            tokio::time::sleep(std::time::Duration::from_millis(20)).await;
            page = self.open(rest.split_once("/stage").unwrap().0).await;
        }
        page
    }
}

#[track_caller]
pub fn assert_shows(page: &Reply, status: u16, words: &str) {
    assert!(page.status == status && page.text.contains(words), "no {status} with `{words}`:\n{page:?}");
}
