//! The class report, release and downloads. The right answers are 18.03 rad/s to 1a, and 1442 N s/m to 1b.

use std::collections::BTreeMap;
use std::io::{Cursor, Read};

use flyball_grader::issued::Issued;
use flyball_grader::{report, sheet};
use serde_json::{Value, json};

use super::mending::rows;
use super::office::{Office, assert_shows};
use crate::Store;
use crate::tests::hall::{HOSTILE, Hall, ONE, Reply, TWO, issue_from_bank};
use crate::tests::photos;
use crate::tests::results::release;

async fn submit(hall: &Hall, who: (&str, &str), answers: Value) -> String {
    let token = hall.sign_in(who).await;
    hall.submit(&token, answers).await.ok();
    token
}

/// The file that a job has made.
async fn made(hall: &Hall, office: &mut Office<'_>, job: &Reply) -> Vec<u8> {
    let end = job.text.find("/file\"").unwrap_or_else(|| panic!("{job:?}"));
    let address = job.text[..end].rsplit('"').next().unwrap().replace("&#x2F;", "/") + "/file";
    hall.bytes(&address, &office.browser.cookie).await
}

async fn unzipped(hall: &Hall, office: &mut Office<'_>, what: &str) -> BTreeMap<String, Vec<u8>> {
    let job = office.post(&office.at("/results/pack"), &[("what", what)]).await;
    let mut archive = zip::ZipArchive::new(Cursor::new(made(hall, office, &job).await)).unwrap();
    let count = archive.len();
    let file = |index| {
        let (mut file, mut content) = (archive.by_index(index).unwrap(), Vec::new());
        file.read_to_end(&mut content).unwrap();
        (file.enclosed_name().unwrap().to_string_lossy().replace('\\', "/"), content)
    };
    (0..count).map(file).collect()
}

#[tokio::test]
async fn the_report_suits_no_script_one_and_a_class_that_agrees_on_another_answer() {
    let hall = Hall::new().await;
    let mut office = Office::of(&hall, "Lecturer One").await;
    assert_shows(&office.open(&office.at("/report")).await, 200, "no scripts yet");
    submit(&hall, ONE, json!({ "1a": "54.08", "1b": "1442", "3": "It shakes" })).await;
    let alone = office.open(&office.at("/report")).await;
    for words in ["<dt>Mean</dt><dd>3</dd>", "<dt>Absent</dt><dd>2</dd>", "await your marks</a>: 1.", "A histogram"] {
        assert_shows(&alone, 200, words);
    }
    assert!(!alone.text.contains("NaN") && !alone.text.contains("Check the key"));

    submit(&hall, TWO, json!({ "1a": "54.1" })).await;
    submit(&hall, HOSTILE, json!({ "1a": "54" })).await;
    let class = office.open(&office.at("/report")).await;
    assert_shows(&class, 200, "<dt>Mean</dt><dd>1</dd>");
    assert!(rows(&class)[1].starts_with("1a Check the key of 1a Mass on a spring 3 of 3 3"), "{:?}", rows(&class));
    assert_shows(&class, 200, "/mend/0-0\"");
}

#[tokio::test]
async fn a_release_asks_before_it_ends_an_attempt_and_is_logged() {
    let hall = Hall::new().await;
    let (one, two) = (submit(&hall, ONE, json!({ "1a": "18", "3": "It shakes" })).await, hall.sign_in(TWO).await);
    hall.put(&two, "1a", "either 18 or 19", 1).await.ok();
    let mut office = Office::of(&hall, "Lecturer One").await;
    let page = office.open(&office.at("/results")).await;
    for words in [
        "1 in part 1a, 1 in part 3.",
        "Provisional totals: 2",
        "Still writing: 1",
        "Yet to start online: 1",
        "Hidden from",
    ] {
        assert_shows(&page, 200, words);
    }
    let asking = office.post(&office.at("/results/release"), &[]).await;
    assert_shows(&asking, 409, "<bdi>s2</bdi>");
    assert!(!asking.text.contains("<img src=x>"));
    hall.call(&one, "GET results", Value::Null).await.assert_refused(403, "not-released");
    hall.put(&two, "1a", "18", 2).await.ok();

    assert_shows(&office.post(&office.at("/results/release"), &[("force", "yes")]).await, 200, "Students can see them");
    assert_eq!(hall.get(&two, "results").await["total"], 2);
    office.post(&office.at("/results/release"), &[]).await;
    assert_shows(&office.post(&office.at("/results/hide"), &[]).await, 200, "hidden again");
    assert_shows(&office.post(&office.at("/results/hide"), &[]).await, 200, "hidden already");
    hall.call(&one, "GET results", Value::Null).await.assert_refused(403, "not-released");
    release(&hall, &hall.issued.id, &[], true).await.unwrap();
    hall.store.withdraw_results(&hall.issued.id).await.unwrap();
    assert_eq!(
        hall.column("SELECT concat_ws('|', who, student, what) FROM log ORDER BY id").await[1..],
        [
            "Lecturer One|s2|Ended the attempt, to release results",
            "Lecturer One||Released the results, with 1 yet to start",
            "Lecturer One||Hid the results",
            "the command line||Released the results, with 1 yet to start",
            "the command line||Hid the results",
        ]
    );
}

