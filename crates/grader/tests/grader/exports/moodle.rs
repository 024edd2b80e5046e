//! Quiz responses in the shapes that Moodle 4.5 downloads them in.

use flyball_exam::Diagnostics;
use flyball_grader::input::sheet::Sheets;
use flyball_grader::marking::Pending;

use crate::sheet::{keys, read, standing, varied};
use crate::support::{assert_says, class, script};

const HEADER: &str = "\u{feff}\"Last name\",\"First name\",\"ID number\",\"Email address\",Status,Started,Completed,\
                      Duration,Grade/10.00";
const FINISHED: &str = "Finished,\"9 March 2027  3:33 AM\",\"9 March 2027  3:41 AM\",\"8 mins\",\"Not yet graded\"";

fn row(id: &str, attempt: &str, cells: &[&str]) -> String {
    format!("Of {id},Student,{id},x{id}@example.edu,{attempt},\"{}\"\n", cells.join("\",\""))
}

fn responses(rows: &[String]) -> String {
    format!("{HEADER},\"Response 1\",\"Response 2\"\n{}", rows.concat())
}

fn gaps(place: usize) -> String {
    let [first, second, third] = keys(place);
    format!("part 1: {first}; part 2: {second}; part 3: {third}")
}

/// A download with the questions' texts and right answers. Each row has a student, and what stands for question 1.
fn with_questions(rows: &[(&str, &str, &str, &str)]) -> Result<Sheets, Diagnostics> {
    let columns = "Question 1,Response 1,Right answer 1,Question 2,Response 2,Right answer 2";
    let essay = "Say why. [2\u{a0}marks]   Variant 2-v001";
    let rows = rows.iter().map(|(id, text, typed, right)| row(id, FINISHED, &[text, typed, right, essay, "Why", "-"]));
    read(&varied(4), &[&format!("{HEADER},{columns}\n{}", rows.collect::<String>())])
}

#[test]
fn gaps_keep_their_units_signs_and_semicolons_and_a_finished_blank_is_final() {
    let text = responses(&[
        row("S1", FINISHED, &["part 1: 20 rad/s; part 2: 9,8e+2; part 3: −200", "It hunts; often: badly."]),
        row("S2", FINISHED, &["part 1: ; part 2: ; part 3:", "-"]),
        row("S3", FINISHED, &["part 1: 20; 21; part 2: ; part 3:", "-"]),
    ]);
    let sheets = read(&class(&["S1", "S2", "S3"]), &[&text]).unwrap();
    let first = [("1a", "20 rad/s"), ("1b", "9,8e+2"), ("1c", "−200"), ("2", "It hunts; often: badly.")];
    let expected = [script("S1", "S1", &first), script("S2", "S2", &[]), script("S3", "S3", &[("1a", "20; 21")])];
    assert_eq!((sheets.scripts, sheets.warnings), (expected.to_vec(), vec![]));
}

#[test]
fn the_last_attempt_is_found_by_its_time_however_the_rows_were_sorted() {
    let marked = |earlier: &str, later: &str| {
        let attempt = |time: &str, typed: &str| row("S1", &format!("Finished,\"{time}\",\"{time}\",,"), &["-", typed]);
        let rows = [attempt(later, "Later"), attempt(earlier, "Earlier")];
        let script = read(&class(&["S1"]), &[&responses(&rows)]).unwrap().scripts.remove(0);
        (script.answers["2"].clone(), script.pending)
    };
    for (earlier, later) in [
        ("9 March 2027  9:59 AM", "9 March 2027  10:01 AM"),
        ("9 March 2027  12:30 PM", "9 March 2027  1:05 PM"),
        ("9 March 2027  12:30 AM", "9 March 2027  1:05 AM"),
        ("31 December 2026  11:59 PM", "1 January 2027  8:00 AM"),
        ("December 9 2026  3:33 PM", "December 10 2026  9:00 AM"),
        ("mardi 29 juin 2027, 16:00", "jeudi 1 juillet 2027, 09:00"),
        ("28 de febrero de 2027 10:00", "1 de marzo de 2027 09:00"),
        ("2027-03-09 09:00:01", "2027-03-09 09:00:02"),
        ("46455.375", "46455.5"),
        ("9 March 2027  8:59 AM", "46455.375"),
        ("46455.375", "9 March 2027  9:01 AM"),
        ("03/04/2027 09:00", "03/04/2027 10:00"),
    ] {
        assert_eq!(marked(earlier, later), ("Later".to_owned(), None), "{later}");
    }
    for (earlier, later) in [("04/03/2027 09:00", "03/04/2027 09:00"), ("2027-03-09", "2027-03-09"), ("soon", "then")] {
        assert_eq!(marked(earlier, later).1, Some(Pending::TwoScripts), "{later}");
    }
}

