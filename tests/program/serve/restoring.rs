//! A backup is enough to carry on from, slips and all.

use serde_json::Value;

use crate::server::{Server, exchange};
use crate::util::Scratch;

/// The database of the first release, which has only the hashes of its codes, and the address of its exam's files.
fn released() -> (Scratch, String) {
    let scratch = Scratch::copy_of("fixtures/0.1.0");
    let issued: Value = serde_json::from_slice(&scratch.bytes("issued/issued.json")).unwrap();
    let id = issued["id"].as_str().unwrap().to_owned();
    (scratch, id)
}

/// Moves the codes to where that release kept those of an exam that was issued in the browser.
fn move_codes_beside_database(scratch: &Scratch, exam: &str) -> Vec<u8> {
    let codes = scratch.bytes("issued/access-codes.csv");
    scratch.write_bytes(&format!("exam.db-exams/{exam}/access-codes.csv"), &codes);
    std::fs::remove_dir_all(scratch.path("issued")).unwrap();
    codes
}

/// What an instructor downloads from a server that has nothing but `database`.
fn codes_shown(scratch: &Scratch, database: &str, exam: &str) -> String {
    let server = Server::start_with(scratch, &["--db", database]);
    let send = |request: &str, cookie: &str, body: &str| {
        let headers = format!("Cookie: {cookie}\r\nContent-Type: application/x-www-form-urlencoded");
        String::from_utf8(exchange(&server.address, request, &headers, body).unwrap()).unwrap()
    };
    let value =
        |reply: &str, name: &str| reply.split(name).nth(1).unwrap().split([';', '"']).next().unwrap().to_owned();
    let form = send("GET /instructor/sign-in", "", "");
    let account = format!("name=Lecturer+One&password=a+few+plain+words&csrf={}", value(&form, "\"csrf\" value=\""));
    let cookie = value(&send("POST /instructor/sign-in", &value(&form, "set-cookie: "), &account), "set-cookie: ");
    send(&format!("GET /instructor/exams/{exam}/files/access-codes.csv"), &cookie, "")
}

#[track_caller]
fn assert_has_all(shown: &str, codes: &[u8]) {
    let rows: Vec<&str> = str::from_utf8(codes).unwrap().lines().skip(1).collect();
    assert!(rows.len() == 5 && rows.iter().all(|row| shown.contains(row)), "{shown}");
}

#[test]
fn a_backup_of_a_released_database_takes_the_codes_from_beside_it_and_leaves_it_as_it_was() {
    let (scratch, exam) = released();
    let codes = move_codes_beside_database(&scratch, &exam);
    let before = scratch.bytes("exam.db");
    assert_eq!(scratch.ok("backup --db exam.db --out elsewhere/copy.db").stderr, "");
    assert!(scratch.bytes("exam.db") == before);
    assert_has_all(&codes_shown(&scratch, "elsewhere/copy.db", &exam), &codes);
}

#[test]
fn serving_a_released_database_takes_its_codes_in() {
    let (scratch, exam) = released();
    let codes = move_codes_beside_database(&scratch, &exam);
    assert_has_all(&codes_shown(&scratch, "exam.db", &exam), &codes);
    std::fs::remove_dir_all(scratch.path("exam.db-exams")).unwrap();
    assert_eq!(scratch.ok("backup --db exam.db --out copy.db").stderr, "");
    assert_has_all(&codes_shown(&scratch, "copy.db", &exam), &codes);
}

#[test]
fn a_backup_that_lacks_codes_says_how_to_get_them_in() {
    let (scratch, exam) = released();
    let warning = scratch.ok("backup --db exam.db --out first.db").stderr;
    assert!(warning.contains("access codes of 5 students") && warning.contains("flyball serve"), "{warning}");
    drop(Server::start(&scratch));
    assert_eq!(scratch.ok("backup --db exam.db --out second.db").stderr, "");
    assert_has_all(&codes_shown(&scratch, "second.db", &exam), &scratch.bytes("issued/access-codes.csv"));
}
