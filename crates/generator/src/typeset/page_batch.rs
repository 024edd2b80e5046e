//! Pages from several documents, gathered to be one PDF.

use std::collections::BTreeSet;

use flyball_solver::InputError;
use typst_layout::{Page, PagedDocument};

use super::fonts::BUILT_IN;
use super::world::Sandbox;
use crate::support::parallel;

/// The most parts that are kept as Typst set them, at some megabytes a page.
const MOST_LOOSE_PARTS: usize = 3;

#[derive(Default)]
pub(crate) struct PageBatch {
    pub pages: Vec<Page>,
    /// The characters in them that no font has.
    pub missing: BTreeSet<char>,
}

impl PageBatch {
    /// The pages that `set` makes of each of the `parts`, in little memory however many they are.
    pub fn of_parts<P: Sync>(
        parts: &[P],
        set: impl Fn(&P) -> Result<PagedDocument, InputError> + Sync,
    ) -> Result<Self, InputError> {
        let one = |_, part| {
            let document = set(part)?;
            comemo::evict(0);
            if parts.len() > MOST_LOOSE_PARTS { Self::packed(&document) } else { Ok(Self::from(&document)) }
        };
        Ok(parallel::each(parts, one)?.into_iter().collect())
    }

    /// The same pages, each of which only shows a page of a finished PDF. That is a few kilobytes, and still text.
    fn packed(document: &PagedDocument) -> Result<Self, InputError> {
        let page = |(page, number): (&Page, usize)| {
            let width = page.frame.width().to_pt();
            let height = page.frame.height().to_pt();
            let shown = format!("image(\"part.pdf\", page: {number}, width: 100%, height: 100%)");
            format!("#page(width: {width}pt, height: {height}pt, margin: 0pt, {shown})\n")
        };
        let world = Sandbox::new(document.pages().iter().zip(1..).map(page).collect(), &BUILT_IN);
        let world = world.ok_or_else(|| super::fault(&[]))?.with_file(super::pdf(document, "", false)?);
        let packed = typst::compile::<PagedDocument>(&world).output.map_err(|errors| super::fault(&errors))?;
        Ok(Self { pages: packed.pages().to_vec(), ..Self::from(document) })
    }

    pub fn pdf(self, name: &str) -> Result<Vec<u8>, InputError> {
        super::pdf(&PagedDocument::new(self.pages.into(), Default::default()), name, false)
    }
}

impl From<&PagedDocument> for PageBatch {
    fn from(document: &PagedDocument) -> Self {
        Self { pages: document.pages().to_vec(), missing: super::missing_glyphs(document) }
    }
}

impl FromIterator<Self> for PageBatch {
    fn from_iter<I: IntoIterator<Item = Self>>(batches: I) -> Self {
        let mut all = Self::default();
        for Self { pages, missing } in batches {
            all.pages.extend(pages);
            all.missing.extend(missing);
        }
        all
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn many_parts_keep_their_pages_in_order() {
        let set = |width: &u32| crate::typeset::pages(format!("#set page(width: {width}pt)\na #pagebreak() b"));
        let batch = PageBatch::of_parts(&[100, 200, 300, 400], set).unwrap();
        let widths: Vec<_> = batch.pages.iter().map(|page| page.frame.width().to_pt().round()).collect();
        let joined = hayro_syntax::Pdf::new(batch.pdf("joined").unwrap()).unwrap();
        let in_file: Vec<_> = joined.pages().iter().map(|page| f64::from(page.render_dimensions().0)).collect();
        assert_eq!(in_file, widths);
        assert_eq!(widths, [100.0, 100.0, 200.0, 200.0, 300.0, 300.0, 400.0, 400.0]);
    }
}
