//! Ctrl-C, a full disk or a folder that cannot be written leaves earlier output whole, and nothing beside it.
#![cfg(unix)]

use std::collections::BTreeMap;
use std::fs::{self, Permissions};
use std::io::Read;
use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::ExitStatusExt;
use std::process::Stdio;

use rustix::process::{Pid, Signal, geteuid, kill_process};
use serde_json::{Value, json};
use walkdir::WalkDir;

use crate::server::Server;
use crate::util::{Run, Scratch};

/// Each would change what [`with_earlier_output`] has, and writes a file of over 4 kB.
const WRITERS: [&str; 11] = [
    "generate exam.yaml --papers 2 --pdf none --out another",
    "generate exam.yaml --papers 2 --pdf none --out issued --force",
    "amend issued --marks 2a=5",
    "amend issued --add-student 0009",
    "grade issued later.csv --out marks",
    "results --db live/exam.db --out marks",
    "export issued --to moodle --variants 1 --out exam.xml",
    "preview questions/governors/hunting.yaml --out preview.pdf",
    "new course",
    "backup --db live/exam.db --out copy.db",
    "demo --no-serve",
];

/// The server keeps the database's working files in being, so that a command need make none.
fn with_earlier_output() -> (Scratch, Server) {
    let scratch = Scratch::issued();
    scratch.write("earlier.csv", "student,1\n0001,A\n");
    scratch.write("later.csv", "student,1\n0002,B\n");
    scratch.write("exam.xml", "an earlier export");
    scratch.write("preview.pdf", "an earlier preview");
    scratch.ok("grade issued earlier.csv --out marks");
    scratch.ok("generate exam.yaml --roster roster.csv --pdf none --out flyball-demo/exam");
    scratch.ok("demo --no-serve");
    let server = Server::start_on(&scratch, "live/exam.db");
    (scratch, server)
}

/// Every folder and file but the database's, with what is in it.
fn everything(scratch: &Scratch) -> BTreeMap<String, Vec<u8>> {
    let entries = WalkDir::new(scratch.path("")).into_iter().filter_entry(|entry| entry.file_name() != "live");
    let paths = entries.map(|entry| entry.unwrap().into_path());
    paths.map(|path| (path.display().to_string(), fs::read(path).unwrap_or_default())).collect()
}

#[track_caller]
fn assert_unchanged(scratch: &Scratch, before: &BTreeMap<String, Vec<u8>>, line: &str) {
    let now = everything(scratch);
    let changed: Vec<_> = before.keys().chain(now.keys()).filter(|path| before.get(*path) != now.get(*path)).collect();
    assert!(changed.is_empty(), "`{line}` changed {changed:?}");
}

fn assert_each_is_refused(scratch: &Scratch, prefix: &str) {
    let before = everything(scratch);
    for line in WRITERS {
        let Run { status, stderr, .. } = Run::of(scratch.in_shell(prefix, line));
        let is_told = stderr.contains("cannot be written") || stderr.contains("copy.db");
        assert!(status == 1 && is_told && stderr.contains("hint: "), "`{line}` gave {status}: {stderr}");
        assert_unchanged(scratch, &before, line);
    }
}

#[test]
fn a_full_disk_or_a_folder_that_cannot_be_written_changes_nothing() {
    let (scratch, _server) = with_earlier_output();
    assert_each_is_refused(&scratch, "ulimit -f 4; exec");

    let set_mode = |mode| {
        for folder in ["", "issued", "marks", "flyball-demo/marks"] {
            fs::set_permissions(scratch.path(folder), Permissions::from_mode(mode)).unwrap();
        }
    };
    set_mode(0o555);
    assert_each_is_refused(&scratch, bound_by_permissions());
    set_mode(0o755);
}

/// Root writes anywhere, until it gives up its capabilities.
fn bound_by_permissions() -> &'static str {
    if geteuid().is_root() { "exec setpriv --bounding-set=-all --inh-caps=-all" } else { "exec" }
}

/// As on a full disk, SQLite cannot make the working file through which it reads.
#[test]
fn a_database_is_backed_up_with_its_log_from_a_disk_that_takes_nothing_more() {
    let scratch = Scratch::issued();
    let server = Server::start_on(&scratch, "live/exam.db");
    let token = server.sign_in(&scratch, "0001");
    assert_eq!(server.call("PUT /api/v1/answers/2a", &token, &json!({"text": "17", "revision": 1})).0, 200);
    drop(server);
    fs::remove_file(scratch.path("live/exam.db-shm")).unwrap();
    fs::set_permissions(scratch.path("live"), Permissions::from_mode(0o555)).unwrap();
    let run = Run::of(scratch.in_shell(bound_by_permissions(), "backup --db live/exam.db --out spare/copy.db"));
    fs::set_permissions(scratch.path("live"), Permissions::from_mode(0o755)).unwrap();
    assert_eq!((run.status, run.stderr.as_str()), (0, ""));
    assert_eq!(scratch.files("spare"), ["copy.db"]);
    let restored = Server::start_with(&scratch, &["--db", "spare/copy.db"]);
    assert_eq!(restored.call("GET /api/v1/answers", &token, &Value::Null).1["2a"]["text"], "17");
}

