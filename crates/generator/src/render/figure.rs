//! A picture in the form that print or a web page takes it.

use flyball_exam::issued::Picture;

use crate::bank::question::image;
use crate::typeset::markup::string;
use crate::typeset::safe_html::escaped;

/// For a picture that does not say how wide it is.
const USUAL_WIDTH_MM: f64 = 100.0;

/// A Typst dictionary of `svg`, `alt` and `width`.
pub(super) fn for_print(picture: &Picture) -> String {
    let svg = string(&image::in_print(picture));
    let width = width_mm(picture).unwrap_or(USUAL_WIDTH_MM);
    format!("(svg: {svg}, alt: {}, width: {width}mm)", string(&picture.alt))
}

/// The same, or Typst's `none`.
pub(super) fn for_print_or_none(picture: Option<&Picture>) -> String {
    picture.map_or_else(|| "none".to_owned(), for_print)
}

/// An `svg` element that a screen reader can name.
pub(super) fn for_web(picture: &Picture) -> String {
    image::online(picture).replacen("<svg ", &format!("<svg role=\"img\" aria-label=\"{}\" ", escaped(&picture.alt)), 1)
}

fn width_mm(picture: &Picture) -> Option<f64> {
    let (_, rest) = picture.svg.split_once(" width=\"")?;
    let (number, _) = rest.split_once("mm\"")?;
    number.parse().ok()
}
