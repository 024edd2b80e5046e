//! A draft is judged by the exam that its file issues.

use flyball_exam::Diagnostic;
use flyball_generator::blueprint::draft::{Contents, Draft, Spot};
use flyball_generator::project::starter::{PATTERNS, SAMPLE_QUESTION};
use rand::rngs::ChaCha8Rng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use crate::support::Folder;

const EVERY_KEY: &str = include_str!("../../../../tests/browser/every-key.yaml");

fn parsed(text: &str) -> Draft {
    Draft::parse("exam.yaml", text).unwrap_or_else(|faults| panic!("{faults}\n{text}"))
}

#[test]
fn a_file_that_is_read_and_written_issues_the_same_exam() {
    let folder = Folder::with_question(SAMPLE_QUESTION);
    folder.write("our bank/own/bounce.yaml", SAMPLE_QUESTION);
    folder.write("art/crest.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/>");
    let issued = |text: &str| {
        folder.write("exam.yaml", text);
        folder.issue(3).unwrap().to_json().unwrap()
    };
    assert_eq!(issued(&parsed(EVERY_KEY).to_string()), issued(EVERY_KEY));
    let more = EVERY_KEY.replace("own/bounce.yaml", "{question: own/bounce, marks: [1.5, 1/3]}") + "pick_seed: 2\n";
    assert_eq!(issued(&parsed(&more).to_string()), issued(&more));
    assert_eq!(Draft::settings().filter(|name| parsed(&more).get(name).is_empty()).collect::<Vec<_>>(), ["template"]);
    for draft in PATTERNS.iter().map(|pattern| parsed(pattern.exam())) {
        assert_eq!(parsed(&draft.to_string()), draft);
    }
}

#[test]
fn a_draft_has_a_place_for_every_key_of_the_schema() {
    let schema: serde_yaml::Value =
        serde_yaml::from_str(include_str!("../../../../templates/schemas/exam.yaml")).unwrap();
    let keys = |of: &serde_yaml::Value| {
        let keys = of["properties"].as_mapping().unwrap().keys();
        keys.map(|key| format!("{}: ~", key.as_str().unwrap())).collect::<Vec<_>>().join(", ")
    };
    let [marking, section, pick] = ["marking", "section", "pick"].map(|name| keys(&schema["definitions"][name]));
    parsed(&format!("{{{}}}", keys(&schema)));
    let draft = parsed(&format!("{{marking: {{{marking}}}, sections: [{{{section}}}, {{questions: [{{{pick}}}]}}]}}"));
    assert_eq!(draft.members().count(), 1);
}

#[test]
fn whatever_is_typed_comes_back_and_stays_on_its_line() {
    let pieces = [
        "a", " ", "\n", "\t", "\r", ": ", " #", "'", "\"", "\\", ",", "[", "}", "- ", "null", "~", "007", "1e3",
        "true", "!", "*", "&", "%", "```", "---", "é", "\u{a0}", "\u{85}", "\u{2028}", "\u{7f}", "\u{feff}", "0x1F",
        "😀",
    ];
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    for _ in 0..500 {
        let typed: String = (0..rng.random_range(1..5)).map(|_| *pieces.choose(&mut rng).unwrap()).collect();
        let mut draft = parsed("sections: [{questions: [{pool: []}, {}]}, {}]");
        draft.set("title", &typed);
        draft.sections[0].entries[0].members[0].marks = typed.trim().to_owned();
        draft.also_accept = vec![vec![("gravity".to_owned(), typed.trim().to_owned())]];
        assert_eq!(parsed(&draft.to_string()), draft);
        assert_eq!(draft.to_string().lines().count(), draft.spots().len());
    }
}

