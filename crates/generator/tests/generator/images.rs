//! An author's own figures.

use flyball_generator::{Subject, web};

use crate::support::Folder;

const DRAWING: &str = r#"<svg xmlns="http://www.w3.org/2000/svg" width="200" height="100"><script>go()</script><rect width="9" height="9"/></svg>"#;

fn showing(image: &str) -> Folder {
    let folder = Folder::with_question(&format!(
        "figure: {{image: {image}, alt: A \"pump\", width: 6 cm}}\nparts: [{{ask: Why, rubric: [x]}}]"
    ));
    folder.write("bank/own/pump.svg", DRAWING);
    folder.write("bank/own/notes.png", "not an image");
    folder.write("bank/secret.svg", DRAWING);
    folder
}

#[test]
fn an_image_is_frozen_in_the_exam_and_can_run_nothing() {
    let issued = showing("pump.svg").issue(1).unwrap();
    let online = web::paper(&issued, &issued.papers[0]).unwrap();
    let figure = online.sections[0].questions[0].items[0].figure_html.as_ref().unwrap();
    assert!(
        figure.contains(r#"aria-label="A &quot;pump&quot;""#) && figure.contains(r#"width="60.00mm" height="30.00mm""#)
    );
    assert!(!figure.contains("<script"));
}

#[test]
fn a_photograph_reaches_the_pdf() {
    let folder = showing("photo.jpg");
    image::RgbImage::new(40, 30).save(folder.path("bank/own/photo.jpg")).unwrap();
    let pdf = folder.question().and_then(|question| Subject::preview(&question, "s")).unwrap();
    assert!(pdf.windows(9).any(|bytes| bytes == b"DCTDecode"));
}

#[test]
fn only_an_image_in_the_questions_own_folder_is_read() {
    for (image, words) in [("../secret.svg", "no file"), ("missing.png", "no file"), ("notes.png", "not an image")] {
        assert!(showing(image).issue(1).unwrap_err().to_string().contains(words), "{image}");
    }
}
