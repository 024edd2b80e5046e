//! An author's SVG, made to look the same on paper, on every device and in an export.
//!
//! An issued exam keeps the file as an image inside a frame. A PDF would leave out the lettering of such an image, and a
//! browser would set it in whatever fonts it has. So print takes it out of its frame, and a page gets it in outline.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, PoisonError};

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use flyball_exam::issued::Picture;
use flyball_solver::InputError;
use resvg::usvg::{self, ImageHrefResolver, ImageKind, roxmltree};

use super::losses::{self, Lettering};
use super::{size, tidy};
use crate::typeset::fonts;

const EMBEDDED: &str = "data:image/svg+xml;base64,";
/// A letter's outline is about a kilobyte, which every student must fetch.
const MOST_OUTLINED_LETTERS: usize = 1000;
/// Every student of a class needs the same few drawings.
const MOST_REMEMBERED: usize = 64;

struct Prepared {
    in_print: String,
    /// The whole frame, where it is not the one that was issued.
    online: Option<String>,
    losses: Vec<InputError>,
}

/// The SVG to set on paper.
pub(crate) fn in_print(picture: &Picture) -> Cow<'_, str> {
    prepared(picture).map_or(Cow::Borrowed(&picture.svg), |prepared| Cow::Owned(prepared.in_print.clone()))
}

/// The SVG to put in a page.
pub(crate) fn online(picture: &Picture) -> Cow<'_, str> {
    prepared(picture).and_then(|prepared| prepared.online.clone()).map_or(Cow::Borrowed(&picture.svg), Cow::Owned)
}

/// What of `picture` cannot be printed.
pub(crate) fn losses(picture: &Picture) -> Vec<InputError> {
    prepared(picture).map(|prepared| prepared.losses.clone()).unwrap_or_default()
}

fn prepared(picture: &Picture) -> Option<Arc<Prepared>> {
    static KNOWN: Mutex<BTreeMap<u128, Option<Arc<Prepared>>>> = Mutex::new(BTreeMap::new());
    if !picture.svg.contains(EMBEDDED) {
        return None;
    }
    let known = || KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
    let digest = typst::utils::hash128(&picture.svg);
    if let Some(prepared) = known().get(&digest) {
        return prepared.clone();
    }
    let prepared = prepare(&picture.svg);
    let mut known = known();
    if known.len() >= MOST_REMEMBERED {
        known.pop_first();
    }
    known.insert(digest, prepared.clone());
    prepared
}

fn prepare(frame: &str) -> Option<Arc<Prepared>> {
    let data = frame.split_once(EMBEDDED)?.1.split('"').next()?;
    let file = String::from_utf8(STANDARD.decode(data).ok()?).ok()?;
    size::check_markup(file.as_bytes()).ok()?;
    let file = tidy::tidied(&file, &parse(&file)?);
    let markup = parse(&file)?;
    let (drawing, images) = draw(&markup)?;
    size::check_drawing(drawing.root()).ok()?;

    let lettering = Lettering::of(drawing.root());
    let losses = losses::all(&markup, &lettering, &images);
    // A browser may show what print cannot, so it gets the author's own file where anything is lost.
    let is_outlined_online = losses.is_empty() && (1..=MOST_OUTLINED_LETTERS).contains(&lettering.letters);
    let online = is_outlined_online.then(|| frame.replacen(data, &STANDARD.encode(outlined(&drawing)), 1));
    // Typst refuses a link to a file, and drops the lettering of one SVG inside another.
    let in_print = if images.has_svg || !images.linked.is_empty() { outlined(&drawing) } else { file.clone() };
    Some(Arc::new(Prepared { in_print, online, losses }))
}

fn parse(file: &str) -> Option<roxmltree::Document<'_>> {
    let options = roxmltree::ParsingOptions { allow_dtd: true, ..Default::default() };
    roxmltree::Document::parse_with_options(file, options).ok()
}

/// The images in a drawing, other than plain embedded ones.
#[derive(Default)]
pub(super) struct Images {
    /// The addresses of those that are not in the file itself.
    pub linked: Vec<String>,
    /// The media types of those that cannot be decoded.
    pub unusable: Vec<String>,
    has_svg: bool,
}

fn draw(markup: &roxmltree::Document) -> Option<(usvg::Tree, Images)> {
    let found = Mutex::new(Images::default());
    let images = || found.lock().unwrap_or_else(PoisonError::into_inner);
    let decode = ImageHrefResolver::default_data_resolver();
    let image_href_resolver = ImageHrefResolver {
        resolve_data: Box::new(|kind, data, options| {
            let image = decode(kind, data, options);
            images().has_svg |= matches!(image, Some(ImageKind::SVG(_)));
            images().unusable.extend(image.is_none().then(|| kind.to_owned()));
            image
        }),
        resolve_string: Box::new(|address, _| {
            images().linked.push(address.to_owned());
            None
        }),
    };
    let options = usvg::Options { image_href_resolver, fontdb: fonts::for_drawings(), ..Default::default() };
    let drawing = usvg::Tree::from_xmltree(markup, &options).ok()?;
    let images = std::mem::take(&mut *images());
    Some((drawing, images))
}

/// The drawing with each letter as a shape, and no link.
fn outlined(drawing: &usvg::Tree) -> String {
    let size = drawing.size();
    let options = usvg::WriteOptions { indent: usvg::Indent::None, ..Default::default() };
    let view = format!("<svg viewBox=\"0 0 {} {}\" ", size.width(), size.height());
    drawing.to_string(&options).replacen("<svg ", &view, 1)
}
