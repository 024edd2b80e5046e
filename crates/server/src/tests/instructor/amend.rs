//! Amending from the pages. The spring has ω = √(13000 / 40) = 18.03 rad/s, and 2 m ω = 1442 N s/m.

use flyball_exam::issued::{Answer, Key, option_letter};
use flyball_generator::amend::{Edit, amend};
use flyball_generator::issue::{Candidates, add_papers};
use flyball_grader::input::roster::Student;
use serde_json::{Value, json};

use super::client::{InstructorClient, assert_shows};
use crate::tests::support::commands::release;
use crate::tests::support::server::{HOSTILE, ONE, Reply, TWO, TestServer};

/// Parts 1a, 1b, 2 and 3.
const OMEGA: &str = "/mend/0-0";
const CRITICAL: &str = "/mend/0-1";
const STIFFER: &str = "/mend/1-0";
const WRITTEN: &str = "/mend/2-0";

type Fields<'a> = [(&'a str, &'a str)];

/// Everyone submits, with these answers to 1a. Gives their tokens.
async fn sat(server: &TestServer, answers: [&str; 3]) -> Vec<String> {
    let mut tokens = Vec::new();
    for (student, answer) in [ONE, TWO, HOSTILE].into_iter().zip(answers) {
        tokens.push(server.sign_in(student).await);
        server.submit(tokens.last().unwrap(), json!({ "1a": answer, "1b": "1442", "3": "It shakes" })).await.ok();
    }
    tokens
}

async fn preview(client: &mut InstructorClient<'_>, part: &str, fields: &Fields<'_>) -> Reply {
    client.post(&client.at(part), &[fields, &[("reason", "Misprint")]].concat()).await
}

async fn apply(client: &mut InstructorClient<'_>, part: &str, fields: &Fields<'_>, seen: &Reply) -> Reply {
    let seal = seen.text.split_once("name=\"seal\" value=\"").unwrap_or_else(|| panic!("{seen:?}")).1;
    preview(client, part, &[fields, &[("seal", seal.split_once('"').unwrap().0)]].concat()).await
}

async fn correct(client: &mut InstructorClient<'_>, part: &str, fields: &Fields<'_>) {
    let seen = preview(client, part, fields).await;
    assert_shows(&apply(client, part, fields, &seen).await, 200, "is made");
}

/// The rows of a page's tables, as their words.
pub fn rows(page: &Reply) -> Vec<String> {
    let words = |row: &str| {
        let pieces = row.split_once("</tr>").unwrap().0.split('<').filter_map(|piece| Some(piece.split_once('>')?.1));
        pieces.flat_map(str::split_whitespace).collect::<Vec<_>>().join(" ")
    };
    page.text.split("<tr").skip(1).map(words).collect()
}

async fn logged(server: &TestServer) -> Vec<String> {
    let lines =
        "SELECT concat_ws('|', who, student, part, what, reason) FROM log WHERE what LIKE 'Amendment%' ORDER BY id";
    server.column(lines).await
}

async fn totals(server: &TestServer, tokens: &[String]) -> Value {
    let mut totals = Vec::new();
    for token in tokens {
        let results = server.get(token, "results").await;
        totals.push(json!([results["total"], results["out_of"]]));
    }
    totals.into()
}

