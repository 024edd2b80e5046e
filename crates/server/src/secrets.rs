//! Random tokens, and the hashes under which they and access codes are looked up.

use rand::RngExt;
use sha2::{Digest, Sha256};

/// A token that cannot be guessed.
pub fn token() -> String {
    hex(&rand::rng().random::<[u8; 32]>())
}

/// A reference short enough to copy from a screen. It opens nothing.
pub fn receipt() -> String {
    rand::rng().random::<[[u8; 2]; 3]>().map(|group| hex(&group)).join("-").to_uppercase()
}

/// Tokens and codes are random, so a slow hash would add nothing but a queue at the start of an exam.
pub fn hash(fields: &[&str]) -> Vec<u8> {
    let add =
        |hasher: Sha256, field: &&str| hasher.chain_update((field.len() as u64).to_be_bytes()).chain_update(field);
    fields.iter().fold(Sha256::new(), add).finalize().to_vec()
}

/// What a form carries to show that it came from a page served to the holder of `cookie`.
pub fn form_token(cookie: &str) -> String {
    hex(&hash(&["form", cookie]))
}

/// A short name for `content`, the same each time.
pub fn fingerprint(content: &[u8]) -> String {
    hex(&Sha256::digest(content)[..8])
}

/// Compares hashes, so that the time taken says nothing about either secret.
pub fn same(one: &str, other: &str) -> bool {
    hash(&[one]) == hash(&[other])
}

pub fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

/// Short enough for an address, and long enough that no two in a class are alike.
pub fn digest(fields: &[&str]) -> String {
    hex(&hash(fields)[..10])
}
