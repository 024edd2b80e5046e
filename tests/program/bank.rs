use serde_json::{Value, json};

use crate::util::Scratch;

#[test]
fn the_list_has_own_questions_beside_the_built_in_ones() {
    let listed: Vec<Value> =
        serde_json::from_str(&Scratch::new().ok("bank list --json --bank questions").stdout).unwrap();
    let hunting = json!({"id": "governors/hunting", "title": "Hunting", "topic": "governors", "kind": "written", "model": null, "marks": 2});
    assert!(listed.contains(&hunting));
    let find = |id: &str| listed.iter().find(|question| question["id"] == id).unwrap();
    assert_eq!(find("balancing/planes-needed")["kind"], "choice");
    assert_eq!(find("governors/porter-speeds")["model"], "governors.porter");
}

#[test]
fn the_list_narrows_by_level() {
    let lists = |level: &str| Scratch::new().ok(&format!("bank list Porter --level {level}")).stdout;
    assert!(lists("apply").contains("governors/porter-speeds") && !lists("remember").contains("porter-speeds"));
}

#[test]
fn the_list_narrows_by_topic_kind_and_words() {
    let scratch = Scratch::new();
    let listed = scratch.ok("bank list --bank questions --topic governors --kind numerical PORTER range").stdout;
    assert!(listed.contains("governors/porter-range"));
    assert!(
        listed.lines().skip(1).all(|line| line.starts_with("governors/") && line.contains(" numerical ")),
        "{listed}"
    );
    assert_eq!(scratch.ok("bank list --json xylophone").stdout.trim(), "[]");
    scratch.refused("bank list --topic governers", &["did you mean `governors`?"]);
}
