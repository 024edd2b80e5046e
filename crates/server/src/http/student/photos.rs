//! Adding and removing photos with JavaScript off. It has a page of its own, so that the paper's form holds no files.

use axum::body::Bytes;
use axum::extract::Multipart;
use axum::extract::multipart::{MultipartError, MultipartRejection};
use axum::response::IntoResponse;

use super::outline::outlined;
use super::paper::under_way;
use crate::http::common::api_error::ApiError;
use crate::http::common::page::{Reply, go_to};
use crate::http::common::visitor::Visitor;
use crate::services::photos;
use crate::services::photos::Address;

pub async fn page(visitor: Visitor, address: Address) -> Reply {
    show(&visitor, &address.place, None).await
}

pub async fn picture(visitor: Visitor, address: Address) -> Reply {
    Ok(photos::show(visitor.sitting().await?, address).await?)
}

pub async fn change(
    visitor: Visitor,
    Address { place, .. }: Address,
    form: Result<Multipart, MultipartRejection>,
) -> Reply {
    let sitting = visitor.sitting().await?;
    let changed = async {
        let form = form.map_err(|why| ApiError::Malformed(why.body_text()))?;
        let form = Change::read(form).await.map_err(|why| photos::unread(why.status(), why.body_text()))?;
        visitor.vouch_for(&form.csrf)?;
        match form.remove {
            Some(id) => sitting.remove_photo(place.clone(), id).await,
            None => sitting.add_photo(place.clone(), form.photo).await.map(drop),
        }
    };
    match changed.await {
        // Only a place on the paper gets this far, so it is safe in an address.
        Ok(()) => Ok(go_to(&format!("/photos/{place}"))),
        Err(why @ (ApiError::NotPhoto | ApiError::LargePhoto | ApiError::ManyPhotos)) => {
            show(&visitor, &place, Some(why)).await
        }
        Err(other) => Err(other.into()),
    }
}

async fn show(visitor: &Visitor, place: &str, refusal: Option<ApiError>) -> Reply {
    let sitting = visitor.sitting().await?;
    sitting.check_place(place)?;
    let Some(attempt) = under_way(&sitting).await? else { return Ok(go_to("/")) };
    let page = outlined(visitor.exam_page("photo-page.html", &sitting), &sitting, &attempt).await?.with("place", place);
    Ok(refusal.iter().fold(page, |page, refusal| page.refusing(refusal)).into_response())
}

#[derive(Default)]
struct Change {
    csrf: String,
    photo: Bytes,
    remove: Option<String>,
}

impl Change {
    async fn read(mut form: Multipart) -> Result<Self, MultipartError> {
        let mut change = Self::default();
        while let Some(field) = form.next_field().await? {
            match field.name() {
                Some("csrf") => change.csrf = field.text().await?,
                Some("photo") => change.photo = field.bytes().await?,
                Some("remove") => change.remove = Some(field.text().await?),
                _ => {}
            }
        }
        Ok(change)
    }
}
