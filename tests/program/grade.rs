use crate::util::{Scratch, column, key_of};

/// A sheet with one row: each part's label and what was typed.
fn sheet(student: &str, answers: &[(String, String)]) -> String {
    let (labels, typed): (Vec<&str>, Vec<&str>) =
        answers.iter().map(|(label, typed)| (label.as_str(), typed.as_str())).unzip();
    format!("student,{}\n{student},{}\n", labels.join(","), typed.join(","))
}

#[test]
fn the_key_earns_full_marks_and_the_absent_get_no_total() {
    let scratch = Scratch::issued();
    scratch.write("sheet.csv", &sheet("0002", &key_of(&scratch, "0002")));
    scratch.ok("grade issued sheet.csv --out marks");
    let marks = scratch.rows("marks/marks.csv");
    assert_eq!([column(&marks, "0002", "total"), column(&marks, "0002", "out_of")], [["16"], ["16"]]);
    assert_eq!(column(&marks, "0001", "total"), [""]);
}

#[test]
fn a_lone_answer_three_per_cent_off_earns_nothing() {
    let scratch = Scratch::issued();
    let (label, key) = key_of(&scratch, "0001").swap_remove(2);
    for (factor, total) in [(1.03, "0"), (0.97, "0"), (1.009, "2")] {
        scratch
            .write("sheet.csv", &sheet("0001", &[(label.clone(), (key.parse::<f64>().unwrap() * factor).to_string())]));
        scratch.ok("grade issued sheet.csv --out marks");
        assert_eq!(column(&scratch.rows("marks/marks.csv"), "0001", "total"), [total], "{factor}");
    }
}

#[test]
fn marking_needs_only_the_issued_exam() {
    let scratch = Scratch::issued();
    std::fs::remove_dir_all(scratch.path("questions")).unwrap();
    // Every answer of the question is 1.5 times its key, so the first is wrong and the others follow from it.
    let scaled = |(label, key): &(String, String)| (label.clone(), (key.parse::<f64>().unwrap() * 1.5).to_string());
    scratch.write("sheet.csv", &sheet("0001", &key_of(&scratch, "0001")[1..4].iter().map(scaled).collect::<Vec<_>>()));
    scratch.ok("grade issued sheet.csv --out marks");
    assert_eq!(
        column(&scratch.rows("marks/parts.csv"), "0001", "verdict")[1..4],
        ["wrong", "follow-through", "follow-through"]
    );
}

#[test]
fn another_file_in_the_place_of_the_issued_exam_is_called_what_it_is() {
    let scratch = Scratch::issued();
    scratch.refused("grade issued/answer-sheet.csv issued --out marks", &["answer-sheet.csv is not an issued exam"]);
    scratch.refused("grade exam.yaml issued/answer-sheet.csv --out marks", &["exam.yaml is an exam file"]);
}

#[test]
fn grade_fills_a_copy_of_the_instructors_gradebook_or_writes_nothing() {
    let scratch = Scratch::issued();
    let (label, key) = key_of(&scratch, "0001").swap_remove(2);
    scratch.write("sheet.csv", &format!("student,{label}\n0001,{key}\n"));
    scratch.write("own.csv", "Student,ID,SIS User ID,SIS Login ID,Section,Test (12)\n,71,0001,a,A,\n,72,0099,b,A,\n");
    let grade = "grade issued sheet.csv --out marks --gradebook own.csv --gradebook-column";
    scratch.refused(&format!("{grade} Tset"), &["`Test (12)`"]);
    assert!(!scratch.path("marks").exists());

    assert!(scratch.ok(&format!("{grade} Test")).stderr.contains("own.csv:3: `0099` is not among"));
    let rows = scratch.rows("marks/gradebook-filled.csv");
    let rows: Vec<[&str; 2]> = rows.iter().map(|row| [&*row["ID"], &*row["Test (12)"]]).collect();
    assert_eq!(rows, [["", "16"], ["71", "2"]]);
    assert!(scratch.ok("grade issued sheet.csv --out marks").stderr.contains("from an earlier marking"));
}
