//! Photos: where they may go, what counts as one, and the calls that the API and the pages' script share.

use std::collections::HashSet;
use std::io::Cursor;

use axum::Json;
use axum::body::Bytes;
use axum::extract::{DefaultBodyLimit, FromRequest, FromRequestParts, Path, Request};
use axum::http::{StatusCode, header, request::Parts};
use axum::response::{IntoResponse, Response};
use flyball_grader::issued::{Key, PaperQuestion};
use image::{ImageFormat, ImageReader, Limits};
use serde::Deserialize;

use crate::app::App;
use crate::refusal::Refusal;
use crate::secrets;
use crate::sitting::Sitting;
use crate::store::Photo;

/// Enough for a phone's own file, which is what arrives with JavaScript off.
pub const LARGEST_MIB: usize = 10;
const LARGEST: usize = LARGEST_MIB << 20;
/// A route's limit, with room for the other fields of a form.
pub const BODY_LIMIT: DefaultBodyLimit = DefaultBodyLimit::max(LARGEST + 4096);
/// The most bytes that a photo may unpack to: 50 megapixels in colour.
const LARGEST_UNPACKED: u64 = 160_000_000;
/// Pictures that can hold no script, and that every browser shows.
const FORMATS: [ImageFormat; 3] = [ImageFormat::Jpeg, ImageFormat::Png, ImageFormat::WebP];

/// How the place for working begins. No part's label does.
pub const WORKING: &str = "question-";

/// The place for a question's working.
pub fn working(question: &PaperQuestion) -> String {
    format!("{WORKING}{}", question.number)
}

impl Sitting {
    pub async fn photos(&self) -> Result<Vec<Photo>, Refusal> {
        Ok(self.app.store.photos_of(&self.candidate).await?)
    }

    /// The labels of the parts that have text or a photo.
    pub async fn answered(&self) -> Result<HashSet<String>, Refusal> {
        let typed = self.answers().await?.into_iter().filter(|(_, saved)| !saved.text.trim().is_empty());
        let pictured = self.photos().await?.into_iter().map(|photo| photo.place);
        Ok(typed.map(|(part, _)| part).chain(pictured.filter(|place| !place.starts_with(WORKING))).collect())
    }

    pub fn check_place(&self, place: &str) -> Result<(), Refusal> {
        let paper = &self.candidate.paper;
        let is_known = paper.parts().any(|part| part.label == place && part.key == Key::Written)
            || paper.questions.iter().any(|question| working(question) == place);
        if is_known { Ok(()) } else { Err(Refusal::NoPlace(place.to_owned())) }
    }

    /// The time is taken first, so that waiting to be checked never makes a photo late.
    pub async fn add_photo(&self, place: String, content: Bytes) -> Result<Photo, Refusal> {
        let now = self.app.now();
        self.check_place(&place)?;
        let turn = self.app.typesetters.clone().acquire_owned().await.map_err(Refusal::fault)?;
        let checked = tokio::task::spawn_blocking(move || {
            let _turn = turn;
            ending_of(&content).map(|ending| (ending, secrets::fingerprint(&content), Vec::from(content)))
        });
        let (ending, id, content) = checked.await.map_err(|_| Refusal::NotPhoto)??;
        let photo = Photo::new(&self.candidate, place, id, ending);
        self.app.store.add_photo(&self.candidate, photo.clone(), content, now).await?;
        Ok(photo)
    }

    pub async fn remove_photo(&self, place: String, id: String) -> Result<(), Refusal> {
        self.check_place(&place)?;
        self.app.store.remove_photo(&self.candidate, place, id, self.app.now()).await
    }
}

/// Unpacks the whole picture. What the sender calls it counts for nothing.
fn ending_of(content: &[u8]) -> Result<&'static str, Refusal> {
    if content.len() > LARGEST {
        return Err(Refusal::LargePhoto);
    }
    let format = image::guess_format(content).ok().filter(|format| FORMATS.contains(format));
    let format = format.ok_or(Refusal::NotPhoto)?;
    let (mut reader, mut limits) = (ImageReader::with_format(Cursor::new(content), format), Limits::default());
    limits.max_alloc = Some(LARGEST_UNPACKED);
    reader.limits(limits);
    match reader.decode() {
        Ok(_) => format.extensions_str().first().copied().ok_or(Refusal::NotPhoto),
        Err(image::ImageError::Limits(_)) => Err(Refusal::LargePhoto),
        Err(_) => Err(Refusal::NotPhoto),
    }
}

/// For a photo that axum would not hand over.
pub fn unread(status: StatusCode, why: String) -> Refusal {
    if status == StatusCode::PAYLOAD_TOO_LARGE { Refusal::LargePhoto } else { Refusal::Malformed(why) }
}

/// The place that the address names, and the photo if it names one.
#[derive(Deserialize)]
pub struct Address {
    pub place: String,
    #[serde(default)]
    id: String,
}

impl FromRequestParts<App> for Address {
    type Rejection = Refusal;

    async fn from_request_parts(request: &mut Parts, app: &App) -> Result<Self, Refusal> {
        Path::from_request_parts(request, app).await.map(|Path(address)| address).map_err(|_| Refusal::NotFound)
    }
}

pub async fn list(sitting: Sitting) -> Result<Json<Vec<Photo>>, Refusal> {
    sitting.photos().await.map(Json)
}

/// The body is the photo itself.
pub async fn add(sitting: Sitting, address: Address, request: Request) -> Result<Json<Photo>, Refusal> {
    let content = Bytes::from_request(request, &()).await.map_err(|why| unread(why.status(), why.body_text()))?;
    sitting.add_photo(address.place, content).await.map(Json)
}

pub async fn show(sitting: Sitting, Address { place, id }: Address) -> Result<Response, Refusal> {
    let photo = sitting.photos().await?.into_iter().find(|photo| photo.place == place && photo.id == id);
    picture(&sitting.app.store, photo).await
}

pub async fn picture(store: &crate::Store, photo: Option<Photo>) -> Result<Response, Refusal> {
    let photo = photo.ok_or(Refusal::NotFound)?;
    let format = ImageFormat::from_extension(&photo.ending).ok_or(Refusal::NotFound)?;
    let content = store.photo_content(&photo).await?.ok_or(Refusal::NotFound)?;
    Ok(([(header::CONTENT_TYPE, format.to_mime_type())], content).into_response())
}

/// Replies with the photos that are left.
pub async fn remove(sitting: Sitting, Address { place, id }: Address) -> Result<Json<Vec<Photo>>, Refusal> {
    sitting.remove_photo(place, id).await?;
    list(sitting).await
}
