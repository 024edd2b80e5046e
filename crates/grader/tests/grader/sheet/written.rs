//! Written parts that nobody has typed in.

use flyball_grader::input::sheet;
use flyball_grader::input::sheet::Sheets;
use flyball_grader::marking::{ON_PAPER, Pending};
use tempfile::tempdir;

use super::{read, standing};
use crate::support::{assert_says, class, exam, save, written};

fn answers(sheets: &Sheets) -> Vec<&str> {
    sheets.scripts.iter().map(|script| script.answers.get("2").map_or("", String::as_str)).collect()
}

#[test]
fn an_untyped_written_part_waits_unless_it_has_a_mark_or_a_dash() {
    let issued = class(&["1", "2", "3", "4", "5"]);
    let text = "student,1a,1b,1c,2,2 marks\n1,20,,,,\n2,20,,,,1\n3,20,,,-,\n4,20,,,,-\n5,20,,,N/A,\n";
    let sheets = read(&issued, &[text]).unwrap();
    assert_eq!((answers(&sheets), &sheets.warnings), (vec![ON_PAPER, "", "-", "", "N/A"], &vec![]));
}

#[test]
fn it_waits_only_where_the_sheet_was_keyed_and_types_nobodys_answer() {
    for (texts, expected) in [
        (&["student,1a,1b,1c\n1,20,,\n2,20,,\n"][..], [ON_PAPER, ON_PAPER]),
        (&["student,part,answer\n1,1a,20\n2,1a,20\n"], [ON_PAPER, ON_PAPER]),
        (&["student,1a,2\n1,20,Why\n2,20,\n"], ["Why", ""]),
        (&["student,1a,2\n1,20,Why\n", "student,1a,2\n2,20,\n"], ["Why", ON_PAPER]),
        (&["student,1a,1b,1c\n1,20,,\n2,20,,\n", "student,2\n1,Why\n2,\n"], ["Why", ""]),
        (&["Horodateur,Roll No,1a,1b,1c,2\n02/03/2026 10:15,1,20,,,\n02/03/2026 10:16,2,20,,,\n"], ["", ""]),
        (&["Timestamp,Roll No,1a\n3/2/2026,1,20\n3/2/2026,2,20\n", "student,2 marks\n1,2\n2,\n"], ["", ON_PAPER]),
    ] {
        assert_eq!(answers(&read(&class(&["1", "2"]), texts).unwrap()), expected, "{texts:?}");
    }
}

#[test]
fn a_review_list_gives_its_mark_to_the_answer_that_waited() {
    let review =
        format!("student,part,typed,marks,out_of,verdict\n1,2,{ON_PAPER},2,2,review\n2,2,{ON_PAPER},,2,review\n");
    let sheets = read(&class(&["1", "2"]), &[&review, "student,1a,1b,1c,2\n1,20,,,\n2,20,,,\n"]).unwrap();
    assert_eq!((answers(&sheets), &sheets.warnings), (vec![ON_PAPER, ON_PAPER], &vec![]));
    assert_eq!(sheets.scripts.iter().map(|script| script.given.len()).collect::<Vec<_>>(), [1, 0]);
}

#[test]
fn a_mark_in_the_answers_column_is_warned_of_and_leaves_the_others_waiting() {
    let sheets = read(&class(&["1", "2"]), &["student,1a,1b,1c,2\n1,20,,,1.5\n2,20,,,\n"]).unwrap();
    assert_eq!(answers(&sheets), ["1.5", ON_PAPER]);
    assert_says(&sheets.warnings, &[(2, "looks like its marks")]);
}

#[test]
fn a_paper_that_is_all_written_can_be_marked_from_its_empty_sheet() {
    let issued = exam([written(2), written(3)]);
    let empty = "student,1,2,1 marks,2 marks\n0001,,,,\n";
    let sheets = read(&issued, &[empty]).unwrap();
    assert_eq!((answers(&sheets), standing(&sheets)), (vec![ON_PAPER], vec![("0001", Some(Pending::EmptyRow))]));
    let sheets = read(&issued, &[empty, "student,part,marks\n0001,1,2\n"]).unwrap();
    assert_eq!((answers(&sheets), standing(&sheets)), (vec![ON_PAPER], vec![("0001", None)]));
}

#[test]
fn a_sheet_that_grows_gains_the_column_for_written_marks() {
    let issued = class(&["1", "2"]);
    let folder = tempdir().unwrap();
    let grown = |text: &str| {
        let grown = sheet::with_rows_for(&issued, &issued.papers[1..], &save(&folder, "sheet.csv", text)).unwrap();
        grown.trim_start_matches('\u{feff}').to_owned()
    };
    assert_eq!(grown("student,1a,1b,1c\n1,20,,\n"), "student,1a,1b,1c,2,2 marks\n1,20,,,,\n2,,,,,\n");
    let whole = "student,paper,1a,1b,1c,2,Marks for 2\n1,2,20,,,,1\n";
    assert_eq!(grown(whole), format!("{whole}2,,,,,,\n"));
}
