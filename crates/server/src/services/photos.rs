//! Students' photos: where on a paper they can go, and reading one back.
//!
//! A photo's place is the label of a written part, or stands for the working of one question.

use flyball_exam::issued::{Key, Paper, PaperQuestion};
use image::ImageFormat;

use crate::store::{Photo, Store, StoreError};

/// How the place for working begins. No part's label does.
const WORKING: &str = "question-";

pub struct PhotoFile {
    pub media_type: &'static str,
    pub content: Vec<u8>,
}

pub fn working_place(question: &PaperQuestion) -> String {
    format!("{WORKING}{}", question.number)
}

pub fn is_for_working(place: &str) -> bool {
    place.starts_with(WORKING)
}

pub fn has_place(paper: &Paper, place: &str) -> bool {
    paper.parts().any(|part| part.label == place && part.key == Key::Written)
        || paper.questions.iter().any(|question| working_place(question) == place)
}

/// The file of the photo with this `place` and `id`, if it is among these `photos` and has not been removed since.
pub async fn file_of(store: &Store, photos: &[Photo], place: &str, id: &str) -> Result<Option<PhotoFile>, StoreError> {
    let Some(photo) = photos.iter().find(|photo| photo.place == place && photo.id == id) else { return Ok(None) };
    let Some(format) = ImageFormat::from_extension(&photo.ending) else { return Ok(None) };
    Ok(store.photo_content(photo).await?.map(|content| PhotoFile { media_type: format.to_mime_type(), content }))
}
