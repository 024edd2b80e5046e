//! The calls for photos. The pages' script makes them too, under its cookie.

use axum::Json;
use axum::body::Bytes;
use axum::extract::{DefaultBodyLimit, FromRequest, FromRequestParts, Path, Request};
use axum::http::StatusCode;
use axum::http::request::Parts;
use serde::Deserialize;

use crate::http::common::api_error::ApiError;
use crate::services::photos::PhotoFile;
use crate::services::student::{LARGEST_PHOTO_MIB, Sitting, StudentError};
use crate::state::App;
use crate::store::Photo;

/// A route's limit, with room for the other fields of a form.
pub const BODY_LIMIT: DefaultBodyLimit = DefaultBodyLimit::max((LARGEST_PHOTO_MIB << 20) + 4096);

/// The place that the address names, and the photo if it names one.
#[derive(Deserialize)]
pub struct PhotoAddress {
    pub place: String,
    #[serde(default)]
    id: String,
}

impl FromRequestParts<App> for PhotoAddress {
    type Rejection = ApiError;

    async fn from_request_parts(request: &mut Parts, app: &App) -> Result<Self, ApiError> {
        let Path(address) = Path::from_request_parts(request, app).await.map_err(|_| ApiError::not_found())?;
        Ok(address)
    }
}

/// For a photo that axum would not hand over.
pub fn unread(status: StatusCode, why: String) -> ApiError {
    if status == StatusCode::PAYLOAD_TOO_LARGE { StudentError::LargePhoto.into() } else { ApiError::malformed(why) }
}

pub async fn list(sitting: Sitting) -> Result<Json<Vec<Photo>>, ApiError> {
    Ok(Json(sitting.photos().await?))
}

/// The body is the photo itself.
pub async fn add(sitting: Sitting, address: PhotoAddress, request: Request) -> Result<Json<Photo>, ApiError> {
    let content = Bytes::from_request(request, &()).await.map_err(|why| unread(why.status(), why.body_text()))?;
    Ok(Json(sitting.add_photo(address.place, content).await?))
}

pub async fn show(sitting: Sitting, address: PhotoAddress) -> Result<PhotoFile, ApiError> {
    Ok(sitting.photo_file(&address.place, &address.id).await?)
}

/// Replies with the photos that are left.
pub async fn remove(sitting: Sitting, address: PhotoAddress) -> Result<Json<Vec<Photo>>, ApiError> {
    sitting.remove_photo(address.place, address.id).await?;
    list(sitting).await
}
