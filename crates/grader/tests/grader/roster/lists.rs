//! Class lists as offices and learning systems hand them out.

use flyball_exam::Diagnostic;
use flyball_files::Mapping;
use flyball_grader::input::roster;
use flyball_grader::input::roster::{Roster, Student};
use tempfile::tempdir;

use super::read;
use crate::support::{assert_says, save};

const ROWS: &str = "0001,Student One\n21/ME/104,Student Twö\n";

/// The warnings of a list that must give the two students of [`ROWS`].
#[track_caller]
fn warnings(text: &str) -> Vec<Diagnostic> {
    let Roster { students, warnings, .. } = read(text).unwrap_or_else(|faults| panic!("{text}\n{faults}"));
    assert_eq!(students, [Student::new("0001", "Student One"), Student::new("21/ME/104", "Student Twö")], "{text}");
    warnings
}

fn mapped(text: &str, map: &[&str]) -> Roster {
    let map: Vec<Mapping> = map.iter().map(|mapping| mapping.parse().unwrap()).collect();
    roster::read_mapped(&save(&tempdir().unwrap(), "list", text), &map).unwrap()
}

fn ids(roster: &Roster) -> Vec<&str> {
    roster.students.iter().map(|student| student.id.as_str()).collect()
}

#[test]
fn a_list_with_no_headings_keeps_its_first_student() {
    for (text, columns) in [
        (ROWS, "column 1, and names from column 2"),
        (&format!("Class list\n\n{ROWS}"), "column 1, and names from column 2"),
        ("Student One\t0001\nStudent Twö\t21/ME/104", "column 2, and names from column 1"),
        ("1,0001,Student One,Student\n2,21/ME/104,Student Twö,Student\n", "column 2, and names from column 3"),
        ("a@example.edu,Student One,0001\nb@example.edu,Student Twö,21/ME/104", "column 3, and names from column 2"),
    ] {
        let problem = &warnings(text)[0].problem;
        assert!(problem.contains("no row of headings") && problem.ends_with(columns), "{problem}");
    }
    let parted = read("S1,Anna,One\nS2,Ben,Two\nS3,Cai,Three\n").unwrap();
    assert_eq!(parted.students[0], Student::new("S1", "Anna One"));
    assert_eq!(read("S1;One, Anna\nS2;Two, Ben\n").unwrap().students[0], Student::new("S1", "One, Anna"));
    assert_eq!(ids(&read("7\n8\n9\n").unwrap()), ["7", "8", "9"]);
    assert_eq!(ids(&read("7\n8,Student Eight\n9,Student Nine\n").unwrap()), ["7", "8", "9"]);
    assert_eq!(read("0001,Student One").unwrap().students, [Student::new("0001", "Student One")]);
}

#[test]
fn naming_the_columns_of_such_a_list_loses_nobody() {
    for map in [&["student=column 1", "name=column 2"][..], &["student=0001"], &["name=Student One"]] {
        assert_eq!(mapped(ROWS, map).students, read(ROWS).unwrap().students, "{map:?}");
    }
    // Nothing tells a login from a heading.
    let logins = mapped("one,Student One\ntwo,Student Two\n", &["student=column 1", "name=column 2"]);
    assert_says(&logins.warnings, &[(1, "taken for the headings, so `one` is no student")]);
    assert_eq!(ids(&mapped(&format!("Field1,Field2\n{ROWS}"), &["student=Field1"])), ["0001", "21/ME/104"]);

    let map = ["student=column 1", "1a=column 2"];
    let sheets = crate::exports::read("0001,20,2\n0002,21,3\n", &map).unwrap();
    let answers: Vec<_> = sheets.scripts.iter().map(|script| (&*script.student, &*script.answers["1a"])).collect();
    assert_eq!(answers, [("0001", "20"), ("0002", "21")]);
}

