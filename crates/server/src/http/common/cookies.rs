//! Cookies that hold a token, and the address by which the browser reached us.

use axum::http::{HeaderMap, HeaderName, header};

pub fn get(request: &HeaderMap, name: &str) -> Option<String> {
    // Other programs on the same host may set cookies that are not text.
    let lines = request.get_all(header::COOKIE).iter().map(|line| String::from_utf8_lossy(line.as_bytes()));
    let cookies = lines.collect::<Vec<_>>().join(";");
    let mut values = cookies.split(';').filter_map(|cookie| cookie.trim().strip_prefix(name)?.strip_prefix('='));
    values.find(|value| !value.is_empty() && value.bytes().all(|byte| byte.is_ascii_hexdigit())).map(str::to_owned)
}

/// The header that gives the browser a cookie, until it closes.
pub fn set(request: &HeaderMap, name: &str, path: &str, value: &str) -> [(HeaderName, String); 1] {
    let secure = if is_behind_https(request) { "; Secure" } else { "" };
    [(header::SET_COOKIE, format!("{name}={value}; Path={path}; HttpOnly; SameSite=Lax{secure}"))]
}

/// Such as `http://exams.example.edu:8080`.
pub fn origin(request: &HeaderMap) -> String {
    let host = ["x-forwarded-host", "host"].into_iter().find_map(|name| request.get(name)?.to_str().ok());
    format!("{}://{}", if is_behind_https(request) { "https" } else { "http" }, host.unwrap_or("localhost"))
}

fn is_behind_https(request: &HeaderMap) -> bool {
    request.get("x-forwarded-proto").is_some_and(|scheme| scheme == "https")
}
