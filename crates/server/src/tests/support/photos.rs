//! Making pictures, and sending them as photos.

use std::io::Cursor;

use image::{ImageFormat, RgbImage};
use serde_json::Value;

use super::server::{Reply, TestServer};

pub fn picture(width: u32, format: ImageFormat) -> Vec<u8> {
    let mut file = Cursor::new(Vec::new());
    RgbImage::new(width, 8).write_to(&mut file, format).unwrap();
    file.into_inner()
}

pub fn png(width: u32) -> Vec<u8> {
    picture(width, ImageFormat::Png)
}

pub async fn add(server: &TestServer, token: &str, place: &str, content: Vec<u8>) -> Reply {
    let headers = [("authorization", &*format!("Bearer {token}")), ("content-type", "image/png")];
    server.send(&format!("POST /api/v1/photos/{place}"), &headers, content).await
}

pub async fn started(server: &TestServer, who: (&str, &str)) -> String {
    let token = server.sign_in(who).await;
    server.get(&token, "paper").await;
    token
}

pub fn address(photo: &Value) -> String {
    format!("photos/{}/{}", photo["place"].as_str().unwrap(), photo["id"].as_str().unwrap())
}