#[test]
fn totals_and_signatures_are_left_out_and_named() {
    for footer in [
        "Total,2",
        "Total: 2",
        "TOTAL STUDENTS,2",
        ",Total 2",
        "2,Total",
        "2 students",
        "Boys,2",
        "Gesamt,2",
        "Page 1 of 1",
        "Signature of HOD",
        ",Signature: ________",
        "Class Teacher,Principal",
        "__________,__________",
        "Printed on Monday, 3 March, 2026",
        "\n03/03/2026,A. Lecturer",
        "\nA. Lecturer,Mechanical Engineering",
    ] {
        let line = 4 + footer.matches('\n').count();
        assert_says(&warnings(&format!("Roll No,Name\n{ROWS}{footer}\n")), &[(line, "is not a student")]);
    }
    let numbered = "No,Roll No,Name\n1,0001,Student One\n2,21/ME/104,Student Twö\n3,,\nTotal,2,\n";
    assert_says(&warnings(numbered), &[(1, "left out: `No`"), (4, "not a student"), (5, "`Total, 2` is not")]);
    assert_eq!(ids(&read("student\n0001\n0002\nTotal: 2\n").unwrap()), ["0001", "0002"]);
}

#[test]
fn the_headings_of_each_printed_page_are_no_students() {
    let pages = "Class list\nME301\nRoll No,Name\n0001,Student One\nPage 1\n\u{c}Class list\nME301\nROLL NO,NAME,\n\
                 Section B\n21/ME/104,Student Twö\n";
    let expected = [(2, "above the header"), (5, "`Page 1` is not"), (7, "`ME301` is not"), (9, "`Section B` is not")];
    assert_says(&warnings(pages), &expected);
}

#[test]
fn a_student_who_only_looks_like_a_footer_stays() {
    let logins = read("student,name\none,Student One\npage,Student Page\ntotal1,Student Total\n").unwrap();
    assert_eq!(ids(&logins), ["one", "page", "total1"]);
    let named = read("student,name\n1,Page\n2,Date Student\n3,Dr Student\nlate entry,Student Four\n").unwrap();
    assert_eq!(ids(&named), ["1", "2", "3", "late entry"]);
    assert_says(&named.warnings, &[(5, "unlike the other ids")]);
    assert_says(&read(format!("student,name\n{ROWS},Student Three\n")).unwrap_err().0, &[(4, "no id")]);
}

#[test]
fn ids_and_names_are_found_under_their_usual_headings() {
    for header in [
        "student,Names",
        "Roll No,Candidate",
        "Candidate No.,Candidate",
        "Regn. No.,Name of the Candidate",
        "Index No,Student Name (in capitals)",
        "Matrícula,Nombre",
        "Nº de alumno,Apellidos y nombre",
        "N° étudiant,Nom",
        "Matrikelnummer,Name",
        "学号,姓名",
    ] {
        assert_says(&warnings(&format!("{header}\n{ROWS}")), &[]);
    }
    for header in ["Apellido(s),Nombre,Número de ID", "NOM,PRENOM,Identifiant", "Nachname,Vorname,ID-Nummer"] {
        assert_says(&warnings(&format!("{header}\nOne,Student,0001\nTwö,Student,21/ME/104\n")), &[]);
    }
    let surnames = read("DNI,Primer apellido,Segundo apellido,Nombre\n1,Uno,Dos,Alumno\n").unwrap();
    assert_eq!(surnames.students[0].name, "Alumno Uno Dos");
    let twice = read("student,First name,Full name\n1,Student,Student One\n").unwrap();
    assert_eq!(twice.students[0].name, "Student One");
}

