use std::collections::BTreeSet;

use serde_json::Value;

use crate::util::Scratch;

#[test]
fn every_pattern_issues_with_no_warning_and_the_marks_it_promises() {
    let scratch = Scratch::new();
    for (pattern, total) in [
        ("class-test", Some("12")),
        ("university", Some("100")),
        ("diploma", Some("72")),
        ("objective", Some("30")),
        ("tutorial", None),
    ] {
        scratch.ok(&format!("new {pattern} --pattern {pattern}"));
        let issue =
            format!("generate {pattern}/exam.yaml --roster {pattern}/roster.csv --out {pattern}/issued --pdf none");
        assert_eq!(scratch.ok(&issue).stderr, "", "{pattern}");
        scratch.ok(&format!("grade {pattern}/issued {pattern}/issued/answer-sheet.csv --out marks"));
        assert!(
            scratch.rows("marks/marks.csv").iter().all(|row| total.is_none_or(|total| row["out_of"] == total)),
            "{pattern}"
        );
    }
    scratch.refused("new tutorial", &["already has `exam.yaml`"]);
}

#[test]
fn the_starter_question_and_the_one_in_the_guide_pass_their_check() {
    let scratch = Scratch::new();
    scratch.ok("new mine");
    let (_, question) = include_str!("../../docs/lecturer/first-question.md").split_once("```yaml\n").unwrap();
    scratch.write("mine/questions/mine/rim-speed.yaml", question.split_once("```").unwrap().0);
    assert!(scratch.ok("check mine/questions --draws 20").stdout.contains("Tried 2 questions"));
}

/// A key that is like no other makes the program list all that it takes there.
#[test]
fn the_schemas_have_the_keys_that_loading_takes() {
    let scratch = Scratch::new();
    scratch.ok("new mine");
    let table = [
        ("question", "", "{zzzz: 1}"),
        ("question", "/definitions/drawn", "given: {x: {zzzz: 1}}"),
        ("question", "/definitions/step", "steps: {x: {zzzz: 1}}"),
        ("question", "/definitions/image", "figure: {zzzz: 1}"),
        ("question", "/definitions/part", "parts: [{zzzz: 1}]"),
        ("question", "/definitions/point", "parts: [{rubric: [{zzzz: 1}]}]"),
        ("question", "/definitions/sense", "{steps: {x: 1}, parts: [{answer: x, sense: {zzzz: 1}}]}"),
        ("exam", "", "{sections: [], zzzz: 1}"),
        ("exam", "/definitions/marking", "marking: {zzzz: 1}"),
        ("exam", "/definitions/section", "sections: [{zzzz: 1}]"),
        ("exam", "/definitions/pick", "sections: [{questions: [{zzzz: 1, question: none}]}]"),
    ];
    for (file, place, yaml) in table {
        scratch.write("probe.yaml", yaml);
        let stderr = scratch.run("check probe.yaml").stderr;
        let (_, listed) = stderr.split_once("`zzzz`\n  hint: write one of: ").unwrap_or_else(|| panic!("{stderr}"));
        let schema: Value = serde_json::from_slice(&scratch.bytes(&format!("mine/schemas/{file}.json"))).unwrap();
        let keys = schema.pointer(place).unwrap()["properties"].as_object().unwrap().keys().map(String::as_str);
        assert_eq!(
            keys.collect::<BTreeSet<_>>(),
            listed.lines().next().unwrap().split(", ").collect(),
            "{file}{place}"
        );
    }
}
