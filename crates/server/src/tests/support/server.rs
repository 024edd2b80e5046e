//! A server with one exam, whose parts are 1a and 1b (numbers), 2 (a choice), 3 (written) and 4 (several choices).

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicI64, Ordering};
use std::sync::{Arc, LazyLock};

use axum::Router;
use axum::body::{Body, to_bytes};
use axum::http::{HeaderMap, Request};
use flyball_exam::issued::Issued;
use flyball_generator::{Candidates, Exam};
use flyball_grader::input::roster::Student;
use jiff::{SignedDuration, Timestamp};
use serde_json::{Value, json};
use sqlx::sqlite::SqliteConnectOptions;
use sqlx::{ConnectOptions, SqliteConnection};
use tempfile::TempDir;
use tower::ServiceExt;

use crate::http::common::connections::BODY_TIMEOUT;
use crate::router::router;
use crate::services::gradebook::end_and_mark;
use crate::state::App;
use crate::{InstructorConfig, Store};

pub const SEED: &str = "seed-that-must-stay-secret";
pub const ONE: (&str, &str) = ("21/ME/104", "AAAA-2222-CCCC");
pub const TWO: (&str, &str) = ("s2", "DDDD-3333-EEEE");
pub const HOSTILE: (&str, &str) = ("x\"><img src=x>'; DROP TABLE exams;--", "FFFF-4444-GGGG");
pub const HOSTILE_NAME: &str = "<script>alert(1)</script> {{ csrf }}";
pub const START: &str = "2030-01-01T09:00:00Z";

/// Loading sets every question on trial, so it is done once for all the tests.
static EXAM: LazyLock<Exam> =
    LazyLock::new(|| Exam::load(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src/tests/exam/exam.yaml")).unwrap());

pub fn issue(seed: &str) -> Issued {
    let roster = [(ONE.0, "Student One"), (TWO.0, "Student Two"), (HOSTILE.0, HOSTILE_NAME)];
    let students = roster.map(|(id, name)| Student::new(id, name)).to_vec();
    EXAM.issue(&Candidates::Roster(students), seed).unwrap()
}

/// An exam of built-in `questions`, which are a YAML list, for `ONE` and `TWO`.
pub fn issue_from_bank(questions: &str) -> Issued {
    let folder = TempDir::new().unwrap();
    let file = folder.path().join("exam.yaml");
    std::fs::write(&file, format!("title: Test\nsections: [{{questions: {questions}}}]")).unwrap();
    let students = [(ONE.0, "Student One"), (TWO.0, "Student Two")].map(|(id, name)| Student::new(id, name));
    Exam::load(&file).unwrap().issue(&Candidates::Roster(students.to_vec()), SEED).unwrap()
}

pub fn codes(pairs: &[(&str, &str)]) -> Vec<(String, String)> {
    pairs.iter().map(|&(student, code)| (student.to_owned(), code.to_owned())).collect()
}

pub async fn connect(path: &Path) -> SqliteConnection {
    SqliteConnectOptions::new().filename(path).create_if_missing(true).connect().await.unwrap()
}

pub struct TestServer {
    pub issued: Issued,
    pub store: Store,
    pub path: PathBuf,
    router: Router,
    elapsed: Arc<AtomicI64>,
    folder: TempDir,
}

#[derive(Debug)]
pub struct Reply {
    pub status: u16,
    pub headers: HeaderMap,
    pub bytes: Vec<u8>,
    /// Without a page's script, which holds words that the page may never show.
    pub text: String,
    pub script: String,
}

impl Reply {
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.text).unwrap()
    }

    pub fn header(&self, name: &str) -> &str {
        self.headers.get(name).map_or("", |value| value.to_str().unwrap())
    }

    #[track_caller]
    pub fn ok(&self) -> Value {
        assert_eq!(self.status, 200, "{}", self.text);
        self.json()
    }

    #[track_caller]
    pub fn assert_refused(&self, status: u16, error: &str) {
        assert_eq!((self.status, self.json()["error"].as_str()), (status, Some(error)), "{}", self.text);
        assert!(self.json()["message"].is_string());
    }
}

impl TestServer {
    pub async fn new() -> Self {
        Self::with(issue(SEED), &[ONE, TWO, HOSTILE]).await
    }

    pub async fn with(issued: Issued, pairs: &[(&str, &str)]) -> Self {
        let server = Self::open(issued, TempDir::new().unwrap(), Arc::default()).await;
        server.store.add_exam(&server.issued, &codes(pairs)).await.unwrap();
        server
    }

    /// A new server that knows only what is in the file.
    pub async fn restart(self) -> Self {
        drop((self.store, self.router));
        Self::open(self.issued, self.folder, self.elapsed).await
    }