#[test]
fn the_columns_that_are_left_out_are_named() {
    let list = "Roll No,Hostel,Spare,Who\n0001,A,,Student One\n0002,A,,Student Two\n0003,A,,Student Three\n";
    let unknown = read(list).unwrap().warnings;
    assert_says(&unknown, &[(1, "the papers will have none; these columns were left out: `Hostel`, `Who`")]);
    assert!(unknown[0].hint.ends_with("--map \"name=Who\""), "{}", unknown[0]);
    assert_says(&mapped(list, &["name=Who"]).warnings, &[(1, "left out: `Hostel`")]);
    assert_says(&mapped(list, &["name=Who", "ignore=Hostel"]).warnings, &[]);

    let swapped = format!("Badge,Candidate\n{ROWS}");
    let said = read(&swapped).unwrap().warnings;
    assert_says(&said, &[(1, "taken from `Candidate`, which has no numbers; these columns were left out: `Badge`")]);
    assert!(said[0].hint.ends_with("--map \"student=Badge\""), "{}", said[0]);
    assert_eq!(mapped(&swapped, &["student=Badge"]).students, read(ROWS).unwrap().students);
}

#[test]
fn what_a_program_has_made_of_ids_and_names_is_named() {
    let decimals = read("student,name\n2101.0,Student One\n2102.0,#N/A\n").unwrap();
    assert_eq!(ids(&decimals), ["2101", "2102"]);
    assert_says(&decimals.warnings, &[(1, "ends in `.0`"), (3, "`2102` has no name")]);
    assert_eq!(ids(&read("student\n1.0\n1.1\n").unwrap()), ["1.0", "1.1"]);
}

#[test]
fn moodles_teachers_get_no_paper() {
    let participants = "\u{feff}\"First name\",\"Last name\",\"ID number\",\"Email address\",Groups\n\
        Student,One,0001,s1@example.edu,\nLecturer,One,,l1@example.edu,\nStudent,Twö,21/ME/104,s2@example.edu,\n";
    let expected = [(1, "left out: `Email address`"), (3, "taken for teachers, and left out: `Lecturer One`")];
    assert_says(&warnings(participants), &expected);

    let by_address =
        "\u{feff}\"First name\",\"Last name\",\"Email address\",Groups\nStudent,\"One, Jr.\",s1@example.edu,\n";
    let roster = read(by_address).unwrap();
    assert_eq!(roster.students, [Student::new("s1@example.edu", "Student One, Jr.")]);
    assert_says(&roster.warnings, &[(1, "ids were taken from `Email address`"), (1, "Moodle lists teachers")]);

    let roles =
        "ID,Name,Role\n0001,Student One,Student\n9,Lecturer One,Teacher\n21/ME/104,Student Twö,\"TA, Student\"\n";
    assert_says(&warnings(roles), &[(1, "`Role`"), (3, "left out: `9 Lecturer One`")]);

    // So many cannot all be teachers.
    let row =
        |n: usize| format!("Student,{n},{},s{n}@example.edu\n", if n < 6 { n.to_string() } else { String::new() });
    let half = format!("First name,Last name,ID number,Email address\n{}", (0..12).map(row).collect::<String>());
    assert_eq!(read(half).unwrap_err().0.len(), 6);
}

#[test]
fn the_gradebooks_of_moodle_and_canvas_are_class_lists() {
    let moodle = "\"First name\",\"Last name\",\"ID number\",Institution,Department,\"Email address\",\
        \"Quiz: Test (Real)\",\"Course total (Real)\",\"Last downloaded from this course\"\n\
        Student,One,0001,,,s1@example.edu,-,-,1700000000\nStudent,Twö,21/ME/104,,,s2@example.edu,0.00,0.00,1700000000\n";
    assert_says(&warnings(moodle), &[(1, "left out: `Email address`, `Quiz: Test (Real)`")]);
    assert_says(&read(moodle.replace("0001", "")).unwrap_err().0, &[(2, "no id")]);
    for posting in ["Manual Posting (scores hidden from students)", "Muted", "Publicación manual"] {
        let canvas = format!(
            "Student,ID,SIS User ID,SIS Login ID,Section,Test (12)\n,,,,,{posting}\n    Points Possible,,,,,5.00\n\
             Student One,71,0001,one,A,\nStudent Twö,72,21/ME/104,two,A,\n"
        );
        assert!(warnings(&canvas).iter().all(|warning| warning.line == Some(1)));
    }
}
