//! The page of exports.

use super::client::{InstructorClient, assert_shows};
use crate::tests::test_server::TestServer;

#[tokio::test]
async fn a_form_with_a_fault_says_why_and_keeps_what_was_typed() {
    let server = TestServer::new().await;
    let mut client = InstructorClient::of(&server, "Lecturer One").await;
    let (questions, gradebook) = (client.at("/lms/questions"), client.at("/lms/gradebook"));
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