#[test]
fn a_fault_leads_to_what_is_at_fault() {
    let draft = parsed(
        "{duration: soon, marking: {also_accept: [{gravity: 10 m/s^2, gravty: 1}]},
          sections: [{questions: [cams/kinds-of-follower, [friction/kinds-of-brake, no/such]]}, {title: B}]}",
    );
    let folder = Folder::with_question("");
    folder.write("exam.yaml", &draft.to_string());
    let spots: Vec<Spot> = folder.issue(1).unwrap_err().0.iter().map(|f| draft.spots()[f.line.unwrap() - 1]).collect();
    let [title, duration] = ["title", "duration"].map(Spot::Setting);
    assert_eq!(spots, [title, duration, Spot::Assumption(0, 1), Spot::Member(0, 1, 1), Spot::Section(1)]);
}

#[test]
fn a_faults_key_leads_where_its_line_does() {
    let draft = parsed(
        "{duration: soon, opens: never, paper: A3, logo: {image: none.png, width: wide},
          marking: {count: most, also_accept: [{gravity: 10 m/s^2}, {gravity: 10 m/s^2, gravty: 1}]},
          sections: [{answer: 9, questions: [[no/such], {pool: [a/b]}, [friction/kinds-of-brake, {topic: [x, y]}]]}, {}]}",
    );
    let folder = Folder::with_question("");
    folder.write("exam.yaml", &draft.to_string());
    let faults = folder.issue(1).unwrap_err().0;
    assert_eq!(faults.len(), 14);
    for mut fault in faults {
        let by_line = draft.spots()[fault.line.take().unwrap() - 1];
        assert_eq!(draft.spot_of(&fault), Some(by_line), "{fault}");
    }
    let unreadable = Diagnostic::new("exam.yaml", Some(2), "this is not valid YAML", "");
    assert_eq!(draft.spot_of(&unreadable), Some(Spot::Setting("duration")));
}

#[test]
fn what_a_draft_cannot_keep_is_refused_or_told() {
    for (text, fault) in [
        ("titel: A", "did you mean `title`"),
        ("title: A\ntitle: B", "given twice"),
        ("title: Test #2", "starts a comment"),
        ("logo: {alt: Crest}", "`image` is missing"),
        ("sections: [{questions: [{question: a/b, count: 2}]}]", "does not go with"),
        ("sections: [{questions: [{pool: [a/b], topic: cams}]}]", "does not go with"),
        ("sections: [{questions: [[[a/b]]]}]", "a list stands where"),
    ] {
        assert!(Draft::parse("exam.yaml", text).unwrap_err().to_string().contains(fault), "{text}");
    }
    let folder = Folder::with_question("");
    for (title, expected) in
        [("A", false), ("'A # B'", false), ("A # B", true), ("'A #2'\n# later", true), ("A\n#", true)]
    {
        folder.write("exam.yaml", &format!("sections: []\ntitle: {title}\n"));
        let contents = Contents::of(&folder.path("exam.yaml"), &mut Vec::new()).unwrap();
        assert!(matches!(contents, Contents::Exam { has_comments, .. } if has_comments == expected), "{title}");
    }
}

#[test]
fn marks_are_a_list_only_where_they_cannot_be_one_number() {
    for (typed, written, total) in [
        ("4, 1, 4, 1", "[4, 1, 4, 1]", Some("10")),
        ("4,1,4.5", "[4, 1, 4.5]", Some("9.5")),
        ("[4,1]", "[4, 1]", Some("5")),
        ("[4]", "[4]", Some("4")),
        ("1.5", "1.5", Some("1.5")),
        ("1,5", "\"1,5\"", None),
        ("4, x", "\"4, x\"", None),
    ] {
        let mut draft = parsed("sections: [{questions: [a/b]}]");
        draft.sections[0].entries[0].members[0].marks = typed.to_owned();
        let file = draft.to_string();
        assert!(file.ends_with(&format!("marks: {written}}}\n")) && parsed(&file).to_string() == file, "{file}");
        assert_eq!(draft.members().next().unwrap().total(), total.map(|total| total.parse().unwrap()));
    }
}
