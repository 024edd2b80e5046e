//! The zip that Canvas imports: a manifest, the quiz, its settings and the images.

use std::io::{Cursor, Write};

use flyball_exam::issued::Issued;
use zip::result::ZipResult;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, DateTime, ZipWriter};

use super::content::keeps_order;
use super::images::Images;
use super::qti::points;
use super::{Pool, name, xml};
use crate::typeset::safe_html::escaped;

const DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

/// Importing again replaces whatever has the same identifier, so an amended exam gets a new one and spoils no quiz
/// that has been sat.
pub(super) fn ident(issued: &Issued) -> String {
    let id: String = issued.id.chars().filter(char::is_ascii_alphanumeric).collect();
    format!("flyball_{id}_{}", issued.corrections().count())
}

/// The package, given each pool with its items.
pub(super) fn zip(issued: &Issued, pools: &[(Pool, String)], images: &Images) -> ZipResult<Vec<u8>> {
    let id = ident(issued);
    let images = images.all();
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    // A fixed date makes the same exam give the same bytes.
    let options = SimpleFileOptions::default().last_modified_time(DateTime::default());
    let documents = [
        ("imsmanifest.xml".to_owned(), manifest(&id, images.keys())),
        (format!("{id}/{id}.xml"), assessment(issued, &id, pools)),
        (format!("{id}/assessment_meta.xml"), settings(issued, &id, pools)),
    ];
    for (path, document) in documents {
        zip.start_file(path, options.compression_method(CompressionMethod::Deflated))?;
        zip.write_all([DECLARATION, &document].concat().as_bytes())?;
    }
    for (name, image) in images.iter() {
        zip.start_file(format!("images/{name}"), options.compression_method(CompressionMethod::Stored))?;
        zip.write_all(&image.png)?;
    }
    Ok(zip.finish()?.into_inner())
}

fn manifest<'a>(id: &str, images: impl Iterator<Item = &'a String>) -> String {
    let resource = |identifier: &str, kind: &str, path: &str, more: &str| {
        format!(
            "<resource identifier=\"{identifier}\" type=\"{kind}\" href=\"{path}\"><file href=\"{path}\"/>{more}</resource>\n"
        )
    };
    let meta = format!("{id}_meta");
    let mut resources =
        resource(id, "imsqti_xmlv1p2", &format!("{id}/{id}.xml"), &format!("<dependency identifierref=\"{meta}\"/>"));
    let kind = "associatedcontent/imscc_xmlv1p1/learning-application-resource";
    resources += &resource(&meta, kind, &format!("{id}/assessment_meta.xml"), "");
    resources.extend(
        images.map(|name| resource(&name.replace(['-', '.'], "_"), "webcontent", &format!("images/{name}"), "")),
    );
    format!(
        "<manifest identifier=\"{id}_manifest\" xmlns=\"http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1\">\n\
         <metadata><schema>IMS Content</schema><schemaversion>1.1.3</schemaversion></metadata>\n\
         <organizations/>\n<resources>\n{resources}</resources>\n</manifest>\n"
    )
}

fn assessment(issued: &Issued, id: &str, pools: &[(Pool, String)]) -> String {
    let group = |((pool, items), number): (&(Pool, String), usize)| {
        format!(
            "<section ident=\"{id}_group{number}\" title=\"{}\">\n<selection_ordering><selection>\
             <selection_number>1</selection_number><selection_extension><points_per_item>{}</points_per_item>\
             </selection_extension></selection></selection_ordering>\n{items}</section>\n",
            xml(&pool.name),
            points(pool.marks)
        )
    };
    format!(
        "<questestinterop xmlns=\"http://www.imsglobal.org/xsd/ims_qtiasiv1p2\">\n\
         <assessment ident=\"{id}\" title=\"{}\">\n<section ident=\"root_section\">\n{}</section>\n</assessment>\n\
         </questestinterop>\n",
        xml(&name(&issued.title)),
        pools.iter().zip(1..).map(group).collect::<String>()
    )
}

/// Canvas shuffles the options of all the choices in a quiz, or of none.
pub(super) fn has_ordered_choice(issued: &Issued) -> bool {
    issued.questions.iter().any(|question| (0..question.parts.len()).any(|part| keeps_order(question, part)))
}

/// Results are hidden, or the first student to finish would have the worked solutions.
fn settings(issued: &Issued, id: &str, pools: &[(Pool, String)]) -> String {
    let own =
        "Each question stands alone. Its values may differ from those of the question before, so read them again.";
    let lines = issued.instructions.iter().flat_map(|text| text.lines()).filter(|line| !line.trim().is_empty());
    let description: String = lines.chain([own]).map(|line| format!("<p>{}</p>", escaped(line))).collect();
    let shuffles = !has_ordered_choice(issued);
    let limit = issued.duration.map(|seconds| format!("<time_limit>{}</time_limit>\n", seconds.div_ceil(60)));
    format!(
        "<quiz identifier=\"{id}\" xmlns=\"http://canvas.instructure.com/xsd/cccv1p0\">\n<title>{}</title>\n\
         <description>{}</description>\n<quiz_type>assignment</quiz_type>\n<points_possible>{}</points_possible>\n\
         <allowed_attempts>1</allowed_attempts>\n<shuffle_answers>{shuffles}</shuffle_answers>\n\
         <show_correct_answers>false</show_correct_answers>\n<hide_results>always</hide_results>\n{}</quiz>\n",
        xml(&name(&issued.title)),
        xml(&description),
        points(pools.iter().map(|(pool, _)| pool.marks).sum()),
        limit.unwrap_or_default()
    )
}