#[test]
fn attempts_that_are_not_finished_are_not_final_in_any_language() {
    let german = "Nachname,Vorname,ID-Nummer,E-Mail-Adresse,Zustand,Begonnen,Beendet,Dauer,\"Bewertung/10,00\",\
                  Antwort 1,Antwort 2\n";
    for (header, open) in [(responses(&[]), "In progress"), (german.to_owned(), "In Bearbeitung")] {
        let rows = [
            row("S1", &format!("{open},9 March 2027 10:00,-,-,-"), &["-", "Why"]),
            row("S2", "-,-,-,-,-", &["-", "-"]),
            row("S3", "Never submitted,9 March 2027 10:00,-,-,-", &["-", "-"]),
            row("S4", FINISHED, &["-", "Why"]),
        ];
        let sheets = read(&class(&["S1", "S2", "S3", "S4"]), &[&(header + &rows.concat())]).unwrap();
        let expected = [("S1", Some(Pending::StillWriting)), ("S3", Some(Pending::EmptyRow)), ("S4", None)];
        assert_eq!(standing(&sheets), expected, "{open}");
    }
}

#[test]
fn a_row_is_marked_against_the_one_paper_whose_variants_moodle_drew() {
    let cut_short = "Take the set {x | x";
    let rows = [
        ("S1", "Find it.   Variant 1-v003", &*gaps(2), &*gaps(2)),
        ("S2", cut_short, "part 1: 5; part 2: ; part 3:", &gaps(2)),
        ("S3", "Find it.   Variant 1-v001", &gaps(1), "-"),
        ("S4", cut_short, &gaps(3), "-"),
    ];
    let sheets = with_questions(&rows).unwrap();
    let papers: Vec<&str> = sheets.scripts.iter().map(|script| script.paper.as_str()).collect();
    assert_eq!((papers, standing(&sheets)), (vec!["S3", "S3", "S1"], vec![("S1", None), ("S2", None), ("S3", None)]));
    assert_eq!(sheets.scripts[1], script("S2", "S3", &[("1a", "5"), ("2", "Why")]));
    assert_says(&sheets.warnings, &[(5, "does not say which variant response 1 answers")]);
}

#[test]
fn variants_of_several_papers_or_of_another_issue_are_refused() {
    let mut issued = varied(2);
    issued.papers[1].questions[1].variants[0].values = crate::support::values(&[("speed", "5 rpm")]);
    let cells = ["Variant 1-v001", &gaps(0), "Variant 2-v002", "Why"];
    let text = format!("{HEADER},Question 1,Response 1,Question 2,Response 2\n{}", row("S1", FINISHED, &cells));
    let faults = read(&issued, &[&text]).unwrap_err();
    assert_says(&faults.0, &[(2, "questions from several papers"), (1, "exported to Moodle")]);

    for (code, right, words) in [("Variant 1-v002", gaps(7), "not the keys"), ("Variant 1-v009", gaps(1), "no variant")]
    {
        let faults = with_questions(&[("S1", code, &gaps(1), &right)]).unwrap_err();
        assert_says(&faults.0, &[(2, words), (1, "exported to Moodle")]);
    }
    let canvas = "name,sis_id,71: 1a Find it. Variant 1a-v002,1.0,n correct,n incorrect\n,S1,20,1,1,0\n";
    assert_says(&read(&issued, &[canvas]).unwrap_err().0, &[(1, "Canvas drew its own variants")]);
}

#[test]
fn responses_alone_are_marked_only_if_they_answer_the_students_own_papers() {
    let sheet = |drawn: &[usize]| {
        let rows = drawn.iter().zip(1..).map(|(place, id)| row(&format!("S{id}"), FINISHED, &[&gaps(*place), "-"]));
        read(&varied(8), &[&responses(&rows.collect::<Vec<_>>())])
    };
    for drawn in [&[3][..], &[0, 1, 0, 6], &[4, 4, 2, 0, 7, 1, 1, 3]] {
        assert_says(&sheet(drawn).unwrap_err().0, &[(1, "drawn its own variants")]);
    }
    // One student who copied is no sign of that.
    for own in [&[0][..], &[0, 1, 2, 3, 4, 5, 6, 0]] {
        assert_eq!(sheet(own).unwrap().scripts.len(), own.len());
    }
}
