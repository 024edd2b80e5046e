//! Whatever the server has acknowledged is there afterwards, however it stops.

use std::sync::mpsc;
use std::thread;

use serde_json::{Value, json};

use crate::server::{Server, try_call};
use crate::util::Scratch;

const STUDENTS: usize = 12;
const PARTS: [&str; 4] = ["1", "2a", "2b", "2c"];

/// Saves to each part in turn, as fast as the server answers.
struct Writer {
    token: String,
    sent: usize,
    /// For each part, the last revision that got a 200.
    acknowledged: [usize; PARTS.len()],
}

impl Writer {
    fn text(&self, revision: usize) -> String {
        format!("{revision} from {}", &self.token[..8])
    }

    fn write_until_cut_off(&mut self, address: &str, progress: &mpsc::Sender<()>) {
        loop {
            self.sent += 1;
            let part = self.sent % PARTS.len();
            let answer = json!({"text": self.text(self.sent), "revision": self.sent});
            match try_call(address, &format!("PUT /api/v1/answers/{}", PARTS[part]), &self.token, &answer) {
                Some((200, _)) => self.acknowledged[part] = self.sent,
                Some((429, _)) => continue,
                Some(refused) => panic!("{refused:?}"),
                None => return,
            }
            progress.send(()).unwrap();
        }
    }

    /// A later revision may be there instead: one that was stored just as the server died.
    fn assert_kept(&self, server: &Server) {
        let (_, stored) = server.call("GET /api/v1/answers", &self.token, &Value::Null);
        for (part, acknowledged) in PARTS.into_iter().zip(self.acknowledged) {
            let revision = stored[part]["revision"].as_u64().unwrap_or(0) as usize;
            assert!((acknowledged..=self.sent).contains(&revision), "{part} was saved at {acknowledged}: {stored}");
            assert!(revision == 0 || stored[part]["text"] == self.text(revision), "{stored}");
        }
    }
}

fn signed_in_class() -> (Scratch, Vec<Writer>) {
    let scratch = Scratch::new();
    scratch.ok(&format!("generate exam.yaml --papers {STUDENTS} --out issued --seed s --pdf none"));
    let server = Server::start(&scratch);
    let tokens = (1..=STUDENTS).map(|paper| server.sign_in(&scratch, &format!("{paper:03}")));
    let writers = tokens.map(|token| Writer { token, sent: 0, acknowledged: [0; PARTS.len()] }).collect();
    (scratch, writers)
}

/// Lets everyone write until `saves` are acknowledged, does `meanwhile`, and kills the server as they go on writing.
fn kill_under_load(server: Server, writers: &mut [Writer], saves: usize, meanwhile: impl FnOnce()) {
    let address = server.address.clone();
    let (progress, acknowledged) = mpsc::channel();
    thread::scope(|scope| {
        for writer in writers {
            let address = &address;
            let progress = progress.clone();
            scope.spawn(move || writer.write_until_cut_off(address, &progress));
        }
        drop(progress);
        assert_eq!(acknowledged.iter().take(saves).count(), saves);
        meanwhile();
        drop(server);
    });
}

#[test]
fn every_acknowledged_answer_outlives_sigkill_again_and_again() {
    let (scratch, mut writers) = signed_in_class();
    let mut server = Server::start(&scratch);
    for round in 0..15 {
        kill_under_load(server, &mut writers, 1 + 23 * round, || ());
        server = Server::start(&scratch);
        writers.iter().for_each(|writer| writer.assert_kept(&server));
    }
}

#[test]
fn a_backup_under_load_has_all_that_was_acknowledged_before_it_and_replaces_nothing() {
    let (scratch, mut writers) = signed_in_class();
    kill_under_load(Server::start(&scratch), &mut writers, 100, || ());
    let before: Vec<_> = writers.iter().map(|writer| writer.acknowledged).collect();
    let back_up = || drop(scratch.ok("backup --db exam.db --out copies/one.db"));
    kill_under_load(Server::start(&scratch), &mut writers, 20, back_up);

    let copy = scratch.bytes("copies/one.db");
    scratch.refused("backup --db exam.db --out copies/one.db", &["exists already"]);
    scratch.refused("backup --db exam.yaml --out copies/two.db", &["not a Flyball database"]);
    assert!(scratch.files("copies") == ["one.db"] && scratch.bytes("copies/one.db") == copy);

    std::fs::remove_file(scratch.path("exam.db")).unwrap();
    scratch.refused("backup --db copies/one.db --out exam.db", &["-wal"]);
    std::fs::remove_file(scratch.path("exam.db-wal")).unwrap();
    scratch.ok("backup --db copies/one.db --out exam.db");
    let restored = Server::start(&scratch);
    for (writer, acknowledged) in writers.into_iter().zip(before) {
        Writer { acknowledged, ..writer }.assert_kept(&restored);
    }
}
