//! Typst as a library: markup in, pages or HTML out.

pub(crate) mod fonts;
pub(crate) mod markup;
pub(crate) mod mathml;
mod overflow;
mod page_batch;
pub(crate) mod safe_html;
pub(crate) mod text_template;
mod world;

use std::collections::BTreeSet;
use std::sync::atomic::{AtomicUsize, Ordering};

use flyball_solver::InputError;
use fonts::{BUILT_IN, Fonts, WITH_INSTALLED};
use markup::{isolated, isolated_in};
pub(crate) use overflow::beyond_the_page;
pub(crate) use page_batch::PageBatch;
use typst::diag::{SourceDiagnostic, Warned};
use typst::foundations::{Output, Smart};
use typst::layout::{Frame, FrameItem};
use typst::{World, WorldExt};
use typst_html::HtmlDocument;
use typst_layout::PagedDocument;
use typst_pdf::PdfOptions;
use world::{Layout, Sandbox};

use crate::support::place::Place;
use crate::support::watch::{Watch, Work};

/// The largest page that PDF readers open is 200 inches a side.
const LONGEST_SIDE_M: f64 = 5.0;
/// For a document that runs an author's code, with two more for each text in it.
const MOST_PAGES: usize = 100;
const MOST_HTML_MB: usize = 2;
const ONLINE_RULES: &str = include_str!("../../../../templates/print/online.typ");

/// Lays out a source that runs an author's code. `place` is blamed if that runs away.
pub(crate) fn authors_pages(source: String, place: Place) -> Result<PagedDocument, InputError> {
    let texts = isolated_in(&source);
    let _watch = Watch::start(Work::Printing(texts), place);
    let document = pages(source)?;
    let most = MOST_PAGES + 2 * texts;
    let is_huge = |frame: &Frame| frame.width().max(frame.height()).to_cm() > LONGEST_SIDE_M * 100.0;
    if document.pages().len() > most {
        Err(InputError::new(format!("this makes more than {most} pages"), "look for a loop, or a very large space"))
    } else if document.pages().iter().any(|page| is_huge(&page.frame)) {
        Err(InputError::new(
            format!("this makes a page more than {LONGEST_SIDE_M} m long"),
            "set a usual size of paper",
        ))
    } else {
        Ok(document)
    }
}

/// Lays out a whole Typst source. Measuring is slow, so it is done only once something has been found not to fit.
pub(crate) fn pages(source: String) -> Result<PagedDocument, InputError> {
    let document = laid_out(source.clone(), Layout::Quick)?;
    if overflow::all_fits(document.pages()) {
        return Ok(document);
    }
    Ok(laid_out(source, Layout::Measured).unwrap_or(document))
}

/// With the system's fonts only if the built-in ones lack a character.
fn laid_out(source: String, layout: Layout) -> Result<PagedDocument, InputError> {
    let (document, _) = compile(source.clone(), &BUILT_IN, layout)?;
    if missing_glyphs(&document).is_empty() {
        return Ok(document);
    }
    // An installed font may be of a kind that a PDF cannot hold, and boxes with a warning are better than no paper.
    let fuller = compile(source, &WITH_INSTALLED, layout).ok().filter(|(fuller, _)| pdf(fuller, "", false).is_ok());
    Ok(fuller.map_or(document, |(fuller, _)| fuller))
}

/// The byte of `source` at which its first error lies, or from which the code with the error was called.
pub(crate) fn first_error(source: String) -> Option<usize> {
    let world = Sandbox::new(source, &BUILT_IN)?;
    let errors = typst::compile::<PagedDocument>(&world).output.err()?;
    let error = errors.first()?;
    let mut spans = std::iter::once(error.span).chain(error.trace.iter().map(|call| call.span.into()));
    Some(world.range(spans.find(|span| span.id() == Some(world.main()))?)?.start)
}