#[tokio::test]
async fn everything_downloads_and_the_answers_mark_the_same_again() {
    let hall = Hall::new().await;
    let mut office = Office::of(&hall, "=Lecturer").await;
    assert_shows(&office.post(&office.at("/results/pack"), &[("what", "photos")]).await, 422, "No student has added");
    assert_shows(&office.post(&office.at("/results/pack"), &[("what", "feedback")]).await, 422, "no scripts yet");
    let token = hall.sign_in(ONE).await;
    hall.get(&token, "paper").await;
    photos::add(&hall, &token, "3", photos::png(8)).await.ok();
    hall.submit(&token, json!({ "1a": "=18.03", "1b": "1442", "3": "It \"shakes\",\nbadly" })).await.ok();
    submit(&hall, HOSTILE, json!({ "1b": "1,442.2" })).await;
    release(&hall, &hall.issued.id, &[("3", 1)], true).await.unwrap();
    office.post(&office.at("/results/hide"), &[]).await;

    let (all, folder) = (unzipped(&hall, &mut office, "everything").await, tempfile::tempdir().unwrap());
    let text = |name: &str| String::from_utf8(all[name].clone()).unwrap();
    let page = office.open(&office.at("/results")).await;
    let names = Vec::from_iter(page.text.split("/results/files/").skip(1).map(|rest| rest.split('"').next().unwrap()));
    assert_eq!(names.len(), 9);
    for name in names {
        let alone = hall.bytes(&office.at(&format!("/results/files/{name}")), &office.browser.cookie).await;
        assert!(alone == all[name], "{name}");
    }
    assert!(text("marks.csv").contains("\n21/ME/104,Student One,6,8,final"), "{}", text("marks.csv"));
    assert!(text("log.csv").ends_with("\n2030-01-01T09:00:00Z,'=Lecturer,,,Hid the results,\n"), "{}", text("log.csv"));
    assert_eq!(all["student-photos/21_ME_104_3_1.png"], photos::png(8));

    let (issued, path) = (Issued::from_json(&text("issued.json")).unwrap(), folder.path().join("answers.csv"));
    std::fs::write(&path, &all["answers.csv"]).unwrap();
    let read = sheet::read(&issued, &[path]).unwrap();
    assert_eq!(read.warnings, []);
    report::write(&issued, &read.scripts, folder.path()).unwrap();
    for name in ["marks.csv", "parts.csv"] {
        assert_eq!(std::fs::read_to_string(folder.path().join(name)).unwrap(), text(name));
    }

    let own = hall.bytes(&office.at("/results/feedback?student=21%2Fme%2F104+"), &office.browser.cookie).await;
    assert!(own.starts_with(b"%PDF") && own == all["feedback/21_ME_104.pdf"]);
    assert_shows(&office.open(&office.at("/results/feedback?student=s2")).await, 422, "value=\"s2\"");
    assert_eq!(unzipped(&hall, &mut office, "feedback").await.len(), 2);
    assert_eq!(Vec::from_iter(unzipped(&hall, &mut office, "photos").await.keys()), ["21_ME_104_3_1.png", "index.csv"]);
    assert_eq!(office.open(&office.at("/results/files/..%2Fissued.json")).await.status, 404);

    let (job, copy) = (office.post(&office.at("/results/backup"), &[]).await, folder.path().join("copy.db"));
    std::fs::write(&copy, made(&hall, &mut office, &job).await).unwrap();
    let restored = Store::open_existing(copy).await.unwrap().scripts(&issued.id).await.unwrap();
    assert_eq!((restored.len(), restored), (2, hall.store.scripts(&issued.id).await.unwrap()));
}

#[tokio::test]
async fn the_report_lists_a_script_that_has_another_papers_keys() {
    let questions = "[balancing/masses-in-one-plane, gyroscopes/aeroplane-in-a-turn, governors/porter-speeds]";
    let hall = Hall::with(issue_from_bank(questions), &[ONE, TWO]).await;
    let theirs = hall.issued.papers[1].parts().map(|part| (part.label.clone(), part.key.written_out()));
    submit(&hall, ONE, Value::from_iter(theirs)).await;
    let mut office = Office::of(&hall, "Lecturer One").await;
    let page = office.open(&office.at("/report")).await;
    assert_shows(&page, 200, "Wrong answers that match");
    assert!(rows(&page).iter().any(|row| row.replace("&#x2F;", "/").starts_with("21/ME/104 s2 ")), "{:?}", rows(&page));
}
