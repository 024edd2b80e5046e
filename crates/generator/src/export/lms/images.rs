//! Figures as PNG files, since neither system keeps an `svg` element in a question.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use flyball_solver::InputError;
use resvg::tiny_skia::{Color, Pixmap, Transform};
use resvg::usvg;
use sha2::{Digest, Sha256};

use crate::support::place::Place;
use crate::support::watch::{Watch, Work};

/// A figure is shown this much larger than it prints, as on Flyball's own pages.
const ZOOM: f32 = 1.3;
/// Pixels of the file to one of the page, for a phone's screen.
const DENSITY: f32 = 2.0;
/// Far more than a page's width gives. A larger size comes only from a damaged exam.
const MOST_PIXELS_ACROSS: f32 = 4000.0;
const TYPEFACE: &str = "Libertinus Serif";

pub(super) struct Image {
    pub png: Vec<u8>,
    /// On the page, in CSS pixels.
    width: u32,
}

/// Every image of an export by the name of its file, which depends only on the figure.
#[derive(Default)]
pub(super) struct Images(Mutex<BTreeMap<String, Arc<Image>>>);

impl Images {
    pub fn all(&self) -> MutexGuard<'_, BTreeMap<String, Arc<Image>>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// `html` with an `img` in `folder` for each `svg` element. Those are never nested, and are labelled.
    pub fn link(&self, html: &str, folder: &str) -> Result<String, InputError> {
        let mut linked = String::new();
        let mut rest = html;
        while let Some((start, end)) = rest.find("<svg ").zip(rest.find("</svg>")) {
            let before = &rest[..start];
            let svg = rest.get(start..end + "</svg>".len()).ok_or_else(undrawable)?;
            let alt = svg.split_once("aria-label=\"").and_then(|(_, label)| label.split('"').next());
            let digest: String = Sha256::digest(svg).iter().take(8).map(|byte| format!("{byte:02x}")).collect();
            let name = format!("figure-{digest}.png");
            let known = self.all().get(&name).cloned();
            let image = known.map_or_else(|| draw(svg).map(Arc::new).ok_or_else(undrawable), Ok)?;
            linked += &format!(
                "{before}<img src=\"{folder}/{name}\" alt=\"{}\" width=\"{}\" style=\"max-width: 100%; height: auto\">",
                alt.unwrap_or_default(),
                image.width
            );
            self.all().insert(name, image);
            rest = &rest[start + svg.len()..];
        }
        Ok(linked + rest)
    }
}

fn undrawable() -> InputError {
    InputError::new("a figure cannot be drawn", "save the question's image as PNG, and generate the exam again")
}

fn draw(svg: &str) -> Option<Image> {
    let _watch = Watch::start(Work::Reading, Place::whole("a figure".to_owned()));
    let mut options = usvg::Options {
        font_family: TYPEFACE.to_owned(),
        fontdb: crate::typeset::fonts::for_drawings(),
        ..Default::default()
    };
    // By default a drawing may name any file on this machine.
    options.image_href_resolver.resolve_string = Box::new(|_, _| None);
    let tree = usvg::Tree::from_str(&svg.replace(|c: char| c.is_control(), " "), &options).ok()?;
    let size = tree.size();
    let scale = (ZOOM * DENSITY).min(MOST_PIXELS_ACROSS / size.width().max(size.height()));
    let mut pixmap = Pixmap::new((size.width() * scale).ceil() as u32, (size.height() * scale).ceil() as u32)?;
    // Black lines on nothing would vanish in a dark theme.
    pixmap.fill(Color::WHITE);
    resvg::render(&tree, Transform::from_scale(scale, scale), &mut pixmap.as_mut());
    Some(Image { png: encode(&pixmap).ok()?, width: (size.width() * ZOOM).round() as u32 })
}

/// Sixteen greys serve a line drawing, at a fraction of the size. Moodle's file has a copy for each variant.
fn encode(pixmap: &Pixmap) -> Result<Vec<u8>, png::EncodingError> {
    let (pixels, _) = pixmap.data().as_chunks::<4>();
    let is_grey = pixels.iter().all(|[red, green, blue, _]| red == green && green == blue);
    let white = pixels.iter().filter(|pixel| pixel[0] == u8::MAX).count();
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, pixmap.width(), pixmap.height());
    let data: Vec<u8> = if is_grey && 2 * white > pixels.len() {
        encoder.set_depth(png::BitDepth::Four);
        encoder.set_filter(png::Filter::NoFilter);
        let pairs = pixels.chunks(pixmap.width() as usize).flat_map(|row| row.chunks(2));
        pairs.map(|pair| pair[0][0] & 0xf0 | pair[pair.len() - 1][0] >> 4).collect()
    } else {
        encoder.set_color(png::ColorType::Rgb);
        pixels.iter().flat_map(|pixel| &pixel[..3]).copied().collect()
    };
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&data)?;
    writer.finish()?;
    Ok(file)
}
