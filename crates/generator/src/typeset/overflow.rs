//! Finding what is set beyond the page, over its footer, or beyond the column that it belongs in.

use flyball_solver::InputError;
use typst::layout::{Abs, Frame, FrameItem, GroupItem, Point, Transform};
use typst_layout::Page;

use crate::support::excerpt::opening_words;

/// The labels that `style.typ` gives to a page's footer, and to each column that holds an author's text.
const FOOTER: &str = "flyball-footer";
const COLUMN: &str = "flyball-column";
/// Punctuation may hang this far past the end of a line, in millimetres.
const OVERHANG: f64 = 1.5;

/// Whether everything on `pages` is within its bounds.
pub(super) fn all_fits(pages: &[Page]) -> bool {
    pages.iter().all(|page| !Overflow::of(page).is_found)
}

/// The fault of the first of `pages` that has words or a picture out of bounds.
pub(crate) fn beyond_the_page(pages: &[Page]) -> Option<InputError> {
    let lost =
        |(page, number): (&Page, usize)| Some((Overflow::of(page).lost, number)).filter(|(lost, _)| !lost.is_empty());
    let (lost, number) = pages.iter().zip(1..).find_map(lost)?;
    let problem = format!("`{}` does not fit on page {number}, and may be cut off or covered", opening_words(&lost));
    Some(InputError::new(problem, "break up the formula, the table or the box that it is in"))
}

#[derive(Default)]
struct Overflow {
    is_found: bool,
    /// What is out of bounds, but for lines and boxes.
    lost: String,
}

/// How far to the right and down a thing may reach on its page.
#[derive(Clone, Copy)]
struct Bounds {
    right: Abs,
    bottom: Abs,
}

impl Overflow {
    fn of(page: &Page) -> Self {
        let mut overflow = Self::default();
        let bottom = top_of_footer(&page.frame).unwrap_or(page.frame.height());
        overflow.search(&page.frame, Transform::identity(), Bounds { right: page.frame.width(), bottom });
        overflow
    }

    fn search(&mut self, frame: &Frame, to_page: Transform, bounds: Bounds) {
        for (at, item) in frame.items() {
            let (extent, words) = match item {
                FrameItem::Group(group) => {
                    self.search_group(group, to_page.pre_concat(Transform::translate(at.x, at.y)), bounds);
                    continue;
                }
                FrameItem::Text(run) if !run.text.trim().is_empty() => (Point::with_x(run.width()), run.text.as_str()),
                FrameItem::Image(image, size, _) => (size.to_point(), image.alt().unwrap_or("a picture")),
                FrameItem::Shape(shape, _) => (shape.bbox(false).max, ""),
                _ => continue,
            };
            let leeway = Abs::mm(OVERHANG);
            let is_outside = |corner: Point| {
                let Point { x, y } = corner.transform(to_page);
                x < -leeway || y < -leeway || x > bounds.right + leeway || y > bounds.bottom + Abs::pt(0.1)
            };
            if is_outside(*at) || is_outside(*at + extent) {
                self.is_found = true;
                self.lost += words;
            }
        }
    }

    fn search_group(&mut self, group: &GroupItem, to_page: Transform, mut bounds: Bounds) {
        // What is clipped was cut on purpose, as a picture is to its frame.
        if group.clip.is_some() || has_label(group, FOOTER) {
            return;
        }
        let to_page = to_page.pre_concat(group.transform);
        if has_label(group, COLUMN) && to_page.is_only_translate() {
            bounds.right = bounds.right.min(to_page.tx + group.frame.width());
        }
        self.search(&group.frame, to_page, bounds);
    }
}

/// The footer is the last thing that is set on a page.
fn top_of_footer(frame: &Frame) -> Option<Abs> {
    let mut groups = frame.items().rev().filter_map(|(at, item)| match item {
        FrameItem::Group(group) => Some((at.y, group)),
        _ => None,
    });
    let (top, last) = groups.next()?;
    if has_label(last, FOOTER) { Some(top) } else { Some(top + top_of_footer(&last.frame)?) }
}

fn has_label(group: &GroupItem, name: &str) -> bool {
    group.label.is_some_and(|label| label.resolve().as_str() == name)
}