    async fn open(issued: Issued, folder: TempDir, elapsed: Arc<AtomicI64>) -> Self {
        let path = folder.path().join("sitting.db");
        let store = Store::open(&path).await.unwrap();
        Self { router: Self::router(&store, &elapsed, &folder, None), issued, store, path, elapsed, folder }
    }

    fn router(store: &Store, elapsed: &Arc<AtomicI64>, folder: &TempDir, practice: Option<crate::Practice>) -> Router {
        let start = START.parse::<Timestamp>().unwrap();
        let passed = elapsed.clone();
        let clock = Arc::new(move || start + SignedDuration::from_millis(passed.load(Ordering::SeqCst)));
        let config = InstructorConfig::new(folder.path().join("exams"), Vec::new());
        router(App::new(store.clone(), clock, practice), Some(config), BODY_TIMEOUT).unwrap()
    }

    pub fn with_practice(self, practice: crate::Practice) -> Self {
        Self { router: Self::router(&self.store, &self.elapsed, &self.folder, Some(practice)), ..self }
    }

    /// For a test that holds a lock on the database, and must not wait seconds for the server to give up.
    pub fn impatient(self) -> Self {
        let store = self.store.impatient();
        Self { router: Self::router(&store, &self.elapsed, &self.folder, None), store, ..self }
    }

    pub fn now(&self) -> Timestamp {
        START.parse::<Timestamp>().unwrap() + SignedDuration::from_millis(self.elapsed.load(Ordering::SeqCst))
    }

    /// Each attempt's total, once the server has made its round.
    pub async fn totals(&self) -> Vec<String> {
        end_and_mark(&self.store, self.now()).await.unwrap();
        self.column("SELECT coalesce(total, 'unmarked') FROM attempts ORDER BY id").await
    }

    pub fn wait(&self, milliseconds: i64) {
        self.elapsed.fetch_add(milliseconds, Ordering::SeqCst);
    }

    /// `line` is a method and an address.
    pub async fn send(&self, line: &str, headers: &[(&str, &str)], body: impl Into<Body>) -> Reply {
        let (method, address) = line.split_once(' ').unwrap();
        let request = Request::builder().method(method).uri(address);
        let request = headers.iter().fold(request, |request, &(name, value)| request.header(name, value));
        let response = self.router.clone().oneshot(request.body(body.into()).unwrap()).await.unwrap();
        let (head, body) = response.into_parts();
        let bytes = to_bytes(body, usize::MAX).await.unwrap().to_vec();
        let mut text = String::from_utf8_lossy(&bytes).into_owned();
        let script = text.split_once("<script id=\"script\">").and_then(|(_, rest)| rest.split_once("</script>"));
        let script = script.map(|(script, _)| script.to_owned()).unwrap_or_default();
        text = text.replacen(&script, "", 1);
        Reply { status: head.status.as_u16(), headers: head.headers, bytes, text, script }
    }

    /// A file that need not be text.
    pub async fn bytes(&self, address: &str, cookie: &str) -> Vec<u8> {
        let reply = self.send(&format!("GET {address}"), &[("cookie", cookie)], Body::empty()).await;
        assert_eq!(reply.status, 200, "{address}");
        reply.bytes
    }

    pub async fn call(&self, token: &str, line: &str, body: Value) -> Reply {
        let line = line.replacen(' ', " /api/v1/", 1);
        self.send(&line, &[("authorization", &format!("Bearer {token}"))], body.to_string()).await
    }

    pub async fn try_sign_in(&self, (student, code): (&str, &str)) -> Reply {
        self.send("POST /api/v1/sessions", &[], json!({ "student": student, "code": code }).to_string()).await
    }

    pub async fn sign_in(&self, who: (&str, &str)) -> String {
        self.try_sign_in(who).await.ok()["token"].as_str().unwrap().to_owned()
    }

    pub async fn get(&self, token: &str, what: &str) -> Value {
        self.call(token, &format!("GET {what}"), Value::Null).await.ok()
    }

    pub async fn put(&self, token: &str, part: &str, text: &str, revision: i64) -> Reply {
        self.call(token, &format!("PUT answers/{part}"), json!({ "text": text, "revision": revision })).await
    }

    pub async fn submit(&self, token: &str, answers: Value) -> Reply {
        self.call(token, "POST submit", json!({ "answers": answers })).await
    }

    /// The first column of each row.
    pub async fn column(&self, sql: &'static str) -> Vec<String> {
        sqlx::query_scalar(sql).fetch_all(&mut connect(&self.path).await).await.unwrap()
    }
}
