//! Adding and removing photos with JavaScript off. It has a page of its own, so that the paper's form holds no files.

use axum::body::Bytes;
use axum::extract::Multipart;
use axum::extract::multipart::{MultipartError, MultipartRejection};
use axum::response::IntoResponse;

use super::outline::with_outline;
use crate::http::api::photos::{self, PhotoAddress};
use crate::http::common::api_error::ApiError;
use crate::http::common::page::{Reply, go_to};
use crate::http::common::visitor::Visitor;
use crate::services::student::{Sitting, StudentError};
use crate::store::Rejected;

type Upload = Result<Multipart, MultipartRejection>;

pub async fn page(visitor: Visitor, address: PhotoAddress) -> Reply {
    show(&visitor, &address.place, None).await
}

pub async fn picture(visitor: Visitor, address: PhotoAddress) -> Reply {
    Ok(photos::show(visitor.sitting().await?, address).await?.into_response())
}

pub async fn change(visitor: Visitor, PhotoAddress { place, .. }: PhotoAddress, form: Upload) -> Reply {
    let sitting = visitor.sitting().await?;
    match add_or_remove(&visitor, &sitting, &place, form).await {
        // Only a place on the paper gets this far, so it is safe in an address.
        Ok(()) => Ok(go_to(&format!("/photos/{place}"))),
        Err(error) if is_about_the_photo(&error) => show(&visitor, &place, Some(error)).await,
        Err(other) => Err(other.into()),
    }
}

async fn add_or_remove(visitor: &Visitor, sitting: &Sitting, place: &str, form: Upload) -> Result<(), ApiError> {
    let form = form.map_err(|why| ApiError::malformed(why.body_text()))?;
    let form = PhotoForm::read(form).await.map_err(|why| photos::unread(why.status(), why.body_text()))?;
    visitor.check_form_token(&form.csrf)?;
    match form.remove {
        Some(id) => sitting.remove_photo(place.to_owned(), id).await?,
        None => drop(sitting.add_photo(place.to_owned(), form.photo).await?),
    }
    Ok(())
}

fn is_about_the_photo(error: &ApiError) -> bool {
    matches!(
        error.cause(),
        Some(StudentError::NotPhoto | StudentError::LargePhoto | StudentError::Rejected(Rejected::TooManyPhotos))
    )
}

async fn show(visitor: &Visitor, place: &str, error: Option<ApiError>) -> Reply {
    let sitting = visitor.sitting().await?;
    sitting.check_place(place)?;
    let Some(attempt) = sitting.attempt_under_way().await? else { return Ok(go_to("/")) };
    let page = visitor.exam_page("photo-page.html", &sitting).with("place", place);
    let page = with_outline(page, &sitting, &attempt).await?;
    Ok(match error {
        Some(error) => page.refusing(error).into_response(),
        None => page.into_response(),
    })
}

#[derive(Default)]
struct PhotoForm {
    csrf: String,
    photo: Bytes,
    remove: Option<String>,
}

impl PhotoForm {
    async fn read(mut parts: Multipart) -> Result<Self, MultipartError> {
        let mut form = Self::default();
        while let Some(field) = parts.next_field().await? {
            match field.name() {
                Some("csrf") => form.csrf = field.text().await?,
                Some("photo") => form.photo = field.bytes().await?,
                Some("remove") => form.remove = Some(field.text().await?),
                _ => {}
            }
        }
        Ok(form)
    }
}
