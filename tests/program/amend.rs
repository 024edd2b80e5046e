use crate::pdf;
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
    pdf::assert_says(&scratch.bytes("a/print/002.pdf"), &["Student Two", "21/ME/9"]);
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

#[test]
fn a_wrong_key_is_mended_and_the_class_is_marked_again() {
    const SPRINGS: &str = "questions/vibration/machine-on-springs.yaml";
    let scratch = Scratch::new();
    let right = String::from_utf8(scratch.bytes(SPRINGS)).unwrap();
    scratch.write("roster.csv", "student\n01\n02\n");
    scratch.ok("generate exam.yaml --roster roster.csv --out right --seed s --pdf none");
    scratch.write(SPRINGS, &right.replace("2 * mass * omega", "7 * mass * omega"));
    scratch.ok("generate exam.yaml --roster roster.csv --out a --seed s --pdf papers,solutions,scheme");
    let key = |folder: &str, student| column(&scratch.rows(&format!("{folder}/key.csv")), student, "value")[2].clone();
    let answer = key("right", "01");
    let wrong_key = key("a", "02");
    scratch.write("sheet.csv", &format!("student,2b\n01,{answer}\n02,{wrong_key}\n"));
    let grade = || {
        let said = scratch.ok("grade a sheet.csv --out marks").stdout;
        (said, scratch.rows("marks/marks.csv").iter().map(|row| row["total"].clone()).collect::<Vec<_>>().join(" "))
    };
    let contents = |folder: &str| -> Vec<_> {
        scratch.files(folder).into_iter().map(|file| (scratch.bytes(&format!("{folder}/{file}")), file)).collect()
    };
    assert_eq!(grade().1, "0 2");
    let issued = contents("a");
    let marks = contents("marks");
    assert!(scratch.ok("amend a --exam exam.yaml").stdout.contains("nothing was changed"));
    scratch.refused("amend a --marks 2a=3 --key 2b=mass", &["--key 2b=mass"]);
    grade();
    assert!(contents("a") == issued && contents("marks") == marks);

    scratch.write(SPRINGS, &right);
    assert!(scratch.ok("amend a --exam exam.yaml --reason Misprint").stdout.contains("2 * mass * omega"));
    assert_eq!([key("a", "01"), key("a", "02")], [answer, key("right", "02")]);
    for (old, file) in issued {
        let stays = file.starts_with("papers/") || file.starts_with('a');
        assert_eq!(scratch.bytes(&format!("a/{file}")) == old, stays, "{file}");
    }
    let (said, totals) = grade();
    assert!(totals == "2 0" && said.contains("2 students") && said.contains("amendment 1 (Misprint)"), "{said}");
    assert_eq!(column(&scratch.rows("marks/changes.csv"), "02", "marks_before"), ["2"]);

    scratch.ok("amend a --void 1 --give-marks --key 2b=7*mass*omega --marks 2b=5");
    let free: u32 = column(&scratch.rows("a/key.csv"), "01", "marks")[0].parse().unwrap();
    assert_eq!(grade().1, format!("{free} {}", free + 5));
}
