//! Small image files that unfold into huge pictures, or name other files.

use super::{Scratch, capped, refused};

/// The header of a PNG of 20,000 by 20,000 pixels.
const VAST_PNG: &[u8] =
    b"\x89PNG\x0d\x0a\x1a\x0a\0\0\0\x0dIHDR\0\0N\x20\0\0N\x20\x01\0\0\0\0\xcb\x0b\x7b\x94\0\0\0\x09\
    IDATx\x9cc\0\0\0\x01\0\x01\x5e\xff\x7d\xf9\0\0\0\0IEND\xaeB\x60\x82";

fn svg(inside: &str) -> Vec<u8> {
    format!("<svg xmlns='http://www.w3.org/2000/svg' width='99' height='99'>{inside}</svg>").into_bytes()
}

fn showing(image: &[u8]) -> Scratch {
    let scratch = Scratch::new();
    scratch.write("q.yaml", "figure: {image: image, alt: A pump}\nparts: [{ask: Why, rubric: [x]}]");
    std::fs::write(scratch.path("image"), image).unwrap();
    scratch
}

/// Each of so many `levels` holds ten of what `copy` makes of the level before.
fn tenfold(levels: usize, element: &str, copy: fn(usize) -> String) -> Vec<u8> {
    let level = |n: usize, inside: &str| format!("<{element} id='n{n}' width='1' height='1'>{inside}</{element}>");
    let levels_above: String = (1..=levels).map(|n| level(n, &copy(n - 1).repeat(10))).collect();
    svg(&format!("<defs>{}{levels_above}</defs>{}", level(0, "<rect width='9' height='9'/>"), copy(levels)))
}

#[test]
fn an_image_is_limited_in_bytes_pixels_depth_and_shapes() {
    let masked = |n| format!("<rect width='9' height='9' mask='url(#n{n})'/>");
    for (image, words) in [
        (vec![b' '; 2_000_001], "larger than 2 MB"),
        (VAST_PNG.to_vec(), "more than 40 megapixels"),
        (b"\x1f\x8b\x08".to_vec(), "compressed"),
        (svg(&("<g>".repeat(100_000) + &"</g>".repeat(100_000))), "more than 100 deep"),
        (tenfold(5, "g", |n| format!("<use href='#n{n}'/>")), "more than 100000 shapes"),
        (tenfold(5, "mask", masked), "more than 100000 shapes"),
    ] {
        refused(&showing(&image), "preview q.yaml", &["q.yaml:1", words]);
    }
}

#[test]
fn a_file_that_an_svg_names_is_never_opened() {
    let scratch = showing(&svg("<image width='9' height='9' href='pipe'/>"));
    super::make_pipe(&scratch, "pipe");
    let run = capped(&scratch, "preview q.yaml");
    assert_eq!(run.status, 0, "{}", run.stderr);
}