#[test]
fn a_signal_just_after_the_address_is_printed_stops_the_server_cleanly() {
    let scratch = Scratch::issued();
    for signal in [Signal::TERM, Signal::INT].repeat(5) {
        let mut server = Server::start(&scratch);
        kill_process(Pid::from_child(&server.process), signal).unwrap();
        // Only a server that has missed the signal is waited for this long.
        let ended = (0..6000).find_map(|_| {
            std::thread::sleep(std::time::Duration::from_millis(5));
            server.process.try_wait().unwrap()
        });
        assert_eq!(ended.map(|status| status.code()), Some(Some(0)), "{signal:?}");
    }
}

#[test]
fn serving_a_database_that_others_can_read_gives_a_warning() {
    let scratch = Scratch::issued();
    drop(Server::start(&scratch));
    for (mode, is_warned) in [(0o600, false), (0o644, true)] {
        fs::set_permissions(scratch.path("exam.db"), Permissions::from_mode(mode)).unwrap();
        let mut command = scratch.command(&["serve", "--db", "exam.db", "--listen", "127.0.0.1:0"]);
        let mut server = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        server.stdout.as_mut().unwrap().read_exact(&mut [0]).unwrap();
        server.kill().unwrap();
        let said = String::from_utf8(server.wait_with_output().unwrap().stderr).unwrap();
        assert_eq!(said.contains("chmod o-r exam.db"), is_warned, "{said}");
    }
}

#[test]
fn the_last_file_to_fail_keeps_all_the_results_back() {
    let (scratch, _server) = with_earlier_output();
    // The filled gradebook repeats this name, and so is the only file that is larger than the limit.
    scratch.write("own.csv", &format!("First name,Last name,ID number,Test\n{},Two,0002,\n", "x".repeat(1_100_000)));
    let before = everything(&scratch);
    let line = "grade issued later.csv --out marks --gradebook own.csv";
    let run = Run::of(scratch.in_shell("ulimit -f 1000; exec", line));
    assert!(run.stderr.contains("gradebook-filled.csv: it cannot be written"), "{:.500}", run.stderr);
    assert_unchanged(&scratch, &before, line);
}

/// Starts a long command, and signals it once it has a PDF in its hidden folder.
fn stop(scratch: &Scratch, line: &str, signal: Signal) {
    let mut child = scratch.in_shell("exec", line).stdout(Stdio::null()).spawn().unwrap();
    let is_staged = |path: String| path.contains("/.flyball-") && path.ends_with(".pdf");
    while !WalkDir::new(scratch.path("")).into_iter().flatten().any(|file| is_staged(file.path().display().to_string()))
    {
        assert!(child.try_wait().unwrap().is_none(), "`{line}` ended by itself");
        std::thread::sleep(std::time::Duration::from_millis(5));
    }
    kill_process(Pid::from_child(&child), signal).unwrap();
    assert_eq!(child.wait().unwrap().signal(), Some(signal.as_raw()), "{line}");
}

#[test]
fn ctrl_c_and_sigterm_leave_nothing_and_what_a_kill_leaves_is_cleared_by_the_next_run() {
    let scratch = Scratch::new();
    scratch.write("exam.yaml", "title: T\nbank: questions\nsections: [{questions: [balancing/planes-needed]}]");
    scratch.ok("generate exam.yaml --papers 1 --out issued --pdf papers");
    let scripts: String = (0..2000).map(|student| format!("{student},001,A\n")).collect();
    scratch.write("sheet.csv", &format!("student,paper,1\n{scripts}"));
    scratch.write("marks/marks.csv", "earlier marks");
    let before = everything(&scratch);
    for (line, signal) in [
        ("generate exam.yaml --papers 2000 --out another", Signal::INT),
        ("generate exam.yaml --papers 2000 --out issued --force", Signal::TERM),
        ("amend issued --papers 2000", Signal::INT),
        ("grade issued sheet.csv --out marks --feedback", Signal::INT),
    ] {
        stop(&scratch, line, signal);
        assert_unchanged(&scratch, &before, line);
    }

    stop(&scratch, "amend issued --papers 2000", Signal::KILL);
    assert!(everything(&scratch).len() > before.len());
    Run::of(scratch.in_shell("ulimit -f 0; exec", "amend issued --papers 1"));
    assert_unchanged(&scratch, &before, "a kill, and then a run that writes nothing");
}
