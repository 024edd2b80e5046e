//! Steps that the tests of the gradebook share.

use crate::services::gradebook::{all_lines, counted_scripts};
use crate::tests::instructor::client::{InstructorClient, assert_shows};
use crate::tests::support::server::{Reply, TestServer};

pub const WRITTEN: &str = "/marking/answer?question=2&part=0";

/// Each script's student and total, worked out afresh from `Store::scripts`, which the gradebook must agree with.
pub async fn totals(server: &TestServer) -> Vec<String> {
    let issued = server.store.exam(&server.issued.id).await.unwrap();
    let total = |script: flyball_grader::marking::Script| {
        let marker = flyball_grader::marking::Marker::new(&issued, issued.paper(&script.paper).unwrap());
        format!("{} {}", script.student, marker.mark(&script.answers, &script.given).total)
    };
    let totals: Vec<String> = server.store.scripts(&issued.id).await.unwrap().into_iter().map(total).collect();
    let lines = all_lines(&server.store, &issued, server.now()).await.unwrap().into_iter().filter(|line| line.counts);
    assert_eq!(lines.map(|line| format!("{} {}", line.student, line.total)).collect::<Vec<_>>(), totals);
    totals
}

/// The same with whether each is final, on which the two must agree too.
pub async fn standings(server: &TestServer) -> Vec<String> {
    let issued = server.store.exam(&server.issued.id).await.unwrap();
    let status = |is_provisional| if is_provisional { "provisional" } else { "final" };
    let standing = |script: flyball_grader::marking::Script| {
        let marker = flyball_grader::marking::Marker::new(&issued, issued.paper(&script.paper).unwrap());
        let marked = marker.mark_script(&script);
        format!("{} {} {}", script.student, marked.total, status(marked.provisional))
    };
    let standings =
        Vec::from_iter(counted_scripts(&server.store, &issued, server.now()).await.unwrap().into_iter().map(standing));
    let lines = all_lines(&server.store, &issued, server.now()).await.unwrap().into_iter().filter(|line| line.counts);
    let in_gradebook = lines.map(|line| format!("{} {} {}", line.student, line.total, status(line.is_provisional)));
    assert_eq!(Vec::from_iter(in_gradebook), standings);
    standings
}

/// The address of the page `rest` for the first script of `student`.
pub async fn script_address(server: &TestServer, rest: &str, student: &str, is_printed: bool) -> String {
    let lines =
        all_lines(&server.store, &server.store.exam(&server.issued.id).await.unwrap(), server.now()).await.unwrap();
    let line = lines.iter().find(|line| line.student == student && line.is_printed() == is_printed).unwrap();
    format!("/instructor/exams/{}{rest}script={}", server.issued.id, line.token)
}

pub async fn logged(server: &TestServer) -> Vec<String> {
    server
        .column("SELECT concat_ws('|', who, student, part, what, reason) FROM log WHERE student <> '' ORDER BY id")
        .await
}

/// Posts the marking form of `page`, with what it saw.
pub async fn mark(client: &mut InstructorClient<'_>, page: &Reply, fields: &[(&str, &str)]) -> Reply {
    let address = page.text.split("\" class=\"card\" id=\"marking\"").next().unwrap().rsplit('"').next().unwrap();
    client.browser.post(page, &address.replace("&amp;", "&"), fields).await
}

/// Posts the form for `part` on a script's `page`.
pub async fn change(
    client: &mut InstructorClient<'_>,
    page: &Reply,
    address: &str,
    part: &str,
    fields: &[(&str, &str)],
) -> Reply {
    let form = page.text.split_once(&format!("name=\"part\" value=\"{part}\"")).unwrap().1;
    let seen = form.split("name=\"seen\" value=\"").nth(1).unwrap().split('"').next().unwrap();
    client.post(address, &[&[("part", part), ("seen", seen)], fields].concat()).await
}

pub async fn read(client: &mut InstructorClient<'_>, sheet: &str) -> Reply {
    client.upload(&client.at("/scripts"), &[], &[("sheet", "answers.csv", sheet.as_bytes())]).await
}

pub async fn send(client: &mut InstructorClient<'_>, page: &Reply, rest: &str, fields: &[(&str, &str)]) -> Reply {
    let address = client.at(rest);
    client.browser.post(page, &address, fields).await
}

pub async fn upload(client: &mut InstructorClient<'_>, sheet: &str) {
    let page = read(client, sheet).await;
    assert_shows(&send(client, &page, "/scripts", &[("store", "yes")]).await, 200, "Stored answers.csv");
}

pub async fn key(client: &mut InstructorClient<'_>, whose: &str, fields: &[(&str, &str)]) -> Reply {
    let rest = format!("/scripts/key?{whose}");
    let page = client.open(&client.at(&rest)).await;
    send(client, &page, &rest, fields).await
}
