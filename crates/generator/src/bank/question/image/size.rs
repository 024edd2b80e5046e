//! Refusing a small image file that would unfold into a huge picture.

use std::io::Cursor;

use flyball_solver::InputError;
use quick_xml::events::Event;
use resvg::usvg::{Group, ImageKind, Node};

/// More than a page scanned at 600 dots an inch.
const MOST_MEGAPIXELS: u64 = 40;
const MOST_SHAPES: u64 = 100_000;
const DEEPEST_ELEMENT: usize = 100;

/// Reads only the header of a PNG or JPEG. One that cannot be read is left to the decoder.
pub(super) fn check_raster(bytes: &[u8]) -> Result<(), InputError> {
    let reader = image::ImageReader::new(Cursor::new(bytes)).with_guessed_format().ok();
    let (width, height) = reader.and_then(|reader| reader.into_dimensions().ok()).unwrap_or_default();
    check_pixels(u64::from(width) * u64::from(height))
}

fn check_pixels(pixels: u64) -> Result<(), InputError> {
    if pixels <= MOST_MEGAPIXELS * 1_000_000 {
        return Ok(());
    }
    Err(InputError::new(
        format!("this image has more than {MOST_MEGAPIXELS} megapixels"),
        "save it about 1,500 pixels wide",
    ))
}

/// Checks the text of an SVG before it goes to a parser that unpacks it whole and recurses.
pub(super) fn check_markup(bytes: &[u8]) -> Result<(), InputError> {
    if bytes.starts_with(b"\x1f\x8b") {
        return Err(InputError::new("this image is compressed, and a browser cannot show it", "save it as plain SVG"));
    }
    let mut xml = quick_xml::Reader::from_reader(bytes);
    let mut depth = 0_usize;
    while depth <= DEEPEST_ELEMENT {
        match xml.read_event() {
            Ok(Event::Start(_)) => depth += 1,
            Ok(Event::End(_)) => depth = depth.saturating_sub(1),
            Ok(Event::Eof) | Err(_) => return Ok(()),
            Ok(_) => {}
        }
    }
    Err(InputError::new(
        format!("this image has groups more than {DEEPEST_ELEMENT} deep"),
        "ungroup it, or save it as PNG",
    ))
}

/// Counts an SVG's shapes and pixels as they are drawn, so each copy of a shape, mask or pattern counts.
pub(super) fn check_drawing(root: &Group) -> Result<(), InputError> {
    let mut drawn = Drawn::default();
    drawn.add(root);
    if drawn.shapes > MOST_SHAPES { Err(too_intricate()) } else { check_pixels(drawn.pixels) }
}

pub(super) fn too_intricate() -> InputError {
    InputError::new(format!("this image has more than {MOST_SHAPES} shapes, counting each copy"), "save it as PNG")
}

#[derive(Default)]
struct Drawn {
    shapes: u64,
    pixels: u64,
}

impl Drawn {
    fn add(&mut self, group: &Group) {
        for node in group.children() {
            self.shapes += 1;
            if self.shapes > MOST_SHAPES {
                return;
            }
            match node {
                Node::Group(inner) => self.add(inner),
                Node::Image(image) if !matches!(image.kind(), ImageKind::SVG(_)) => {
                    self.pixels = self.pixels.saturating_add((image.size().width() * image.size().height()) as u64);
                }
                _ => {}
            }
            node.subroots(|inner| self.add(inner));
        }
    }
}