#[tokio::test]
async fn a_key_is_previewed_then_applied_logged_and_shown_to_students() {
    let server = TestServer::new().await;
    let tokens = sat(&server, ["18.03", "54.08", "7"]).await;
    let mut client = InstructorClient::of(&server, "Lecturer One").await;
    release(&server, &server.issued.id, &[], false).await.unwrap();
    let list = rows(&client.open(&client.at("/mend")).await);
    assert!(list[2].ends_with("critical , in N·s/m 1 % 3 Counts"), "{list:?}");
    assert!(list[5].ends_with("more mass a softer spring 2 Counts"), "{list:?}");
    let form = client.open(&client.at(OMEGA)).await;
    assert!(rows(&form).contains(&"stiffness given 13 kN/m".to_owned()), "{:?}", rows(&form));
    assert!(form.text.contains("<option value=\"omega\"") && !form.text.contains("<option value=\"critical\""));

    let thrice = [("formula", "3 * omega")];
    let seen = preview(&mut client, OMEGA, &thrice).await;
    assert_eq!(
        rows(&seen)[1..],
        [
            "21/ME/104 Student One 1a 18.03 2 of 2 0 of 2 5 of 8 Falls 3 of 8",
            "s2 Student Two 1a 54.08 0 of 2 2 of 2 3 of 8 5 of 8"
        ]
    );
    assert_shows(&seen, 200, "other parts keep their keys");
    assert!(!seen.text.contains("--key") && !seen.text.contains("<img src=x>"));
    assert_eq!(totals(&server, &tokens).await, json!([[5, 8], [3, 8], [3, 8]]));
    assert!(logged(&server).await.is_empty());

    let done = apply(&mut client, OMEGA, &thrice, &seen).await;
    assert_shows(&done, 200, "The marks of 2 students changed");
    assert_shows(&done, 200, "<b>Amendment 1</b>: Misprint");
    assert_eq!(totals(&server, &tokens).await, json!([[3, 8], [5, 8], [3, 8]]));
    let lines = [
        "||1a|Amendment 1: the key is now `3 * omega`, which changes it on 3 of 3 papers",
        "|21/ME/104|1a|Amendment 1: 2 of 2 became 0 of 2; the total of 5 of 8 became 3 of 8",
        "|s2|1a|Amendment 1: 0 of 2 became 2 of 2; the total of 3 of 8 became 5 of 8",
    ];
    assert_eq!(logged(&server).await, lines.map(|line| format!("Lecturer One{line}|Misprint")));

    assert_shows(&apply(&mut client, OMEGA, &thrice, &seen).await, 422, "Nothing differs");
    correct(&mut client, OMEGA, &[("step", "omega")]).await;
    drop(client);
    assert_eq!(totals(&server.restart().await, &tokens).await, json!([[5, 8], [3, 8], [3, 8]]));
}

#[tokio::test]
async fn voiding_and_new_marks_rescale_the_instructors_own_and_lose_none() {
    let server = TestServer::new().await;
    let tokens = sat(&server, ["18.03", "18.5", "7"]).await;
    let mut client = InstructorClient::of(&server, "Lecturer One").await;
    release(&server, &server.issued.id, &[("3", 1)], false).await.unwrap();
    let seen = preview(&mut client, WRITTEN, &[("state", "dropped")]).await;
    assert_shows(&seen, 200, "no longer carry equal marks");
    assert!(!seen.text.contains(" --"));
    for (part, field, expected) in [
        (OMEGA, ("tolerance", "3 %"), json!([[6, 8], [5, 8], [3, 8]])),
        (OMEGA, ("state", "full-marks"), json!([[6, 8], [5, 8], [5, 8]])),
        (CRITICAL, ("state", "dropped"), json!([[3, 5], [2, 5], [2, 5]])),
        (WRITTEN, ("marks", "5"), json!([[4.5, 8], [2, 8], [2, 8]])),
        (WRITTEN, ("state", "dropped"), json!([[2, 5], [2, 5], [2, 5]])),
    ] {
        correct(&mut client, part, &[field]).await;
        assert_eq!(totals(&server, &tokens).await, expected, "{field:?}");
    }
    let seen = preview(&mut client, WRITTEN, &[("state", "marked")]).await;
    assert!(rows(&seen).iter().any(|row| row.ends_with("2.5 of 5 2 of 5 4.5 of 8")), "{:?}", rows(&seen));
}

#[tokio::test]
async fn an_own_mark_that_stands_in_the_way_is_shown_and_kept() {
    let server = TestServer::new().await;
    let tokens = sat(&server, ["18.5", "18.5", "7"]).await;
    let mut client = InstructorClient::of(&server, "Lecturer One").await;
    release(&server, &server.issued.id, &[("1a", 1), ("1b", 0)], false).await.unwrap();
    let seen = preview(&mut client, OMEGA, &[("tolerance", "3%")]).await;
    assert_shows(&seen, 200, "stands in the way: 1.");
    assert_eq!(
        rows(&seen)[1],
        "21/ME/104 Student One 1a 18.5 1 of 2 1 of 2 Own mark; the key gives 2 of 2 1 of 8 1 of 8"
    );
    assert_eq!(rows(&seen).len(), 3);
    assert_shows(
        &apply(&mut client, OMEGA, &[("tolerance", "3%")], &seen).await,
        200,
        "The marks of 1 student changed",
    );
    assert_eq!(totals(&server, &tokens).await, json!([[1, 8], [5, 8], [3, 8]]));
}

