//! Moodle XML: a category for each pool, and a cloze question or an essay for each variant.

use base64::Engine;
use flyball_exam::issued::Issued;

use super::content::LmsQuestion;
use super::images::Images;
use super::{Pool, cloze, name, writable, xml};

/// The whole file, given each pool with its questions.
pub(super) fn file(issued: &Issued, pools: &[(Pool, String)]) -> String {
    // Importing never replaces a question, so corrected keys must not land in one category with the old ones.
    let amended = issued.corrections().last().map(|last| format!(", amendment {}", last.number)).unwrap_or_default();
    let exam = level(&format!("{} ({}{amended})", name(&issued.title), issued.id));
    let mut file = String::from("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n");
    for (pool, questions) in pools {
        let info = format!("Add one random question from this category, with a maximum mark of {}.", pool.marks);
        file += &format!(
            "<question type=\"category\">\n<category>{}</category>\n\
             <info format=\"html\"><text>{info}</text></info>\n</question>\n{questions}",
            text(&format!("$course$/top/{exam}/{}", level(&pool.name)))
        );
    }
    file + "</quiz>\n"
}

/// One level of a category's path. A slash within it is doubled, which at either end could be read in two ways.
fn level(name: &str) -> String {
    name.trim_matches(['/', ' ']).replace('/', "//")
}

/// A `text` element. Moodle's importer takes escaped text in pieces and drops any that is only a space, such as the one
/// in `</b> <i>`. It takes CDATA whole.
fn text(content: &str) -> String {
    format!("<text><![CDATA[{}]]></text>", writable(content).replace("]]>", "]]]]><![CDATA[>"))
}

pub(super) fn question(question: &LmsQuestion, images: &Images) -> String {
    let field = |tag: &str, html: &str| field(tag, html, images);
    let (kind, asked, settings) = if question.is_written() {
        let settings = format!(
            "<defaultgrade>{}</defaultgrade>\n<responseformat>editor</responseformat>\n\
             <responserequired>0</responserequired>\n<responsefieldlines>15</responsefieldlines>\n\
             <attachments>3</attachments>\n<attachmentsrequired>0</attachmentsrequired>\n{}{}",
            question.marks(),
            field("graderinfo", &question.answers()),
            field("responsetemplate", "")
        );
        ("essay", question.text(|_| String::new()), settings)
    } else {
        ("cloze", cloze::text(question), String::new())
    };
    format!(
        "<question type=\"{kind}\">\n<name>{}</name>\n{}{}<idnumber>q{}</idnumber>\n{settings}</question>\n",
        text(&question.name()),
        field("questiontext", &asked),
        field("generalfeedback", &question.solution()),
        xml(&question.code)
    )
}

/// Each field carries its own copy of the images that it shows.
fn field(tag: &str, html: &str, images: &Images) -> String {
    let mut names: Vec<&str> =
        html.split("src=\"@@PLUGINFILE@@/").skip(1).filter_map(|rest| rest.split('"').next()).collect();
    names.sort_unstable();
    names.dedup();
    let file = |name: &str| {
        let image = images.all().get(name).cloned()?;
        let data = base64::engine::general_purpose::STANDARD.encode(&image.png);
        Some(format!("<file name=\"{name}\" path=\"/\" encoding=\"base64\">{data}</file>\n"))
    };
    let files: String = names.into_iter().filter_map(file).collect();
    format!("<{tag} format=\"html\">\n{}\n{files}</{tag}>\n", text(html))
}
