//! The fonts that are built in, and the system's for scripts that those lack.

use std::path::PathBuf;
use std::sync::{Arc, LazyLock, OnceLock};

use typst::foundations::Bytes;
use typst::text::{Font, FontBook, FontInfo};
use typst::utils::LazyHash;

const NOTO: [&[u8]; 4] = [
    include_bytes!("../../../../fonts/NotoSerifDevanagari-Regular.ttf"),
    include_bytes!("../../../../fonts/NotoSerifDevanagari-Bold.ttf"),
    include_bytes!("../../../../fonts/NotoNaskhArabic-Regular.ttf"),
    include_bytes!("../../../../fonts/NotoNaskhArabic-Bold.ttf"),
];

static EMBEDDED: LazyLock<Vec<Font>> =
    LazyLock::new(|| typst_assets::fonts().chain(NOTO).flat_map(|data| Font::iter(Bytes::new(data))).collect());

/// The same on every machine.
pub(super) static BUILT_IN: LazyLock<Fonts> =
    LazyLock::new(|| Fonts { book: LazyHash::new(FontBook::from_fonts(EMBEDDED.iter())), installed: Vec::new() });

/// Scanning for these is slow, and makes a page depend on the machine, so they are a last resort.
pub(super) static WITH_INSTALLED: LazyLock<Fonts> = LazyLock::new(|| {
    let mut system = fontdb::Database::new();
    system.load_system_fonts();
    let face = |face: &fontdb::FaceInfo| {
        let fontdb::Source::File(path) = &face.source else { return None };
        let info = system.with_face_data(face.id, FontInfo::new)??;
        // Another version of a built-in font would change the rest of the page. A last resort only draws boxes.
        let is_new = !BUILT_IN.book.contains_family(&info.family.to_lowercase()) && !info.is_last_resort();
        is_new.then(|| (info, Installed { path: path.clone(), index: face.index, font: OnceLock::new() }))
    };
    let mut faces: Vec<_> = system.faces().filter_map(face).collect();
    faces.sort_by_key(|(_, face)| (face.path.clone(), face.index));
    let (infos, installed): (Vec<_>, _) = faces.into_iter().unzip();
    let book = FontBook::from_infos(EMBEDDED.iter().map(|font| font.info().clone()).chain(infos));
    Fonts { book: LazyHash::new(book), installed }
});

/// The built-in fonts, for lettering in an SVG. As on paper, the text's own stands in for any that is not among them.
pub(crate) fn for_drawings() -> Arc<fontdb::Database> {
    static FONTS: LazyLock<Arc<fontdb::Database>> = LazyLock::new(|| {
        let mut fonts = fontdb::Database::new();
        // The first font that has a character sets it, and others have Arabic letters that they cannot join.
        for data in NOTO.into_iter().chain(typst_assets::fonts()) {
            fonts.load_font_source(fontdb::Source::Binary(Arc::new(data)));
        }
        fonts.set_serif_family("Libertinus Serif");
        Arc::new(fonts)
    });
    FONTS.clone()
}

pub(super) struct Fonts {
    /// Lists the embedded fonts, and then the installed ones.
    pub book: LazyHash<FontBook>,
    installed: Vec<Installed>,
}

/// A font that is read when it is first used.
struct Installed {
    path: PathBuf,
    index: u32,
    font: OnceLock<Option<Font>>,
}

impl Fonts {
    pub fn get(&self, place: usize) -> Option<Font> {
        let Some(place) = place.checked_sub(EMBEDDED.len()) else { return EMBEDDED.get(place).cloned() };
        let Installed { path, index, font } = self.installed.get(place)?;
        font.get_or_init(|| Font::new(Bytes::new(std::fs::read(path).ok()?), *index)).clone()
    }
}
