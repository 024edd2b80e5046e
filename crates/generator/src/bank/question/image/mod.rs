//! An author's own picture, made into an SVG that serves print and the web as a model's figure does.

mod losses;
mod svg;
mod tidy;

use std::io::Cursor;
use std::path::Path;

use base64::Engine;
use flyball_grader::Diagnostic;
use flyball_grader::issued::Picture;
use flyball_solver::{Fault, Quantity};
use resvg::usvg;
pub(crate) use svg::{in_print, losses, online};
use typst::foundations::Bytes;
use typst::visualize::{ExchangeFormat, RasterImage};

use super::image_size;
use crate::support::place::Place;
use crate::support::watch::{Watch, Work};
use crate::support::yaml::Node;

/// Every paper carries a copy.
const LARGEST_FILE: u64 = 2_000_000;
const USUAL_WIDTH_MM: f64 = 70.0;
const WIDEST_MM: f64 = 150.0;
const TALLEST_MM: f64 = 120.0;
const LOGO_HEIGHT_MM: f64 = 16.0;

/// Reads `{image: FILE, alt: TEXT, width: 60 mm}`.
pub(super) fn figure(node: Node) -> Option<Picture> {
    let fields = node.fields(&["image", "alt", "width"]);
    let alt = fields.need("alt", "what it shows, for a student who cannot see it").and_then(Node::prose);
    let width = fields.get("width").map_or(Some(USUAL_WIDTH_MM), width);
    picture(fields.need("image", "drawing.png")?, width, TALLEST_MM, alt)
}

/// Reads a file's name, or else all that a figure has.
pub(crate) fn logo(node: Node) -> Option<Picture> {
    if node.is_map() { figure(node) } else { picture(node, Some(USUAL_WIDTH_MM), LOGO_HEIGHT_MM, Some("Logo")) }
}

fn picture(file: Node, width: Option<f64>, tallest: f64, alt: Option<&str>) -> Option<Picture> {
    let _watch = Watch::start(Work::Reading, file.place());
    let (kind, bytes, shape) = file.check(contents(&file.file()?, file.text()?).and_then(decoded))?;
    let width = width?.min(tallest / shape);
    let (height, data) = (width * shape, base64::engine::general_purpose::STANDARD.encode(bytes));
    // A browser runs no script in an SVG that is shown as an image. An issued exam opens with no other form.
    let svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width:.2}mm\" height=\"{height:.2}mm\" viewBox=\"0 0 {width:.2} {height:.2}\">\
         <image width=\"{width:.2}\" height=\"{height:.2}\" href=\"data:image/{kind};base64,{data}\"/></svg>"
    );
    let picture = Picture::new(svg, alt?);
    losses(&picture).into_iter().for_each(|loss| file.warn(loss));
    Some(picture)
}

/// Holds a picture from an issued exam, which belongs to `owner`, to the limits for one from a file.
pub(crate) fn check(picture: &Picture, owner: &str) -> Result<(), Diagnostic> {
    let place = Place::whole(owner.to_owned());
    let _watch = Watch::start(Work::Reading, place.clone());
    let data = picture.svg.split_once(";base64,").and_then(|(_, rest)| rest.split('"').next()).unwrap_or_default();
    let bytes = base64::engine::general_purpose::STANDARD.decode(data).unwrap_or_default();
    decoded(bytes).map(drop).map_err(|fault| place.diagnostic(fault))
}

fn width(node: Node) -> Option<f64> {
    let millimetres = node.parse::<Quantity>()?.number_in(&"mm".parse().ok()?);
    let fitting = millimetres.filter(|width| (5.0..=WIDEST_MM).contains(width));
    fitting.or_else(|| {
        node.fault("this is not a width that fits the page", format!("write one from 5 mm to {WIDEST_MM} mm"))
    })
}

fn contents(path: &Path, name: &str) -> Result<Vec<u8>, Fault> {
    if path.metadata().is_ok_and(|file| file.len() > LARGEST_FILE) {
        return Err(Fault::new(format!("`{name}` is larger than 2 MB"), "save it at about 1,500 pixels wide"));
    }
    std::fs::read(path)
        .map_err(|cause| Fault::new(format!("`{name}` cannot be read: {cause}"), "check that you may open it"))
}

/// The image's media subtype, its bytes, and its height over its width.
fn decoded(bytes: Vec<u8>) -> Result<(&'static str, Vec<u8>, f64), Fault> {
    let broken = || Fault::new("this is not an image that can be used", "save it as PNG, JPEG or SVG");
    let Some(format @ (ExchangeFormat::Png | ExchangeFormat::Jpg)) = ExchangeFormat::detect(&bytes) else {
        image_size::check_markup(&bytes)?;
        // An SVG may name other files, which are never read.
        let mut options = usvg::Options::default();
        options.image_href_resolver.resolve_string = Box::new(|_, _| None);
        let drawing = usvg::Tree::from_data(&bytes, &options).map_err(|error| match error {
            usvg::Error::ParsingFailed(usvg::roxmltree::Error::NodesLimitReached) => image_size::too_intricate(),
            _ => broken(),
        })?;
        image_size::check_drawing(drawing.root())?;
        return Ok(("svg+xml", bytes, f64::from(drawing.size().height()) / f64::from(drawing.size().width())));
    };
    image_size::check_raster(&bytes)?;
    let raster = RasterImage::plain(Bytes::new(bytes.clone()), format).map_err(|_| broken())?;
    let shape = f64::from(raster.height()) / f64::from(raster.width());
    if raster.exif_rotation().is_none_or(|orientation| orientation == 1) {
        return Ok((if format == ExchangeFormat::Png { "png" } else { "jpeg" }, bytes, shape));
    }
    // A phone stores a photograph on its side with a note to turn it, which a PDF would not heed.
    let mut upright = Cursor::new(Vec::new());
    raster.dynamic().to_rgb8().write_to(&mut upright, image::ImageFormat::Jpeg).map_err(|_| broken())?;
    Ok(("jpeg", upright.into_inner(), shape))
}
