//! The templates, style, script and font that the binary carries.

use std::sync::LazyLock;

use axum::Router;
use axum::http::header::{CACHE_CONTROL, CONTENT_TYPE};
use axum::routing::get;
use tera::{Tera, TeraResult};

use crate::app::App;
use crate::refusal::Refusal;

macro_rules! embedded {
    ($($name:literal),+) => { [$(($name, include_str!(concat!("../../../../templates/web/", $name)))),+] };
}

/// MathML needs a font with a maths table to stretch roots and brackets, and many phones have none.
static MATHS_FONT: LazyLock<Option<&[u8]>> = LazyLock::new(|| {
    let name = b"NewCMMath-Book";
    typst_assets::fonts().find(|font| font.windows(name.len()).any(|bytes| bytes == name))
});

pub fn templates() -> TeraResult<Tera> {
    let mut tera = Tera::new();
    tera.add_raw_templates(embedded!(
        "base.html",
        "answers.html",
        "part.html",
        "clock.html",
        "figure.html",
        "outline.html",
        "tally.html",
        "photos.html",
        "photo-list.html",
        "photo-page.html",
        "sign-in.html",
        "instructions.html",
        "paper.html",
        "review.html",
        "receipt.html",
        "marked.html",
        "results.html",
        "topics.html",
        "practice.html",
        "refused.html"
    ))?;
    crate::instructor::add_templates(&mut tera)?;
    Ok(tera)
}

pub fn routes() -> Router<App> {
    let kinds = [
        ("text/css; charset=utf-8", &embedded!("style.css", "marked.css")[..]),
        (
            "text/javascript; charset=utf-8",
            &embedded!(
                "paper.js",
                "part.js",
                "clock.js",
                "page.js",
                "device.js",
                "photos.js",
                "outline.js",
                "elements.js",
                "drawings.js",
                "server.js",
                "review.js",
                "receipt.js"
            ),
        ),
        ("image/svg+xml", &embedded!("icon.svg")),
    ];
    let font = async || {
        let headers = [(CONTENT_TYPE, "font/otf"), (CACHE_CONTROL, "public, max-age=604800")];
        MATHS_FONT.map(|font| (headers, font)).ok_or(Refusal::NotFound)
    };
    let mut router = Router::new().route("/assets/maths.otf", get(font));
    for (kind, files) in kinds {
        for &(name, text) in files {
            router = router.route(&format!("/assets/{name}"), get(async move || ([(CONTENT_TYPE, kind)], text)));
        }
    }
    router
}
