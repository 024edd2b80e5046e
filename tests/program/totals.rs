//! When a total is final, and what is exported.

use crate::util::{Scratch, column};

const DIRECTION: &str = "title: A value\ngiven: {a: 210 deg}\nsteps: {y: {formula: a * 1, unit: deg, direction: true}}
text: The value is {{ a }}.\nparts: [{ask: 'Find it, anticlockwise from east.', answer: y, marks: 2}]\n";
const CHOICE: &str =
    "title: A choice\nparts: [{ask: Which has teeth?, right: Gear, wrong: [Sprocket, Rope], marks: 2}]\n";

/// An exam of one `question`, issued in `issued` to S1, S2 and S3.
fn issued_with(question: &str) -> Scratch {
    let scratch = Scratch::new();
    scratch.write("own/topic/a.yaml", question);
    scratch.write("exam.yaml", "title: Test\nbank: [own]\nsections: [{questions: [topic/a]}]\n");
    scratch.write("roster.csv", "student\nS1\nS2\nS3\n");
    scratch.ok("generate exam.yaml --roster roster.csv --seed 1 --out issued --pdf none");
    scratch
}

/// Each student's total and status.
fn totals(scratch: &Scratch) -> Vec<String> {
    scratch.rows("marks/marks.csv").iter().map(|row| format!("{} {}", row["total"], row["status"])).collect()
}

fn exported(scratch: &Scratch) -> Vec<String> {
    scratch.rows("marks/gradebook-moodle.csv").iter().map(|row| row["ID number"].clone()).collect()
}

#[test]
fn an_unreadable_answer_is_exported_only_once_it_is_marked_or_settled() {
    let scratch = issued_with(DIRECTION);
    scratch.write("sheet.csv", "student,1\nS1,210° anticlockwise from east\nS2,down and left\nS3,30° below the axis\n");
    let said = scratch.ok("grade issued sheet.csv --out marks").stdout;
    assert!(said.contains("2 provisional totals") && said.contains("--settle"), "{said}");
    assert_eq!(totals(&scratch), ["2 final", "0 provisional", "0 provisional"]);
    assert_eq!(exported(&scratch), ["S1"]);

    scratch.write("own.csv", "student,1 marks\nS3,2\n");
    scratch.ok("grade issued sheet.csv own.csv --out marks");
    let said = scratch.ok("grade issued sheet.csv --out marks --settle").stdout;
    assert!(said.contains("what was waiting: S2."), "{said}");
    assert_eq!(totals(&scratch), ["2 final", "0 final", "2 final"], "a mark that was given before is kept");
    assert_eq!(exported(&scratch), ["S1", "S2", "S3"]);

    scratch.ok("grade issued sheet.csv --out marks");
    assert_eq!(totals(&scratch), ["2 final", "0 provisional", "2 final"]);
}

#[test]
fn a_second_option_is_accepted_and_taken_back() {
    let scratch = issued_with(CHOICE);
    scratch.write("sheet.csv", "student,1\nS1,Gear\nS2,Sprocket\nS3,Rope\n");
    let grade = || {
        scratch.ok("grade issued sheet.csv --out marks");
        totals(&scratch)
    };
    assert_eq!(grade(), ["2 final", "0 final", "0 final"]);
    scratch.refused("amend issued --accept 1=Chain", &["not one of the options", "`Sprocket`"]);
    assert!(scratch.ok("amend issued --accept 1=Gear").stdout.contains("nothing was changed"));

    assert!(
        scratch.ok("amend issued --accept 1=sprocket").stdout.contains("`Sprocket` is accepted as well as the key")
    );
    assert_eq!(grade(), ["2 final", "2 final", "0 final"]);
    assert!(column(&scratch.rows("marks/changes.csv"), "S2", "why")[0].contains("`Sprocket` is accepted"));
    for unchanged in ["amend issued --accept 1=Sprocket", "amend issued --exam exam.yaml"] {
        assert!(scratch.ok(unchanged).stdout.contains("nothing was changed"));
    }

    scratch.ok("amend issued --add-student S4");
    scratch.write("sheet.csv", "student,1\nS1,Gear\nS2,Sprocket\nS3,Rope\nS4,Sprocket\n");
    assert_eq!(grade(), ["2 final", "2 final", "0 final", "2 final"]);
    scratch.ok("amend issued --key 1=Gear");
    assert_eq!(grade(), ["2 final", "0 final", "0 final", "0 final"]);
}

