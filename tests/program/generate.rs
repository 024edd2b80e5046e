use crate::pdf;
use crate::util::{Scratch, column};

#[test]
fn the_example_exam_has_its_labels_keys_and_files() {
    let scratch = Scratch::new();
    scratch.write("roster.csv", "student,name\n21/ME/104,One\n../x,Two\n");
    assert_eq!(scratch.ok("generate exam.yaml --roster roster.csv --out a").stderr, "");
    let pdfs = ["papers/21_ME_104.pdf", "papers/x.pdf", "print/001.pdf", "solutions/21_ME_104.pdf", "solutions/x.pdf"];
    assert_eq!(
        scratch.files("a"),
        [
            &["access-codes.csv", "answer-sheet.csv", "code-slips.pdf", "issued.json", "key.csv", "marking-scheme.pdf"],
            &pdfs[..]
        ]
        .concat()
    );

    let code = &column(&scratch.rows("a/access-codes.csv"), "../x", "code")[0];
    pdf::assert_says(&scratch.bytes("a/code-slips.pdf"), &["../x", code]);
    pdf::assert_says(&scratch.bytes("a/marking-scheme.pdf"), &["The speed keeps swinging about its mean."]);
    let solution = "One plane can cancel the resultant force";
    pdf::assert_says(&scratch.bytes("a/solutions/x.pdf"), &["../x", solution]);
    let paper = pdf::text(&scratch.bytes("a/papers/x.pdf"));
    assert!(
        paper.contains("Student id: ../x") && paper.contains("In how few planes") && !paper.contains(solution),
        "{paper}"
    );

    let key = scratch.rows("a/key.csv");
    assert_eq!(column(&key, "../x", "part")[..8], ["1", "2a", "2b", "2c", "3a", "3b.i", "3b.ii", "3b.iii"]);
    assert_eq!(column(&key, "../x", "answer")[..5], ["", "omega", "critical", "damper", ""]);
    assert_eq!(column(&key, "../x", "unit")[..3], ["", "rad/s", "N*s/m"]);
    let picked: f64 = column(&key, "../x", "marks")[8..].iter().map(|marks| marks.parse::<f64>().unwrap()).sum();
    assert!((picked - 10.0).abs() < 0.03);
    assert!(column(&key, "../x", "question")[8].starts_with("flywheels/"));
}

#[test]
fn the_same_seed_gives_the_same_bytes_but_new_codes() {
    let scratch = Scratch::new();
    for (out, seed) in [("a", "one"), ("b", "one"), ("c", "two")] {
        scratch.ok(&format!("generate exam.yaml --papers 2 --out {out} --seed {seed}"));
    }
    for file in scratch.files("a") {
        let same = |other: &str| scratch.bytes(&format!("a/{file}")) == scratch.bytes(&format!("{other}/{file}"));
        assert_eq!(same("b"), !["access-codes.csv", "code-slips.pdf"].contains(&file.as_str()), "{file}");
        assert!(!same("c") || file == "answer-sheet.csv", "{file}");
    }
    assert_ne!(scratch.bytes("a/papers/001.pdf"), scratch.bytes("a/papers/002.pdf"));
}

#[test]
fn a_late_student_changes_nobody_elses_paper() {
    let scratch = Scratch::issued();
    scratch.write("more.csv", "student\n0009\n0003\n0001\n");
    scratch.ok("generate exam.yaml --roster more.csv --out more --seed s --pdf none");
    let values = |folder: &str, student| column(&scratch.rows(&format!("{folder}/key.csv")), student, "value");
    assert_eq!(values("issued", "0003"), values("more", "0003"));
    assert_ne!(values("more", "0009"), values("more", "0003"));
}

#[test]
fn an_issued_exam_is_replaced_only_when_told_and_then_kept() {
    let scratch = Scratch::new();
    scratch.ok("generate exam.yaml --papers 1 --out a --pdf papers");
    let first = scratch.bytes("a/issued.json");
    scratch.refused("generate exam.yaml --papers 1 --out a", &["already been issued", "--force"]);
    assert_eq!(scratch.bytes("a/issued.json"), first);

    scratch.ok("generate exam.yaml --papers 1 --out a --pdf none --force");
    assert_ne!(scratch.bytes("a/issued.json"), first);
    assert_eq!(scratch.bytes("a/replaced-1/issued.json"), first);
    assert!(!scratch.path("a/papers").exists());

    scratch.write("mine/papers/thesis.txt", "years of work");
    scratch.refused("generate exam.yaml --papers 1 --out mine --force", &["already has `papers`"]);
}

#[test]
fn the_faults_of_every_file_come_at_once_and_nothing_is_written() {
    let scratch = Scratch::new();
    scratch.write(
        "exam.yaml",
        "titel: Test\nbank: [questions]\nsections:\n  - questions:\n      - broken\n      - governors/huntin\n",
    );
    scratch.write("questions/broken.yaml", "title: Broken\nmodel: governors.portr\nparts: []\n");
    scratch.write("roster.csv", "student,name\n1,One\n1,Two\n");
    let before = scratch.files("");
    let expected = [
        "exam.yaml:1: unknown key `titel`",
        "exam.yaml:6: unknown question `governors/huntin`\n  hint: did you mean `governors/hunting`?",
        "broken.yaml:2: unknown model",
        "broken.yaml:3: this list is empty",
        "roster.csv:3:",
    ];
    scratch.refused("generate exam.yaml --roster roster.csv --out a", &expected);
    assert_eq!(scratch.files(""), before);
}

#[test]
fn a_character_that_no_font_has_is_a_warning_that_names_the_student() {
    let scratch = Scratch::new();
    // U+0378 is not assigned, so no installed font has it either.
    scratch.write("roster.csv", "student,name\n1,छात्र एक\n2,طالب اثنان\n3,Student \u{378}\n");
    for kind in ["papers", "slips"] {
        let warnings = scratch.ok(&format!("generate exam.yaml --roster roster.csv --out {kind} --pdf {kind}")).stderr;
        assert!(warnings.matches("warning").count() == 1 && warnings.contains("of 3 Student"), "{warnings}");
    }
}

#[test]
fn a_failure_while_printing_leaves_nothing() {
    let scratch = Scratch::new();
    // Only some draws reach the text that cannot be set, so loading does not find it.
    let text = "given: {side: {one_of: [left, right]}}\nparts:\n  - ask: '{% if side == \"right\" %}#nothing{% endif %} Why?'\n    rubric: [Because.]\n";
    scratch.write("questions/late.yaml", text);
    scratch.write("exam.yaml", "title: Test\nbank: [questions]\nsections: [{questions: [late]}]\n");
    let before = scratch.files("");
    scratch.refused("generate exam.yaml --papers 12 --out a --seed s", &["cannot be typeset"]);
    assert_eq!(scratch.files(""), before);
    assert!(!scratch.path("a").exists());
}