#[tokio::test]
async fn ticked_options_follow_each_papers_own_order() {
    let server = TestServer::new().await;
    let Answer::Choice { options, right } = &server.issued.questions[1].parts[0].answer else { panic!() };
    let halves = options.iter().position(|option| option == "halves it").unwrap();
    let mut tokens = Vec::new();
    for student in [ONE, TWO, HOSTILE] {
        let part = server.issued.paper(student.0).unwrap().parts().nth(2).unwrap();
        let Key::Choice { order, .. } = &part.key else { panic!() };
        let letter = option_letter(order.iter().position(|at| *at == halves).unwrap());
        tokens.push(server.sign_in(student).await);
        server.submit(tokens.last().unwrap(), json!({ "2": letter })).await.ok();
    }
    release(&server, &server.issued.id, &[], false).await.unwrap();
    let mut client = InstructorClient::of(&server, "Lecturer One").await;
    let was = right[0].to_string();
    let form = client.open(&client.at(STIFFER)).await;
    assert_shows(&form, 200, &format!("value=\"{halves}\"> <span class=\"prose\">halves it"));
    correct(&mut client, STIFFER, &[("was_right", &was), ("right", &halves.to_string())]).await;
    assert_eq!(totals(&server, &tokens).await, json!([[1, 8], [1, 8], [1, 8]]));
    // A form that was opened earlier, with its ticks left alone, does not put the old key back.
    correct(&mut client, STIFFER, &[("was_right", &was), ("right", &was), ("marks", "2")]).await;
    assert_eq!(totals(&server, &tokens).await, json!([[2, 9], [2, 9], [2, 9]]));
}

#[tokio::test]
async fn a_second_option_is_accepted_and_can_be_refused_again() {
    let server = TestServer::new().await;
    let options = server.issued.questions[1].parts[0].answer.options();
    let place = |text: &str| options.iter().position(|option| option == text).unwrap();
    let mut tokens = Vec::new();
    for (student, chosen) in [(ONE, "doubles it"), (TWO, "halves it"), (HOSTILE, "nothing")] {
        let part = server.issued.paper(student.0).unwrap().parts().nth(2).unwrap();
        let Key::Choice { order, .. } = &part.key else { panic!() };
        let letter = option_letter(order.iter().position(|at| *at == place(chosen)).unwrap());
        tokens.push(server.sign_in(student).await);
        server.submit(tokens.last().unwrap(), json!({ "2": letter })).await.ok();
    }
    release(&server, &server.issued.id, &[], false).await.unwrap();
    let mut client = InstructorClient::of(&server, "Lecturer One").await;
    let halves = place("halves it").to_string();
    let seen = preview(&mut client, STIFFER, &[("accepted", &halves)]).await;
    assert_shows(&seen, 200, &format!("type=\"hidden\" name=\"accepted\" value=\"{halves}\""));
    assert_shows(&apply(&mut client, STIFFER, &[("accepted", &halves)], &seen).await, 200, "Also accepted:");
    assert_eq!(totals(&server, &tokens).await, json!([[1, 8], [1, 8], [0, 8]]));
    assert_shows(
        &client.open(&client.at(STIFFER)).await,
        200,
        &format!("name=\"accepted\" value=\"{halves}\" checked"),
    );

    // A form that was opened earlier, with its ticks left alone, does not take that back.
    correct(&mut client, STIFFER, &[("marks", "2")]).await;
    assert_eq!(totals(&server, &tokens).await, json!([[2, 9], [2, 9], [0, 9]]));
    correct(&mut client, STIFFER, &[("was_accepted", &halves)]).await;
    assert_eq!(totals(&server, &tokens).await, json!([[2, 9], [0, 9], [0, 9]]));
    assert_shows(&preview(&mut client, STIFFER, &[("accepted", "9")]).await, 422, "not one of the part");
}

