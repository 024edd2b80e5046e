//! The page of exports.

use serde_json::json;

use super::client::{InstructorClient, assert_shows};
use crate::tests::support::server::{ONE, TWO, TestServer};

#[tokio::test]
async fn a_form_with_a_fault_says_why_and_keeps_what_was_typed() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer One").await;
    let questions = client.at("/lms/questions");
    let gradebook = client.at("/lms/gradebook");
    for variants in ["0", "501", "many"] {
        let page = client.post(&questions, &[("to", "Moodle"), ("variants", variants)]).await;
        assert_shows(&page, 422, "from 1 to 500");
        assert_shows(&page, 422, &format!("value=\"{variants}\""));
    }
    assert_eq!(client.post(&questions, &[("to", "Another"), ("variants", "1")]).await.status, 404);
    assert_shows(&client.post(&gradebook, &[]).await, 422, "No file was chosen");
    let uploads: [(&[u8], &str); 3] = [
        (b"", "It is empty"),
        (b"PK\x03\x04", "It is damaged"),
        (b"ID number,Surname\nnobody,One\n", "students is in it"),
    ];
    for (content, words) in uploads {
        let page = client.upload(&gradebook, &[("column", "Test 1")], &[("gradebook", "own.csv", content)]).await;
        assert_shows(&page, 422, words);
        assert_shows(&page, 422, "value=\"Test 1\"");
    }
}

/// The right answers are 18.03 rad/s to 1a, for 2 marks, and 1442 N s/m to 1b, for 3.
#[tokio::test]
async fn totals_go_into_an_uploaded_gradebook_and_those_still_writing_are_left_out() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer One").await;
    server.submit(&server.sign_in(ONE).await, json!({ "1a": "18.03", "1b": "1442" })).await.ok();
    server.put(&server.sign_in(TWO).await, "1a", "18.03", 1).await.ok();

    let exported = "First name,Last name,ID number,Institution,Department,Email address,Assignment: Test 1 (Real)
Student,One,21/ME/104,,,one@example.org,-
Student,Two,s2,,,two@example.org,-
";
    let exported = [("gradebook", "own.csv", exported.as_bytes())];
    let page = client.upload(&client.at("/lms/gradebook"), &[("column", "Test 1")], &exported).await;
    assert_shows(&page, 200, "Students who are still writing are left out: 1.");
    let filled = String::from_utf8(client.file_of(&page).await).unwrap();
    let rows = Vec::from_iter(filled.lines().skip(1));
    assert!(matches!(rows[..], [row] if row.contains("21/ME/104") && row.ends_with(",5")), "{filled}");

    let page = client.post(&client.at("/lms/totals"), &[("to", "Canvas")]).await;
    assert_shows(&page, 200, "totals for Canvas.csv</a>");
    let totals = String::from_utf8(client.file_of(&page).await).unwrap();
    assert!(totals.lines().any(|row| row.contains("21/ME/104") && row.ends_with(",5")), "{totals}");
}
