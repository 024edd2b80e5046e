use crate::util::{Scratch, column};

const POOLED: &str = "title: Test\nbank: [questions]\nsections:\n  - questions:
    - {pool: [balancing/planes-needed, vibration/machine-on-springs], marks: 6}\n";

#[test]
fn a_late_student_gets_the_paper_they_would_have_had_with_the_bank_gone() {
    let scratch = Scratch::new();
    scratch.write("first.csv", "student,name\n0001,Student One\n");
    scratch.write("all.csv", "student,name\n0001,Student One\n21/ME/9,Student Two\n");
    scratch.ok("generate exam.yaml --roster all.csv --out all --seed s --pdf papers,solutions");
    scratch.ok("generate exam.yaml --roster first.csv --out a --seed s");
    std::fs::remove_dir_all(scratch.path("questions")).unwrap();
    let before: Vec<_> =
        scratch.files("a").into_iter().map(|file| (scratch.bytes(&format!("a/{file}")), file)).collect();

    assert_eq!(scratch.run_with(&["amend", "a", "--add-student", "21/ME/9", "--name", "Student Two"]).stderr, "");
    for file in ["papers/21_ME_9.pdf", "solutions/21_ME_9.pdf", "key.csv", "answer-sheet.csv"] {
        assert!(scratch.bytes(&format!("a/{file}")) == scratch.bytes(&format!("all/{file}")), "{file}");
    }
    for (old, file) in before {
        let new = scratch.bytes(&format!("a/{file}"));
        assert_eq!(new == old, file.contains('/'), "{file}");
        assert!(file.ends_with(".pdf") || new.starts_with(&old[..old.len() - 1]), "{file} was not just added to");
    }
    assert!(scratch.path("a/print/002.pdf").exists());
    assert_eq!(column(&scratch.rows("a/access-codes.csv"), "21/ME/9", "code").len(), 1);
}

#[test]
fn nobody_is_added_twice() {
    let scratch = Scratch::issued();
    let first = scratch.bytes("issued/issued.json");
    scratch.refused("amend issued --add-student 0001", &["already has a paper"]);
    scratch.refused("amend issued --add-student 1", &["taken to be the student `0001`"]);
    scratch.refused("amend issued --papers 2", &["--add-student"]);
    assert!(scratch.ok("amend issued --roster roster.csv").stdout.contains("nothing was changed"));
    assert_eq!(scratch.bytes("issued/issued.json"), first);

    scratch.write("saved.csv", "student\n1\n2\n77\n");
    assert!(scratch.ok("amend issued --roster saved.csv").stdout.contains("Added 1 paper "));
    assert!(!scratch.path("issued/papers").exists());
}

#[test]
fn what_was_typed_into_the_sheet_stays_as_rows_and_labels_are_added() {
    let scratch = Scratch::new();
    scratch.write("exam.yaml", POOLED);
    scratch.ok("generate exam.yaml --papers 1 --out a --seed s --pdf none");
    let labels = column(&scratch.rows("a/key.csv"), "001", "part");
    let typed = format!("Zoë;001;\"1;5\r\nor so\"{}", ";".repeat(labels.len() - 1));
    scratch.write("a/answer-sheet.csv", &format!("\u{feff}Roll No.;Paper;{}\r\n{typed}\r\n", labels.join(";")));
    scratch.refused("amend a --add-student 7", &["--papers"]);
    scratch.ok("amend a --papers 11");

    let text = String::from_utf8(scratch.bytes("a/answer-sheet.csv")).unwrap();
    assert!(text.starts_with("\u{feff}Roll No.;") && text.contains(&typed), "{text}");
    let mut sheet = csv::ReaderBuilder::new().delimiter(b';').from_reader(text.as_bytes());
    assert_eq!(sheet.headers().unwrap().len(), 2 + 4);
    assert_eq!(&sheet.records().map(Result::unwrap).last().unwrap()[1], "012");
}

#[test]
fn papers_with_different_labels_earn_full_marks_for_their_keys() {
    let scratch = Scratch::new();
    scratch.write("exam.yaml", POOLED);
    scratch.ok("generate exam.yaml --papers 12 --out a --seed s --pdf none");
    assert!(scratch.bytes("a/answer-sheet.csv").starts_with(b"student,paper,1,1a,1b,1c\n"));
    let key = scratch.rows("a/key.csv");
    let row = |number: usize| {
        let paper = format!("{number:03}");
        let values = column(&key, &paper, "value");
        format!(
            "s{number},{paper},{}\n",
            if values.len() == 1 { values.concat() + ",,," } else { format!(",{}", values.join(",")) }
        )
    };
    scratch.write("sheet.csv", &format!("student,paper,1,1a,1b,1c\n{}", (1..=12).map(row).collect::<String>()));
    assert_eq!(scratch.ok("grade a sheet.csv --out marks").stderr, "");
    let totals: Vec<String> = scratch.rows("marks/marks.csv").iter().map(|row| row["total"].clone()).collect();
    assert_eq!(totals, ["6"; 12]);
}
