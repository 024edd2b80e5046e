//! Typst with nothing of Flyball's around it: finished sources in memory, to the same PDFs on disk.

use std::path::Path;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Instant;

use anyhow::anyhow;
use typst::diag::{FileError, FileResult};
use typst::foundations::{Bytes, Datetime, Duration};
use typst::syntax::{FileId, RootedPath, Source, VirtualPath, VirtualRoot};
use typst::text::{Font, FontBook};
use typst::utils::LazyHash;
use typst::{Library, LibraryExt, World};
use typst_layout::PagedDocument;

const WARMING_PAPERS: usize = 20;

struct Shared {
    library: LazyHash<Library>,
    book: LazyHash<FontBook>,
    fonts: Vec<Font>,
    style: Source,
    /// What the style imports.
    fitting: Source,
}

struct Paper<'a>(&'a Shared, Source);

impl World for Paper<'_> {
    fn library(&self) -> &LazyHash<Library> {
        &self.0.library
    }

    fn book(&self) -> &LazyHash<FontBook> {
        &self.0.book
    }

    fn main(&self) -> FileId {
        self.1.id()
    }

    fn source(&self, id: FileId) -> FileResult<Source> {
        let sources = [&self.1, &self.0.style, &self.0.fitting];
        sources.into_iter().find(|source| source.id() == id).cloned().ok_or(FileError::AccessDenied)
    }

    fn file(&self, _: FileId) -> FileResult<Bytes> {
        Err(FileError::AccessDenied)
    }

    fn font(&self, index: usize) -> Option<Font> {
        self.0.fonts.get(index).cloned()
    }

    fn today(&self, _: Option<Duration>) -> Option<Datetime> {
        None
    }
}

/// It is warm and has every core, and keeps its cache as long as Flyball does.
pub fn seconds(sources: &[String], out: &Path) -> anyhow::Result<f64> {
    std::fs::remove_dir_all(out).ok();
    std::fs::create_dir(out)?;
    let id = |name| anyhow::Ok(RootedPath::new(VirtualRoot::Project, VirtualPath::new(name)?).intern());
    let fonts: Vec<Font> = typst_assets::fonts().flat_map(|data| Font::iter(Bytes::new(data))).collect();
    let style = Source::new(id("style.typ")?, include_str!("../../templates/print/style.typ").to_owned());
    let fitting = Source::new(id("fitting.typ")?, include_str!("../../templates/print/fitting.typ").to_owned());
    let library = LazyHash::new(Library::default());
    let book = LazyHash::new(FontBook::from_fonts(&fonts));
    let shared = Shared { library, book, fonts, style, fitting };
    let main = id("main.typ")?;

    let set_all = |sources: &[String]| {
        let next = AtomicUsize::new(0);
        let one_thread = |_: rayon::BroadcastContext| loop {
            let place = next.fetch_add(1, Ordering::Relaxed);
            let Some(source) = sources.get(place) else { return anyhow::Ok(()) };
            let document = typst::compile::<PagedDocument>(&Paper(&shared, Source::new(main, source.clone()))).output;
            if place.is_multiple_of(rayon::current_num_threads()) {
                comemo::evict(3);
            }
            let pdf = document.and_then(|document| typst_pdf::pdf(&document, &Default::default()));
            std::fs::write(out.join(format!("{place}.pdf")), pdf.map_err(|errors| anyhow!("{errors:?}"))?)?;
        };
        rayon::broadcast(one_thread).into_iter().collect::<anyhow::Result<()>>()
    };
    set_all(&sources[..WARMING_PAPERS])?;
    let start = Instant::now();
    set_all(sources).map(|()| start.elapsed().as_secs_f64())
}