#[tokio::test]
async fn what_has_changed_since_a_preview_is_previewed_again() {
    let server = TestServer::new().await;
    let mut one = InstructorClient::of(&server, "Lecturer One").await;
    let mut two = InstructorClient::of(&server, "Lecturer Two").await;
    let wider = [("tolerance", "3%")];
    let token = server.sign_in(ONE).await;
    let first = preview(&mut one, OMEGA, &wider).await;
    server.submit(&token, json!({ "1a": "18.5" })).await.ok();
    let second = apply(&mut one, OMEGA, &wider, &first).await;
    assert_shows(&second, 409, "have changed since your preview");
    assert_eq!(rows(&second).len(), 2);

    correct(&mut two, STIFFER, &[("state", "full-marks")]).await;
    let third = apply(&mut one, OMEGA, &wider, &second).await;
    assert_shows(&third, 409, "have changed since your preview");
    assert_eq!(server.store.exam(&server.issued.id).await.unwrap().corrections().count(), 1);

    // Someone who is still typing does not hold it up, and the log has their marks as they then were.
    server.put(&server.sign_in(TWO).await, "1a", "18.4", 1).await.ok();
    assert_shows(&apply(&mut one, OMEGA, &wider, &third).await, 200, "The marks of 2 students changed");
}

#[tokio::test]
async fn a_fault_is_explained_and_keeps_what_was_typed() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer One").await;
    for (part, fields, words) in [
        (OMEGA, &[("formula", "omga * 2")][..], "omega"),
        (OMEGA, &[("formula", "stiffness / mass")], "rad/s"),
        (OMEGA, &[("formula", "sqrt(-stiffness / mass)")], "cannot be worked out"),
        (OMEGA, &[("formula", "2 * omega"), ("step", "omega")], "in two ways"),
        (OMEGA, &[("tolerance", "2 mm"), ("marks", "many")], "is not a number of marks"),
        (OMEGA, &[("marks", "-1")], "role=\"alert\""),
        (OMEGA, &[("marks", "2")], "Nothing differs"),
        (STIFFER, &[("was_right", "0")], "at least one"),
    ] {
        let page = preview(&mut client, part, fields).await;
        assert_shows(&page, 422, words);
        assert!(page.text.contains("value=\"Misprint\"") && !page.text.contains("--"), "{page:?}");
        assert!(
            fields.iter().all(|(_, typed)| page.text.replace("&#x2F;", "/").contains(&format!("value=\"{typed}\"")))
        );
    }
    assert_shows(&preview(&mut client, STIFFER, &[("right", "9")]).await, 422, "among the part");
    assert_shows(&client.post(&client.at(OMEGA), &[("marks", "4")]).await, 422, "No reason is given");
    assert_eq!(client.open(&client.at("/mend/0-2")).await.status, 404);
    assert!(server.store.exam(&server.issued.id).await.unwrap().amendments().is_empty());
}

#[tokio::test]
async fn marks_that_a_folders_amendments_change_are_logged_once() {
    let server = TestServer::new().await;
    sat(&server, ["18.03", "18.5", "7"]).await;
    let mut folder = server.issued.clone();
    amend(&mut folder, None, &[Edit::Tolerance("1a=3%".to_owned())], "Rounding").unwrap();
    add_papers(&mut folder, &Candidates::Roster(vec![Student::new("late", "Student Four")])).unwrap();
    amend(&mut folder, None, &[Edit::Tolerance("1b=2%".to_owned())], "").unwrap();
    for _ in 0..2 {
        server.store.add_exam(&folder, &[]).await.unwrap();
    }
    let lines = [
        "||1a|Amendment 1: the tolerance was 1 %, and is now 3 %|Rounding",
        "||1b|Amendment 2: the tolerance was 1 %, and is now 2 %|",
        "|s2|1a|Amendments 1 and 2: 0 of 2 became 2 of 2; the total of 3 of 8 became 5 of 8|Rounding",
    ];
    assert_eq!(logged(&server).await, lines.map(|line| format!("the command line{line}")));
}
