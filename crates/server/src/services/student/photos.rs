//! Adding and removing photos, and what counts as one.

use std::io::Cursor;

use image::{ImageError, ImageFormat, ImageReader, Limits};

use super::error::StudentError;
use super::sitting::Sitting;
use crate::blocking::run_blocking;
use crate::secrets;
use crate::services::photos::{self, PhotoFile};
use crate::store::Photo;

/// Enough for a phone's own file, which is what arrives with JavaScript off.
pub const LARGEST_PHOTO_MIB: usize = 10;
/// The most bytes that a photo may unpack to: 50 megapixels in colour.
const LARGEST_UNPACKED: u64 = 160_000_000;
/// Pictures that can hold no script, and that every browser shows.
const FORMATS: [ImageFormat; 3] = [ImageFormat::Jpeg, ImageFormat::Png, ImageFormat::WebP];

impl Sitting {
    pub async fn photos(&self) -> Result<Vec<Photo>, StudentError> {
        Ok(self.store().photos_of(&self.candidate).await?)
    }

    pub async fn photo_file(&self, place: &str, id: &str) -> Result<PhotoFile, StudentError> {
        photos::file_of(self.store(), &self.photos().await?, place, id).await?.ok_or(StudentError::NotFound)
    }

    pub fn check_place(&self, place: &str) -> Result<(), StudentError> {
        if !photos::has_place(&self.candidate.paper, place) {
            return Err(StudentError::NoPlace(place.to_owned()));
        }
        Ok(())
    }

    /// The time is taken first, so that waiting to be checked never makes a photo late.
    pub async fn add_photo(
        &self,
        place: String,
        content: impl Into<Vec<u8>> + Send + 'static,
    ) -> Result<Photo, StudentError> {
        let now = self.now();
        self.check_place(&place)?;
        let core = self.services.wait_for_core().await?;
        let checked = run_blocking(move || {
            let _core = core;
            CheckedPhoto::of(content.into())
        });
        // A file that makes the decoder panic is no photo.
        let CheckedPhoto { id, ending, content } = checked.await.map_err(|_| StudentError::NotPhoto)??;
        let photo = Photo::new(&self.candidate, place, id, ending);
        self.store().add_photo(&self.candidate, photo.clone(), content, now).await??;
        Ok(photo)
    }

    pub async fn remove_photo(&self, place: String, id: String) -> Result<(), StudentError> {
        self.check_place(&place)?;
        Ok(self.store().remove_photo(&self.candidate, place, id, self.now()).await??)
    }
}

struct CheckedPhoto {
    id: String,
    ending: &'static str,
    content: Vec<u8>,
}

impl CheckedPhoto {
    /// Unpacks the whole picture. What the sender calls it counts for nothing.
    fn of(content: Vec<u8>) -> Result<Self, StudentError> {
        if content.len() > LARGEST_PHOTO_MIB << 20 {
            return Err(StudentError::LargePhoto);
        }
        let format = image::guess_format(&content).ok().filter(|format| FORMATS.contains(format));
        let format = format.ok_or(StudentError::NotPhoto)?;
        let mut limits = Limits::default();
        limits.max_alloc = Some(LARGEST_UNPACKED);
        let mut reader = ImageReader::with_format(Cursor::new(content.as_slice()), format);
        reader.limits(limits);
        match reader.decode() {
            Ok(_) => {}
            Err(ImageError::Limits(_)) => return Err(StudentError::LargePhoto),
            Err(_) => return Err(StudentError::NotPhoto),
        }
        let ending = format.extensions_str().first().copied().ok_or(StudentError::NotPhoto)?;
        Ok(Self { id: secrets::fingerprint(&content), ending, content })
    }
}
