//! All that Typst can see: one source, the style sheet and fonts. It has no files, network or clock.

use std::sync::LazyLock;

use typst::diag::{FileError, FileResult};
use typst::foundations::{Bytes, Datetime, Dict, Duration, Value};
use typst::syntax::{FileId, RootedPath, Source, VirtualPath, VirtualRoot};
use typst::text::{Font, FontBook};
use typst::utils::LazyHash;
use typst::{Feature, Library, LibraryExt, World};

use super::fonts::Fonts;

/// How `style.typ` lays things out.
#[derive(Clone, Copy)]
pub(super) enum Layout {
    /// Taking it that everything fits.
    Quick,
    /// Measuring each thing, to break or narrow what does not.
    Measured,
}

static QUICK: LazyLock<LazyHash<Library>> = LazyLock::new(|| library(false));
static MEASURED: LazyLock<LazyHash<Library>> = LazyLock::new(|| library(true));

fn library(is_measured: bool) -> LazyHash<Library> {
    let inputs = Dict::from_iter([("measured".into(), Value::Bool(is_measured))]);
    LazyHash::new(Library::builder().with_inputs(inputs).with_features([Feature::Html].into_iter().collect()).build())
}

struct Shared {
    /// Typst never frees a file id, so every document has this one.
    main: FileId,
    style: Source,
    fitting: Source,
}

static SHARED: LazyLock<Option<Shared>> = LazyLock::new(|| {
    let id = |name: &str| Some(RootedPath::new(VirtualRoot::Project, VirtualPath::new(name).ok()?).intern());
    Some(Shared {
        main: id("main.typ")?,
        style: Source::new(id("style.typ")?, include_str!("../../../../templates/print/style.typ").to_owned()),
        fitting: Source::new(id("fitting.typ")?, include_str!("../../../../templates/print/fitting.typ").to_owned()),
    })
});

pub(super) struct Sandbox {
    shared: &'static Shared,
    fonts: &'static Fonts,
    main: Source,
    file: Option<Bytes>,
    layout: Layout,
}

impl Sandbox {
    pub fn new(source: String, fonts: &'static Fonts) -> Option<Self> {
        let shared = SHARED.as_ref()?;
        Some(Self { shared, fonts, main: Source::new(shared.main, source), file: None, layout: Layout::Quick })
    }

    pub fn with_layout(self, layout: Layout) -> Self {
        Self { layout, ..self }
    }

    /// Gives a source of our own one file, under whatever name it asks for.
    pub fn with_file(self, content: Vec<u8>) -> Self {
        Self { file: Some(Bytes::new(content)), ..self }
    }
}

impl World for Sandbox {
    fn library(&self) -> &LazyHash<Library> {
        match self.layout {
            Layout::Quick => &QUICK,
            Layout::Measured => &MEASURED,
        }
    }

    fn book(&self) -> &LazyHash<FontBook> {
        &self.fonts.book
    }

    fn main(&self) -> FileId {
        self.main.id()
    }

    fn source(&self, id: FileId) -> FileResult<Source> {
        [&self.main, &self.shared.style, &self.shared.fitting]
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
