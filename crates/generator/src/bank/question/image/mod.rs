//! An author's own picture, made into an SVG that serves print and the web as a model's figure does.

mod losses;
mod size;
mod svg;
mod tidy;

use std::io::Cursor;

use base64::Engine;
use flyball_exam::Diagnostic;
use flyball_exam::issued::Picture;
use flyball_solver::{InputError, Quantity};
use resvg::usvg;
pub(crate) use svg::{in_print, losses, online};
use typst::foundations::Bytes;
use typst::visualize::{ExchangeFormat, RasterImage};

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
    let DecodedImage { subtype, bytes, height_over_width } = file.check(decode(contents(file)?))?;
    let width = width?.min(tallest / height_over_width);
    let height = width * height_over_width;
    let data = base64::engine::general_purpose::STANDARD.encode(bytes);
    // A browser runs no script in an SVG that is shown as an image. An issued exam opens with no other form.
    let svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width:.2}mm\" height=\"{height:.2}mm\" viewBox=\"0 0 {width:.2} {height:.2}\">\
         <image width=\"{width:.2}\" height=\"{height:.2}\" href=\"data:image/{subtype};base64,{data}\"/></svg>"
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
    decode(bytes).map(drop).map_err(|fault| place.diagnostic(fault))
}

fn width(node: Node) -> Option<f64> {
    let millimetres = node.parse::<Quantity>()?.number_in(&"mm".parse().ok()?);
    let fitting = millimetres.filter(|width| (5.0..=WIDEST_MM).contains(width));
    fitting.or_else(|| {
        node.fault("this is not a width that fits the page", format!("write one from 5 mm to {WIDEST_MM} mm"))
    })
}

/// The bytes of the file that `node` names.
fn contents(node: Node) -> Option<Vec<u8>> {
    let (files, path) = node.file()?;
    let name = node.text()?;
    match files.read_bytes(&path, LARGEST_FILE) {
        Ok(Some(bytes)) => Some(bytes.into_owned()),
        Ok(None) => node.fault(format!("`{name}` is larger than 2 MB"), "save it at about 1,500 pixels wide"),
        Err(cause) => node.fault(format!("`{name}` cannot be read: {cause}"), "check that you may open it"),
    }
}

/// An image that is known to be usable.
struct DecodedImage {
    /// Of its media type, as `png` is of `image/png`.
    subtype: &'static str,
    bytes: Vec<u8>,
    height_over_width: f64,
}

fn decode(bytes: Vec<u8>) -> Result<DecodedImage, InputError> {
    let broken = || InputError::new("this is not an image that can be used", "save it as PNG, JPEG or SVG");
    let Some(format @ (ExchangeFormat::Png | ExchangeFormat::Jpg)) = ExchangeFormat::detect(&bytes) else {
        size::check_markup(&bytes)?;
        // An SVG may name other files, which are never read.
        let mut options = usvg::Options::default();
        options.image_href_resolver.resolve_string = Box::new(|_, _| None);
        let drawing = usvg::Tree::from_data(&bytes, &options).map_err(|error| match error {
            usvg::Error::ParsingFailed(usvg::roxmltree::Error::NodesLimitReached) => size::too_intricate(),
            _ => broken(),
        })?;
        size::check_drawing(drawing.root())?;
        let height_over_width = f64::from(drawing.size().height()) / f64::from(drawing.size().width());
        return Ok(DecodedImage { subtype: "svg+xml", bytes, height_over_width });
    };
    size::check_raster(&bytes)?;
    let raster = RasterImage::plain(Bytes::new(bytes.clone()), format).map_err(|_| broken())?;
    let height_over_width = f64::from(raster.height()) / f64::from(raster.width());
    if raster.exif_rotation().is_none_or(|orientation| orientation == 1) {
        let subtype = if format == ExchangeFormat::Png { "png" } else { "jpeg" };
        return Ok(DecodedImage { subtype, bytes, height_over_width });
    }
    // A phone stores a photograph on its side with a note to turn it, which a PDF would not heed.
    let mut upright = Cursor::new(Vec::new());
    raster.dynamic().to_rgb8().write_to(&mut upright, image::ImageFormat::Jpeg).map_err(|_| broken())?;
    Ok(DecodedImage { subtype: "jpeg", bytes: upright.into_inner(), height_over_width })
}
