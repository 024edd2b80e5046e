//! An author's own figures.

use flyball_generator::ExamOrQuestion;
use flyball_generator::render::web;
use resvg::{tiny_skia, usvg};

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
    let pdf = folder.question().and_then(|question| ExamOrQuestion::preview(&question, "s")).unwrap();
    assert!(pdf.windows(9).any(|bytes| bytes == b"DCTDecode"));
}

#[test]
fn only_an_image_in_the_questions_own_folder_is_read() {
    for (image, words) in [("../secret.svg", "no file"), ("missing.png", "no file"), ("notes.png", "not an image")] {
        assert!(showing(image).issue(1).unwrap_err().to_string().contains(words), "{image}");
    }
}

fn drawing(inside: &str) -> Folder {
    let folder = showing("own.svg");
    let svg = format!("<svg xmlns='http://www.w3.org/2000/svg' width='200' height='100'>{inside}</svg>");
    folder.write("bank/own/own.svg", &svg);
    folder
}

/// How many pixels of `svg` are dark, on a device that has no fonts.
fn ink(svg: &str) -> usize {
    let drawing = usvg::Tree::from_str(svg, &usvg::Options::default()).unwrap();
    let mut pixmap = tiny_skia::Pixmap::new(230, 120).unwrap();
    resvg::render(&drawing, tiny_skia::Transform::identity(), &mut pixmap.as_mut());
    pixmap.pixels().iter().filter(|pixel| pixel.alpha() > 127 && pixel.red() < 128).count()
}

fn online(folder: &Folder) -> String {
    let issued = folder.issue(1).unwrap();
    web::paper(&issued, &issued.papers[0]).unwrap().sections[0].questions[0].items[0].figure_html.clone().unwrap()
}

fn losses(folder: &Folder) -> Vec<String> {
    let ExamOrQuestion::Question(question) = folder.question().unwrap() else { panic!("not a question") };
    question.losses().iter().map(ToString::to_string).collect()
}

#[test]
fn lettering_needs_no_font_of_the_devices() {
    for (family, words) in [("Arial", "Pump"), ("sans-serif", "Pump"), ("No Such Font", "ω ∠"), ("Mangal", "छात्र")]
    {
        let folder = drawing(&format!("<text x='9' y='50' font-family='{family}' font-size='30'>{words}</text>"));
        assert!(ink(&online(&folder)) > 50, "{family}");
        assert!(losses(&folder).is_empty(), "{family}");
    }
}

#[test]
fn lettering_reaches_the_pdf_in_a_font() {
    let has_font = |inside: &str| {
        let pdf = drawing(inside).question().and_then(|question| question.preview("s")).unwrap();
        pdf.windows(14).any(|bytes| bytes == b"DejaVuSansMono")
    };
    assert!(has_font("<text y='50' font-family='DejaVu Sans Mono'>Pump</text>"));
    assert!(!has_font("<circle r='9'/>"));
}

#[test]
fn a_drawing_from_draw_io_has_its_labels_and_nothing_else() {
    let label = "<text x='9' y='50' font-size='30'>Big pump</text>";
    let needs = "requiredFeatures='http://www.w3.org/TR/SVG11/feature#Extensibility'";
    let exported = drawing(&format!(
        "<rect width='200' height='70' style='fill: light-dark(rgb(255, 255, 255), var(--dark, #121212))'/>\
         <switch><foreignObject {needs}><p xmlns='http://www.w3.org/1999/xhtml'>Big<br/>pump</p></foreignObject>{label}</switch>\
         <switch><g {needs}/><a href='https://www.drawio.com/doc/faq/svg-export-text-problems'>\
         <text y='90'>Text is not SVG - cannot display</text></a></switch>"
    ));
    let plain = drawing(&format!("<rect width='200' height='70' fill='white'/>{label}"));
    assert!(losses(&exported).is_empty());
    assert_eq!(ink(&online(&exported)), ink(&online(&plain)));
}

#[test]
fn what_cannot_be_printed_is_reported_at_its_line_and_the_question_still_loads() {
    let html = "<foreignObject><p xmlns='http://www.w3.org/1999/xhtml'>Main pump</p></foreignObject>";
    for (inside, words) in [
        (html, "`Main pump`"),
        (&format!("<switch>{html}<text>Main p...</text></switch>"), "`Main pump`"),
        ("<flowRoot><flowPara>Main pump</flowPara></flowRoot>", "`Main pump`"),
        ("<image width='9' height='9' href='photo.png'/><text y='9'>A</text>", "links to `photo.png`"),
        ("<use href='parts.svg#gear'/>", "links to `parts.svg#gear`"),
        ("<image width='9' height='9' href='data:image/bmp;base64,Qk0='/>", "`image/bmp`"),
        ("<text y='20'>泵</text>", "no built-in font has the image's `泵`"),
        ("<text y='20'>A छात्र</text>", "mixes Devanagari"),
        ("<text y='20' font-family='Symbol'>w</text>", "`w` is in the font Symbol"),
    ] {
        let folder = drawing(inside);
        let losses = losses(&folder);
        assert!(losses.len() == 1 && losses[0].contains("q.yaml:1: ") && losses[0].contains(words), "{losses:?}");
        crate::pdf::assert_says(&folder.question().unwrap().preview("s").unwrap(), &["Why"]);
    }
}
