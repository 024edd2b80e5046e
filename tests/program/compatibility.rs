//! Exams and databases that earlier releases wrote still open, and give the same marks.
//!
//! The files in `tests/fixtures` are never edited or written again: instructors hold files just like them. If a test
//! here fails, mend the program. Each test works on a copy.

use serde_json::Value;

use crate::pdf;
use crate::server::{Server, exchange};
use crate::util::{Row, Scratch};

const RELEASES: [&str; 2] = ["6e90a83", "0.1.0"];

fn copy_of(release: &str) -> Scratch {
    let scratch = Scratch::copy_of("fixtures");
    for name in ["issued", "exam.db", "answers.csv"] {
        std::fs::rename(scratch.path(release).join(name), scratch.path(name)).unwrap();
    }
    scratch
}

/// Compares the results in the folder `out` with the tables that were worked out from the rules.
#[track_caller]
fn assert_marks(scratch: &Scratch, out: &str) {
    let is_same = |row: &Row, other: &Row| row["student"] == other["student"] && row.get("part") == other.get("part");
    for table in ["marks.csv", "parts.csv"] {
        let expected = scratch.rows(table);
        let found = scratch.rows(&format!("{out}/{table}"));
        for row in &expected {
            let own = found.iter().find(|own| is_same(row, own)).unwrap_or_else(|| panic!("no {row:?}"));
            let agrees = row.iter().all(|(column, cell)| column == "rule" || own[column] == *cell);
            assert!(agrees, "{out}: expected {row:?}\nbut found {own:?}");
        }
        for own in found.iter().filter(|own| !expected.iter().any(|row| is_same(row, own))) {
            assert_eq!(own["verdict"], "blank", "{out}: {own:?}");
        }
    }
}

#[test]
fn a_kept_exam_and_a_kept_database_give_the_same_marks_as_ever() {
    for release in RELEASES {
        let scratch = copy_of(release);
        for (command, source) in [("grade issued answers.csv", "sheet"), ("results --db exam.db", "database")] {
            let out = format!("{release}-{source}");
            assert_eq!(scratch.ok(&format!("{command} --out {out}")).stderr, "");
            assert_marks(&scratch, &out);
        }
        assert_eq!(scratch.bytes(&format!("{release}-database/student-photos/S1_6_1.png")), scratch.bytes("photo.png"));
    }
}

#[test]
fn students_sign_in_with_their_old_codes_and_see_their_released_totals() {
    for release in RELEASES {
        let scratch = copy_of(release);
        // Without the file, only the database can know the codes.
        let codes = scratch.bytes("issued/access-codes.csv");
        scratch.write("issued/access-codes.csv", "student,code\n");
        let server = Server::start(&scratch);
        scratch.write_bytes("issued/access-codes.csv", &codes);
        for row in scratch.rows("marks.csv").iter().filter(|row| row["status"] != "absent") {
            let token = server.sign_in(&scratch, &row["student"]);
            let (_, results) = server.call("GET /api/v1/results", &token, &Value::Null);
            assert_eq!(results["total"].to_string(), row["total"], "{release}: {row:?}");
        }
    }
}

#[test]
fn a_kept_exam_agrees_with_its_files_and_can_still_be_amended_and_printed() {
    for release in RELEASES {
        let scratch = copy_of(release);
        assert!(scratch.ok("amend issued --exam sources/exam.yaml").stdout.contains("nothing was changed"));
        std::fs::create_dir(scratch.path("issued/papers")).unwrap();
        scratch.ok("amend issued --add-student S6");
        let paper = ["A kept exam", "Maximum marks: 34", "Student id: S6", "Find the speed of the rim."];
        pdf::assert_says(&scratch.bytes("issued/papers/S6.pdf"), &paper);
        scratch.write("marks.csv", &(String::from_utf8(scratch.bytes("marks.csv")).unwrap() + "S6,,34,absent\n"));
        scratch.ok("results issued --db exam.db --out amended");
        assert_marks(&scratch, "amended");
    }
}

#[test]
fn an_instructor_signs_in_with_their_old_password_and_finds_their_draft() {
    let scratch = copy_of("0.1.0");
    let server = Server::start(&scratch);
    let send = |request: &str, cookie: &str, body: &str| {
        let headers = format!("Cookie: {cookie}\r\nContent-Type: application/x-www-form-urlencoded");
        String::from_utf8(exchange(&server.address, request, &headers, body).unwrap()).unwrap()
    };
    let after = |page: &str, start: &str| {
        page.split_once(start).unwrap_or_else(|| panic!("{page}")).1.split([';', '"']).next().unwrap().to_owned()
    };
    let form = send("GET /instructor/sign-in", "", "");
    let fields = format!("csrf={}&name=Lecturer+One&password=a+few+plain+words", after(&form, "\"csrf\" value=\""));
    let entered = send("POST /instructor/sign-in", &after(&form, "set-cookie: "), &fields);
    let draft = send("GET /instructor/drafts/1/preview", &after(&entered, "set-cookie: "), "");
    assert!(draft.contains(" 200 OK") && draft.contains("Theory of Machines, class test"), "{draft}");
}
