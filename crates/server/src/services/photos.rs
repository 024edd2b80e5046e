//! Photos: where they may go, what counts as one, and the calls that the API and the pages' script share.

use std::collections::HashSet;
use std::io::Cursor;

use axum::Json;
use axum::body::Bytes;
use axum::extract::{DefaultBodyLimit, FromRequest, FromRequestParts, Path, Request};
use axum::http::request::Parts;
use axum::http::{StatusCode, header};
use axum::response::{IntoResponse, Response};
use flyball_grader::issued::{Key, PaperQuestion};
use image::{ImageFormat, ImageReader, Limits};
use serde::Deserialize;

use super::sitting::Sitting;
use crate::http::common::api_error::ApiError;
use crate::secrets;
use crate::state::App;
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
    pub async fn photos(&self) -> Result<Vec<Photo>, ApiError> {
        Ok(self.app.store.photos_of(&self.candidate).await?)
    }

    /// The labels of the parts that have text or a photo.
    pub async fn answered(&self) -> Result<HashSet<String>, ApiError> {
        let typed = self.answers().await?.into_iter().filter(|(_, saved)| !saved.text.trim().is_empty());
        let pictured = self.photos().await?.into_iter().map(|photo| photo.place);
        Ok(typed.map(|(part, _)| part).chain(pictured.filter(|place| !place.starts_with(WORKING))).collect())
    }

    pub fn check_place(&self, place: &str) -> Result<(), ApiError> {
        let paper = &self.candidate.paper;
        let is_known = paper.parts().any(|part| part.label == place && part.key == Key::Written)
            || paper.questions.iter().any(|question| working(question) == place);
        if is_known { Ok(()) } else { Err(ApiError::NoPlace(place.to_owned())) }
    }

    /// The time is taken first, so that waiting to be checked never makes a photo late.
    pub async fn add_photo(&self, place: String, content: Bytes) -> Result<Photo, ApiError> {
        let now = self.app.now();
        self.check_place(&place)?;
        let turn = self.app.typesetters.clone().acquire_owned().await.map_err(ApiError::fault)?;
        let checked = tokio::task::spawn_blocking(move || {
            let _turn = turn;
            ending_of(&content).map(|ending| (ending, secrets::fingerprint(&content), Vec::from(content)))
        });
        let (ending, id, content) = checked.await.map_err(|_| ApiError::NotPhoto)??;
        let photo = Photo::new(&self.candidate, place, id, ending);
        self.app.store.add_photo(&self.candidate, photo.clone(), content, now).await?;
        Ok(photo)
    }

    pub async fn remove_photo(&self, place: String, id: String) -> Result<(), ApiError> {
        self.check_place(&place)?;
        self.app.store.remove_photo(&self.candidate, place, id, self.app.now()).await
    }
}

/// Unpacks the whole picture. What the sender calls it counts for nothing.
fn ending_of(content: &[u8]) -> Result<&'static str, ApiError> {
    if content.len() > LARGEST {
        return Err(ApiError::LargePhoto);
    }
    let format = image::guess_format(content).ok().filter(|format| FORMATS.contains(format));
    let format = format.ok_or(ApiError::NotPhoto)?;
    let (mut reader, mut limits) = (ImageReader::with_format(Cursor::new(content), format), Limits::default());
    limits.max_alloc = Some(LARGEST_UNPACKED);
    reader.limits(limits);
    match reader.decode() {
        Ok(_) => format.extensions_str().first().copied().ok_or(ApiError::NotPhoto),
        Err(image::ImageError::Limits(_)) => Err(ApiError::LargePhoto),
        Err(_) => Err(ApiError::NotPhoto),
    }
}

/// For a photo that axum would not hand over.
pub fn unread(status: StatusCode, why: String) -> ApiError {
    if status == StatusCode::PAYLOAD_TOO_LARGE { ApiError::LargePhoto } else { ApiError::Malformed(why) }
}

/// The place that the address names, and the photo if it names one.
#[derive(Deserialize)]
pub struct Address {
    pub place: String,
    #[serde(default)]
    id: String,
}

impl FromRequestParts<App> for Address {
    type Rejection = ApiError;

    async fn from_request_parts(request: &mut Parts, app: &App) -> Result<Self, ApiError> {
        Path::from_request_parts(request, app).await.map(|Path(address)| address).map_err(|_| ApiError::NotFound)
    }
}

pub async fn list(sitting: Sitting) -> Result<Json<Vec<Photo>>, ApiError> {
    sitting.photos().await.map(Json)
}

/// The body is the photo itself.
pub async fn add(sitting: Sitting, address: Address, request: Request) -> Result<Json<Photo>, ApiError> {
    let content = Bytes::from_request(request, &()).await.map_err(|why| unread(why.status(), why.body_text()))?;
    sitting.add_photo(address.place, content).await.map(Json)
}

pub async fn show(sitting: Sitting, Address { place, id }: Address) -> Result<Response, ApiError> {
    let photo = sitting.photos().await?.into_iter().find(|photo| photo.place == place && photo.id == id);
    picture(&sitting.app.store, photo).await
}

pub async fn picture(store: &crate::Store, photo: Option<Photo>) -> Result<Response, ApiError> {
    let photo = photo.ok_or(ApiError::NotFound)?;
    let format = ImageFormat::from_extension(&photo.ending).ok_or(ApiError::NotFound)?;
    let content = store.photo_content(&photo).await?.ok_or(ApiError::NotFound)?;
    Ok(([(header::CONTENT_TYPE, format.to_mime_type())], content).into_response())
}

/// Replies with the photos that are left.
pub async fn remove(sitting: Sitting, Address { place, id }: Address) -> Result<Json<Vec<Photo>>, ApiError> {
    sitting.remove_photo(place, id).await?;
    list(sitting).await
}
