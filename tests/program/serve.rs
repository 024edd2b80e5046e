mod restoring;

use serde_json::{Value, json};

use crate::server::Server;
use crate::util::{Scratch, column, key_of};

#[test]
fn online_answers_outlive_a_restart_and_get_the_marks_of_a_sheet() {
    let scratch = Scratch::issued();
    let key = key_of(&scratch, "0001");

    let server = Server::start(&scratch);
    let token = &server.sign_in(&scratch, "0001");
    assert_eq!(server.call("GET /api/v1/paper", token, &Value::Null).0, 200);
    assert_eq!(server.call("PUT /api/v1/answers/2a", token, &json!({"text": key[1].1, "revision": 1})).0, 200);
    drop(server);

    let server = Server::start(&scratch);
    assert_eq!(server.call("GET /api/v1/answers", token, &Value::Null).1["2a"]["text"], key[1].1);
    assert_eq!(server.call("POST /api/v1/submit", token, &json!({"answers": {"1": key[0].1, "2b": "7 kg"}})).0, 200);
    drop(server);

    scratch.ok("results --db exam.db --out online");
    scratch.write("sheet.csv", &format!("student,1,2a,2b\n0001,{},{},7 kg\n", key[0].1, key[1].1));
    scratch.ok("grade issued sheet.csv --out printed");
    assert_eq!(column(&scratch.rows("online/marks.csv"), "0001", "total"), ["3"]);
    assert_eq!(scratch.rows("online/parts.csv"), scratch.rows("printed/parts.csv"));

    scratch.write("mine.csv", "student,Awarded\n0001,0.5\n");
    scratch.ok("results --db exam.db --marks mine.csv --map 2b_marks=Awarded --out online");
    assert_eq!(column(&scratch.rows("online/marks.csv"), "0001", "total"), ["3.5"]);

    scratch.ok("amend issued --marks 2a=5");
    scratch.ok("results issued --db exam.db --out online");
    assert_eq!(column(&scratch.rows("online/marks.csv"), "0001", "total"), ["6.5"]);
    drop(Server::start(&scratch));
    assert_eq!(scratch.ok("results --db exam.db --out online").stderr, "");
    assert_eq!(column(&scratch.rows("online/marks.csv"), "0001", "total"), ["6.5"]);
}

#[test]
fn results_of_a_database_that_is_not_there_are_refused_without_making_one() {
    let scratch = Scratch::new();
    scratch.refused("results --db typo.db --out marks", &["typo.db"]);
    assert!(!scratch.path("typo.db").exists());
}

#[test]
fn an_id_that_starts_like_a_formula_signs_in_as_the_slip_and_the_list_of_codes_have_it() {
    let scratch = Scratch::new();
    scratch.write("roster.csv", "student,name\n+44x,Student One\n");
    scratch.ok("generate exam.yaml --roster roster.csv --out issued --pdf none");
    let server = Server::start(&scratch);
    let listed = scratch.rows("issued/access-codes.csv").remove(0);
    for student in ["+44x", "'+44x", &listed["student"]] {
        let given = json!({"student": student, "code": listed["code"]});
        assert_eq!(server.call("POST /api/v1/sessions", "", &given).0, 200, "{student}");
    }
}
