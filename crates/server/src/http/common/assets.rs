//! The templates, styles, scripts and font that the binary carries.

use std::sync::LazyLock;

use axum::Router;
use axum::http::header::{CACHE_CONTROL, CONTENT_TYPE};
use axum::routing::get;
use include_dir::{Dir, include_dir};
use tera::{Kwargs, State, Tera, TeraResult};

use super::api_error::ApiError;
use super::page_scripts;
use crate::state::App;
use crate::words::sentence;

/// Each folder, after what the names of its files begin with.
static FOLDERS: [(&str, Dir); 2] = [
    ("", include_dir!("$CARGO_MANIFEST_DIR/../../templates/web")),
    ("instructor/", include_dir!("$CARGO_MANIFEST_DIR/../../templates/instructor")),
];
/// The endings of the files that are served as they are, and their types.
const SERVED: [(&str, &str); 3] =
    [("css", "text/css; charset=utf-8"), ("js", "text/javascript; charset=utf-8"), ("svg", "image/svg+xml")];

/// MathML needs a font with a maths table to stretch roots and brackets, and many phones have none.
static MATHS_FONT: LazyLock<Option<&[u8]>> = LazyLock::new(|| {
    let name = b"NewCMMath-Book";
    typst_assets::fonts().find(|font| font.windows(name.len()).any(|bytes| bytes == name))
});

/// The name, such as `instructor/base.html`, and the text of each file with this ending.
pub fn files(ending: &'static str) -> impl Iterator<Item = (String, &'static str)> {
    FOLDERS.iter().flat_map(move |(start, folder)| {
        let files = folder.files().filter(move |file| file.path().extension().is_some_and(|own| own == ending));
        files.filter_map(move |file| Some((format!("{start}{}", file.path().display()), file.contents_utf8()?)))
    })
}

/// Compiled once for the process.
pub fn templates() -> Result<&'static Tera, &'static tera::Error> {
    static TEMPLATES: LazyLock<TeraResult<Tera>> = LazyLock::new(compile_templates);
    TEMPLATES.as_ref()
}

fn compile_templates() -> TeraResult<Tera> {
    let mut tera = Tera::new();
    tera.register_filter("sentence", |text: &str, _: Kwargs, _: &State| sentence(text));
    tera.register_filter("script", |name: &str, _: Kwargs, _: &State| {
        page_scripts::element(name).ok_or_else(|| tera::Error::message(format!("no page's script starts from {name}")))
    });
    tera.add_raw_templates(files("html")).map(|()| tera)
}

pub fn routes() -> Router<App> {
    let font = async || {
        let headers = [(CONTENT_TYPE, "font/otf"), (CACHE_CONTROL, "public, max-age=604800")];
        MATHS_FONT.map(|font| (headers, font)).ok_or_else(ApiError::not_found)
    };
    let mut router = Router::new().route("/assets/maths.otf", get(font));
    for (name, font) in flyball_generator::render::web::FIGURE_FONTS {
        let headers = [(CONTENT_TYPE, "font/woff2"), (CACHE_CONTROL, "public, max-age=604800")];
        router = router.route(&format!("/assets/{name}"), get(async move || (headers, font)));
    }
    for (ending, kind) in SERVED {
        for (name, text) in files(ending) {
            router = router.route(&format!("/assets/{name}"), get(async move || ([(CONTENT_TYPE, kind)], text)));
        }
    }
    router
}