#[test]
fn accepting_an_option_in_a_kept_exam_raises_its_format_and_it_still_fits_its_database() {
    let scratch = Scratch::copy_of("fixtures/0.1.0");
    let format =
        || serde_json::from_slice::<serde_json::Value>(&scratch.bytes("issued/issued.json")).unwrap()["format"].clone();
    scratch.refused("amend issued --accept 1a=Two", &["only a choice has options"]);
    scratch.ok("amend issued --add-student S6");
    assert_eq!(format(), 1);
    scratch.ok("amend issued --accept 3c=anticlockwise");
    assert_eq!(format(), 2);
    scratch.ok("results issued --db exam.db --out marks");
    // S2 chose the other sense, and lost a quarter of a mark where they now earn one.
    assert_eq!(column(&scratch.rows("marks/marks.csv"), "S2", "total"), ["14.5"]);
}

const WRITTEN: &str = "title: In words\nparts: [{ask: Say what a governor does., rubric: [{point: Any, marks: 2}]}]\n";

/// Types `marks` into the first row of the review list.
fn fill_in_review(scratch: &Scratch, marks: &str) {
    let text = String::from_utf8(scratch.bytes("marks/review.csv")).unwrap();
    assert!(text.contains(",,2,"), "{text}");
    scratch.write("marks/review.csv", &text.replacen(",,2,", &format!(",{marks},2,"), 1));
}

#[test]
fn full_marks_in_the_review_list_stay_full_when_the_part_is_made_worth_more() {
    let scratch = issued_with(WRITTEN);
    scratch.write("sheet.csv", "student,1\nS1,It holds the speed steady\n");
    scratch.ok("grade issued sheet.csv --out marks");
    fill_in_review(&scratch, "2");
    scratch.ok("amend issued --marks 1=4");
    scratch.refused("grade issued sheet.csv --out marks", &["has not been taken in"]);
    for sheets in ["sheet.csv marks/review.csv", "sheet.csv marks/review.csv", "sheet.csv"] {
        scratch.ok(&format!("grade issued {sheets} --out marks"));
        assert_eq!(totals(&scratch)[0], "4 final");
    }
}

#[test]
fn a_written_part_on_paper_waits_and_its_mark_is_kept() {
    let scratch = issued_with(WRITTEN);
    scratch.write("sheet.csv", "student,1,1 marks\nS1,,\nS2,,1\nS3,ABSENT,\n");
    scratch.ok("grade issued sheet.csv --out marks --settle");
    assert_eq!(totals(&scratch), ["0 final", "1 final", " absent"]);

    scratch.write("sheet.csv", "student,1,1 marks\nS1,,\nS2,,\n");
    scratch.ok("grade issued sheet.csv --out marks");
    assert_eq!(totals(&scratch)[..2], ["0 provisional", "1 final"]);
    fill_in_review(&scratch, "1.5");
    scratch.ok("grade issued sheet.csv marks/review.csv --out marks");
    scratch.ok("grade issued sheet.csv --out marks");
    assert_eq!(totals(&scratch)[..2], ["1.5 final", "1 final"], "marks from before show that both were present");
}

#[test]
fn the_review_list_shows_accents_in_a_spreadsheet_and_is_read_back() {
    let scratch = issued_with(WRITTEN);
    scratch.write("sheet.csv", "student,1\nS1,Ça règle la vitesse\n");
    scratch.ok("grade issued sheet.csv --out marks");
    assert!(scratch.bytes("marks/review.csv").starts_with("\u{feff}student,".as_bytes()));
    fill_in_review(&scratch, "1");
    scratch.ok("grade issued sheet.csv marks/review.csv --out marks");
    assert_eq!(totals(&scratch)[0], "1 final");
}

#[test]
fn a_count_is_exact_in_its_marks_and_in_both_exports() {
    let scratch = issued_with("title: A wheel\ngiven: {d: 480 mm, m: 4 mm}\nsteps: {z: {formula: d / m}}
text: A wheel has a diameter of {{ d }} and a module of {{ m }}.\nparts: [{ask: How many teeth has it?, answer: z, marks: 2}]\n");
    scratch.write("sheet.csv", "student,1\nS1,121\nS2,120 teeth\n");
    scratch.ok("grade issued sheet.csv --out marks");
    assert_eq!(totals(&scratch)[..2], ["0 final", "2 final"]);
    scratch.ok("export issued --to moodle --out quiz.xml");
    assert!(String::from_utf8(scratch.bytes("quiz.xml")).unwrap().contains("NUMERICAL:=120:0~"));

    scratch.ok("export issued --to qti --out quiz.zip");
    let texts = scratch.unzipped("quiz.zip");
    assert!(texts.contains(">120.0000</vargte>") && texts.contains(">120.0000</varlte>"), "{texts}");
}
