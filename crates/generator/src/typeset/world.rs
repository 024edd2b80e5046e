//! All that Typst can see: one source, the style sheet and fonts. It has no files, network or clock.

use std::sync::LazyLock;

use typst::diag::{FileError, FileResult};
use typst::foundations::{Bytes, Datetime, Duration};
use typst::syntax::{FileId, RootedPath, Source, VirtualPath, VirtualRoot};
use typst::text::{Font, FontBook};
use typst::utils::LazyHash;
use typst::{Feature, Library, LibraryExt, World};

use super::fonts::Fonts;

struct Shared {
    library: LazyHash<Library>,
    /// Typst never frees a file id, so every document has this one.
    main: FileId,
    style: Source,
}

static SHARED: LazyLock<Option<Shared>> = LazyLock::new(|| {
    let id = |name: &str| Some(RootedPath::new(VirtualRoot::Project, VirtualPath::new(name).ok()?).intern());
    Some(Shared {
        library: LazyHash::new(Library::builder().with_features([Feature::Html].into_iter().collect()).build()),
        main: id("main.typ")?,
        style: Source::new(id("style.typ")?, include_str!("../../../../templates/print/style.typ").to_owned()),
    })
});

pub(super) struct Sandbox {
    shared: &'static Shared,
    fonts: &'static Fonts,
    main: Source,
    file: Option<Bytes>,
}

impl Sandbox {
    pub fn new(source: String, fonts: &'static Fonts) -> Option<Self> {
        SHARED.as_ref().map(|shared| Self { shared, fonts, main: Source::new(shared.main, source), file: None })
    }

    /// Gives a source of our own one file, under whatever name it asks for.
    pub fn with_file(self, content: Vec<u8>) -> Self {
        Self { file: Some(Bytes::new(content)), ..self }
    }
}

impl World for Sandbox {
    fn library(&self) -> &LazyHash<Library> {
        &self.shared.library
    }

    fn book(&self) -> &LazyHash<FontBook> {
        &self.fonts.book
    }

    fn main(&self) -> FileId {
        self.main.id()
    }

    fn source(&self, id: FileId) -> FileResult<Source> {
        [&self.main, &self.shared.style]
            .into_iter()
            .find(|source| source.id() == id)
            .cloned()
            .ok_or(FileError::AccessDenied)
    }

    fn file(&self, _: FileId) -> FileResult<Bytes> {
        self.file.clone().ok_or_else(|| FileError::Other(Some("a question or a template cannot read files".into())))
    }

    fn font(&self, index: usize) -> Option<Font> {
        self.fonts.get(index)
    }

    fn today(&self, _: Option<Duration>) -> Option<Datetime> {
        None
    }
}