/// The PDF of `document`, with no date in it, so that the same pages give the same bytes.
pub(crate) fn pdf(document: &PagedDocument, name: &str, tagged: bool) -> Result<Vec<u8>, InputError> {
    // Images are decoded and drawn only now.
    let place = Place::whole(if name.is_empty() { "a PDF" } else { name }.to_owned());
    let _watch = Watch::start(Work::Writing(document.pages().len()), place);
    let options = PdfOptions { ident: Smart::Custom(name.to_owned()), tagged, ..PdfOptions::default() };
    typst_pdf::pdf(document, &options).map_err(|errors| fault(&errors))
}

/// Checks that each of these texts can be printed.
pub(crate) fn try_in_print<'t>(texts: impl Iterator<Item = &'t str>, place: Place) -> Result<(), InputError> {
    authors_pages(texts.map(|text| format!("#block[{}]\n", isolated(text))).collect(), place).map(drop)
}

/// Each text as HTML that can do nothing but show itself. One paragraph comes without its `p`.
pub(crate) fn html<'t>(texts: impl Iterator<Item = &'t str>) -> Result<Vec<String>, InputError> {
    let sections: Vec<String> = texts.map(|text| format!("#html.elem(\"section\")[{}]\n", isolated(text))).collect();
    let (document, warnings) =
        compile::<HtmlDocument>(ONLINE_RULES.to_owned() + &sections.concat(), &BUILT_IN, Layout::Quick)?;
    // Typst drops what HTML cannot show, content and all, with only a warning. The one about HTML itself has no place.
    let dropped: Vec<SourceDiagnostic> = warnings.into_iter().filter(|warning| !warning.span.is_detached()).collect();
    if !dropped.is_empty() {
        let problem = format!("{} online", fault(&dropped).problem);
        return Err(InputError::new(problem, "say it with plain text, lists, tables and maths"));
    }
    let html = safe_html::sections(&document, sections.len())?;
    if html.iter().map(String::len).sum::<usize>() > MOST_HTML_MB * 1_000_000 {
        return Err(InputError::new(format!("this text makes more than {MOST_HTML_MB} MB of HTML"), "shorten it"));
    }
    Ok(html)
}

fn compile<T: Output>(
    source: String,
    fonts: &'static Fonts,
    layout: Layout,
) -> Result<(T, Vec<SourceDiagnostic>), InputError> {
    let world = Sandbox::new(source, fonts).ok_or_else(|| fault(&[]))?.with_layout(layout);
    let Warned { output, warnings } = typst::compile::<T>(&world);
    evict_unused();
    Ok((output.map_err(|errors| fault(&errors))?, warnings.to_vec()))
}

/// Typst remembers every result, which for a thousand papers is over a gigabyte. But papers have much in common, so
/// what any thread has used in its last few documents is kept: a paper, its solution and its blank back.
fn evict_unused() {
    static COMPILED: AtomicUsize = AtomicUsize::new(0);
    if COMPILED.fetch_add(1, Ordering::Relaxed).is_multiple_of(rayon::current_num_threads()) {
        comemo::evict(3);
    }
}

fn fault(errors: &[SourceDiagnostic]) -> InputError {
    let first = errors.first();
    let hint = first.and_then(|error| error.hints.last()).map_or(
        "maths stands between two `$`; to print `$`, `#`, `*`, `_`, `@` or `<` itself, put `\\` before it",
        |hint| hint.v.as_str(),
    );
    InputError::new(format!("this text cannot be typeset: {}", first.map_or("", |error| error.message.as_str())), hint)
}

/// The characters that no font has, which print as empty boxes.
pub(crate) fn missing_glyphs(document: &PagedDocument) -> BTreeSet<char> {
    fn search(frame: &Frame, missing: &mut BTreeSet<char>) {
        for (_, item) in frame.items() {
            match item {
                FrameItem::Group(group) => search(&group.frame, missing),
                FrameItem::Text(run) => {
                    let boxes = run.glyphs.iter().filter(|glyph| glyph.id == 0);
                    missing.extend(boxes.filter_map(|glyph| run.text.get(glyph.range())).flat_map(str::chars));
                }
                _ => {}
            }
        }
    }
    let mut missing = BTreeSet::new();
    document.pages().iter().for_each(|page| search(&page.frame, &mut missing));
    missing
}
