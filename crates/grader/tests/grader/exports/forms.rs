//! Forms in other languages, and two people who give one id.

use flyball_grader::marking::Pending;

use crate::sheet::{read, standing};
use crate::support::{assert_says, class, script};

#[test]
fn the_counter_of_a_form_in_any_language_is_never_a_student() {
    for start in [
        "Id,Heure de début,Heure de fin,Adresse de messagerie,Nom",
        "ID,Startzeit,Fertigstellungszeit,E-Mail,Name",
        "Id,Hora de inicio,Hora de finalización,Correo electrónico,Nombre",
        "Id,Aloitusaika,Valmistumisaika,Sähköposti,Nimi",
    ] {
        let times = "20/08/2026 12:51:45,20/08/2026 12:59:45";
        let signed_in = format!("{start},1a\n1,{times},0002@example.edu,,20\n2,{times},0001@example.edu,,21\n");
        let asked =
            format!("{start},Opiskelijanumero,1a\n1,{times},anonymous,,0002,20\n2,{times},anonymous,,0001,21\n");
        for text in [signed_in, asked] {
            let sheets = read(&class(&["0001", "0002"]), &[&text]).unwrap();
            let expected = [script("0002", "0002", &[("1a", "20")]), script("0001", "0001", &[("1a", "21")])];
            assert_eq!(sheets.scripts, expected, "{text}");
        }
        let nameless = format!("{start},1a\n1,{times},anonymous,,20\n");
        let refusal = read(&class(&["0001", "0002"]), &[&nameless]).unwrap_err().0;
        assert_says(&refusal, &[(2, "no student is given"), (1, "no row can be matched to a student")]);
    }
}

#[test]
fn a_translated_quiz_has_its_scores_passed_over_and_its_last_response_marked() {
    let text = "ID,Startzeit,Fertigstellungszeit,E-Mail,Name,1a,Punkte – 1a,1b,1c,2\n\
                7,,,0001@example.edu,,21,1,,,\n\
                3,,,0001@example.edu,,20,0,,,\n";
    let sheets = read(&class(&["0001"]), &[text]).unwrap();
    assert_eq!(sheets.scripts, [script("0001", "0001", &[("1a", "21")])]);
    assert!(sheets.warnings.iter().all(|warning| !warning.problem.contains("Punkte")), "{sheets:#?}");
}

#[test]
fn a_sorted_google_sheet_is_put_back_in_order() {
    let text = "Zeitstempel,Roll No,1a\n13.03.2026 09:00:00,0001,21\n12.03.2026 10:15:07,0001,20\n";
    assert_eq!(read(&class(&["0001"]), &[text]).unwrap().scripts, [script("0001", "0001", &[("1a", "21")])]);
}

#[test]
fn two_accounts_are_never_one_students_attempts() {
    let canvas = "name,id,sis_id,submitted,attempt,Roll No,71: 1a Find it,1.0,n correct,n incorrect,score\n";
    for text in [
        "Timestamp,Email Address,Roll No,1a\n3/2/2026 10:00,a@example.edu,S1,20\n3/2/2026 10:05,b@example.edu,S1,21\n",
        &format!("{canvas}Student S1,501,,,1,S1,20,1,1,0,1\nStudent S1,502,,,1,S1,21,1,1,0,1\n"),
    ] {
        let sheets = read(&class(&["S1", "S2"]), &[text]).unwrap();
        assert_eq!(standing(&sheets), [("S1", Some(Pending::InDoubt))], "{text}");
        assert!(sheets.warnings[0].problem.contains("two people gave the id `S1`"), "{sheets:#?}");
    }
}

#[test]
fn namesakes_in_canvas_go_by_their_ids_and_never_by_their_name() {
    let mut issued = class(&["S1", "S2"]);
    issued.papers.iter_mut().for_each(|paper| paper.name = "Same Name".to_owned());
    let text = |one: &str, other: &str| {
        format!(
            "name,id,sis_id,submitted,attempt,71: 1a Find it,1.0,n correct,n incorrect,score\n\
             Same Name,501,{one},,1,20,1,1,0,1\nSame Name,502,{other},,1,21,1,1,0,1\n"
        )
    };
    let expected = [script("S2", "S2", &[("1a", "20")]), script("S1", "S1", &[("1a", "21")])];
    assert_eq!(read(&issued, &[&text("S2", "S1")]).unwrap().scripts, expected);
    assert!(read(&issued, &[&text("", "")]).unwrap_err().to_string().contains("no row can be matched"));
}
